import type { Bytes } from "../system/bytes.ts";
import type { OutlineEntry } from "./outline.ts";
import type { Source } from "./source.ts";
import type { SymbolId } from "./symbols.ts";

/** A place in a source, as a byte offset. Every node is one. */
export interface Position {
  readonly source: Source;
  readonly start: number;
}

/** Byte offsets. Every node is one. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Span extends Position, Extent {}

interface NodeOf<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface IntLiteral extends NodeOf<"int"> {
  readonly value: number | bigint;
}

export interface FloatLiteral extends NodeOf<"float"> {
  readonly value: number;
}

/** `${expr}` in a string or path. */
export interface Interpolation extends NodeOf<"interpolation"> {
  readonly expr: Expr;
}

export interface StringLiteral extends NodeOf<"string"> {
  readonly style: "quoted" | "indented" | "uri";
  /** Text has its escapes resolved and its indentation stripped. */
  readonly parts: readonly (Bytes | Interpolation)[];
}

export interface PathLiteral extends NodeOf<"path"> {
  /** As written. The first is always text. */
  readonly parts: readonly (Bytes | Interpolation)[];
}

/** `<name>` */
export interface LookupPath extends NodeOf<"lookup"> {
  readonly name: Bytes;
}

export interface Variable extends NodeOf<"var"> {
  readonly name: Bytes;
  readonly symbol: SymbolId;
}

/** A name that is defined or selected. Where one is missing, as after `lib.`, it is empty and has no width. */
export interface Name extends NodeOf<"name"> {
  readonly name: Bytes;
  readonly symbol: SymbolId;
}

/** `${expr}` or a string with interpolation, as an attribute's name. */
export interface DynamicName extends NodeOf<"dynamic"> {
  readonly expr: Expr;
}

export type AttrName = Name | DynamicName;

export interface Select extends NodeOf<"select"> {
  readonly subject: Expr;
  readonly path: readonly AttrName[];
  readonly fallback: Expr | undefined;
}

export interface HasAttr extends NodeOf<"hasAttr"> {
  readonly subject: Expr;
  readonly path: readonly AttrName[];
}

/** `path = value;`, with its semicolon. */
export interface Assignment extends NodeOf<"assignment"> {
  readonly path: readonly AttrName[];
  readonly value: Expr;
}

/** `inherit (from) names;`, with its semicolon. */
export interface Inherit extends NodeOf<"inherit"> {
  readonly from: Expr | undefined;
  readonly names: readonly Name[];
}

export type Binding = Assignment | Inherit;

/** One attribute, after `a.b = 1; a.c = 2;` has been merged into one `a`. */
export interface Definition {
  readonly name: Name;
  /** Of the name, which is not built for it. */
  readonly symbol: SymbolId;
  /** The first binding that defines it. */
  readonly binding: Binding;
  /** For `inherit x`, a variable of the outer scope. For `inherit (from) x`, `from`. */
  readonly value: Expr;
  /** Whether the value is sure to be more than a variable or a constant. It is not built for this. */
  readonly isCompound: boolean;
}

export interface DynamicDefinition {
  readonly name: DynamicName;
  readonly binding: Binding;
  readonly value: Expr;
}

/** What a set and a `let` share. `bindings` is what was written; the definitions are what it means. */
export interface Bindings {
  readonly bindings: readonly Binding[];
  definitions: readonly Definition[];
  dynamicDefinitions: readonly DynamicDefinition[];
  /** Expressions in this scope that define nothing: the values of duplicates, and the `x` of `inherit (x);`. */
  strays: Expr[] | undefined;
}

export interface AttrSet extends NodeOf<"attrs">, Bindings {
  readonly recursive: boolean;
  /** Stands for the `a` of `a.b = 1`. It is reached through definitions only, and has no bindings. */
  readonly implicit: boolean;
}

export interface Let extends NodeOf<"let">, Bindings {
  readonly body: Expr;
}

/** `let { body = …; }` */
export interface LegacyLet extends NodeOf<"legacyLet"> {
  readonly set: AttrSet;
}

export interface With extends NodeOf<"with"> {
  readonly scope: Expr;
  readonly body: Expr;
}

export interface Assert extends NodeOf<"assert"> {
  readonly condition: Expr;
  readonly body: Expr;
}

export interface If extends NodeOf<"if"> {
  readonly condition: Expr;
  readonly consequent: Expr;
  readonly alternative: Expr;
}

export interface Formal extends NodeOf<"formal"> {
  readonly name: Name;
  readonly fallback: Expr | undefined;
}

/** `{ a, b ? 1, ... }`, with its braces. */
export interface Pattern extends NodeOf<"pattern"> {
  readonly formals: readonly Formal[];
  readonly ellipsis: boolean;
}

export interface Lambda extends NodeOf<"lambda"> {
  /** `x` in `x: …` and in `x@{ … }: …`. */
  readonly parameter: Name | undefined;
  readonly pattern: Pattern | undefined;
  readonly body: Expr;
  /** The attribute or variable that it is bound to, as messages name it. */
  boundTo: Name | undefined;
  /** The function or binding whose whole body it is, and whose doc comment it shares. */
  outer: Lambda | Assignment | undefined;
}

export interface Call extends NodeOf<"call"> {
  readonly callee: Expr;
  readonly args: readonly Expr[];
}

export interface List extends NodeOf<"list"> {
  readonly items: readonly Expr[];
}

export interface Unary extends NodeOf<"unary"> {
  readonly operator: "!" | "-";
  readonly operand: Expr;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/";
export type ComparisonOperator = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||" | "->" | "//" | "++" | "|>" | "<|";

export interface Binary extends NodeOf<"binary"> {
  readonly operator: BinaryOperator;
  readonly operatorStart: number;
  readonly left: Expr;
  readonly right: Expr;
}

export interface Parenthesized extends NodeOf<"paren"> {
  readonly expr: Expr;
}

/** Stands where an expression is missing or broken. It keeps what could be parsed there. */
export interface ErrorNode extends NodeOf<"error"> {
  readonly children: readonly Expr[];
}

export type Expr =
  | IntLiteral
  | FloatLiteral
  | StringLiteral
  | PathLiteral
  | LookupPath
  | Variable
  | Select
  | HasAttr
  | AttrSet
  | Let
  | LegacyLet
  | With
  | Assert
  | If
  | Lambda
  | Call
  | List
  | Unary
  | Binary
  | Parenthesized
  | ErrorNode;

export type Node = Expr | AttrName | Binding | Interpolation | Pattern | Formal;

export type ProblemCode = "syntax" | "duplicate-attribute" | "duplicate-formal";

/** Something that makes Nix reject the source. */
export interface Problem extends Span {
  readonly code: ProblemCode;
  readonly message: Bytes;
  /** The earlier definition, for a duplicate. */
  readonly related?: Span;
  /** Whether more input could mend it: the REPL then asks for another line. */
  readonly atEnd?: boolean;
}

/** A quote, a brace or a `let` that seems to lack its partner. */
export interface LikelyCause extends Extent {
  /** What follows "the", as in "'{' on line 2 may not be closed". */
  readonly advice: Bytes;
}

export type Notable = StringLiteral | PathLiteral | Binary;

export interface ParseResult {
  readonly source: Source;
  readonly root: Expr;
  readonly problems: readonly Problem[];
  readonly hasPipes: boolean;
  /** URI and path literals and pipe operators, which settings may forbid, in source order. */
  notable(): readonly Notable[];
  outline(): OutlineEntry[];
  /** Of the first syntax error, if it lies on an earlier line. */
  likelyCause(error: Problem): LikelyCause | undefined;
  /** With an unmatched quote, brace or comment, or with text left over, what is code and in which scope is a guess. */
  isUnbalanced(): boolean;
  /** A quick test: true only if every variable is declared, lies in a `with`, or is global. */
  isSurelyClosed(isGlobal: (symbol: SymbolId) => boolean): boolean;
}
