import { describe, expect, test } from "vitest";
import { Evaluator } from "../packages/evaluator/src/evaluation/evaluator.ts";
import { createHost } from "../packages/evaluator/src/evaluation/host.ts";
import { forceDeeply } from "../packages/evaluator/src/runtime/print-plain.ts";
import { FirnError } from "../packages/evaluator/src/system/errors.ts";
import { isolatedEnv, temporaryFolder, writeFiles } from "../packages/evaluator/test/fetch/fixtures.ts";
import { randomBuiltinCall } from "./differential/builtin-calls.ts";
import { randomDerivationPaths, SOURCES } from "./differential/derivations.ts";
import { randomExpression, randomRegexCall } from "./differential/expressions.ts";
import { seeded } from "./differential/random.ts";
import { evaluators, hasProgram, IS_CURRENT_NIX } from "./reference.ts";

const SEED = Number(process.env.FIRN_SEED ?? 1);
const SCALE = Number(process.env.FIRN_SCALE ?? 1);

/** Any value as JSON that both versions of Nix write alike: with its type, its context, and a string's bytes by hash. */
const DESCRIBE = `let describe = v: with builtins;
  if isList v then map describe v
  else if isAttrs v then { set = map (name: [ (describe name) (describe v.\${name}) ]) (attrNames v); }
  else if isString v then { string = if match "[ -~]*" v != null then v else hashString "md5" v; context = getContext v; }
  else if isFunction v then { function = functionArgs v; }
  else { \${typeOf v} = toString v; }; in describe`;

/** Where Nix 2.8 gives a value or an error, and current Nix the other. */
const CHANGED_SINCE =
  /integer overflow|not in the range of NixInt|cannot round the integer|invalid UTF-8|invalid derivation name/;

/** Why each case fails, if it does. A REPL carries on after an error, so one process is enough. */
function failuresInNix(nix, cwd, cases) {
  const lines = cases.map((_, index) => `builtins.trace "case" (builtins.deepSeq (builtins.elemAt cases ${index}) 0)`);
  const { stderr } = nix(["nix", "repl"], { cwd, input: ["cases = import ./cases.nix", ...lines, ""].join("\n") });
  const [, ...reports] = stderr.split(/^trace: case$/m);
  expect(reports.length, `Nix stopped at ${cases[reports.length - 1]}: ${stderr.slice(-500)}`).toBe(cases.length);
  return reports.map((report) => report.includes("error:") && report.trim());
}

function failuresInFirn(folder, cases) {
  const evaluator = new Evaluator(createHost({ effects: false, folder, env: isolatedEnv() }));
  return evaluator.importFile(`${folder}/cases.nix`).map((value, index) => {
    try {
      evaluator.run(() => forceDeeply(value));
      return false;
    } catch (error) {
      expect(error, cases[index]).toBeInstanceOf(FirnError);
      return `error: ${error.message}`;
    }
  });
}

function expectAgreement(generate, count) {
  const random = seeded(SEED);
  const { nix, firnValue, nixValue } = evaluators();
  const cwd = temporaryFolder(SOURCES);
  const cases = Array.from({ length: count * SCALE }, () => generate(random));
  // A file each, since Nix reads the whole file again for every error.
  writeFiles(cwd, Object.fromEntries(cases.map((expression, index) => [`${index}.nix`, expression])));
  const choose = (indices) =>
    writeFiles(cwd, { "cases.nix": `map (i: (${DESCRIBE}) (import ./\${toString i}.nix)) [ ${indices.join(" ")} ]` });
  choose([...cases.keys()]);
  const [inFirn, inNix] = [failuresInFirn(cwd, cases), failuresInNix(nix, cwd, cases)];
  const outcomes = cases.map((expression, index) => ({ expression, firn: inFirn[index], nix: inNix[index] }));
  const isExcused = (failure) => !IS_CURRENT_NIX && CHANGED_SINCE.test(failure);
  expect(outcomes.filter(({ firn, nix }) => !firn !== !nix && !isExcused(firn))).toEqual([]);

  const valid = [...cases.keys()].filter((index) => !inFirn[index] && !inNix[index]);
  expect(valid.length).toBeGreaterThan(cases.length / 3);
  choose(valid);
  const [ours, theirs] = [firnValue, nixValue].map((value) =>
    value(`${cwd}/cases.nix`).map((each) => JSON.stringify(each)),
  );
  const values = valid.map((index, at) => ({ expression: cases[index], firn: ours[at], nix: theirs[at] }));
  expect(values.filter(({ firn, nix }) => firn !== nix)).toEqual([]);
}

describe.skipIf(!hasProgram("nix-instantiate"))(`Firn agrees with Nix, with seed ${SEED} (these need nix-bin)`, () => {
  test("on expressions", () => expectAgreement(randomExpression, 2000));
  test("on each builtin", () => expectAgreement(randomBuiltinCall, 2000));
  test("on regular expressions", () => expectAgreement(randomRegexCall, 600));
  test("on derivations", () => expectAgreement(randomDerivationPaths, 200));
});
