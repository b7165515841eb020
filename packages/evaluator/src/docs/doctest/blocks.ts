import { isLegacyForm, legacySections } from "../legacy-form.ts";
import { fenceAfter } from "../markdown-syntax.ts";

/** Code in a comment that may hold examples. */
export interface CodeBlock {
  /** The index in the comment of the first of `lines`. */
  readonly firstLine: number;
  readonly lines: string[];
  /** Whether the comment calls it an example. Elsewhere, code without a result is only an illustration. */
  readonly isExample: boolean;
}

const NIX_FENCE = /^\s*(?:`+|~+)\s*(?:nix(?:-repl)?)?\s*$/;

/** Read by lines, since the Markdown parser does not tell where its tokens are. */
function fencedBlocks(comment: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  let section = "";
  let fence: string | undefined;
  let open: CodeBlock | undefined;
  for (const [index, line] of comment.split("\n").entries()) {
    const wasInside = fence !== undefined;
    fence = fenceAfter(line, fence);
    if (wasInside) {
      if (fence) open?.lines.push(line);
    } else if (fence) {
      const isCode = NIX_FENCE.test(line) && !section.startsWith("type");
      open = isCode ? { firstLine: index + 1, lines: [], isExample: section.startsWith("example") } : undefined;
      if (open) blocks.push(open);
    } else {
      section = (/^# +(.*)|^#+ +(type|examples?)$/i.exec(line)?.findLast(Boolean) ?? section).toLowerCase();
    }
  }
  return blocks;
}

export function codeBlocksOf(comment: string): CodeBlock[] {
  if (!isLegacyForm(comment)) return fencedBlocks(comment);
  const examples = legacySections(comment).filter(({ kind }) => kind === "example");
  return examples.map(({ firstLine, lines }) => ({ firstLine, lines, isExample: true }));
}
