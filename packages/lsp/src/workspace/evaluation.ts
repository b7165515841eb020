import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { CompletionItem, CompletionList, Hover, Location, SignatureHelp } from "vscode-languageserver";
import type { Client } from "../client.ts";
import type { Document } from "../documents/document.ts";
import type { Extent } from "../documents/edits.ts";
import type { DocHit, EvaluateResult, FetchInputsResult, Nixpkgs, Status } from "../protocol.ts";
import type { Settings } from "../settings.ts";

/** What a workspace folder gives to its evaluation. */
export interface EvaluationHost {
  /** Undefined for files outside every folder. */
  readonly folder: Bytes | undefined;
  /** Fixed: when a setting that matters changes, the evaluation is closed and a new one is made. */
  readonly settings: Settings;
  readonly client: Client;
  /** Every open buffer, whatever its folder. These are what imports must see. */
  openDocuments(): Iterable<Document>;
  /** Shown in the status item, and while `loading` as progress. */
  setStatus(status: Omit<Status, "folder">): void;
  log(message: string): void;
}

/** A selected or inherited name of `lib`, of one of its parts or of `builtins`, that something is wrong with. */
export type NameVerdict = Extent & {
  /** The set that was asked, such as `lib.lists`. */
  readonly owner: Bytes;
  readonly name: Bytes;
} & (
    | { readonly kind: "unknown"; readonly known: readonly Bytes[] }
    /** `replacement` is a name in the same set. */
    | { readonly kind: "deprecated"; readonly reason?: Bytes; readonly replacement?: Bytes }
  );

/** What to show after an expression. */
export type Hint = Extent & { readonly label: string };

/**
 * All that is answered by evaluating. Offsets count bytes. A question that has no answer, or runs out of its budget,
 * gives null or nothing; a `FirnError` becomes a response error. `signal` aborts when the answer is no longer wanted.
 */
export interface Evaluation {
  hover(document: Document, offset: number, signal: AbortSignal): Promise<Hover | null>;
  /** Asked everywhere but in comments and paths. Variables and keywords are added by the caller. */
  complete(document: Document, offset: number, signal: AbortSignal): Promise<CompletionList | null>;
  /** Gets an item of `complete` with its `data`, or a variable with `data: { variableAt: offset }`. */
  resolveCompletion(document: Document, item: CompletionItem, signal: AbortSignal): Promise<CompletionItem>;
  /** Asked where scopes do not know: selections, names from `with`, formals, inherited names, options. */
  definition(document: Document, offset: number, signal: AbortSignal): Promise<Location[]>;
  signatureHelp(document: Document, offset: number, signal: AbortSignal): Promise<SignatureHelp | null>;
  inlayHints(document: Document, extent: Extent, signal: AbortSignal): Promise<Hint[]>;
  /** Asked soon after a document opens or changes. It never judges by the bundled lib's gaps. */
  checkNames(document: Document, signal: AbortSignal): Promise<NameVerdict[]>;
  /** Asked when the editor is idle. It starts what questions about the document would have to wait for. */
  prepare(document: Document): Promise<void>;

  status(): Promise<Omit<Status, "folder">>;
  nixpkgsCandidates(): Promise<Nixpkgs[]>;
  evaluate(document: Document, extent: Extent, signal: AbortSignal): Promise<EvaluateResult>;
  searchDocs(query: string, limit: number, signal: AbortSignal): Promise<DocHit[]>;
  fetchFlakeInputs(signal: AbortSignal): Promise<FetchInputsResult>;

  /** A buffer was opened, edited or closed, or something on disk changed. Called at each keystroke. */
  fileChanged(path: Bytes): void;
  close(): Promise<void>;
}

export type CreateEvaluation = (host: EvaluationHost) => Evaluation;
