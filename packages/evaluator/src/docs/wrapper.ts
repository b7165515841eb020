import { Attrs } from "../runtime/attrs.ts";
import { type Builtin, Closure, force, type Value } from "../runtime/values.ts";
import type { Formal, Lambda } from "../syntax/ast.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import type { Doc, DocArgument } from "./doc.ts";
import { ancestorsOf, nodeAt } from "./origin.ts";
import { fieldOf } from "./parameters.ts";
import { functionDoc, hasDocComment, lambdaDoc } from "./value-doc.ts";

/* A wrapper such as `lib.makeOverridable` is shared, but its `__functionArgs` are the formals of what it wraps. */

/** An attribute that a function takes in its argument. */
export interface Field {
  readonly isOptional: boolean;
  readonly formal: Formal | undefined;
}

/** Undefined for anything but a wrapper. */
export function declaredFields(value: Value): Map<Bytes, Field> | undefined {
  const declared = force((value instanceof Attrs && value.get("__functionArgs")) || null);
  if (!(declared instanceof Attrs)) return undefined;
  return new Map(
    declared.entries().map(([name, isOptional]) => {
      const node = nodeAt(declared.positionOf(name));
      return [name, { isOptional: force(isOptional) === true, formal: node?.kind === "formal" ? node : undefined }];
    }),
  );
}

const formalsOf = ({ pattern }: Lambda): readonly Formal[] => pattern?.formals ?? [];

/**
 * A builder that extends another declares the formals of both. Its own are the ones that were not replaced, and
 * they let the others through.
 */
function lambdaOf(fields: ReadonlyMap<Bytes, Field>): Lambda | undefined {
  const lambdas: Lambda[] = [];
  for (const { formal } of fields.values()) {
    if (!formal || lambdas.some((known) => formalsOf(known).includes(formal))) continue;
    lambdas.push(ancestorsOf(formal).findLast((node) => node.kind === "lambda") as Lambda);
  }
  const kept = (lambda: Lambda): number =>
    formalsOf(lambda).filter((formal) => fields.get(formal.name.name)?.formal === formal).length /
    formalsOf(lambda).length;
  const isOpen = ({ pattern }: Lambda): number => Number(pattern?.ellipsis);
  return lambdas.sort((a, b) => kept(b) - kept(a) || isOpen(b) - isOpen(a))[0];
}

export function wrappedLambda(value: Value): Lambda | undefined {
  const fields = declaredFields(value);
  return fields && lambdaOf(fields);
}

/** The doc of the wrapped function. If that only describes its arguments, the name and the text are the wrapper's. */
export function wrappedDoc(value: Value, callee: Closure | Builtin): Doc | undefined {
  const fields = declaredFields(value);
  if (!fields?.size) return undefined;
  // Formals that were written by hand or mapped, as in a cross package set, do not lead to a lambda.
  const lambda = lambdaOf(fields);
  const doc = lambda ? lambdaDoc(lambda) : functionDoc(callee);
  const [set, ...later] = doc.arguments.slice(doc.applied);
  const further = [...fields]
    .filter(([name]) => !set.fields?.some((field) => field.name === toText(name)))
    .map(([name, { formal }]): DocArgument => (formal ? fieldOf(formal) : { name: toText(name), description: "" }));
  const taken = [{ ...set, fields: [...(set.fields ?? []), ...further] }, ...later];
  if (doc.text || doc.type) return { ...doc, arguments: [...doc.arguments.slice(0, doc.applied), ...taken] };
  const text = callee instanceof Closure && hasDocComment(callee.code.lambda) ? lambdaDoc(callee.code.lambda).text : "";
  return { ...doc, name: "", text, arguments: taken, applied: 0 };
}
