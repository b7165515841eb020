import type { Name, Node } from "@firn/evaluator/internal/syntax/ast";
import { textOf } from "@firn/evaluator/internal/syntax/comments";
import { isPlainName } from "@firn/evaluator/internal/syntax/quoting";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type Change, replace } from "../documents/edits.ts";
import { assignmentFor, replaceInherited } from "../syntax/inherits.ts";
import { separatorAt } from "../syntax/layout.ts";
import { hasComment } from "../syntax/nodes.ts";
import { bindingAtCursor } from "./refactoring.ts";

/** `inherit (x) a;` becomes `a = x.a;`: the name at the cursor, or on the keyword all of them. */
export function fromInherit(nodes: readonly Node[]): Change | undefined {
  const { binding, owner } = bindingAtCursor(nodes) ?? {};
  if (binding?.kind !== "inherit" || binding.names.length === 0) return undefined;
  const [cursor] = nodes;
  const names = cursor.kind === "name" ? [cursor] : binding.names;
  // `a = a;` would refer to itself, and not every name can be a variable.
  const isRecursive = owner?.kind !== "attrs" || owner.recursive;
  if (!binding.from && (isRecursive || names.some(({ name }) => !isPlainName(name) || name === "or"))) return undefined;
  if (names.length === binding.names.length && hasComment(binding)) return undefined;

  const assign = (name: Name): Bytes => assignmentFor(binding, textOf(name), binding.from ? textOf(name) : name.name);
  if (names.length === 1) {
    return {
      title: `Convert '${names[0].name}' to an assignment`,
      edits: replaceInherited(binding, names[0], assign(names[0])),
    };
  }
  const text = names.map(assign).join(separatorAt(binding.source.text, binding.start));
  return { title: "Convert to assignments", edits: [replace(binding, text)] };
}
