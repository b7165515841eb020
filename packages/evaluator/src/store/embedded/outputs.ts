import fs from "node:fs";
import type { Bytes } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { baseName, parentPath } from "../../system/paths.ts";
import { closureOf } from "../closure.ts";
import type { Derivation } from "../derivation.ts";
import { printHash, sameHash } from "../hash.ts";
import type { ContentAddress, StorePath } from "../store-path.ts";
import type { Attributes } from "./attributes.ts";
import type { ObjectInfo, ObjectName } from "./database.ts";
import { actualHash, commit, type Opened, printAddress } from "./objects.ts";
import { checkOutput } from "./output-checks.ts";
import { scanTree } from "./scan.ts";
import { exists, rewriteTree, sealTree } from "./trees.ts";

/** A build whose builder has succeeded. */
export interface Finished {
  readonly drvPath: StorePath;
  readonly derivation: Derivation;
  readonly attributes: Attributes;
  /** The closure of its inputs. */
  readonly inputs: readonly ObjectName[];
  /** Where it left each output that is not valid yet. */
  readonly trees: ReadonlyMap<Bytes, string>;
  /** As in `Surroundings`. */
  readonly standIns: ReadonlyMap<string, string>;
}

function checkFixed(drvPath: StorePath, tree: string, info: ObjectInfo, wanted: ContentAddress): void {
  const stats = fs.lstatSync(tree);
  if (wanted.method === "flat" && (!stats.isFile() || stats.mode & 0o100)) {
    throw new FirnError(
      `the output of '${drvPath}' should be a non-executable regular file since recursive hashing is not enabled (outputHashMode = "flat")`,
    );
  }
  const got = actualHash(tree, info, wanted);
  if (!sameHash(got, wanted.hash)) {
    throw new FirnError(
      `hash mismatch in fixed-output derivation '${drvPath}':\n  specified: ${printHash(wanted.hash)}\n     got:    ${printHash(got)}`,
    );
  }
  const { references } = info;
  if (references.length > 0) {
    throw new FirnError(
      `fixed-output derivations must not reference store paths: '${drvPath}' references ${references.length} distinct paths, e.g. '${parentPath(drvPath)}/${references[0]}'`,
    );
  }
}

/** Seals, scans and checks every output, and only then makes them valid, each after those it refers to. */
export async function registerOutputs(store: Opened, build: Finished, signal: AbortSignal): Promise<void> {
  const { drvPath, derivation, attributes, inputs, trees, standIns } = build;
  const candidates = [...inputs, ...[...derivation.outputs.values()].map(({ path }) => baseName(path))];
  const made = new Map<ObjectName, { output: Bytes; tree: string; info: ObjectInfo }>();

  for (const [output, { path, fixed }] of derivation.outputs) {
    const tree = trees.get(output);
    if (tree === undefined) continue;
    if (!exists(tree)) {
      throw new FirnError(`builder for '${drvPath}' failed to produce output path for output '${output}' at '${path}'`);
    }
    if (standIns.size > 0) rewriteTree(tree, new Map([...standIns].map(([real, standIn]) => [standIn, real])));
    sealTree(tree);
    const isUnscanned = attributes.object("unsafeDiscardReferences")[output] === true;
    const scanned = await scanTree(tree, isUnscanned ? [] : candidates, signal);
    if (fixed) checkFixed(drvPath, tree, scanned, fixed);
    const info = { ...scanned, deriver: baseName(drvPath), ca: fixed && printAddress(fixed) };
    made.set(baseName(path), { output, tree, info });
  }

  const siblingsOf = (name: ObjectName): ObjectName[] =>
    made.get(name)?.info.references.filter((other) => other !== name && made.has(other)) ?? [];
  const order = closureOf(made.keys(), siblingsOf);
  for (const [name, { output }] of made) {
    const later = siblingsOf(name).find((other) => order.indexOf(other) > order.indexOf(name));
    if (later) {
      throw new FirnError(
        `cycle detected in build of '${drvPath}' in the references of output '${made.get(later)?.output}' from output '${output}'`,
      );
    }
    checkOutput(
      drvPath,
      derivation,
      attributes,
      output,
      (other) => made.get(other)?.info ?? store.database.info(other),
    );
  }
  for (const [name, { tree, info }] of [...made].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))) {
    commit(store, name, tree, info);
  }
}
