import fs from "node:fs";
import { type Bytes, toBuffer, toBytes, toSystemPath } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { FileType } from "../system/file-system.ts";
import { canonicalPath, parentPath } from "../system/paths.ts";

/**
 * Writes what an archive or a commit lists into a new folder, and never outside it: `..` stops at the root, as in Nix,
 * and a parent must be a folder that this writer made, so no link is followed.
 */
export class TreeWriter {
  private readonly root: Bytes;
  private readonly written = new Map<Bytes, FileType>([["/", "directory"]]);

  constructor(folder: string) {
    fs.mkdirSync(folder);
    this.root = toBytes(folder);
  }

  folder(name: Bytes): void {
    if (this.written.get(canonicalPath(name)) !== "directory") fs.mkdirSync(this.claim(name, "directory"));
  }

  /** Gives a descriptor to write to and close. The file is read-only, since editors open what lies in the cache. */
  openFile(name: Bytes, executable: boolean): number {
    return fs.openSync(this.claim(name, "regular"), "wx", executable ? 0o555 : 0o444);
  }

  symlink(name: Bytes, target: Bytes): void {
    fs.symlinkSync(toBuffer(target), this.claim(name, "symlink"));
  }

  hardLink(name: Bytes, target: Bytes): void {
    const type = this.written.get(canonicalPath(target));
    const source = toSystemPath(this.root + canonicalPath(target));
    if (canonicalPath(name) === canonicalPath(target)) return;
    if (type === "symlink") this.symlink(name, fs.readlinkSync(source, "latin1"));
    else if (type === "regular") fs.copyFileSync(source, this.claim(name, type), fs.constants.COPYFILE_EXCL);
    else throw new FirnError(`cannot find the target '${target}' of the hard link '${name}'`);
  }

  /** Makes the parents, and removes a file or link that an earlier entry put there. */
  private claim(name: Bytes, type: FileType): string | Buffer {
    const path = canonicalPath(name);
    const parent = parentPath(path);
    if (!this.written.has(parent)) this.folder(parent);
    if (this.written.get(parent) !== "directory") throw new FirnError(`the parent of '${name}' is not a directory`);
    const earlier = this.written.get(path);
    if (earlier === "directory") throw new FirnError(`cannot create '${name}', which is already a directory`);
    const onDisk = toSystemPath(this.root + path);
    if (earlier) fs.unlinkSync(onDisk);
    this.written.set(path, type);
    return onDisk;
  }
}
