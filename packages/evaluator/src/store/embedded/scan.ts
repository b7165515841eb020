import { setImmediate as yieldToEvents } from "node:timers/promises";
import { toBuffer, toBytes } from "../../system/bytes.ts";
import { diskFiles } from "../../system/file-system.ts";
import { createHasher, printHash } from "../hash.ts";
import { narChunks } from "../nar.ts";
import { NIX32_DIGITS } from "../nix32.ts";
import { HASH_PART_LENGTH } from "../store-path.ts";
import type { ObjectInfo, ObjectName } from "./database.ts";

const IS_DIGIT = new Uint8Array(256);
for (const digit of NIX32_DIGITS) IS_DIGIT[digit.charCodeAt(0)] = 1;

/** Looks for the hash parts of objects in a stream, across the borders of its chunks. */
export class ReferenceScanner {
  readonly found = new Set<ObjectName>();
  private readonly candidates: Map<string, ObjectName>;
  /** The first four bytes of each, which rule out nearly every place in a long run of digits. */
  private readonly prefixes: Set<number>;
  private tail: Buffer = Buffer.alloc(0);

  constructor(candidates: Iterable<ObjectName>) {
    this.candidates = new Map([...candidates].map((name) => [name.slice(0, HASH_PART_LENGTH), name]));
    this.prefixes = new Set([...this.candidates.keys()].map((hashPart) => toBuffer(hashPart).readInt32LE()));
  }

  update(chunk: Buffer): void {
    if (this.found.size === this.candidates.size) return;
    const border = Buffer.concat([this.tail, chunk.subarray(0, HASH_PART_LENGTH)]);
    this.search(border);
    this.search(chunk);
    this.tail = (chunk.length > HASH_PART_LENGTH ? chunk : border).subarray(-HASH_PART_LENGTH);
  }

  /** Checks each window from its end, so that one foreign byte skips the whole window. */
  private search(data: Buffer): void {
    for (let start = 0, unchecked = 0; start + HASH_PART_LENGTH <= data.length; start++) {
      const end = start + HASH_PART_LENGTH;
      let at = end - 1;
      while (at >= unchecked && IS_DIGIT[data[at]]) at--;
      if (at >= unchecked) start = at;
      else if (this.prefixes.has(data.readInt32LE(start))) {
        const name = this.candidates.get(data.toString("latin1", start, end));
        if (name) this.found.add(name);
      }
      unchecked = end;
    }
  }
}

const LONGEST_SILENCE_MS = 20;

/** Passes chunks on, pausing now and then so that other builds' logs flow and an interrupt is seen. */
export async function* interruptibly(chunks: Iterable<Buffer>, signal: AbortSignal): AsyncGenerator<Buffer> {
  let lastPause = performance.now();
  for (const chunk of chunks) {
    yield chunk;
    if (performance.now() - lastPause < LONGEST_SILENCE_MS) continue;
    await yieldToEvents(undefined, { signal });
    lastPause = performance.now();
  }
}

/** Hashes an archive and finds its references, while `read` goes through all of it. */
export async function scanArchive(
  archive: Iterable<Buffer>,
  candidates: Iterable<ObjectName>,
  read: (chunks: Iterable<Buffer>) => Promise<void>,
): Promise<ObjectInfo> {
  const hasher = createHasher("sha256");
  const scanner = new ReferenceScanner(candidates);
  let narSize = 0;
  function* scanned(): Generator<Buffer> {
    for (const chunk of archive) {
      hasher.update(chunk);
      scanner.update(chunk);
      narSize += chunk.length;
      yield chunk;
    }
  }
  await read(scanned());
  return { narHash: printHash(hasher.finish()), narSize, references: [...scanner.found].sort() };
}

export function scanTree(root: string, candidates: Iterable<ObjectName>, signal: AbortSignal): Promise<ObjectInfo> {
  return scanArchive(narChunks(diskFiles, toBytes(root)), candidates, async (chunks) => {
    for await (const _ of interruptibly(chunks, signal));
  });
}
