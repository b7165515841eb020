import { type LockNode, readLockFile } from "../fetch/lock-file.ts";
import { type Attrs, attrsOf, updateAttrs } from "../runtime/attrs.ts";
import { isRecoverable } from "../runtime/errors.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Lazy } from "../runtime/values.ts";
import type { Bytes } from "../system/bytes.ts";
import { readDeclaration } from "./declaration.ts";
import { FlakeValues } from "./flake-value.ts";
import { type FlakeNode, follow, inputsOfLock, rootNode } from "./graph.ts";

export interface WorkspaceFlake {
  /** The flake, as `builtins.getFlake` would give it. */
  readonly self: Lazy;
  /** What `outputs` is called with: the inputs and `self`. One that is not on disk fails only when it is used. */
  readonly inputs: Attrs;
  /** Where an input's files lie on disk. Throws if they do not. */
  folderOf(input: Bytes): Bytes | undefined;
}

function rootIn(runtime: Runtime, folder: Bytes, lock: LockNode): FlakeNode {
  const source = { sourceInfo: attrsOf({ outPath: folder }), outPath: folder, folder, tree: "/" };
  return rootNode(
    runtime,
    () => source,
    () => readDeclaration(runtime, folder, `path:${folder}`),
    lock,
  );
}

function takeInputsFromLock(runtime: Runtime, root: FlakeNode, lock: LockNode): void {
  const locked = inputsOfLock(runtime, root, lock);
  root.inputs = () => locked;
}

/** The inputs in a lock file that belongs to no flake. */
export function openLockedInputs(runtime: Runtime, folder: Bytes, name: Bytes): Attrs {
  const lock = readLockFile(runtime.host.files, folder, name);
  const root = rootIn(runtime, folder, lock);
  takeInputsFromLock(runtime, root, lock);
  return new FlakeValues(root).inputsOf(root);
}

/**
 * The flake in a folder, as an editor needs it. It is read in place, untracked and unsaved files included, and nothing
 * is hashed, so `self.outPath` is the folder. While `flake.nix` is broken, the inputs are those of `flake.lock`.
 */
export function openWorkspaceFlake(runtime: Runtime, folder: Bytes): WorkspaceFlake {
  const lock = readLockFile(runtime.host.files, folder);
  const root = rootIn(runtime, folder, lock);
  try {
    root.inputs();
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    takeInputsFromLock(runtime, root, lock);
  }
  const values = new FlakeValues(root);
  const self = values.of(root);
  return {
    self,
    inputs: updateAttrs(values.inputsOf(root), attrsOf({ self })),
    folderOf(name) {
      const edge = name === "self" ? root : root.inputs().get(name);
      return edge && runtime.store.files.diskPath(follow(root, [name], edge).source().folder);
    },
  };
}
