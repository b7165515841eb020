import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { type Bench, FIRN, median, type Ratio } from "./measure.ts";

const KEYSTROKES_IN_A_RUN = 5;
/** Longer than a frame, and than the wait for a signature. */
const BETWEEN_KEYS_MS = 60;
/** About 90 words a minute. */
const TYPING_MS = 130;

/** Sends text, and gives the time until the output that follows matches. */
function exchange(child: ChildProcessWithoutNullStreams, input: string, expected: RegExp): Promise<number> {
  const start = performance.now();
  let output = "";
  child.stdin.write(input);
  return new Promise((resolve, reject) => {
    const read = (data: Buffer): void => {
      output += data;
      if (output.includes("error:")) reject(new Error(`the REPL failed: ${output}`));
      if (!expected.test(output)) return;
      for (const stream of [child.stdout, child.stderr]) stream.off("data", read);
      resolve(performance.now() - start);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", read);
  });
}

async function quit(child: ChildProcessWithoutNullStreams, input: string): Promise<void> {
  child.stdout.resume();
  child.stdin.write(input);
  await once(child, "exit");
}

/** util-linux's `script` gives the REPL a terminal, and its own start counts against us. */
function startInTerminal({ env, scratch }: Bench): ChildProcessWithoutNullStreams {
  return spawn("script", ["-qfc", 'exec "$NODE" "$FIRN"', "/dev/null"], {
    cwd: scratch,
    env: { ...env, TERM: "xterm", NODE: process.execPath, FIRN },
  });
}

async function timeStart(bench: Bench): Promise<{ prompt: number; result: number }> {
  const start = performance.now();
  const child = startInTerminal(bench);
  await exchange(child, "", /firn> /);
  const prompt = performance.now() - start;
  await exchange(child, "111 * 7\r", /777/);
  const result = performance.now() - start;
  await quit(child, ":q\r");
  return { prompt, result };
}

/** From a key to its echo, at the end of an input of this many lines. */
async function timeKeystroke(bench: Bench, lines: number): Promise<number> {
  const child = startInTerminal(bench);
  await exchange(child, "", /firn> /);
  await exchange(child, "111 * 7\r", /777/);
  const bindings = Array.from({ length: lines - 1 }, (_, n) => `a${n} = map (x: "\${x}-${n}") [ ./a.nix 1 ];\n`);
  await exchange(child, `\x1b[200~let ${bindings.join("")}in typed\x1b[201~`, /typed/);
  const taken = await repeated({ ...bench, runs: bench.runs * KEYSTROKES_IN_A_RUN }, async () => {
    await setTimeout(BETWEEN_KEYS_MS);
    const time = await exchange(child, "Q", /typedQ/);
    await exchange(child, "\x7f", /typed[^Q]/);
    return time;
  });
  await exchange(child, "\x03", /\^C/);
  await quit(child, ":q\r");
  return median(taken);
}

/** From Enter to the result, of each input in turn. */
async function timeInputs(bench: Bench, inputs: readonly [string, RegExp][], isTyped: boolean): Promise<number> {
  const child = startInTerminal(bench);
  await exchange(child, "", /firn> /);
  await exchange(child, "111 * 7\r", /777/);
  let waited = 0;
  for (const [input, result] of inputs) {
    for (const key of isTyped ? input : "") {
      child.stdin.write(key);
      await setTimeout(TYPING_MS);
    }
    waited += await exchange(child, isTyped ? "\r" : `${input}\r`, result);
  }
  await quit(child, ":q\r");
  return waited;
}

async function benchTyping(bench: Bench, name: string, packageSet: string): Promise<Ratio> {
  const withPackages = { ...bench, env: { ...bench.env, NIX_PATH: `nixpkgs=${packageSet}`, FIRN_STORE: "dummy://" } };
  const inputs: [string, RegExp][] = [
    [":l <nixpkgs>", /more; view/],
    ["python3.pkgs.setuptools.version", /"\d+\./],
  ];
  const times = await repeated(bench, async () => ({
    typed: await timeInputs(withPackages, inputs, true),
    atOnce: await timeInputs(withPackages, inputs, false),
  }));
  const baseline = { name: "sent at once", value: median(times.map(({ atOnce }) => atOnce)) };
  return { name, value: median(times.map(({ typed }) => typed)), unit: "ms", baseline };
}

async function timeReload({ env, scratch }: Bench, packageSet: string): Promise<{ first: number; again: number }> {
  const edit = (version: number): void => {
    const code = `{ stdenv, openssl, zlib }: stdenv.mkDerivation { name = "own-${version}"; buildInputs = [ openssl zlib ]; }`;
    fs.writeFileSync(path.join(scratch, "own.nix"), code);
  };
  const child = spawn(process.execPath, [FIRN, "--store", "dummy://", "--offline"], { cwd: scratch, env });
  await exchange(child, "1\n", /1/);
  edit(1);
  const first = await exchange(child, `:l ${packageSet}\nown = callPackage ./own.nix { }\nown\n`, /own-1\.drv/);
  edit(2);
  const again = await exchange(child, ":r\nown\n", /own-2\.drv/);
  await quit(child, ":q\n");
  return { first, again };
}

async function repeated<Times>({ runs }: Bench, measure: () => Promise<Times>): Promise<Times[]> {
  const all: Times[] = [];
  while (all.length < runs) all.push(await measure());
  return all;
}

export async function benchRepl(bench: Bench): Promise<Ratio[]> {
  const ratios: Ratio[] = [];
  if (bench.wants("REPL to first prompt")) {
    const starts = await repeated(bench, () => timeStart(bench));
    ratios.push(
      { name: "REPL to first prompt", value: median(starts.map(({ prompt }) => prompt)), unit: "ms", limit: 6 },
      { name: "REPL to first result", value: median(starts.map(({ result }) => result)), unit: "ms" },
    );
  }
  for (const lines of [1, 30, 300]) {
    const name = `REPL keystroke to its echo, on line ${lines}`;
    if (bench.wants(name)) ratios.push({ name, value: await timeKeystroke(bench, lines), unit: "ms" });
  }
  const { corpus } = bench;
  if (corpus && bench.wants("REPL reload")) {
    const reloads = await repeated(bench, () => timeReload(bench, path.join(corpus, "corepkgs")));
    const baseline = { name: "the first time", value: median(reloads.map(({ first }) => first)) };
    const value = median(reloads.map(({ again }) => again));
    ratios.push({ name: "REPL reload beside corepkgs", value, unit: "ms", baseline, limit: 0.1 });
  }
  const typing = "REPL waits after typing a load of corepkgs and a version in it";
  if (corpus && bench.wants(typing)) ratios.push(await benchTyping(bench, typing, path.join(corpus, "corepkgs")));
  return ratios;
}
