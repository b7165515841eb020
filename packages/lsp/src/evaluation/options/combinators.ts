import type { Call, Expr } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { lastNameOf } from "../scope/syntax.ts";

/* What the functions with which modules build their values make of their arguments. */

export interface Role {
  /** How many arguments it is called with first. */
  readonly arity: number;
  /**
   * What it is of the call's result: all or a part of it, an item, an attribute, the name and value of one or more
   * attributes, or the value in such a pair.
   */
  readonly becomes: "part" | "item" | "attribute" | "pairs" | "value";
}

const PART: Role = { arity: 0, becomes: "part" };

/** Functions whose last argument is, or becomes part of, their result. */
const WRAPPERS = new Set([
  ..."mkIf mkMerge mkDefault mkOptionDefault mkForce mkOverride mkVMOverride mkImageMediaOverride mkAssert".split(" "),
  ..."mkBefore mkAfter mkOrder optional optionals optionalAttrs optionalString singleton flatten".split(" "),
  ..."concatLists mergeAttrsList entryAnywhere entryAfter entryBefore entryBetween".split(" "),
  ..."mkPerSystemOption moduleWithSystem".split(" "),
]);

const ROLES = new Map<Bytes, Role & { readonly index: number }>([
  ["import", { index: 0, ...PART }],
  ["concatMap", { index: 0, arity: 1, becomes: "part" }],
  ["concatMapAttrs", { index: 0, arity: 2, becomes: "part" }],
  ["map", { index: 0, arity: 1, becomes: "item" }],
  ["forEach", { index: 1, arity: 1, becomes: "item" }],
  ["genList", { index: 0, arity: 1, becomes: "item" }],
  ["imap0", { index: 0, arity: 2, becomes: "item" }],
  ["imap1", { index: 0, arity: 2, becomes: "item" }],
  ["mapAttrsToList", { index: 0, arity: 2, becomes: "item" }],
  ["genAttrs", { index: 1, arity: 1, becomes: "attribute" }],
  ["mapAttrs", { index: 0, arity: 2, becomes: "attribute" }],
  ["genAttrs'", { index: 1, arity: 1, becomes: "pairs" }],
  ["mapAttrs'", { index: 0, arity: 2, becomes: "pairs" }],
  ["listToAttrs", { index: 0, arity: 0, becomes: "pairs" }],
  ["nameValuePair", { index: 1, arity: 0, becomes: "value" }],
]);

/** Undefined where the call's result holds nothing of this child, as far as we know. */
export function roleIn(call: Call, child: Expr): Role | undefined {
  if (child === call.callee) return { arity: call.args.length, becomes: "part" };
  const isFlipped = lastNameOf(call) === "flip" && call.args.length === 3;
  const [callee, ...args] = isFlipped ? [call.args[0], call.args[2], call.args[1]] : [call, ...call.args];
  const name = lastNameOf(callee) ?? "";
  const index = args.indexOf(child);
  if (name === "recursiveUpdate" || (WRAPPERS.has(name) && index === args.length - 1)) return PART;
  const role = ROLES.get(name);
  return role?.index === index ? role : undefined;
}
