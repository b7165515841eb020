import { attrsOf } from "../runtime/attrs.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { type Documented, type Lazy, lazily } from "../runtime/values.ts";
import { HOST_SYSTEM } from "../system/platform.ts";
import { derivationValue } from "./derivations.ts";

/** The release of Nix whose language Firn follows. */
const NIX_VERSION = "2.36.0";

export interface ConstantDefinition extends Documented {
  /** Undefined where the settings hide it. */
  value(runtime: Runtime, builtins: Lazy): Lazy | undefined;
}

export const CONSTANTS: readonly ConstantDefinition[] = [
  {
    name: "builtins",
    global: true,
    type: "AttrSet",
    doc: "The set of all built-in functions and constants. `builtins ? name` tells whether this evaluator has one.",
    example: ["builtins ? map", "true"],
    value: (_, builtins) => builtins,
  },
  {
    name: "true",
    global: true,
    type: "Bool",
    doc: "The Boolean truth. It is a variable, not a keyword.",
    value: () => true,
  },
  {
    name: "false",
    global: true,
    type: "Bool",
    doc: "The Boolean falsehood. It is a variable, not a keyword.",
    value: () => false,
  },
  {
    name: "null",
    global: true,
    type: "Null",
    doc: "The value that stands for nothing. It is a variable, not a keyword.",
    value: () => null,
  },
  {
    name: "derivation",
    global: true,
    type: "{ name :: String; system :: String; builder :: String; args :: [String]?; outputs :: [String]?; ... } -> Derivation",
    doc: "Describes a build: a `builder` program, run with `args` on a `system`, that creates the `outputs` (`out` by default). Every attribute but `args` becomes an environment variable of the builder. The result has the same attributes, with `outPath`, `drvPath` and one more for each output. Nothing is built until it is asked for.",
    example: [
      '(derivation { name = "x"; system = "any"; builder = "/bin/sh"; outputs = [ "lib" "dev" ]; }).outputName',
      '"lib"',
    ],
    value: (runtime) => lazily(() => derivationValue(runtime)),
  },
  {
    name: "currentSystem",
    type: "String",
    doc: 'The platform that is evaluating, such as `"x86_64-linux"`. Pure evaluation does not have it.',
    value: ({ settings }) => (settings.pure ? undefined : (settings.system ?? HOST_SYSTEM)),
  },
  {
    name: "currentTime",
    type: "Int",
    doc: "The time at which the evaluation began, in seconds since 1970. Pure evaluation does not have it.",
    value: ({ settings }) => (settings.pure ? undefined : Math.floor(Date.now() / 1000)),
  },
  {
    name: "nixVersion",
    type: "String",
    doc: "The version of Nix whose language the evaluator follows.",
    example: ['builtins.compareVersions builtins.nixVersion "2.18"', "1"],
    value: () => NIX_VERSION,
  },
  { name: "langVersion", type: "Int", doc: "The revision number of the Nix language.", value: () => 6 },
  {
    name: "storeDir",
    type: "String",
    doc: "The directory that store paths start with, normally `/nix/store`.",
    value: ({ store }) => store.storeDir,
  },
  {
    name: "nixPath",
    type: "[{ prefix :: String; path :: String; }]",
    doc: "The search path in which `<name>` is looked up: the entries of `-I`, then of `NIX_PATH`, then the channels.",
    value: (runtime) => lazily(() => runtime.searchPath().map((entry) => attrsOf({ ...entry }))),
  },
];
