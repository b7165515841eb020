import { type Input, type InputValue, isRev, isSet, NULL_REV, narHashOf, revOf } from "../fetch/input.ts";
import { checkInput, inputFromUrl, isLocked, printInput } from "../fetch/schemes.ts";
import { expandChannel } from "../fetch/search-path.ts";
import { fileUrl, parseUrl } from "../fetch/url.ts";
import { fetchInput, inputValueOf, treeAttrs } from "../flakes/tree-attrs.ts";
import { Attrs, attrsOf, updateAttrs } from "../runtime/attrs.ts";
import { coerceToString, KEEP_PATHS } from "../runtime/coerce.ts";
import { storePathString } from "../runtime/context.ts";
import { NixError } from "../runtime/errors.ts";
import { describeType, expectText } from "../runtime/expect.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { type BuiltinDefinition, force, type Lazy, NixPath, textOf, type Value } from "../runtime/values.ts";
import { parseHashOrEmpty } from "../store/hash.ts";
import { nameProblem } from "../store/store-path.ts";
import type { Bytes } from "../system/bytes.ts";
import { baseName } from "../system/paths.ts";

function locationOf(lazy: Lazy): Bytes {
  return textOf(coerceToString(lazy, KEEP_PATHS));
}

/** A fetcher's set of arguments. Anything but a set is its `url`. */
function argumentsOf(argument: Value, who: string, allowed: string[]): Partial<Record<string, Lazy>> & { url: Lazy } {
  if (!(argument instanceof Attrs)) return { url: argument };
  const unknown = argument.names().find((name) => !allowed.includes(name));
  if (unknown !== undefined) {
    throw new NixError(`unsupported argument '${unknown}' to '${who}'`).wanting(unknown, () => allowed);
  }
  const url = argument.get("url");
  if (url === undefined) throw new NixError("'url' argument required");
  return { ...Object.fromEntries(argument.entries()), url };
}

function nameAdvice(argument: Value, who: string): Bytes {
  if (!(argument instanceof Attrs))
    return `Please pass an attribute set with 'url' and 'name' attributes to '${who}', `;
  if (argument.get("name") === undefined) return `Please add a valid 'name' attribute to the argument for '${who}',`;
  return `Please change the value for the 'name' attribute passed to '${who}',`;
}

function download(runtime: Runtime, argument: Value, who: "fetchurl" | "fetchTarball"): Value {
  const given = argumentsOf(argument, who, ["url", "name", "sha256"]);
  const url = expectText(given.url);
  runtime.access?.checkUri(who === "fetchTarball" ? expandChannel(url) : url);
  const expected =
    given.sha256 === undefined ? undefined : parseHashOrEmpty(expectText(given.sha256), "sha256", runtime.warn);
  const chosenName = given.name === undefined ? (who === "fetchurl" ? "" : "source") : expectText(given.name);
  const name = chosenName || baseName(url.replace(/\/+$/, ""));
  const problem = nameProblem(name);
  if (problem) {
    throw new NixError(
      `invalid store path name when fetching URL '${url}': ${problem}. ` +
        `${nameAdvice(argument, who)} so that it can create a valid store path.`,
    );
  }
  if (runtime.settings.pure && !expected) {
    throw new NixError(`in pure evaluation mode, '${who}' requires a 'sha256' argument`);
  }
  const { fetcher } = runtime.host;
  const path = who === "fetchurl" ? fetcher.fetchFile(url, name, expected) : fetcher.fetchTarball(url, name, expected);
  return storePathString(path);
}

function inputOfAttrs(set: Attrs, who: string): Input {
  const entries = set.entries().map(([name, lazy]): [Bytes, InputValue] => {
    const value = force(lazy);
    const converted = value instanceof NixPath ? value.path : inputValueOf(value, `'${who}' argument '${name}'`);
    if (converted !== undefined) return [name, converted];
    const type = describeType(value);
    throw new NixError(`argument '${name}' to '${who}' is ${type} while a string, Boolean or integer is expected`);
  });
  return Object.fromEntries(entries);
}

function fetchTree(runtime: Runtime, given: Input, who: string): Attrs {
  const { pure } = runtime.settings;
  if (pure && !isLocked(given)) {
    const shown = printInput(given);
    if (!narHashOf(given))
      throw new NixError(`in pure evaluation mode, '${who}' doesn't fetch unlocked input '${shown}'`);
    runtime.warn(`Input '${shown}' is unlocked (e.g. lacks a Git revision) but is checked by NAR hash.`);
  }
  const { dir: _, ...input } = pure ? given : runtime.host.fetcher.resolve(given, "input");
  runtime.access?.checkUri(printInput(input));
  return treeAttrs(fetchInput(runtime, input));
}

/** Older than flakes, `fetchGit` gives a dirty tree these instead of none. */
const NO_REVISION = { rev: NULL_REV, shortRev: NULL_REV.slice(0, 7), revCount: 0 };

export const FETCHER_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "fetchurl",
    args: ["source"],
    type: "(String | { url :: String; name :: String?; sha256 :: String?; }) -> String",
    doc: "Downloads a file during evaluation, and gives its store path.\n\n- `name`: of the store path; the last part of the URL by default.\n- `sha256`: the hash that the file must have. With it, a file that was fetched before needs no network. Without it, a download is reused for an hour.",
    run(source) {
      return download(this.runtime, force(source), "fetchurl");
    },
  },
  {
    name: "fetchTarball",
    global: true,
    args: ["source"],
    type: "(String | { url :: String; name :: String?; sha256 :: String?; }) -> String",
    doc: "Downloads and unpacks a tar or zip archive during evaluation, and gives the store path of its contents. If all of them lie in one folder, that folder is the result, so it can be passed straight to `import`.\n\n- `name`: of the store path; `source` by default.\n- `sha256`: the hash of the unpacked files, not of the archive. With it, a tree that was fetched before needs no network. Without it, a download is reused for an hour.",
    run(source) {
      return download(this.runtime, force(source), "fetchTarball");
    },
  },
  {
    name: "fetchGit",
    global: true,
    args: ["source"],
    type: "(Path | String | { url :: Path | String; ref :: String?; rev :: String?; ... }) -> AttrSet",
    doc: "Fetches the files of a Git commit, without `.git`. The result has `outPath`, `rev`, `shortRev`, `revCount`, `lastModified` and `narHash`. A local checkout without `ref` or `rev` gives its tracked files as they are now, uncommitted changes included.\n\n- `ref`: a branch, or a full name such as `refs/tags/v1`; `HEAD` by default.\n- `rev`: the commit's full hash.\n- `name`: of the store path; `source` by default.\n- `submodules`, `lfs`: fetch those too.\n- `shallow`: fetch no history.\n- `allRefs`: look for `rev` on every branch.\n- `exportIgnore`: leave out what `.gitattributes` marks so; on unless `submodules` is.",
    run(source) {
      const value = force(source);
      const given = value instanceof Attrs ? inputOfAttrs(value, "fetchGit") : { url: locationOf(value) };
      if ("type" in given) throw new NixError("unexpected argument 'type'");
      const defaults: Input = isSet(given, "submodules") ? {} : { exportIgnore: true };
      const input = checkInput({ ...defaults, ...given, type: "git" });
      return updateAttrs(attrsOf(NO_REVISION), fetchTree(this.runtime, input, "fetchGit"));
    },
  },
  {
    name: "fetchTree",
    global: true,
    args: ["input"],
    type: "(String | { type :: String; ... }) -> AttrSet",
    doc: 'Fetches any source that a flake can have as an input, given as a URL such as `"github:NixOS/nixpkgs"` or as the set that `parseFlakeRef` makes of one. The result has `outPath` and `narHash`, and `rev` and `lastModified` where the source has them.\n\n`type` is one of:\n\n- `path`, with `path`.\n- `file` or `tarball`, with `url`.\n- `git` or `hg`, with `url`, and `ref` or `rev` if wanted.\n- `github`, `gitlab` or `sourcehut`, with `owner` and `repo`, and `host`, `ref` or `rev` if wanted.\n\nA given `narHash` is verified.',
    run(source) {
      const value = force(source);
      if (!(value instanceof Attrs)) {
        return fetchTree(this.runtime, inputFromUrl(parseUrl(locationOf(value))), "fetchTree");
      }
      if (value.get("type") === undefined) throw new NixError("argument 'type' is missing in call to 'fetchTree'");
      const given = inputOfAttrs(value, "fetchTree");
      if ("name" in given) throw new NixError("argument 'name' isn\xe2\x80\x99t supported in call to 'fetchTree'");
      return fetchTree(
        this.runtime,
        checkInput(given.type === "git" ? { shallow: true, ...given } : given),
        "fetchTree",
      );
    },
  },
  {
    name: "fetchMercurial",
    global: true,
    args: ["source"],
    type: "(Path | String | { url :: Path | String; rev :: String?; name :: String?; }) -> AttrSet",
    doc: "Fetches the files of a Mercurial changeset with the `hg` program. `rev` is a full hash, a branch or a tag; the branch `default` by default. The result has `outPath`, `branch`, `rev`, `shortRev` and `revCount`. A local checkout with uncommitted changes gives its tracked files as they are now.",
    run(source) {
      const given = argumentsOf(force(source), "fetchMercurial", ["url", "rev", "name"]);
      const location = locationOf(given.url);
      const revision = given.rev === undefined ? undefined : expectText(given.rev);
      const version: Input = revision === undefined ? {} : { [isRev(revision) ? "rev" : "ref"]: revision };
      if (this.runtime.settings.pure && !version.rev) {
        throw new NixError("in pure evaluation mode, 'fetchMercurial' requires a Mercurial revision");
      }
      this.runtime.access?.checkUri(location);
      const url = location.includes("://") ? location : fileUrl(location);
      const name = given.name === undefined ? "source" : expectText(given.name);
      const { storePath, locked } = fetchInput(this.runtime, checkInput({ type: "hg", url, name, ...version }));
      const rev = revOf(locked) ?? NULL_REV;
      const { ref: branch, revCount } = locked;
      return attrsOf({ outPath: storePathString(storePath), branch, rev, shortRev: rev.slice(0, 12), revCount });
    },
  },
];
