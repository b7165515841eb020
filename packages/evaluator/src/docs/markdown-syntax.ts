import { Lexer, Marked, type MarkedToken, type Token, type TokenizerExtension } from "marked";
import { dedent, withoutControls } from "./markdown-text.ts";

/** `:::{.example}` … `:::` */
export interface Division {
  readonly type: "division";
  readonly raw: string;
  /** Its class, such as `example` or `warning`. */
  readonly name: string;
  readonly tokens: Token[];
}

/** A term, and the `: definition`s that follow it. */
export interface TermDefinition {
  readonly type: "term";
  readonly raw: string;
  readonly term: Token[];
  readonly definitions: Token[][];
}

/** What is left of a role or an anchor: the text that it marks, if any. */
export interface Annotation {
  readonly type: "annotation";
  readonly raw: string;
  readonly tokens: Token[];
}

export type DocToken = MarkedToken | Division | TermDefinition | Annotation;

/** marked's `Token` admits any shape; ours are the only extensions, so the union is closed. */
export function known(tokens: readonly Token[] | undefined): DocToken[] {
  return (tokens ?? []) as DocToken[];
}

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;

/** The fence that is open after `line`, given the one that was open before it. */
export function fenceAfter(line: string, open: string | undefined): string | undefined {
  const fence = FENCE.exec(line)?.[1];
  if (!open) return fence;
  return fence?.startsWith(open) && line.trim() === fence ? undefined : open;
}

const DIVISION_START = /^ {0,3}:{3,} *(?:\{([^}\n]*)\}|(\w+)) *(?:\n|$)/;
const DIVISION_END = /^ {0,3}:{3,} *(?:\n|$)/;

/** The number of lines in a division's body. One that is never closed ends at the next section. */
function divisionLength(lines: readonly string[]): number {
  let depth = 1;
  let fence: string | undefined;
  let nextSection: number | undefined;
  for (const [index, line] of lines.entries()) {
    fence = fenceAfter(line, fence);
    // An author who forgot to close a fence still meant the division to end here.
    if (fence && (!DIVISION_END.test(line) || lines.slice(index).some((later) => FENCE.test(later)))) continue;
    if (DIVISION_START.test(line)) depth++;
    else if (DIVISION_END.test(line) && --depth === 0) return index;
    else if (line.startsWith("# ")) nextSection ??= index;
  }
  return nextSection ?? lines.length;
}

/** Where a block that `pattern` finds would end the paragraph before it. */
function interrupting(pattern: RegExp): (source: string) => number | undefined {
  return (source) => {
    const paragraphEnd = source.indexOf("\n\n");
    const found = pattern.exec(paragraphEnd < 0 ? source : source.slice(0, paragraphEnd));
    return found ? found.index + 1 : undefined;
  };
}

const division: TokenizerExtension = {
  name: "division",
  level: "block",
  start: interrupting(/\n {0,3}:{3,}/),
  tokenizer(source) {
    const end = DIVISION_END.exec(source);
    if (end) return { type: "space", raw: end[0] };
    const start = DIVISION_START.exec(source);
    if (!start) return undefined;
    const lines = source.slice(start[0].length).split("\n");
    const body = lines.slice(0, divisionLength(lines)).join("\n");
    const name = start[2] ?? /(?:^| )\.([\w-]+)/.exec(start[1])?.[1] ?? "";
    const tokens = this.lexer.blockTokens(dedent(body), []);
    return { type: "division", raw: start[0] + body, name: name.toLowerCase(), tokens };
  },
};

const TERM = /^ {0,3}(?![:#>\s]|[-*+] |```|~~~).+\n+(?= {0,3}: )/;
const DEFINITION = /^ {0,3}: +/;
const STARTS_BLOCK = /^ {0,3}(?:#+ |:::|```|~~~)/;

/** The lines of the definition that starts at `first`: indented ones, and those that carry on its paragraph. */
function definitionEnd(lines: readonly string[], first: number): number {
  const margin = " ".repeat(lines[first].indexOf(":") + 2);
  let end = first + 1;
  for (let index = end; index < lines.length; index++) {
    const line = lines[index];
    if (!line.trim()) continue;
    const isTerm = TERM.test(lines.slice(index, index + 3).join("\n"));
    const carriesOn = index === end && !isTerm && !DEFINITION.test(line) && !STARTS_BLOCK.test(line);
    if (!line.startsWith(margin) && !carriesOn) break;
    end = index + 1;
  }
  return end;
}

/** `: term: text` with no term above it, which its author meant as the item of a list. */
function strayDefinition(lexer: Lexer, source: string): (TermDefinition & Token) | undefined {
  const found = /^ {0,3}: +(.+?)(?:: +(.*))?(?:\n|$)/.exec(source);
  if (!found) return undefined;
  const [raw, label, text = ""] = found;
  return { type: "term", raw, term: lexer.inline(label, []), definitions: [lexer.blockTokens(text, [])] };
}

const term: TokenizerExtension = {
  name: "term",
  level: "block",
  start: interrupting(/\n[^\n]+\n {0,3}: /),
  tokenizer(source) {
    const head = TERM.exec(source)?.[0];
    if (!head) return strayDefinition(this.lexer, source);
    const lines = source.slice(head.length).split("\n");
    const definitions: Token[][] = [];
    let end = 0;
    for (let first = 0; DEFINITION.test(lines[first] ?? ""); ) {
      end = definitionEnd(lines, first);
      const margin = new RegExp(`^ {0,${lines[first].indexOf(":") + 2}}`);
      const rest = lines.slice(first + 1, end).map((line) => line.replace(margin, ""));
      definitions.push(this.lexer.blockTokens([lines[first].replace(DEFINITION, ""), ...rest].join("\n"), []));
      for (first = end; lines[first]?.trim() === ""; ) first++;
    }
    const raw = head + lines.slice(0, end).join("\n");
    return { type: "term", raw, term: this.lexer.inline(head.trim(), []), definitions };
  },
};

const ROLE_OR_ANCHOR = /^(?:\{[a-z]+\}(?=`)|\[([^[\]\n]*)\]\{[#.][^}\n]*\}|\{#[\w.:-]+(?: \.[\w-]+)*\})/;

const annotation: TokenizerExtension = {
  name: "annotation",
  level: "inline",
  start: (source) => /\{[a-z]+\}`|\{#/.exec(source)?.index,
  tokenizer(source) {
    const found = ROLE_OR_ANCHOR.exec(source);
    return found ? { type: "annotation", raw: found[0], tokens: this.lexer.inlineTokens(found[1] ?? "") } : undefined;
  },
};

let dialect: Marked | undefined;

/** Parses the Markdown of nixpkgs' manuals: CommonMark with tables, divisions, definition lists, roles and anchors. */
export function parseMarkdown(text: string): DocToken[] {
  dialect ??= new Marked({ extensions: [division, term, annotation] });
  return known(new Lexer(dialect.defaults).lex(withoutControls(text)));
}
