import fs from "node:fs";
import path from "node:path";
import { systemErrorCode } from "../../system/errors.ts";
import { closureOf } from "../closure.ts";
import { partOf } from "./layout.ts";

/** The last part of a store path, `hash-name`. The store knows its objects by it, whatever the store directory. */
export type ObjectName = string;

export interface ObjectInfo {
  /** SRI. */
  readonly narHash: string;
  readonly narSize: number;
  /** Sorted. */
  readonly references: readonly ObjectName[];
  readonly deriver?: ObjectName;
  /** As Nix writes a content address, such as `fixed:r:sha256:…`. */
  readonly ca?: string;
}

/** An object is valid once its record exists. The record is written last and removed first, each in one step. */
export class Database {
  constructor(readonly folder: string) {}

  objectPath(name: ObjectName): string {
    return partOf(this.folder, "objects", name);
  }

  info(name: ObjectName): ObjectInfo | undefined {
    try {
      fs.lstatSync(this.objectPath(name));
      const info: ObjectInfo = JSON.parse(fs.readFileSync(this.recordPath(name), "utf8"));
      return Array.isArray(info?.references) ? info : undefined;
    } catch (error) {
      // A record cut short by a power failure counts as none, so the object is built again.
      if (error instanceof SyntaxError || systemErrorCode(error) === "ENOENT") return undefined;
      // One that cannot be read does not, or its object would be collected.
      throw error;
    }
  }

  closure(names: Iterable<ObjectName>): ObjectName[] {
    return closureOf(names, (name) => this.info(name)?.references ?? []);
  }

  /** `scratch` is a folder of this process. */
  register(name: ObjectName, info: ObjectInfo, scratch: string): void {
    const draft = path.join(scratch, "record");
    fs.writeFileSync(draft, `${JSON.stringify(info)}\n`);
    fs.renameSync(draft, this.recordPath(name));
  }

  unregister(name: ObjectName): void {
    fs.rmSync(this.recordPath(name), { force: true });
  }

  /** Every name that has files or a record, valid or not. */
  names(): Set<ObjectName> {
    const recorded = fs.readdirSync(partOf(this.folder, "info")).map((file) => path.basename(file, ".json"));
    return new Set([...recorded, ...fs.readdirSync(partOf(this.folder, "objects"))]);
  }

  private recordPath(name: ObjectName): string {
    return partOf(this.folder, "info", `${name}.json`);
  }
}
