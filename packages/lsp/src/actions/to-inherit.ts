import type { Assignment, Name, Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type Change, replace } from "../documents/edits.ts";
import { hasComment, innermost } from "../syntax/nodes.ts";

function inheritOf({ value, source }: Assignment, name: Name): Bytes | undefined {
  const inner = withoutParentheses(value);
  if (inner.kind === "var") return inner.symbol === name.symbol ? `inherit ${textOf(name)};` : undefined;
  if (inner.kind !== "select" || inner.fallback) return undefined;
  const [last, before] = [inner.path[inner.path.length - 1], inner.path.at(-2)];
  if (last.kind !== "name" || last.symbol !== name.symbol) return undefined;
  const from = before ? source.text.slice(inner.start, before.end) : textOf(withoutParentheses(inner.subject));
  return `inherit (${from}) ${textOf(name)};`;
}

/** `a = x.a;` becomes `inherit (x) a;`. In a `let` or `rec`, `a = a;` never ends, and `inherit a;` is what was meant. */
export function toInherit(nodes: readonly Node[]): Change | undefined {
  const binding = innermost(nodes, "assignment");
  const name = binding?.path.length === 1 ? binding.path[0] : undefined;
  if (!binding || name?.kind !== "name" || hasComment(binding)) return undefined;
  const text = inheritOf(binding, name);
  return text === undefined ? undefined : { title: "Convert to 'inherit'", edits: [replace(binding, text)] };
}
