import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Hash } from "../store/hash.ts";
import { hashFile, hashNar } from "../store/nar.ts";
import type { HashMethod } from "../store/store-path.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { diskFiles } from "../system/file-system.ts";
import { nodeCrypto } from "../system/late-modules.ts";
import { removeOlderThan } from "../system/old-files.ts";
import { readOptionalFile } from "../system/settings.ts";
import { type Environment, firnFolder } from "../system/xdg.ts";

/** The format's version is the folder's name, so that releases can share a cache. */
const LAYOUT = "fetch/v1";
const ABANDONED_AFTER_DAYS = 1;

export type RecordKey = readonly (Bytes | boolean)[];

/** A file or tree in the cache. */
export interface Cached {
  root: Bytes;
  hash: Hash;
}

function digestOf(key: RecordKey): string {
  return nodeCrypto().createHash("sha256").update(JSON.stringify(key)).digest("hex");
}

function isWritable(folder: string): boolean {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Others can write to the temporary folder, so what lies there counts only if it is ours alone. */
function isPrivate(folder: string): boolean {
  const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
  return stats?.isDirectory() === true && stats.uid === process.getuid?.() && (stats.mode & 0o077) === 0;
}

/**
 * Fetched files and trees under their hashes, and records of where they came from. Everything appears by one rename,
 * so processes share it without locks. Where the home cannot be written, a temporary folder takes what is new.
 */
export class FetchCache {
  private readonly home: string;
  private readonly spare: string;
  private writable: string | undefined;

  constructor(
    env: Environment,
    private readonly checkInterrupt: () => void,
  ) {
    this.home = path.join(firnFolder("cache", env), LAYOUT);
    this.spare = path.join(env.TMPDIR || os.tmpdir(), `firn-fetch-v1-${process.getuid?.()}`);
  }

  /** A record, with its age in seconds. */
  read<Value>(key: RecordKey): { value: Value; age: number } | undefined {
    try {
      const { value, time } = JSON.parse(readOptionalFile(this.find("records", digestOf(key)) ?? "") ?? "");
      return { value, age: (Date.now() - time) / 1000 };
    } catch {
      return undefined;
    }
  }

  write(key: RecordKey, value: unknown): void {
    this.withScratch((file) => {
      // The key is left out, since a URL may hold a password.
      fs.writeFileSync(file, JSON.stringify({ value, time: Date.now() }));
      fs.renameSync(file, this.place("records", digestOf(key)));
    });
  }

  get(method: HashMethod, hash: Hash): Cached | undefined {
    const found = this.find(method, hash.hex);
    return found === undefined ? undefined : { root: toBytes(found), hash };
  }

  /** Moves a file or tree out of a scratch path into the cache. */
  add(method: HashMethod, scratch: string): Cached {
    const source = toBytes(scratch);
    const { checkInterrupt } = this;
    const hash =
      method === "nar"
        ? hashNar(diskFiles, source, undefined, checkInterrupt).hash
        : hashFile(diskFiles, source, "sha256", checkInterrupt);
    const target = this.place(method, hash.hex);
    this.publish(scratch, target);
    return { root: toBytes(target), hash };
  }

  /** The folder of a repository's clone, which `create` makes the first time. */
  clone(key: RecordKey, create: (folder: string) => void): string {
    const target = this.place("clones", digestOf(key));
    if (fs.existsSync(target)) return target;
    this.withScratch((folder) => {
      create(folder);
      this.publish(folder, target);
    });
    return target;
  }

  /** Lends a path at which nothing exists yet, on the cache's file system. */
  withScratch<Result>(use: (scratch: string) => Result): Result {
    const scratch = this.place("scratch", nodeCrypto().randomUUID());
    try {
      return use(scratch);
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }

  private publish(scratch: string, target: string): void {
    try {
      fs.renameSync(scratch, target);
    } catch (error) {
      // Unless another process was first.
      if (!fs.existsSync(target)) throw error;
    }
  }

  private find(kind: string, name: string): string | undefined {
    const folders = isPrivate(this.spare) ? [this.home, this.spare] : [this.home];
    if (this.writable === this.spare) folders.reverse();
    return folders.map((folder) => path.join(folder, kind, name)).find((file) => fs.existsSync(file));
  }

  private place(kind: string, name: string): string {
    this.writable ??= this.open();
    fs.mkdirSync(path.join(this.writable, kind), { recursive: true });
    return path.join(this.writable, kind, name);
  }

  private open(): string {
    const folder = isWritable(this.home) ? this.home : this.openSpare();
    removeOlderThan(path.join(folder, "scratch"), ABANDONED_AFTER_DAYS, "ctimeMs");
    return folder;
  }

  private openSpare(): string {
    if (isWritable(path.dirname(this.spare))) fs.mkdirSync(this.spare, { recursive: true, mode: 0o700 });
    if (isPrivate(this.spare)) return this.spare;
    throw new FirnError(toBytes(`cannot write to the cache '${this.home}'; set XDG_CACHE_HOME to a writable folder`));
  }
}
