import { isBundled } from "../runtime/bundled-lib.ts";
import type { Binding, Expr, Formal, Lambda, Name, ParseResult, Position } from "../syntax/ast.ts";
import { positionOf } from "../syntax/definitions.ts";
import { toText } from "../system/bytes.ts";
import { docOfComment } from "./comment-doc.ts";
import { type Comment, documentingComment, fileComment } from "./comments.ts";
import type { Doc, DocContent, DocLocation } from "./doc.ts";
import { fieldOf, lambdaChain, mergeArguments, parametersOf } from "./parameters.ts";

/* Docs that the syntax tree alone gives. The engine adds what only evaluation knows, such as aliases. */

export const NO_CONTENT: DocContent = { arguments: [], text: "", examples: [] };

export function locationOf({ source, start }: Position): DocLocation {
  return { file: toText(source.origin), ...source.locate(start) };
}

/** The doc of something at `position`, from its comment and, for a function, its lambdas. */
export function assembleDoc(
  name: string,
  position: Position,
  comment: Comment | undefined,
  chain: readonly Lambda[],
): Doc {
  const content = comment ? docOfComment(comment) : NO_CONTENT;
  return {
    name,
    kind: chain.length > 0 ? "function" : "attribute",
    ...content,
    arguments: mergeArguments(content.arguments, parametersOf(chain, comment)),
    aliases: [],
    location: locationOf(position),
    lambdaLocation: chain[0] && locationOf(chain[0]),
    bundled: isBundled(position.source),
    applied: 0,
  };
}

/** The value that `binding` gives to `name` itself: there is none for the `a` of `a.b = 1`, nor for an `inherit`. */
export function boundValue(binding: Binding, name: Name): Expr | undefined {
  return binding.kind === "assignment" && binding.path.at(-1)?.start === name.start ? binding.value : undefined;
}

/** RFC 145: a comment on the lambda wins over one on its binding, and `a.b = 1` documents `b`. */
export function bindingComment(binding: Binding, name: Name): Comment | undefined {
  if (binding.kind === "inherit") {
    const comment = documentingComment(name) ?? (binding.names.length === 1 ? documentingComment(binding) : undefined);
    return comment?.style === "doc" ? comment : undefined;
  }
  const value = boundValue(binding, name);
  if (!value) return undefined;
  const [lambda] = lambdaChain(value);
  const inner = documentingComment(value) ?? (lambda && documentingComment(lambda));
  return inner?.style === "doc" ? inner : (documentingComment(binding) ?? (lambda && inner));
}

/** The doc of the `name` that a binding in a set or a `let` defines. */
export function docOfBinding(binding: Binding, name: Name): Doc {
  const value = boundValue(binding, name);
  return assembleDoc(
    toText(name.name),
    positionOf({ name, binding }),
    bindingComment(binding, name),
    value ? lambdaChain(value) : [],
  );
}

export function docOfFormal(formal: Formal): Doc {
  const { name, description } = fieldOf(formal);
  return { ...assembleDoc(name, formal, undefined, []), text: description };
}

/** What a file's leading comment says. */
export function docOfFile({ root }: Pick<ParseResult, "root">): DocContent | undefined {
  const comment = fileComment(root);
  return comment && docOfComment(comment);
}
