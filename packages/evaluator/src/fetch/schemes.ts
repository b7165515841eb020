import { printHash } from "../store/hash.ts";
import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { FORGE_HOSTS } from "./forge-repository.ts";
import {
  definedOnly,
  type Input,
  type InputValue,
  inputToJson,
  isRev,
  isSet,
  NULL_REV,
  narHashOf,
  optionalNumber,
  optionalString,
  requiredString,
  revOf,
  without,
} from "./input.ts";
import { BadUrl, makeUrl, normalGitUrl, parseUrl, pathOfUrl, printUrl, splitScheme, type Url } from "./url.ts";

/** How one type of input is written. Fetching it is elsewhere, so that parsing loads none of that. */
interface Scheme {
  attributes: string[];
  /** Undefined for another scheme's URL. `wantsTree` makes a plain web address a tarball, whatever its extension. */
  fromUrl(url: Url, wantsTree: boolean): Input | undefined;
  /** Throws unless the attributes make sense, and gives their normal form. */
  check(input: Input): Input;
  toUrl(input: Input): Url;
  isLocked(input: Input): boolean;
}

const ILLEGAL_IN_REF = /[^!-~\x80-\xff]|[~^:?*[\\]|\.\.|@\{|\/\/|^$|^@$|^\/|[/.]$|(^|\/)\.|\.lock(\/|$)/;
const TARBALL_EXTENSION = /\.(zip|tar|tgz|tar\.(gz|xz|bz2|zst))$/;
const GIT_SWITCHES = ["shallow", "submodules", "lfs", "exportIgnore", "allRefs", "verifyCommit"];
export const GIT_KEYS: string[] = ["keytype", "publicKey", "publicKeys"];

function parameterValue(url: Url, name: Bytes, text: Bytes): InputValue {
  if (GIT_SWITCHES.includes(name)) return text === "1";
  if (name !== "revCount" && name !== "lastModified") return text;
  if (!/^\d+$/.test(text)) throw new FirnError(`${url.scheme} URL '${printUrl(url)}' has invalid parameter '${name}'`);
  return Number(text);
}

/** Moves the named parameters out of a URL, into attributes. */
function takeParameters(url: Url, names: string[]): { taken: Input; rest: Url } {
  const named = [...url.query].filter(([name]) => names.includes(name));
  const query = new Map([...url.query].filter(([name]) => !names.includes(name)));
  const taken = Object.fromEntries(named.map(([name, text]) => [name, parameterValue(url, name, text)]));
  return { taken, rest: { ...url, query } };
}

function withParameters(url: Url, parameters: Record<Bytes, InputValue | undefined>): Url {
  const added = Object.entries(definedOnly(parameters)).map(([name, value]): [Bytes, Bytes] => [
    name,
    String(typeof value === "boolean" ? Number(value) : value),
  ]);
  return { ...url, query: new Map([...url.query, ...added]) };
}

function printedNarHash(input: Input): string | undefined {
  const hash = narHashOf(input);
  return hash && printHash(hash);
}

function refAndRev(input: Input): Bytes[] {
  return [optionalString(input, "ref"), revOf(input)].filter((part) => part !== undefined);
}

const indirect: Scheme = {
  attributes: ["id", "ref", "rev", "narHash"],
  fromUrl(url) {
    if (url.scheme !== "flake") return undefined;
    const [id = "", ...rest] = url.segments.filter(Boolean);
    const rev = isRev(rest.at(-1) ?? "") ? rest.pop()?.toLowerCase() : undefined;
    if (rest.length > 1) throw new BadUrl(`in flake URL '${printUrl(url)}', '${rest[1]}' is not a commit hash`);
    if (rest.length === 1 && ILLEGAL_IN_REF.test(rest[0])) {
      throw new BadUrl(`in flake URL '${printUrl(url)}', '${rest[0]}' is not a commit hash or branch/tag name`);
    }
    return definedOnly({ id, ref: rest[0], rev });
  },
  check(input) {
    if (/^[a-zA-Z][\w-]*$/.test(requiredString(input, "id"))) return input;
    throw new BadUrl(`'${input.id}' is not a valid flake ID`);
  },
  toUrl: (input) => makeUrl("flake", [requiredString(input, "id"), ...refAndRev(input)]),
  isLocked: () => false,
};

const PATH_PARAMETERS = ["rev", "revCount", "lastModified", "narHash"];

const path: Scheme = {
  attributes: ["path", ...PATH_PARAMETERS],
  fromUrl(url) {
    if (url.scheme !== "path") return undefined;
    const { taken, rest } = takeParameters(url, PATH_PARAMETERS);
    const [unknown] = rest.query.keys();
    if (url.authority) {
      throw new FirnError(`path URL '${printUrl(url)}' should not have an authority ('${url.authority}')`);
    }
    if (unknown) throw new FirnError(`path URL '${printUrl(url)}' has unsupported parameter '${unknown}'`);
    return { ...taken, path: pathOfUrl(url) };
  },
  check: (input) => ({ ...input, path: requiredString(input, "path") }),
  toUrl: (input) =>
    withParameters(makeUrl("path", requiredString(input, "path").split("/")), without(input, "type", "path")),
  isLocked: (input) => "narHash" in input,
};

function download(type: "file" | "tarball"): Scheme {
  const attributes = ["url", "name", "unpack", ...PATH_PARAMETERS];
  return {
    attributes,
    fromUrl(url, wantsTree) {
      const { application, transport } = splitScheme(url.scheme);
      const implied = wantsTree || TARBALL_EXTENSION.test(url.segments.at(-1) ?? "") ? "tarball" : "file";
      if (!["file", "http", "https"].includes(transport) || (application ?? implied) !== type) return undefined;
      const { taken, rest } = takeParameters(url, attributes);
      return { ...without(taken, "name", "unpack"), url: printUrl({ ...rest, scheme: transport }) };
    },
    check: (input) => input,
    toUrl: (input) => withParameters(parseUrl(requiredString(input, "url")), { narHash: printedNarHash(input) }),
    isLocked: (input) => "narHash" in input,
  };
}

function repositoryUrl(input: Input): Url {
  const url = parseUrl(requiredString(input, "url"));
  const scheme = url.scheme === "git" ? "git" : `${input.type}+${url.scheme}`;
  return withParameters({ ...url, scheme }, { rev: revOf(input), ref: input.ref });
}

const git: Scheme = {
  attributes: ["url", "ref", "name", "dirtyRev", "dirtyShortRev", ...PATH_PARAMETERS, ...GIT_SWITCHES, ...GIT_KEYS],
  fromUrl(url) {
    if (url.scheme !== "git" && splitScheme(url.scheme).application !== "git") return undefined;
    const { taken, rest } = takeParameters(url, ["rev", "ref", ...GIT_SWITCHES, ...GIT_KEYS]);
    return { ...taken, url: printUrl(rest) };
  },
  check(input) {
    const ref = optionalString(input, "ref");
    if (ref !== undefined && ILLEGAL_IN_REF.test(ref)) throw new BadUrl(`invalid Git branch/tag name '${ref}'`);
    for (const name of GIT_SWITCHES) isSet(input, name);
    return { ...input, url: normalGitUrl(requiredString(input, "url")) };
  },
  toUrl(input) {
    const shown = [...GIT_SWITCHES, ...GIT_KEYS].filter((name) => name !== "allRefs" && input[name]);
    return withParameters(repositoryUrl(input), Object.fromEntries(shown.map((name) => [name, input[name]])));
  },
  isLocked: (input) => (revOf(input) ?? NULL_REV) !== NULL_REV,
};

const hg: Scheme = {
  attributes: ["url", "ref", "rev", "revCount", "narHash", "name"],
  fromUrl(url) {
    if (!/^hg\+(https?|ssh|file)$/.test(url.scheme)) return undefined;
    const { taken, rest } = takeParameters(url, ["rev", "ref"]);
    return { ...taken, url: printUrl({ ...rest, scheme: splitScheme(url.scheme).transport }) };
  },
  check(input) {
    parseUrl(requiredString(input, "url"));
    const ref = optionalString(input, "ref");
    if (ref === undefined || /^[a-zA-Z0-9@][\w./@+-]*$/.test(ref)) return input;
    throw new BadUrl(`invalid Mercurial branch/tag name '${ref}'`);
  },
  toUrl: repositoryUrl,
  isLocked: (input) => "rev" in input,
};

function forge(type: string): Scheme {
  return {
    attributes: ["owner", "repo", "ref", "rev", "narHash", "lastModified", "host", "treeHash"],
    fromUrl(url) {
      if (url.scheme !== type) return undefined;
      const refuse = (problem: Bytes): never => {
        throw new BadUrl(`URL '${printUrl(url)}' ${problem}`);
      };
      const [owner, repo = refuse("is invalid"), ...tail] = url.segments.filter(Boolean);
      const { taken, rest } = takeParameters(url, ["rev", "ref", "host", "narHash"]);
      for (const unknown of rest.query.keys()) refuse(`contains unknown parameter '${unknown}'`);
      if (tail.length === 0) return { ...taken, owner, repo };
      const kind = isRev(tail.join("/")) ? "rev" : "ref";
      if (kind in taken) refuse(`contains multiple ${kind === "rev" ? "commit hashes" : "branch/tag names"}`);
      return { ...taken, owner, repo, [kind]: tail.join("/") };
    },
    check(input) {
      const refuse = (problem: Bytes): never => {
        throw new BadUrl(`input ${inputToJson(input)} contains ${problem}`);
      };
      for (const name of ["owner", "repo"]) requiredString(input, name);
      const [ref, rev] = [optionalString(input, "ref"), revOf(input)];
      if (ref !== undefined && rev) refuse(`both a commit hash ('${rev}') and a branch/tag name ('${ref}')`);
      if (ref !== undefined && ILLEGAL_IN_REF.test(ref)) refuse("an invalid branch/tag name");
      if (!/^[a-zA-Z0-9.-]*$/.test(optionalString(input, "host") ?? "")) refuse("an invalid instance host");
      return input;
    },
    toUrl(input) {
      const url = makeUrl(type, [requiredString(input, "owner"), requiredString(input, "repo"), ...refAndRev(input)]);
      return withParameters(url, { narHash: printedNarHash(input), host: input.host });
    },
    isLocked: (input) => "rev" in input,
  };
}

const SCHEMES = new Map<InputValue, Scheme>([
  ...Object.entries({ indirect, path, git, hg, file: download("file"), tarball: download("tarball") }),
  ...[...FORGE_HOSTS.keys()].map((type): [string, Scheme] => [type, forge(type)]),
]);

/** Gives the normal form. An unknown type passes, so that a lock file may hold inputs that are never fetched. */
export function checkInput(input: Input): Input {
  const type = optionalString(input, "type");
  if (type === undefined) throw new FirnError("'type' attribute to specify input scheme is required but not provided");
  const scheme = SCHEMES.get(type);
  const unknown = Object.keys(input).find((name) => name !== "type" && scheme?.attributes.includes(name) === false);
  if (unknown) throw new FirnError(`input attribute '${unknown}' not supported by scheme '${type}'`);
  optionalString(input, "ref");
  for (const name of ["revCount", "lastModified"]) optionalNumber(input, name);
  return scheme?.check(input) ?? input;
}

export function inputFromUrl(url: Url, wantsTree = true): Input {
  for (const [type, scheme] of SCHEMES) {
    const input = scheme.fromUrl(url, wantsTree);
    if (input) return checkInput({ ...input, type });
  }
  const hint = url.scheme === "file+git" ? "; did you mean 'git+file' instead of 'file+git'?" : "";
  throw new FirnError(`input '${printUrl(url)}' is unsupported${hint}`);
}

/** The URL of an input, or of a flake reference, which may also have a `dir`. */
export function printInput(input: Input): Bytes {
  const scheme = SCHEMES.get(input.type);
  if (!scheme) throw new FirnError(`cannot show unsupported input '${inputToJson(input)}'`);
  return printUrl(withParameters(scheme.toUrl(without(input, "dir")), { dir: input.dir || undefined }));
}

/** Whether fetching it always gives the same files. */
export function isLocked(input: Input): boolean {
  return SCHEMES.get(input.type)?.isLocked(input) ?? false;
}

/** The path of an input such as `./sub`, which lies in the tree of the flake that names it. */
export function relativePathOf(input: Input): Bytes | undefined {
  const written = input.type === "path" ? requiredString(input, "path") : "/";
  return written.startsWith("/") ? undefined : written;
}

/** Points a registry's target at the branch or commit that was asked for. */
export function withRefAndRev(input: Input, ref: Bytes | undefined, rev: Bytes | undefined): Input {
  if (ref === undefined && rev === undefined) return input;
  if (!SCHEMES.get(input.type)?.attributes.includes("ref")) {
    const what = ref === undefined ? "revision" : "branch/tag name";
    throw new FirnError(`don't know how to set ${what} of input '${printInput(input)}' to '${ref ?? rev}'`);
  }
  const kept = FORGE_HOSTS.has(String(input.type)) ? without(input, "ref", "rev") : input;
  return checkInput({ ...kept, ...definedOnly({ ref, rev }) });
}
