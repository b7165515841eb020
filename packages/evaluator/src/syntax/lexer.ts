import type { Bytes } from "../system/bytes.ts";
import type { BinaryOperator } from "./ast.ts";
import type { Source } from "./source.ts";
import { intern, internRange, type SymbolId } from "./symbols.ts";
import { Char, KEYWORDS, Token } from "./tokens.ts";

/** A bit for each set of characters. The zero byte is in none, so it ends every run. */
// biome-ignore lint/suspicious/noConstEnum: inlined numbers keep the lexer fast before it is optimised
export const enum Characters {
  NameStart = 1,
  NamePart = 2,
  PathPart = 4,
  Space = 8,
  LineText = 16,
  QuotedText = 32,
  IndentedText = 64,
}

const CLASSES = new Uint8Array(256).fill(Characters.LineText | Characters.QuotedText | Characters.IndentedText, 1);
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";
for (const [toggled, characters] of [
  [Characters.NameStart, LETTERS],
  [Characters.NamePart, `${LETTERS}0123456789-'`],
  [Characters.PathPart, `${LETTERS}0123456789-.+`],
  [Characters.Space, " \t\r\n"],
  [Characters.LineText, "\r\n"],
  [Characters.QuotedText, '"$\\\r'],
  [Characters.IndentedText, "'$"],
] as const) {
  for (let i = 0; i < characters.length; i++) CLASSES[characters.charCodeAt(i)] ^= toggled;
}

// Node does this when it first makes a buffer natively, and V8 then throws away all code that reads the tables here.
Object.setPrototypeOf(new Uint8Array(0), Buffer.prototype);

/** The lexer looks at most this far past the end. */
const PADDING = 8;
const spareBytes = Buffer.allocUnsafeSlow(1 << 22);

/** A text as bytes, which are quicker to read, and then zeros. Only one text is read at a time. */
function paddedBytes(text: Bytes): Buffer {
  const size = text.length + PADDING;
  const bytes = size <= spareBytes.length ? spareBytes : Buffer.allocUnsafeSlow(size);
  bytes.write(text, "latin1");
  for (let i = text.length; i < size; i++) bytes[i] = 0;
  return bytes;
}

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
const UTF8_CHARACTER = /[\xc2-\xf4][\x80-\xbf]{1,3}/y;

/** Where a sticky pattern's match at `start` ends, or 0. */
export function matchEnd(pattern: RegExp, text: Bytes, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Reads one token at a time. The parser reads the insides of strings and paths itself, then calls `resumeAt`. */
export class Lexer {
  readonly text: Bytes;
  readonly bytes: Uint8Array;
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
    this.bytes = paddedBytes(source.text);
  }

  resumeAt(offset: number): void {
    this.end = offset;
    this.plainUntil = 0;
    this.advance();
  }

  advance(): void {
    this.previousEnd = this.end;
    const start = this.skipTrivia(this.end);
    this.start = start;
    const code = this.bytes[start];
    const punctuation = PUNCTUATION[code];
    if (punctuation !== 0) {
      this.end = start + 1;
      this.token = punctuation;
    } else if (CLASSES[code] & Characters.NameStart) this.token = this.readWord(start);
    else this.token = this.readOther(start, code);
  }

  /** The first byte of the token after this one. */
  peek(): number {
    return this.bytes[this.skipTrivia(this.end)];
  }

  /** The offset of the first character from `offset` on that is neither space nor comment. */
  skipTrivia(offset: number): number {
    const { bytes } = this;
    let at = offset;
    while (CLASSES[bytes[at]] & Characters.Space) at++;
    return bytes[at] === Char.Hash || bytes[at] === Char.Slash ? this.skipComments(at) : at;
  }

  private skipComments(offset: number): number {
    const bounds = this.source.commentBounds;
    let at = offset;
    for (let end = this.commentEnd(at); end > at; end = this.commentEnd(at)) {
      if (bounds.length === 0 || at >= bounds[bounds.length - 1]) bounds.push(at, end);
      at = this.runEnd(end, Characters.Space);
    }
    return at;
  }

  /** `start` itself if no whole comment starts there. */
  private commentEnd(start: number): number {
    const { bytes, text } = this;
    if (bytes[start] === Char.Hash) {
      let end = this.runEnd(start, Characters.LineText);
      while (bytes[end] === 0 && end < text.length) end = this.runEnd(end + 1, Characters.LineText);
      return end;
    }
    const closer = bytes[start] === Char.Slash && bytes[start + 1] === Char.Star ? text.indexOf("*/", start + 2) : -1;
    return closer < 0 ? start : closer + 2;
  }

  runEnd(start: number, characters: Characters): number {
    const { bytes } = this;
    let end = start;
    while (CLASSES[bytes[end]] & characters) end++;
    return end;
  }

  /** The end of the identifier or keyword at `start`, or `start` itself. */
  wordEnd(start: number): number {
    return CLASSES[this.bytes[start]] & Characters.NameStart ? this.runEnd(start + 1, Characters.NamePart) : start;
  }

  private matches(pattern: RegExp): boolean {
    const end = matchEnd(pattern, this.text, this.start);
    if (end > 0) this.end = end;
    return end > 0;
  }

  /** The longest match wins, so `a/b` is a path and `x:x` a URI. Path characters run at least to `from`. */
  private readPathOrUri(from: number): Token | undefined {
    if (this.start < this.plainUntil) return undefined;
    const end = this.runEnd(from, Characters.PathPart);
    const after = this.bytes[end];
    if (after === Char.Slash) return this.matches(PATH) || this.matches(BARE_FOLDER) ? Token.Path : undefined;
    if (after === Char.Colon) return this.matches(URI) ? Token.Uri : undefined;
    this.plainUntil = end;
    return undefined;
  }

  private readWord(start: number): Token {
    const { bytes } = this;
    const end = this.runEnd(start + 1, Characters.NamePart);
    const after = bytes[end];
    if (after === Char.Dot || after === Char.Slash || after === Char.Colon || after === Char.Plus) {
      const longer = this.readPathOrUri(start);
      if (longer !== undefined) return longer;
    }
    this.end = end;
    this.symbol = internRange(this.text, bytes, start, end);
    return this.symbol < KEYWORD_BY_SYMBOL.length
      ? (KEYWORD_BY_SYMBOL[this.symbol] ?? Token.Identifier)
      : Token.Identifier;
  }

  private readOther(start: number, code: number): Token {
    const { text } = this;
    if (start >= text.length) return this.take(0, Token.End);
    const next = this.bytes[start + 1];
    this.end = start + 1;
    if (code === Char.Equals && next !== Char.Equals) return Token.Assign;
    if (code === Char.Bang && next !== Char.Equals) return Token.Not;
    if (code === Char.Dollar && next === Char.OpenBrace) return this.take(2, Token.DollarBrace);
    if (code === Char.Apostrophe && next === Char.Apostrophe) return this.take(2, Token.IndentedQuote);
    if (code === Char.Slash && next === Char.Star) return this.take(text.length - start, Token.Invalid);
    if (code === Char.Tilde && (this.matches(PATH) || this.matches(BARE_FOLDER))) return Token.Path;
    if (code === Char.Less && this.matches(LOOKUP)) return Token.Lookup;
    if (code === Char.Slash || CLASSES[code] & Characters.PathPart) {
      const longer = this.readPathOrUri(start);
      if (longer !== undefined) return longer;
    }
    if (code === Char.Dot) {
      if (CLASSES[next] & Characters.NameStart) return Token.Dot;
      if (this.matches(FLOAT)) return Token.Float;
      return text.startsWith("...", start) ? this.take(3, Token.Ellipsis) : Token.Dot;
    }
    if (code >= Char.Zero && code <= Char.Nine) {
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
