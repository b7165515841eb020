import fs from "node:fs";
import path from "node:path";
import { type Bytes, toBytes } from "../../system/bytes.ts";
import { FirnError, systemErrorCode } from "../../system/errors.ts";
import { hexDigest } from "../hash.ts";
import { partOf } from "./layout.ts";
import { systemTool } from "./lease.ts";
import type { Place, Site } from "./site.ts";

/** Builders write `$out` unquoted, so the store directory must be one plain word. */
const PLAIN_PATH = /^[\w./+@\u00a1-\uffff-]+$/;

/** A link to the folder at a plain path, which is the same after every restart and which only this user controls. */
function plainAliasOf(folder: string): string {
  const aliases = `/tmp/firn-${process.getuid?.()}`;
  fs.mkdirSync(aliases, { recursive: true, mode: 0o700 });
  const stats = fs.lstatSync(aliases);
  if (!stats.isDirectory() || stats.uid !== process.getuid?.() || stats.mode & 0o022) {
    throw new FirnError(
      toBytes(
        `builders cannot use the path '${folder}', and others can write '${aliases}'; set XDG_DATA_HOME to a plainer path`,
      ),
    );
  }
  const alias = path.join(aliases, hexDigest("sha256", toBytes(folder)).slice(0, 16));
  try {
    fs.symlinkSync(folder, alias);
  } catch (error) {
    if (systemErrorCode(error) !== "EEXIST") throw error;
  }
  return alias;
}

/** Builders run as the user, and the store directory is the store's real folder. */
export class HostSite implements Site {
  readonly writesInPlace = true;
  readonly storeDir: Bytes;
  /** The store's folder as builders name it. */
  private readonly plainFolder: string;

  constructor(private readonly folder: string) {
    const real = fs.realpathSync(folder);
    this.plainFolder = PLAIN_PATH.test(real) ? real : plainAliasOf(real);
    this.storeDir = toBytes(partOf(this.plainFolder, "objects"));
  }

  async prepare(scratch: string): Promise<Place> {
    const buildFolder = path.join(scratch, "build");
    fs.mkdirSync(buildFolder);
    const command: Place["command"] = ({ argv, env }) => {
      const variables = [...env].map(([name, value]) => `${name}=${value}`).filter((text) => text[0] !== "=");
      // env would take a builder with a `=` in its path for one more variable.
      const launcher = argv[0].includes("=") ? [toBytes(systemTool("nice")), "-n", "0"] : [];
      return { argv: [toBytes(systemTool("env")), "-i", "--", ...variables, ...launcher, ...argv], cwd: buildFolder };
    };
    const buildTop = toBytes(path.join(this.plainFolder, path.relative(this.folder, buildFolder)));
    return { buildFolder, buildTop, outputFolder: partOf(this.folder, "objects"), command };
  }
}
