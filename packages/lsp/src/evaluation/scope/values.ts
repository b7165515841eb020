import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { fromEngineLimit, NixError } from "@firn/evaluator/internal/runtime/errors";
import {
  force,
  isList,
  isString,
  type Lazy,
  type NixList,
  NixPath,
  textOf,
  type Value,
} from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError, Interrupted } from "@firn/evaluator/internal/system/errors";

/* Looking into values that may be anything, or fail. A failure of the Nix code gives undefined. */

/** A value that the editor cannot know, such as an argument that nobody passed. It is no fault of the code. */
export class Unknown extends NixError {}

/** The failure of the Nix code that was thrown. Anything else is thrown on. */
export function failureOf(thrown: unknown): FirnError {
  const error = fromEngineLimit(thrown);
  if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
  return error;
}

export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    failureOf(thrown);
    return undefined;
  }
}

/** The value at the end of a path of attributes. */
export function valueAt(lazy: Lazy | undefined, ...path: Bytes[]): Value | undefined {
  const value = lazy === undefined ? undefined : attempt(() => force(lazy));
  if (path.length === 0) return value;
  return value instanceof Attrs ? valueAt(value.get(path[0]), ...path.slice(1)) : undefined;
}

export function setAt(lazy: Lazy | undefined, ...path: Bytes[]): Attrs | undefined {
  const value = valueAt(lazy, ...path);
  return value instanceof Attrs ? value : undefined;
}

export function listAt(lazy: Lazy | undefined, ...path: Bytes[]): NixList {
  const value = valueAt(lazy, ...path);
  return isList(value) ? value : [];
}

/** Of a string or a path. */
export function textAt(lazy: Lazy | undefined, ...path: Bytes[]): Bytes | undefined {
  const value = valueAt(lazy, ...path);
  if (value instanceof NixPath) return value.path;
  return value !== undefined && isString(value) ? textOf(value) : undefined;
}
