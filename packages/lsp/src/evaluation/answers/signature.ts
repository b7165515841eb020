import type { Doc, DocArgument } from "@firn/evaluator/internal/docs/doc";
import { codeBlock, codeSpan, paragraphs } from "@firn/evaluator/internal/docs/markdown-text";
import { fieldOf } from "@firn/evaluator/internal/docs/parameters";
import { compactType, signatureOf } from "@firn/evaluator/internal/docs/render";
import type { Expr } from "@firn/evaluator/internal/syntax/ast";
import { previousTokenEnd } from "@firn/evaluator/internal/syntax/comments";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import { toText } from "@firn/evaluator/internal/system/bytes";
import type { ParameterInformation } from "vscode-languageserver";
import { touches } from "../../documents/edits.ts";
import { isInComment, nodesAt } from "../../syntax/nodes.ts";
import type { Questions, Signature } from "../protocol.ts";
import { docOf } from "../render/describe.ts";
import type { Analysis } from "../scope/analysis.ts";
import { fieldsTakenAt } from "../scope/call-fields.ts";
import { Resolver } from "../scope/referents.ts";
import { lastNameOf, nameOfAttr, type Trail } from "../scope/syntax.ts";

interface Application {
  /** Starts at the call, or at a function that has no argument yet. */
  readonly trail: Trail;
  readonly callee: Expr;
  readonly args: readonly Expr[];
  /** Which argument the cursor is in, or about to start. */
  readonly index: number;
}

/** The call that a new argument would join, where the cursor follows an expression and a space. */
function applicationBefore({ document }: Analysis, offset: number): Application[] {
  const end = previousTokenEnd(document.source, offset);
  if (end === offset || end === 0) return [];
  const around = nodesAt(document.syntax.root, end - 1).filter(({ start }) => start < end);
  const isOperand = (index: number): boolean =>
    around[index]?.end === end &&
    ["name", "var", "select", "paren", "attrs", "list", "string", "path", "lookup", "int", "float"].includes(
      around[index].kind,
    );
  let index = around.findIndex((_, at) => isOperand(at));
  while (isOperand(index + 1) && around[index + 1].kind === "select") index++;
  const [last, parent] = [around[index], around[index + 1]];
  if (!last || last.kind === "name" || parent?.kind === "list") return [];
  if (parent?.kind !== "call") return [{ trail: around.slice(index), callee: last as Expr, args: [], index: 0 }];
  const { callee, args } = parent;
  return [{ trail: around.slice(index + 1), callee, args, index: args.indexOf(last as Expr) + 1 }];
}

/** Innermost first. The inside of a function's body or of a binding's value is no longer about the call around it. */
function applicationsAround(trail: Trail, offset: number): Application[] {
  const applications: Application[] = [];
  for (const [at, node] of trail.entries()) {
    if ((node.kind === "lambda" || node.kind === "let") && offset > node.body.start) break;
    const index = node.kind === "call" ? node.args.findLastIndex((argument) => touches(argument, offset)) : -1;
    if (node.kind === "call" && index >= 0) applications.push({ ...node, trail: trail.slice(at), index });
  }
  return applications;
}

function docOfCallee(analysis: Analysis, { trail, callee }: Application): Doc | undefined {
  const referent = new Resolver(analysis).ofExpression(trail, callee);
  const doc = referent && docOf(analysis, referent);
  const found = doc?.arguments.length ? doc : analysis.docs.ofValue(analysis.valueIn(trail, callee));
  return found && { ...found, name: doc?.name || found.name || toText(lastNameOf(callee) ?? "") };
}

/** More, as `mkDerivation` has, would bury the doc. */
const MAX_HIDDEN_FIELDS = 40;

/** A wrapper such as `callPackage` or `override` hides the formals that its argument is for. */
function withFields(analysis: Analysis, doc: Doc, { trail, args, index }: Application): Doc {
  const at = doc.applied + index;
  const isHidden = index < args.length && !doc.arguments[at]?.fields;
  const taken = isHidden ? fieldsTakenAt(analysis, [args[index], ...trail]) : undefined;
  if (!taken?.size || taken.size > MAX_HIDDEN_FIELDS || at > doc.arguments.length) return doc;
  const fields = [...taken].map(([name, { formal }]) =>
    formal ? fieldOf(formal) : { name: toText(name), description: "" },
  );
  return { ...doc, arguments: doc.arguments.toSpliced(at, 1, { name: "", description: "", fields }) };
}

/** The field that the cursor is in, or else the first that is still missing. */
function activeField(
  fields: readonly DocArgument[],
  written: Expr | undefined,
  offset: number,
): DocArgument | undefined {
  const set = written && withoutParentheses(written);
  if (set?.kind !== "attrs") return undefined;
  const here = set.bindings.find(
    (binding) =>
      binding.start <= offset && (offset < binding.end || set.source.text[offset - 1] !== ";") && offset <= binding.end,
  );
  const word = here?.kind === "assignment" ? here.path[0] : here?.names.find((name) => touches(name, offset));
  const typed = word && toText(nameOfAttr(word) ?? "");
  if (typed) return fields.find(({ name }) => name === typed) ?? fields.find(({ name }) => name.startsWith(typed));
  const given = set.definitions.map(({ name }) => toText(name.name));
  return fields.find((field) => field.default === undefined && !given.includes(field.name));
}

function signatureFor(analysis: Analysis, application: Application, offset: number): Signature | undefined {
  const { index, args } = application;
  const plain = docOfCallee(analysis, application);
  const doc = plain && withFields(analysis, plain, application);
  const argument = doc?.arguments[doc.applied + index];
  // Lines into a long argument, such as the set after `mkIf`, the call is no longer what is being written.
  const isFarIn = index < args.length && args[index].source.text.slice(args[index].start, offset).includes("\n");
  if (!doc || !argument || (isFarIn && !argument.fields)) return undefined;
  const { label, parameters: spans } = signatureOf(doc);
  const parameters = spans.map(
    ({ start, end, description }): ParameterInformation => ({ label: [start, end], documentation: description }),
  );
  const field = activeField(argument.fields ?? [], args[index], offset);
  if (field) {
    const { start, end } = spans[index];
    const word = [...label.slice(start, end).matchAll(/[^\s{},?]+/g)].find(([name]) => name === field.name);
    const fallback = field.default !== undefined && `Default: ${codeSpan(field.default.replace(/\s+/g, " "))}`;
    const from = start + (word?.index ?? 0);
    parameters[index] = {
      label: [from, from + field.name.length],
      documentation: paragraphs(field.description, fallback),
    };
  }
  const type = doc.applied === 0 && compactType(doc);
  const documentation = paragraphs(type && codeBlock(type, "nix"), doc.text.split("\n\n")[0]);
  return { label, documentation, parameters, activeParameter: index };
}

export function signature(analysis: Analysis, { offset }: Questions["signature"][0]): Signature | undefined {
  const { root, source } = analysis.document.syntax;
  const trail = nodesAt(root, offset);
  const isInText = trail[0]?.kind === "string" && trail[0].style === "indented" && offset < trail[0].end;
  if (isInText || isInComment(source, offset)) return undefined;
  for (const application of [
    ...applicationBefore(analysis, offset),
    ...applicationsAround(trail, offset).slice(0, 1),
  ]) {
    const found = signatureFor(analysis, application, offset);
    if (found) return found;
  }
  return undefined;
}
