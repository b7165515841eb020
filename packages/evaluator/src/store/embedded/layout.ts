import fs from "node:fs";
import path from "node:path";
import { toBytes } from "../../system/bytes.ts";
import { FirnError, systemErrorCode } from "../../system/errors.ts";
import { isDiskFull } from "../../system/system-reason.ts";
import { type Environment, firnFolder } from "../../system/xdg.ts";

/** docs/builds.md describes the format. A release that changes it raises this, and upgrades older stores. */
export const FORMAT_VERSION = 1;

const PARTS = ["objects", "info", "logs", "roots", "locks", "processes", "failed", "reserved"] as const;

export function embeddedFolder(env: Environment): string {
  return path.join(firnFolder("data", env), "store");
}

export function partOf(folder: string, part: (typeof PARTS)[number], name = ""): string {
  return path.join(folder, part, name);
}

/** Creates what is missing of the store, and refuses a format that this release does not know. */
export function openLayout(folder: string): void {
  const versionFile = path.join(folder, "version");
  // Empty while another process is creating it.
  const version = fs.existsSync(versionFile) ? fs.readFileSync(versionFile, "utf8").trim() : "";
  if (version !== "" && version !== String(FORMAT_VERSION)) {
    throw new FirnError(
      toBytes(
        `the store in '${folder}' has format ${version}, and this Firn knows format ${FORMAT_VERSION}; upgrade Firn`,
      ),
    );
  }
  try {
    for (const part of PARTS) fs.mkdirSync(partOf(folder, part), { recursive: true });
    fs.accessSync(partOf(folder, "processes"), fs.constants.W_OK);
    if (version === "") fs.writeFileSync(versionFile, `${FORMAT_VERSION}\n`);
  } catch (error) {
    if (isDiskFull(error)) throw error;
    throw new FirnError(
      toBytes(
        `cannot write the embedded store in '${folder}' (${systemErrorCode(error)}); set XDG_DATA_HOME to a folder that you can write`,
      ),
    );
  }
}
