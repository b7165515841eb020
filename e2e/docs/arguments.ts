import fc from "fast-check";
import { parseType } from "../../packages/evaluator/src/docs/search/type-syntax.ts";

/* Generates Nix code for a function's arguments, from the type in its doc. */

const quoted = (text) => JSON.stringify(text).replaceAll("${", "\\${");
const oneOf = (...values) => fc.constantFrom(...values);
const words = (text) => oneOf(...text.trim().split(/\s+/));
const listOf = (element, maxLength = 5) =>
  fc.array(element, { maxLength }).map((items) => `[ ${items.map((item) => `(${item})`).join(" ")} ]`);

const PIECES = [..."ab./-0129 \n'\"\\$=[A_:+*<&é", "..", "${", "''", "or", "00", "\t", "test", "0x"];
const NAME = oneOf("a", "b", "c", "out", "dev", "lib", "a.b", "if", "");
const text = fc.array(oneOf(...PIECES), { maxLength: 6 }).map((parts) => parts.join(""));
const string = fc.oneof(NAME, text, text).map(quoted);
const int = fc.oneof(fc.integer({ min: 0, max: 5 }), fc.integer({ min: -3, max: 300 })).map(String);
const bool = words("true false");
const path = words("/. /a /a/b /a/b/c /ab /nix/store /nix/store/00000000000000000000000000000000-x/y");

/** Now and then a value fails when it is used, which shows how lazy a function is. */
const mayFail = (value) => fc.oneof({ arbitrary: value, weight: 11 }, fc.constant('throw "used"'));

const setOf = (value) =>
  fc
    .uniqueArray(fc.tuple(NAME, mayFail(value)), { selector: ([name]) => name, maxLength: 4 })
    .map((pairs) => `{ ${pairs.map(([name, code]) => `${quoted(name)} = ${code};`).join(" ")} }`);

const scalar = fc.oneof(int, string, bool, words("null 1.5"));
const nested = (depth) =>
  depth === 0
    ? scalar
    : fc.oneof(scalar, listOf(nested(depth - 1), 3), setOf(nested(depth - 1)), setOf(nested(depth - 1)));
const DERIVATION = 'derivation { name = "d-1.0"; builder = "b"; system = "s"; outputs = [ "out" "dev" ]; }';
const anything = fc.oneof(
  { arbitrary: nested(2), weight: 8 },
  oneOf("x: x", "{ a, b ? 1 }: a", "{ __functor = _: x: x; }", DERIVATION, '{ outPath = "/o"; }', "/a"),
);
const set = setOf(nested(2));
const fields = (record) =>
  fc.record(record, { requiredKeys: [] }).map(
    (chosen) =>
      `{ ${Object.entries(chosen)
        .map(([name, code]) => `${name} = ${code};`)
        .join(" ")} }`,
  );
const outputs = Object.fromEntries(
  ["out", "bin", "dev", "lib", "man", "static", "include"].map((name) => [name, fc.constant(`"/${name}"`)]),
);
const derivation = fc.oneof(
  fields({
    ...outputs,
    outputSpecified: bool,
    outPath: string,
    name: oneOf('"n-1.2"'),
    pname: string,
    version: string,
  }),
  oneOf(DERIVATION, '"/p"'),
);

const NAMED = { int, bool, string, path, derivation, float: words("0.5 2.0 -1.25 0.0000001"), null: words("null") };
const VARIABLES = [fc.integer({ min: 0, max: 4 }).map(String), NAME.map(quoted), listOf(int, 2), setOf(int)];

/** A function whose result depends on all its arguments, on the first only, or on none. */
function functionOf({ parameters, result }, variables) {
  const names = parameters.map((_, index) => `p${index}`);
  const results = fc.array(codeOf(result, variables), { minLength: 3, maxLength: 3 });
  return fc.tuple(results, oneOf(names, names, names.slice(0, 1), [])).map(([choices, used]) => {
    const hash = `builtins.hashString "md5" (builtins.toJSON [ ${used.join(" ")} ])`;
    const index = `{ "0" = 0; "1" = 0; "2" = 0; "3" = 0; "4" = 0; "5" = 1; "6" = 1; "7" = 1; "8" = 1; "9" = 1; }.\${builtins.substring 0 1 (${hash})} or 2`;
    return `${names.map((name) => `${name}: `).join("")}builtins.elemAt [ ${choices.map((code) => `(${code})`).join(" ")} ] (${index})`;
  });
}

function codeOf(type, variables) {
  if (type.kind === "variable") return VARIABLES[variables[type.name.charCodeAt(0) % variables.length]];
  if (type.kind === "named") return NAMED[type.name] ?? anything;
  if (type.kind === "list") return listOf(mayFail(codeOf(type.element, variables)));
  if (type.kind === "union") return fc.oneof(...type.options.map((option) => codeOf(option, variables)));
  if (type.kind === "function") return functionOf(type, variables);
  if (type.kind !== "set") return anything;
  if (type.fields.join() === "name,value")
    return fc.tuple(NAME, int).map(([name, value]) => `{ name = "${name}"; value = ${value}; }`);
  return type.values.kind === "any" ? set : setOf(codeOf(type.values, variables));
}

const attrPath = listOf(NAME.map(quoted), 3);
const number = fc.array(oneOf(..."0019- \nx".split("")), { maxLength: 5 }).map((parts) => quoted(parts.join("")));
const version = fc.array(words("1 20 . . - rc pre"), { maxLength: 7 }).map((parts) => quoted(parts.join("")));
const subpath = fc.array(words("a b / / . .."), { maxLength: 6 }).map((parts) => quoted(parts.join("")));
const setting = fc.oneof(scalar, scalar, listOf(scalar, 2));
const lineOptions = { listsAsDuplicateKeys: bool, mkKeyValue: oneOf('k: v: "${k}: ${toString v}"') };
const recipe = oneOf("final: { a = 1; b = final.a + 1; }", "final: { a = final.b or 3; }", "_: { }");
const overlay = oneOf(
  "final: prev: { a = prev.a or 0 + 5; }",
  "final: prev: { c = final.a or null; }",
  "_: _: { b = 7; }",
);
const callable = oneOf(
  "{ a, b ? 1 }: { r = [ a b ]; }",
  "{ ... }@all: all",
  "{ a }: x: a",
  "_: 3",
  `{ a }: ${DERIVATION}`,
  "{ __functor = _: { b }: { r = b; }; extra = 1; }",
);
const unitTest = fc.tuple(bool, bool).map(([expr, expected]) => `{ expr = ${expr}; expected = ${expected}; }`);
const update = fc
  .tuple(attrPath, oneOf("old: [ old ]", "_: 1", "_: { z = 1; }"))
  .map(([to, f]) => `{ path = ${to}; update = ${f}; }`);
const file = (contents) => contents.map((code) => `builtins.toFile "f" ${code}`);
const small = fc.integer({ min: 0, max: 6 }).map(String);
const before = oneOf("a: b: a < b", "a: b: a + 1 == b", "a: b: a * 2 == b || a == b + 3", "a: b: a != b");

/** Where a type says too little to get past a function's first check. Further arguments go to what it gives. */
const CHOSEN = {
  attrByPath: [attrPath, mayFail(int), mayFail(set)],
  "hasAttrByPath getAttrFromPath longestValidPathPrefix": [attrPath, mayFail(set)],
  updateManyAttrsByPath: [listOf(update, 4), set],
  "toInt toIntBase10": [number],
  fromHexString: [fc.array(words("0x 0 7 f F a 10"), { maxLength: 6 }).map((parts) => quoted(parts.join("")))],
  "major minor patch majorMinor splitVersion": [version],
  pad: [small, version],
  "versionOlder versionAtLeast compareVersions": [version, version],
  naturalSort: [listOf(fc.oneof(version, number))],
  fixedWidthString: [small, oneOf('"0"', '"ab"'), string],
  append: [fc.oneof(path, path, string), subpath],
  "components normalise isValid": [fc.oneof(subpath, subpath, scalar)],
  join: [listOf(subpath, 3)],
  isStorePath: [fc.oneof(anything, path, oneOf('"/nix/store/x"', '"/nix/store/x/"', `"/${"a".repeat(52)}"`))],
  sanitizeDerivationName: [fc.oneof(string, fc.constant(quoted(`..${"ab ".repeat(80)}`)))],
  escapeShellArg: [fc.oneof(string, scalar)],
  toShellVar: [NAME.map(quoted), fc.oneof(setting, setOf(scalar), derivation)],
  toINI: [fields(lineOptions), setOf(setOf(setting))],
  toKeyValue: [fields({ ...lineOptions, indent: string }), setOf(setting)],
  toGitINI: [setOf(setOf(fc.oneof(setting, setOf(setting))))],
  toPretty: [
    fields({ multiline: bool, indent: oneOf('"  "'), allowPrettyValues: bool }),
    fc.oneof(anything, string, oneOf("[ { __pretty = toString; val = 1; } ]")),
  ],
  "toJSON toYAML": [oneOf("{ }"), nested(2)],
  "fix fix' makeExtensible": [recipe],
  extends: [overlay, recipe, set],
  composeExtensions: [overlay, overlay, set, set],
  composeManyExtensions: [listOf(overlay), set, set],
  converge: [oneOf("n: n / 2", "n: n / 3 + 1"), int],
  makeOverridable: [callable, set],
  callPackageWith: [set, callable, set],
  "functionArgs toFunction": [fc.oneof(callable, anything)],
  mirrorFunctionArgs: [callable, callable],
  runTests: [
    fields({ testA: unitTest, testB: unitTest, other: unitTest, tests: listOf(oneOf('"other"', '"testA"'), 2) }),
  ],
  throwTestFailures: [oneOf("{ failures = [ ]; }", '{ failures = [ { name = "t"; expected = 1; result = 2; } ]; }')],
  "mkOption mkSinkUndeclaredOptions": [fields({ default: scalar, description: string, visible: bool })],
  isOption: [fc.oneof(anything, oneOf('{ _type = "option"; }'))],
  toposort: [before, listOf(small, 6)],
  listDfs: [bool, before, listOf(small, 6)],
  crossLists: [oneOf("a: b: [ a b ]"), listOf(listOf(int, 3), 2)],
  pipe: [mayFail(int), listOf(oneOf("n: n + 1", "n: n * 2", "_: 0"))],
  genericClosure: [small.map((key) => `{ startSet = [ { key = ${key}; } ]; operator = x: [ { key = x.key / 2; } ]; }`)],
  "fileContents readFile toDerivation": [file(string)],
  importJSON: [file(oneOf('"[1]"', '"{"'))],
  importTOML: [file(oneOf('"a = 1"', '"a"'))],
  cleanSource: [oneOf("./tree", "lib.cleanSource ./tree")],
};

/** Lists of arguments, as code, for the function of a name and a type. */
export function argumentsFor(name, signature) {
  const chosen = Object.entries(CHOSEN).find(([names]) => names.split(" ").includes(name))?.[1];
  if (chosen) return fc.tuple(...chosen);
  const type = parseType(signature, (word) => word.length > 1);
  const parameters = type.kind === "function" ? type.parameters : [];
  const variables = fc.array(fc.nat(VARIABLES.length - 1), { minLength: 3, maxLength: 3 });
  return variables.chain((chosen) => fc.tuple(...parameters.map((parameter) => codeOf(parameter, chosen))));
}
