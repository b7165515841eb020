import { Fetcher, type FetchProgress } from "../fetch/fetcher.ts";
import type { Debugging } from "../runtime/debugging.ts";
import type { Host, Message } from "../runtime/host.ts";
import { ParseCache } from "../runtime/parse-cache.ts";
import { type ErrorOptions, showLocation } from "../runtime/print-error.ts";
import { EvalStore } from "../store/eval-store.ts";
import type { BuildEvent } from "../store/progress.ts";
import { openStore, type Store } from "../store/store.ts";
import type { Bytes } from "../system/bytes.ts";
import type { FileSystem } from "../system/file-system.ts";
import { workingFolder } from "../system/working-folder.ts";
import type { Environment } from "../system/xdg.ts";

export interface HostOptions {
  /** Whether evaluation may build and download. Otherwise it only reads what is on disk. */
  effects: boolean;
  /** A `--store` value. */
  store?: string;
  /** Whether to download nothing, even with `effects`. */
  offline?: boolean;
  /** As for the `Fetcher`. */
  trustsLocks?: boolean;
  /** The disk by default. */
  files?: FileSystem;
  env?: Environment;
  /** The current folder by default. */
  folder?: Bytes;
  parseCache?: ParseCache;
  debugging?: Debugging;
  report?(message: Message): void;
  checkInterrupt?(): void;
  onBuildEvent?(event: BuildEvent): void;
  onFetchProgress?(progress: FetchProgress | undefined): void;
}

export interface StandardHost extends Host {
  /** The store that builds. */
  readonly backing: Store;
  /** Stops the workers that builds and downloads have started. */
  close(): void;
}

/** Costs no input or output until evaluation needs it. */
export function createHost(options: HostOptions): StandardHost {
  const { effects, env = process.env, report = () => {}, checkInterrupt = () => {}, debugging } = options;
  const backing = openStore({
    choice: options.store,
    mayBuild: effects,
    env,
    onEvent: options.onBuildEvent,
    checkInterrupt,
  });
  const store = new EvalStore({ files: options.files, backing });
  const fetcher = new Fetcher({
    store,
    env,
    offline: !effects || options.offline,
    trustsLocks: options.trustsLocks,
    warn: (text) => report({ kind: "warning", text }),
    onProgress: options.onFetchProgress,
    checkInterrupt,
  });
  const { folder = workingFolder(), parseCache = new ParseCache() } = options;
  const close = (): void => {
    fetcher.close();
    backing.close();
  };
  return {
    files: store.files,
    store,
    backing,
    fetcher,
    parseCache,
    env,
    folder,
    debugging,
    report,
    checkInterrupt,
    close,
  };
}

/** A trace or warning as Nix prints it, without a final newline. */
export function showMessage({ kind, text, position }: Message, options: ErrorOptions = {}): Bytes {
  const shown = options.quote?.(text, "message") ?? text;
  if (kind === "trace") return `trace: ${shown}`;
  const lines = [
    `${options.paint?.(`${kind}:`, "warning") ?? `${kind}:`} ${shown}`,
    ...(position ? showLocation(position, options) : []),
  ];
  return lines.join("\n").replace(/\n(?=[^\n])/g, `\n${" ".repeat(kind.length + 2)}`);
}
