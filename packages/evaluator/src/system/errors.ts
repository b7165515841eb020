import { type Bytes, toBytes } from "./bytes.ts";

/**
 * A failure that the user can act on, shown as `error: <message>`; the message is bytes.
 * It is no `Error`, since capturing a JavaScript stack is slow and `tryEval` fails often.
 */
export class FirnError {
  constructor(public message: Bytes) {}
}

/** A value needs a download or a build, and that is not allowed here. */
export class Unavailable extends FirnError {}

/** Thrown to stop work on Ctrl-C, a cancellation or a spent budget. Nix code cannot catch it. */
export class Interrupted extends FirnError {
  constructor(message: Bytes = "interrupted by the user") {
    super(message);
  }
}

/** What went wrong, whatever was thrown. */
export function messageOf(error: unknown): Bytes {
  if (error instanceof FirnError) return error.message;
  return toBytes(error instanceof Error ? error.message : String(error));
}

/** V8 compiles a regular expression at its first use, and reports a full stack there as a mistake in the pattern. */
export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes("call stack");
  return (
    error instanceof SyntaxError && (error.message.endsWith("Stack overflow") || error.message.includes("call stack"))
  );
}

/** V8 reports it in one way, and Node's `Buffer` in another. */
export function isStringTooLong(error: unknown): boolean {
  if (error instanceof RangeError && error.message.includes("string length")) return true;
  return systemErrorCode(error) === "ERR_STRING_TOO_LONG";
}

/** The `code` of a failed system call, such as `ENOENT`. */
export function systemErrorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
