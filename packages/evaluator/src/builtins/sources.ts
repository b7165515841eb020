import { call2 } from "../runtime/call.ts";
import { coerceToPath, type PathWithContext } from "../runtime/coerce.ts";
import {
  ContextItem,
  contextOf,
  joinContexts,
  sortedContext,
  storePathString,
  withContext,
} from "../runtime/context.ts";
import { NixError, traced } from "../runtime/errors.ts";
import { expectAttrs, expectBool, expectFunction, expectString, expectText } from "../runtime/expect.ts";
import { spendOnText } from "../runtime/meter.ts";
import { type BuiltinDefinition, type NixString, textOf, type Value } from "../runtime/values.ts";
import { type Hash, parseHashOrEmpty } from "../store/hash.ts";
import type { PathFilter } from "../store/nar.ts";
import { enclosingStorePath, type HashMethod, isStorePath, parseStorePath } from "../store/store-path.ts";
import type { Bytes } from "../system/bytes.ts";
import { resolveLinks } from "../system/file-system.ts";
import { baseName } from "../system/paths.ts";
import { referencesAround } from "./files.ts";

interface PathOptions {
  name?: Bytes;
  filter?: Value;
  method?: HashMethod;
  expected?: Hash;
}

function addPath({ path: { path, runtime }, context }: PathWithContext, options: PathOptions): NixString {
  const { name, filter: keeps, method, expected } = options;
  try {
    if (context) runtime.realise(context);
    const references = context ? referencesAround(path, runtime) : [];
    const filter: PathFilter | undefined =
      keeps === undefined ? undefined : (file, { type }) => expectBool(call2(keeps, file, type));
    const source = resolveLinks(runtime.host.files, path);
    return runtime.addSource(source, { name: name || baseName(path), method, filter, expected, references });
  } catch (error) {
    throw traced(error, `while adding path '${path}'`);
  }
}

export const SOURCE_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "toFile",
    args: ["name", "contents"],
    type: "String -> String -> String",
    doc: "Writes a string to a file in the store, and gives its path. The contents may mention sources and other such files, but no derivation's output.",
    example: ['builtins.readFile (builtins.toFile "greeting" "hello")', '"hello"'],
    run(name, contents) {
      const fileName = expectText(name);
      const string = expectString(contents);
      spendOnText(textOf(string));
      const references = sortedContext(contextOf(string)).map(({ kind, path, output }) => {
        if (kind === "path") return path;
        const shown = `${kind === "closure" ? "=" : `!${output}!`}${baseName(path)}`;
        throw new NixError(
          `files created by builtins.toFile may not reference derivations, but ${fileName} references ${shown}`,
        );
      });
      return storePathString(this.runtime.store.addText(fileName, textOf(string), references));
    },
  },
  {
    name: "filterSource",
    args: ["predicate", "path"],
    lazy: ["predicate"],
    type: "(String -> String -> Bool) -> Path -> String",
    doc: "Copies a directory to the store with only some of its files. The predicate gets each file's full path and its type, and leaving out a directory leaves out all in it. `builtins.path` can also fix the name.",
    run(predicate, path) {
      return addPath(coerceToPath(path, this.runtime), { filter: expectFunction(predicate) });
    },
  },
  {
    name: "path",
    args: ["options"],
    type: "{ path :: Path; name :: String?; filter :: (String -> String -> Bool)?; recursive :: Bool?; sha256 :: String?; } -> String",
    doc: "Copies a file or directory to the store, and gives the store path.\n\n- `name`: of the copy, so that it does not depend on the directory's own.\n- `filter`: as for `filterSource`.\n- `recursive`: `false` hashes a single file by its bytes alone.\n- `sha256`: the hash that the copy must have.",
    run(options) {
      const attrs = expectAttrs(options);
      const chosen: PathOptions = {};
      let source: PathWithContext | undefined;
      for (const [name, value] of attrs.entries()) {
        const at = attrs.positionOf(name);
        if (name === "path") source = coerceToPath(value, this.runtime, at);
        else if (name === "name") chosen.name = expectText(value, at);
        else if (name === "filter") chosen.filter = expectFunction(value, at);
        else if (name === "recursive") chosen.method = expectBool(value, at) ? "nar" : "flat";
        else if (name === "sha256")
          chosen.expected = parseHashOrEmpty(expectText(value, at), "sha256", this.runtime.warn);
        else
          throw new NixError(`unsupported argument '${name}' to 'builtins.path'`, at).wanting(name, () => [
            "path",
            "name",
            "filter",
            "recursive",
            "sha256",
          ]);
      }
      if (!source) throw new NixError("missing required 'path' attribute in the first argument to 'builtins.path'");
      return addPath(source, chosen);
    },
  },
  {
    name: "storePath",
    args: ["path"],
    type: "(Path | String) -> String",
    doc: "Makes a string that depends on a path which is already in the store, where interpolating it would copy it again. Pure evaluation does not allow it.",
    run(given) {
      const { settings, store, host } = this.runtime;
      if (settings.pure) throw new NixError("'builtins.storePath' is not allowed in pure evaluation mode");
      const { path, context } = coerceToPath(given, this.runtime);
      const resolved = isStorePath(store.storeDir, path.path) ? path.path : resolveLinks(host.files, path.path);
      const storePath = enclosingStorePath(store.storeDir, resolved);
      if (!storePath) throw new NixError(`path '${resolved}' is not in the Nix store`);
      return withContext(
        resolved,
        joinContexts(context, new ContextItem("path", parseStorePath(store.storeDir, storePath))),
      );
    },
  },
];
