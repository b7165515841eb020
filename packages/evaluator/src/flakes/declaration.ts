import { posix } from "node:path";
import { checkFlakeRef, type FlakeRef, parseFlakeRef } from "../fetch/flake-ref.ts";
import type { Input, InputValue } from "../fetch/input.ts";
import type { InputPath } from "../fetch/lock-file.ts";
import type { Attrs } from "../runtime/attrs.ts";
import { NixError, traced } from "../runtime/errors.ts";
import { describeType, expectAttrs, expectBool, expectString, typeError } from "../runtime/expect.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { Closure, force, isFunction, type Lazy, NixPath, textOf, type Value } from "../runtime/values.ts";
import type { Position } from "../syntax/ast.ts";
import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { childPath } from "../system/paths.ts";
import { inputValueOf } from "./tree-attrs.ts";

/** An entry of `inputs`. With neither `ref` nor `follows`, it only changes the inputs below it. */
export interface DeclaredInput {
  ref?: FlakeRef;
  /** From the flake that declares it. */
  follows?: InputPath;
  isFlake: boolean;
  overrides: DeclaredInputs;
  /** From `--override-input`, which no lock file can answer. */
  isFromCommand?: boolean;
}

export type DeclaredInputs = ReadonlyMap<Bytes, DeclaredInput>;

/** What a `flake.nix` says. */
export interface Declaration {
  inputs: DeclaredInputs;
  /** `inputs.self`: how the flake's own source is to be fetched. */
  self: Input;
  outputs: Value;
}

export const FLAKE_ATTRIBUTES: readonly Bytes[] = ["description", "inputs", "outputs", "nixConfig"];
export const SELF_ATTRIBUTES: readonly Bytes[] = ["submodules", "lfs"];

function inputAttribute(name: Bytes, lazy: Lazy, at: Position | undefined): InputValue {
  const value = force(lazy);
  const converted = inputValueOf(value, `flake input attribute ${name}`, at);
  if (converted !== undefined) return converted;
  const type = describeType(value);
  throw new NixError(`flake input attribute '${name}' is ${type} while a string, Boolean, or integer is expected`, at);
}

export function parseInputPath(text: Bytes, at?: Position): InputPath {
  const path = text.split("/").filter(Boolean);
  const invalid = path.find((name) => !/^[a-zA-Z][\w-]*$/.test(name));
  if (invalid) throw new NixError(`invalid flake input attribute path element '${invalid}'`, at);
  return path;
}

function referenceOf(attributes: Input, isFlake: boolean): FlakeRef | undefined {
  if ("type" in attributes) return checkFlakeRef(attributes);
  const unexpected = Object.keys(attributes).find((name) => name !== "url");
  if (unexpected) throw new FirnError(`unexpected flake input attribute '${unexpected}'`);
  return "url" in attributes ? parseFlakeRef(String(attributes.url), { isFlake, keepRelative: true }) : undefined;
}

function parseInput(set: Attrs, folder: Bytes): DeclaredInput {
  const input: DeclaredInput = { isFlake: true, overrides: new Map() };
  const attributes: Record<Bytes, InputValue> = {};
  for (const [name, lazy] of set.entries()) {
    const [value, at] = [force(lazy), set.positionOf(name)];
    if (name === "flake") input.isFlake = expectBool(value, at);
    else if (name === "inputs") input.overrides = parseInputs(expectAttrs(value, at), folder, false);
    else if (name === "follows") input.follows = parseInputPath(textOf(expectString(value, at)), at);
    else if (name !== "url") attributes[name] = inputAttribute(name, value, at);
    else if (value instanceof NixPath) attributes.url = `path:${posix.relative(folder, value.path) || "."}`;
    else attributes.url = textOf(expectString(value, at));
  }
  input.ref = referenceOf(attributes, input.isFlake);
  if (input.ref && input.follows) throw new FirnError("flake input has both a flake reference and a follows attribute");
  return input;
}

function parseInputs(set: Attrs, folder: Bytes, isTop: boolean): Map<Bytes, DeclaredInput> {
  const inputs = new Map<Bytes, DeclaredInput>();
  for (const [name, lazy] of set.entries()) {
    const at = set.positionOf(name);
    try {
      if (name !== "self") inputs.set(name, parseInput(expectAttrs(lazy, at), folder));
      else if (!isTop) throw new FirnError("'self' input attribute not allowed");
    } catch (error) {
      const placed = traced(error, `while evaluating the flake input '${name}'`, at);
      if (placed instanceof NixError) placed.position ??= at;
      throw placed;
    }
  }
  return inputs;
}

function parseSelf(set: Attrs): Input {
  const entries = set.entries().map(([name, lazy]) => {
    const at = set.positionOf(name);
    if (!SELF_ATTRIBUTES.includes(name)) throw new NixError(`flake 'self' attribute '${name}' is not supported`, at);
    return [name, inputAttribute(name, lazy, at)];
  });
  return Object.fromEntries(entries);
}

export function inputFromRegistry(id: Bytes): FlakeRef {
  return checkFlakeRef({ type: "indirect", id });
}

/** Reads the `flake.nix` in a folder. `shown` names the flake in messages. */
export function readDeclaration(runtime: Runtime, folder: Bytes, shown: Bytes): Declaration {
  const flake = expectAttrs(runtime.importFile(childPath(folder, "flake.nix")));
  const unsupported = flake.names().find((name) => !FLAKE_ATTRIBUTES.includes(name));
  if (unsupported) {
    throw new NixError(`flake '${shown}' has an unsupported attribute '${unsupported}'`, flake.positionOf(unsupported));
  }
  const [description, declared, lazyOutputs] = ["description", "inputs", "outputs"].map((name) => flake.get(name));
  if (description !== undefined) expectString(description, flake.positionOf("description"));
  if (lazyOutputs === undefined) throw new FirnError(`flake '${shown}' lacks attribute 'outputs'`);
  const outputs = force(lazyOutputs);
  if (!isFunction(outputs)) throw typeError("lambda", outputs, flake.positionOf("outputs"));

  const set = declared === undefined ? undefined : expectAttrs(declared, flake.positionOf("inputs"));
  const inputs = set ? parseInputs(set, folder, true) : new Map<Bytes, DeclaredInput>();
  const formals = outputs instanceof Closure ? outputs.code.lambda.pattern?.formals : undefined;
  for (const { name } of formals ?? []) {
    if (name.name !== "self" && !inputs.has(name.name)) inputs.set(name.name, { isFlake: true, overrides: new Map() });
  }
  const self = set?.get("self");
  return { inputs, outputs, self: self === undefined ? {} : parseSelf(expectAttrs(self, set?.positionOf("self"))) };
}
