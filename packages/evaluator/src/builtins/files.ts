import { attrsFromEntries } from "../runtime/attrs.ts";
import { coerceToPath, realisePath } from "../runtime/coerce.ts";
import { ContextItem, contextFrom, withContext } from "../runtime/context.ts";
import { NixError } from "../runtime/errors.ts";
import { expectAttrs, expectText } from "../runtime/expect.ts";
import { spendOnText } from "../runtime/meter.ts";
import type { Runtime } from "../runtime/runtime.ts";
import {
  type BuiltinDefinition,
  force,
  isString,
  type NixPath,
  type NixString,
  textOf,
  type Value,
} from "../runtime/values.ts";
import { enclosingStorePath, hashPartOf, isDerivationPath, isStorePath } from "../store/store-path.ts";
import { type Bytes, fromBuffer, toBytes, toText } from "../system/bytes.ts";
import { resolveLinks } from "../system/file-system.ts";
import { importDerivation } from "./derivations.ts";

/** What the store path around a file refers to. */
export function referencesAround(path: Bytes, { store }: Runtime): readonly Bytes[] {
  const storePath = enclosingStorePath(store.storeDir, path);
  return storePath && isStorePath(store.storeDir, storePath) && store.isValid(storePath)
    ? store.references(storePath)
    : [];
}

function readText({ path, runtime }: NixPath): NixString {
  const text = spendOnText(fromBuffer(runtime.readFile(path)));
  if (text.includes("\0"))
    throw new NixError(`the contents of the file '${path}' cannot be represented as a Nix string`);
  const mentioned = referencesAround(path, runtime).filter((reference) => text.includes(hashPartOf(reference)));
  return withContext(text, contextFrom(mentioned.map((reference) => new ContextItem("path", reference))));
}

/** Undefined unless the path is a derivation in the store, which is imported as a set. */
function importIfDerivation(path: Bytes, runtime: Runtime): Value | undefined {
  const { store } = runtime;
  const isDerivation = isDerivationPath(path) && isStorePath(store.storeDir, path) && store.isValid(path);
  return isDerivation ? importDerivation(path, runtime) : undefined;
}

const FILE_TYPES = '`"regular"`, `"directory"`, `"symlink"` or `"unknown"`';

export const FILE_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "import",
    global: true,
    args: ["path"],
    type: "Path -> Any",
    doc: "Loads and evaluates a Nix file, or the `default.nix` of a directory. The file sees only the global names, and is evaluated once however often it is imported. A path inside a derivation's output builds that first.",
    example: ['import (builtins.toFile "sum.nix" "1 + 2")', "3"],
    run(path) {
      const { path: given, runtime } = realisePath(path, this.runtime);
      return importIfDerivation(given, runtime) ?? runtime.importFile(given);
    },
  },
  {
    name: "scopedImport",
    global: true,
    args: ["scope", "path"],
    lazy: ["scope"],
    type: "AttrSet -> Path -> Any",
    doc: "Imports a file with the attributes of a set as further variables, which may hide global ones. The file is evaluated anew each time.",
    example: ['scopedImport { x = 20; } (builtins.toFile "next.nix" "x + 1")', "21"],
    run(scope, path) {
      const { path: given, runtime } = realisePath(path, this.runtime);
      const derivation = importIfDerivation(given, runtime);
      if (derivation !== undefined) return derivation;
      const environment = runtime.environment.bind(expectAttrs(scope));
      return runtime.evaluateTree(runtime.parseFile(runtime.resolveImport(given)), environment);
    },
  },
  {
    name: "readFile",
    args: ["path"],
    type: "Path -> String",
    doc: "Reads the contents of a file as a string. A file with a null byte is an error.",
    example: ['builtins.readFile (builtins.toFile "note" "hi")', '"hi"'],
    run(path) {
      return readText(realisePath(path, this.runtime));
    },
  },
  {
    name: "readDir",
    args: ["path"],
    type: "Path -> { [String] :: String }",
    doc: `Lists the files in a directory, as a set from each name to its type: ${FILE_TYPES}.`,
    run(path) {
      const { path: folder, runtime } = realisePath(path, this.runtime);
      return attrsFromEntries(runtime.read(folder, (resolved) => runtime.host.files.readDirectory(resolved)));
    },
  },
  {
    name: "readFileType",
    args: ["path"],
    type: "Path -> String",
    doc: `Tells what is at a path, without following a final link: ${FILE_TYPES}.`,
    example: ["builtins.readFileType /.", '"directory"'],
    run(path) {
      const file = realisePath(path, this.runtime);
      const info = file.runtime.stat(file.path);
      if (!info) throw file.runtime.whyMissing(file.path);
      return info.type;
    },
  },
  {
    name: "pathExists",
    args: ["path"],
    type: "Path -> Bool",
    doc: "Tells whether a file, directory or link exists at a path. A string that ends in a slash asks for a directory.",
    example: ["builtins.pathExists /.", "true"],
    run(path) {
      const given = force(path);
      const { path: file, runtime } = realisePath(given, this.runtime);
      if (!isString(given) || !/\/\.?$/.test(textOf(given))) return runtime.stat(file) !== undefined;
      return runtime.stat(resolveLinks(runtime.host.files, file))?.type === "directory";
    },
  },
  {
    name: "toPath",
    args: ["string"],
    type: "String -> String",
    doc: "Deprecated: it only tidies an absolute path, and gives a string. To get a path, write `/. + string`.",
    example: ['builtins.toPath "/usr/./lib/../bin"', '"/usr/bin"'],
    run(string) {
      const { path, context } = coerceToPath(string, this.runtime);
      return withContext(path.path, context);
    },
  },
  {
    name: "getEnv",
    args: ["name"],
    type: "String -> String",
    doc: 'Reads an environment variable. It gives `""` for one that is not set, and for all in pure or restricted evaluation.',
    run(name) {
      const { access, host } = this.runtime;
      const variable = toText(expectText(name));
      const value = access ? undefined : host.env[variable];
      return typeof value === "string" ? toBytes(value) : "";
    },
  },
];
