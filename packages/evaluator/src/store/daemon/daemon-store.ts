import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { type Bytes, toBytes, toText } from "../../system/bytes.ts";
import { FirnError, systemErrorCode } from "../../system/errors.ts";
import { baseName } from "../../system/paths.ts";
import { type Environment, firnFolder } from "../../system/xdg.ts";
import type { AddedObject } from "../added.ts";
import {
  type BuildOptions,
  type BuildPlan,
  type BuiltOutput,
  type Collected,
  type RealStore,
  type Task,
  type WantedOutput,
  wantedOutputs,
} from "../build.ts";
import type { NixAddress } from "../choice.ts";
import type { Derivation } from "../derivation.ts";
import { writeOutLink } from "../out-links.ts";
import { parseAterm } from "../parse-aterm.ts";
import type { StorePath } from "../store-path.ts";
import { EndOfStream } from "../wire.ts";
import { Activities } from "./activities.ts";
import { clientSettings } from "./client-settings.ts";
import { Connection, DaemonError, type Request } from "./connection.ts";
import * as requests from "./requests.ts";
import { nixCommand, openTransport } from "./transport.ts";

const MAX_KEPT_LOG_LINES = 100_000;
const BROKEN_CONNECTION = new Set(["ECONNRESET", "EPIPE", "ERR_STREAM_PREMATURE_CLOSE"]);

/** Nix's store. One connection lasts until exit, since Nix holds a connection's paths only while it is open. */
export class DaemonStore implements RealStore {
  private connection: Connection | undefined;
  /** What was streamed for the targets built so far: the protocol has no request for a log. */
  private readonly streamedLogs = new Map<StorePath, Bytes[]>();

  constructor(
    readonly address: NixAddress,
    private readonly env: Environment,
  ) {}

  async build(plan: BuildPlan, options: BuildOptions, task: Task): Promise<BuiltOutput[][]> {
    await this.add(plan.objects, task);
    const wanted = [];
    for (const target of plan.targets) {
      wanted.push(wantedOutputs(await this.derivation(plan, target.drvPath, task), target));
    }
    const setUp: Request<unknown>[] = wanted.flat().map((output) => requests.addTempRoot(output.path));
    // A remote machine keeps its own settings, unless a flag says otherwise.
    if (this.address.kind !== "ssh" || options.keepFailed || options.keepGoing || options.maxJobs !== undefined) {
      setUp.push(requests.setOptions(clientSettings(options, this.env)));
    }
    await this.ask(setUp, task);
    await this.ask([requests.buildPaths(plan.targets)], task, new Activities(task.emit, this.logKeeper(plan)));
    return wanted.map((outputs) => this.located(outputs));
  }

  async findBuilt(outputs: readonly WantedOutput[], task: Task): Promise<BuiltOutput[] | undefined> {
    return (await this.holdAndFindMissing(outputs, task)).length === 0 ? this.located(outputs) : undefined;
  }

  /** Sends the objects that Nix lacks, and holds all of them. */
  async add(objects: readonly AddedObject[], task: Task): Promise<void> {
    await this.ask((await this.holdAndFindMissing(objects, task)).map(requests.addToStore), task);
  }

  async derivation(plan: BuildPlan, drvPath: StorePath, task: Task): Promise<Derivation> {
    const added = plan.objects.findLast((object) => object.path === drvPath)?.contents;
    if (typeof added === "string") return parseAterm(added, drvPath);
    const file = this.locate(drvPath) ?? (await this.download(drvPath, task));
    if (!file) throw new FirnError(`path '${drvPath}' is not valid`);
    return parseAterm(fs.readFileSync(toText(file), "latin1"), drvPath);
  }

  async addRoot(output: BuiltOutput, link: string, task: Task): Promise<boolean> {
    if (this.address.kind === "ssh") return false;
    writeOutLink(link, toText(output.path));
    await this.ask([requests.addIndirectRoot(link)], task);
    return true;
  }

  async log({ targets: [{ drvPath }] }: BuildPlan, { signal }: Task): Promise<Bytes | undefined> {
    const { address, env } = this;
    const { program, args } = nixCommand(address, "nix-store", ["--read-log", toText(drvPath)], env);
    try {
      return (await promisify(execFile)(program, args, { env, signal, encoding: "latin1", maxBuffer: 2 ** 28 })).stdout;
    } catch {
      return this.streamedLogs.get(drvPath)?.join("");
    }
  }

  async collectGarbage(dryRun: boolean, task: Task): Promise<Collected> {
    const quietly = new Activities(() => {});
    return (await this.ask([requests.collectGarbage(dryRun)], task, quietly))[0];
  }

  async pathInfo(storePath: StorePath, task: Task): Promise<requests.PathInfo | undefined> {
    return (await this.ask([requests.queryPathInfo(storePath)], task))[0];
  }

  /** Copies a valid path into the cache, for evaluation to read. */
  async download(storePath: StorePath, task: Task): Promise<Bytes | undefined> {
    const info = await this.pathInfo(storePath, task);
    if (!info) return undefined;
    if (!/^[0-9a-f]{64}$/.test(info.narHashHex)) throw new FirnError(`Nix gave an invalid hash for '${storePath}'`);
    const cache = path.join(firnFolder("cache", this.env), "remote-paths");
    const copy = path.join(cache, info.narHashHex);
    if (!fs.existsSync(copy)) {
      fs.mkdirSync(cache, { recursive: true });
      const partial = fs.mkdtempSync(`${copy}.partial-`);
      try {
        await this.ask([requests.narFromPath(storePath, path.join(partial, "contents"))], task);
        if (!fs.existsSync(copy)) fs.renameSync(partial, copy);
      } finally {
        fs.rmSync(partial, { recursive: true, force: true });
      }
    }
    return toBytes(path.join(copy, "contents"));
  }

  private async holdAndFindMissing<Item extends { path: StorePath }>(
    items: readonly Item[],
    task: Task,
  ): Promise<Item[]> {
    const paths = items.map((item) => item.path);
    await this.ask(paths.map(requests.addTempRoot), task);
    const valid = new Set((await this.ask([requests.queryValidPaths(paths)], task))[0]);
    return items.filter((item) => !valid.has(item.path));
  }

  private located(outputs: readonly WantedOutput[]): BuiltOutput[] {
    return outputs.map((output) => ({ ...output, location: this.locate(output.path) }));
  }

  private locate(storePath: StorePath): Bytes | undefined {
    const { address } = this;
    if (address.kind === "ssh") return undefined;
    const realDir = address.kind === "stdio" && address.realStoreDir;
    const location = realDir ? `${toBytes(realDir)}/${baseName(storePath)}` : storePath;
    return fs.lstatSync(toText(location), { throwIfNoEntry: false }) && location;
  }

  private logKeeper({ targets }: BuildPlan): (drvPath: StorePath, line: Bytes) => void {
    const logs = new Map<StorePath, Bytes[]>(targets.map(({ drvPath }) => [drvPath, []]));
    return (drvPath, line) => {
      const lines = logs.get(drvPath);
      if (!lines) return;
      if (lines.push(`${line}\n`) > 2 * MAX_KEPT_LOG_LINES) lines.splice(0, MAX_KEPT_LOG_LINES);
      this.streamedLogs.set(drvPath, lines);
    };
  }

  private async ask<Answer>(
    batch: readonly Request<Answer>[],
    task: Task,
    activities: Activities = new Activities(task.emit),
  ): Promise<Answer[]> {
    const isNew = !this.connection;
    const connection = this.connection ?? new Connection(await openTransport(this.address, this.env));
    this.connection = connection;
    const hangUp = (): void => void connection.transport.close();
    task.signal.addEventListener("abort", hangUp);
    let inStepAfterRefusal = false;
    try {
      task.signal.throwIfAborted();
      if (isNew) await connection.greet(activities);
      inStepAfterRefusal = batch.length === 1;
      return await connection.request(batch, activities);
    } catch (error) {
      if (error instanceof DaemonError && inStepAfterRefusal) throw error;
      this.connection = undefined;
      const stderr = await connection.transport.close();
      if (!(error instanceof EndOfStream || BROKEN_CONNECTION.has(systemErrorCode(error) ?? ""))) throw error;
      // The daemon was restarted, or ssh timed out, while the session was idle.
      if (!isNew && !connection.hasHeard && !task.signal.aborted) return await this.ask(batch, task, activities);
      const lost = `${isNew ? "cannot connect" : "lost the connection"} to ${connection.transport.name}`;
      throw new FirnError(toBytes(stderr ? `${lost}:\n${stderr}` : lost));
    } finally {
      task.signal.removeEventListener("abort", hangUp);
    }
  }
}
