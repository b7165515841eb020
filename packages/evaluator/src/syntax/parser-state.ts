import type { Bytes } from "../system/bytes.ts";
import { describeCharacter } from "./characters.ts";
import { LazyTree } from "./lazy-tree.ts";
import { Lexer } from "./lexer.ts";
import type { Source } from "./source.ts";
import { type RecordId, Tag, Tape } from "./tape.ts";
import { startsOperand, TOKEN_NAMES, Token } from "./tokens.ts";

/** A file that is no Nix at all would otherwise get a problem for each token. */
const MAX_PROBLEMS = 200;

/** The lexer, and what the parsing functions share. Each of those leaves what it has read as the tape's last record. */
export class ParserState extends Lexer {
  readonly tape: Tape = new Tape();
  readonly tree: LazyTree;
  readonly hasNullByte: boolean;
  hasPipes = false;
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
    this.hasNullByte = source.text.includes("\0");
    this.tree = new LazyTree(source, this.tape);
    this.advance();
  }

  /** Records the current token, and moves on. */
  addToken(tag: Tag, detail: number): void {
    this.tape.add(tag, this.start, this.end, this.tape.length, detail);
    this.advance();
  }

  /** Records what has been read since `start`, over the records from `first` on. */
  close(tag: Tag, start: number, first: RecordId, detail = 0): void {
    this.tape.add(tag, start, this.previousEnd, first, detail);
  }

  /** Likewise, but it ends where its last child does. */
  closeAtChild(tag: Tag, start: number, first: RecordId): void {
    const { tape } = this;
    tape.add(tag, start, tape.endOf(tape.length - 1), first, 0);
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
    if (start <= this.reportedUntil || this.tree.problemCount >= MAX_PROBLEMS) return;
    this.reportedUntil = end >= this.text.length ? end : start;
    const atEnd = start >= this.text.length || this.atOpenComment();
    this.tree.report({ code: "syntax", source: this.source, start, end, message, atEnd });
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

  missingExpression(): void {
    this.unexpected("an expression");
    this.close(Tag.Error, this.previousEnd, this.tape.length);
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
