import type { AttrSet, Bindings, DynamicDefinition, Expr, LegacyLet, Let, Position, With } from "../syntax/ast.ts";
import { positionOf } from "../syntax/definitions.ts";
import { showPosition } from "../syntax/source.ts";
import { intern, type SymbolId } from "../syntax/symbols.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { Attrs, buildAttrs, EMPTY_ATTRS, updateAttrs } from "./attrs.ts";
import { Code, CodeKind, delay, evaluate, type Frame, newFrame, type Run } from "./code.ts";
import { compile } from "./compile.ts";
import { Selection } from "./compile-select.ts";
import { NixError } from "./errors.ts";
import { expectAttrs, expectText } from "./expect.ts";
import { OVERRIDES } from "./known-names.ts";
import type { FrameLayout, Scope } from "./scope.ts";
import { orderByKey, Shape } from "./shape.ts";
import { type Lazy, suspend } from "./values.ts";

interface InheritGroup {
  readonly from: Code;
  readonly selections: Selection[];
  readonly slots: number[];
}

/** Puts the lazy value of each definition in its slot, of a frame or of a set's values. */
export class Filler {
  private readonly codes: Code[] = [];
  private readonly slots: number[] = [];
  private groups: InheritGroup[] | undefined = undefined;

  constructor({ definitions }: Bindings, scope: Scope, slotOf: (index: number) => number, isRecursive: boolean) {
    let group: InheritGroup | undefined;
    for (let i = 0; i < definitions.length; i++) {
      const { name, binding, value } = definitions[i];
      if (binding.kind === "assignment" || !binding.from) {
        const isFromOutside = isRecursive && binding.kind === "inherit" && scope.outer;
        // Hiding the scope's own names, but not its frame, makes `inherit x` reach the outer `x`.
        this.codes.push(compile(value, isFromOutside ? isFromOutside.declare(scope.layout, []) : scope));
        this.slots.push(slotOf(i));
        continue;
      }
      if (!group || definitions[i - 1].binding !== binding) {
        group = { from: compile(value, scope), selections: [], slots: [] };
        this.groups ??= [];
        this.groups.push(group);
      }
      group.selections.push(new Selection(name));
      group.slots.push(slotOf(i));
    }
  }

  fill(target: unknown[], env: Frame): void {
    const { codes, slots, groups } = this;
    if (groups !== undefined) {
      for (let g = 0; g < groups.length; g++) {
        const group = groups[g];
        const from = delay(group.from, env);
        for (let i = 0; i < group.slots.length; i++) target[group.slots[i]] = suspend(group.selections[i], from);
      }
    }
    for (let i = 0; i < codes.length; i++) target[slots[i]] = delay(codes[i], env);
  }
}

export function declareBindings(node: Bindings, outer: Scope, layout: FrameLayout): { scope: Scope; filler: Filler } {
  const scope = outer.declare(
    layout,
    node.definitions.map(({ name }) => name.symbol),
  );
  return { scope, filler: new Filler(node, scope, (index) => scope.firstSlot + index, true) };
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
      filler.fill(env, env);
      return evaluate(body, env);
    };
    return new Code(CodeKind.General, run, expr, outer);
  }
  if (expr.kind !== "with") return compile(expr, outer);
  const attrs = compile(expr.scope, outer);
  const scope = outer.declareWith(outer.layout, expr);
  const body = compileInFrame(expr.body, scope);
  const run: Run = (env) => {
    env[scope.firstSlot] = delay(attrs, env);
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
function layOut({ definitions }: AttrSet): { shape: Shape; indexes: number[] } {
  const count = definitions.length;
  const written = new Array<SymbolId>(count);
  for (let i = 0; i < count; i++) written[i] = definitions[i].name.symbol;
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
  const filler = new Filler(expr, scope, (index) => indexes[index], false);
  return (env) => {
    const values = new Array<Lazy>(count);
    filler.fill(values, env);
    const attrs = new Attrs(shape, values);
    return addDynamic === undefined ? attrs : addDynamic(attrs, env);
  };
}

function compileRecursiveSet(expr: AttrSet, outer: Scope): Run {
  const { shape, indexes } = layOut(expr);
  const scope = outer.declare(outer.innerLayout(), shape.keys);
  const filler = new Filler(expr, scope, (index) => scope.firstSlot + indexes[index], true);
  const addDynamic = compileDynamicNames(expr.dynamicDefinitions, scope);
  const overridesSlot = scope.slotOf(OVERRIDES);
  return (env) => {
    const frame = newFrame(scope.layout.size, env);
    if (overridesSlot >= 0) return runWithOverrides(frame);
    filler.fill(frame, frame);
    const attrs = new Attrs(shape, frame.slice(1) as Lazy[]);
    return addDynamic === undefined ? attrs : addDynamic(attrs, frame);
  };

  /** `__overrides` replaces attributes also where their siblings refer to them. */
  function runWithOverrides(frame: Frame): Attrs {
    // While the frame is empty, no attribute can share the slot of another.
    const filled = newFrame(frame.length, undefined);
    filler.fill(filled, frame);
    for (let slot = 1; slot < frame.length; slot++) frame[slot] = filled[slot];
    const overrides = expectAttrs(frame[overridesSlot] as Lazy, expr);
    const attrs = updateAttrs(new Attrs(shape, frame.slice(1) as Lazy[]), overrides);
    for (const key of shape.keys) frame[scope.slotOf(key)] = attrs.find(key);
    return addDynamic === undefined ? attrs : addDynamic(attrs, frame);
  }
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
  const body = new Selection({ kind: "name", source, start, end, name: "body", symbol: intern("body") });
  const attrs = compile(set, scope);
  return (env) => body.run(attrs.run(env));
}
