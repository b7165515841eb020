import type { LookupPath, PathLiteral } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { resolveLinks } from "@firn/evaluator/internal/system/file-system";
import { childPath } from "@firn/evaluator/internal/system/paths";
import type { Analysis } from "./analysis.ts";
import type { Trail } from "./syntax.ts";
import { attempt, textAt } from "./values.ts";

export interface PathTarget {
  readonly path: Bytes;
  readonly exists: boolean;
  /** What opens for it: a folder stands for its `default.nix`, or else its `flake.nix`. */
  readonly file: Bytes | undefined;
}

export function targetOfPath(analysis: Analysis, trail: Trail, node: PathLiteral | LookupPath): PathTarget | undefined {
  const path = textAt(analysis.valueIn(trail, node));
  if (path === undefined) return undefined;
  const { files } = analysis.world.loads.host;
  const info = attempt(() => files.stat(resolveLinks(files, path)));
  const inside = ["default.nix", "flake.nix"].find((name) => analysis.project.has(path, name));
  const file = info?.type === "regular" ? path : inside && childPath(path, inside);
  return { path, exists: info !== undefined, file };
}
