import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { childPath } from "@firn/evaluator/internal/system/paths";
import type { Document } from "../documents/document.ts";
import { type Change, contains, replace } from "../documents/edits.ts";
import { writePath } from "../paths/literals.ts";
import { mayComeFromWith } from "../scopes/variables.ts";
import { innermost } from "../syntax/nodes.ts";
import { Grip, placed } from "../syntax/placing.ts";
import { extractable, freeName } from "./extraction.ts";
import { movedText, type Request } from "./refactoring.ts";

const TOO_SMALL = ["var", "int", "float", "path", "lookup", "select"];
/** These would change what the folder means. */
const SPECIAL_FILES = ["default", "flake", "shell"];

/** Moves the selected expression to a new file, in the same folder so that its paths still hold. */
export function extractFile(_: readonly Node[], document: Document, { selection, files }: Request): Change | undefined {
  const found = document.path === undefined ? undefined : extractable(document, selection);
  if (!found || TOO_SMALL.includes(withoutParentheses(found.expr).kind)) return undefined;
  const { expr, nodes, references } = found;
  const underOwnWith = new Set(
    references.filter((each) => mayComeFromWith(each) && each.withs && contains(expr, each.withs.node)),
  );
  // Only evaluation could tell which of the two supplies such a name.
  if (underOwnWith.size > 0 && innermost(nodes.slice(1), "with")) return undefined;
  const needed = references.filter((each) => each.binder || (mayComeFromWith(each) && !underOwnWith.has(each)));
  const names = [...new Set(needed.map(({ variable }) => variable.name))].sort();

  const pathFor = (name: Bytes): Bytes => childPath(document.folder, `${name}.nix`);
  const path = pathFor(
    freeName(found, "extracted", (name) => SPECIAL_FILES.includes(name) || files.entryAt(pathFor(name)) !== undefined),
  );
  const literal = writePath(path, document.folder);
  const [formals, argument] =
    names.length > 0 ? [`{ ${names.join(", ")} }:\n`, ` { inherit ${names.join(" ")}; }`] : ["", ""];
  return {
    title: `Extract into file '${literal}'`,
    edits: [replace(expr, placed(`import ${literal}${argument}`, Grip.Call, nodes))],
    newFile: { path, text: document.withLineEndings(`${formals}${movedText(document, expr, "")}\n`) },
  };
}
