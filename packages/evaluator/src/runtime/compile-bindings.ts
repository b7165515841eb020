import type { AttrSet, Bindings, DynamicDefinition, Expr, LegacyLet, Let, Position, With } from "../syntax/ast.ts";
import { positionOf } from "../syntax/definitions.ts";
import { showPosition } from "../syntax/source.ts";
import { intern, type SymbolId } from "../syntax/symbols.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { Attrs, buildAttrs, EMPTY_ATTRS, updateAttrs } from "./attrs.ts";
import { Code, CodeKind, delay, evaluate, type Run } from "./code.ts";
import { compile } from "./compile.ts";
import { type Selection, selectionOf } from "./compile-select.ts";
import { NixError } from "./errors.ts";
import { expectAttrs, expectText } from "./expect.ts";
import { type Frame, newFrame, readSlot, writeSlot } from "./frame.ts";
import { OVERRIDES } from "./known-names.ts";
import type { FrameLayout, Scope } from "./scope.ts";
import { findKey, orderByKey, Shape } from "./shape.ts";
import { type Lazy, suspend } from "./values.ts";

interface InheritGroup {
  readonly from: Code;
  readonly selections: Selection[];
  readonly slots: number[];
}

/** Puts the lazy value of each definition in its slot, of a frame or of a set's values. */
export class Filler {
  /** Undefined for a name of an `inherit (from)`, which its group fills. */
  private readonly codes: (Code | undefined)[];
  private groups: InheritGroup[] | undefined = undefined;

  constructor(
    { definitions }: Bindings,
    scope: Scope,
    /** Of each definition. */
    private readonly slots: readonly number[],
    isRecursive: boolean,
  ) {
    this.codes = new Array(definitions.length);
    let group: InheritGroup | undefined;
    for (let i = 0; i < definitions.length; i++) {
      const { name, binding, value } = definitions[i];
      if (binding.kind === "assignment" || !binding.from) {
        const outside = isRecursive && binding.kind === "inherit" && scope.outer;
        // Hiding the scope's own names, but not its frame, makes `inherit x` reach the outer `x`.
        this.codes[i] = compile(value, outside ? outside.declare(scope.layout, []) : scope);
        continue;
      }
      if (!group || definitions[i - 1].binding !== binding) {
        group = { from: compile(value, scope), selections: [], slots: [] };
        this.groups ??= [];
        this.groups.push(group);
      }
      group.selections.push(selectionOf(name));
      group.slots.push(slots[i]);
    }
  }

  values(env: Frame): Lazy[] {
    const { codes, slots } = this;
    const values = new Array<Lazy>(codes.length);
    if (this.groups !== undefined) fillGroups(this.groups, env, values, writeElement);
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      if (code !== undefined) values[slots[i]] = delay(code, env);
    }
    return values;
  }

  fillFrame(frame: Frame): void {
    const { codes, slots } = this;
    if (this.groups !== undefined) fillGroups(this.groups, frame, frame, writeSlot);
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      if (code !== undefined) writeSlot(frame, slots[i], delay(code, frame));
    }
  }
}

function writeElement(values: Lazy[], index: number, value: Lazy): void {
  values[index] = value;
}

function fillGroups<Target>(
  groups: readonly InheritGroup[],
  env: Frame,
  target: Target,
  write: (target: Target, slot: number, value: Lazy) => void,
): void {
  for (let g = 0; g < groups.length; g++) {
    const { from, selections, slots } = groups[g];
    const subject = delay(from, env);
    for (let i = 0; i < slots.length; i++) write(target, slots[i], suspend(selections[i], subject));
  }
}

function symbolsOf({ definitions }: Bindings): SymbolId[] {
  const symbols = new Array<SymbolId>(definitions.length);
  for (let i = 0; i < symbols.length; i++) symbols[i] = definitions[i].name.symbol;
  return symbols;
}

export function declareBindings(node: Bindings, outer: Scope, layout: FrameLayout): { scope: Scope; filler: Filler } {
  const scope = outer.declare(layout, symbolsOf(node));
  const slots = new Array<number>(node.definitions.length);
  for (let i = 0; i < slots.length; i++) slots[i] = scope.firstSlot + i;
  return { scope, filler: new Filler(node, scope, slots, true) };
}

/**
 * Compiles the body of a frame. A `let` or `with` that it starts with runs once for each frame,
 * so it keeps its variables there instead of in a frame of its own.
 */
export function compileInFrame(written: Expr, outer: Scope): Code {
  const expr = withoutParentheses(written);
  if (expr.kind === "let") {
    const { scope, filler } = declareBindings(expr, outer, outer.layout);
    const body = compileInFrame(expr.body, scope);
    const run: Run = (env) => {
      filler.fillFrame(env);
      return evaluate(body, env);
    };
    return new Code(CodeKind.General, run, expr, outer);
  }
  if (expr.kind !== "with") return compile(expr, outer);
  const attrs = compile(expr.scope, outer);
  const scope = outer.declareWith(outer.layout, expr);
  const body = compileInFrame(expr.body, scope);
  const run: Run = (env) => {
    writeSlot(env, scope.firstSlot, delay(attrs, env));
    return evaluate(body, env);
  };
  return new Code(CodeKind.General, run, expr, outer);
}

export function compileInNewFrame(expr: Let | With, scope: Scope): Run {
  const layout = scope.innerLayout();
  const { run } = compileInFrame(expr, scope.declare(layout, []));
  const { size } = layout;
  return (env) => run(newFrame(size, env));
}

/** The shape of a set's static names, and the index in it of each definition. */
function layOut(expr: AttrSet): { shape: Shape; indexes: number[] } {
  const { definitions } = expr;
  const count = definitions.length;
  const written = symbolsOf(expr);
  const order = orderByKey(written);
  const keys = new Array<SymbolId>(count);
  const positions = new Array<Position>(count);
  const indexes = new Array<number>(count);
  for (let i = 0; i < count; i++) {
    keys[i] = written[order[i]];
    positions[i] = positionOf(definitions[order[i]]);
    indexes[order[i]] = i;
  }
  return { shape: new Shape(keys, positions), indexes };
}

export function compileSet(expr: AttrSet, scope: Scope): Run {
  if (expr.recursive) return compileRecursiveSet(expr, scope);
  const count = expr.definitions.length;
  const addDynamic = compileDynamicNames(expr.dynamicDefinitions, scope);
  if (count === 0) return addDynamic ? (env) => addDynamic(EMPTY_ATTRS, env) : () => EMPTY_ATTRS;
  const { shape, indexes } = layOut(expr);
  const filler = new Filler(expr, scope, indexes, false);
  if (addDynamic) return (env) => addDynamic(new Attrs(shape, filler.values(env)), env);
  return (env) => new Attrs(shape, filler.values(env));
}

function compileRecursiveSet(expr: AttrSet, outer: Scope): Run {
  const { shape, indexes } = layOut(expr);
  const { keys } = shape;
  const scope = outer.declare(outer.innerLayout(), keys);
  const filler = new Filler(expr, scope, indexes, true);
  const addDynamic = compileDynamicNames(expr.dynamicDefinitions, scope);
  const overridesSlot = findKey(keys, OVERRIDES);

  function fill(frame: Frame): Attrs {
    filler.fillFrame(frame);
    const values = new Array<Lazy>(keys.length);
    for (let slot = 0; slot < keys.length; slot++) values[slot] = readSlot(frame, slot) as Lazy;
    return new Attrs(shape, values);
  }

  /** `__overrides` replaces attributes also where their siblings refer to them. */
  function fillWithOverrides(frame: Frame): Attrs {
    // While the frame is empty, no attribute can share the slot of another.
    const values = filler.values(frame);
    for (let slot = 0; slot < keys.length; slot++) writeSlot(frame, slot, values[slot]);
    const attrs = updateAttrs(new Attrs(shape, values), expectAttrs(values[overridesSlot], expr));
    for (let slot = 0; slot < keys.length; slot++) writeSlot(frame, slot, attrs.find(keys[slot]) as Lazy);
    return attrs;
  }

  return (env) => {
    const frame = newFrame(keys.length, env);
    const attrs = overridesSlot < 0 ? fill(frame) : fillWithOverrides(frame);
    return addDynamic === undefined ? attrs : addDynamic(attrs, frame);
  };
}

type AddDynamic = (attrs: Attrs, env: Frame) => Attrs;

function compileDynamicNames(definitions: readonly DynamicDefinition[], scope: Scope): AddDynamic | undefined {
  if (definitions.length === 0) return undefined;
  const compiled = definitions.map((definition) => ({
    name: compile(definition.name.expr, scope),
    value: compile(definition.value, scope),
    positions: [positionOf(definition)],
  }));
  return (staticAttrs, env) => {
    let attrs = staticAttrs;
    for (let i = 0; i < compiled.length; i++) {
      const { name, value, positions } = compiled[i];
      const nameValue = evaluate(name, env);
      if (nameValue === null) continue;
      const text = expectText(nameValue, positions[0]);
      const key = intern(text);
      if (attrs.find(key) !== undefined) {
        const earlier = attrs.shape.positionOf(key);
        throw new NixError(
          `dynamic attribute '${text}' already defined at ${earlier ? showPosition(earlier) : "an unknown place"}`,
          positions[0],
        );
      }
      attrs = updateAttrs(attrs, buildAttrs([key], [delay(value, env)], positions));
    }
    return attrs;
  };
}

export function compileLegacyLet({ source, start, end, set }: LegacyLet, scope: Scope): Run {
  const body = selectionOf({ kind: "name", source, start, end, name: "body", symbol: intern("body") });
  const attrs = compile(set, scope);
  return (env) => body.run(attrs.run(env));
}
