import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { CompletionItemKind, Location, SignatureInformation } from "vscode-languageserver";
import type { Extent } from "../documents/edits.ts";
import type { DocHit, EvaluateResult } from "../protocol.ts";
import type { Settings } from "../settings.ts";
import type { Hint, NameVerdict } from "../workspace/evaluation.ts";

/* What passes between the server and its evaluating threads. */

/**
 * Each lane is a thread. A question starts on the first, and moves on when it needs what a later one holds, so that
 * it waits only behind questions as heavy as itself.
 */
export const LANES = ["quick", "slow", "packages", "options"] as const;
export type LaneName = (typeof LANES)[number];

export interface WorkerOptions {
  readonly lane: LaneName;
  readonly folder: Bytes;
  /** The nixpkgs in use. */
  readonly nixpkgs: Bytes | undefined;
  readonly settings: Settings;
}

/** A name to complete. */
export interface Candidate {
  readonly label: string;
  readonly kind: keyof typeof CompletionItemKind;
  readonly detail?: string;
  /** Where it differs from the label. */
  readonly text?: string;
}

export interface Candidates {
  readonly replaces: Extent;
  /** Best first. */
  readonly candidates: readonly Candidate[];
  readonly isCut: boolean;
}

export interface Description {
  /** One line of plain text. */
  readonly detail?: string;
  readonly markdown: string;
  readonly deprecated?: boolean;
}

/** Its documentation is Markdown. */
export type Signature = SignatureInformation & { readonly activeParameter: number };

/** As `name: [what is asked about a document, the answer]`. */
export interface Questions {
  hover: [{ offset: number }, { extent: Extent; markdown: string }];
  complete: [{ offset: number }, Candidates];
  describeCandidate: [{ offset: number; label: string; isVariable: boolean }, Description];
  definition: [{ offset: number }, Location[]];
  signature: [{ offset: number }, Signature];
  inlayHints: [Extent, Hint[]];
  checkNames: [object, NameVerdict[]];
  /** The title of the system that the document is surely a module of. */
  systemOf: [object, string];
  /** True unless it was interrupted. */
  loadOptions: [{ isFirst: boolean }, true];
  loadLib: [object, undefined];
  loadPackages: [object, undefined];
  evaluate: [Extent, EvaluateResult];
  search: [{ query: string; limit: number }, DocHit[]];
}

export type QuestionName = keyof Questions;

export interface Question<Name extends QuestionName = QuestionName> {
  readonly name: Name;
  readonly document: { readonly uri: string; readonly text: string };
  readonly asked: Questions[Name][0];
}

/** All that a lane does. Reloading is about no document, and nobody waits for it. */
export type Task = Question | { readonly name: "reloadAhead" };

/** What is done ahead of any question. It may be about any open document. */
export const AHEAD: readonly Task["name"][] = ["systemOf", "loadOptions", "loadPackages", "loadLib", "reloadAhead"];

/** From this many on, some may be left out. The worker finds those by looking at the files that it has read. */
export const MAX_CHANGED_PATHS = 1000;

/** What has happened since a lane's last question. */
export interface Changes {
  /** The new text of each buffer, or undefined where it was closed. */
  readonly buffers: readonly (readonly [path: Bytes, text: string | undefined])[];
  readonly paths: readonly Bytes[];
}

export type Limit = "time" | "loadTime" | "memory";

export type Outcome<Answer = unknown> =
  { readonly answer: Answer | undefined } | { readonly moveTo: LaneName } | { readonly exceeded: Limit };

export interface EvaluationService {
  ask(task: Task, changes: Changes): Outcome;
}

/** Every event is also a sign of life. */
export type WorkerEvent =
  | { readonly kind: "alive" }
  | { readonly kind: "loading"; readonly what: string | undefined }
  | { readonly kind: "log"; readonly message: string };
