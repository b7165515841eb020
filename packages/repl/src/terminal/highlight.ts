import { type LineRange, loadNixGrammar, type NixGrammar } from "@firn/evaluator/internal/syntax/tree-sitter";
import { safeText } from "./safe-text.ts";
import type { Look, Style } from "./style.ts";

/** Strings, paths and numbers have the colours that Nix prints such values in. */
const LOOKS: Readonly<Record<string, Look | undefined>> = {
  comment: "grey",
  keyword: "yellow",
  string: "magenta",
  "string.special.path": "green",
  "string.special.uri": "green",
  escape: "cyan",
  number: "cyan",
  "variable.builtin": "cyan",
  "variable.parameter": "italic",
  function: "blue",
  "function.builtin": "blue",
  "punctuation.special": "yellow",
};

export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly look: Look;
}

/** Turns Nix code into safe, painted text. */
export type Highlighter = (code: string) => string;

export function stretchesOf(grammar: NixGrammar, code: string, lines?: LineRange): Stretch[] {
  return grammar.highlight(code, lines).flatMap(({ start, end, capture }) => {
    const look = LOOKS[capture];
    return look ? [{ start, end, look }] : [];
  });
}

export function paintStretches(code: string, stretches: readonly Stretch[], style: Style): string {
  let painted = "";
  let done = 0;
  for (const { start, end, look } of stretches) {
    painted += safeText(code.slice(done, start)) + style[look](safeText(code.slice(start, end)));
    done = end;
  }
  return painted + safeText(code.slice(done));
}

/** Loads the grammar only where there is colour to show. */
export async function loadHighlighter(style: Style): Promise<Highlighter> {
  if (!style.coloured) return safeText;
  const grammar = await loadNixGrammar();
  return (code) => paintStretches(code, stretchesOf(grammar, code), style);
}
