import type {
  Assignment,
  AttrName,
  AttrSet,
  Call,
  Expr,
  Inherit,
  Lambda,
  Let,
  Name,
  Variable,
} from "@firn/evaluator/internal/syntax/ast";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import { type Document, perDocument } from "../documents/document.ts";
import { touches } from "../documents/edits.ts";
import { allNodes } from "../syntax/nodes.ts";
import { definitionIn, memberOf, type Shape, Shapes } from "./members.ts";
import { referencesByStart } from "./variables.ts";

export type Owner = Let | AttrSet | Lambda;

/** A place where a declared name is written. The `x` of `inherit x` is two: it uses one name and defines another. */
export interface Occurrence {
  readonly node: Name | Variable;
  /** The first name that declares it. Occurrences of one thing share this node. */
  readonly target: Name;
  /** Where it defines, the `let`, set or function that it is defined in. */
  readonly owner?: Owner;
  /** False for a use, and for an attribute that only supplies a function's formal. */
  readonly declares: boolean;
  readonly inherit?: Inherit;
}

/** A name that is asked of a set, or passed to a function, that does not have it: `s.a or 1`, `s ? a`. */
export interface Absence {
  readonly name: Name;
  readonly shape: Shape;
}

class Collector {
  readonly occurrences: Occurrence[] = [];
  readonly absences: Absence[] = [];
  private readonly shapes: Shapes;
  /** `a = { … };` after `a.b = 1;` defines its attributes in the earlier set. */
  private readonly mergedInto = new Map<AttrSet, AttrSet>();
  /** The formal that an attribute of a call's argument supplies. The two must keep one name. */
  private readonly supplies = new Map<Name, Name>();

  constructor(private readonly document: Document) {
    this.shapes = new Shapes(document);
    for (const node of allNodes(document)) {
      if (node.kind === "var") this.addVariable(node.start);
      else if (node.kind === "select" || node.kind === "hasAttr") this.addSelection(node.subject, node.path);
      else if (node.kind === "lambda") this.addArguments(node);
      else if (node.kind === "call") this.noteCall(node);
      else if (node.kind === "attrs" || node.kind === "let") {
        const owner = (node.kind === "attrs" && this.mergedInto.get(node)) || node;
        for (const binding of node.bindings) {
          if (binding.kind === "inherit") this.addInherit(owner, binding);
          else this.addAssignment(owner, binding);
        }
      }
    }
  }

  private add(node: Name | Variable, declared: Name | undefined, owner?: Owner, inherit?: Inherit): void {
    if (!declared || node.start === node.end) return;
    const target = this.supplies.get(declared) ?? declared;
    this.occurrences.push({ node, target, owner, declares: owner !== undefined && target === declared, inherit });
  }

  private lookUp(shape: Shape | undefined, name: Name): Name | undefined {
    const member = memberOf(shape, name.symbol);
    if (shape && !member) this.absences.push({ name, shape });
    return member;
  }

  private addVariable(start: number, inherit?: Inherit): void {
    const reference = referencesByStart(this.document).get(start);
    if (!reference) return;
    const { variable, binder } = reference;
    this.add(
      variable,
      binder?.name ?? memberOf(this.shapes.supplierOf(reference), variable.symbol),
      undefined,
      inherit,
    );
  }

  private addSelection(subject: Expr, path: readonly AttrName[]): void {
    let shape: Shape | undefined = this.shapes.of(subject);
    for (const name of path) {
      if (name.kind === "name") this.add(name, this.lookUp(shape, name));
      shape = this.shapes.ofMember(shape, name);
    }
  }

  private addArguments(lambda: Lambda): void {
    if (lambda.parameter) this.add(lambda.parameter, lambda.parameter, lambda);
    for (const { name } of lambda.pattern?.formals ?? []) this.add(name, name, lambda);
  }

  private noteCall({ callee, args }: Call): void {
    let shape = this.shapes.of(callee);
    for (const argument of args.map(withoutParentheses)) {
      if (shape?.kind !== "lambda") return;
      for (const { name } of argument.kind === "attrs" ? argument.definitions : []) {
        const formal = this.lookUp(shape.pattern, name);
        if (formal) this.supplies.set(name, formal);
      }
      shape = this.shapes.of(shape.body);
    }
  }

  private addInherit(owner: Let | AttrSet, inherit: Inherit): void {
    const from = inherit.from && this.shapes.of(inherit.from);
    for (const name of inherit.names) {
      this.add(name, definitionIn(owner, name.symbol)?.name, owner, inherit);
      if (inherit.from) this.add(name, memberOf(from, name.symbol), undefined, inherit);
      else this.addVariable(name.start, inherit);
    }
  }

  private addAssignment(outermost: Let | AttrSet, { path, value }: Assignment): void {
    let owner = outermost;
    for (const name of path) {
      const definition = name.kind === "name" ? definitionIn(owner, name.symbol) : undefined;
      if (!definition || name.kind !== "name") return;
      this.add(name, definition.name, owner);
      const nested = withoutParentheses(definition.value);
      if (nested.kind !== "attrs") return;
      owner = nested;
    }
    const written = withoutParentheses(value);
    if (written.kind === "attrs" && owner.kind === "attrs") this.mergedInto.set(written, owner);
  }
}

const collected = perDocument((document) => {
  const { occurrences, absences } = new Collector(document);
  return { occurrences: occurrences.sort((a, b) => a.node.start - b.node.start), absences };
});

export function absencesOf(document: Document): readonly Absence[] {
  return collected(document).absences;
}

export function occurrencesAt(document: Document, offset: number): Occurrence[] {
  return collected(document).occurrences.filter(({ node }) => touches(node, offset));
}

/** What the cursor means. In an `inherit` that is the variable it declares, or else what it takes. */
export function occurrenceAt(document: Document, offset: number): Occurrence | undefined {
  const found = occurrencesAt(document, offset);
  return found.find(({ owner }) => owner?.kind !== "attrs" || owner.recursive) ?? found[0];
}

export function occurrencesOfTarget(document: Document, target: Name): Occurrence[] {
  return collected(document).occurrences.filter((occurrence) => occurrence.target === target);
}
