import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { SERVER, TestClient, uriOf } from "../packages/lsp/test/support/client.ts";
import { copyCommands } from "../scripts/commands.ts";
import { type Bench, emptyNodeBaseline, median, percentile, type Ratio, timeEmptyNode } from "./measure.ts";

/** The server's and its worker's. */
const BUNDLES = 2;
const QUESTIONS_IN_A_RUN = 100;
const MANY_NAMES = 25_000;
const MANY_FILES = 60;
const NAMES = ["foldlAttrs", "mapAttrs", "concatMapStringsSep", "recursiveUpdate", "take", "pipe", "optionals"];

const textWith = (typed: string): string => `{ lib }:\nlet\n  result =\nlib.${typed};\nin\nresult`;

interface Session {
  readonly client: TestClient;
  readonly uri: string;
}

async function start({ scratch, corpus }: Bench, server = SERVER, cache = ""): Promise<Session> {
  const folder = fs.mkdtempSync(path.join(scratch, "evaluation-"));
  const env = { NIX_PATH: `nixpkgs=${corpus}/nixpkgs.lib`, XDG_CACHE_HOME: cache };
  const client = await TestClient.start({ folders: [folder], env, server });
  const uri = uriOf(path.join(folder, "main.nix"));
  client.open(uri, textWith(NAMES[0]));
  return { client, uri };
}

async function ask({ client, uri }: Session, method: string, typed: string): Promise<string> {
  const position = { line: 3, character: `lib.${typed}`.length };
  const answer = await client.request(`textDocument/${method}`, { textDocument: { uri }, position });
  return answer?.contents?.value ?? answer?.items?.map(({ label }: { label: string }) => label).join(" ") ?? "";
}

/** Each file is missing or empty until its bytecode is saved. */
async function untilBytecodeIsSaved(cache: string): Promise<void> {
  const folder = path.join(cache, "firn/bytecode/v1");
  const isSaved = (name: string): boolean => name.endsWith(".cache") && fs.statSync(path.join(folder, name)).size > 0;
  for (let tries = 0; !fs.existsSync(folder) || fs.readdirSync(folder).filter(isSaved).length < BUNDLES; tries++) {
    if (tries === 300) throw new Error("the server saved no bytecode");
    await setTimeout(100);
  }
}

async function timeFirstHover(bench: Bench, server?: string, cache?: string): Promise<number> {
  const started = performance.now();
  const session = await start(bench, server, cache);
  const shown = await ask(session, "hover", NAMES[0]);
  const taken = performance.now() - started;
  if (cache) await untilBytecodeIsSaved(cache);
  await session.client.stop();
  if (!shown.includes(`${NAMES[0]} ::`)) throw new Error("the hover has no doc");
  return taken;
}

/** The server as the extension has it: without the build's bytecode. */
function copyWithoutBytecode({ scratch }: Bench): string {
  const folder = path.join(scratch, "without-bytecode");
  copyCommands(folder);
  const dist = path.join(folder, "dist");
  for (const name of fs.readdirSync(dist)) if (name.endsWith(".cache")) fs.rmSync(path.join(dist, name));
  return path.join(folder, "bin/firn-lsp.js");
}

async function benchFirstHover(bench: Bench): Promise<Ratio[]> {
  const name = "Server: start to first hover on the real lib";
  if (!bench.wants(name)) return [];
  const copy = copyWithoutBytecode(bench);
  const [empty, built, first, later]: number[][] = [[], [], [], []];
  for (let run = 0; run < bench.runs; run++) {
    const cache = fs.mkdtempSync(path.join(bench.scratch, "cache-"));
    empty.push(...timeEmptyNode(bench, 4));
    built.push(await timeFirstHover(bench));
    first.push(await timeFirstHover(bench, copy, cache));
    later.push(await timeFirstHover(bench, copy, cache));
  }
  const against = { unit: "ms", baseline: emptyNodeBaseline(empty), limit: 10 } as const;
  return [
    { name, value: median(built), ...against },
    { name: `${name}, without the build's bytecode`, value: median(later), ...against },
    { name: `${name}, before it has saved its own`, value: median(first), ...against },
  ];
}

/** An editor that restores its buffers opens them all at once, and the names in each are checked. */
async function benchManyOpenFiles(bench: Bench): Promise<Ratio[]> {
  const name = `Server: first completion on lib after opening ${MANY_FILES} of home-manager's modules`;
  if (!bench.wants(name)) return [];
  const folder = `${bench.corpus}/home-manager/modules/programs`;
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".nix"));
  async function timeAfterOpening(count: number): Promise<number> {
    const session = await start(bench);
    const opened = files.slice(0, count).map((file) => path.join(folder, file));
    for (const file of opened) session.client.open(uriOf(file), fs.readFileSync(file, "utf8"));
    await Promise.all(opened.map((file) => session.client.diagnostics(uriOf(file))));
    const started = performance.now();
    const shown = await ask(session, "completion", NAMES[0]);
    const taken = performance.now() - started;
    await session.client.stop();
    if (!shown.includes(NAMES[0])) throw new Error(`the completion lacks ${NAMES[0]}`);
    return taken;
  }
  const [one, many]: number[][] = [[], []];
  for (let run = 0; run < bench.runs; run++) {
    one.push(await timeAfterOpening(1));
    many.push(await timeAfterOpening(MANY_FILES));
  }
  return [{ name, value: median(many), unit: "ms", baseline: { name: "after one", value: median(one) } }];
}

/** Each question follows an edit. Completion is asked after the dot, with all of lib to list, and after each of three letters. */
async function benchWarm(bench: Bench, method: "hover" | "completion"): Promise<Ratio[]> {
  const name = `Server: warm ${method}, 95th percentile`;
  if (!bench.wants(name)) return [];
  const session = await start(bench);
  const taken: number[] = [];
  for (let turn = 0; turn < (bench.runs + 1) * QUESTIONS_IN_A_RUN; turn++) {
    const wanted = NAMES[turn % NAMES.length];
    const typed = method === "hover" ? wanted : wanted.slice(0, turn % 4);
    const started = performance.now();
    session.client.edit(session.uri, textWith(typed));
    const shown = await ask(session, method, typed);
    taken.push(performance.now() - started);
    if (!shown.includes(wanted)) throw new Error(`the ${method} lacks ${wanted}`);
  }
  await session.client.stop();
  return [{ name, value: percentile(taken.slice(QUESTIONS_IN_A_RUN), 0.95), unit: "ms", limit: 0.35 }];
}

/** Types a member of the variable `lib` letter by letter, and gives the time of each letter's completion. */
async function typeMember(session: Session, textOf: (member: string) => string, wanted: string): Promise<number[]> {
  const taken: number[] = [];
  let shown = "";
  for (let length = 1; length <= wanted.length; length++) {
    const typed = wanted.slice(0, length);
    const started = performance.now();
    session.client.edit(session.uri, textOf(`lib.${typed}`));
    shown = await ask(session, "completion", typed);
    taken.push(performance.now() - started);
  }
  if (!shown.includes(wanted)) throw new Error(`the completion lacks ${wanted}`);
  return taken;
}

/** Types names as members of a set that the file itself makes. */
async function timeTyping(bench: Bench, name: string, set: string, names: readonly string[]): Promise<Ratio[]> {
  const session = await start(bench);
  const textOf = (member: string): string => `let\n  lib = ${set};\nin\n${member}`;
  const taken: number[] = [];
  for (let turn = 0; taken.length < (bench.runs + 1) * QUESTIONS_IN_A_RUN; turn++) {
    taken.push(...(await typeMember(session, textOf, names[turn % names.length])));
  }
  await session.client.stop();
  return [{ name, value: percentile(taken.slice(QUESTIONS_IN_A_RUN), 0.95), unit: "ms" }];
}

/** As many names as nixpkgs has. */
async function benchManyNames(bench: Bench): Promise<Ratio[]> {
  const name = `Server: completion among ${MANY_NAMES} names, 95th percentile`;
  if (!bench.wants(name)) return [];
  const names = Array.from({ length: MANY_NAMES }, (_, i) => `${NAMES[i % NAMES.length]}-${i.toString(36)}`);
  const file = path.join(bench.scratch, "names.nix");
  fs.writeFileSync(file, `{ ${names.map((each) => `${each} = null;`).join("\n")} }`);
  return timeTyping(bench, name, `import ${JSON.stringify(file)}`, names.toReversed());
}

async function benchOwnPackages(bench: Bench): Promise<Ratio[]> {
  const name = "Server: completion in corepkgs with the file's own overlay, 95th percentile";
  if (!bench.wants(name)) return [];
  const set = `import ${JSON.stringify(`${bench.corpus}/corepkgs`)} { overlays = [ (final: prev: { mine = prev.zlib; }) ]; }`;
  return timeTyping(bench, name, set, ["mine", "coreutils", "openssl"]);
}

/** A value that needs a parameter cannot be kept across edits. */
async function benchFurtherLetters(bench: Bench): Promise<Ratio[]> {
  const name = "Server: further letters in a corepkgs that is extended with a parameter";
  if (!bench.wants(name)) return [];
  const session = await start(bench);
  const textOf = (member: string): string =>
    `let base = import ${JSON.stringify(`${bench.corpus}/corepkgs`)} { };\nin map (name:\n` +
    `let lib = base.extend (_: prev: { \${name} = prev.zlib; }); in\n${member}) [ "mine" ]`;
  const words: number[][] = [];
  for (let run = 0; run <= bench.runs; run++) {
    words.push(await typeMember(session, textOf, run % 2 === 0 ? "coreutils" : "openssl"));
  }
  await session.client.stop();
  const warm = words.slice(1);
  const baseline = { name: "the first letter", value: median(warm.map(([first]) => first)) };
  return [{ name, value: median(warm.flatMap((word) => word.slice(1))), unit: "ms", baseline }];
}

/** The built `firn-lsp`, over stdio, with the corpus's nixpkgs.lib. */
export async function benchServerEvaluation(bench: Bench): Promise<Ratio[]> {
  if (!bench.corpus) return [];
  return [
    ...(await benchFirstHover(bench)),
    ...(await benchManyOpenFiles(bench)),
    ...(await benchWarm(bench, "hover")),
    ...(await benchWarm(bench, "completion")),
    ...(await benchManyNames(bench)),
    ...(await benchOwnPackages(bench)),
    ...(await benchFurtherLetters(bench)),
  ];
}
