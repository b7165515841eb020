import type { DocSource, SearchHit } from "@firn/evaluator/internal/docs/doc";
import type { FetchProgress } from "@firn/evaluator/internal/fetch/fetcher";
import type { BuildEvent } from "@firn/evaluator/internal/store/progress";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Failure } from "@firn/evaluator/internal/worker/protocol";
import type { HelpSection } from "../terminal/help.ts";
import type { Step } from "./scope/step.ts";

/** Stands on both sides of code that the front end should highlight. Safe text never holds one otherwise. */
export const CODE_MARK = "\0";

/** What a session prints. Text in this protocol is Unicode, unless it is marked as `Bytes`. */
export type Output =
  /** Already safe and painted, with its own line endings. Notices and errors go to `stderr` when piped. */
  | { readonly kind: "text"; readonly stream: "stdout" | "stderr"; readonly text: string }
  | { readonly kind: "markdown"; readonly text: string }
  | { readonly kind: "source"; readonly source: DocSource }
  | { readonly kind: "hits"; readonly hits: readonly SearchHit[] }
  | { readonly kind: "help"; readonly sections: readonly HelpSection[] };

export interface Preferences {
  readonly depth: number;
  readonly length: number;
  readonly "string-length": number;
  readonly showTrace: boolean;
}

/** All that is needed to rebuild a session whose worker was lost. */
export interface SavedSession {
  readonly steps: Step[];
  readonly preferences: Preferences;
}

/** The session's state after an input, and what the front end should do next. */
export interface Outcome {
  readonly debugging: boolean;
  readonly watching: readonly string[];
  readonly exitStatus?: number;
  /** The expression whose value `browse…` now walks. */
  readonly browse?: string;
}

/** The whole inputs in a text, and the start of one that needs more lines. */
export interface Split {
  readonly inputs: readonly Bytes[];
  readonly unfinished: Bytes;
}

export interface Candidate {
  /** As it is inserted, quoted where needed. */
  readonly text: string;
  readonly summary?: Summary;
}

export interface Completions {
  /** Where the word to be replaced begins. */
  readonly start: number;
  /** All that could stand there. The menu narrows them down as the user types. */
  readonly candidates: readonly Candidate[];
}

export interface Summary {
  readonly type: string;
  readonly text: string;
}

export interface SignatureHint {
  readonly label: string;
  /** The argument being typed, as a range of the label. */
  readonly active?: { readonly start: number; readonly end: number };
  readonly type?: string;
}

/** Child indices from the browsed value down. */
export type TreePath = readonly number[];

export interface Preview {
  readonly text: string;
  readonly failed: boolean;
  readonly expandable: boolean;
}

export interface TreeLevel {
  readonly isList: boolean;
  readonly labels: readonly string[];
}

/** Asked by the user, and answered in order. */
export interface Commands {
  /** Loads the start-up file and what the command line names. */
  start(): Outcome;
  /** Rebuilds the scope of a session that was lost. */
  restore(saved: SavedSession | undefined): Outcome;
  split(text: Bytes, from: "pipe" | "editor"): Split;
  /** The white space for a new line after this text. */
  indentation(textBefore: Bytes): string;
  /** An input that came with the last one was written before that ran, so it needs no new look at the imported files. */
  run(input: Bytes, cameWithLast?: boolean): Outcome;
  refreshWatch(): Outcome;
  stopWatching(): Outcome;
}

/** Asked on the user's behalf. These print nothing, and give way to any later request. */
export interface Queries {
  complete(text: string, cursor: number): Completions | undefined;
  /** Describes a candidate of the last completion. */
  summarize(candidate: string): Summary | undefined;
  signature(text: string, cursor: number): SignatureHint | undefined;
  /** Starts on the slow part of an input that is still being typed. */
  anticipate(textBefore: string): void;
  browseLevel(path: TreePath): TreeLevel;
  browsePreview(path: TreePath): Preview;
  /** Markdown. */
  browseDoc(path: TreePath): string;
  watchIsStale(): boolean;
}

export type SessionService = Commands & Queries;

export type SessionEvent =
  | { readonly output: Output }
  | { readonly build: BuildEvent }
  | { readonly download: FetchProgress | undefined }
  /** Its steps follow the first `keptSteps` of those that were saved before. */
  | { readonly saved: SavedSession; readonly keptSteps: number };

export interface Program {
  readonly command: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string | undefined>>;
}

export interface ProgramResult {
  readonly status: number | null;
  /** Why it could not be started, such as `ENOENT`. */
  readonly errorCode?: string;
}

export interface Request {
  readonly method: keyof SessionService;
  readonly args: readonly unknown[];
}

export type Response = { readonly result: unknown } | { readonly failure: Failure };

/** The worker's thread waits for the answer to each of these. */
export type Question =
  /** Keeps printing from running ahead of the terminal. Answered with whether Ctrl-C has been pressed. */
  | { readonly drain: true }
  /** The heap is nearly full. Never answered: the worker is replaced, and the message shown. */
  | { readonly exhausted: Bytes }
  /** Answered with a `ProgramResult`. */
  | { readonly program: Program }
  /** The debugger holds the thread, so it responds this way, and is answered with the next `Request`. */
  | { readonly paused: Response };
