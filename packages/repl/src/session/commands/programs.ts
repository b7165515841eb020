import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import type { Program, ProgramResult, Question } from "../protocol.ts";
import type { Session } from "../session.ts";

/** Hands the terminal to a program until it ends. `advice` is for when it cannot be started. */
export function runOnTerminal(session: Session, program: Program, advice: Bytes = ""): void {
  session.printer.finish();
  const { status, errorCode } = session.channel.ask<ProgramResult>({ program } satisfies Question);
  session.doubtImports();
  const name = toBytes(program.command);
  if (errorCode)
    throw new FirnError(`cannot run '${name}': ${errorCode === "ENOENT" ? "it was not found" : errorCode}${advice}`);
  if (status !== 0)
    throw new FirnError(`program '${name}' ${status === null ? "was killed" : `failed with exit code ${status}`}`);
}
