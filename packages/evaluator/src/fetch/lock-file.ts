import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError, messageOf } from "../system/errors.ts";
import { type FileSystem, resolveLinks } from "../system/file-system.ts";
import { childPath } from "../system/paths.ts";
import { checkFlakeRef, type FlakeRef } from "./flake-ref.ts";
import { inputFromJson, inputToJson, isJsonObject } from "./input.ts";
import { isLocked, relativePathOf } from "./schemes.ts";

/** Names of inputs, from the root flake down. */
export type InputPath = readonly Bytes[];

export interface LockNode {
  /** A path stands for `follows`. */
  readonly inputs: Map<Bytes, LockedNode | InputPath>;
}

export interface LockedNode extends LockNode {
  readonly original: FlakeRef;
  readonly locked: FlakeRef;
  readonly isFlake: boolean;
  /** For a relative input: the flake that it is relative to. */
  readonly parent?: InputPath;
}

export function isFollows(edge: object): edge is InputPath {
  return Array.isArray(edge);
}

function inputPathOf(json: unknown): InputPath {
  if (Array.isArray(json) && json.every((name) => typeof name === "string")) return json.map(toBytes);
  throw new FirnError("an input is neither the name of a node nor a list of input names");
}

function parseLock(json: unknown): LockNode {
  if (!isJsonObject(json)) throw new FirnError("it is not a JSON object");
  const { version = 0, root, nodes } = json;
  if (version !== 5 && version !== 6 && version !== 7) throw new FirnError(`it has unsupported version ${version}`);
  const parsed = new Map<string, LockedNode>();
  const open = new Set<unknown>([root]);

  function jsonOf(key: string): Record<string, unknown> {
    const node = isJsonObject(nodes) ? nodes[key] : undefined;
    if (!isJsonObject(node)) throw new FirnError(`it references missing node '${toBytes(key)}'`);
    return node;
  }

  function inputsOf({ inputs }: Record<string, unknown>): LockNode["inputs"] {
    const edges = Object.entries(isJsonObject(inputs) ? inputs : {});
    return new Map(edges.map(([name, to]) => [toBytes(name), typeof to === "string" ? nodeOf(to) : inputPathOf(to)]));
  }

  function nodeOf(key: string): LockedNode {
    const known = parsed.get(key);
    if (known) return known;
    if (open.has(key)) throw new FirnError(`it contains a cycle through node '${toBytes(key)}'`);
    open.add(key);
    const node = jsonOf(key);
    const missing = ["locked", "original"].find((name) => !node[name]);
    if (missing) throw new FirnError(`attribute '${missing}' is missing in node '${toBytes(key)}'`);
    const locked = checkFlakeRef({ ...inputFromJson(node.locked), ...inputFromJson(node.info ?? {}) });
    if (!isLocked(locked) && !locked.narHash && relativePathOf(locked) === undefined) {
      throw new FirnError(`it contains unlocked input '${inputToJson(locked)}'`);
    }
    const result: LockedNode = {
      original: checkFlakeRef(inputFromJson(node.original)),
      locked,
      isFlake: node.flake !== false,
      parent: node.parent ? inputPathOf(node.parent) : undefined,
      inputs: inputsOf(node),
    };
    parsed.set(key, result);
    return result;
  }

  return { inputs: inputsOf(jsonOf(String(root))) };
}

/** The root of the lock file in a folder. Without that file, it has no inputs. */
export function readLockFile(files: FileSystem, folder: Bytes, name: Bytes = "flake.lock"): LockNode {
  const file = resolveLinks(files, childPath(folder, name));
  if (!files.stat(file)) return { inputs: new Map() };
  const text = new TextDecoder().decode(files.readFile(file));
  try {
    return parseLock(JSON.parse(text));
  } catch (error) {
    const reason = messageOf(error);
    throw new FirnError(`cannot read the lock file '${file}': ${reason}`);
  }
}

/** The node at the end of a path, through any `follows` on the way. */
export function findInput<Node extends object>(
  root: Node,
  path: InputPath,
  inputsOf: (node: Node) => ReadonlyMap<Bytes, Node | InputPath>,
  following: Bytes[] = [],
): Node | undefined {
  const chain = [...following, path.join("/")];
  const repeated = following.indexOf(path.join("/"));
  if (repeated >= 0) throw new FirnError(`follow cycle detected: [${chain.slice(repeated).join(" -> ")}]`);
  let node: Node | undefined = root;
  for (const name of path) {
    const edge: Node | InputPath | undefined = node && inputsOf(node).get(name);
    node = edge && isFollows(edge) ? findInput(root, edge, inputsOf, chain) : edge;
  }
  return node;
}

/** Every input below a node, parents first. The inputs of a node that is shared come once. */
export function* allInputs(
  node: LockNode,
  prefix: InputPath = [],
  seen: Set<LockNode> = new Set(),
): Generator<[InputPath, LockedNode | InputPath]> {
  if (seen.has(node)) return;
  seen.add(node);
  for (const [name, edge] of node.inputs) {
    yield [[...prefix, name], edge];
    if (!isFollows(edge)) yield* allInputs(edge, [...prefix, name], seen);
  }
}
