import { isRemoteEntry, type SearchEntry } from "../fetch/search-path.ts";
import { coerceToString, KEEP_PATHS } from "../runtime/coerce.ts";
import { NixError } from "../runtime/errors.ts";
import { expectAttrs, expectList, expectText, requireAttribute } from "../runtime/expect.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { type BuiltinDefinition, type Lazy, NixPath, textOf } from "../runtime/values.ts";
import { intern } from "../syntax/symbols.ts";
import { assetPath } from "../system/assets.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { resolveLinks } from "../system/file-system.ts";
import { canonicalPath, isWithin } from "../system/paths.ts";

const NIXPKGS_HINT =
  "No nixpkgs was found. Get one with 'git clone --depth 1 https://github.com/NixOS/nixpkgs' and pass '--nixpkgs DIR',\n" +
  "or pass '-I nixpkgs=channel:nixos-unstable' to download it. Without it, <firn> has a bundled lib, <firn/lib>, and simple builders.";

function readEntry(lazy: Lazy, runtime: Runtime): SearchEntry {
  const entry = expectAttrs(lazy);
  const prefix = entry.get("prefix");
  const text = prefix === undefined ? "" : expectText(prefix);
  const path = coerceToString(requireAttribute(entry, intern("path")), KEEP_PATHS);
  if (typeof path !== "string") runtime.realise(path.context);
  return { prefix: text, path: textOf(path) };
}

function fallsBackOnNixpkgs(name: Bytes, { access }: Runtime): boolean {
  return !access && isWithin(name, "nixpkgs");
}

/** What is searched when the search path has no answer. */
function* fallbackEntries(name: Bytes, runtime: Runtime): Generator<SearchEntry> {
  yield { prefix: "nix", path: toBytes(assetPath("nix/compat")) };
  yield { prefix: "firn", path: toBytes(assetPath("nix")) };
  const nixpkgs = fallsBackOnNixpkgs(name, runtime) ? runtime.nixpkgs() : undefined;
  if (nixpkgs) yield { prefix: "nixpkgs", path: nixpkgs.path };
}

function rootOf(path: Bytes, runtime: Runtime): Bytes | undefined {
  const { access, host } = runtime;
  if (isRemoteEntry(path)) {
    if (access && !runtime.searchPath().some((entry) => entry.path === path)) access.checkUri(path);
    return host.fetcher.fetchSearchEntry(path);
  }
  const root = canonicalPath(path, host.folder);
  // As in Nix, an entry that is a link to a hidden place is passed over.
  return !access || access.stat(resolveLinks(access, access.check(root))) ? root : undefined;
}

function findIn(entries: Iterable<SearchEntry>, name: Bytes, runtime: Runtime): Bytes | undefined {
  const { access, host } = runtime;
  for (const { prefix, path } of entries) {
    if (prefix !== "" && !isWithin(name, prefix)) continue;
    const root = rootOf(path, runtime);
    if (root === undefined) continue;
    const found = resolveLinks(host.files, canonicalPath(root + canonicalPath(`/${name.slice(prefix.length)}`)));
    if (host.files.stat(found)) return found;
    access?.check(found);
  }
  return undefined;
}

export const LOOKUP_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "findFile",
    args: ["searchPath", "name"],
    type: "[{ prefix :: String?; path :: String; }] -> String -> Path",
    doc: 'Looks a name up in a search path, and gives the first file that exists. `<name>` stands for `builtins.findFile builtins.nixPath "name"`.',
    run(searchPath, name) {
      const { runtime } = this;
      const entries = expectList(searchPath).map((entry) => readEntry(entry, runtime));
      const wanted = expectText(name);
      const found = findIn(entries, wanted, runtime) ?? findIn(fallbackEntries(wanted, runtime), wanted, runtime);
      if (found) return new NixPath(found, runtime);
      const message = runtime.settings.pure
        ? `cannot look up '<${wanted}>' in pure evaluation mode (use '--impure' to override)`
        : `file '${wanted}' was not found in the Nix search path (add it using $NIX_PATH or -I)`;
      const error = new NixError(message, undefined, "thrown");
      if (fallsBackOnNixpkgs(wanted, runtime) && !runtime.nixpkgs()) error.hint = NIXPKGS_HINT;
      throw error;
    },
  },
];
