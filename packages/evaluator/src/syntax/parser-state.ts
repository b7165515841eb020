import type { Bytes } from "../system/bytes.ts";
import type { Binary, Bindings, Definition, ErrorNode, PathLiteral, Problem, StringLiteral } from "./ast.ts";
import { describeCharacter } from "./characters.ts";
import { Lexer } from "./lexer.ts";
import type { Source } from "./source.ts";
import type { SymbolId } from "./symbols.ts";
import { startsOperand, TOKEN_NAMES, Token } from "./tokens.ts";

/** A file that is no Nix at all would otherwise get a problem for each token. */
const MAX_PROBLEMS = 200;

/** The lexer, and what the parsing functions share. */
export class ParserState extends Lexer {
  readonly problems: Problem[] = [];
  readonly notable: (StringLiteral | PathLiteral | Binary)[] = [];
  /** The definitions of large sets, by name. */
  readonly indexes = new Map<Bindings, Map<SymbolId, Definition>>();
  /** The members of the lists that are being read. An array that grows by itself ends up several times too large. */
  readonly pending: unknown[] = [];
  depth = 0;
  /** How many sets and `let`s are open. */
  openBindings = 0;
  /** Where the next binding was found to start, in the middle of an unfinished one. */
  nextBindingAt = -1;
  private reportedUntil = -1;

  constructor(
    source: Source,
    private readonly maxDepth: number,
  ) {
    super(source);
    this.advance();
  }

  /** What was pushed on `pending` since it had this length. */
  collect<Member>(mark: number): Member[] {
    const { pending } = this;
    const members = new Array<Member>(pending.length - mark);
    for (let i = members.length - 1; i >= 0; i--) members[i] = pending.pop() as Member;
    return members;
  }

  /** A method, so that TypeScript does not take `token` for unchanged after a call. */
  at(token: Token): boolean {
    return this.token === token;
  }

  atOperand(): boolean {
    return startsOperand(this.token) && this.start !== this.nextBindingAt;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: Token, expected: string): void {
    if (this.token === token) this.advance();
    else this.unexpected(expected);
  }

  /** Reports a syntax error, unless it only follows from the last one. */
  fail(message: Bytes, start: number = this.start, end: number = this.end): void {
    if (start <= this.reportedUntil || this.problems.length >= MAX_PROBLEMS) return;
    this.reportedUntil = end >= this.text.length ? end : start;
    const atEnd = start >= this.text.length || this.atOpenComment();
    this.problems.push({ code: "syntax", source: this.source, start, end, message, atEnd });
  }

  unexpected(expected?: string): void {
    const text = this.text.slice(this.start, this.end);
    if (this.atOpenComment()) this.fail("syntax error, unterminated comment");
    else if (this.token === Token.Invalid) this.fail(`syntax error, unexpected ${describeCharacter(text)}`);
    else {
      const found = TOKEN_NAMES.get(this.token) ?? `'${text}'`;
      this.fail(`syntax error, unexpected ${found}${expected ? `, expecting ${expected}` : ""}`);
    }
  }

  missingExpression(): ErrorNode {
    this.unexpected("an expression");
    return { kind: "error", source: this.source, start: this.previousEnd, end: this.previousEnd, children: [] };
  }

  /** Counts a level of the tree. Past the limit, the rest of the source is dropped. */
  deepen(): void {
    if (++this.depth <= this.maxDepth) return;
    this.fail(`expression is nested too deeply: the limit is ${this.maxDepth} levels`);
    this.reportedUntil = this.text.length;
    this.resumeAt(this.text.length);
  }

  private atOpenComment(): boolean {
    return this.token === Token.Invalid && this.text.startsWith("/*", this.start);
  }
}
