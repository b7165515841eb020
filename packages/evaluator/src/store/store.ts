import fs from "node:fs";
import { type Bytes, toBytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { baseName, canonicalPath } from "../system/paths.ts";
import { isEnabled } from "../system/settings.ts";
import type { Environment } from "../system/xdg.ts";
import { type BlockingClient, blockingWorker } from "../worker/blocking.ts";
import type { BuildOptions, BuildPlan, BuiltOutput, Collected, HandOver, HandOverKind, WantedOutput } from "./build.ts";
import { checkStoreChoice, resolveStoreChoice, type StoreAddress } from "./choice.ts";
import { Database, type ObjectInfo } from "./embedded/database.ts";
import { embeddedFolder } from "./embedded/layout.ts";
import type { BackingStore } from "./eval-store.ts";
import { readNixConf } from "./nix-conf.ts";
import type { BuildEvent } from "./progress.ts";
import type { ServiceOptions, StoreService } from "./service.ts";
import { DEFAULT_STORE_DIR, type StorePath } from "./store-path.ts";

export interface StoreOptions {
  /** A `--store` value; `FIRN_STORE` or `auto` by default. */
  choice?: string;
  /** Whether evaluation may build and ask Nix. Otherwise it only reads what lies on disk. */
  mayBuild: boolean;
  env?: Environment;
  onEvent?(event: BuildEvent): void;
  /** Polled during a build. What it throws stops the builders and is thrown on. */
  checkInterrupt?(): void;
}

/** The chosen store, for synchronous callers. Nothing is looked at or started until it is needed. */
export class Store implements BackingStore {
  readonly storeDir: Bytes;
  readonly realise: BackingStore["realise"];
  private readonly choice: string;
  private readonly env: Environment;
  private resolved: StoreAddress | undefined;
  private client: BlockingClient<StoreService> | undefined;
  private readonly locations = new Map<StorePath, Bytes | undefined>();
  private hasRealised = false;

  constructor(private readonly options: StoreOptions) {
    this.env = options.env ?? process.env;
    this.choice = options.choice ?? (this.env.FIRN_STORE || "auto");
    checkStoreChoice(this.choice);
    const storeDir = this.choice !== "embedded" && this.env.NIX_STORE_DIR;
    this.storeDir = storeDir ? canonicalPath(toBytes(storeDir)) : DEFAULT_STORE_DIR;
    this.realise = options.mayBuild ? (outputs, plan) => this.buildForReading(outputs, plan) : undefined;
  }

  get address(): StoreAddress {
    this.resolved ??= resolveStoreChoice(this.choice, this.env);
    return this.resolved;
  }

  get forbidsImports(): boolean {
    return !isEnabled(readNixConf(this.env), "allow-import-from-derivation", true);
  }

  /** For a caller that is sure to build: the store's thread then starts while it evaluates. It writes nothing yet. */
  prepare(): void {
    if (this.address.kind !== "dummy") this.worker.start();
  }

  /** The wanted outputs of every target, in order. */
  build(plan: BuildPlan, options: BuildOptions = {}): BuiltOutput[] {
    return this.service.build(plan, options, process.cwd());
  }

  /** The log of the first target's build. */
  log(plan: BuildPlan): Bytes {
    return this.service.log(plan);
  }

  /** Puts the first target into Nix's store, and says how to run `nix-shell` or `nix-env` on it. */
  handOver(plan: BuildPlan, kind: HandOverKind): HandOver {
    return this.service.handOver(plan, kind);
  }

  collectGarbage(dryRun = false): Collected {
    return this.service.collectGarbage(dryRun);
  }

  locate(path: StorePath): Bytes | undefined {
    if (this.locations.has(path)) return this.locations.get(path);
    const { address } = this;
    if (address.kind === "embedded") {
      return this.remember(path, this.embeddedInfo(path) && toBytes(this.database.objectPath(baseName(path))));
    }
    if (address.kind === "stdio" && address.realStoreDir) return `${toBytes(address.realStoreDir)}/${baseName(path)}`;
    // What a built output refers to may lie on another machine too.
    if (this.hasRealised && !fs.existsSync(toText(path))) this.locations.set(path, this.service.download(path));
    return this.locations.get(path);
  }

  references(path: StorePath): readonly StorePath[] | undefined {
    if (this.address.kind === "embedded") {
      return this.embeddedInfo(path)?.references.map((name) => `${this.storeDir}/${name}`);
    }
    // Starting a daemon can create its store, which reading alone must not do.
    return this.hasRealised ? this.service.references(path) : undefined;
  }

  /** Lets go of what was built and has no link. */
  close(): void {
    this.client?.close();
  }

  private get database(): Database {
    return new Database(embeddedFolder(this.env));
  }

  /** Evaluation needs no home, so a store that cannot be read holds nothing for it. */
  private embeddedInfo(path: StorePath): ObjectInfo | undefined {
    try {
      return this.database.info(baseName(path));
    } catch {
      return undefined;
    }
  }

  private remember(path: StorePath, location: Bytes | undefined): Bytes | undefined {
    if (location) this.locations.set(path, location);
    return location;
  }

  private buildForReading(outputs: readonly WantedOutput[], plan: () => BuildPlan): void {
    for (const [path, location] of this.locations) if (!location) this.locations.delete(path);
    const located = this.service.findBuilt(outputs) ?? this.service.realise(plan());
    for (const [path, location] of located) this.locations.set(path, location);
    this.hasRealised = true;
  }

  private get service(): BlockingClient<StoreService>["call"] {
    return this.worker.call;
  }

  private get worker(): BlockingClient<StoreService> {
    const { address, env, storeDir } = this;
    if (address.kind === "dummy") throw new FirnError("the store 'dummy://' cannot build; choose another with --store");
    const options: ServiceOptions = { address, env: { ...env }, storeDir };
    const { onEvent, checkInterrupt } = this.options;
    this.client ??= blockingWorker<StoreService, BuildEvent>("store.cjs", { options, onEvent, checkInterrupt });
    return this.client;
  }
}

export function openStore(options: StoreOptions): Store {
  return new Store(options);
}
