import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";

/** A URL as Nix reads it. WHATWG's `URL` would drop `..`, default ports and the like, which lock files keep. */
export interface Url {
  scheme: string;
  /** Still encoded. Undefined where the URL has no `//`. */
  authority?: Bytes;
  /** Decoded, and split at the slashes that were not encoded. */
  segments: Bytes[];
  query: Map<Bytes, Bytes>;
  fragment: Bytes;
}

/** A flake reference that fails with this is tried as a path. */
export class BadUrl extends FirnError {}

const URL_PARTS = /^([A-Za-z][A-Za-z0-9+.-]*):(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/;
const URL_CHARACTERS = /^[\w.~!$&'()*+,;=:@/?#[\]%-]*$/;

export function percentEncode(text: Bytes, keep = ""): Bytes {
  const encode = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return text.replace(/[^\w.~-]/g, (byte) => (keep.includes(byte) ? byte : encode(byte)));
}

export function percentDecode(text: Bytes): Bytes {
  return text.replace(/%([0-9a-f]{2})?/gi, (_, hex?: string) => {
    if (!hex) throw new BadUrl(`invalid URI parameter '${text}': '%' must be followed by two hexadecimal digits`);
    return String.fromCharCode(Number.parseInt(hex, 16));
  });
}

/** A parameter without `=` is dropped, and the first of two with one name counts. */
export function parseQuery(text: Bytes): Map<Bytes, Bytes> {
  const query = new Map<Bytes, Bytes>();
  for (const [, name, value] of text.matchAll(/(?:^|&)([^&=]*)=([^&]*)/g)) {
    if (!query.has(percentDecode(name))) query.set(percentDecode(name), percentDecode(value));
  }
  return query;
}

/** `git+https` is the application `git` over the transport `https`. */
export function splitScheme(scheme: string): { application?: string; transport: string } {
  const plus = scheme.indexOf("+");
  return { application: plus < 0 ? undefined : scheme.slice(0, plus), transport: scheme.slice(plus + 1) };
}

/** With `lenient`, as in flake references, the query and fragment may hold spaces, quotes and carets. */
export function parseUrl(text: Bytes, lenient = false): Url {
  const checked = lenient ? text.replace(/[?#].*/, (tail) => tail.replace(/[ "^]/g, "")) : text;
  if (!URL_CHARACTERS.test(checked)) {
    throw new BadUrl(`'${text}' is not a valid URL: it has characters that must be percent-encoded`);
  }
  const parts = URL_PARTS.exec(text);
  if (!parts) throw new BadUrl(`'${text}' doesn't have a scheme`);
  const [, scheme, authority, path, query = "", fragment = ""] = parts;
  const isFile = splitScheme(scheme).transport === "file";
  if (isFile && authority) throw new BadUrl(`file:// URL '${text}' has unexpected authority '${authority}'`);
  const segments = (path || (isFile ? "/" : "")).split("/").map(percentDecode);
  return { scheme, authority, segments, query: parseQuery(query), fragment: percentDecode(fragment) };
}

export function printUrl({ scheme, authority, segments, query, fragment }: Url): Bytes {
  const path = segments.map((segment) => percentEncode(segment, ":@")).join("/");
  const parameters = [...query.keys()]
    .sort()
    .map((name) => `${percentEncode(name, ":@/?")}=${percentEncode(query.get(name) ?? "", ":@/?")}`);
  const tail = (query.size > 0 ? `?${parameters.join("&")}` : "") + (fragment && `#${percentEncode(fragment)}`);
  return `${scheme}:${authority === undefined ? "" : `//${authority}`}${path}${tail}`;
}

export function makeUrl(scheme: string, segments: Bytes[], authority?: Bytes): Url {
  return { scheme, authority, segments, query: new Map(), fragment: "" };
}

export function fileUrl(path: Bytes): Bytes {
  return printUrl(makeUrl("file", path.split("/"), ""));
}

/** The file name in a `file:` or `path:` URL. */
export function pathOfUrl({ segments }: Url): Bytes {
  const bad = segments.find((segment) => /[/\0]/.test(segment));
  if (bad) throw new BadUrl(`URL path component '${percentEncode(bad)}' is not allowed in file names`);
  return segments.join("/");
}

const GIT_SCHEME = /^(git\+)?(ssh|https?|file|ftps?|git):/;
const SCP_STYLE = /^((?:[^/:@]*@)?(?:\[[^\]/]*\]|[^/:]*)):(.*)$/;

/** Turns what `git clone` accepts (a path, `user@host:path`, a URL) into a URL without `git+`. */
export function normalGitUrl(text: Bytes): Bytes {
  if (text.startsWith("/")) return fileUrl(text);
  const scp = text.includes("://") || GIT_SCHEME.test(text) ? null : SCP_STYLE.exec(text);
  if (scp?.[2] === "") throw new BadUrl(`SCP-style Git URL '${text}' has an empty path`);
  if (scp) return printUrl(makeUrl("ssh", scp[2].replace(/^\/?/, "/").split("/"), scp[1]));
  const url = parseUrl(text);
  return printUrl({ ...url, scheme: url.scheme.replace(/^git\+/, "") });
}
