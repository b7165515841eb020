import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { FirnError, Interrupted, isStackOverflow, isStringTooLong } from "../system/errors.ts";

export interface TraceFrame {
  readonly message: Bytes;
  readonly position: Position | undefined;
  /** `context` comes from the Nix code and is always shown; `call` is shown only in a full trace. */
  readonly kind: "context" | "step" | "call";
}

/** `thrown` is what `tryEval` catches. `overflow` is so deep that nothing should carry on after it. */
export type ErrorKind = "error" | "thrown" | "overflow";

export class NixError extends FirnError {
  /** Innermost first. Frames are added as the error unwinds, so that a trace costs nothing until then. */
  readonly frames: TraceFrame[] = [];
  /** The name that was not found, and a way to list those that were there. */
  wanted: { readonly name: Bytes; among(): readonly Bytes[] } | undefined = undefined;
  /** Advice, shown after the message. */
  hint: Bytes | undefined = undefined;
  /** The failure outside the language that this one passes on. */
  cause: FirnError | undefined = undefined;

  constructor(
    message: Bytes,
    public position: Position | undefined = undefined,
    readonly kind: ErrorKind = "error",
  ) {
    super(message);
  }

  wanting(name: Bytes, among: () => readonly Bytes[]): this {
    this.wanted = { name, among };
    return this;
  }
}

/** The error with one more frame, to be thrown on. Interrupts and JavaScript's own errors pass through. */
export function traced(
  error: unknown,
  message: Bytes,
  position?: Position,
  kind: TraceFrame["kind"] = "step",
): unknown {
  if (!(error instanceof FirnError) || error instanceof Interrupted) return error;
  const nixError = error instanceof NixError ? error : new NixError(error.message);
  if (nixError !== error) nixError.cause = error;
  nixError.frames.push({ message, position, kind });
  return nixError;
}

/** Whether it is an error of the Nix code, after which evaluation may go on elsewhere. */
export function isRecoverable(error: unknown): error is FirnError {
  if (error instanceof NixError) return error.kind !== "overflow";
  return error instanceof FirnError && !(error instanceof Interrupted);
}

export function infiniteRecursion(at: Position | undefined): NixError {
  return new NixError("infinite recursion encountered", at);
}

export const NATIVE_STACK_OVERFLOW = "stack overflow (possible infinite recursion)";

/** Turns the limits of JavaScript into errors of ours. */
export function fromEngineLimit(error: unknown): unknown {
  if (isStackOverflow(error)) return new NixError(NATIVE_STACK_OVERFLOW, undefined, "overflow");
  if (isStringTooLong(error)) return new NixError("string is too long: the limit is 512 MiB");
  return error instanceof RangeError ? new NixError(`value is too large: ${error.message}`) : error;
}
