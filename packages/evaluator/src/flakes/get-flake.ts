import { type FlakeRef, parseFlakeRef } from "../fetch/flake-ref.ts";
import { sameInput } from "../fetch/input.ts";
import { isFollows, readLockFile } from "../fetch/lock-file.ts";
import { isLocked, printInput, relativePathOf } from "../fetch/schemes.ts";
import { type Attrs, attrsFromEntries } from "../runtime/attrs.ts";
import { traced } from "../runtime/errors.ts";
import { expectAttrs } from "../runtime/expect.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { enclosingStorePath } from "../store/store-path.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { FileSystem } from "../system/file-system.ts";
import { type DeclaredInputs, readDeclaration } from "./declaration.ts";
import { FlakeValues } from "./flake-value.ts";
import { type FlakeNode, follow, rootNode } from "./graph.ts";
import { type FlakeSource, sourceInTree, unlockedSource } from "./source.ts";

interface LockOptions {
  readonly mustBeLocked?: boolean;
  readonly overrides?: DeclaredInputs;
}

/** How the inputs differ from the lock file, a line each. It fetches nothing that is not locked. */
function* lockChanges(node: FlakeNode): Generator<Bytes> {
  const locked = node.lock?.inputs ?? new Map();
  const inputs = node.inputs();
  const named = (name: Bytes): Bytes => `input '${[...node.path, name].join("/")}'`;
  for (const name of locked.keys()) if (!inputs.has(name)) yield `${named(name)} is no longer used`;
  for (const [name, edge] of inputs) {
    const before = locked.get(name);
    if (isFollows(edge)) {
      const isSame = before && isFollows(before) && before.join("/") === edge.join("/");
      if (!isSame) yield `${named(name)} now follows '${edge.join("/")}'`;
    } else if (edge.lock) yield* lockChanges(edge);
    else yield `${named(name)} is not locked to '${printInput(edge.ref as FlakeRef)}'`;
  }
}

function* unmatchedOverrides(overrides: DeclaredInputs, node: FlakeNode | undefined, above = ""): Generator<Bytes> {
  for (const [name, { isFromCommand, overrides: below }] of overrides) {
    const edge = node?.inputs().get(name);
    if (isFromCommand && !edge) yield above + name;
    yield* unmatchedOverrides(below, edge && !isFollows(edge) ? edge : undefined, `${above}${name}/`);
  }
}

/** Like Nix, finds what is wrong with any input before the outputs are evaluated, whether they use it or not. */
function checkInputs(root: FlakeNode, node: FlakeNode, mustBeLocked: boolean, above: FlakeRef[]): void {
  for (const [name, edge] of node.inputs()) {
    const path = [...node.path, name];
    if (isFollows(edge)) {
      follow(root, path, edge);
      continue;
    }
    const ref = edge.ref as FlakeRef;
    const isNew = !edge.lock && relativePathOf(ref) === undefined;
    try {
      if (isNew && mustBeLocked && !isLocked(ref)) {
        throw new FirnError(`cannot update unlocked flake input '${path.join("/")}' in pure mode`);
      }
      // A relative input is known by where it leads.
      const identity = edge.lock || isNew ? ref : { type: "path", path: edge.source().folder };
      if (!edge.lock && edge.isFlake && above.some((other) => sameInput(other, identity))) {
        throw new FirnError(`found circular import of flake '${printInput(ref)}'`);
      }
      if (isNew) edge.source();
      checkInputs(root, edge, mustBeLocked, edge.lock ? above : [...above, identity]);
    } catch (error) {
      throw traced(error, `while updating the flake input '${path.join("/")}'`);
    }
  }
}

/** A flake whose lock file is out of date is not what its commit says, so Nix hides the commit. */
function withoutRevision(source: FlakeSource): FlakeSource {
  const kept = source.sourceInfo.entries().filter(([name]) => !["rev", "shortRev", "revCount"].includes(name));
  return { ...source, sourceInfo: attrsFromEntries(kept) };
}

function callFlake(
  runtime: Runtime,
  source: FlakeSource,
  shown: Bytes,
  { mustBeLocked = false, overrides = new Map() }: LockOptions,
): Attrs {
  const declaration = readDeclaration(runtime, source.folder, shown);
  let current = source;
  const root = rootNode(
    runtime,
    () => current,
    () => declaration,
    readLockFile(runtime.host.files, source.folder),
    overrides,
  );
  for (const path of unmatchedOverrides(overrides, root)) {
    runtime.warn(`the flag '--override-input ${path}' does not match any input`);
  }
  const changes = [...lockChanges(root)];
  if (changes.length > 0) {
    const lines = changes.map((change) => toBytes("\n• ") + change).join("");
    runtime.warn(`not writing modified lock file of flake '${shown}'; these are resolved in memory:${lines}`);
    current = withoutRevision(source);
  }
  // An editor should still learn what it can from the inputs that are there.
  if (!runtime.host.fetcher.offline) checkInputs(root, root, mustBeLocked, []);
  return expectAttrs(new FlakeValues(root).of(root));
}

/** A flake's outputs, together with `inputs`, `outputs`, `sourceInfo` and the attributes of that. */
export function getFlake(runtime: Runtime, ref: FlakeRef, options: LockOptions = {}): Attrs {
  return callFlake(runtime, unlockedSource(runtime, ref, "command", true), printInput(ref), options);
}

/** The flake in a folder. One within a store path is used where it is, so it sees the files around it. */
export function getFlakeAt(runtime: Runtime, folder: Bytes, options: LockOptions): Attrs {
  runtime.access?.checkAllOf(folder);
  const storePath = enclosingStorePath(runtime.store.storeDir, folder);
  if (!storePath) return getFlake(runtime, { type: "path", path: folder }, options);
  const source = sourceInTree({ storePath, locked: { type: "path" } }, folder.slice(storePath.length + 1));
  return callFlake(runtime, source, `path:${folder}`, options);
}

/** Where the flake that a command names is looked for: on disk, whatever its evaluation may read. */
export function commandBase({ access, host, store }: Runtime): { folder: Bytes; files: FileSystem } {
  return { folder: host.folder, files: access ? store.files : host.files };
}

/** As `:lf` does: the reference may be a relative path. */
export function loadFlake(runtime: Runtime, reference: Bytes): Attrs {
  return getFlake(runtime, parseFlakeRef(reference, { base: commandBase(runtime) }));
}
