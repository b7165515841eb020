import { NIX_SCOPE } from "./nix-grammar.ts";
import { type Grammar, groups, re } from "./textmate.ts";

export const MARKDOWN_BLOCK_SCOPE = "meta.embedded.block.nix";

const FENCE_MARKS = "punctuation.definition.markdown";

/** `\G` stands for the line's start inside a list item or a quote. */
function block(mark: string): Grammar["patterns"][number] {
  return {
    name: "markup.fenced_code.block.markdown",
    begin: re`(?:^|\G)\s*(${mark}{3,})\s*(?i:(nix))(?:[\s,:{][^${"`"}]*)?$`,
    beginCaptures: groups(FENCE_MARKS, "fenced_code.block.language.markdown"),
    end: re`(?:^|\G)\s*(\1${mark}*)\s*$`,
    endCaptures: groups(FENCE_MARKS),
    patterns: [
      {
        // `while` closes whatever the code left open at the fence.
        begin: re`(?:^|\G)(?=.)`,
        while: re`(?:^|\G)(?!\s*${mark}{3,}\s*$)`,
        contentName: MARKDOWN_BLOCK_SCOPE,
        patterns: [{ include: NIX_SCOPE }],
      },
    ],
  };
}

/** Highlights fenced `nix` blocks in Markdown. */
export const MARKDOWN_GRAMMAR: Grammar = {
  scopeName: "markdown.nix.codeblock",
  injectionSelector: "L:text.html.markdown -markup.fenced_code -markup.raw -comment",
  patterns: [block("`"), block("~")],
};
