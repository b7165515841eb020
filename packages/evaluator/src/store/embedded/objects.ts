import { toBytes } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { diskFiles } from "../../system/file-system.ts";
import { baseName } from "../../system/paths.ts";
import { type AddedObject, addressedChunks, changedSinceEvaluation } from "../added.ts";
import { type Hash, hashBytes, hashChunks, parseHash, printHash, sameHash } from "../hash.ts";
import { contentChunks } from "../nar.ts";
import { restoreNar, writeNewFile } from "../nar-restore.ts";
import { type ContentAddress, methodAndAlgorithm, type StorePath } from "../store-path.ts";
import { WireReader } from "../wire.ts";
import type { Database, ObjectInfo, ObjectName } from "./database.ts";
import type { Lease } from "./lease.ts";
import { interruptibly, scanArchive, scanTree } from "./scan.ts";
import { moveTree, removeTree, sealTree } from "./trees.ts";

/** An opened store. */
export interface Opened {
  readonly database: Database;
  readonly lease: Lease;
}

export function notValid(path: StorePath): FirnError {
  return new FirnError(`path '${path}' is not in the embedded store`);
}

export function printAddress(address: ContentAddress): string {
  return `fixed:${methodAndAlgorithm(address)}:${printHash(address.hash, "nix32")}`;
}

/** The hash that a scanned tree really has, by the address's method and algorithm. */
export function actualHash(root: string, { narHash }: ObjectInfo, { method, hash }: ContentAddress): Hash {
  if (method === "nar" && hash.algorithm === "sha256") return parseHash(narHash);
  return hashChunks(hash.algorithm, contentChunks(diskFiles, toBytes(root), method));
}

/** Makes a sealed tree a valid object. The caller has the object's lock, and its references are valid. */
export function commit({ database, lease }: Opened, name: ObjectName, tree: string, info: ObjectInfo): void {
  const destination = database.objectPath(name);
  if (tree !== destination) {
    discard(database, name);
    moveTree(tree, destination);
  }
  database.register(name, info, lease.folder);
}

/** Removes what an interrupted attempt left of an object. The caller has its lock. */
export function discard(database: Database, name: ObjectName): void {
  database.unregister(name);
  removeTree(database.objectPath(name));
}

async function copyObject(object: AddedObject, copy: string, signal: AbortSignal): Promise<ObjectInfo> {
  const contents = addressedChunks(object);
  if (object.address?.method === "nar") {
    return scanArchive(contents, [], (chunks) => restoreNar(new WireReader(interruptibly(chunks, signal)), copy));
  }
  await writeNewFile(toBytes(copy), interruptibly(contents, signal));
  return scanTree(copy, [], signal);
}

async function write(store: Opened, object: AddedObject, signal: AbortSignal): Promise<void> {
  const { address, contents } = object;
  const missing = object.references.find((reference) => !store.database.info(baseName(reference)));
  if (missing) throw notValid(missing);
  const copy = store.lease.scratchPath();
  try {
    const info = await copyObject(object, copy, signal);
    sealTree(copy);
    if (address && !sameHash(actualHash(copy, info, address), address.hash)) throw changedSinceEvaluation(object);
    const ca = address
      ? printAddress(address)
      : `text:sha256:${printHash(hashBytes("sha256", contents as string), "nix32")}`;
    commit(store, baseName(object.path), copy, { ...info, references: object.references.map(baseName), ca });
  } finally {
    removeTree(copy);
  }
}

/** Writes what evaluation added, and holds it. */
export async function addObjects(store: Opened, objects: readonly AddedObject[], signal: AbortSignal): Promise<void> {
  const { database, lease } = store;
  await lease.withRoots(signal, (hold) =>
    hold(objects.flatMap(({ path, references }) => [path, ...references]).map(baseName)),
  );
  for (const object of objects) {
    const name = baseName(object.path);
    if (database.info(name)) continue;
    await lease.withLock(name, signal, async () => database.info(name) ?? write(store, object, signal));
  }
}
