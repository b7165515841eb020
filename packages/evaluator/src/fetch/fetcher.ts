import type { EvalStore } from "../store/eval-store.ts";
import { type Hash, printHash, sameHash } from "../store/hash.ts";
import { readNixConf } from "../store/nix-conf.ts";
import { fixedPath, type HashMethod, type StorePath } from "../store/store-path.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { cachedIn } from "../system/cached.ts";
import { FirnError, Interrupted, systemErrorCode } from "../system/errors.ts";
import { resolveLinks } from "../system/file-system.ts";
import { type Environment, firnFolder } from "../system/xdg.ts";
import { blockingWorker } from "../worker/blocking.ts";
import { FetchCache } from "./cache.ts";
import type { FetchContext, Source } from "./context.ts";
import { downloadFile, shownUrl } from "./downloads.ts";
import { fetchSource, verifySource } from "./fetch-input.ts";
import { type FlakeRef, parseFlakeRef } from "./flake-ref.ts";
import { type Input, inputToJson, narHashOf, optionalString, sameInput, without } from "./input.ts";
import { placeOnDisk } from "./local-path.ts";
import { Registries, type RegistryUse } from "./registry.ts";
import { isLocked } from "./schemes.ts";
import { expandChannel } from "./search-path.ts";
import type { BytesReceived, TransferService } from "./service.ts";

export interface FetchProgress extends Partial<BytesReceived> {
  /** Such as `downloading 'URL'`. */
  doing: Bytes;
}

export interface FetcherOptions {
  /** Where what is fetched appears. */
  store: EvalStore;
  env?: Environment;
  /** Answers only from local folders, the Nix store and the cache, writes nothing, and else throws `NotFetched`. */
  offline?: boolean;
  /** Takes a lock file's word for the hash of a path or a work tree, which is then read as it is now. */
  trustsLocks?: boolean;
  warn?(message: Bytes): void;
  /** Called with undefined when the work is over. */
  onProgress?(progress: FetchProgress | undefined): void;
  checkInterrupt?(): void;
}

export interface FetchedTree {
  readonly storePath: StorePath;
  /** The input with its `narHash`, and its `rev` and `lastModified` where it has them. */
  readonly locked: Input;
  /** For a repository, unless `locked` has a `revCount`. */
  readonly countRevisions?: () => number;
}

/** Fetches for one evaluation, in which an input is fetched once. Calls block. */
export class Fetcher {
  readonly offline: boolean;
  /** For each thing fetched that can change, such as a branch or a work tree: whether it has. */
  private readonly changeChecks: ((context: FetchContext) => boolean)[] = [];
  private readonly trees = new Map<string, FetchedTree>();
  private readonly files = new Map<string, StorePath>();
  private opened: { context: FetchContext; registries: Registries; close(): void } | undefined;

  constructor(private readonly options: FetcherOptions) {
    this.offline = options.offline ?? false;
  }

  /** With `fromLock`, the input is a lock file's entry: it is returned as it is, and its hash alone may find it. */
  fetchTree(input: Input, fromLock = false): FetchedTree {
    const key = `${fromLock}${inputToJson(input)}`;
    return cachedIn(this.trees, key, () => this.reportingSystemErrors(() => this.fetchNewTree(input, fromLock)));
  }

  /** As `builtins.fetchTarball`. */
  fetchTarball(url: Bytes, name: Bytes, expected?: Hash): StorePath {
    const pin: Input = expected ? { narHash: printHash(expected) } : {};
    const present = expected && this.find(name, "nar", expected);
    return present ?? this.fetchTree({ type: "tarball", url: expandChannel(url), name, ...pin }).storePath;
  }

  /** As `builtins.fetchurl`. */
  fetchFile(url: Bytes, name: Bytes, expected?: Hash): StorePath {
    const key = `${name} ${url}`;
    const present = expected ? this.find(name, "flat", expected) : this.files.get(key);
    if (present) return present;
    const { root, hash } = this.reportingSystemErrors(() => downloadFile(this.open().context, url, { expected }));
    if (expected && !sameHash(expected, hash)) {
      const [specified, got] = [expected, hash].map((each) => `sha256:${printHash(each, "nix32")}`);
      throw new FirnError(
        `hash mismatch in file downloaded from '${shownUrl(url)}':\n  specified: ${specified}\n  got:       ${got}`,
      );
    }
    if (!expected) this.changeChecks.push((context) => !sameHash(hash, downloadFile(context, url).hash));
    const path = this.options.store.mount(name, { root }, { method: "flat", hash });
    this.files.set(key, path);
    return path;
  }

  /** Looks up an indirect reference such as `nixpkgs`. Any other stays as it is. */
  resolve(ref: FlakeRef, use: RegistryUse): FlakeRef {
    if (ref.type !== "indirect") return ref;
    const resolved = this.open().registries.resolve(ref, use);
    this.changeChecks.push((context) => !sameInput(resolved, new Registries(context).resolve(ref, use)));
    return resolved;
  }

  /** Whether a new evaluation would get anything else than this one did. */
  hasChanged(): boolean {
    try {
      return this.changeChecks.some((check) => check({ ...this.open().context, warn() {} }));
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      return true;
    }
  }

  /** The folder of a search path entry for which `isRemoteEntry` holds. As in Nix, a failed download only warns. */
  fetchSearchEntry(entryPath: Bytes): StorePath | undefined {
    if (entryPath.startsWith("flake:")) {
      const ref = this.resolve(parseFlakeRef(entryPath.slice("flake:".length), { isFlake: false }), "command");
      return this.fetchTree(without(ref, "dir")).storePath;
    }
    try {
      return this.fetchTarball(entryPath, "source");
    } catch (error) {
      if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
      const entry = shownUrl(entryPath);
      this.options.warn?.(`Nix search path entry '${entry}' cannot be downloaded, ignoring: ${error.message}`);
      return undefined;
    }
  }

  /** Stops the transfer worker, if one was started. */
  close(): void {
    this.opened?.close();
  }

  private fetchNewTree(input: Input, fromLock: boolean): FetchedTree {
    const { context } = this.open();
    const name = optionalString(input, "name") ?? "source";
    const expected = narHashOf(input);
    const present = expected && (this.find(name, "nar", expected) ?? (fromLock && this.trusted(name, input, expected)));
    if (present && (fromLock || input.type === "file")) return { storePath: present, locked: input };
    let source: Source;
    try {
      source = fetchSource(context, input);
    } catch (error) {
      // Only the origin knows attributes such as `lastModified`, so it is asked first. The hash vouches for the rest.
      if (!present || !(error instanceof FirnError) || error instanceof Interrupted) throw error;
      context.warn(`${error.message}; using '${present}', which has the expected hash`);
      return { storePath: present, locked: input };
    }
    verifySource(input, source, fromLock);
    const { hash, locked, countRevisions, ...contents } = source;
    if (!expected && !isLocked(input)) {
      this.changeChecks.push((quiet) => {
        const now = fetchSource(quiet, input);
        return !sameHash(hash, now.hash) || !sameInput(locked, now.locked);
      });
    }
    const storePath = context.store.mount(name, contents, { method: "nar", hash });
    const narHash = printHash(hash);
    if (fromLock) return { storePath, locked: { ...input, narHash } };
    return { storePath, locked: { ...locked, narHash }, countRevisions };
  }

  /** The store path with this hash, if the Nix store or the cache has it. */
  private find(name: Bytes, method: HashMethod, hash: Hash): StorePath | undefined {
    const { store, cache } = this.open().context;
    const path = fixedPath(store.storeDir, name, { method, hash });
    const root = store.isValid(path) ? path : cache.get(method, hash)?.root;
    return root && store.mount(name, { root }, { method, hash });
  }

  private trusted(name: Bytes, input: Input, hash: Hash): StorePath | undefined {
    const { store, trustsLocks } = this.options;
    const place = trustsLocks ? placeOnDisk(input) : undefined;
    const root = place && resolveLinks(store.files, place, true);
    return root && store.files.stat(root) && store.mount(name, { root }, { method: "nar", hash });
  }

  /** A full disk or a forbidden folder is the user's to mend, and needs no stack trace. */
  private reportingSystemErrors<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Error) || !systemErrorCode(error)) throw error;
      // A failed read or write names no file.
      const place = "path" in error ? "" : ` into '${firnFolder("cache", this.options.env)}'`;
      throw new FirnError(toBytes(`cannot fetch${place}: ${error.message}`));
    }
  }

  /** Most evaluations fetch nothing, so they read no configuration either. */
  private open(): NonNullable<typeof this.opened> {
    if (this.opened) return this.opened;
    const { store, warn = () => {}, checkInterrupt = () => {}, onProgress } = this.options;
    const env = { ...(this.options.env ?? process.env) };
    let doing: Bytes = "";
    const onEvent = (received: BytesReceived): void => onProgress?.({ doing, ...received });
    const worker = blockingWorker<TransferService, BytesReceived>("fetch.cjs", {
      options: env,
      onEvent,
      checkInterrupt,
    });
    const transfer: FetchContext["transfer"] = (description, work) => {
      doing = description;
      onProgress?.({ doing });
      try {
        return work(worker.call);
      } finally {
        onProgress?.(undefined);
      }
    };
    const [cache, config] = [new FetchCache(env, checkInterrupt), readNixConf(env)];
    const context = { store, cache, config, env, offline: this.offline, warn, checkInterrupt, transfer };
    this.opened = { context, registries: new Registries(context), close: worker.close };
    return this.opened;
  }
}
