import fs from "node:fs";
import path from "node:path";
import { toBytes } from "../../system/bytes.ts";
import { diskFiles } from "../../system/file-system.ts";
import type { Collected } from "../build.ts";
import { hexDigest } from "../hash.ts";
import { writeOutLink } from "../out-links.ts";
import type { ObjectName } from "./database.ts";
import { partOf } from "./layout.ts";
import type { Opened } from "./objects.ts";
import { exists, moveTree, removeLeftover, sizeOfTree } from "./trees.ts";

/** A root is a link to the user's link, so it ends when that is removed or points elsewhere. */
export function addRoot(
  { database, lease }: Opened,
  name: ObjectName,
  link: string,
  signal: AbortSignal,
): Promise<void> {
  return lease.withRoots(signal, () => {
    const root = partOf(database.folder, "roots", hexDigest("sha256", toBytes(link)).slice(0, 32));
    if (!exists(root)) fs.symlinkSync(link, root);
    writeOutLink(link, database.objectPath(name));
  });
}

function linkedObjects({ database }: Opened, dropStale: boolean): ObjectName[] {
  return fs.readdirSync(partOf(database.folder, "roots")).flatMap((entry) => {
    const root = partOf(database.folder, "roots", entry);
    const link = fs.readlinkSync(root);
    const isLink = diskFiles.stat(toBytes(link))?.type === "symlink";
    const name = isLink && path.basename(fs.readlinkSync(link));
    if (name && database.info(name)) return [name];
    if (dropStale) fs.unlinkSync(root);
    return [];
  });
}

/** Removes what neither a link nor a running process holds, with its logs and the folders kept from failures. */
export async function collectGarbage(store: Opened, dryRun: boolean, signal: AbortSignal): Promise<Collected> {
  const { database, lease } = store;
  const trash = lease.scratchPath();
  const entriesOf = (part: "logs" | "failed"): string[] =>
    fs.readdirSync(partOf(database.folder, part)).map((name) => partOf(database.folder, part, name));

  // Builds wait only while the garbage is found and moved aside, not while it is deleted.
  const collected = await lease.withRoots(signal, () => {
    const live = new Set(database.closure([...linkedObjects(store, !dryRun), ...lease.heldByAll()]));
    // Referrers go first, so that an interruption leaves every valid object its references.
    const dead = database
      .closure([...database.names()].filter((name) => !live.has(name)))
      .filter((name) => !live.has(name))
      .reverse();
    const derivers = new Set([...live].map((name) => database.info(name)?.deriver));
    const logs = entriesOf("logs").filter((log) => !live.has(path.basename(log)) && !derivers.has(path.basename(log)));
    const objects = dead.map((name) => database.objectPath(name));
    const trees = [...objects, ...logs, ...entriesOf("failed")].filter(exists);
    const paths = objects.map(toBytes);
    if (dryRun) return { paths, bytesFreed: trees.reduce((size, tree) => size + sizeOfTree(tree), 0) };
    fs.mkdirSync(trash);
    for (const name of dead) database.unregister(name);
    for (const [index, tree] of trees.entries()) moveTree(tree, path.join(trash, String(index)));
    return { paths, bytesFreed: 0 };
  });
  return { ...collected, bytesFreed: collected.bytesFreed + removeLeftover(trash) };
}
