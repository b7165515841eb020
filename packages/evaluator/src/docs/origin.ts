import type { Attrs } from "../runtime/attrs.ts";
import type { Assignment, AttrSet, Binding, Expr, Lambda, Name, Node, Position, Span } from "../syntax/ast.ts";
import { childrenOf, withoutParentheses } from "../syntax/tree.ts";
import type { Bytes } from "../system/bytes.ts";
import { innerExpr } from "./parameters.ts";

/** The place in the code that gives a name its value. */
export interface Origin {
  readonly binding: Binding;
  readonly name: Name;
}

/** The nodes around one, outermost first. */
export function ancestorsOf(target: Span): Node[] {
  const ancestors: Node[] = [];
  const contains = ({ start, end }: Span): boolean => start <= target.start && target.end <= end;
  for (let node: Node | undefined = target.source.root; node && node !== target; ) {
    ancestors.push(node);
    node = childrenOf(node).find(contains);
  }
  return ancestors;
}

/** The function or binding whose result a lambda is. Unlike its `outer`, this looks out of a `let`, `with` or `assert`. */
export function ownerOf(lambda: Lambda): Lambda | Assignment | undefined {
  if (lambda.outer) return lambda.outer;
  const owner = ancestorsOf(lambda).findLast((node) => node.kind === "lambda" || node.kind === "assignment");
  return owner && innerExpr(owner.kind === "lambda" ? owner.body : owner.value) === lambda ? owner : undefined;
}

/** The node that an attribute's position is, for an attribute that was written out. */
export function nodeAt(position: Position | undefined): Node | undefined {
  return position && "kind" in position ? (position as Node) : undefined;
}

/** The last name of an assignment. A computed one is taken to be `name`. */
export function assignmentOrigin(binding: Assignment, name: Bytes): Origin {
  const last = binding.path[binding.path.length - 1];
  return { binding, name: last.kind === "name" ? last : { ...last, kind: "name", name, symbol: -1 } };
}

export function originOf(set: Attrs, name: Bytes): Origin | undefined {
  const node = nodeAt(set.positionOf(name));
  if (node?.kind === "name") {
    const binding = ancestorsOf(node).at(-1);
    return binding?.kind === "inherit" ? { binding, name: node } : undefined;
  }
  if (node?.kind !== "assignment") return undefined;
  const written = node.path.findLast((part) => part.kind === "name" && part.name === name);
  if (written?.kind === "name") return { binding: node, name: written };
  // Any other mismatch is a position that `listToAttrs` took from a `value = …`.
  return node.path.at(-1)?.kind === "dynamic" ? assignmentOrigin(node, name) : undefined;
}

/** The sets that a file's value is made of, as far as its shape shows. */
export function resultSets(written: Expr, variables: ReadonlyMap<Bytes, Expr> = new Map()): AttrSet[] {
  const expr = withoutParentheses(written);
  switch (expr.kind) {
    case "attrs":
      return [expr];
    case "lambda":
    case "with":
    case "assert":
      return resultSets(expr.body, variables);
    case "let": {
      const defined = expr.definitions.map(({ name, value }) => [name.name, value] as const);
      return resultSets(expr.body, new Map([...variables, ...defined]));
    }
    case "var": {
      const others = new Map(variables);
      const value = others.get(expr.name);
      others.delete(expr.name);
      return value ? resultSets(value, others) : [];
    }
    case "binary":
      return expr.operator === "//" ? [expr.left, expr.right].flatMap((side) => resultSets(side, variables)) : [];
    case "call": {
      // As in `fix (self: { … })`.
      const last = withoutParentheses(expr.args[expr.args.length - 1]);
      return last.kind === "lambda" ? resultSets(last, variables) : [];
    }
    default:
      return [];
  }
}
