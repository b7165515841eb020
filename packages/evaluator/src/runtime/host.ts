import type { Fetcher } from "../fetch/fetcher.ts";
import type { EvalStore } from "../store/eval-store.ts";
import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import type { FileSystem } from "../system/file-system.ts";
import type { Environment as ProcessEnvironment } from "../system/xdg.ts";
import type { Debugging } from "./debugging.ts";
import type { ParseCache } from "./parse-cache.ts";

export interface Message {
  /** `trace` and `evaluation warning` come from the Nix code, `warning` from Firn. */
  readonly kind: "trace" | "evaluation warning" | "warning";
  readonly text: Bytes;
  readonly position?: Position;
}

/** All that evaluation can read or do. Runtimes whose values meet must share the store. */
export interface Host {
  /** The store's files, or a view of them. */
  readonly files: FileSystem;
  readonly store: EvalStore;
  readonly fetcher: Fetcher;
  readonly parseCache: ParseCache;
  readonly env: ProcessEnvironment;
  /** Where relative paths outside a file start. */
  readonly folder: Bytes;
  readonly debugging?: Debugging;
  report(message: Message): void;
  /** Called every few thousand calls. What it throws stops the evaluation. */
  checkInterrupt(): void;
}

export type LintLevel = "ignore" | "warn" | "fatal";
export type Lint = "absolute-path-literals" | "short-path-literals" | "url-literals";

/** Plain data. */
export interface Settings {
  /** Search path entries, as `-I` takes them. */
  readonly includes?: readonly Bytes[];
  /** The nixpkgs to use, before any other. */
  readonly nixpkgs?: Bytes;
  /** For the flake that a command names, as `--override-input` takes them. */
  readonly inputOverrides?: readonly (readonly [input: Bytes, reference: Bytes])[];
  readonly maxCallDepth?: number;
  /** Hides the environment, the time, the system, the search path, and the files that evaluation has not fetched. */
  readonly pure?: boolean;
  /** Hides the environment and the files outside the search path, and fetches only from `allowedUris`. */
  readonly restricted?: boolean;
  readonly allowedUris?: readonly Bytes[];
  readonly system?: Bytes;
  /** Experimental features, besides those of the user's `nix.conf`. */
  readonly features?: readonly string[];
  readonly lints?: Readonly<Partial<Record<Lint, LintLevel>>>;
  readonly traceVerbose?: boolean;
  readonly abortOnWarn?: boolean;
  /** Warns of each import from a derivation. */
  readonly traceImports?: boolean;
}
