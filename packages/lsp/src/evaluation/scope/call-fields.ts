import { subjectOf } from "@firn/evaluator/internal/docs/alias-chain";
import { nodeAt } from "@firn/evaluator/internal/docs/origin";
import { parseType } from "@firn/evaluator/internal/docs/search/type-syntax";
import { calleeOf } from "@firn/evaluator/internal/docs/value-doc";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import { Builtin, Closure, force, NixPath, peek, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Call, Expr, Formal } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Analysis } from "./analysis.ts";
import { stdenvFields } from "./stdenv-fields.ts";
import { lastNameOf, outermost, type Trail } from "./syntax.ts";
import { attempt, setAt, textAt, valueAt } from "./values.ts";

/** An attribute that a function takes in its argument. */
export interface Field {
  readonly isOptional: boolean;
  readonly formal: Formal | undefined;
}

/** A builtin has no formals, so its type says what it takes. */
function fieldsOfBuiltin({ docs, evaluator }: Analysis, callable: Value): Map<Bytes, Field> | undefined {
  const isDerivation = callable === peek(evaluator.environment.lookup("derivation") ?? null);
  const doc = isDerivation
    ? docs.ofGlobal("derivation")
    : callable instanceof Builtin
      ? docs.ofValue(callable)
      : undefined;
  const type = doc?.type ? parseType(doc.type, () => true) : undefined;
  const taken = type?.kind === "function" ? type.parameters[doc?.applied ?? 0] : undefined;
  const set = (taken?.kind === "union" ? taken.options : [taken]).find((option) => option?.kind === "set");
  const field = (name: Bytes): Field => ({ isOptional: !!set?.optional?.includes(name), formal: undefined });
  return set && new Map(set.fields.map((name) => [name, field(name)]));
}

function fieldsOf(callable: Value): Map<Bytes, Field> | undefined {
  // `lib.setFunctionArgs` puts them here, for wrappers such as `override`.
  const declared = callable instanceof Attrs ? setAt(callable, "__functionArgs") : undefined;
  if (declared) {
    const field = (name: Bytes): Field => {
      const node = nodeAt(declared.positionOf(name));
      return { isOptional: valueAt(declared, name) === true, formal: node?.kind === "formal" ? node : undefined };
    };
    return new Map(declared.names().map((name) => [name, field(name)]));
  }
  const callee = calleeOf(callable);
  const formals = callee instanceof Closure ? callee.code.lambda.pattern?.formals : undefined;
  return formals && new Map(formals.map((formal) => [formal.name.name, { isOptional: !!formal.fallback, formal }]));
}

function fieldsOfStdenv(callable: Value): Map<Bytes, Field> | undefined {
  const lambda = callable instanceof Closure ? callable.code.lambda : undefined;
  const file = lambda?.boundTo?.name === "mkDerivation" ? lambda.source.root : undefined;
  return file && new Map([...stdenvFields(file)].map(([name, formal]) => [name, { isOptional: true, formal }]));
}

/** In older package sets `override` does not say what it takes, but the package knows its file. */
function functionBehindOverride(analysis: Analysis, trail: Trail, { callee }: Call): Value | undefined {
  const subject = lastNameOf(callee) === "override" ? subjectOf(callee) : undefined;
  const owner = subject && analysis.valueIn(trail, subject);
  const file = valueAt(owner, "override") instanceof Closure && textAt(owner, "meta", "position")?.replace(/:\d+$/, "");
  return file ? attempt(() => analysis.evaluator.importFile(file)) : undefined;
}

/** The function that takes a call's argument at `index`. The second of `callPackage` goes to its first. */
function receiverOf(analysis: Analysis, trail: Trail, node: Call, index: number): Value {
  if (index === 1 && /^callPackages?$/.test(lastNameOf(node) ?? "")) {
    const first = force(analysis.valueIn(trail, node.args[0]));
    return first instanceof NixPath ? first.runtime.importFile(first.path) : first;
  }
  const overridden = index === 0 ? functionBehindOverride(analysis, trail, node) : undefined;
  if (overridden) return overridden;
  const apply = (callee: Value, argument: Expr): Value => call(callee, analysis.valueIn(trail, argument));
  return node.args.slice(0, index).reduce(apply, force(analysis.valueIn(trail, node.callee)));
}

/** The fields that the set at the start of a trail should have, if it is an argument. */
export function fieldsTakenAt(analysis: Analysis, around: Trail): Map<Bytes, Field> | undefined {
  let trail = outermost(around);
  while (trail[1]?.kind === "binary" && trail[1].operator === "//") trail = outermost(trail.slice(1));
  // As in `mkDerivation (finalAttrs: { … })`.
  const isResult = trail[1]?.kind === "lambda" && trail[1].body === trail[0];
  if (isResult) trail = outermost(trail.slice(1));
  const [written, node] = trail;
  const index = node?.kind === "call" && around[0].kind === "attrs" ? node.args.indexOf(written as Expr) : -1;
  if (node?.kind !== "call" || index < 0 || (isResult && lastNameOf(node) !== "mkDerivation")) return undefined;
  const fields = attempt(() => {
    const receiver = receiverOf(analysis, trail, node, index);
    return fieldsOfBuiltin(analysis, receiver) ?? fieldsOf(receiver) ?? fieldsOfStdenv(receiver);
  });
  const hasAllAlready = /^(?:override|callPackages?)$/.test(lastNameOf(node) ?? "");
  return fields && hasAllAlready
    ? new Map([...fields].map(([name, field]) => [name, { ...field, isOptional: true }]))
    : fields;
}
