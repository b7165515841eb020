import fs from "node:fs";
import type { Query, Tree } from "web-tree-sitter";
import { assetPath } from "../system/assets.ts";

export type { Node as ConcreteNode, Tree as ConcreteTree } from "web-tree-sitter";

/** A stretch of text, in UTF-16 units, with its name in the grammar's `highlights.scm`, such as `string.special.path`. */
export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly capture: string;
}

/** Counted from 0, with both ends. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** Concrete syntax for what is drawn. It works on Unicode text, and never decides what code means. */
export interface NixGrammar {
  /** The tree lives in WebAssembly memory: `delete()` it. `edited` is the last tree, after its `edit` calls. */
  parse(text: string, edited?: Tree): Tree;
  /** In order and without overlaps. With `lines`, only those lines are sure to be right. */
  highlight(text: string, lines?: LineRange): Highlight[];
}

const TRAILING_COMMA = /,(?=(?:\s|#[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\})/g;
const PIPE = /\|>|<\|/g;

/**
 * The published grammar rejects a trailing comma in formals and the pipe operators. Their stand-ins have the same
 * length, so offsets hold, and mean nothing in a string or comment, so those need not be told apart.
 */
export function maskGrammarGaps(text: string): string {
  return text.replace(TRAILING_COMMA, " ").replace(PIPE, "||");
}

/** What the queries call any name at all. */
const CATCH_ALLS = ["variable", "property"];

/** A shorter capture wins over a longer one. Over the same text, the earliest pattern that is no catch-all wins. */
function flatten(query: Query, tree: Tree, length: number, lines: LineRange | undefined): Highlight[] {
  const range = lines && {
    startPosition: { row: lines.first, column: 0 },
    endPosition: { row: lines.last + 1, column: 0 },
  };
  const captures = query
    .captures(tree.rootNode, range)
    .map(({ node, name, patternIndex }) => ({
      start: node.startIndex,
      end: node.endIndex,
      name,
      rank: patternIndex + (CATCH_ALLS.includes(name) ? query.patternCount() : 0),
    }))
    .sort((a, b) => b.end - b.start - (a.end - a.start) || b.rank - a.rank);
  const names = new Array<string | undefined>(length);
  for (const { start, end, name } of captures) names.fill(name, start, end);
  const highlights: Highlight[] = [];
  for (let start = 0, end = 1; start < length; start = end++) {
    const capture = names[start];
    while (end < length && names[end] === capture) end++;
    if (capture) highlights.push({ start, end, capture });
  }
  return highlights;
}

async function load(): Promise<NixGrammar> {
  const { Language, Parser, Query } = await import("web-tree-sitter");
  const asset = (name: string): string => assetPath(`tree-sitter/${name}`);
  await Parser.init({ locateFile: () => asset("web-tree-sitter.wasm") });
  const language = await Language.load(fs.readFileSync(asset("tree-sitter-nix.wasm")));
  const parser = new Parser().setLanguage(language);
  let query: Query | undefined;

  // Parsing gives null only without a language or when cancelled.
  const parse = (text: string, edited?: Tree): Tree => parser.parse(maskGrammarGaps(text), edited) as Tree;
  return {
    parse,
    highlight(text, lines) {
      query ??= new Query(language, fs.readFileSync(asset("highlights.scm"), "utf8"));
      const tree = parse(text);
      try {
        return flatten(query, tree, text.length, lines);
      } finally {
        tree.delete();
      }
    },
  };
}

let loading: Promise<NixGrammar> | undefined;

export function loadNixGrammar(): Promise<NixGrammar> {
  loading ??= load();
  return loading;
}
