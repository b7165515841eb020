import type { AttrSet, Expr, Lambda, Let, Name, With } from "../syntax/ast.ts";
import { namesOf } from "../syntax/scopes.ts";
import { findSymbol, nameOf, type SymbolId } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { delay } from "./code.ts";
import { compile } from "./compile.ts";
import { declareBindings } from "./compile-bindings.ts";
import { NixError } from "./errors.ts";
import { evaluate } from "./evaluate.ts";
import { type Frame, frameOf, newFrame, OUTERMOST_FRAME, outerFrame, readSlot, writeSlot } from "./frame.ts";
import type { Runtime } from "./runtime.ts";
import { Scope } from "./scope.ts";
import { type Lazy, lazily, peek, type Value } from "./values.ts";

/** Variables with their values: a place in which expressions can be evaluated. It never changes. */
export class Environment {
  constructor(
    private readonly scope: Scope,
    private readonly frame: Frame,
  ) {}

  static outermost(runtime: Runtime): Environment {
    return new Environment(Scope.outermost(runtime), OUTERMOST_FRAME);
  }

  /** An undefined variable or a broken part of the tree fails only if it is reached. */
  evaluate(expr: Expr): Value {
    return evaluate(compile(expr, this.scope), this.frame);
  }

  delay(expr: Expr): Lazy {
    return delay(compile(expr, this.scope), this.frame);
  }

  /** With each attribute as a variable. */
  bind({ shape, values }: Attrs): Environment {
    return new Environment(this.scope.declare(this.scope.innerLayout(), shape.keys), frameOf(this.frame, values));
  }

  /** The inside of a `let` or a recursive set. */
  enterBindings(node: Let | AttrSet): Environment {
    const { scope, filler } = declareBindings(node, this.scope, this.scope.innerLayout());
    const frame = newFrame(scope.layout.size, this.frame);
    filler.fillFrame(frame);
    return new Environment(scope, frame);
  }

  /** The body of a `with`, whose set may be given instead of evaluated. */
  enterWith(node: With, attrs: Lazy = this.delay(node.scope)): Environment {
    return new Environment(this.scope.declareWith(this.scope.innerLayout(), node), frameOf(this.frame, [attrs]));
  }

  /** The inside of a function that nobody called. A parameter that is not supplied has its default, or fails when used. */
  enterLambda(node: Lambda, supply: (parameter: Name) => Lazy | undefined): Environment {
    const names = namesOf(node);
    const scope = this.scope.declare(
      this.scope.innerLayout(),
      names.map(({ symbol }) => symbol),
    );
    const frame = newFrame(scope.layout.size, this.frame);
    const inside = new Environment(scope, frame);
    names.forEach((name, i) => {
      const fallback = node.pattern?.formals[i]?.fallback;
      const unknown = (): never => {
        throw new NixError(`the value of the parameter '${name.name}' is not known`, name);
      };
      const supplied = supply(name);
      writeSlot(frame, i, supplied !== undefined ? supplied : fallback ? inside.delay(fallback) : lazily(unknown));
    });
    return inside;
  }

  /** A variable or a global, but nothing from a `with`. */
  lookup(name: Bytes): Lazy | undefined {
    const symbol = findSymbol(name);
    const owner = this.scope.ownerOf(symbol);
    return owner ? this.read(owner, owner.slotOf(symbol)) : this.scope.runtime.globals.get(symbol);
  }

  defines(symbol: SymbolId): boolean {
    return this.scope.runtime.globals.has(symbol) || this.scope.ownerOf(symbol) !== undefined;
  }

  hasWith(): boolean {
    return this.scope.nearestWith !== undefined;
  }

  /** The sets of the enclosing `with`s, innermost first. */
  withSets(): Lazy[] {
    const sets: Lazy[] = [];
    for (let scope = this.scope.nearestWith; scope; scope = scope.outer?.nearestWith) {
      sets.push(this.read(scope, scope.firstSlot));
    }
    return sets;
  }

  /** Every variable but the globals, innermost first, and then those of each `with` that is already evaluated. */
  variables(): Map<Bytes, Lazy> {
    const found = new Map<Bytes, Lazy>();
    const add = (name: Bytes, value: Lazy): void => {
      if (!found.has(name)) found.set(name, value);
    };
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.outer) {
      for (const symbol of scope.symbols) add(nameOf(symbol), this.read(scope, scope.slotOf(symbol)));
    }
    for (const set of this.withSets().map(peek)) {
      if (!(set instanceof Attrs)) continue;
      for (const [name, value] of set.entries()) if (this.lookup(name) === undefined) add(name, value);
    }
    return found;
  }

  /** Of the variables and the globals. */
  names(): Bytes[] {
    return [...this.variables().keys(), ...[...this.scope.runtime.globals.keys()].map(nameOf)];
  }

  private read(scope: Scope, slot: number): Lazy {
    return readSlot(outerFrame(this.frame, this.scope.layout.level - scope.layout.level), slot) as Lazy;
  }
}
