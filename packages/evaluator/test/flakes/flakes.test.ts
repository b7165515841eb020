import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Evaluator } from "../../src/evaluation/evaluator.ts";
import { createHost } from "../../src/evaluation/host.ts";
import { evaluateInstallable } from "../../src/evaluation/installables.ts";
import { openWorkspaceFlake } from "../../src/flakes/workspace.ts";
import { attrsOf } from "../../src/runtime/attrs.ts";
import { toJson } from "../../src/runtime/print-json.ts";
import { textOf } from "../../src/runtime/values.ts";
import { gitRepository, hasGit, isolatedEnv, openFetcher, temporaryFolder, writeFiles } from "../fetch/fixtures.ts";

function open(folder, { env = isolatedEnv(), effects = true, pure = false } = {}) {
  const warnings = [];
  const host = createHost({ effects, env, folder, report: ({ text }) => warnings.push(text) });
  onTestFinished(host.close);
  const evaluator = new Evaluator(host, { pure, system: "test-system" });
  const json = (compute) => evaluator.run(() => JSON.parse(textOf(toJson(compute()))));
  return {
    evaluator,
    warnings,
    installable: (text) => json(() => evaluateInstallable(evaluator, text).value),
    evaluate: (text, scope = attrsOf({})) =>
      json(() => evaluator.evaluateText(text, evaluator.environment.bind(scope))),
  };
}

const flake = (inputs, outputs, others = {}) =>
  temporaryFolder({ "flake.nix": `{ ${inputs} outputs = inputs: with inputs; { ${outputs} }; }`, ...others });

const lockOf = (nodes) => ({ "flake.lock": JSON.stringify({ version: 7, root: "root", nodes }) });

function lockedPath(path, rest = {}) {
  const original = { type: "path", path };
  return { original, locked: openFetcher().fetcher.fetchTree(original).locked, ...rest };
}

test("an attribute is looked for among the packages first", () => {
  const outputs = `packages.test-system = { default = 0; a = 1; }; legacyPackages.test-system = { a = 2; b = 3; };
    a = 4; c."d.e" = 5;`;
  const { installable } = open(flake("", outputs));
  expect([".", ".#", ".#a", ".#b^out", ".#.a", '.#c."d.e"'].map(installable)).toEqual([0, 0, 1, 3, 4, 5]);
  expect(() => installable(".#x")).toThrow(
    "does not provide attribute 'packages.test-system.x', 'legacyPackages.test-system.x' or 'x'",
  );
});

test("the lock file decides, and an input is fetched only when it is used", () => {
  const [used, unused] = [flake("", "v = 1;"), flake("", "")];
  const nodes = { root: { inputs: { used: "u", unused: "n" } }, u: lockedPath(used), n: lockedPath(unused) };
  const folder = flake(`inputs.used.url = "${used}"; inputs.unused.url = "${unused}";`, "v = used.v;", lockOf(nodes));
  fs.rmSync(unused, { recursive: true });
  const { installable, warnings } = open(folder);
  expect([installable(".#v"), warnings]).toEqual([1, []]);
  writeFiles(used, { extra: "" });
  expect(() => open(folder).installable(".#v")).toThrow("NAR hash mismatch");
});

test("an unlocked input is resolved in memory, with its own lock file and the overrides from above", () => {
  const [old, mine] = [flake("", 'v = "old";'), flake("", 'v = "mine";')];
  const nodes = { root: { inputs: { a: "n", b: "n" } }, n: lockedPath(old) };
  const middle = flake(`inputs.a.url = "${old}"; inputs.b.url = "${old}";`, "v = [ a.v b.v ];", lockOf(nodes));
  const inputs = `inputs = { mine.url = "${mine}"; middle.url = "${middle}"; middle.inputs.b.follows = "mine"; };`;
  const folder = flake(inputs, "v = middle.v;");
  const { installable, warnings } = open(folder);
  expect(installable(".#v")).toEqual(["old", "mine"]);
  expect(warnings).toEqual([expect.stringContaining(`input 'middle' is not locked to 'path:${middle}'`)]);
  expect(fs.readdirSync(folder)).toEqual(["flake.nix"]);
});

test("relative inputs lie in their parent's tree, locked or not", () => {
  const inputs = 'inputs.sub.url = ./sub; inputs.data = { url = "path:./data"; flake = false; };';
  const outputs = 'v = [ sub.v (builtins.readFile "${data}/file") (sub.sourceInfo.outPath == self.outPath) ];';
  const files = { "sub/flake.nix": "{ outputs = _: { v = builtins.readFile ../data/file; }; }", "data/file": "text" };
  const relative = (path, rest) => ({
    original: { type: "path", path },
    locked: { type: "path", path },
    parent: [],
    ...rest,
  });
  const nodes = {
    root: { inputs: { sub: "s", data: "d" } },
    s: relative("sub"),
    d: relative("./data", { flake: false }),
  };
  expect(open(flake(inputs, outputs, files)).installable(".#v")).toEqual(["text", "text", true]);
  const { installable, warnings } = open(flake(inputs, outputs, { ...files, ...lockOf(nodes) }));
  expect([installable(".#v"), warnings]).toEqual([["text", "text", true], []]);
});

test("a locked relative input keeps its path as written, unless it has a follows of its own", () => {
  const pathWith = (follows, locked) => {
    const reference = { type: "path", path: "./sub" };
    const sub = { original: reference, locked: reference, parent: [], inputs: locked };
    const files = {
      "sub/flake.nix": `{ ${follows} outputs = _: { }; }`,
      ...lockOf({ root: { inputs: { sub: "sub" } }, sub }),
    };
    return open(flake('inputs.sub.url = "path:./sub";', "v = sub.outPath;", files)).installable(".#v");
  };
  expect(pathWith("", {})).toMatch(/-source\/\.\/sub$/);
  expect(pathWith('inputs.me.follows = "";', { me: ["sub"] })).toMatch(/-source\/sub$/);
});

test.skipIf(!hasGit)("a clean checkout's own submodules come from its commit, unless nothing may be fetched", () => {
  const inner = gitRepository({ file: "committed" });
  const outer = gitRepository({
    "flake.nix": "{ inputs.self.submodules = true; outputs = _: { v = builtins.readFile ./sub/file; }; }",
  });
  outer.git("submodule", "add", inner.folder, "sub");
  outer.commit();
  writeFiles(outer.folder, { "sub/file": "edited" });
  expect(open(outer.folder).installable(".#v")).toBe("committed");
  expect(open(outer.folder, { effects: false }).installable(".#v")).toBe("edited");
});

test("a package that is no set does not end the search for an attribute below it", () => {
  const folder = flake("", 'packages.test-system.a = "text"; legacyPackages.test-system.a.b = 1;');
  expect(open(folder).installable(".#a.b")).toBe(1);
  expect(() => open(folder).installable(".#a.c")).toThrow("does not provide attribute");
});

test("an argument of outputs comes from the registry", () => {
  const env = isolatedEnv();
  const flakes = [{ from: { type: "indirect", id: "known" }, to: { type: "path", path: flake("", "v = 7;") } }];
  writeFiles(env.NIX_CONF_DIR, { "registry.json": JSON.stringify({ version: 2, flakes }) });
  const { installable } = open(
    temporaryFolder({ "flake.nix": "{ outputs = { self, known }: { inherit (known) v; }; }" }),
    { env },
  );
  expect([installable(".#v"), installable("known#v")]).toEqual([7, 7]);
});

test.each([
  ['inputs.a.follows = "b";', "input 'a' follows a non-existent input 'b'"],
  ['inputs.a.follows = "b"; inputs.b.follows = "a";', "follow cycle detected: [b -> a -> b]"],
  ['inputs.a.url = "path:.";', "found circular import of flake"],
  ['inputs.a.url = "path:../out";', "leads out of the flake's source"],
  ['inputs.a.owner = "o";', "unexpected flake input attribute 'owner'"],
  ['inputs.a = "github:o/r";', "expected a set but found a string"],
  ["packages = 1;", "has an unsupported attribute 'packages'"],
])("a flake with %s is refused", (declaration, message) => {
  expect(() => open(flake(declaration, "v = 1;")).installable(".#v")).toThrow(message);
});

test.each([
  ["<<<<<<< HEAD", "cannot read the lock file"],
  ['{ "version": 8 }', "unsupported version 8"],
  ['{ "version": 7, "root": "r", "nodes": { "r": { "inputs": { "a": "gone" } } } }', "missing node 'gone'"],
])("the lock file %s is refused", (text, message) => {
  expect(() => open(flake("", "v = 1;", { "flake.lock": text })).installable(".#v")).toThrow(message);
});

test.skipIf(!hasGit)("in a repository, a flake knows its commit and sees only tracked files", () => {
  const text =
    "{ outputs = { self }: { commit = self.rev or self.dirtyRev; new = import ./new.nix; copy = ./new.nix; }; }";
  const { folder, rev } = gitRepository({ "sub/flake.nix": text });
  writeFiles(folder, { "sub/new.nix": "1" });
  expect(open(folder).installable("./sub#commit")).toBe(rev);
  expect(() => open(folder).installable("./sub#new")).toThrow("Path 'sub/new.nix' in the repository");
  expect(() => open(folder).installable("./sub#copy")).toThrow("is not tracked by Git");
  expect(open(folder).installable("path:sub#new")).toBe(1);
  writeFiles(folder, { "sub/flake.nix": `${text}\n` });
  expect(open(folder).installable("./sub#commit")).toBe(`${rev}-dirty`);
});

test.each([
  ['builtins.getFlake "/a"', "cannot call 'getFlake' on unlocked flake reference"],
  ['fetchTarball "file:///a"', "'fetchTarball' requires a 'sha256' argument"],
  ['fetchGit "/a"', "'fetchGit' doesn't fetch unlocked input"],
])("pure evaluation refuses %s", (expression, message) => {
  expect(() => open("/", { pure: true }).evaluate(expression)).toThrow(message);
});

test("an editor gets the inputs that are on disk, even while flake.nix is broken", () => {
  const here = flake("", "v = 1;");
  const original = { type: "github", owner: "o", repo: "r" };
  const absent = { original, locked: { ...original, rev: "1".repeat(40), narHash: `sha256-${"A".repeat(43)}=` } };
  const lock = lockOf({ root: { inputs: { here: "h", absent: "a" } }, h: lockedPath(here), a: absent });
  const folder = flake(`inputs.here.url = "${here}"; inputs.absent.url = "github:o/r";`, "v = here.v + 1;", lock);
  const inEditor = () => {
    const { evaluator, evaluate } = open(folder, { effects: false });
    const { inputs, folderOf } = evaluator.run(() => openWorkspaceFlake(evaluator, folder));
    return { folderOf, evaluate: (text) => evaluate(text, inputs) };
  };
  expect(inEditor().evaluate("[ self.v self.outPath ]")).toEqual([2, folder]);
  expect(() => inEditor().evaluate("absent.v")).toThrow("has not been fetched yet");
  writeFiles(folder, { "flake.nix": "{ outputs = { here, ... }: here. }" });
  expect([inEditor().evaluate("here.v"), inEditor().folderOf("here")]).toEqual([1, here]);
});
