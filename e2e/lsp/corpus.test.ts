import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  isolatedEnvironment,
  SERVER,
  TestClient,
  temporaryFolder,
  uriOf,
} from "../../packages/lsp/test/support/client.ts";
import { askEverything } from "../../packages/lsp/test/support/requests.ts";

const corpus = process.env.FIRN_CORPUS ?? "";
const CHECKOUTS = { "nixpkgs.lib": 50, corepkgs: 100, "home-manager": 100 };
const POSITIONS_IN_A_FILE = 20;
const SEED = 7;

function nixFilesOf(checkout: string): string[] {
  const names = fs.readdirSync(path.join(corpus, checkout), { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => name.endsWith(".nix")).map((name) => path.join(corpus, checkout, name));
  return files.filter((file) => fs.lstatSync(file).isFile()).sort();
}

function positionAt(text: string, offset: number) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

describe.skipIf(!corpus)("real code (skipped without FIRN_CORPUS)", { timeout: 600_000 }, () => {
  test("there is no error in a file that Nix parses", () => {
    const home = temporaryFolder();
    onTestFinished(() => fs.rmSync(home, { recursive: true }));
    const options = { cwd: corpus, env: isolatedEnvironment(home), encoding: "utf8" } as const;
    const checked = spawnSync(
      process.execPath,
      [SERVER, "check", "--json", "--severity", "error", ...Object.keys(CHECKOUTS)],
      options,
    );
    expect(checked.stderr).toBe("");
    const flagged = new Set<string>(JSON.parse(checked.stdout).map(({ file }: { file: string }) => file));
    const complaintOfNix = (file: string) =>
      spawnSync("nix-instantiate", ["--parse", "--store", "dummy://", file], options).stderr;
    for (const file of flagged)
      expect(complaintOfNix(file), file).toMatch(/error: (syntax error|undefined variable|.*already defined)/);
  });

  // 250 files with 20 positions each; at half of them the file is cut off there.
  test.each(Object.entries(CHECKOUTS))("no request fails at seeded positions in %s", async (checkout, fileCount) => {
    const client = await TestClient.start({
      folders: [path.join(corpus, checkout)],
      env: { NIX_PATH: `nixpkgs=${path.join(corpus, "nixpkgs.lib")}` },
      settings: { evaluation: { timeLimit: 1 } },
    });
    onTestFinished(async () => void (await client.stop()));
    const files = nixFilesOf(checkout);
    const thousandths = fc.array(fc.nat(1000), { minLength: POSITIONS_IN_A_FILE, maxLength: POSITIONS_IN_A_FILE });
    const sample = fc.sample(fc.noBias(fc.tuple(fc.nat(files.length - 1), thousandths)), {
      seed: SEED,
      numRuns: fileCount,
    });
    const failures: string[] = [];
    for (const [index, places] of sample) {
      const [uri, text] = [uriOf(files[index]), fs.readFileSync(files[index], "utf8")];
      const offsets = places.map((place) => Math.floor((text.length * place) / 1000));
      client.open(uri, text);
      for (const [turn, offset] of offsets.entries()) {
        if (turn >= offsets.length / 2) client.edit(uri, text.slice(0, offset));
        const methods = turn % 5 === 0 ? undefined : ["hover", "completion", "definition"];
        failures.push(...(await askEverything(client, uri, positionAt(text, offset), methods)));
      }
      client.close(uri);
    }
    expect(failures).toEqual([]);
    expect(client.sent("window/logMessage").filter(({ type }) => type === 1)).toEqual([]);
  });
});
