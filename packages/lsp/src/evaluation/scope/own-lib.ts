import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import type { WorkspaceFlake } from "@firn/evaluator/internal/flakes/workspace";
import { type Attrs, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import { call2 } from "@firn/evaluator/internal/runtime/call";
import { expectAttrs, isCallable } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily } from "@firn/evaluator/internal/runtime/values";
import type { ParseResult } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn, once } from "@firn/evaluator/internal/system/cached";
import { childPath, isWithin } from "@firn/evaluator/internal/system/paths";
import type { Budget } from "../worker/budget.ts";
import type { LoadKind } from "../worker/loads.ts";
import type { Analysis } from "./analysis.ts";
import { attempt, setAt, valueAt } from "./values.ts";

const OWN_LIBS: LoadKind = { name: "own lib", capacity: 4, isCostly: true, onlyParses: true };
/** In a project of another language, `lib` may be a large tree. */
const MAX_ENTRIES = 500;
/** Enough for flake-parts to reach an output. */
const OUTPUT_STEPS = 1000;

/** `lib.nix` and the files under `lib`, in the root or one folder further down, as in `nix/lib`. */
function findLibFiles({ host }: Evaluator, root: Bytes): Bytes[] {
  const entriesOf = (folder: Bytes): [name: Bytes, type: string][] =>
    [...(attempt(() => host.files.readDirectory(folder)) ?? [])].filter(([name]) => !name.startsWith("."));
  const subfolders = entriesOf(root).flatMap(([name, type]) =>
    type === "directory" && name !== "lib" ? childPath(root, name) : [],
  );
  const paths = [root, ...subfolders].flatMap((folder) => ["lib.nix", "lib"].map((name) => childPath(folder, name)));
  const files: Bytes[] = [];
  let entries = 0;
  for (const path of paths) {
    const type = attempt(() => host.files.stat(path))?.type;
    if (type !== undefined && ++entries > MAX_ENTRIES) break;
    if (type === "regular" && path.endsWith(".nix")) files.push(path);
    else if (type === "directory") for (const [name] of entriesOf(path)) paths.push(childPath(path, name));
  }
  return files;
}

interface Sources {
  /** Many a flake has a `lib` output that its own files never get as their `lib`. */
  readonly extendsLib: boolean;
  /** Only an unknown name needs them. */
  trees(): ParseResult[];
}

function readSources(evaluator: Evaluator, root: Bytes, budget: Budget): Sources {
  const files = findLibFiles(evaluator, root);
  const saysExtend = (file: Bytes): boolean =>
    /\blib\.extend\b/.test(attempt(() => evaluator.readFile(file).toString("latin1")) ?? "");
  const parseAll = (): ParseResult[] => files.flatMap((file) => attempt(() => evaluator.parseFile(file)) ?? []);
  return {
    extendsLib: [childPath(root, "flake.nix"), ...files].some(saysExtend),
    trees: once(() => budget.load(undefined, parseAll)),
  };
}

const attributeNames = new WeakMap<ParseResult, ReadonlySet<Bytes>>();

function attributesIn(tree: ParseResult): ReadonlySet<Bytes> {
  return cachedIn(
    attributeNames,
    tree,
    () => new Set(tree.outline().flatMap(({ name, isInLet }) => (isInLet ? [] : name.split(".")))),
  );
}

/** Undefined is kept too, so that an output which takes too long does so only once. */
const libOutputs = new WeakMap<WorkspaceFlake, Attrs | undefined>();

/** What a project adds to nixpkgs' lib. */
export class OwnLib {
  constructor(private readonly analysis: Analysis) {}

  private readonly sources = once((): Sources | undefined => {
    const { document, project, world } = this.analysis;
    const { folder } = world.options;
    const root = project.flakeFolder() ?? (isWithin(document.folder, folder) ? folder : undefined);
    if (root === undefined || project.isCheckout(root)) return undefined;
    return world.loads.get(OWN_LIBS, root, (evaluator) =>
      world.budget.load(undefined, () => readSources(evaluator, root, world.budget)),
    );
  });

  /** Goes by the text, since what a project passes as `lib` often cannot be evaluated without its inputs. */
  mayDefine(name: Bytes): boolean {
    const { path, syntax } = this.analysis.document;
    const trees = this.sources()?.trees() ?? [];
    return trees.some((tree) => attributesIn(tree.source.origin === path ? syntax : tree).has(name));
  }

  /** With the flake's `lib` output, or the overlay in it, if the project extends lib. */
  extend(plain: Attrs): Attrs {
    const output = this.output();
    if (!output) return plain;
    const overlay = valueAt(output, "overlay");
    if (overlay === undefined || !isCallable(overlay)) return updateAttrs(output, plain);
    const final: Lazy = lazily(() => updateAttrs(plain, expectAttrs(call2(overlay, final, plain))));
    return this.analysis.budget.glance(() => setAt(final)) ?? plain;
  }

  private output(): Attrs | undefined {
    const { project, budget } = this.analysis;
    const flake = project.flakeFolder() && this.sources()?.extendsLib ? project.flake() : undefined;
    return flake && cachedIn(libOutputs, flake, () => budget.glanceOnce(() => setAt(flake.self, "lib"), OUTPUT_STEPS));
  }
}
