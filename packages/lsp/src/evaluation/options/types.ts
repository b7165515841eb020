import type { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { call } from "@firn/evaluator/internal/runtime/call";
import type { Lazy, Value } from "@firn/evaluator/internal/runtime/values";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { attempt, listAt, setAt, textAt, valueAt } from "../scope/values.ts";

/* What an option's type says about its value. Custom types and those of old libs answer the same questions. */

/** Options that lie behind some free names, such as the `<name>` of `users.users.<name>.shell`. */
export interface Branch {
  readonly placeholders: readonly Bytes[];
  readonly options: Attrs;
}

/** Recursive types, such as that of a JSON value, have no end. */
const MAX_NESTING = 4;

const branches = new WeakMap<Attrs, Branch[]>();

export function isOption(set: Attrs): boolean {
  return textAt(set, "_type") === "option";
}

function nestedTypesOf(type: Attrs): Attrs[] {
  const entries = setAt(type, "nestedTypes")?.entries() ?? [];
  return entries.flatMap(([name, nested]) => (name === "freeformType" ? [] : (setAt(nested) ?? [])));
}

/** An option's `loc` is the only record of the names between a type and its options. */
function placeholdersOf(options: Attrs, depth = 1): Bytes[] | undefined {
  for (const lazy of [options.get("_module"), ...options.values]) {
    const member = setAt(lazy);
    if (!member) continue;
    const found = isOption(member)
      ? listAt(member, "loc")
          .slice(0, -depth)
          .map((part) => textAt(part) ?? "")
      : depth < MAX_NESTING && placeholdersOf(member, depth + 1);
    if (found) return found.filter((part) => part !== "*" && part !== "<function body>");
  }
  return undefined;
}

function findBranches(type: Attrs, depth: number): Branch[] {
  const getSubOptions = valueAt(type, "getSubOptions");
  const options = getSubOptions === undefined ? undefined : setAt(attempt(() => call(getSubOptions, [])));
  if (options && options.size > 0) return [{ placeholders: placeholdersOf(options) ?? [], options }];
  // `either` does not pass the question on.
  const nested = depth < MAX_NESTING ? nestedTypesOf(type).flatMap((inner) => findBranches(inner, depth + 1)) : [];
  if (!/attrsOf$/i.test(textAt(type, "name") ?? "")) return nested;
  return nested.map((branch) => ({ ...branch, placeholders: ["<name>", ...branch.placeholders] }));
}

export function branchesOf(type: Attrs): Branch[] {
  return cachedIn(branches, type, () => findBranches(type, 0));
}

/** The description covers `nullOr`, and is all that old libs have. */
export function isListType(type: Attrs): boolean {
  if (textAt(type, "name") === "listOf") return true;
  return /^(?:null or )?\(?(?:non-empty \(?)?list of /.test(describeOptionType(type) ?? "");
}

export function describeOptionType(type: Lazy | undefined): Bytes | undefined {
  return textAt(type, "description") ?? textAt(type, "name");
}

/** The values that a type names outright, also within its lists and sets. */
export function choicesOf(type: Attrs, depth = 0): Value[] {
  const name = textAt(type, "name") ?? "";
  if (name === "enum") {
    const values = valueAt(type, "functor", "payload", "values") ?? valueAt(type, "functor", "payload");
    return listAt(values).flatMap((lazy): Value[] => [valueAt(lazy)].filter((value) => value !== undefined));
  }
  const nested = depth < MAX_NESTING ? nestedTypesOf(type).flatMap((inner) => choicesOf(inner, depth + 1)) : [];
  // Before 2016, a type's name was all that it said of itself.
  const listed = /\bone of (.*)$/.exec(name)?.[1].split(", ") ?? [];
  const booleans = /^bool$|\bboolean$/.test(name) ? [true, false] : [];
  return [...new Set<Value>([...nested, ...listed, ...booleans, ...(/^null(?:Or| or )/.test(name) ? [null] : [])])];
}
