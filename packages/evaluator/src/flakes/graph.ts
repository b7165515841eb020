import type { FlakeRef } from "../fetch/flake-ref.ts";
import { optionalString, sameInput } from "../fetch/input.ts";
import {
  findInput,
  type InputPath,
  isFollows,
  type LockedNode,
  type LockNode,
  readLockFile,
} from "../fetch/lock-file.ts";
import type { RegistryUse } from "../fetch/registry.ts";
import { printInput, relativePathOf } from "../fetch/schemes.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Bytes } from "../system/bytes.ts";
import { once } from "../system/cached.ts";
import { FirnError } from "../system/errors.ts";
import {
  type Declaration,
  type DeclaredInput,
  type DeclaredInputs,
  inputFromRegistry,
  readDeclaration,
} from "./declaration.ts";
import { type FlakeSource, lockedSource, relativeSource, unlockedSource } from "./source.ts";

/** A flake or a plain source, at one place in the tree of inputs. Nothing is fetched before it is asked for. */
export interface FlakeNode {
  readonly path: InputPath;
  readonly isFlake: boolean;
  /** As it was declared. The root has none. */
  readonly ref?: FlakeRef;
  /** The lock file's entry, if that still fits the declaration. */
  readonly lock?: LockNode;
  source(): FlakeSource;
  declaration(): Declaration;
  /** A path stands for `follows`, and starts at the root. */
  inputs(): ReadonlyMap<Bytes, FlakeNode | InputPath>;
}

/** What one flake says about the inputs of some node: its own, or those of an input far below. */
interface Say {
  readonly inputs: DeclaredInputs;
  readonly by: FlakeNode;
  /** Where the paths of `follows` start. */
  readonly followsFrom: InputPath;
}

/** The part of a lock file that belongs to a node. */
interface Locking {
  readonly node: LockNode;
  /** The flake whose lock file it is. */
  readonly owner: InputPath;
}

/** Old lock files repeat a flake's `dir` in its URL. */
function withoutDirParameter(ref: FlakeRef): FlakeRef {
  const url = optionalString(ref, "url");
  return url && ref.dir ? { ...ref, url: url.replace(/([?&])dir=[^&]*&?/, "$1").replace(/[?&]$/, "") } : ref;
}

function fits(locked: LockedNode, ref: FlakeRef, parent: InputPath, owner: InputPath): boolean {
  if (!sameInput(withoutDirParameter(locked.original), withoutDirParameter(ref))) return false;
  if (relativePathOf(ref) === undefined) return true;
  return locked.parent !== undefined && [...owner, ...locked.parent].join("/") === parent.join("/");
}

function declaredByLock({ inputs }: LockNode): DeclaredInputs {
  const declare = (edge: LockedNode | InputPath): DeclaredInput =>
    isFollows(edge)
      ? { follows: edge, isFlake: true, overrides: new Map() }
      : { ref: edge.original, isFlake: edge.isFlake, overrides: new Map() };
  return new Map([...inputs].map(([name, edge]) => [name, declare(edge)]));
}

function decides(input: DeclaredInput | undefined): boolean {
  return input?.ref !== undefined || input?.follows !== undefined;
}

/** `overrides` come from the flakes above, the outermost first, and the first that decides an input wins. */
function resolveInputs(
  runtime: Runtime,
  own: Say,
  overrides: readonly Say[],
  locking: Locking,
): Map<Bytes, FlakeNode | InputPath> {
  const { path } = own.by;
  for (const [name, input] of overrides.flatMap(({ inputs }) => [...inputs])) {
    if (!decides(input) || input.isFromCommand || own.inputs.has(name)) continue;
    runtime.warn(`input '${path.join("/")}' has an override for a non-existent input '${name}'`);
  }
  const resolved = [...own.inputs].map(([name, declared]): [Bytes, FlakeNode | InputPath] => {
    const say = overrides.find(({ inputs }) => decides(inputs.get(name))) ?? own;
    const { follows, ref = inputFromRegistry(name), isFromCommand } = say.inputs.get(name) as DeclaredInput;
    if (follows) return [name, [...say.followsFrom, ...follows]];
    const below = [...overrides, own].map((each) => ({
      ...each,
      inputs: each.inputs.get(name)?.overrides ?? new Map(),
    }));
    const place = { path: [...path, name], ref, declaredBy: say.by, overrides: below };
    const edge = locking.node.inputs.get(name);
    if (isFromCommand) return [name, unlockedNode(runtime, place, declared.isFlake, "command")];
    if (!edge || isFollows(edge) || !fits(edge, ref, say.by.path, locking.owner)) {
      return [name, unlockedNode(runtime, place, declared.isFlake, "input")];
    }
    return [name, lockedNode(runtime, place, edge, locking.owner)];
  });
  return new Map(resolved);
}

interface Place {
  readonly path: InputPath;
  readonly ref: FlakeRef;
  readonly declaredBy: FlakeNode;
  readonly overrides: readonly Say[];
}

function declarationOf(runtime: Runtime, node: FlakeNode, ref: FlakeRef): Declaration {
  return readDeclaration(runtime, node.source().folder, printInput(ref));
}

function ownSay(node: FlakeNode): Say {
  return { inputs: node.declaration().inputs, by: node, followsFrom: node.path };
}

function lockedNode(runtime: Runtime, place: Place, lock: LockedNode, owner: InputPath): FlakeNode {
  const { path, ref, declaredBy, overrides } = place;
  const locking = { node: lock, owner };

  // An override may have been removed since the lock was written. Then only the input's own flake.nix knows the truth.
  const isUnconfirmed = ([name, edge]: [Bytes, LockedNode | InputPath]): boolean =>
    isFollows(edge) && !overrides.some(({ inputs }) => decides(inputs.get(name)));
  const needsDeclaration = path.length <= owner.length + 1 && [...lock.inputs].some(isUnconfirmed);

  const node: FlakeNode = {
    path,
    ref,
    lock,
    isFlake: lock.isFlake,
    source: once(() =>
      relativePathOf(ref) === undefined
        ? lockedSource(runtime, lock.locked)
        : relativeSource(declaredBy.source(), lock.locked, !needsDeclaration),
    ),
    declaration: once(() => declarationOf(runtime, node, ref)),
    inputs: once(() => {
      // An editor trusts the lock, rather than lose every input for one that is not on disk.
      const readsDeclaration = needsDeclaration && !runtime.host.fetcher.offline;
      const own = readsDeclaration ? ownSay(node) : { inputs: declaredByLock(lock), by: node, followsFrom: owner };
      return resolveInputs(runtime, own, overrides, locking);
    }),
  };
  return node;
}

function ownInputs(runtime: Runtime, node: FlakeNode, overrides: readonly Say[]): ReturnType<FlakeNode["inputs"]> {
  const own = ownSay(node);
  return resolveInputs(runtime, own, overrides, {
    node: readLockFile(runtime.host.files, node.source().folder),
    owner: node.path,
  });
}

function unlockedNode(
  runtime: Runtime,
  { path, ref, declaredBy, overrides }: Place,
  isFlake: boolean,
  use: RegistryUse,
): FlakeNode {
  const node: FlakeNode = {
    path,
    ref,
    isFlake,
    source: once(() =>
      relativePathOf(ref) === undefined
        ? unlockedSource(runtime, ref, use, isFlake)
        : relativeSource(declaredBy.source(), ref, false),
    ),
    declaration: once(() => declarationOf(runtime, node, ref)),
    inputs: once(() => (isFlake ? ownInputs(runtime, node, overrides) : new Map())),
  };
  return node;
}

/** The tree of inputs of a flake, as its declaration and its lock file give it together. */
export function rootNode(
  runtime: Runtime,
  source: () => FlakeSource,
  declare: () => Declaration,
  lock: LockNode,
  overrides: DeclaredInputs = new Map(),
): FlakeNode {
  const node: FlakeNode = {
    path: [],
    isFlake: true,
    lock,
    source,
    declaration: once(declare),
    inputs: once(() =>
      resolveInputs(runtime, ownSay(node), [{ inputs: overrides, by: node, followsFrom: [] }], {
        node: lock,
        owner: [],
      }),
    ),
  };
  return node;
}

/** The inputs of a flake as its lock file alone has them. */
export function inputsOfLock(runtime: Runtime, root: FlakeNode, lock: LockNode): ReturnType<FlakeNode["inputs"]> {
  return resolveInputs(runtime, { inputs: declaredByLock(lock), by: root, followsFrom: [] }, [], {
    node: lock,
    owner: [],
  });
}

/** The node that the input at `path` stands for. */
export function follow(root: FlakeNode, path: InputPath, edge: FlakeNode | InputPath): FlakeNode {
  if (!isFollows(edge)) return edge;
  const target = findInput(root, edge, (node) => node.inputs());
  if (target) return target;
  throw new FirnError(`input '${path.join("/")}' follows a non-existent input '${edge.join("/")}'`);
}
