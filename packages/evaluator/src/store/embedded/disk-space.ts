import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { type Bytes, toBytes } from "../../system/bytes.ts";
import { messageOf } from "../../system/errors.ts";
import { isDiskFull, systemReason } from "../../system/system-reason.ts";
import { partOf } from "./layout.ts";
import { exists } from "./trees.ts";

/** Several files, since a disk can also run out of those. */
const RESERVED_FILES = 16;
const RESERVED_FILE_SIZE = 1 << 16;
const NEARLY_FULL = 8 * 2 ** 20;

/** Sets aside the room that a collection needs for its lease and its lock, as far as the disk has it. */
export function reserveSpace(store: string): void {
  const fileAt = (index: number): string => partOf(store, "reserved", String(index));
  if (exists(fileAt(RESERVED_FILES))) return;
  // Zeros would take no room on a disk that compresses.
  const filling = randomBytes(RESERVED_FILE_SIZE);
  try {
    for (let index = 1; index <= RESERVED_FILES; index++) fs.writeFileSync(fileAt(index), filling);
  } catch (error) {
    if (!isDiskFull(error)) throw error;
  }
}

export function releaseSpace(store: string): void {
  for (let index = 1; index <= RESERVED_FILES; index++) {
    fs.rmSync(partOf(store, "reserved", String(index)), { force: true });
  }
}

export function isNearlyFull(store: string): boolean {
  const { bavail, bsize, blocks } = fs.statfsSync(store);
  // A file system without a size reports none of it as free.
  return blocks > 0 && bavail * bsize < NEARLY_FULL;
}

/** A failed read or write names no file, so the store is named. */
export function failureIn(store: string, error: unknown): Bytes {
  const reason = systemReason(error);
  if (reason === undefined) return messageOf(error);
  const { path, syscall } = error as NodeJS.ErrnoException;
  return toBytes(
    isDiskFull(error)
      ? `cannot write the embedded store in '${store}': ${reason}; 'firn gc' removes what is not in use`
      : `cannot ${syscall} ${path === undefined ? `a file in '${store}'` : `'${path}'`}: ${reason}`,
  );
}
