import type { Position } from "../syntax/ast.ts";
import { nameOf } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { Attrs } from "./attrs.ts";
import { isNumber, outPathsOf, slotsEqual } from "./compare.ts";
import { NixError, traced } from "./errors.ts";
import { describeType, typeOf } from "./expect.ts";
import { showBriefly } from "./print.ts";
import { force, isList, type Lazy, type Value } from "./values.ts";

/** The error for `assert a == b`, which names the innermost difference. The two must be unequal. */
export function describeDifference(a: Value, b: Value, at: Position): NixError {
  const failure = (message: Bytes): NixError => new NixError(message, undefined, "thrown");
  const within = (left: Lazy, right: Lazy, step: Bytes): NixError =>
    traced(describeDifference(force(left), force(right), at), `while comparing ${step}`, at) as NixError;
  const [left, right] = [showBriefly(a), showBriefly(b)];
  const type = typeOf(a);

  if (type !== typeOf(b) || isNumber(a)) {
    const word = isNumber(a) && isNumber(b) ? "with" : "of";
    return failure(
      `${describeType(a)} ${word} value '${left}' is not equal to ${describeType(b)} ${word} value '${right}'`,
    );
  }
  if (isList(a) && isList(b)) {
    if (a.length !== b.length) {
      return failure(
        `list of size '${a.length}' is not equal to list of size '${b.length}', left hand side is '${left}', right hand side is '${right}'`,
      );
    }
    const index = a.findIndex((item, i) => !slotsEqual(item, b[i]));
    return within(a[index], b[index], `list element ${index}`);
  }
  if (a instanceof Attrs && b instanceof Attrs) {
    const outPaths = outPathsOf(a, b);
    if (outPaths) return within(...outPaths, "a derivation by its 'outPath' attribute");
    if (a.size !== b.size)
      return failure(`attribute names of attribute set '${left}' differs from attribute set '${right}'`);
    const { keys } = a.shape;
    const index = keys.findIndex((key, i) => key !== b.shape.keys[i] || !slotsEqual(a.at(i), b.at(i)));
    const [key, otherKey] = [keys[index], b.shape.keys[index]];
    if (key === otherKey) return within(a.at(index), b.at(index), `attribute '${nameOf(key)}'`);
    if (b.find(key) === undefined)
      return failure(`attribute name '${nameOf(key)}' is contained in '${left}', but not in '${right}'`);
    return failure(`attribute name '${nameOf(otherKey)}' is missing in '${left}', but is contained in '${right}'`);
  }
  if (type === "lambda")
    return failure("distinct functions and immediate comparisons of identical functions compare as unequal");
  const noun = type === "bool" ? "boolean" : type;
  return failure(`${noun} '${left}' is not equal to ${noun} '${right}'`);
}
