import fs from "node:fs";
import { type Bytes, toBuffer, toBytes, toSystemPath } from "../../system/bytes.ts";
import { systemErrorCode } from "../../system/errors.ts";

/** Every store file has this modification time, in seconds. */
const STORE_TIME = 1;

export function exists(file: string): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

type Visitor = (file: string | Buffer, stats: fs.Stats, path: Bytes) => void;

/** Visits a folder before and after what it holds. Follows no link, and passes over what is gone. */
function walk(path: Bytes, enterFolder: Visitor | undefined, leave: Visitor): void {
  const file = toSystemPath(path);
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return;
  if (stats.isDirectory()) {
    enterFolder?.(file, stats, path);
    for (const name of fs.readdirSync(file, "latin1")) walk(`${path}/${name}`, enterFolder, leave);
  }
  leave(file, stats, path);
}

const makeWritable = (file: string | Buffer): void => fs.chmodSync(file, 0o755);

/** Removes a tree even if it is read-only. Returns the size of its files. */
export function removeTree(root: string): number {
  let size = 0;
  walk(toBytes(root), makeWritable, (file, stats) => {
    if (stats.isDirectory()) return fs.rmdirSync(file);
    fs.unlinkSync(file);
    size += stats.size;
  });
  return size;
}

/** For leftovers that another process may be removing too. */
export function removeLeftover(root: string): number {
  try {
    return removeTree(root);
  } catch (error) {
    if (systemErrorCode(error) === undefined) throw error;
    return 0;
  }
}

export function sizeOfTree(root: string): number {
  let size = 0;
  walk(toBytes(root), undefined, (_, stats) => {
    if (!stats.isDirectory()) size += stats.size;
  });
  return size;
}

function seal(file: string | Buffer, stats: fs.Stats): void {
  if (!stats.isSymbolicLink()) fs.chmodSync(file, stats.isDirectory() || stats.mode & 0o100 ? 0o555 : 0o444);
  fs.lutimesSync(file, STORE_TIME, STORE_TIME);
}

/** Leaves only what an archive records: all is read-only, without special bits, and of one time. */
export function sealTree(root: string): void {
  walk(toBytes(root), makeWritable, seal);
}

/** Moves a sealed tree. A folder must be writable to get a new parent. */
export function moveTree(from: string, to: string): void {
  const stats = fs.lstatSync(from);
  if (stats.isDirectory()) makeWritable(from);
  fs.renameSync(from, to);
  if (stats.isDirectory()) seal(to, stats);
}

/** Replaces strings by others of the same length, in contents, link targets and the names below the root. */
export function rewriteTree(root: string, replacements: ReadonlyMap<string, string>): void {
  const rewrite = (text: Bytes): Bytes => [...replacements].reduce((now, [from, to]) => now.replaceAll(from, to), text);
  const rootPath = toBytes(root);
  walk(rootPath, makeWritable, (file, stats, path) => {
    if (stats.isSymbolicLink()) {
      const target = rewrite(fs.readlinkSync(file, "latin1"));
      fs.unlinkSync(file);
      fs.symlinkSync(toBuffer(target), file);
    } else if (stats.isFile()) {
      fs.chmodSync(file, stats.mode | 0o600);
      const contents = fs.readFileSync(file);
      for (const [from, to] of replacements) {
        for (let at = contents.indexOf(from); at >= 0; at = contents.indexOf(from, at + 1)) contents.write(to, at);
      }
      fs.writeFileSync(file, contents);
    }
    const nameStart = path.lastIndexOf("/");
    const renamed = path.slice(0, nameStart) + rewrite(path.slice(nameStart));
    if (path !== rootPath && renamed !== path) fs.renameSync(file, toSystemPath(renamed));
  });
}
