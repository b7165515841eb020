// biome-ignore lint/suspicious/noConstEnum: inlined numbers keep the lexer fast before it is optimised
export const enum Token {
  End,
  Invalid,
  Identifier,
  Int,
  Float,
  Path,
  Lookup,
  Uri,
  Quote,
  IndentedQuote,
  OpenParen,
  OpenBracket,
  OpenBrace,
  Rec,
  Let,
  If,
  Then,
  Else,
  Assert,
  With,
  In,
  Inherit,
  Or,
  DollarBrace,
  CloseParen,
  CloseBracket,
  CloseBrace,
  Dot,
  Ellipsis,
  Comma,
  Colon,
  Semicolon,
  At,
  Assign,
  Not,
  Question,
  Operator,
}

// biome-ignore lint/suspicious/noConstEnum: as for `Token`
export const enum Char {
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Apostrophe = 0x27,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Dash = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Less = 0x3c,
  Equals = 0x3d,
  Question = 0x3f,
  At = 0x40,
  Backslash = 0x5c,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
}

export const KEYWORDS: ReadonlyMap<string, Token> = new Map([
  ["rec", Token.Rec],
  ["let", Token.Let],
  ["if", Token.If],
  ["then", Token.Then],
  ["else", Token.Else],
  ["assert", Token.Assert],
  ["with", Token.With],
  ["in", Token.In],
  ["inherit", Token.Inherit],
  ["or", Token.Or],
]);

export function isKeyword(token: Token): boolean {
  return token >= Token.Rec && token <= Token.Or;
}

export function startsOperand(token: Token): boolean {
  return token >= Token.Identifier && token <= Token.Let;
}

/** How messages name the tokens that they do not quote. */
export const TOKEN_NAMES: ReadonlyMap<Token, string> = new Map([
  [Token.End, "end of file"],
  [Token.Identifier, "identifier"],
  [Token.Int, "integer"],
  [Token.Float, "floating-point literal"],
  [Token.Path, "path"],
  [Token.Lookup, "'<...>' path"],
  [Token.Uri, "URI"],
  [Token.IndentedQuote, "start of an indented string"],
]);
