import type { Location, Range, TextDocumentIdentifier } from "vscode-languageserver";

/** Firn's additions to the protocol. This file holds names and types only, so that clients can import it. */

/** Picks the workspace folder that holds this file or folder. Without it, the first. */
export interface FolderParams {
  readonly uri?: string;
}

export interface Nixpkgs {
  readonly origin: "setting" | "flake" | "NIX_PATH" | "registry" | "channel" | "bundled";
  /** The value of the `firn.nixpkgs` setting that picks it. For the bundled lib, `bundled`. */
  readonly path: string;
  /** Such as `25.05`, where the checkout says. */
  readonly version?: string;
}

export interface Status {
  /** The workspace folder's URI; null where the client has named none. */
  readonly folder: string | null;
  readonly state: "loading" | "ready" | "failed";
  readonly nixpkgs?: Nixpkgs;
  /** What is loading, or what failed. Plain text. */
  readonly message?: string;
  /** The flake's locked inputs that are not on disk. */
  readonly missingInputs?: readonly string[];
}

export interface EvaluateParams {
  readonly textDocument: TextDocumentIdentifier;
  /** Evaluated in the scope that it stands in. An empty range means the expression at that place. */
  readonly range: Range;
}

/** `text` is the value as the REPL prints it, or the error's message. Plain text. */
export interface EvaluateResult {
  readonly ok: boolean;
  readonly text: string;
}

export interface SearchDocsParams extends FolderParams {
  readonly query: string;
  readonly limit?: number;
}

export interface DocHit {
  /** Such as `lib.lists.flatten`. */
  readonly name: string;
  readonly type?: string;
  /** One line of plain text. */
  readonly summary: string;
  /** The whole doc, as hover shows it. */
  readonly markdown: string;
  readonly location?: Location;
}

export interface FetchInputsResult {
  readonly fetched: readonly string[];
  readonly failed: readonly { readonly input: string; readonly message: string }[];
}

/** Requests from the client, as `method: [params, result]`. A failure is a response error with a readable message. */
export interface Requests {
  "firn/status": [FolderParams, Status];
  /** Every nixpkgs found, in the order of preference, and last the bundled lib. */
  "firn/nixpkgsCandidates": [FolderParams, Nixpkgs[]];
  "firn/evaluate": [EvaluateParams, EvaluateResult];
  "firn/searchDocs": [SearchDocsParams, DocHit[]];
  "firn/fetchFlakeInputs": [FolderParams, FetchInputsResult];
}

/** Sent with a `Status` at each change, to clients whose capabilities have `experimental.firnStatus`. */
export const STATUS_NOTIFICATION = "firn/didChangeStatus";

/** `workspace/executeCommand` for clients without code of their own. Its one optional argument is a URI. */
export const FETCH_INPUTS_COMMAND = "firn.server.fetchFlakeInputs";

/** What a code action becomes for a client that knows only commands. Its argument is the edit. */
export const APPLY_EDIT_COMMAND = "firn.server.applyEdit";
