import { type Bytes, toBuffer } from "./bytes.ts";

const NOT_CANONICAL = /\/\/|\/\.\.?(?:\/|$)|.\/$/s;

const SLASH = 0x2f;
const DOT = 0x2e;

/** Of a path with a slash at each end. In place: an array of a huge one's parts would make V8 end the process. */
function withoutDetours(path: Buffer): Bytes {
  let end = 1;
  let partStart = 1;
  for (let from = 1; from < path.length; from++) {
    path[end++] = path[from];
    if (path[from] !== SLASH) continue;
    const length = end - 1 - partStart;
    if (length === 0 || (length === 1 && path[partStart] === DOT)) end = partStart;
    else if (length === 2 && path[partStart] === DOT && path[partStart + 1] === DOT) {
      end = Math.max(partStart - 1, 1);
      while (path[end - 1] !== SLASH) end--;
    }
    partStart = end;
  }
  return path.toString("latin1", 0, Math.max(end - 1, 1));
}

/** An absolute path without `.`, `..`, or doubled or trailing slashes. Links are not looked at. */
export function canonicalPath(path: Bytes, base: Bytes = "/"): Bytes {
  const absolute = path.startsWith("/") ? path : `${base}/${path}`;
  return NOT_CANONICAL.test(absolute) ? withoutDetours(toBuffer(`/${absolute}/`)) : absolute;
}

/** The folder of a canonical path. */
export function parentPath(path: Bytes): Bytes {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

/** The last part of a canonical path. */
export function baseName(path: Bytes): Bytes {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function childPath(folder: Bytes, name: Bytes): Bytes {
  return folder === "/" ? `/${name}` : `${folder}/${name}`;
}

export function isWithin(path: Bytes, folder: Bytes): boolean {
  return folder === "/" || path === folder || (path.startsWith(folder) && path[folder.length] === "/");
}

/** Stops at the first that is there already, so `folders` must hold the folders above each of its own. */
export function addFoldersAbove(path: Bytes, folders: Set<Bytes>): void {
  for (let at = parentPath(path); !folders.has(at); at = parentPath(at)) folders.add(at);
}
