import { Attrs, attrsFromEntries } from "../runtime/attrs.ts";
import { call } from "../runtime/call.ts";
import { NixError } from "../runtime/errors.ts";
import { describeType } from "../runtime/expect.ts";
import { FUNCTOR } from "../runtime/known-names.ts";
import { Closure, force, isList, type Lazy, lazily, type Value } from "../runtime/values.ts";
import { type Bytes, fromBuffer } from "../system/bytes.ts";
import { canonicalPath } from "../system/paths.ts";
import type { Evaluator } from "./evaluator.ts";

/** A `--arg`, `--argstr` or `--arg-from-file`. Plain data. */
export interface TopLevelArgument {
  readonly kind: "expression" | "string" | "file";
  readonly name: Bytes;
  readonly text: Bytes;
}

/** Of two with one name, the last counts. */
export function topLevelArguments(evaluator: Evaluator, given: readonly TopLevelArgument[]): Attrs {
  const { access, store } = evaluator;
  // The user has named the file, so pure evaluation gets it too.
  const readNamedFile = (path: Bytes): Buffer => (access ? store.files.readFile(path) : evaluator.readFile(path));
  const lazyOf = ({ kind, text }: TopLevelArgument): Lazy => {
    if (kind === "string") return text;
    if (kind === "file") return lazily(() => fromBuffer(readNamedFile(canonicalPath(text, evaluator.host.folder))));
    return evaluator.environment.delay(evaluator.check(evaluator.parseText(text)));
  };
  return attrsFromEntries(given.toReversed().map((argument) => [argument.name, lazyOf(argument)]));
}

/** Calls a function with a set pattern on those of the arguments that it takes. Anything else stays as it is. */
export function autoCall(lazy: Lazy, args: Attrs): Value {
  const value = force(lazy);
  const functor = value instanceof Attrs ? value.find(FUNCTOR) : undefined;
  if (functor !== undefined) return autoCall(call(force(functor), value), args);
  const pattern = value instanceof Closure ? value.code.lambda.pattern : undefined;
  if (!pattern) return value;
  if (pattern.ellipsis) return call(value, args);
  const lacking = pattern.formals.find(({ name, fallback }) => !fallback && args.find(name.symbol) === undefined);
  if (lacking) {
    const { name } = lacking.name;
    const error = new NixError(`cannot evaluate a function that has an argument without a value ('${name}')`, lacking);
    error.hint = `Pass it with '--arg ${name} EXPRESSION' or '--argstr ${name} STRING', or give it a default.`;
    throw error;
  }
  const taken = args.entries().filter(([name]) => pattern.formals.some((formal) => formal.name.name === name));
  return call(value, attrsFromEntries(taken));
}

/** Splits `a."b.c".0` at the dots outside its quotes. */
export function parseSelectionPath(path: Bytes): Bytes[] {
  const names: Bytes[] = [""];
  for (const [piece] of path.matchAll(/"[^"]*"|[^".]+|./gs)) {
    if (piece === '"') throw new NixError(`missing closing quote in selection path '${path}'`);
    if (piece === ".") names.push("");
    else names[names.length - 1] += piece.replaceAll('"', "");
  }
  return names.at(-1) === "" ? names.slice(0, -1) : names;
}

/** What `-A path` selects. Functions on the way are called with the arguments, and a number indexes a list. */
export function selectPath(root: Lazy, path: Bytes, args: Attrs): Value {
  let selected = root;
  for (const name of parseSelectionPath(path)) {
    const value = autoCall(selected, args);
    const wrongType = (expected: string): NixError =>
      new NixError(
        `the expression selected by the selection path '${path}' should be ${expected} but is ${describeType(value)}`,
      );
    if (/^[0-9]{1,9}$/.test(name)) {
      if (!isList(value)) throw wrongType("a list");
      if (Number(name) >= value.length)
        throw new NixError(`list index ${name} in selection path '${path}' is out of range`);
      selected = value[Number(name)];
      continue;
    }
    if (!(value instanceof Attrs)) throw wrongType("a set");
    if (name === "") throw new NixError(`empty attribute name in selection path '${path}'`);
    const found = value.get(name);
    if (found === undefined) {
      throw new NixError(`attribute '${name}' in selection path '${path}' not found`).wanting(name, () =>
        value.names(),
      );
    }
    selected = found;
  }
  return force(selected);
}
