import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { TestClient, uriOf } from "../packages/lsp/test/support/client.ts";
import { type Bench, median, percentile, type Ratio } from "./measure.ts";

/** From saving one file to typing in the next. */
const SWITCH_MS = 2000;
const KEY_MS = 50;
const MODULES = ["a.nix", "b.nix"];
const [TYPED, WANTED] = ["services.opens", "openssh"];

/** Types an option's name letter by letter, and gives the time spent waiting for each completion. */
async function timeKeys(client: TestClient, uri: string, beforeKey?: () => Promise<void>): Promise<number[]> {
  const taken: number[] = [];
  for (let length = 1; ; length++) {
    await beforeKey?.();
    const [typed, started] = [TYPED.slice(0, length), performance.now()];
    client.edit(uri, `{\n${typed}\n}`);
    const position = { line: 1, character: typed.length };
    const { items, isIncomplete } = await client.request("textDocument/completion", {
      textDocument: { uri },
      position,
    });
    taken.push(performance.now() - started);
    if (length < TYPED.length) continue;
    if (items.some(({ label }: { label: string }) => label === WANTED)) return taken;
    if (!isIncomplete) throw new Error(`the completion lacks ${WANTED}`);
  }
}

async function openModules({ corpus, scratch }: Bench): Promise<[client: TestClient, files: string[]]> {
  const folder = fs.mkdtempSync(path.join(scratch, "modules-"));
  fs.writeFileSync(path.join(folder, "configuration.nix"), `{ imports = [ ./${MODULES.join(" ./")} ]; }`);
  const files = MODULES.map((module) => path.join(folder, module));
  for (const file of files) fs.writeFileSync(file, "{ }");
  const client = await TestClient.start({ folders: [folder], env: { NIX_PATH: `nixpkgs=${corpus}/triton` } });
  for (const file of files) client.open(uriOf(file), "{ }");
  return [client, files];
}

/** Two modules of one configuration are edited and saved in turn. */
async function benchAfterSave(bench: Bench): Promise<Ratio[]> {
  const name = "Server: typing an option of triton's NixOS after saving another module";
  if (!bench.wants(name)) return [];
  const [client, files] = await openModules(bench);
  const taken: number[] = [];
  for (let run = 0; run <= bench.runs; run++) {
    const file = files[run % files.length];
    const [uri, text] = [uriOf(file), `{ networking.hostName = "run${run}"; }`];
    taken.push((await timeKeys(client, uri)).reduce((sum, time) => sum + time));
    client.edit(uri, text);
    fs.writeFileSync(file, text);
    client.notify("textDocument/didSave", { textDocument: { uri } });
    await setTimeout(SWITCH_MS);
  }
  await client.stop();
  return [{ name, value: median(taken.slice(1)), unit: "ms", baseline: { name: "the first", value: taken[0] } }];
}

/** The editor reports a file of the build before each key, and has a long file with many paths open. */
async function benchDuringBuild(bench: Bench): Promise<Ratio[]> {
  const name = "Server: completing an option of triton's NixOS during a build, 95th percentile";
  if (!bench.wants(name)) return [];
  const [client, [file]] = await openModules(bench);
  const long = `${bench.corpus}/triton/pkgs/top-level/all-packages.nix`;
  client.open(uriOf(long), fs.readFileSync(long, "utf8"));
  const changes = [{ uri: uriOf(path.join(file, "../target/main.o")), type: 1 }];
  const afterChange = (): Promise<void> => {
    client.notify("workspace/didChangeWatchedFiles", { changes });
    return setTimeout(KEY_MS);
  };
  await timeKeys(client, uriOf(file));
  await setTimeout(SWITCH_MS);
  const taken: number[] = [];
  for (let run = 0; run < bench.runs; run++) taken.push(...(await timeKeys(client, uriOf(file), afterChange)));
  await client.stop();
  return [{ name, value: percentile(taken, 0.95), unit: "ms" }];
}

export async function benchServerModules(bench: Bench): Promise<Ratio[]> {
  return bench.corpus ? [...(await benchAfterSave(bench)), ...(await benchDuringBuild(bench))] : [];
}
