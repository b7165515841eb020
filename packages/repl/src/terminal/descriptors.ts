import fs from "node:fs";
import { FirnError, systemErrorCode } from "@firn/evaluator/internal/system/errors";
import { failureWhile } from "@firn/evaluator/internal/system/system-reason";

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

export class OutputFailure extends FirnError {}

/** Undefined for a closed pipe, whose reader has seen enough. */
export function outputFailure(error: unknown): OutputFailure | undefined {
  if (systemErrorCode(error) === "EPIPE") return undefined;
  return new OutputFailure(failureWhile("writing to standard output", error));
}

/** Writes at once, and without the streams that take Node milliseconds to set up. */
export function writeAll(descriptor: number, content: Uint8Array): void {
  try {
    for (let done = 0; done < content.length; ) done += whenReady(() => fs.writeSync(descriptor, content, done));
  } catch (error) {
    // There is nowhere to report that standard error has failed.
    const failure = descriptor === 1 && outputFailure(error);
    if (failure) throw failure;
  }
}

export function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(64 * 1024);
      const length = whenReady(() => fs.readSync(0, chunk));
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
    }
  } catch (error) {
    throw new FirnError(failureWhile("reading standard input", error));
  }
}
