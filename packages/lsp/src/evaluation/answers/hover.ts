import { codeSpan, paragraphs } from "@firn/evaluator/internal/docs/markdown-text";
import { docToMarkdown } from "@firn/evaluator/internal/docs/render";
import { docOfFile, NO_CONTENT } from "@firn/evaluator/internal/docs/syntax-doc";
import { isBundled } from "@firn/evaluator/internal/runtime/bundled-lib";
import { positionOfValue } from "@firn/evaluator/internal/runtime/expect";
import type { LookupPath, Name, PathLiteral } from "@firn/evaluator/internal/syntax/ast";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { isInComment, nodesAt } from "../../syntax/nodes.ts";
import type { Questions } from "../protocol.ts";
import { describe } from "../render/describe.ts";
import { onDisk } from "../render/locations.ts";
import type { Analysis } from "../scope/analysis.ts";
import { targetOfPath } from "../scope/paths.ts";
import { Resolver } from "../scope/referents.ts";
import type { Trail } from "../scope/syntax.ts";
import { attempt } from "../scope/values.ts";

function describePath(analysis: Analysis, trail: Trail, node: PathLiteral | LookupPath): string | undefined {
  const target = targetOfPath(analysis, trail, node);
  if (!target) return undefined;
  const { path, file, exists } = target;
  const tree = file?.endsWith(".nix") ? attempt(() => analysis.evaluator.parseFile(file)) : undefined;
  const content = (tree && docOfFile(tree)) ?? NO_CONTENT;
  const name = toText(onDisk(analysis, file ?? path) ?? path);
  const doc = docToMarkdown({ ...content, name, kind: "attribute", aliases: [], bundled: false, applied: 0 });
  return paragraphs(doc, !exists && "Nothing is at this path.");
}

/** Silence would suggest that a name of the full lib is a mistake. */
function explainGap(analysis: Analysis, trail: Trail, { name }: Name): string | undefined {
  const [word, select] = trail;
  if (select.kind !== "select" || name === "") return undefined;
  const { set } = new Resolver(analysis).ownerInPath(trail.slice(1), select, select.path.indexOf(word as Name));
  const position = set && positionOfValue(set);
  if (!position || !isBundled(position.source)) return undefined;
  return `Firn's bundled lib has no ${codeSpan(toText(name))}. The full lib of nixpkgs may have it: set \`firn.nixpkgs\` or \`NIX_PATH\`.`;
}

function markdownAt(analysis: Analysis, trail: Trail): string | undefined {
  const [node] = trail;
  if (node.kind === "path" || node.kind === "lookup") return describePath(analysis, trail, node);
  const referent = new Resolver(analysis).ofWord(trail);
  if (referent) return describe(analysis, referent)?.markdown;
  return node.kind === "name" ? explainGap(analysis, trail, node) : undefined;
}

export function hover(analysis: Analysis, { offset }: Questions["hover"][0]): Questions["hover"][1] | undefined {
  const { root, source } = analysis.document.syntax;
  const trail = isInComment(source, offset) ? [] : nodesAt(root, offset);
  const markdown = trail.length > 0 ? markdownAt(analysis, trail) : undefined;
  return markdown ? { extent: { start: trail[0].start, end: trail[0].end }, markdown } : undefined;
}
