import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { Environment } from "../system/xdg.ts";
import type { Channel } from "../worker/serve.ts";
import type {
  BuildOptions,
  BuildPlan,
  BuiltOutput,
  Collected,
  HandOver,
  HandOverKind,
  RealStore,
  Task,
  WantedOutput,
} from "./build.ts";
import type { StoreAddress } from "./choice.ts";
import { DaemonStore } from "./daemon/daemon-store.ts";
import { handOver, handOverProgram } from "./daemon/hand-over.ts";
import { EmbeddedStore } from "./embedded/embedded-store.ts";
import { batchingLogs } from "./log-batches.ts";
import { linkOutputs } from "./out-links.ts";
import type { BuildEvent } from "./progress.ts";
import type { StorePath } from "./store-path.ts";

export interface ServiceOptions {
  readonly address: Exclude<StoreAddress, { kind: "dummy" }>;
  readonly env: Environment;
  readonly storeDir: Bytes;
}

type Locations = [StorePath, Bytes | undefined][];

/** The asynchronous half of `Store`, in a worker of its own. */
export class StoreService {
  private readonly store: RealStore;
  private readonly daemon: DaemonStore | undefined;

  constructor(
    private readonly options: ServiceOptions,
    private readonly channel: Pick<Channel<BuildEvent>, "emit" | "signal">,
  ) {
    const { address, env, storeDir } = options;
    this.daemon = address.kind === "embedded" ? undefined : new DaemonStore(address, env);
    if (address.kind === "embedded" && address.note) channel.emit({ type: "message", text: address.note });
    this.store = this.daemon ?? new EmbeddedStore(storeDir, env);
  }

  build(plan: BuildPlan, options: BuildOptions, workingFolder: string): Promise<BuiltOutput[]> {
    return this.withProgress(async (task) => {
      const built = await this.store.build(plan, options, task);
      return linkOutputs(this.store, built, options, workingFolder, task);
    }, options.wholeLog);
  }

  /** Builds, and says where each output that the plan knows can be read. */
  realise(plan: BuildPlan): Promise<Locations> {
    return this.withProgress(async (task) => this.locate((await this.store.build(plan, {}, task)).flat(), task));
  }

  /** Likewise, but undefined unless all are built already. */
  findBuilt(outputs: readonly WantedOutput[]): Promise<Locations | undefined> {
    return this.withProgress(async (task) => {
      const built = await this.store.findBuilt(outputs, task);
      return built && this.locate(built, task);
    });
  }

  download(path: StorePath): Promise<Bytes | undefined> {
    return this.run(async (task) => this.daemon?.download(path, task));
  }

  references(path: StorePath): Promise<readonly StorePath[] | undefined> {
    return this.run(async (task) => (await this.daemon?.pathInfo(path, task))?.references);
  }

  async log(plan: BuildPlan): Promise<Bytes> {
    const log = await this.run((task) => this.store.log(plan, task));
    if (log === undefined) throw new FirnError(`build log of '${plan.targets[0].drvPath}' is not available`);
    return log;
  }

  handOver(plan: BuildPlan, kind: HandOverKind): Promise<HandOver> {
    const { daemon, options } = this;
    const command = handOverProgram(kind, options.env);
    if (!daemon || daemon.address.kind === "ssh") {
      const which = daemon ? "a remote" : "the embedded";
      throw new FirnError(toBytes(`'${command}' cannot use ${which} store; start Firn with --store daemon`));
    }
    return this.withProgress((task) => handOver(daemon, plan, kind, options.env, task));
  }

  collectGarbage(dryRun: boolean): Promise<Collected> {
    return this.run((task) => this.store.collectGarbage(dryRun, task));
  }

  private async locate(outputs: readonly BuiltOutput[], task: Task): Promise<Locations> {
    const located: Locations = [];
    for (const { path, plannedPath, location } of outputs) {
      located.push([plannedPath ?? path, location ?? (await this.daemon?.download(path, task))]);
    }
    return located;
  }

  private async run<Result>(work: (task: Task) => Promise<Result>, wholeLog = false): Promise<Result> {
    const signal = this.channel.signal();
    const { emit, flush } = batchingLogs(this.channel.emit, wholeLog);
    try {
      return await work({ signal, emit });
    } catch (error) {
      if (signal.aborted) throw signal.reason;
      throw this.store instanceof EmbeddedStore ? this.store.explain(error) : error;
    } finally {
      flush();
    }
  }

  private async withProgress<Result>(work: (task: Task) => Promise<Result>, wholeLog = false): Promise<Result> {
    this.channel.emit({ type: "begin" });
    try {
      return await this.run(work, wholeLog);
    } finally {
      this.channel.emit({ type: "end" });
    }
  }
}
