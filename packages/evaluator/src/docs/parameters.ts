import type { Expr, Formal, Lambda } from "../syntax/ast.ts";
import { toText } from "../system/bytes.ts";
import { docOfComment } from "./comment-doc.ts";
import { type Comment, documentingComment, formalComment, parameterComment } from "./comments.ts";
import type { DocArgument } from "./doc.ts";
import { paragraphs } from "./markdown-text.ts";

/** What an expression comes down to, inside any parentheses, `let`, `with` and `assert`. */
export function innerExpr(expr: Expr): Expr {
  if (expr.kind === "paren") return innerExpr(expr.expr);
  return expr.kind === "let" || expr.kind === "with" || expr.kind === "assert" ? innerExpr(expr.body) : expr;
}

/** The lambdas of a curried function, outermost first. */
export function lambdaChain(expr: Expr): Lambda[] {
  const inner = innerExpr(expr);
  return inner.kind === "lambda" ? [inner, ...lambdaChain(inner.body)] : [];
}

function description(comment: Comment | undefined): string {
  if (!comment) return "";
  const { text, examples } = docOfComment(comment);
  return paragraphs(text, ...examples.map((example) => example.text));
}

export function fieldOf(formal: Formal): DocArgument {
  const { name, fallback } = formal;
  const field = { name: toText(name.name), description: description(formalComment(formal)) };
  return fallback ? { ...field, default: toText(fallback.source.text.slice(fallback.start, fallback.end)) } : field;
}

/** The parameters as the code has them. A comment on the first lambda that documents the function is not theirs. */
export function parametersOf(chain: readonly Lambda[], functionComment: Comment | undefined): DocArgument[] {
  return chain.map((lambda) => {
    const comment = parameterComment(lambda);
    const isOwn = comment?.start !== functionComment?.start && documentingComment(lambda)?.style !== "doc";
    const argument = { name: toText(lambda.parameter?.name ?? ""), description: isOwn ? description(comment) : "" };
    const { pattern } = lambda;
    return pattern ? { ...argument, fields: pattern.formals.map(fieldOf), ellipsis: pattern.ellipsis } : argument;
  });
}

function mergeFields(written: readonly DocArgument[], coded: readonly DocArgument[]): DocArgument[] {
  const merged = coded.map((field) => {
    const described = written.find(({ name }) => name === field.name);
    return described ? mergeArgument(described, field) : field;
  });
  return [...merged, ...written.filter(({ name }) => !coded.some((field) => field.name === name))];
}

function mergeArgument(written: DocArgument, coded: DocArgument): DocArgument {
  const merged = {
    ...written,
    ...coded,
    name: /^[a-z_][\w'-]*$/.test(written.name) ? written.name : coded.name || written.name,
    description: written.description || coded.description,
  };
  return coded.fields ? { ...merged, fields: mergeFields(written.fields ?? [], coded.fields) } : merged;
}

/**
 * Lines up the arguments that a comment lists with the parameters in the code. A comment may leave some out, list a
 * pattern's fields as if they were arguments, or go on past the last lambda.
 */
export function mergeArguments(written: readonly DocArgument[], coded: readonly DocArgument[]): DocArgument[] {
  const byName = coded.map(({ name }) => written.find((argument) => argument.name === name));
  const isReordered = written.length === coded.length && !byName.includes(undefined);
  const pending = isReordered ? byName.filter((argument) => argument !== undefined) : [...written];
  const merged = coded.map((parameter, index) => {
    const isField = ({ name }: DocArgument): boolean => !!parameter.fields?.some((field) => field.name === name);
    const isLater = ({ name }: DocArgument): boolean =>
      name !== parameter.name && coded.slice(index + 1).some((later) => later.name === name && name !== "");
    const own = pending[0] && !isField(pending[0]) && !isLater(pending[0]) ? pending.shift() : undefined;
    const fields = pending.splice(0, pending.findLastIndex(isField) + 1);
    if (!own && fields.length === 0) return parameter;
    const described = own ?? { name: "", description: "" };
    return mergeArgument(fields.length > 0 ? { ...described, fields } : described, parameter);
  });
  return [...merged, ...pending];
}
