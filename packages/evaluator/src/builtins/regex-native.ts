import type { ByteSet, Pattern } from "./regex-syntax.ts";

function parts(pattern: Pattern): Pattern[] {
  if (pattern.kind === "sequence") return pattern.items;
  if (pattern.kind === "choice") return pattern.branches;
  return pattern.kind === "group" || pattern.kind === "repeat" ? [pattern.body] : [];
}

function holdsAnywhere(pattern: Pattern, test: (part: Pattern) => boolean): boolean {
  return test(pattern) || parts(pattern).some((part) => holdsAnywhere(part, test));
}

function canBeEmpty(pattern: Pattern): boolean {
  if (pattern.kind === "byte") return false;
  if (pattern.kind === "choice") return pattern.branches.some(canBeEmpty);
  return (pattern.kind === "repeat" && pattern.min === 0) || parts(pattern).every(canBeEmpty);
}

function maySkipGroup(pattern: Pattern): boolean {
  const optional = pattern.kind === "choice" || (pattern.kind === "repeat" && pattern.min === 0);
  return optional && holdsAnywhere(pattern, (part) => part.kind === "group");
}

/** JavaScript refuses an empty round of a loop, and forgets the groups of earlier rounds. libstdc++ does neither. */
function loopsDifferently(pattern: Pattern): boolean {
  if (pattern.kind !== "repeat" || pattern.max <= 1) return false;
  return canBeEmpty(pattern.body) || holdsAnywhere(pattern.body, maySkipGroup);
}

function firstBytes(pattern: Pattern, found: ByteSet = new Uint8Array(256)): ByteSet {
  if (pattern.kind === "byte") for (let code = 0; code < 256; code++) found[code] |= pattern.set[code];
  for (const part of parts(pattern)) {
    firstBytes(part, found);
    if (pattern.kind === "sequence" && !canBeEmpty(part)) break;
  }
  return found;
}

/** A search in JavaScript takes the first branch that matches, and in libstdc++ the longest. */
function branchesCompete(pattern: Pattern): boolean {
  if (pattern.kind !== "choice") return false;
  if (canBeEmpty(pattern)) return true;
  const starts = pattern.branches.map((branch) => firstBytes(branch));
  return starts[0].some((_, code) => starts.filter((start) => start[code]).length > 1);
}

/** Whether a part can go two ways on one byte. `following` has the bytes that can come after it. */
function isAmbiguous(pattern: Pattern, following: ByteSet): boolean {
  if (pattern.kind === "repeat") {
    const { body, min, max } = pattern;
    const starts = firstBytes(body);
    if (min < max && starts.some((isStart, code) => isStart && following[code])) return true;
    return isAmbiguous(body, max > 1 ? firstBytes(body, following.slice()) : following);
  }
  if (pattern.kind !== "sequence") {
    return branchesCompete(pattern) || parts(pattern).some((part) => isAmbiguous(part, following));
  }
  let next = following;
  for (const item of pattern.items.toReversed()) {
    if (isAmbiguous(item, next)) return true;
    next = firstBytes(item, canBeEmpty(item) ? next.slice() : undefined);
  }
  return false;
}

/** A loop whose rounds can share out a text in many ways can take a `RegExp` exponential time, deaf to Ctrl-C. */
function mayRunAway(pattern: Pattern): boolean {
  if (pattern.kind !== "repeat" || pattern.max <= 1 || pattern.body.kind === "byte") return false;
  return isAmbiguous(pattern.body, firstBytes(pattern.body));
}

function needsMachine(part: Pattern): boolean {
  return loopsDifferently(part) || mayRunAway(part);
}

function setSource(set: ByteSet): string {
  const hex = (code: number): string => `\\x${code.toString(16).padStart(2, "0")}`;
  let ranges = "";
  for (let low = set.indexOf(1); low >= 0; ) {
    const gap = set.indexOf(0, low);
    const end = gap < 0 ? 256 : gap;
    if (ranges === "" && end === low + 1 && !set.includes(1, end)) return hex(low);
    ranges += `${hex(low)}-${hex(end - 1)}`;
    low = set.indexOf(1, end);
  }
  return `[${ranges}]`;
}

function sourceOf(pattern: Pattern): string {
  switch (pattern.kind) {
    case "byte":
      return setSource(pattern.set);
    case "start":
      return "^";
    case "end":
      return "$";
    case "sequence":
      return pattern.items.map(sourceOf).join("");
    case "choice":
      return pattern.branches.map(sourceOf).join("|");
    case "group":
      return `(${sourceOf(pattern.body)})`;
    case "repeat": {
      const { body, min, max } = pattern;
      // Unlike `?`, an empty branch lets the body match nothing and still set its groups.
      if (min === 0 && max === 1) return `(?:${sourceOf(body)}|)`;
      return `(?:${sourceOf(body)}){${min},${max === Infinity ? "" : max}}`;
    }
  }
}

/** A `RegExp` that matches a whole subject with libstdc++'s groups, if there is one. */
export function nativeMatcher(pattern: Pattern): RegExp | undefined {
  return holdsAnywhere(pattern, needsMachine) ? undefined : new RegExp(`^(?:${sourceOf(pattern)})$`);
}

/** A global `RegExp` that finds the matches that libstdc++ finds, if there is one. */
export function nativeSearcher(pattern: Pattern): RegExp | undefined {
  const differs = (part: Pattern): boolean => needsMachine(part) || branchesCompete(part);
  return canBeEmpty(pattern) || holdsAnywhere(pattern, differs) ? undefined : new RegExp(sourceOf(pattern), "g");
}
