import type { Evaluator } from "../../evaluation/evaluator.ts";
import { Attrs, attrsFromEntries } from "../../runtime/attrs.ts";
import { call } from "../../runtime/call.ts";
import type { Environment } from "../../runtime/environment.ts";
import { NixError } from "../../runtime/errors.ts";
import { Closure, type Lazy, lazily, type Value } from "../../runtime/values.ts";
import type { Lambda, Let, Name, Node } from "../../syntax/ast.ts";
import type { Bytes } from "../../system/bytes.ts";
import { missingPath, resolveLinks } from "../../system/file-system.ts";
import { childPath, parentPath } from "../../system/paths.ts";
import { enterScope } from "../alias-chain.ts";
import type { Prober } from "../probe.ts";

/** An example needs something that only its reader has, such as a package set. It is skipped. */
export class LacksContext extends NixError {}

/** The Nix files at or under a path, in order. Hidden folders and links inside a folder are left out. */
export function nixFilesUnder(evaluator: Evaluator, path: Bytes): Bytes[] {
  const { files } = evaluator.host;
  const info = files.stat(resolveLinks(files, path));
  if (!info) throw missingPath(path);
  if (info.type !== "directory") return [path];
  const entries = [...files.readDirectory(resolveLinks(files, path))].sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.flatMap(([name, type]) => {
    const isWanted =
      type === "directory"
        ? !name.startsWith(".") && name !== "node_modules"
        : type === "regular" && name.endsWith(".nix");
    return isWanted ? nixFilesUnder(evaluator, childPath(path, name)) : [];
  });
}

/** The lib that a file is part of, so that any copy of lib is tested against itself; or else the lib in use. */
export function libFor(file: Bytes, evaluator: Evaluator, prober: Prober): Lazy {
  for (let folder = parentPath(file); folder !== "/"; folder = parentPath(folder)) {
    if (!["default.nix", "attrsets.nix", "lists.nix"].every((name) => evaluator.stat(childPath(folder, name))))
      continue;
    const lib = prober.attempt(() => evaluator.importFile(folder));
    if (lib instanceof Attrs && lib.get("attrsets") !== undefined) return lib;
  }
  return lazily(() => evaluator.lib());
}

function argumentFor(name: Bytes, lib: Lazy): Lazy {
  if (name === "lib") return lib;
  return lazily(() => {
    throw new LacksContext(`it needs the argument '${name}'`);
  });
}

/** The variables of a `let`, which no file exports, given the nodes around it. */
export function localsOf(node: Let, ancestors: readonly Node[], outermost: Environment, lib: Lazy): Attrs {
  const supply = ({ name }: Name, { pattern }: Lambda): Lazy | undefined =>
    name !== "lib" && pattern?.formals.some((formal) => formal.name.name === name && formal.fallback)
      ? undefined
      : argumentFor(name, lib);
  const inside = [...ancestors, node].reduce((outer, scope) => enterScope(outer, scope, supply), outermost);
  return attrsFromEntries(node.definitions.map(({ name: { name } }) => [name, inside.lookup(name) ?? null]));
}

const MAX_FILE_PARAMETERS = 2;

/** What a file defines: its value, after any function around that has been given `lib`. */
export function openFile(value: Value, lib: Lazy, calls = 0): Value {
  if (!(value instanceof Closure) || calls === MAX_FILE_PARAMETERS) return value;
  const { pattern, parameter } = value.code.lambda;
  if (!pattern) {
    const isContext = /^(?:lib|_|self|super|final|prev|pkgs|inputs)$/.test(parameter?.name ?? "");
    if (!isContext) return value;
    return openFile(call(value, argumentFor(parameter?.name ?? "", lib)), lib, calls + 1);
  }
  const needed = pattern.formals.filter(({ name, fallback }) => !fallback || name.name === "lib");
  const args = attrsFromEntries(needed.map(({ name: { name } }) => [name, argumentFor(name, lib)]));
  return openFile(call(value, args), lib, calls + 1);
}
