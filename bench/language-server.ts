import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { isolatedEnvironment, TestClient, temporaryFolder, uriOf } from "../packages/lsp/test/support/client.ts";

/** Times the built `firn-lsp` over stdio, as multiples of an empty Node start. Run: `npx tsx bench/language-server.ts`. */

const LINES = 5000;
const EDITS = 5000;
const folder = temporaryFolder();
const uri = uriOf(path.join(folder, "main.nix"));
const realLib = process.env.FIRN_CORPUS && path.join(process.env.FIRN_CORPUS, "nixpkgs.lib");
const env = { NIX_PATH: realLib ? `nixpkgs=${realLib}` : "" };

/** Ten lines a package, with functions, strings, paths and text beyond ASCII, as a package set has them. */
function largeFile(lines: number): string {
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
  return `{ lib, stdenv }:\n{\n  typed = 1;\n  used = lib.flatten;\n${numbers.map(entry).join("\n")}\n}`;
}

async function times(count: number, work: (turn: number) => unknown): Promise<number[]> {
  const taken: number[] = [];
  for (let turn = 0; turn < count; turn++) {
    const start = performance.now();
    await work(turn);
    taken.push(performance.now() - start);
  }
  return taken;
}

const percentile = (taken: number[], share: number): number =>
  taken.toSorted((a, b) => a - b)[Math.floor(taken.length * share)];
const at = (line: number, character: number): object => ({ textDocument: { uri }, position: { line, character } });

/** Replaces the third line, with a name that the server has not seen, and waits for the diagnostics. */
async function type(client: TestClient, turn: number): Promise<void> {
  const line = { start: { line: 2, character: 0 }, end: { line: 3, character: 0 } };
  client.edit(uri, `  typed = aNameBeingTyped${turn}${turn % 2 ? ";" : "."}\n`, line);
  await client.diagnostics(uri);
}

async function firstHover(): Promise<number> {
  const start = performance.now();
  const client = await TestClient.start({ folders: [folder], env });
  client.open(uri, "{ lib }: lib.flatten");
  const hover = await client.request("textDocument/hover", at(0, 15));
  const taken = performance.now() - start;
  await client.stop();
  return JSON.stringify(hover).includes("flatten") ? taken : Number.NaN;
}

/** What the server's main thread holds after a collection, which a preloaded script reports on a signal. */
async function heldMegabytes(client: TestClient): Promise<number> {
  client.stderr = "";
  client.process.kill("SIGUSR2");
  while (!client.stderr.endsWith("\n")) await new Promise((resolve) => setTimeout(resolve, 10));
  return Number(client.stderr) / 2 ** 20;
}

const probe = path.join(folder, "probe.cjs");
fs.writeFileSync(
  probe,
  'process.on("SIGUSR2", () => { gc(); gc(); const m = process.memoryUsage(); fs.writeSync(2, m.heapUsed + m.external + "\\n"); });\nconst fs = require("fs");',
);

const nodeStart = percentile(
  await times(21, () => spawnSync(process.execPath, ["-e", ""], { env: isolatedEnvironment(folder) })),
  0.5,
);
function report(what: string, ms: number, limit: number): void {
  console.log(
    `${what.padEnd(52)} ${ms.toFixed(1).padStart(7)} ms ${(ms / nodeStart).toFixed(2).padStart(6)}x  (limit ${limit}x)`,
  );
}
console.log(
  `Empty Node start: ${nodeStart.toFixed(1)} ms. lib: ${realLib ? "nixpkgs.lib" : "bundled, since FIRN_CORPUS is unset"}`,
);

const starts: number[] = [];
for (let run = 0; run < 7; run++) starts.push(await firstHover());
report("Start to first hover, median", percentile(starts, 0.5), 10);

const client = await TestClient.start({ folders: [folder], env, nodeArguments: ["--expose-gc", "--require", probe] });
client.open(uri, largeFile(LINES));
await client.request("textDocument/hover", at(3, 15));
report(
  "Warm hover, 95th percentile",
  percentile(await times(200, () => client.request("textDocument/hover", at(3, 15))), 0.95),
  0.35,
);
report(
  "Warm completion, 95th percentile",
  percentile(await times(200, () => client.request("textDocument/completion", at(3, 13))), 0.95),
  0.35,
);
const keystrokes = await times(200, (turn) => type(client, turn));
report(`Keystroke to diagnostics, ${LINES} lines, median`, percentile(keystrokes, 0.5), 1);
report("The same, 95th percentile", percentile(keystrokes, 0.95), 1);

client.edit(uri, largeFile(LINES / 10));
const held: string[] = [];
for (let turn = 0; turn <= EDITS; turn++) {
  await type(client, turn);
  if (turn % 10 === 0) {
    await Promise.all(
      ["hover", "completion", "foldingRange", "documentHighlight"].map((method) =>
        client.request(`textDocument/${method}`, at(2, 12)),
      ),
    );
  }
  if (turn % (EDITS / 5) === 0) held.push((await heldMegabytes(client)).toFixed(1));
}
console.log(`MB held after each ${EDITS / 5} of ${EDITS} edits to ${LINES / 10} lines: ${held.join(", ")}`);
await client.stop();
fs.rmSync(folder, { recursive: true });
