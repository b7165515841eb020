import { execFileSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { DerivationDraft, Instantiated } from "../../src/store/derivation.ts";
import { embeddedFolder, openLayout } from "../../src/store/embedded/layout.ts";
import { Lease } from "../../src/store/embedded/lease.ts";
import { ReferenceScanner } from "../../src/store/embedded/scan.ts";
import { attrsJson, attrsShell } from "../../src/store/embedded/structured-attrs.ts";
import { EvalStore } from "../../src/store/eval-store.ts";
import { BuildProgress } from "../../src/store/progress.ts";
import { openStore } from "../../src/store/store.ts";
import { HOST_SYSTEM } from "../../src/system/platform.ts";
import { addDerivation, messageOf, outOf, temporaryFolder } from "./fixtures.ts";

/** An empty PATH hides bubblewrap, so these builds need only /bin/sh. The end-to-end tests cover the sandbox. */
function setUp(checkInterrupt?: (progress: BuildProgress) => void) {
  const env = { XDG_DATA_HOME: temporaryFolder(), PATH: "" };
  const progress = new BuildProgress();
  const store = openStore({
    choice: "embedded",
    mayBuild: true,
    env,
    onEvent: (event) => progress.apply(event),
    checkInterrupt: () => checkInterrupt?.(progress),
  });
  const evaluation = new EvalStore({ backing: store });
  const script = (name: string, command: string, draft: Partial<DerivationDraft> = {}) =>
    addDerivation(evaluation, name, {}, { system: HOST_SYSTEM, builder: "/bin/sh", args: ["-ec", command], ...draft });
  const build = ({ drvPath }: Instantiated) => store.build(evaluation.plan([{ drvPath }]));
  return { env, store, evaluation, script, build };
}

test("builds inputs first, and evaluation reads the result at the path that it computed", () => {
  const { evaluation, script, store } = setUp();
  const first = script("first", "echo one > $out");
  const inputDrvs = new Map([[first.drvPath, ["out"]]]);
  const second = script("second", `read word < ${outOf(first)}; echo "$word two" > $out; echo done`, { inputDrvs });
  evaluation.realise([{ drvPath: second.drvPath }]);
  expect(String(evaluation.files.readFile(outOf(second)))).toBe("one two\n");
  expect(store.log(evaluation.plan([{ drvPath: second.drvPath }]))).toBe("done\n");
  store.close();
});

test("each of many builds has a log of its own", () => {
  const { evaluation, script, store } = setUp();
  const targets = Array.from({ length: 40 }, (_, n) => script(`log-${n}`, `echo ${n} > /dev/stderr; : > $out`));
  const planOf = (built: Instantiated[]) => evaluation.plan(built.map(({ drvPath }) => ({ drvPath })));
  store.build(planOf(targets));
  expect(targets.map((target) => store.log(planOf([target])))).toEqual(targets.map((_, n) => `${n}\n`));
  store.close();
});

test("shows progress, stops on an interrupt, and builds again afterwards", () => {
  let shown: string[] = [];
  const { script, build, store } = setUp((progress) => {
    if (!progress.lines().some((line) => line.includes("spinning"))) return;
    shown = progress.lines();
    throw new Error("stop");
  });
  expect(messageOf(() => build(script("slow", "echo spinning; /bin/sleep 600")))).toBe("stop");
  expect(shown.join("\n")).toMatch(/^\[0\/1 built, 1 running\] \d+s\n {2}building slow \d+s\n {2}slow> spinning$/);
  expect(fs.readFileSync(build(script("quick", "echo hi > $out"))[0].path, "utf8")).toBe("hi\n");
  store.close();
});

test("refuses a source that changed after evaluation", () => {
  const { evaluation, script, build, store } = setUp();
  const folder = temporaryFolder({ a: "before" });
  const user = script("user", ": > $out", { inputSrcs: [evaluation.addSource(folder, { name: "src" })] });
  fs.writeFileSync(`${folder}/a`, "after");
  expect(messageOf(() => build(user))).toContain(`'${folder}' has changed since it was evaluated`);
  store.close();
});

test("says why a source cannot be read for a build", () => {
  const { evaluation, script, build, store } = setUp();
  const folder = temporaryFolder({ a: "" });
  const user = script("user", ": > $out", { inputSrcs: [evaluation.addSource(folder, { name: "src" })] });
  execFileSync("mkfifo", [`${folder}/pipe`]);
  expect(messageOf(() => build(user))).toMatch(/-src\/pipe' has an unsupported type$/);
  fs.rmSync(folder, { recursive: true });
  expect(messageOf(() => build(user))).toContain(`'${folder}' has changed since it was evaluated`);
  store.close();
});

test("collects nothing while a record cannot be read", () => {
  const { env, script, build, store } = setUp();
  const [{ path }] = build(script("kept", "echo hi > $out"));
  store.close();
  const record = `${embeddedFolder(env)}/info/${path.split("/").at(-1)}.json`;
  fs.rmSync(record);
  // Unlike a lack of permission, this stops root too.
  fs.symlinkSync(record, record);
  expect(messageOf(() => store.collectGarbage(false))).toBe(
    `cannot open '${record}': Too many symbolic links encountered`,
  );
  expect(fs.readFileSync(path, "utf8")).toBe("hi\n");
  store.close();
});

test("leaves a store of a later format alone", () => {
  const { env, script, build, store } = setUp();
  const folder = embeddedFolder(env);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(`${folder}/version`, "2\n");
  expect(messageOf(() => build(script("x", ": > $out")))).toContain("has format 2, and this Firn knows format 1");
  expect(fs.readdirSync(folder)).toEqual(["version"]);
  store.close();
});

test("a lock is exclusive while its owner lives, and free once it is gone", () => {
  const folder = temporaryFolder();
  openLayout(folder);
  const [first, second] = [new Lease(folder), new Lease(folder)];
  const unlock = first.tryLock("a");
  expect(second.tryLock("a")).toBeUndefined();
  unlock?.();
  expect(second.tryLock("a")).toBeDefined();
  expect(first.tryLock("a")).toBeUndefined();
  fs.closeSync(second.aliveDescriptor);
  expect(first.tryLock("a")).toBeDefined();
});

test("finds a reference however the stream is cut", () => {
  const [present, absent] = ["0123456789abcdfghijklmnpqrsvwxyz-a", "1123456789abcdfghijklmnpqrsvwxyz-b"];
  const filler = fc.string({ unit: fc.constantFrom(..."0a/e"), maxLength: 80 });
  fc.assert(
    fc.property(filler, filler, fc.integer({ min: 1, max: 70 }), (before, after, size) => {
      const data = Buffer.from(before + present.slice(0, 32) + after);
      const scanner = new ReferenceScanner([present, absent]);
      for (let at = 0; at < data.length; at += size) scanner.update(data.subarray(at, at + size));
      expect([...scanner.found]).toEqual([present]);
    }),
    { seed: 1 },
  );
});

test("writes structured attributes without changing a number", () => {
  const json = attrsJson(
    '{"a":9223372036854775807,"b":[1.0,"},\\""],"outputs":["out"],"z":{"k":null}}',
    new Map([["outputs", { out: "/o" }]]),
  );
  expect(json).toBe('{"a":9223372036854775807,"b":[1.0,"},\\""],"outputs":{"out":"/o"},"z":{"k":null}}');
  expect(attrsShell('{"a-b":1,"f":1.5,"l":[1,"it\'s",true],"n":[[1]],"s":{"k":null}}')).toBe(
    "declare -a l=(1 'it'\\''s' 1 )\ndeclare -A s=(['k']='' )\n",
  );
});
