import fs from "node:fs";
import { systemErrorCode } from "@firn/evaluator/internal/system/errors";

/** Another program may have left a shared descriptor non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemErrorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Writes at once, and without the streams that take Node milliseconds to set up. A closed pipe takes nothing. */
export function writeAll(descriptor: number, content: Uint8Array): void {
  try {
    for (let done = 0; done < content.length; ) done += whenReady(() => fs.writeSync(descriptor, content, done));
  } catch (error) {
    if (systemErrorCode(error) !== "EPIPE") throw error;
  }
}

export function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(64 * 1024);
    const length = whenReady(() => fs.readSync(0, chunk));
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
  }
}
