import fs from "node:fs";
import { type Bytes, toBytes, toText } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { baseName } from "../../system/paths.ts";
import type { Environment } from "../../system/xdg.ts";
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
import { Database } from "./database.ts";
import { failureIn, releaseSpace, reserveSpace } from "./disk-space.ts";
import { addRoot, collectGarbage } from "./gc.ts";
import { HostSite } from "./host-site.ts";
import { embeddedFolder, openLayout, partOf } from "./layout.ts";
import { Lease } from "./lease.ts";
import { addObjects, type Opened } from "./objects.ts";
import { readDerivation } from "./references-graph.ts";
import { relocate } from "./relocate.ts";
import { findBubblewrap, Sandbox } from "./sandbox.ts";
import { buildAll } from "./scheduler.ts";
import type { Site } from "./site.ts";

/** The store that needs neither Nix nor root. */
export class EmbeddedStore implements RealStore {
  private readonly database: Database;
  private lease: Lease | undefined;
  private site: Site | undefined;

  constructor(
    private readonly storeDir: Bytes,
    private readonly env: Environment,
  ) {
    this.database = new Database(embeddedFolder(env));
  }

  async build(evaluated: BuildPlan, options: BuildOptions, task: Task): Promise<BuiltOutput[][]> {
    const { database, env } = this;
    if (evaluated.targets.length === 0) return [];
    const store = this.open();
    const site = await this.findSite(task);
    const moved = site.storeDir === this.storeDir ? undefined : relocate(evaluated, site.storeDir);
    const { objects, targets } = moved?.plan ?? evaluated;
    await addObjects(store, objects, task.signal);
    await buildAll({ ...store, ...task, site, options, env }, targets);
    return targets.map((target) =>
      wantedOutputs(readDerivation(database, target.drvPath), target).map((output) => ({
        ...output,
        plannedPath: moved?.planned.get(output.path),
        location: moved ? output.path : this.locationOf(output),
      })),
    );
  }

  async findBuilt(outputs: readonly WantedOutput[], { signal }: Task): Promise<BuiltOutput[] | undefined> {
    const { database, lease } = this.open();
    const names = outputs.map((output) => baseName(output.path));
    await lease.withRoots(signal, (hold) => hold(names));
    if (!names.every((name) => database.info(name))) return undefined;
    return outputs.map((output) => ({ ...output, location: this.locationOf(output) }));
  }

  async addRoot(output: BuiltOutput, link: string, task: Task): Promise<boolean> {
    await addRoot(this.open(), baseName(output.path), link, task.signal);
    return true;
  }

  async log(plan: BuildPlan, task: Task): Promise<Bytes | undefined> {
    this.open();
    const { storeDir } = await this.findSite(task);
    const { drvPath } = (storeDir === this.storeDir ? plan : relocate(plan, storeDir).plan).targets[0];
    const file = partOf(this.database.folder, "logs", baseName(drvPath));
    return fs.existsSync(file) ? fs.readFileSync(file, "latin1") : undefined;
  }

  async collectGarbage(dryRun: boolean, task: Task): Promise<Collected> {
    const { folder } = this.database;
    if (!fs.existsSync(folder)) return { paths: [], bytesFreed: 0 };
    try {
      return await collectGarbage(this.open(releaseSpace), dryRun, task.signal);
    } finally {
      if (this.lease) reserveSpace(folder);
    }
  }

  explain(error: unknown): unknown {
    return error instanceof FirnError ? error : new FirnError(failureIn(this.database.folder, error));
  }

  private locationOf({ path }: WantedOutput): Bytes {
    return toBytes(this.database.objectPath(baseName(path)));
  }

  private open(tendSpace = reserveSpace): Opened {
    const { database } = this;
    openLayout(database.folder);
    tendSpace(database.folder);
    // The user may have deleted the store during a session.
    if (!this.lease || !fs.existsSync(this.lease.folder)) {
      this.lease = new Lease(database.folder);
      this.lease.sweep();
    }
    return { database, lease: this.lease };
  }

  private async findSite({ emit }: Task): Promise<Site> {
    if (this.site) return this.site;
    const found = await findBubblewrap(this.env);
    if ("bwrap" in found) {
      this.site = new Sandbox(found.bwrap, this.storeDir, this.database, this.env);
    } else {
      this.site = new HostSite(this.database.folder);
      const where = toText(this.site.storeDir);
      emit({
        type: "message",
        text: `note: ${found.problem}, so builds are not isolated, and their hashes differ from Nix's because the store is at '${where}'`,
      });
    }
    return this.site;
  }
}
