import { type Attrs, attrsFromEntries } from "../runtime/attrs.ts";
import { call3 } from "../runtime/call.ts";
import { ContextItem } from "../runtime/context.ts";
import { traced } from "../runtime/errors.ts";
import { expectAttrs, expectText, requireAttribute } from "../runtime/expect.ts";
import { NAME } from "../runtime/known-names.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { type BuiltinDefinition, ContextString, force, type Lazy, type Value } from "../runtime/values.ts";
import type { Derivation } from "../store/derivation.ts";
import { derivationNameOf, placeholder } from "../store/store-path.ts";
import { showPosition } from "../syntax/source.ts";
import type { Bytes } from "../system/bytes.ts";
import { readDerivationAttributes } from "./derivation-attributes.ts";

/** In Nix, so that it is a function with a set pattern, as code that inspects it expects. */
const DERIVATION_CODE = `
let
  inherit (builtins) catAttrs head listToAttrs;
  # One set for each output, which all know each other. The first stands for the derivation.
  packageOf = shared: outputs: paths:
    let
      named = map (outputName: { name = outputName; value = base // { outPath = paths.\${outputName}; inherit outputName; inherit (paths) drvPath; type = "derivation"; }; }) outputs;
      all = catAttrs "value" named;
      base = shared (listToAttrs named) all;
    in
    head all;
in
{
  fromAttributes = { outputs ? [ "out" ], ... }@drvAttrs:
    packageOf (byName: all: drvAttrs // byName // { inherit all drvAttrs; }) outputs (derivationStrict drvAttrs);
  fromFile = name: packageOf (byName: all: byName // { inherit all name; });
}`;

function derivationFunction(name: "fromAttributes" | "fromFile", runtime: Runtime): Lazy {
  return expectAttrs(runtime.evaluateInternal("derivation-internal.nix", DERIVATION_CODE)).get(name) as Lazy;
}

/** The value of `derivation`. */
export function derivationValue(runtime: Runtime): Lazy {
  return derivationFunction("fromAttributes", runtime);
}

function pathsOf(drvPath: Bytes, outputs: Derivation["outputs"]): Attrs {
  const entries: [Bytes, Lazy][] = [["drvPath", new ContextString(drvPath, new ContextItem("closure", drvPath))]];
  for (const [name, { path }] of outputs)
    entries.push([name, new ContextString(path, new ContextItem("output", drvPath, name))]);
  return attrsFromEntries(entries);
}

/** What importing a `.drv` file gives. */
export function importDerivation(drvPath: Bytes, runtime: Runtime): Value {
  const { outputs, env } = runtime.store.readDerivation(drvPath);
  const name = env.get("name") ?? derivationNameOf(drvPath);
  return call3(force(derivationFunction("fromFile", runtime)), name, [...outputs.keys()], pathsOf(drvPath, outputs));
}

export const DERIVATION_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "derivationStrict",
    global: true,
    args: ["attributes"],
    type: "AttrSet -> { drvPath :: String; [String] :: String }",
    doc: "Does the work of `derivation` at once: it evaluates every attribute, and gives the `drvPath` and the path of each output.",
    example: [
      'builtins.attrNames (derivationStrict { name = "x"; system = "any"; builder = "/bin/sh"; })',
      '[ "drvPath" "out" ]',
    ],
    run(attributes) {
      const attrs = expectAttrs(attributes);
      const name = expectText(requireAttribute(attrs, NAME));
      try {
        const { drvPath, outputs } = this.runtime.store.addDerivation(
          readDerivationAttributes(name, attrs, this.runtime),
        );
        return pathsOf(drvPath, outputs);
      } catch (error) {
        const position = attrs.shape.positionOf(NAME);
        const where = position ? `\n  whose name attribute is located at ${showPosition(position)}` : "";
        throw traced(error, `while evaluating derivation '${name}'${where}`, undefined, "context");
      }
    },
  },
  {
    name: "placeholder",
    global: true,
    args: ["output"],
    type: "String -> String",
    doc: "Gives a string that stands for one of a derivation's own output paths in its attributes. It is replaced by the real path when the builder runs.",
    example: ['builtins.stringLength (placeholder "out")', "53"],
    run: (output) => placeholder(expectText(output)),
  },
];
