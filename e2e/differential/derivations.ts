import { createHash } from "node:crypto";
import { IS_CURRENT_NIX } from "../reference.ts";
import { randomExpression } from "./expressions.ts";

/** The files that the derivations refer to, as `./src`. */
export const SOURCES = { "src/a.txt": "a\n", "src/sub/b.nix": "1", "src/sub/é f": "", "builder.sh": "echo" };

const PATHS = [
  "./src",
  "./builder.sh",
  '"${./src}/sub"',
  '(builtins.path { path = ./src; name = "named"; })',
  "(builtins.path { path = ./builder.sh; recursive = false; })",
  '(builtins.filterSource (path: type: type == "directory" || baseNameOf path == "b.nix") ./src)',
  '(builtins.toFile "text" "uses ${./src}")',
  '(builtins.placeholder "out")',
];

const USES = [
  "d",
  "d.drvPath",
  "d.outPath",
  '"${d}/bin"',
  "d.all",
  "(d.dev or d)",
  "(builtins.unsafeDiscardOutputDependency d.drvPath)",
  '(builtins.substring 0 0 "${d}")',
  '(builtins.unsafeDiscardStringContext "${d}")',
  '(builtins.replaceStrings [ "x" ] [ "${d}" ] "x")',
];

function randomValue(random, depth, structured) {
  const inner = () => randomValue(random, depth, structured);
  const kinds = [
    () => randomExpression(random, random.pick(["string", "int", "bool", "strings", "ints"]), 0),
    () => random.pick(["null", "[ ]", "[ [ ] 1 [ null false ] [ ] ]", '{ __toString = _: "set"; }']),
    // Nix 2.8 writes floats into JSON with fewer digits than current Nix.
    () => (structured && !IS_CURRENT_NIX ? "0" : randomExpression(random, "float", 0)),
    () => (structured ? `{ z = ${inner()}; "é" = 1; }` : inner()),
    () => random.pick(PATHS),
    () => (depth === 0 ? '"leaf"' : `(let d = ${randomDerivation(random, depth - 1)}; in ${random.pick(USES)})`),
    () => `[ ${random.times(0, 2, inner).join(" ")} ]`,
  ];
  return random.pick(kinds)();
}

function fixedOutput(random) {
  const algorithm = random.pick(["md5", "sha1", "sha256", "sha256", "sha512"]);
  const digest = createHash(algorithm)
    .update(`${random.below(3)}`)
    .digest();
  const [hash, named] = random.pick([
    [digest.toString("hex"), algorithm],
    [digest.toString("base64"), algorithm],
    [`${algorithm}-${digest.toString("base64")}`, ""],
    [`${algorithm}:${digest.toString("hex")}`, ""],
  ]);
  const mode = random.pick(["", 'outputHashMode = "flat";', 'outputHashMode = "recursive";']);
  return `outputHash = "${hash}"; outputHashAlgo = "${named}"; ${mode}`;
}

function randomDerivation(random, depth) {
  const structured = random.oneIn(3);
  const value = () => randomValue(random, depth, structured);
  const outputs = ['[ "out" "dev" ]', '[ "lib" "out" "dev" ]', '[ "bin" ]', '[ "out" ]'];
  const attributes = [
    `name = "${random.oneIn(25) ? random.pick(["a b", "x.drv", ""]) : random.pick(["a", "pkg-1.0", "A+_?="])}";`,
    `system = "${random.pick(["x86_64-linux", "aarch64-darwin"])}";`,
    `builder = ${random.pick(['"/bin/sh"', '"${./builder.sh}"'])};`,
    structured ? "__structuredAttrs = true;" : random.pick(["", "", "__structuredAttrs = false;"]),
    random.pick(["", "", "__ignoreNulls = true;", "__ignoreNulls = false;"]),
    random.oneIn(2) ? `args = [ ${random.times(0, 2, () => randomValue(random, depth, false)).join(" ")} ];` : "",
    random.pick([() => "", () => `outputs = ${random.pick(outputs)};`, () => fixedOutput(random)])(),
    ...random.times(0, 4, (index) => `${["src", "Z", '"é\\n"', "out"][index]} = ${value()};`),
  ];
  return `derivation { ${attributes.filter(Boolean).join(" ")} }`;
}

/** The paths of a random derivation that may depend on others. */
export function randomDerivationPaths(random) {
  return `(let d = ${randomDerivation(random, 2)}; in [ d.drvPath d.outputName (map (o: o.outPath) d.all) ])`;
}
