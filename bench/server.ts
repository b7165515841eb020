import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { TestClient, uriOf } from "../packages/lsp/test/support/client.ts";
import { type Bench, median, percentile, type Ratio } from "./measure.ts";

const LINES = 5000;
const KEYSTROKES_IN_A_RUN = 40;
const MACRO_EDITS = 500;
const EDITS = 5000;
const WARM_UP_EDITS = 500;

/** Loaded into the server. On a signal it prints what the main thread holds after a collection, and the process's size. */
const MEMORY_PROBE = `process.on("SIGUSR2", () => {
  gc();
  gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  require("node:fs").writeSync(2, JSON.stringify([heapUsed + external, rss]) + "\\n");
});`;

/** Ten lines a package, with functions, strings, paths and text beyond ASCII, as a package set has them. */
function packageSet(folder: string, lines: number): string {
  const entry = (n: number): string => `  package${n} = stdenv.mkDerivation rec {
    pname = "package-${n}";
    version = "1.${n}";
    src = ./sources/${n}.txt;
    flags = lib.optionals stdenv.isLinux (map (flag: "--with-\${flag}=\${version}") [ pname "é" ]);
    script = ''
      install -D \${pname} $out/bin/\${toString ${n}}
    '';
    meta = with lib; { license = licenses.mit; inherit (stdenv.meta) platforms; };
  };`;
  const numbers = Array.from({ length: lines / 10 }, (_, n) => n);
  fs.mkdirSync(path.join(folder, "sources"), { recursive: true });
  for (const n of numbers) fs.writeFileSync(path.join(folder, `sources/${n}.txt`), "");
  return `{ lib, stdenv }:\n{\n  typed = 1;\n${numbers.map(entry).join("\n")}\n}`;
}

async function openPackageSet(
  bench: Bench,
  lines: number,
  nodeArguments: string[] = [],
): Promise<[TestClient, string]> {
  const folder = fs.mkdtempSync(path.join(bench.scratch, "server-"));
  const uri = uriOf(path.join(folder, "main.nix"));
  const client = await TestClient.start({ folders: [folder], nodeArguments });
  client.open(uri, packageSet(folder, lines));
  await client.diagnostics(uri);
  return [client, uri];
}

type Change = Parameters<TestClient["editInBurst"]>[1][number];

function rangeOf(first: number, last: number): Change["range"] {
  return { start: { line: first, character: 0 }, end: { line: last, character: 0 } };
}

function indents(lines: number): Change[] {
  return Array.from({ length: lines }, (_, n) => ({ range: rangeOf(3 + n, 3 + n), text: " " }));
}

/**
 * Types a name that the server has not seen, every second time with a syntax error, and waits for the diagnostics.
 * Further cursors indent the lines below.
 */
async function type(client: TestClient, uri: string, turn: number, cursors = 0): Promise<number> {
  const further = indents(cursors);
  const start = performance.now();
  const text = `  typed = aNameBeingTyped${turn}${turn % 2 ? ";" : "."}\n`;
  client.editMany(uri, [{ range: rangeOf(2, 3), text }, ...further]);
  const diagnostics = await client.diagnostics(uri);
  const taken = performance.now() - start;
  if (!diagnostics.some(({ message }) => String(message).includes(`Typed${turn}'`)))
    throw new Error("the edit was not checked");
  return taken;
}

async function benchKeystrokes(bench: Bench): Promise<Ratio[]> {
  const name = `Server: keystroke to diagnostics, ${LINES} lines`;
  if (!bench.wants(name)) return [];
  const [client, uri] = await openPackageSet(bench, LINES);
  const taken: number[] = [];
  for (let turn = 0; turn < bench.runs * KEYSTROKES_IN_A_RUN; turn++) taken.push(await type(client, uri, turn));
  const withCursors: number[] = [];
  for (let turn = 0; turn < bench.runs; turn++) withCursors.push(await type(client, uri, turn, LINES));
  const afterMacro: number[] = [];
  for (let turn = 0; turn < bench.runs; turn++) {
    const start = performance.now();
    client.editInBurst(uri, indents(MACRO_EDITS));
    await client.diagnostics(uri);
    afterMacro.push(performance.now() - start);
  }
  await client.stop();
  return [
    { name, value: median(taken), unit: "ms", limit: 1 },
    { name: `${name}, 95th percentile`, value: percentile(taken, 0.95), unit: "ms" },
    { name: `${name}, with a cursor on each`, value: median(withCursors), unit: "ms" },
    { name: `${name}, for a macro of ${MACRO_EDITS} edits`, value: median(afterMacro), unit: "ms" },
  ];
}

/** Each letter of a name is one query, and a file is saved before each name. The first query of all builds the index. */
async function benchWorkspaceSymbols({ corpus, wants }: Bench): Promise<Ratio[]> {
  const name = "Server: workspace symbols in triton, for each key";
  if (!corpus || !wants(name)) return [];
  const client = await TestClient.start({ folders: [path.join(corpus, "triton")] });
  const [afterSave, later]: number[][] = [[], []];
  for (const word of ["zlib", "python", "enable", "openssl"]) {
    client.notify("textDocument/didSave", { textDocument: { uri: uriOf(path.join(corpus, "triton/default.nix")) } });
    for (let length = 1; length <= word.length; length++) {
      const start = performance.now();
      const symbols = await client.request("workspace/symbol", { query: word.slice(0, length) });
      (length === 1 ? afterSave : later).push(performance.now() - start);
      if (symbols.length === 0) throw new Error(`nothing was found for ${word}`);
    }
  }
  await client.stop();
  const baseline = { name: "the first", value: afterSave[0] };
  return [
    { name, value: median(later), unit: "ms", baseline },
    { name: `${name}, the first after a save`, value: median(afterSave.slice(1)), unit: "ms", baseline },
  ];
}

async function megabytesOf(client: TestClient): Promise<number[]> {
  client.stderr = "";
  client.process.kill("SIGUSR2");
  while (!client.stderr.endsWith("\n")) await setTimeout(10);
  return JSON.parse(client.stderr).map((bytes: number) => bytes / 2 ** 20);
}

async function benchMemory(bench: Bench): Promise<Ratio[]> {
  const name = `Server: memory after ${EDITS} edits`;
  if (!bench.wants(name)) return [];
  const probe = path.join(bench.scratch, "memory-probe.cjs");
  fs.writeFileSync(probe, MEMORY_PROBE);
  const [client, uri] = await openPackageSet(bench, LINES / 10, ["--expose-gc", "--require", probe]);
  const onLib = { textDocument: { uri }, position: { line: 7, character: 18 } };
  let early: number[] = [];
  for (let turn = 1; turn <= EDITS; turn++) {
    await type(client, uri, turn);
    const methods = turn % 10 === 0 ? ["hover", "completion", "foldingRange", "documentHighlight"] : [];
    await Promise.all(methods.map((method) => client.request(`textDocument/${method}`, onLib)));
    if (turn === WARM_UP_EDITS) early = await megabytesOf(client);
  }
  const late = await megabytesOf(client);
  await client.stop();
  return ["main thread's heap", "resident"].map((what, index) => ({
    name: `${name}, ${what}`,
    value: late[index],
    unit: "MB",
    baseline: { name: `after ${WARM_UP_EDITS}`, value: early[index] },
  }));
}

/** The built `firn-lsp`, over stdio. Each turn of the memory run edits a file of 500 lines. */
export async function benchServer(bench: Bench): Promise<Ratio[]> {
  return [...(await benchKeystrokes(bench)), ...(await benchWorkspaceSymbols(bench)), ...(await benchMemory(bench))];
}
