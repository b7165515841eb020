import fs from "node:fs";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { PIECE_SIZE } from "../../evaluator/src/system/file-system.ts";
import { gitRepository, hasGit } from "../../evaluator/test/fetch/fixtures.ts";
import { enterFolder, openSession } from "./session-fixture.ts";

const write = fs.writeFileSync;

test("bindings and added sets are replayed in order", () => {
  enterFolder({ "a.nix": "{ a = 1; }" });
  const { run } = openSession();
  run(":l a.nix", "b = a + 1", ":a { a = b * 10; }", "b = b + a");
  write("a.nix", "{ a = 2; }");
  expect(run("b")).toBe("22");
  run(":r");
  expect(run("b")).toBe("33");
});

test("what read nothing that changed is not evaluated again, even when it calls the changed file", () => {
  enterFolder({
    "big.nix": 'builtins.trace "loading" { slow = builtins.trace "slow" 1; call = path: import (path + "/x.nix"); }',
    "own/x.nix": "1",
  });
  const { run } = openSession();
  expect(run(":l big.nix", "again = import ./big.nix", "own = call ./own + slow + again.slow", "own")).toContain(
    "slow",
  );
  write("own/x.nix", "5");
  expect(run(":r")).not.toContain("trace");
  expect(run("own")).toBe("7");
});

test("a reload that fails keeps the old scope, until it is mended or unloaded", () => {
  enterFolder({ "a.nix": "{ a = 1; }", "b.nix": "{ b = 1; }" });
  const { run } = openSession();
  run(":l a.nix", ":l b.nix");
  write("a.nix", "{ a = 2; }");
  write("b.nix", "{ b = ");
  expect(run(":r")).toMatch(/syntax error.*the scope stays as it was/s);
  expect(run("a + b")).toBe("2");
  expect(run(":unload b.nix", "a")).toBe("2");
});

test("a binding that no longer works is left out, and comes back", () => {
  enterFolder({ "a.nix": "{ a = 1; }" });
  const { run } = openSession();
  run(":l a.nix", "b = a");
  write("a.nix", "{ c = 1; }");
  expect(run(":r")).toContain("undefined variable 'a'");
  expect(run("c")).toBe("1");
  write("a.nix", "{ a = 3; }");
  run(":r");
  expect(run("b")).toBe("3");
});

test("a value that saw an edit is dropped, though the edit was undone", () => {
  enterFolder({ "a.nix": "{ early = builtins.readFile ./t; late = builtins.readFile ./t; }", t: "old" });
  const { run } = openSession();
  run(":l a.nix", "early");
  write("t", "new");
  expect(run("late")).toBe('"new"');
  write("t", "old");
  run(":r");
  expect(run("late")).toBe('"old"');
});

test("an expression sees a changed file without :r", () => {
  enterFolder({ "a.nix": "1" });
  const { run } = openSession();
  expect(run("import ./a.nix")).toBe("1");
  write("a.nix", "2");
  expect(run("import ./a.nix")).toBe("2");
});

test.each([
  (file) => `import "${file}"`,
  (file) => `builtins.import "${file}"`,
  (file) => `{ inherit import; }.import "${file}"`,
  (file) => `load ${file}`,
  () => "load <here>",
])("the change is seen by %s", (code) => {
  const file = `${enterFolder({ "a.nix": "1" })}/a.nix`;
  vi.stubEnv("NIX_PATH", `here=${file}`);
  const { run } = openSession();
  expect(run("load = import", code(file))).toBe("1");
  write("a.nix", "2");
  expect(run("1 + 2", code(file))).toMatch(/^3\s+2$/);
});

test("input that can read no file does not look at those read earlier", () => {
  enterFolder({ "a.nix": "1" });
  const { run, service } = openSession();
  run("import ./a.nix");
  const looks = vi.spyOn(fs, "lstatSync");
  onTestFinished(() => looks.mockRestore());
  expect(run("set = { name = true; }", "set.name != null")).toBe("true");
  expect(service.complete("set.n", 5).candidates).toEqual([{ text: "name" }]);
  expect(looks).not.toHaveBeenCalled();
  run("import ./a.nix");
  expect(looks).toHaveBeenCalled();
});

test("inputs that came together share one look at the files", () => {
  enterFolder({ "a.nix": "1" });
  const { service, run, printedBy } = openSession();
  const runWithLast = (input) => printedBy(() => service.run(input, true));
  run("import ./a.nix");
  write("a.nix", "2");
  run("null");
  expect(runWithLast("import ./a.nix")).toBe("2");
  write("a.nix", "3");
  expect(runWithLast("import ./a.nix")).toBe("2");
});

test("an edit is seen in a file that is old enough to be known by its times", () => {
  enterFolder({ "a.nix": "{ a = 1; }" });
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  onTestFinished(() => clock.mockRestore());
  const { run } = openSession();
  run(":l a.nix");
  write("new.nix", "{ a = 2; }");
  fs.renameSync("new.nix", "a.nix");
  run(":r");
  expect(run("a")).toBe("2");
});

test("an edit is seen in a file that is too large to be read whole", () => {
  enterFolder({ "a.nix": '{ copy = "${./src}"; }', "src/large": "a".repeat(PIECE_SIZE + 1) });
  const { run } = openSession();
  const before = run(":l a.nix", "copy");
  fs.appendFileSync("src/large", "b");
  run(":r");
  expect(run("copy")).toBe(openSession().run('"${./src}"'));
  expect(before).not.toContain(run("copy"));
});

test.skipIf(!hasGit)("a flake is reloaded, even after an edit that was read and then undone", () => {
  const files = { "flake.nix": "{ outputs = _: { a = import ./a.nix; }; }", "a.nix": "1" };
  gitRepository(files, enterFolder());
  const { run } = openSession();
  run(":lf .");
  write("a.nix", "2");
  run("a");
  write("a.nix", "1");
  run(":r");
  expect(run("a")).toBe("1");
  write("a.nix", "3");
  run(":r");
  expect(run("a")).toBe("3");
});

test(":watch follows only what its expression depends on, also through errors", () => {
  enterFolder({ "a.nix": "{ a = builtins.readFile ./a.txt; }", "a.txt": "one", "b.nix": "{ b = 1; }" });
  const { run, service, printedBy } = openSession();
  const afterWriting = (file, text) => {
    write(file, text);
    const shown = service.watchIsStale() && printedBy(service.refreshWatch);
    expect(service.watchIsStale()).toBe(false);
    return shown;
  };
  expect(run(":l a.nix", ":l b.nix", ":watch a")).toContain('"one"');
  expect(afterWriting("b.nix", "{ b = 2; }")).toBe(false);
  expect(afterWriting("a.txt", "two")).toContain('"two"');
  expect(afterWriting("a.nix", "{")).toContain("syntax error");
  expect(afterWriting("a.nix", "{ a = import ./new.nix; }")).toContain("does not exist");
  expect(afterWriting("new.nix", "3")).toMatch(/\n3$/);
});

test("after any edits and :r, every value is that of a fresh start", () => {
  const steps = [
    ":l main.nix",
    ":l tools.nix",
    "own = import ./leaf.nix",
    "via = apply ./leaf.nix",
    "byName = slurp (toString ./data.txt)",
    ":a { sum = leaf + 1; leaf = leaf * 2; }",
    ":a import ./main.nix",
    "own = [ own text ]",
    "either = with import ./tools.nix; extra",
  ];
  const names = "leaf text twice copy filtered listing exists linked own via byName sum either extra".split(" ");
  const main = (n) => `{
    leaf = import ./leaf.nix + ${n}; text = builtins.readFile ./data.txt; twice = builtins.hashFile "md5" ./data.txt;
    copy = "\${./folder}"; filtered = builtins.path { path = ./folder; filter = p: _: baseNameOf p != "1"; };
    listing = builtins.readDir ./folder; exists = builtins.pathExists ./folder/0; linked = import ./link.nix;
    ${n === 1 ? "extra = 0;" : ""}
  }`;
  const edits = [
    (n) => write("main.nix", main(n)),
    (n) => write("tools.nix", `{ apply = import; slurp = builtins.readFile; ${n > 0 ? `extra = ${n};` : ""} }`),
    (n) => write("leaf.nix", `${n}`),
    (n) => write("data.txt", `${n}`),
    (n) => write("folder/file", `${n}`),
    (n) => fs.chmodSync("folder/file", n === 1 ? 0o755 : 0o644),
    (n) => (fs.existsSync(`folder/${n}`) ? fs.rmSync(`folder/${n}`) : write(`folder/${n}`, "")),
    (n) => {
      fs.rmSync("link.nix", { force: true });
      fs.symlinkSync(["leaf.nix", "data.txt", "missing"][n], "link.nix");
    },
  ];
  const folder = enterFolder();
  const action = fc.oneof(
    fc.record({ edit: fc.nat(edits.length - 1), n: fc.nat(2) }),
    fc.record({ look: fc.constantFrom(...names) }),
  );
  const rounds = fc.array(fc.array(action, { maxLength: 8 }), { minLength: 2, maxLength: 5 });
  const script = fc.array(fc.constantFrom(...steps), { minLength: 3, maxLength: 9 });

  const holds = (typed, actionsOfRounds, looked) => {
    fs.rmSync(`${folder}/folder`, { recursive: true, force: true });
    fs.mkdirSync("folder");
    for (const edit of edits) edit(0);
    const session = openSession();
    const inputs = [":l main.nix", ...typed].filter((input) => !session.run(input).includes("error:"));
    for (const actions of actionsOfRounds) {
      for (const { edit, n, look } of actions) look ? session.run(`:p ${look}`) : edits[edit](n);
      session.run(":r");
      const fresh = openSession();
      fresh.run(...inputs);
      // The rest stay unevaluated, to be read for the first time between later edits.
      for (const name of looked) expect(session.run(`:p ${name}`), name).toBe(fresh.run(`:p ${name}`));
    }
  };
  fc.assert(fc.property(script, rounds, fc.subarray(names, { minLength: 6 }), holds), { seed: 6, numRuns: 80 });
});
