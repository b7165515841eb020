import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { DocEngine } from "../../evaluator/src/docs/engine.ts";
import { Interrupted } from "../../evaluator/src/system/errors.ts";
import { enterFolder, openSession } from "./session-fixture.ts";

const SLOW = "builtins.foldl' (sum: n: sum + n) 0 (builtins.genList (n: n) 100000)";

/** Evaluation looks for an interrupt every few thousand calls, which tells whether it has had much to do. */
function open(files = {}, options = {}) {
  enterFolder(files);
  const state = { polls: 0, interruptAt: Infinity };
  const checkInterrupt = () => {
    if (++state.polls === state.interruptAt) throw new Interrupted();
  };
  const session = openSession({ checkInterrupt, settings: { includes: ["nixpkgs=./packages"] }, ...options });
  const isSlow = (work) => {
    const before = state.polls;
    work();
    return state.polls - before > 10;
  };
  const type = (text) => expect(session.printedBy(() => session.service.anticipate(text))).toBe("");
  return { ...session, state, isSlow, type };
}

test.each(["x.set.", "x.set.su", ":p [ (toString x.set.s", "y = 1 + x.set."])("%j evaluates x.set alone", (typed) => {
  const { run, type, isSlow } = open();
  run(`x = { set = builtins.seq (${SLOW}) { sum = 1; s = ${SLOW}; }; }`);
  type(typed);
  expect(isSlow(() => expect(run("x.set.sum")).toBe("1"))).toBe(false);
  expect(isSlow(() => run("x.set.s"))).toBe(true);
});

test.each(["x", '"x.', "# x.", ":time x.", ":l x.", "(x // { }).", "undefined."])("%j evaluates nothing", (typed) => {
  const { run, type, isSlow } = open();
  run(`x = builtins.seq (${SLOW}) { }`);
  expect(isSlow(() => type(typed))).toBe(false);
});

test("the debugger's session evaluates nothing ahead", () => {
  const { run, type, isSlow } = open({}, { debugger: true });
  run(`x = builtins.seq (${SLOW}) { }`);
  expect(isSlow(() => type("x."))).toBe(false);
});

test.each([
  ['builtins.trace "note" { a = 1; }', "trace: note\n1"],
  ['builtins.warn "note" { a = 1; }', "evaluation warning: note\n1"],
  ['builtins.trace "note" (throw "bad")', /^trace: note\nerror:.*bad/s],
])("%s shows its message once, when it is asked for", (code, printed) => {
  const { run, type } = open();
  run(`x = ${code}`);
  for (const typed of ["x.", "x.a"]) type(typed);
  expect(run("x.a")).toMatch(printed);
});

test("what fails is tried once for each input, and what gave way is tried again", () => {
  const { run, type, isSlow, state } = open();
  run(`x = builtins.seq (${SLOW}) (throw "bad")`);
  state.interruptAt = state.polls + 5;
  expect(() => type("x.")).toThrow(Interrupted);
  expect(["x.a", "x.ab"].map((typed) => isSlow(() => type(typed)))).toEqual([true, false]);
  run(`x = builtins.seq (${SLOW}) { }`);
  expect(isSlow(() => type("x."))).toBe(true);
});

test(":l takes the nixpkgs that was loaded ahead, which adds no name before that", () => {
  const { run, type, isSlow } = open({ "packages/default.nix": `{ }: builtins.seq (${SLOW}) { hello = 1; }` });
  type(":l <n");
  expect(run("hello")).toContain("undefined variable 'hello'");
  expect(isSlow(() => expect(run(":l <nixpkgs>", "hello")).toBe("Added 1 variables.\nhello\n1"))).toBe(false);
  expect(isSlow(() => type("import <n"))).toBe(false);
});

test(":l sees an edit since nixpkgs was loaded ahead, and its trace", () => {
  const { run, type } = open({ "packages/default.nix": "{ hello = 1; }" });
  type(":l <n");
  fs.writeFileSync("packages/default.nix", 'builtins.trace "note" { hello = 2; }');
  expect(run(":l <nixpkgs>", "hello")).toMatch(/^trace: note\n.*\n2$/s);
  run(":unload <nixpkgs>");
  type(":l <n");
  expect(run(":l <nixpkgs>")).toMatch(/^trace: note\n/);
});

test(":search finds its index built", () => {
  const { run, type } = open();
  const indexing = vi.spyOn(DocEngine.prototype, "content");
  onTestFinished(() => indexing.mockRestore());
  type(":search ");
  expect(indexing).toHaveBeenCalled();
  indexing.mockClear();
  expect(run(":search zzqqzz")).toContain("Nothing matches");
  expect(indexing).not.toHaveBeenCalled();
});
