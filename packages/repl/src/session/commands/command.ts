import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Session } from "../session.ts";

/** One declaration gives a command's dispatch, its help and its completion. */
export interface Command {
  /** With their colons, the shortest first. */
  readonly names: readonly string[];
  /** Decides whether it may span lines, and how it is completed. */
  readonly takes?: "expression" | "path" | "text";
  /** As the help shows the argument. In square brackets, it may be left out. */
  readonly usage?: string;
  /** The words to complete the argument with. */
  readonly choices?: readonly string[];
  readonly help: string;
  run(session: Session, argument: Bytes): void;
  /** Slow work that `run` needs, to be done while the argument is typed. */
  anticipate?(session: Session): void;
  /** Then nothing is done ahead. */
  readonly isTimed?: boolean;
}

export interface CommandGroup {
  readonly title: string;
  readonly commands: readonly Command[];
}

export const AN_EXPRESSION = { takes: "expression", usage: "<expr>" } as const;
