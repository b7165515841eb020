import { Attrs } from "../runtime/attrs.ts";
import type { Environment } from "../runtime/environment.ts";
import { NixError } from "../runtime/errors.ts";
import { expectText, isCallable } from "../runtime/expect.ts";
import { Closure, peek, type Value } from "../runtime/values.ts";
import type { Call, Expr, Span } from "../syntax/ast.ts";
import { docCommentBefore, textOf } from "../syntax/comments.ts";
import { indentationAt } from "../syntax/lines.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { type Bytes, toBytes, toText } from "../system/bytes.ts";
import { subjectOf } from "./alias-chain.ts";
import type { Doc, DocSource } from "./doc.ts";
import type { DocEngine } from "./engine.ts";
import { dedent } from "./markdown-text.ts";
import { isDocumented, summaryOf } from "./render.ts";
import type { Subject } from "./subject.ts";
import { locationOf } from "./syntax-doc.ts";
import { calleeOf } from "./value-doc.ts";

/** Where an expression that a user typed is evaluated. */
export interface ExpressionScope {
  readonly environment: Environment;
  /** The sets whose attributes were made variables, as by `:l`. They tell where a variable was defined. */
  readonly sets?: readonly Attrs[];
}

function attributeOf(expr: Expr, { environment, sets = [] }: ExpressionScope): { set: Attrs; name: Bytes } | undefined {
  if (expr.kind === "var") {
    const { name } = expr;
    const lazy = environment.lookup(name);
    const holds = (set: Attrs): boolean => lazy !== undefined && peek(set.get(name) ?? set) === peek(lazy);
    const set = sets.findLast(holds);
    return set && { set, name };
  }
  const subject = expr.kind === "select" && !expr.fallback ? subjectOf(expr) : undefined;
  const set = subject && environment.evaluate(subject);
  const last = expr.kind === "select" ? expr.path.at(-1) : undefined;
  if (!(set instanceof Attrs) || !last) return undefined;
  const name = last.kind === "name" ? last.name : expectText(environment.evaluate(last.expr));
  return set.get(name) === undefined ? undefined : { set, name };
}

/** Throws what evaluating the expression throws, unless a failing attribute still has something to say. */
function findSubject(engine: DocEngine, expr: Expr, scope: ExpressionScope): Subject | undefined {
  const { environment } = scope;
  const attribute = attributeOf(expr, scope);
  const named = attribute && engine.attributeSubject(attribute.set, attribute.name);
  const doc = named && engine.content(named);
  if (doc && (doc.deprecation || isDocumented(doc))) return named;
  const isGlobal =
    expr.kind === "var" && environment.lookup(expr.name) === engine.evaluator.environment.lookup(expr.name);
  const global = isGlobal && engine.subjects.global(expr.name);
  if (global) return global;
  const value = environment.evaluate(expr);
  // A functor that cannot be called is an error here, as in Nix.
  calleeOf(value);
  return named ?? engine.subjects.value(value);
}

/** For `take 2`, the doc of `take`: the value itself may be whatever `take` passes its work on to. */
function docOfPartialCall(engine: DocEngine, { callee, args }: Call, scope: ExpressionScope): Doc | undefined {
  const subject = findSubject(engine, withoutParentheses(callee), scope);
  const doc = subject && engine.describe(subject);
  const applied = (doc?.applied ?? 0) + args.length;
  return doc && isDocumented(doc) && applied < doc.arguments.length ? { ...doc, applied } : undefined;
}

function hasOwnComment(value: Value | undefined): boolean {
  return value instanceof Closure && docCommentBefore(value.code.lambda) !== undefined;
}

/** What `:doc` shows. Errors of the expression pass through; traces and warnings do not. */
export function docOfExpression(engine: DocEngine, written: Expr, scope: ExpressionScope): Doc {
  const expr = withoutParentheses(written);
  return engine.prober.quietly(() => {
    const subject = findSubject(engine, expr, scope);
    const isPartial = expr.kind === "call" && subject && !hasOwnComment(subject.value);
    const doc = (isPartial && docOfPartialCall(engine, expr, scope)) || (subject && engine.describe(subject));
    const isDescribedSet = subject?.value instanceof Attrs && doc && isDocumented(doc);
    if (doc && (doc.kind !== "attribute" || expr.kind === "select" || doc.deprecation || isDescribedSet)) return doc;
    // As in Nix, a variable stands for its value, and a number or a string has no doc.
    const error = new NixError("value does not have documentation");
    if (doc && isDocumented(doc)) error.hint = toBytes(`The comment on its definition says: ${summaryOf(doc)}`);
    throw error;
  });
}

function sourceOf(span: Span): DocSource {
  const { source, start } = span;
  const margin = indentationAt(source.text, start);
  return { location: locationOf(span), code: dedent(toText(margin + textOf(span)).replace(/\r\n?/g, "\n")) };
}

/** The code that defines what an expression stands for, at the end of any aliases. */
export function sourceOfExpression(engine: DocEngine, written: Expr, scope: ExpressionScope): DocSource {
  return engine.prober.quietly(() => {
    const subject = findSubject(engine, withoutParentheses(written), scope);
    const { origins = [], builtin } = subject?.chain ?? {};
    if (builtin) throw new NixError(`'builtins.${builtin.name}' is built into the evaluator, so it has no Nix source`);
    const definition = origins.at(-1)?.binding;
    if (definition) return sourceOf(definition);
    const value = subject?.value ?? null;
    const callee = isCallable(value) ? calleeOf(value) : undefined;
    if (callee instanceof Closure) return sourceOf(callee.code.lambda);
    throw new NixError("only a function or an attribute that is written out in Nix has a source");
  });
}
