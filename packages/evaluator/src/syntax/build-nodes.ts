import type { Bytes } from "../system/bytes.ts";
import type {
  AttrName,
  AttrSet,
  Binary,
  BinaryOperator,
  Expr,
  Formal,
  Interpolation,
  Lambda,
  Name,
  Node,
  Notable,
  Pattern,
} from "./ast.ts";
import { buildBindings, LazyAssignment } from "./build-bindings.ts";
import { type IndentedPiece, stripIndentation } from "./indentation.ts";
import type { LazyTree } from "./lazy-tree.ts";
import { integerOf, unescapeIndented, unescapeQuoted } from "./literal-values.ts";
import { nameOf } from "./symbols.ts";
import { type RecordId, SetFlag, Tag } from "./tape.ts";
import { withoutParentheses } from "./tree.ts";

export function buildExpr(tree: LazyTree, record: RecordId): Expr {
  return buildNode(tree, record) as Expr;
}

/** The siblings that make up the records from `first` to `last`. */
export function buildNodes<Member extends Node>(tree: LazyTree, first: RecordId, last: RecordId): Member[] {
  const { tape } = tree;
  let count = tape.countSiblings(first, last);
  const members = new Array<Member>(count);
  for (let record = last; count > 0; record = tape.before(record)) members[--count] = buildNode(tree, record) as Member;
  return members;
}

/** Builds a node down to its assignments, which build the rest when they are asked for it. */
export function buildNode(tree: LazyTree, record: RecordId): Node {
  const { source, tape } = tree;
  const tag = tape.tagOf(record);
  const start = tape.startOf(record);
  const end = tape.endOf(record);
  const last = record - 1;
  switch (tag) {
    case Tag.Assignment:
    case Tag.DynamicAssignment:
      return new LazyAssignment(tree, record);
    case Tag.Variable:
    case Tag.Name: {
      const symbol = tape.detailOf(record);
      return { kind: tag === Tag.Name ? "name" : "var", source, start, end, name: nameOf(symbol), symbol };
    }
    case Tag.PlainString:
    case Tag.QuotedString:
    case Tag.IndentedString: {
      const style = tag === Tag.IndentedString ? "indented" : "quoted";
      return { kind: "string", source, start, end, style, parts: buildParts(tree, record) };
    }
    case Tag.Call: {
      const callee = tape.firstChildOf(record);
      return {
        kind: "call",
        source,
        start,
        end,
        callee: buildExpr(tree, callee),
        args: buildNodes(tree, callee + 1, last),
      };
    }
    case Tag.Select: {
      const subject = tape.firstChildOf(record);
      const endsInName = tape.tagOf(last) === Tag.Name || tape.tagOf(last) === Tag.DynamicName;
      const fallback = endsInName ? undefined : buildExpr(tree, last);
      const path = buildNodes<AttrName>(tree, subject + 1, endsInName ? last : tape.before(last));
      return { kind: "select", source, start, end, subject: buildExpr(tree, subject), path, fallback };
    }
    case Tag.Set:
    case Tag.Let:
      return tape.detailOf(record) & SetFlag.Repeats ? buildShared(tree, record) : buildBindings(tree, record);
    case Tag.List:
      return { kind: "list", source, start, end, items: buildNodes(tree, tape.firstOf(record), last) };
    case Tag.Paren:
    case Tag.Interpolation:
    case Tag.DynamicName: {
      const kind = tag === Tag.Paren ? "paren" : tag === Tag.Interpolation ? "interpolation" : "dynamic";
      return { kind, source, start, end, expr: buildExpr(tree, last) };
    }
    case Tag.Binary:
      return buildBinary(tree, record);
    case Tag.Lambda:
      return buildLambda(tree, record);
    case Tag.Path:
    case Tag.Uri:
    case Tag.Pipe:
      return buildShared(tree, record);
    default:
      return buildPlainNode(tree, record);
  }
}

/** The kinds that are no more than their text or their children. */
function buildPlainNode(tree: LazyTree, record: RecordId): Node {
  const { source, tape } = tree;
  const tag = tape.tagOf(record);
  const start = tape.startOf(record);
  const end = tape.endOf(record);
  const children: Node[] = buildNodes(tree, tape.firstOf(record), record - 1);
  const exprs = children as Expr[];
  switch (tag) {
    case Tag.Int:
      return { kind: "int", source, start, end, value: integerOf(textOf(tree, record)) };
    case Tag.Float:
      return { kind: "float", source, start, end, value: Number(textOf(tree, record)) };
    case Tag.Lookup:
      return { kind: "lookup", source, start, end, name: source.text.slice(start + 1, end - 1) };
    case Tag.HasAttr:
      return { kind: "hasAttr", source, start, end, subject: exprs[0], path: children.slice(1) as AttrName[] };
    case Tag.Inherit: {
      const from = tape.detailOf(record) === 1 ? exprs[0] : undefined;
      return { kind: "inherit", source, start, end, from, names: (from ? children.slice(1) : children) as Name[] };
    }
    case Tag.LegacyLet:
      return { kind: "legacyLet", source, start, end, set: children[0] as AttrSet };
    case Tag.With:
      return { kind: "with", source, start, end, scope: exprs[0], body: exprs[1] };
    case Tag.Assert:
      return { kind: "assert", source, start, end, condition: exprs[0], body: exprs[1] };
    case Tag.If:
      return { kind: "if", source, start, end, condition: exprs[0], consequent: exprs[1], alternative: exprs[2] };
    case Tag.Formal: {
      const fallback = exprs.length > 1 ? exprs[1] : undefined;
      return { kind: "formal", source, start, end, name: children[0] as Name, fallback };
    }
    case Tag.Pattern:
      return {
        kind: "pattern",
        source,
        start,
        end,
        formals: children as Formal[],
        ellipsis: tape.detailOf(record) === 1,
      };
    case Tag.Not:
    case Tag.Negation:
      return { kind: "unary", source, start, end, operator: tag === Tag.Not ? "!" : "-", operand: exprs[0] };
    default:
      return { kind: "error", source, start, end, children: exprs };
  }
}

function buildShared(tree: LazyTree, record: RecordId): Node {
  let node = tree.shared.get(record);
  if (node) return node;
  const { source, tape } = tree;
  const tag = tape.tagOf(record);
  const start = tape.startOf(record);
  const end = tape.endOf(record);
  if (tag === Tag.Path) node = { kind: "path", source, start, end, parts: buildParts(tree, record) };
  else if (tag === Tag.Uri)
    node = { kind: "string", source, start, end, style: "uri", parts: buildParts(tree, record) };
  else node = tag === Tag.Pipe ? buildBinary(tree, record) : buildBindings(tree, record);
  tree.shared.set(record, node);
  return node;
}

export function buildNotable(tree: LazyTree): Notable[] {
  const notable: Notable[] = [];
  for (let record = 0; record < tree.tape.length; record++) {
    const tag = tree.tape.tagOf(record);
    if (tag === Tag.Path || tag === Tag.Uri || tag === Tag.Pipe) notable.push(buildShared(tree, record) as Notable);
  }
  return notable;
}

function textOf({ source, tape }: LazyTree, record: RecordId): Bytes {
  return source.text.slice(tape.startOf(record), tape.endOf(record));
}

function buildParts(tree: LazyTree, record: RecordId): (Bytes | Interpolation)[] {
  const { source, tape } = tree;
  const tag = tape.tagOf(record);
  if (tag === Tag.PlainString) {
    const text = source.text.slice(tape.startOf(record) + 1, tape.endOf(record) - 1);
    return text === "" ? [] : [text];
  }
  let count = tape.countSiblings(tape.firstOf(record), record - 1);
  if (count === 0 && (tag === Tag.Path || tag === Tag.Uri)) return [textOf(tree, record)];
  const pieces = new Array<IndentedPiece>(count);
  for (let piece = record - 1; count > 0; piece = tape.before(piece)) pieces[--count] = buildPiece(tree, piece, tag);
  return tag === Tag.IndentedString ? stripIndentation(pieces) : (pieces as (Bytes | Interpolation)[]);
}

function buildPiece(tree: LazyTree, record: RecordId, parent: Tag): IndentedPiece {
  const tag = tree.tape.tagOf(record);
  if (tag === Tag.Interpolation) return buildNode(tree, record) as Interpolation;
  const written = textOf(tree, record);
  if (tag === Tag.IndentedEscape) return { kind: "escape", text: unescapeIndented(written) };
  return parent === Tag.QuotedString ? unescapeQuoted(written) : written;
}

function buildBinary(tree: LazyTree, record: RecordId): Binary {
  const { source, tape } = tree;
  const operator = tape.before(record - 1);
  return {
    kind: "binary",
    source,
    start: tape.startOf(record),
    end: tape.endOf(record),
    operator: textOf(tree, operator) as BinaryOperator,
    operatorStart: tape.startOf(operator),
    left: buildExpr(tree, operator - 1),
    right: buildExpr(tree, record - 1),
  };
}

function buildLambda(tree: LazyTree, record: RecordId): Lambda {
  const { source, tape } = tree;
  let parameter: Name | undefined;
  let pattern: Pattern | undefined;
  for (let head = tape.before(record - 1); head >= tape.firstOf(record); head = tape.before(head)) {
    if (tape.tagOf(head) === Tag.Name) parameter = buildNode(tree, head) as Name;
    else pattern = buildNode(tree, head) as Pattern;
  }
  const lambda: Lambda = {
    kind: "lambda",
    source,
    start: tape.startOf(record),
    end: tape.endOf(record),
    parameter,
    pattern,
    body: buildExpr(tree, record - 1),
    boundTo: undefined,
    outer: undefined,
  };
  const inner = withoutParentheses(lambda.body);
  if (inner.kind === "lambda") inner.outer = lambda;
  return lambda;
}
