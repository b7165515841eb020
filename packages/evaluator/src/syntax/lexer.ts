import type { Bytes } from "../system/bytes.ts";
import type { BinaryOperator } from "./ast.ts";
import type { Source } from "./source.ts";
import { intern, internRange, type SymbolId } from "./symbols.ts";
import { KEYWORDS, Token } from "./tokens.ts";

const NAME_START = 1;
const NAME_PART = 2;
const PATH_PART = 4;
const SPACE = 8;

const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const char = String.fromCharCode(code);
  if (/[a-zA-Z_]/.test(char)) return NAME_START | NAME_PART | PATH_PART;
  if (/[0-9-]/.test(char)) return NAME_PART | PATH_PART;
  if (char === "'") return NAME_PART;
  if (char === "." || char === "+") return PATH_PART;
  return /[ \t\r\n]/.test(char) ? SPACE : 0;
});

/** Tokens of one character that start no longer one, by character code. */
const PUNCTUATION = new Uint8Array(256);
for (const [char, token] of Object.entries({
  "(": Token.OpenParen,
  ")": Token.CloseParen,
  "[": Token.OpenBracket,
  "]": Token.CloseBracket,
  "{": Token.OpenBrace,
  "}": Token.CloseBrace,
  ",": Token.Comma,
  ":": Token.Colon,
  ";": Token.Semicolon,
  "@": Token.At,
  "?": Token.Question,
  '"': Token.Quote,
})) {
  PUNCTUATION[char.charCodeAt(0)] = token;
}

/** Keywords are interned first, so that a name's symbol tells whether it is one. */
const KEYWORD_BY_SYMBOL: Token[] = [];
for (const [name, token] of KEYWORDS) KEYWORD_BY_SYMBOL[intern(name)] = token;

const URI = /[a-zA-Z][a-zA-Z0-9+.-]*:[a-zA-Z0-9%/?:@&=+$,_.!~*'-]+/y;
const FLOAT = /(?:[1-9][0-9]*\.[0-9]*|0?\.[0-9]+)(?:[Ee][+-]?[0-9]+)?/y;
const INT = /[0-9]+/y;
const LOOKUP = /<[a-zA-Z0-9._+-]+(?:\/[a-zA-Z0-9._+-]+)*>/y;
const PATH = /(?:~|[a-zA-Z0-9._+-]*)(?:(?:\/[a-zA-Z0-9._+-]+)+\/?|\/(?=\$\{))/y;
/** No path to Nix, but what a path looks like while it is typed. */
const BARE_FOLDER = /(?:~|\.\.?)\/(?!\*)/y;
const OPERATOR = /==|!=|<=|>=|&&|\|\||->|\/\/|\+\+|<\||\|>|[-+*/<>]/y;
const LINE_COMMENT = /#[^\r\n]*/y;
const UTF8_CHARACTER = /[\xc2-\xf4][\x80-\xbf]{1,3}/y;

/** Where a sticky pattern's match at `start` ends, or 0. */
export function matchEnd(pattern: RegExp, text: Bytes, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Reads one token at a time. The parser reads the insides of strings and paths itself, then calls `resumeAt`. */
export class Lexer {
  readonly text: Bytes;
  token: Token = Token.End;
  start = 0;
  end = 0;
  previousEnd = 0;
  /** Of an identifier or keyword. */
  symbol: SymbolId = 0;
  operator: BinaryOperator = "+";
  /** No path or URI starts before this offset, which saves scanning `a.b.c` once for each name. */
  private plainUntil = 0;

  constructor(readonly source: Source) {
    this.text = source.text;
  }

  resumeAt(offset: number): void {
    this.end = offset;
    this.plainUntil = 0;
    this.advance();
  }

  advance(): void {
    const { text } = this;
    this.previousEnd = this.end;
    const start = this.skipTrivia(this.end);
    this.start = start;
    if (start >= text.length) {
      this.end = start;
      this.token = Token.End;
      return;
    }
    const code = text.charCodeAt(start);
    if (PUNCTUATION[code] !== 0) {
      this.end = start + 1;
      this.token = PUNCTUATION[code];
    } else if (CLASSES[code] & NAME_START) this.token = this.readWord(start);
    else this.token = this.readOther(start, code);
  }

  /** The first character of the token after this one. */
  peek(): string {
    return this.charAt(this.skipTrivia(this.end));
  }

  /** Empty past the end. Reading there would make V8 throw away the optimised parser. */
  charAt(offset: number): string {
    return offset < this.text.length ? this.text[offset] : "";
  }

  /** The offset of the first character from `offset` on that is neither space nor comment. */
  skipTrivia(offset: number): number {
    const { text } = this;
    let at = offset;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (CLASSES[code] === SPACE) {
        at++;
        continue;
      }
      let end: number;
      if (code === 0x23) end = matchEnd(LINE_COMMENT, text, at);
      else if (code === 0x2f && text.startsWith("*", at + 1)) end = text.indexOf("*/", at + 2) + 2;
      else break;
      if (end <= at + 1 && code === 0x2f) break;
      const bounds = this.source.commentBounds;
      if (bounds.length === 0 || at >= bounds[bounds.length - 1]) bounds.push(at, end);
      at = end;
    }
    return at;
  }

  private runEnd(start: number, characterClass: number): number {
    const { text } = this;
    let end = start;
    while (end < text.length && CLASSES[text.charCodeAt(end)] & characterClass) end++;
    return end;
  }

  private matches(pattern: RegExp): boolean {
    const end = matchEnd(pattern, this.text, this.start);
    if (end > 0) this.end = end;
    return end > 0;
  }

  /** The longest match wins, so `a/b` is a path and `x:x` a URI. Path characters run at least to `from`. */
  private readPathOrUri(from: number): Token | undefined {
    if (this.start < this.plainUntil) return undefined;
    const end = this.runEnd(from, PATH_PART);
    const after = this.charAt(end);
    if (after === "/") return this.matches(PATH) || this.matches(BARE_FOLDER) ? Token.Path : undefined;
    if (after === ":") return this.matches(URI) ? Token.Uri : undefined;
    this.plainUntil = end;
    return undefined;
  }

  private readWord(start: number): Token {
    const { text } = this;
    const end = this.runEnd(start + 1, NAME_PART);
    const after = end < text.length ? text.charCodeAt(end) : 0;
    if (after === 0x2e || after === 0x2f || after === 0x3a || after === 0x2b) {
      const longer = this.readPathOrUri(start);
      if (longer !== undefined) return longer;
    }
    this.end = end;
    this.symbol = internRange(text, start, end);
    return this.symbol < KEYWORD_BY_SYMBOL.length
      ? (KEYWORD_BY_SYMBOL[this.symbol] ?? Token.Identifier)
      : Token.Identifier;
  }

  private readOther(start: number, code: number): Token {
    const { text } = this;
    const next = start + 1 < text.length ? text.charCodeAt(start + 1) : 0;
    this.end = start + 1;
    if (code === 0x3d && next !== 0x3d) return Token.Assign;
    if (code === 0x21 && next !== 0x3d) return Token.Not;
    if (code === 0x24 && next === 0x7b) return this.take(2, Token.DollarBrace);
    if (code === 0x27 && next === 0x27) return this.take(2, Token.IndentedQuote);
    if (code === 0x2f && next === 0x2a) return this.take(text.length - start, Token.Invalid);
    if (code === 0x7e && (this.matches(PATH) || this.matches(BARE_FOLDER))) return Token.Path;
    if (code === 0x3c && this.matches(LOOKUP)) return Token.Lookup;
    if (code === 0x2f || CLASSES[code] & PATH_PART) {
      const longer = this.readPathOrUri(start);
      if (longer !== undefined) return longer;
    }
    if (code === 0x2e) {
      if (CLASSES[next] & NAME_START) return Token.Dot;
      if (this.matches(FLOAT)) return Token.Float;
      return text.startsWith("...", start) ? this.take(3, Token.Ellipsis) : Token.Dot;
    }
    if (code >= 0x30 && code <= 0x39) {
      if (this.matches(FLOAT)) return Token.Float;
      this.matches(INT);
      return Token.Int;
    }
    if (this.matches(OPERATOR)) {
      this.operator = text.slice(start, this.end) as BinaryOperator;
      return Token.Operator;
    }
    this.matches(UTF8_CHARACTER);
    return Token.Invalid;
  }

  private take(length: number, token: Token): Token {
    this.end = this.start + length;
    return token;
  }
}
