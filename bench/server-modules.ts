import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { TestClient, uriOf } from "../packages/lsp/test/support/client.ts";
import { type Bench, median, type Ratio } from "./measure.ts";

/** From saving one file to typing in the next. */
const SWITCH_MS = 2000;
const MODULES = ["a.nix", "b.nix"];
const [TYPED, WANTED] = ["services.opens", "openssh"];

/** Types an option's name letter by letter, and gives the time spent waiting for completion. */
async function timeOption(client: TestClient, uri: string): Promise<number> {
  const started = performance.now();
  for (let length = 1; ; length++) {
    const typed = TYPED.slice(0, length);
    client.edit(uri, `{\n${typed}\n}`);
    const position = { line: 1, character: typed.length };
    const { items, isIncomplete } = await client.request("textDocument/completion", {
      textDocument: { uri },
      position,
    });
    if (length < TYPED.length) continue;
    if (items.some(({ label }: { label: string }) => label === WANTED)) return performance.now() - started;
    if (!isIncomplete) throw new Error(`the completion lacks ${WANTED}`);
  }
}

/** Two modules of one configuration are edited and saved in turn. */
export async function benchServerModules({ corpus, scratch, runs, wants }: Bench): Promise<Ratio[]> {
  const name = "Server: typing an option of triton's NixOS after saving another module";
  if (!corpus || !wants(name)) return [];
  const folder = fs.mkdtempSync(path.join(scratch, "modules-"));
  fs.writeFileSync(path.join(folder, "configuration.nix"), `{ imports = [ ./${MODULES.join(" ./")} ]; }`);
  const files = MODULES.map((module) => path.join(folder, module));
  for (const file of files) fs.writeFileSync(file, "{ }");
  const client = await TestClient.start({ folders: [folder], env: { NIX_PATH: `nixpkgs=${corpus}/triton` } });
  for (const file of files) client.open(uriOf(file), "{ }");
  const taken: number[] = [];
  for (let run = 0; run <= runs; run++) {
    const file = files[run % files.length];
    const [uri, text] = [uriOf(file), `{ networking.hostName = "run${run}"; }`];
    taken.push(await timeOption(client, uri));
    client.edit(uri, text);
    fs.writeFileSync(file, text);
    client.notify("textDocument/didSave", { textDocument: { uri } });
    await setTimeout(SWITCH_MS);
  }
  await client.stop();
  return [{ name, value: median(taken.slice(1)), unit: "ms", baseline: { name: "the first", value: taken[0] } }];
}
