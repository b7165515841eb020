import { type Attrs, attrsFromEntries, attrsOf } from "../runtime/attrs.ts";
import { coerceToString } from "../runtime/coerce.ts";
import { ContextItem, contextFrom, contextOf, joinContexts, sortedContext, withContext } from "../runtime/context.ts";
import { NixError } from "../runtime/errors.ts";
import { expectAttrs, expectBool, expectList, expectString, expectText } from "../runtime/expect.ts";
import { type BuiltinDefinition, type Lazy, type NixString, textOf } from "../runtime/values.ts";
import { isDerivationPath, isStorePath } from "../store/store-path.ts";
import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";

function describeContext(string: NixString): Attrs {
  const byPath = new Map<Bytes, { path?: true; allOutputs?: true; outputs?: Bytes[] }>();
  for (const { kind, path, output } of sortedContext(contextOf(string))) {
    const uses = byPath.get(path) ?? {};
    if (kind === "output") uses.outputs = [...(uses.outputs ?? []), output];
    else uses[kind === "path" ? "path" : "allOutputs"] = true;
    byPath.set(path, uses);
  }
  return attrsFromEntries([...byPath].map(([path, uses]) => [path, attrsOf(uses)]));
}

function readContextEntry(storeDir: Bytes, path: Bytes, entry: Lazy, at: Position | undefined): ContextItem[] {
  if (!isStorePath(storeDir, path)) throw new NixError(`context key '${path}' is not a store path`, at);
  const uses = expectAttrs(entry, at);
  const ofDerivation = (what: string, item: ContextItem): ContextItem => {
    if (isDerivationPath(path)) return item;
    throw new NixError(`tried to add ${what} context of ${path}, which is not a derivation, to a string`, at);
  };
  const given = (name: Bytes, otherwise: Lazy): Lazy =>
    uses.get(name) === undefined ? otherwise : (uses.get(name) as Lazy);
  const items = expectBool(given("path", false), at) ? [new ContextItem("path", path)] : [];
  if (expectBool(given("allOutputs", false), at))
    items.push(ofDerivation("all-outputs", new ContextItem("closure", path)));
  for (const output of expectList(given("outputs", []), at)) {
    items.push(ofDerivation("derivation output", new ContextItem("output", path, expectText(output, at))));
  }
  return items;
}

export const CONTEXT_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "hasContext",
    args: ["string"],
    type: "String -> Bool",
    doc: "Tells whether a string carries a context: store paths that a derivation which uses the string will depend on.",
    example: ['builtins.hasContext (builtins.toFile "note" "hi")', "true"],
    run: (string) => typeof expectString(string) !== "string",
  },
  {
    name: "getContext",
    args: ["string"],
    type: "String -> { [String] :: { path :: Bool?; outputs :: [String]?; allOutputs :: Bool?; } }",
    doc: "Shows a string's context as a set of store paths. `path` marks a use of the path itself, `outputs` lists the outputs used of a derivation, and `allOutputs` marks a derivation with all that it needs.",
    example: ['builtins.attrValues (builtins.getContext (builtins.toFile "note" "hi"))', "[ { path = true; } ]"],
    run: (string) => describeContext(expectString(string)),
  },
  {
    name: "appendContext",
    args: ["string", "context"],
    type: "String -> AttrSet -> String",
    doc: "Adds to a string's context, from a set in the form that `getContext` gives.",
    example: [
      'builtins.hasContext (builtins.appendContext "x" (builtins.getContext (builtins.toFile "note" "hi")))',
      "true",
    ],
    run(string, context) {
      const subject = expectString(string);
      const entries = expectAttrs(context);
      const { storeDir } = this.runtime.store;
      const items = entries
        .entries()
        .flatMap(([path, entry]) => readContextEntry(storeDir, path, entry, entries.positionOf(path)));
      return withContext(textOf(subject), joinContexts(contextOf(subject), contextFrom(items)));
    },
  },
  {
    name: "unsafeDiscardStringContext",
    args: ["string"],
    type: "String -> String",
    doc: "Gives a string without its context, for example to use it as an attribute name. A derivation that uses the result no longer depends on the store paths in it.",
    example: ['builtins.hasContext (builtins.unsafeDiscardStringContext (builtins.toFile "note" "hi"))', "false"],
    run: (string) => textOf(coerceToString(string)),
  },
  {
    name: "unsafeDiscardOutputDependency",
    args: ["string"],
    type: "String -> String",
    doc: "Makes a string that holds a `drvPath` depend on the `.drv` file alone, so that using it builds none of that derivation's inputs or outputs.",
    run(string) {
      const subject = coerceToString(string);
      const items = sortedContext(contextOf(subject));
      return withContext(
        textOf(subject),
        contextFrom(items.map((item) => (item.kind === "closure" ? new ContextItem("path", item.path) : item))),
      );
    },
  },
  {
    name: "addDrvOutputDependencies",
    args: ["string"],
    type: "String -> String",
    doc: "Undoes `unsafeDiscardOutputDependency`: a string whose context is exactly one `.drv` file comes to depend on all that the derivation needs and builds.",
    run(string) {
      const subject = coerceToString(string);
      const items = sortedContext(contextOf(subject));
      if (items.length !== 1) {
        throw new NixError(
          `context of string '${textOf(subject)}' must have exactly one element, but has ${items.length}`,
        );
      }
      const [{ kind, path, output }] = items;
      if (kind === "output") {
        throw new NixError(
          `\`addDrvOutputDependencies\` can only act on derivations, not on a derivation output such as '${output}'`,
        );
      }
      if (!isDerivationPath(path)) throw new NixError(`path '${path}' is not a derivation`);
      return withContext(textOf(subject), new ContextItem("closure", path));
    },
  },
];
