import type { DebugStop } from "@firn/evaluator/internal/runtime/debugging";
import { showLocation } from "@firn/evaluator/internal/runtime/print-error";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import type { Question, Request, Response } from "./protocol.ts";
import { Scope } from "./scope/scope.ts";
import type { Session } from "./session.ts";
import { shown } from "./shown.ts";

export interface Stop extends DebugStop {
  /** The scope at the prompt before the stop. */
  readonly outer: Scope;
  frame: number;
  /** Set by the command that ends the stop. */
  decision?: "continue" | "step" | "quit";
}

/** Unwinds the evaluation that the user has given up in the debugger. */
export class Abandoned extends Interrupted {}

export function enterFrame(session: Session, stop: Stop, index: number): void {
  stop.frame = index;
  session.scope = new Scope({ outer: stop.outer, frame: stop.frames[index].environment });
}

export function printFrame({ printer }: Session, { frames }: Stop, index: number): void {
  const { message, position } = frames[index];
  printer.line(`${printer.style.blue(String(index))}: ${shown(message)}`);
  for (const line of showLocation(position, printer.errorOptions)) printer.line(`   ${toText(line)}`);
}

function announce(session: Session, stop: Stop): void {
  const { printer } = session;
  if (stop.error) session.report(stop.error);
  if (stop.reason === "breakpoint") printer.notice(`${printer.style.green("info:")} breakpoint reached`);
  if (stop.error && stop.inTry) printer.notice("This error is inside a 'tryEval'; --ignore-try passes over those.");
  if (stop.reason !== "error") printFrame(session, stop, 0);
  if (stop.reason !== "step")
    printer.notice(printer.style.grey("Stopped. :env :bt :st look around, :s steps, :c continues, :q gives up."));
  printer.finish();
}

/**
 * Holds the evaluation's thread at a stop, and answers the client from inside it until a command goes on.
 * `first` answers the request that ran into the stop.
 */
export function holdAtStop(
  session: Session,
  reached: DebugStop,
  first: () => Response,
  respond: (request: Request) => Response,
): "continue" | "step" {
  const stop: Stop = { ...reached, outer: session.scope, frame: 0 };
  announce(session, stop);
  session.stop = stop;
  enterFrame(session, stop, 0);
  try {
    for (let response = first(); !stop.decision; ) {
      response = respond(session.channel.ask<Request>({ paused: response } satisfies Question));
    }
  } finally {
    session.stop = undefined;
    session.scope = stop.outer;
  }
  if (stop.decision === "quit") throw new Abandoned("evaluation was given up in the debugger");
  return stop.decision;
}
