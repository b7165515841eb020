import { Attrs } from "../runtime/attrs.ts";
import { isBundled } from "../runtime/bundled-lib.ts";
import { call } from "../runtime/call.ts";
import { traced } from "../runtime/errors.ts";
import { FUNCTOR } from "../runtime/known-names.ts";
import { descend, meter } from "../runtime/meter.ts";
import { Builtin, Closure, type Documented, force, type Value } from "../runtime/values.ts";
import type { Lambda } from "../syntax/ast.ts";
import { toText } from "../system/bytes.ts";
import { docOfComment, parseDoc } from "./comment-doc.ts";
import { documentingComment, fileComment } from "./comments.ts";
import type { Doc } from "./doc.ts";
import { codeBlock } from "./markdown-text.ts";
import { assignmentOrigin, nodeAt, ownerOf, resultSets } from "./origin.ts";
import { lambdaChain } from "./parameters.ts";
import { assembleDoc, docOfBinding, locationOf } from "./syntax-doc.ts";

/* Docs that a value gives by itself, whatever it is called. */

export function builtinDoc(definition: Documented & { readonly args?: readonly string[] }): Doc {
  const { name, global, type, doc, example, args } = definition;
  const content = parseDoc(doc);
  return {
    name: `builtins.${name}`,
    kind: "builtin",
    ...content,
    type,
    arguments: (args ?? []).map((argument) => ({ name: argument, description: "" })),
    examples: [...content.examples, ...(example ? [{ text: codeBlock(example.join("\n=> "), "nix") }] : [])],
    aliases: global ? [name] : [],
    bundled: false,
    applied: 0,
  };
}

export function hasDocComment(lambda: Lambda): boolean {
  return documentingComment(lambda)?.style === "doc";
}

/** The lambda whose doc this one shares: the nearest, going outwards, that has a comment or that is the first. */
export function documentedLambda(lambda: Lambda): Lambda {
  const owner = hasDocComment(lambda) ? undefined : ownerOf(lambda);
  return owner?.kind === "lambda" ? documentedLambda(owner) : lambda;
}

export function lambdaDoc(lambda: Lambda): Doc {
  const first = documentedLambda(lambda);
  const chain = lambdaChain(first);
  const name = lambda.boundTo?.name ?? "";
  const isWholeFile = first.source.root === first;
  const owner = ownerOf(first);
  const doc =
    owner?.kind === "assignment"
      ? docOfBinding(owner, assignmentOrigin(owner, name).name)
      : assembleDoc(toText(name), first, isWholeFile ? fileComment(first) : documentingComment(first), chain);
  const applied = chain.indexOf(lambda);
  const lambdaLocation = locationOf(lambda);
  // Nobody passes a functor its `self`, or a file's result what `callPackage` gave to the file.
  const takesSelf = doc.name === "__functor" && applied > 0 && doc.arguments[0]?.name === first.parameter?.name;
  const isOfCalledFile = isWholeFile && applied > 0 && !!first.pattern && !doc.text && !doc.type;
  if (takesSelf || isOfCalledFile)
    return { ...doc, arguments: doc.arguments.slice(1), applied: applied - 1, lambdaLocation };
  return { ...doc, applied, lambdaLocation };
}

/** What a value is called as: a functor is given itself, as often as it takes. */
export function calleeOf(value: Value): Closure | Builtin | undefined {
  if (value instanceof Closure || value instanceof Builtin) return value;
  const functor = value instanceof Attrs ? value.find(FUNCTOR) : undefined;
  if (functor === undefined) return undefined;
  descend(undefined);
  try {
    return calleeOf(call(force(functor), value));
  } catch (error) {
    throw traced(error, "while partially calling '__functor' to retrieve documentation");
  } finally {
    meter.depth--;
  }
}

export function functionDoc(callee: Closure | Builtin): Doc {
  if (callee instanceof Closure) return lambdaDoc(callee.code.lambda);
  return { ...builtinDoc(callee.definition), applied: callee.definition.args.length - callee.missing };
}

/** A few are enough: the others come from the same place, or the set is a mixture that no one file describes. */
const ATTRIBUTES_TO_ASK = 3;

/** A file's leading comment documents the set that the file gives. */
export function fileDoc(set: Attrs): Doc | undefined {
  for (const key of set.shape.keys.slice(0, ATTRIBUTES_TO_ASK)) {
    const node = nodeAt(set.shape.positionOf(key));
    const root = node?.source.root;
    const comment = root && fileComment(root);
    if (!comment) continue;
    const isOwn = resultSets(root).some(({ definitions }) =>
      definitions.some(({ name, binding }) => name === node || binding === node),
    );
    if (!isOwn) continue;
    const location = locationOf(comment);
    const bundled = isBundled(root.source);
    return { name: "", kind: "attribute", ...docOfComment(comment), aliases: [], location, bundled, applied: 0 };
  }
  return undefined;
}
