import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Failure } from "@firn/evaluator/internal/worker/protocol";

/** What a session prints. Text in this protocol is Unicode, unless it is marked as `Bytes`. */
export type Output =
  /** Already safe and painted, with its own line endings. Notices and errors go to `stderr` when piped. */
  | { readonly kind: "text"; readonly stream: "stdout" | "stderr"; readonly text: string }
  | { readonly kind: "markdown"; readonly text: string }
  | { readonly kind: "code"; readonly text: string };

/** What is going on, for the spinner. Both parts are safe text. */
export interface Progress {
  readonly title: string;
  readonly details: readonly string[];
}

/** The session's state after an input, and what the front end should do next. */
export interface Outcome {
  readonly debugging: boolean;
  readonly watching: readonly string[];
  readonly exitStatus?: number;
  /** The expression whose value `browse…` now walks. */
  readonly browse?: string;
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
  restore(saved: unknown): Outcome;
  /** The inputs in a text, or undefined when the last of them needs more lines. */
  split(text: Bytes): Bytes[] | undefined;
  /** The white space for a new line after this text. */
  indentation(textBefore: Bytes): string;
  run(input: Bytes): Outcome;
  watchIsStale(): boolean;
  refreshWatch(): Outcome;
  stopWatching(): Outcome;
}

/** Asked on the user's behalf. These print nothing, and give way to any later request. */
export interface Queries {
  complete(text: string, cursor: number): Completions | undefined;
  /** Describes a candidate of the last completion. */
  summarize(candidate: string): Summary | undefined;
  signature(text: string, cursor: number): SignatureHint | undefined;
  browseLevel(path: TreePath): TreeLevel;
  browsePreview(path: TreePath): Preview;
  /** Markdown. */
  browseDoc(path: TreePath): string;
}

export type SessionService = Commands & Queries;

export type SessionEvent =
  | { readonly output: Output }
  | { readonly progress: Progress | undefined }
  /** What `restore` needs; the client does not look inside. */
  | { readonly saved: unknown };

export interface Program {
  readonly command: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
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
  /** Answered with a `ProgramResult`. */
  | { readonly program: Program }
  /** The debugger holds the thread, so it responds this way, and is answered with the next `Request`. */
  | { readonly paused: Response };
