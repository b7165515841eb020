import { subjectOf } from "@firn/evaluator/internal/docs/alias-chain";
import { parseType } from "@firn/evaluator/internal/docs/search/type-syntax";
import { calleeOf } from "@firn/evaluator/internal/docs/value-doc";
import { declaredFields, type Field, wrappedLambda } from "@firn/evaluator/internal/docs/wrapper";
import { call } from "@firn/evaluator/internal/runtime/call";
import { Builtin, Closure, force, lazily, NixPath, peek, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Call, Expr, Lambda } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Analysis } from "./analysis.ts";
import { stdenvFields } from "./stdenv-fields.ts";
import { callsPackage, changesRecipe, lastNameOf, outermost, type Trail } from "./syntax.ts";
import { conventionalNames, namesReadBy } from "./undeclared-fields.ts";
import { attempt, textAt, valueAt } from "./values.ts";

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

export function withOptional(
  fields: Map<Bytes, Field> | undefined,
  names: readonly Bytes[],
): Map<Bytes, Field> | undefined {
  const further = names.filter((name) => !fields?.has(name));
  const field: Field = { isOptional: true, formal: undefined };
  return further.length === 0 ? fields : new Map([...(fields ?? []), ...further.map((name) => [name, field] as const)]);
}

function lambdaBehind(callable: Value): Lambda | undefined {
  if (attempt(() => declaredFields(callable))) return wrappedLambda(callable);
  const callee = calleeOf(callable);
  return callee instanceof Closure ? callee.code.lambda : undefined;
}

function fieldsOf(callable: Value): Map<Bytes, Field> | undefined {
  const declared = attempt(() => declaredFields(callable));
  const lambda = lambdaBehind(callable);
  const written = lambda?.pattern?.formals.map(
    (formal) => [formal.name.name, { isOptional: !!formal.fallback, formal }] as const,
  );
  return withOptional(declared ?? (written && new Map(written)), lambda ? namesReadBy(lambda) : []);
}

function fieldsOfStdenv(callable: Value | undefined): Map<Bytes, Field> | undefined {
  const lambda = callable instanceof Closure ? callable.code.lambda : undefined;
  const file = lambda?.boundTo?.name === "mkDerivation" ? lambda.source.root : undefined;
  return file && new Map([...stdenvFields(file)].map(([name, formal]) => [name, { isOptional: true, formal }]));
}

/** Builders by their names. They pass what they do not know on to `mkDerivation`, and so do not declare it. */
const BUILDER = /^(?:mk\w*Derivation|mkShell\w*|build\w+(?:Package|Module|Application))$/;

function withFieldsOfStdenv({ project }: Analysis, own?: Map<Bytes, Field>, base?: Value): Map<Bytes, Field> {
  const packages = lazily(() => project.packages());
  const passedOn = [...(fieldsOfStdenv(base) ?? fieldsOfStdenv(valueAt(packages, "stdenv", "mkDerivation")) ?? [])];
  return new Map([...(own ?? []), ...passedOn.filter(([name]) => !own?.has(name))]);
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
  if (index === 1 && callsPackage(lastNameOf(node))) {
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
  const isBody = (): boolean => trail[1]?.kind === "lambda" && trail[1].body === trail[0];
  const isResult = isBody();
  while (isBody()) trail = outermost(trail.slice(1));
  const [written, node] = trail;
  const index = node?.kind === "call" && around[0].kind === "attrs" ? node.args.indexOf(written as Expr) : -1;
  if (node?.kind !== "call" || index < 0) return undefined;
  const called = lastNameOf(node) ?? "";
  const usual = conventionalNames(called);
  if (changesRecipe(called) || (index === 1 && /^runCommand(?:Local|CC)?$/.test(called))) {
    return withOptional(withFieldsOfStdenv(analysis), usual);
  }
  const isBuilder = BUILDER.test(called);
  const fields = attempt(() => {
    const receiver = receiverOf(analysis, trail, node, index);
    // `lib.extendMkDerivation` makes these, and they take a function too.
    if (isResult && !isBuilder && valueAt(receiver, "extendDrvArgs") === undefined) return undefined;
    const taken = fieldsOfBuiltin(analysis, receiver) ?? fieldsOf(receiver) ?? fieldsOfStdenv(receiver);
    const own = lambdaBehind(receiver)?.pattern?.ellipsis === false ? taken : withOptional(taken, usual);
    if (!isBuilder || !declaredFields(receiver)) return own;
    return withFieldsOfStdenv(analysis, own, valueAt(receiver, "constructDrv"));
  });
  const hasAllAlready = called === "override" || callsPackage(called);
  return fields && hasAllAlready
    ? new Map([...fields].map(([name, field]) => [name, { ...field, isOptional: true }]))
    : fields;
}
