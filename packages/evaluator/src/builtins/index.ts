import { type Attrs, attrsFromEntries } from "../runtime/attrs.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { Builtin, type BuiltinDefinition, type Documented, force, type Lazy, lazily } from "../runtime/values.ts";
import { intern } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { CLOSURE_BUILTINS } from "./closure.ts";
import { CONSTANTS } from "./constants.ts";
import { CONTEXT_BUILTINS } from "./contexts.ts";
import { CONTROL_BUILTINS } from "./control.ts";
import { DERIVATION_BUILTINS } from "./derivations.ts";
import { FETCHER_BUILTINS } from "./fetchers.ts";
import { FILE_BUILTINS } from "./files.ts";
import { FLAKE_BUILTINS } from "./flakes.ts";
import { FORMAT_BUILTINS } from "./formats.ts";
import { HASH_BUILTINS } from "./hashes.ts";
import { LIST_BUILTINS } from "./lists.ts";
import { LOOKUP_BUILTINS } from "./lookup.ts";
import { NUMBER_BUILTINS } from "./numbers.ts";
import { SET_BUILTINS } from "./sets.ts";
import { SOURCE_BUILTINS } from "./sources.ts";
import { STRING_BUILTINS } from "./strings.ts";
import { TYPE_BUILTINS } from "./types.ts";
import { VERSION_BUILTINS } from "./versions.ts";

const FUNCTIONS: readonly BuiltinDefinition[] = [
  ...CLOSURE_BUILTINS,
  ...CONTEXT_BUILTINS,
  ...CONTROL_BUILTINS,
  ...DERIVATION_BUILTINS,
  ...FETCHER_BUILTINS,
  ...FILE_BUILTINS,
  ...FLAKE_BUILTINS,
  ...FORMAT_BUILTINS,
  ...HASH_BUILTINS,
  ...LIST_BUILTINS,
  ...LOOKUP_BUILTINS,
  ...NUMBER_BUILTINS,
  ...SET_BUILTINS,
  ...SOURCE_BUILTINS,
  ...STRING_BUILTINS,
  ...TYPE_BUILTINS,
  ...VERSION_BUILTINS,
];

/** Every attribute of `builtins`, by name. */
export const BUILTINS: ReadonlyMap<Bytes, Documented & { readonly args?: readonly string[] }> = new Map(
  [...FUNCTIONS, ...CONSTANTS].map((definition) => [definition.name, definition]),
);

/** The variable that a builtin is in scope as. */
export function globalNameOf({ name, global }: Documented): Bytes {
  return global ? name : `__${name}`;
}

/** Puts the builtins in a runtime's scope, and gives the `builtins` set. */
export function installBuiltins(runtime: Runtime): Attrs {
  const entries: [Bytes, Lazy][] = [];
  const define = (definition: Documented, value: Lazy | undefined): void => {
    if (value === undefined) return;
    entries.push([definition.name, value]);
    runtime.globals.set(intern(globalNameOf(definition)), value);
  };
  for (const definition of FUNCTIONS) {
    const { args, lazy } = definition;
    const strict = args.reduce((bits, name, i) => (lazy?.includes(name) ? bits : bits | (1 << i)), 0);
    define(definition, new Builtin(definition, runtime, args.length, strict, undefined, undefined));
  }
  const itself = lazily(() => builtins);
  for (const definition of CONSTANTS) define(definition, definition.value(runtime, itself));
  const builtins = attrsFromEntries(entries);
  runtime.globals.set(intern("builtins"), force(itself));
  return builtins;
}
