import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Database } from "../../packages/evaluator/src/store/embedded/database.ts";
import { parseHash, printHash } from "../../packages/evaluator/src/store/hash.ts";
import { Machine, REPOSITORY } from "./machine.ts";

const [reference, throughNix, embedded] = [new Machine("chroot"), new Machine("chroot"), new Machine("embedded")];
const corpus = reference.write("corpus.nix", fs.readFileSync(`${import.meta.dirname}/corpus.nix`));
reference.write("source/kept", "kept\n", 0o755);
reference.write("source/skipped", "skipped\n");

/** The NAR hash and the references of each path, from Nix's own database. */
async function recordsOf(machine: Machine) {
  const lines = (await machine.start("nix-store", ["--dump-db"]).done).stdout.split("\n");
  const records = new Map();
  while (lines.length > 1) {
    const [storePath, narHash, narSize, , count] = lines.splice(0, 5);
    records.set(storePath, { narHash, narSize: Number(narSize), references: lines.splice(0, Number(count)) });
  }
  return records;
}

let expected: Map<string, unknown>;

beforeAll(async () => {
  const firnPath = `firn=${REPOSITORY}/packages/evaluator/dist/nix`;
  const { status, stderr } = await reference.start("nix-build", [corpus, "-I", firnPath, "--no-out-link"]).done;
  expect(status, stderr).toBe(0);
  expected = await recordsOf(reference);
  expect(expected.size).toBeGreaterThan(30);
});
afterAll(() => Promise.all([reference, throughNix, embedded].map((machine) => machine.dispose())));

test("the embedded store holds the paths, NAR hashes and references that nix-build makes", async () => {
  const { status, stderr } = await embedded.firn("build", corpus, "--no-link");
  expect(status, stderr).toBe(0);
  const database = new Database(embedded.embeddedStore);
  const records = [...database.names()].map((name) => {
    const { narHash, narSize, references } = database.info(name) ?? expect.fail(`${name} is not valid`);
    const inStore = (other: string) => path.join("/nix/store", other);
    const record = { narHash: printHash(parseHash(narHash), "base16"), narSize, references: references.map(inStore) };
    return [inStore(name), record] as const;
  });
  expect(new Map(records)).toEqual(expected);
});

test("so does a Nix store that Firn filled through nix-daemon --stdio", async () => {
  const { status, stderr } = await throughNix.firn("build", corpus, "--no-link");
  expect(status, stderr).toBe(0);
  expect(await recordsOf(throughNix)).toEqual(expected);
});
