import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { type Bytes, toBytes, toText } from "../../system/bytes.ts";
import { diskFiles } from "../../system/file-system.ts";
import { isWithin } from "../../system/paths.ts";
import { findProgram } from "../../system/programs.ts";
import { type Environment, homeFolder } from "../../system/xdg.ts";
import { narChunks } from "../nar.ts";
import { restoreNar } from "../nar-restore.ts";
import { WireReader } from "../wire.ts";
import type { Database, ObjectName } from "./database.ts";
import type { Invocation } from "./invocation.ts";
import type { Place, Site } from "./site.ts";
import { INPUT_DESCRIPTOR } from "./supervisor.ts";
import { sealTree } from "./trees.ts";

const BUILD_TOP = "/build";
const SYSTEM_FOLDERS = ["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/etc", "/opt"];
/** bubblewrap takes 9,000 arguments, and each mount is slower than the last. Smaller inputs beyond these are copied. */
const MAX_MOUNTED_INPUTS = 200;
/** Beyond this many mounts, a tiny input is quicker to copy. */
const MAX_MOUNTED_TINY_INPUTS = 32;
const TINY_INPUT_SIZE = 4096;
const PROBE_TIMEOUT_MS = 30_000;

/** The user that Nix's sandbox gives a builder. */
const ACCOUNTS = {
  passwd: `root:x:0:0:Nix build user:${BUILD_TOP}:/noshell\nnixbld:x:1000:100:Nix build user:${BUILD_TOP}:/noshell\nnobody:x:65534:65534:Nobody:/:/noshell\n`,
  group: "root:x:0:\nnixbld:!:100:\nnogroup:x:65534:\n",
};

function realPathOf(file: string): string | undefined {
  return fs.existsSync(file) ? fs.realpathSync(file) : undefined;
}

function isInSystem(file: string): boolean {
  return SYSTEM_FOLDERS.some((folder) => file !== folder && isWithin(file, folder));
}

function isolation(privateFolders: readonly string[], withNetwork: boolean): string[] {
  const system = SYSTEM_FOLDERS.filter((folder) => fs.existsSync(folder)).flatMap((folder) =>
    fs.lstatSync(folder).isSymbolicLink()
      ? ["--symlink", fs.readlinkSync(folder), folder]
      : ["--ro-bind", folder, folder],
  );
  const hidden = privateFolders.flatMap((folder) => realPathOf(folder) ?? []).filter(isInSystem);
  // Often a link into /run.
  const resolver = withNetwork ? realPathOf("/etc/resolv.conf") : undefined;
  return [
    ...["--unshare-all", "--unshare-user", "--uid", "1000", "--gid", "100", "--cap-drop", "ALL", "--die-with-parent"],
    ...(withNetwork ? ["--share-net"] : []),
    ...["--hostname", "localhost", "--proc", "/proc", "--dev", "/dev", "--tmpfs", "/tmp"],
    ...system,
    ...hidden.flatMap((folder) => ["--tmpfs", folder]),
    ...(resolver && !isInSystem(resolver) ? ["--ro-bind", resolver, resolver] : []),
  ];
}

/** An attribute may have any name, but a variable's name ends at its first `=` and cannot be empty. */
function setenv([name, value]: [Bytes, Bytes]): Bytes[] {
  const [variable, ...rest] = name.split("=");
  return variable === "" ? [] : ["--setenv", variable, [...rest, value].join("=")];
}

/** bubblewrap, if it can set up a sandbox on this machine; otherwise why not. */
export async function findBubblewrap(env: Environment): Promise<{ bwrap: string } | { problem: string }> {
  const bwrap = findProgram("bwrap", env);
  if (!bwrap) return { problem: "bubblewrap is not installed" };
  const args = [...isolation([], false), "/bin/sh", "-c", ":"];
  return new Promise((resolve) => {
    execFile(bwrap, args, { env: {}, timeout: PROBE_TIMEOUT_MS }, (error, _, stderr) => {
      const reason = stderr.trim().split("\n", 1)[0];
      resolve(error ? { problem: `bubblewrap cannot run here${reason ? ` (${reason})` : ""}` } : { bwrap });
    });
  });
}

/** Builders see the host's system folders, their own inputs and outputs in the store, and nothing else. */
export class Sandbox implements Site {
  readonly writesInPlace = false;

  constructor(
    private readonly bwrap: string,
    readonly storeDir: Bytes,
    private readonly database: Database,
    private readonly env: Environment,
  ) {}

  async prepare(scratch: string, inputs: readonly ObjectName[], withNetwork: boolean): Promise<Place> {
    const [outputFolder, buildFolder] = [path.join(scratch, "store"), path.join(scratch, "build")];
    for (const folder of [outputFolder, buildFolder]) fs.mkdirSync(folder);
    const storeDir = toText(this.storeDir);
    const options = isolation([homeFolder(this.env), this.database.folder], withNetwork);
    options.push("--bind", buildFolder, BUILD_TOP, "--chdir", BUILD_TOP, "--bind", outputFolder, storeDir);
    for (const [name, contents] of Object.entries(ACCOUNTS)) {
      if (!fs.lstatSync(`/etc/${name}`, { throwIfNoEntry: false })?.isFile()) continue;
      fs.writeFileSync(path.join(scratch, name), contents);
      options.push("--ro-bind", path.join(scratch, name), `/etc/${name}`);
    }
    const sizes = new Map(inputs.map((name) => [name, this.database.info(name)?.narSize ?? 0]));
    for (const [index, [name, size]] of [...sizes].sort(([, a], [, b]) => b - a).entries()) {
      const object = this.database.objectPath(name);
      const mostMounted = size > TINY_INPUT_SIZE ? MAX_MOUNTED_INPUTS : MAX_MOUNTED_TINY_INPUTS;
      if (index < mostMounted && !fs.lstatSync(object).isSymbolicLink()) {
        options.push("--ro-bind", object, `${storeDir}/${name}`);
      } else {
        await restoreNar(new WireReader(narChunks(diskFiles, toBytes(object))), path.join(outputFolder, name));
        sealTree(path.join(outputFolder, name));
      }
    }
    options.push("--remount-ro", "/");

    // The variables travel as options, since one such as LD_PRELOAD must not reach bubblewrap itself.
    const command: Place["command"] = ({ argv, env }: Invocation) => ({
      argv: [toBytes(this.bwrap), "--args", String(INPUT_DESCRIPTOR), "--", ...argv],
      cwd: scratch,
      input: [...options.map(toBytes), ...[...env].flatMap(setenv), ""].join("\0"),
    });
    return { buildFolder, buildTop: BUILD_TOP, outputFolder, command };
  }
}
