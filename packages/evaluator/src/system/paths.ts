import type { Bytes } from "./bytes.ts";

const NOT_CANONICAL = /\/\/|\/\.\.?(?:\/|$)|.\/$/s;

/** An absolute path without `.`, `..`, or doubled or trailing slashes. Links are not looked at. */
export function canonicalPath(path: Bytes, base: Bytes = "/"): Bytes {
  const absolute = path.startsWith("/") ? path : `${base}/${path}`;
  if (!NOT_CANONICAL.test(absolute)) return absolute;
  const kept: Bytes[] = [];
  for (const part of absolute.split("/")) {
    if (part === "..") kept.pop();
    else if (part !== "" && part !== ".") kept.push(part);
  }
  return `/${kept.join("/")}`;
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
