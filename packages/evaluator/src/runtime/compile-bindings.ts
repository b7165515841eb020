import type {
  AttrSet,
  Bindings,
  Definition,
  DynamicDefinition,
  Expr,
  LegacyLet,
  Let,
  Position,
  With,
} from "../syntax/ast.ts";
import { positionOf } from "../syntax/definitions.ts";
import { quoteName } from "../syntax/quoting.ts";
import { showPosition } from "../syntax/source.ts";
import { intern, type SymbolId } from "../syntax/symbols.ts";
import { newIntegers } from "./arrays.ts";
import { Attrs, blankAttrs, EMPTY_ATTRS, FIELD_COUNT, updateAttrs } from "./attrs.ts";
import { type Code, delay, delayAll, type Run } from "./code.ts";
import { compile, compileDefinition } from "./compile.ts";
import { type Selection, selectionOf } from "./compile-select.ts";
import { NixError } from "./errors.ts";
import { evaluate } from "./evaluate.ts";
import { expectAttrs, expectText } from "./expect.ts";
import { type Frame, newFrame, readSlot, writeSlot } from "./frame.ts";
import { keySetOf, scratchKeys } from "./key-set.ts";
import { findKey, orderOf } from "./keys.ts";
import { OVERRIDES } from "./known-names.ts";
import type { FrameLayout, Scope } from "./scope.ts";
import { Shape } from "./shape.ts";
import { type Lazy, suspend, type Value } from "./values.ts";

function isInheritedFrom({ binding }: Definition): boolean {
  return binding.kind === "inherit" && binding.from !== undefined;
}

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
    owner: Let | AttrSet,
    scope: Scope,
    /** Of each definition. */
    private readonly slots: readonly number[],
    isRecursive: boolean,
  ) {
    const { definitions } = owner;
    this.codes = new Array(definitions.length);
    let group: InheritGroup | undefined;
    for (let i = 0; i < definitions.length; i++) {
      const definition = definitions[i];
      const { binding } = definition;
      if (!isInheritedFrom(definition)) {
        const outside = isRecursive && binding.kind === "inherit" && scope.outer;
        // Hiding the scope's own names, but not its frame, makes `inherit x` reach the outer `x`.
        this.codes[i] = compileDefinition(definition, owner, outside ? outside.declare(scope.layout, []) : scope);
        continue;
      }
      if (!group || definitions[i - 1].binding !== binding) {
        group = { from: compile(definition.value, scope), selections: [], slots: [] };
        this.groups ??= [];
        this.groups.push(group);
      }
      group.selections.push(selectionOf(definition.name));
      group.slots.push(slots[i]);
    }
  }

  fillSet(attrs: Attrs, env: Frame): Attrs {
    const { codes, slots } = this;
    if (this.groups !== undefined) fillGroups(this.groups, env, attrs, putValue);
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      if (code !== undefined) attrs.put(slots[i], delay(code, env));
    }
    return attrs;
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

function putValue(attrs: Attrs, index: number, value: Lazy): void {
  attrs.put(index, value);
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
  const symbols = newIntegers(definitions.length);
  for (let i = 0; i < symbols.length; i++) symbols[i] = definitions[i].symbol;
  return symbols;
}

export function declareBindings(
  node: Let | AttrSet,
  outer: Scope,
  layout: FrameLayout,
): { scope: Scope; filler: Filler } {
  const scope = outer.declare(layout, symbolsOf(node));
  const slots = newIntegers(node.definitions.length);
  for (let i = 0; i < slots.length; i++) slots[i] = scope.firstSlot + i;
  return { scope, filler: new Filler(node, scope, slots, true) };
}

function runLet(this: Code<Filler>, env: Frame): Value {
  this.detail.fillFrame(env);
  return null;
}

function runWith(this: Code<number>, env: Frame): Value {
  writeSlot(env, this.detail, delay(this.a, env));
  return null;
}

/**
 * Compiles the body of a frame. A `let` or `with` that it starts with runs once for each frame,
 * so it keeps its variables there instead of in a frame of its own.
 */
export function compileInFrame(written: Expr, outer: Scope): Code {
  const code = compile(written, outer);
  const { expr } = code;
  if (expr.kind === "let") {
    const { scope, filler } = declareBindings(expr, outer, outer.layout);
    code.running(runLet, filler).next = compileInFrame(expr.body, scope);
  } else if (expr.kind === "with") {
    const scope = outer.declareWith(outer.layout, expr);
    code.running(runWith, scope.firstSlot, compile(expr.scope, outer)).next = compileInFrame(expr.body, scope);
  }
  return code;
}

function runInNewFrame(this: Code<number>, env: Frame): Value {
  return evaluate(this.a, newFrame(this.detail, env));
}

export function compileInNewFrame(expr: Let | With, code: Code): Code {
  const layout = code.scope.innerLayout();
  const inside = compileInFrame(expr, code.scope.declare(layout, []));
  return code.running(runInNewFrame, layout.size, inside);
}

/** The shape of a set's static names, and the index in it of each definition. */
function layOut(expr: AttrSet): { shape: Shape; indexes: number[] } {
  const { definitions } = expr;
  const count = definitions.length;
  const written = symbolsOf(expr);
  const order = orderOf(written, "symbol");
  const keys = scratchKeys(count);
  const positions = new Array<Position>(count);
  const indexes = newIntegers(count);
  for (let i = 0; i < count; i++) {
    keys[i] = written[order[i]];
    positions[i] = positionOf(definitions[order[i]]);
    indexes[order[i]] = i;
  }
  return { shape: new Shape(keySetOf(keys, count), positions), indexes };
}

interface SetLayout {
  readonly shape: Shape;
  /** In the order of the keys. */
  readonly codes: readonly Code[];
}

function runLargeSet(this: Code<SetLayout>, env: Frame): Value {
  const { shape, codes } = this.detail;
  return new Attrs(shape, null, null, null, delayAll(codes, env));
}

function runSmallSet(this: Code<SetLayout>, env: Frame): Value {
  const { shape, codes } = this.detail;
  const size = codes.length;
  return new Attrs(
    shape,
    delay(this.a, env),
    size > 1 ? delay(this.b, env) : null,
    size > 2 ? delay(codes[2], env) : null,
    undefined,
  );
}

const runEmptySet: Run = () => EMPTY_ATTRS;

export function compileSet(expr: AttrSet, code: Code): Code {
  const { definitions, dynamicDefinitions } = expr;
  if (expr.recursive) return code.running(compileRecursiveSet(expr, code.scope), null);
  if (dynamicDefinitions.length > 0 || definitions.some(isInheritedFrom))
    return code.running(compileOtherSet(expr, code.scope), null);
  if (definitions.length === 0) return code.running(runEmptySet, null);
  const { shape, indexes } = layOut(expr);
  const codes = new Array<Code>(definitions.length);
  for (let i = 0; i < codes.length; i++) codes[indexes[i]] = compileDefinition(definitions[i], expr, code.scope);
  if (codes.length > FIELD_COUNT) return code.running(runLargeSet, { shape, codes });
  return code.running(runSmallSet, { shape, codes }, codes[0], codes.at(1));
}

/** With dynamic names, or an `inherit (from)`. */
function compileOtherSet(expr: AttrSet, scope: Scope): Run {
  const addDynamic = compileDynamicNames(expr.dynamicDefinitions, scope);
  const { shape, indexes } = layOut(expr);
  const filler = new Filler(expr, scope, indexes, false);
  return (env) => {
    const attrs = indexes.length === 0 ? EMPTY_ATTRS : filler.fillSet(blankAttrs(shape), env);
    return addDynamic === undefined ? attrs : addDynamic(attrs, env);
  };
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
    const attrs = blankAttrs(shape);
    for (let slot = 0; slot < keys.length; slot++) attrs.put(slot, readSlot(frame, slot) as Lazy);
    return attrs;
  }

  /** `__overrides` replaces attributes also where their siblings refer to them. */
  function fillWithOverrides(frame: Frame): Attrs {
    // While the frame is empty, no attribute can share the slot of another.
    const written = filler.fillSet(blankAttrs(shape), frame);
    for (let slot = 0; slot < keys.length; slot++) writeSlot(frame, slot, written.at(slot));
    const attrs = updateAttrs(written, expectAttrs(written.at(overridesSlot), expr));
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
    /** Of the last name alone, which often comes again. */
    shape: undefined as Shape | undefined,
  }));
  return (staticAttrs, env) => {
    let attrs = staticAttrs;
    for (let i = 0; i < compiled.length; i++) {
      const definition = compiled[i];
      const { name, value, positions } = definition;
      const nameValue = evaluate(name, env);
      if (nameValue === null) continue;
      const text = expectText(nameValue, positions[0]);
      const key = intern(text);
      if (attrs.find(key) !== undefined) {
        const earlier = attrs.positionOf(text);
        throw new NixError(
          `dynamic attribute '${quoteName(text)}' already defined at ${earlier ? showPosition(earlier) : "an unknown place"}`,
          positions[0],
        );
      }
      if (definition.shape?.keys[0] !== key) {
        const keys = scratchKeys(1);
        keys[0] = key;
        definition.shape = new Shape(keySetOf(keys, 1), positions);
      }
      const added = blankAttrs(definition.shape);
      added.put(0, delay(value, env));
      attrs = updateAttrs(attrs, added);
    }
    return attrs;
  };
}

export function compileLegacyLet({ source, start, end, set }: LegacyLet, code: Code): Code {
  const body = selectionOf({ kind: "name", source, start, end, name: "body", symbol: intern("body") });
  const attrs = compile(set, code.scope);
  return code.running((env) => body.run(evaluate(attrs, env)), null);
}
