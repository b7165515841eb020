import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { BuildPlan } from "../../src/store/build.ts";
import { EvalStore } from "../../src/store/eval-store.ts";
import { hashBytes, parseHash } from "../../src/store/hash.ts";
import { hashNar, narChunks } from "../../src/store/nar.ts";
import { restoreNar } from "../../src/store/nar-restore.ts";
import { printAterm } from "../../src/store/print-aterm.ts";
import { WireReader, wireStrings } from "../../src/store/wire.ts";
import { toBuffer } from "../../src/system/bytes.ts";
import { diskFiles } from "../../src/system/file-system.ts";
import { addDerivation, messageOf, outOf, temporaryFolder } from "./fixtures.ts";

// The expected paths and hashes are those that Nix 2.8 gives for the same inputs.

function source(): string {
  const folder = temporaryFolder({ a: "one", "sub/b": "two", run: "#!" });
  fs.chmodSync(`${folder}/run`, 0o755);
  fs.symlinkSync("a", `${folder}/link`);
  return folder;
}

function chain(store: EvalStore) {
  const outputHash = `sha256-${"A".repeat(43)}=`;
  const f = addDerivation(store, "f", { outputHash }, { fixed: { method: "flat", hash: parseHash(outputHash) } });
  const a = addDerivation(
    store,
    "a",
    { outputs: "out dev", f: outOf(f), t: 'a\n"\\' },
    { outputs: ["out", "dev"], inputDrvs: new Map([[f.drvPath, ["out"]]]) },
  );
  return { f, a };
}

const userOf = (store: EvalStore, a: ReturnType<typeof addDerivation>) =>
  addDerivation(store, "b", { a: outOf(a, "dev") }, { inputDrvs: new Map([[a.drvPath, ["dev"]]]) });

test("has its folder on a machine without one", () => {
  const { files } = new EvalStore({ files: { ...diskFiles, stat: () => undefined } });
  expect([files.stat("/nix/store")?.type, files.stat("/nix/store/absent")]).toEqual(["directory", undefined]);
});

test("gives derivations Nix's paths", () => {
  const store = new EvalStore();
  const { f, a } = chain(store);
  const b = userOf(store, a);
  expect(outOf(f)).toBe("/nix/store/zpncywkm9d9isz2ld7nirj16v8ads0a2-f");
  expect(outOf(a)).toBe("/nix/store/s8v3s3jwbpz35z9jm7w5c4zfmxhv99v1-a");
  expect(b.drvPath).toBe("/nix/store/f3rp2x23fg69xzz3krn4xd1nwq39mx7h-b.drv");
  expect(store.closure([b.drvPath])).toEqual([f.drvPath, a.drvPath, b.drvPath]);
});

test("hashes an input derivation that it finds only as a file", () => {
  const { f, a } = chain(new EvalStore());
  const folder = temporaryFolder({ f: f.text, a: a.text });
  const locate = (path: string) => `${folder}/${path === a.drvPath ? "a" : "f"}`;
  const store = new EvalStore({ backing: { storeDir: "/nix/store", locate, references: () => undefined } });
  expect(userOf(store, a).drvPath).toBe("/nix/store/f3rp2x23fg69xzz3krn4xd1nwq39mx7h-b.drv");
});

test("parses every derivation that it prints", () => {
  const bytes = fc.string({ unit: fc.constantFrom(...'a"\\\n\r\t,()[]\xff$') });
  fc.assert(
    fc.property(fc.array(bytes), bytes, bytes, (args, key, value) => {
      const store = new EvalStore();
      const { drvPath, text } = addDerivation(store, "x", { [key]: value }, { args });
      const read = store.readDerivation(drvPath);
      expect([read.args, read.env.get(key), printAterm(read)]).toEqual([args, value, text]);
    }),
    { seed: 1 },
  );
});

test("gives sources and texts Nix's paths, and reads them without writing them", () => {
  const store = new EvalStore();
  const folder = source();
  const whole = store.addSource(folder, { name: "src" });
  const filtered = store.addSource(folder, { name: "src", filter: (_, { type }) => type !== "directory" });
  const flat = store.addSource(`${folder}/run`, { name: "run", method: "flat" });
  const text = store.addText("t", `see ${whole}`, [whole]);
  expect([whole, filtered, flat, text]).toEqual([
    "/nix/store/pc1mxb5986kfr3aiy9q7lgr4s1y5sgs5-src",
    "/nix/store/yifp5748wvi74awjkpgm3392s0ijdsrf-src",
    "/nix/store/sm2y1i049vysacissqbviznrj6x9vhgm-run",
    "/nix/store/nz7v4pv8k7bnizjahrvw584gcrrlav6r-t",
  ]);
  const { files } = store;
  expect(String(files.readFile(`${whole}/sub/b`))).toBe("two");
  expect(String(files.readFile(text))).toBe(`see ${whole}`);
  expect([...files.readDirectory(filtered).keys()].sort()).toEqual(["a", "link", "run"]);
  expect(messageOf(() => files.readFile(`${filtered}/sub/b`))).toBe(`path '${filtered}/sub/b' does not exist`);
  expect(messageOf(() => files.readFile(`${whole}/sub`))).toBe(`'${whole}/sub' is not a regular file`);
  expect(files.stat(flat)?.executable).toBe(false);
  expect(store.addSource(filtered, { name: "src" })).toBe(filtered);
});

test("checks an expected hash, and needs no source once the path is valid", () => {
  const store = new EvalStore();
  const file = `${source()}/a`;
  const add = (from: string, contents: string) =>
    store.addSource(from, { name: "a", method: "flat", expected: hashBytes("sha256", contents) });
  expect(messageOf(() => add(file, "other"))).toContain("store path mismatch");
  const path = add(file, "one");
  expect(add("/missing", "one")).toBe(path);
  expect(String(store.files.readFile(path))).toBe("one");
});

test("plans a mounted tree as the files that its view shows", () => {
  const store = new EvalStore();
  const root = source();
  const readDirectory = (path: string) =>
    new Map([...diskFiles.readDirectory(path)].filter(([name]) => name !== "run"));
  const view = { ...diskFiles, readDirectory };
  const src = store.mount("source", { root, view }, { method: "nar", hash: hashNar(view, root).hash });
  const [object] = store.plan(
    [addDerivation(store, "x", { src }, { inputSrcs: [src] })].map(({ drvPath }) => ({ drvPath })),
  ).objects;
  expect(structuredClone(object).contents).toEqual({ root, only: new Set(["", "/a", "/link", "/sub", "/sub/b"]) });
});

test("builds for evaluation once, and only where that is allowed", () => {
  const plans: BuildPlan[] = [];
  const backing = { storeDir: "/nix/store", locate: () => undefined, references: () => undefined };
  const building = new EvalStore({ backing: { ...backing, realise: (_, plan) => void plans.push(plan()) } });
  const { f, a } = chain(building);
  for (let i = 0; i < 2; i++) building.realise([{ drvPath: a.drvPath, outputs: ["dev"] }]);
  expect(plans.map(({ objects }) => objects.map(({ path }) => path))).toEqual([[f.drvPath, a.drvPath]]);

  const reading = new EvalStore();
  expect(messageOf(() => reading.realise([{ drvPath: chain(reading).a.drvPath }]))).toContain("cannot build");
});

test("archives a tree as Nix does, and restores it", async () => {
  const folder = source();
  const { hash, size } = hashNar(diskFiles, folder);
  expect([hash.hex, size]).toEqual(["87b98904532a9f7378b077f6c775c71945fe51a610bbd32ebeb17b57efd013f8", 1064]);

  fs.writeFileSync(`${folder}/large`, Buffer.alloc(9_000_001, "xyz"));
  fs.writeFileSync(toBuffer(`${folder}/\xff`), "not UTF-8");
  const copy = `${temporaryFolder()}/copy`;
  await restoreNar(new WireReader(narChunks(diskFiles, folder)), copy);
  expect(hashNar({ ...diskFiles, diskPath: undefined }, copy)).toEqual(hashNar(diskFiles, folder));
});

test.each([[[".."]], [["a/b"]], [["a", "a"]]])("refuses an archive with the entries %j", async (names) => {
  const link = ["(", "type", "symlink", "target", "x", ")"];
  const entries = names.flatMap((name) => ["entry", "(", "name", name, "node", ...link, ")"]);
  const archive = toBuffer(wireStrings("nix-archive-1", "(", "type", "directory", ...entries, ")"));
  await expect(restoreNar(new WireReader([archive]), `${temporaryFolder()}/out`)).rejects.toMatchObject({
    message: expect.stringContaining("bad archive"),
  });
});
