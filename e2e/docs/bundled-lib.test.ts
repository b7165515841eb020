import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { commentText } from "../../packages/evaluator/src/docs/comments.ts";
import { examplesOf } from "../../packages/evaluator/src/docs/doctest/examples.ts";
import { bindingComment } from "../../packages/evaluator/src/docs/syntax-doc.ts";
import { Attrs } from "../../packages/evaluator/src/runtime/attrs.ts";
import { showValue } from "../../packages/evaluator/src/runtime/print.ts";
import { ContextString, force, isFunction, isList, lazily } from "../../packages/evaluator/src/runtime/values.ts";
import { FirnError } from "../../packages/evaluator/src/system/errors.ts";
import { openDocs } from "../../packages/evaluator/test/docs/fixtures.ts";
import { argumentsFor } from "./arguments.ts";

const corpus = process.env.FIRN_CORPUS;
const CALLS_PER_FUNCTION = 100;
const MAX_DEPTH = 6;

/** All that can be seen of a value, with each error in its place. Messages are each lib's own, so only kinds count. */
function observe(lazy, depth = 0) {
  try {
    const value = force(lazy);
    if (isFunction(value)) return "function";
    if (value instanceof ContextString) return [value.text, "has context"];
    if (!isList(value) && !(value instanceof Attrs)) return showValue(value);
    if (depth === MAX_DEPTH) return "deeper";
    if (isList(value)) return value.map((item) => observe(item, depth + 1));
    const entries = value.entries().filter(([name]) => !["all", "out", "dev"].includes(name) || !value.get("drvAttrs"));
    return Object.fromEntries(entries.map(([name, item]) => [name, observe(item, depth + 1)]));
  } catch (error) {
    if (!(error instanceof FirnError)) throw error;
    return error.kind === "thrown" ? "error that tryEval catches" : "error";
  }
}

describe.skipIf(!corpus)("the bundled lib against the real one (skipped without FIRN_CORPUS)", () => {
  if (!corpus) return void test("needs the corpus");
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "firn-lib-"));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  for (const file of [
    "a.c",
    "a.o",
    "b.so",
    "c~",
    ".d.swp",
    ".swo",
    "e.swp",
    ".git",
    "result",
    "CVS/x",
    ".hg/x",
    "f/.svn",
  ]) {
    fs.mkdirSync(path.dirname(path.join(folder, "tree", file)), { recursive: true });
    fs.writeFileSync(path.join(folder, "tree", file), file);
  }
  fs.symlinkSync("a.c", path.join(folder, "tree/result-dev"));

  const bundled = openDocs({ folder });
  const real = openDocs({ folder, nixpkgs: path.join(corpus, "nixpkgs.lib") });
  const codeFor = (names) => ["lib", ...names.slice(1).map((name) => `"${name}"`)].join(".");
  const entries = bundled.engine.subjects.libCatalogue().all();
  const members = entries.filter(
    (entry) => entry.path.length > 2 && bundled.engine.ofAttribute(entry.set, entry.name).type,
  );

  function run(docs, code) {
    docs.messages.length = 0;
    const value = docs.evaluator.run(() => observe(lazily(() => docs.evaluate(code))));
    const isOwnText = /throwTestFailures/.test(code);
    return {
      value,
      messages: isOwnText ? [] : docs.messages.map(({ kind, text }) => (kind === "trace" ? text : kind)),
    };
  }

  test("it has no name that nixpkgs lacks, and each short name means the same function", () => {
    for (const { path: names, set, name } of entries) {
      expect(real.evaluate(`${codeFor(names.slice(0, -1))} ? "${name}"`), names.join(".")).toBe(true);
      const { name: own } = bundled.engine.ofAttribute(set, name);
      const { name: theirs, aliases } = real.doc(codeFor(names));
      expect([theirs, ...aliases], names.join(".")).toContain(own);
    }
  });

  test("it has every short name that nixpkgs has for its functions", () => {
    const own = new Set(entries.map((entry) => entry.path.join(".")));
    const short = members.flatMap(({ path: names, name }) =>
      real.doc(codeFor(names)).aliases.filter((alias) => alias === `lib.${name}`),
    );
    expect(short.length).toBeGreaterThan(200);
    expect(short.filter((alias) => !own.has(alias))).toEqual([]);
  });

  test.each([
    ["its own", bundled, 330],
    ["the real lib's", real, 270],
  ])("they agree on %s examples", (whose, author, atLeast) => {
    let compared = 0;
    for (const { path: names, name } of members) {
      const parent = codeFor(names.slice(0, -1));
      const { origins } = author.engine.attributeSubject(author.evaluate(parent), name).chain;
      const comment = origins.map((origin) => bindingComment(origin.binding, origin.name)).find(Boolean);
      let scope = `with builtins; with lib; with ${codeFor(names.slice(0, 2))};`;
      for (const step of comment ? examplesOf(commentText(comment)) : []) {
        if (step.kind === "definition") scope += ` with { ${step.code} };`;
        const code = `${scope}\n${step.code}`;
        if (step.kind === "definition" || real.evaluator.parseText(code).problems.length > 0) continue;
        if (author === real && /\bpkgs\b|nixpkgs|\btypes\.|evalModules|mkLuaInline/.test(code)) continue;
        expect.soft(run(bundled, code), code).toEqual(run(real, code));
        compared++;
      }
    }
    console.log(`${compared} of ${whose} examples compared`);
    expect(compared).toBeGreaterThanOrEqual(atLeast);
  });

  // This one reads the checkout's Git data, which the bundled lib has none of.
  const comparable = members.filter(({ name }) => name !== "revisionWithDefault");

  test.each(comparable.map((entry) => [entry.path.join("."), entry]))("they agree on calls of %s", (_, entry) => {
    const { type } = bundled.engine.ofAttribute(entry.set, entry.name);
    const calls = fc.sample(argumentsFor(entry.name, type), { seed: 145, numRuns: CALLS_PER_FUNCTION });
    let succeeded = 0;
    for (const args of calls) {
      const call = [codeFor(entry.path), ...args.map((code) => `(${code})`)].join(" ");
      const code = `let r = ${call}; in [ r (if r ? override then r.override { a = 9; } else null) (if r ? extend then r.extend (_: _: { a = 9; }) else null) ]`;
      const expected = run(real, code);
      expect(run(bundled, code), call).toEqual(expected);
      if (!String(expected.value[0]).startsWith("error")) succeeded++;
    }
    expect(succeeded, "calls that get past the checks of their arguments").toBeGreaterThan(CALLS_PER_FUNCTION / 20);
  });
});
