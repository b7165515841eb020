import type { Node, PathLiteral } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { baseName, childPath, isWithin, parentPath } from "@firn/evaluator/internal/system/paths";
import { homeFolder } from "@firn/evaluator/internal/system/xdg";
import type { Document } from "../documents/document.ts";
import { type Edit, replace } from "../documents/edits.ts";
import { constantPath, isRelative, pathLiterals, resolveWritten, writePath } from "../paths/literals.ts";
import { nodesAt } from "../syntax/nodes.ts";

export interface Move {
  readonly from: Bytes;
  readonly to: Bytes;
}

function moved(path: Bytes, moves: readonly Move[]): Bytes {
  const move = moves.find(({ from }) => isWithin(path, from));
  return move ? move.to + path.slice(move.from.length) : path;
}

/** Whether a folder here stands for its `default.nix`, as it does not in `src = ./.`. */
function isImported(document: Document, literal: PathLiteral): boolean {
  const around: Node[] = nodesAt(document.syntax.root, literal.start + 1);
  const [parent, ...outer] = around.slice(around.indexOf(literal) + 1).filter(({ kind }) => kind !== "paren");
  if (parent?.kind === "call") return /(?:^|\.)(?:import|scopedImport|call\w+)$/.test(textOf(parent.callee));
  const binding = [parent, ...outer].find((node) => node?.kind === "assignment");
  return (
    !!binding && parent.kind === "list" && /^imports$|[mM]odules$/.test(textOf(binding.path[binding.path.length - 1]))
  );
}

function movedTarget(document: Document, literal: PathLiteral, target: Bytes, moves: readonly Move[]): Bytes {
  const [folder, file] = [moved(target, moves), moved(childPath(target, "default.nix"), moves)];
  if (file === childPath(folder, "default.nix") || !isImported(document, literal)) return folder;
  return baseName(file) === "default.nix" ? parentPath(file) : file;
}

/** Writes `target` in the manner of the text that it replaces. */
function rewritten(written: Bytes, target: Bytes, folder: Bytes): Bytes {
  const home = toBytes(homeFolder());
  if (written.startsWith("~") && isWithin(target, home)) return `~${writePath(target, home).slice(1)}`;
  return writePath(target, isRelative(written) ? folder : undefined);
}

function editOf(document: Document, literal: PathLiteral, folder: Bytes, moves: readonly Move[]): Edit[] {
  const whole = constantPath(literal);
  // Of `./a/${b}.nix`, only `./a/` is known.
  const written = whole ?? (literal.parts[0] as Bytes).replace(/[^/]*$/, "");
  const before = resolveWritten(written, document.folder);
  const after = whole === undefined ? moved(before, moves) : movedTarget(document, literal, before, moves);
  if (resolveWritten(written, folder) === after) return [];
  const text = rewritten(written, after, folder);
  if (whole !== undefined) return [replace(literal, text)];
  return [{ start: literal.start, end: literal.start + written.length, text: `${text.replace(/\/\.$/, "")}/` }];
}

/** Spares parsing the files that neither move nor spell the name of what does. */
function mayBeAffected({ path, source }: Document, { from }: Move): boolean {
  const named = baseName(from) === "default.nix" ? parentPath(from) : from;
  const spellings = [baseName(from), baseName(named)].map((name) => name.split(/["\\$]/)[0]);
  return (path !== undefined && isWithin(path, named)) || spellings.some((name) => source.text.includes(name));
}

/** Keeps a document's path literals pointing to the same files after a move of those, or of the document itself. */
export function editsForMoves(document: Document, moves: readonly Move[]): Edit[] {
  if (!moves.some((move) => mayBeAffected(document, move))) return [];
  const folder = document.path === undefined ? document.folder : parentPath(moved(document.path, moves));
  return pathLiterals(document).flatMap((literal) => editOf(document, literal, folder, moves));
}
