import type { DiskContents } from "../store/added.ts";
import type { EvalStore } from "../store/eval-store.ts";
import type { Hash } from "../store/hash.ts";
import type { Bytes } from "../system/bytes.ts";
import { Unavailable } from "../system/errors.ts";
import { type NixConfig, numberSetting } from "../system/settings.ts";
import type { Environment } from "../system/xdg.ts";
import type { Methods } from "../worker/protocol.ts";
import type { FetchCache } from "./cache.ts";
import type { Input } from "./input.ts";
import type { TransferService } from "./service.ts";

/** What the fetchers of all types share. */
export interface FetchContext {
  readonly store: EvalStore;
  readonly cache: FetchCache;
  readonly config: NixConfig;
  readonly env: Environment;
  /** Nothing may be downloaded or written. */
  readonly offline: boolean;
  warn(message: Bytes): void;
  checkInterrupt(): void;
  /** Does slow work in the transfer worker, showing `doing` meanwhile. */
  transfer<Result>(doing: Bytes, work: (service: Methods<TransferService, "value">) => Result): Result;
}

/** A fetched tree, where it lies on disk. */
export interface Source extends DiskContents {
  hash: Hash;
  /** The input, with what fetching it has shown. */
  locked: Input;
  /** Counting a long history is slow, and few ask. */
  countRevisions?(): number;
}

/** An offline fetcher was asked for something that is neither in the Nix store nor in the cache. */
export class NotFetched extends Unavailable {
  constructor(what: Bytes) {
    super(`'${what}' has not been fetched yet`);
  }
}

export function requireOnline(context: FetchContext, what: Bytes): void {
  if (context.offline) throw new NotFetched(what);
}

/** Whether a record of something that can change, such as a branch, is used without asking again. */
export function isFresh(context: FetchContext, age: number): boolean {
  return context.offline || (age >= 0 && age < numberSetting(context.config, "tarball-ttl", 3600));
}
