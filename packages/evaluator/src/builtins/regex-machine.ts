import { spend } from "../runtime/meter.ts";
import type { Bytes } from "../system/bytes.ts";
import type { ByteSet, ParsedRegex, Pattern } from "./regex-syntax.ts";

/** Which ends of a match count: any, any past its start, or only the subject's end. */
export type Goal = "prefix" | "nonEmpty" | "whole";

/** The start and end of each group (-1 where it took no part), then the end of the match. */
export type Spans = number[];

export type Machine = (subject: Bytes, start: number, goal: Goal) => Spans | undefined;

type Step =
  | { op: "byte"; set: ByteSet; next: number }
  | { op: "start" | "end"; next: number }
  | { op: "save"; slot: number; next: number }
  | { op: "branch"; first: number; next: number }
  /** `slot` holds where the body was last entered, and the slot after it how often there. */
  | { op: "loop"; slot: number; body: number; next: number }
  | { op: "accept" };

/** What backtracking does with an entry of the trail, which is three numbers: two operands and one of these. */
const RESTORE_SLOT = 0;
const LEAVE_LOOP = 1;
const TRY_BRANCH = 2;
const RECALL_SUCCESS = 3;
const FAILED = -1;

/** Beyond this many pairs of a step and a place in the subject, a match goes without `visits`. */
const MAX_VISITS = 1 << 22;

/**
 * For each pair, the last match that took a byte there. What follows a byte does not depend on the way to it, so until
 * something has matched, a second visit can only fail as the first did. Skipping it makes most backtracking linear.
 */
let visits = new Int32Array(0);
let lastMatch = 0;

/** The number of a new match, or 0 if it has too many pairs. */
function beginVisits(pairs: number): number {
  if (pairs > MAX_VISITS) return 0;
  if (pairs > visits.length || lastMatch === 2 ** 30) {
    visits = new Int32Array(Math.min(2 * pairs, MAX_VISITS));
    lastMatch = 0;
  }
  return ++lastMatch;
}

function isFirstVisit(pair: number, match: number): boolean {
  if (visits[pair] === match) return false;
  visits[pair] = match;
  return true;
}

function compile({ pattern, groupCount }: ParsedRegex): { steps: Step[]; entry: number; slotCount: number } {
  const steps: Step[] = [{ op: "accept" }];
  let slotCount = groupCount * 2;
  const add = (step: Step): number => steps.push(step) - 1;

  function loop(next: number, compileBody: (self: number) => number): { self: number; body: number } {
    const step: Step = { op: "loop", slot: slotCount, body: FAILED, next };
    slotCount += 2;
    const self = add(step);
    step.body = compileBody(self);
    return { self, body: step.body };
  }

  function repeat({ body, min, max, counted }: Pattern & { kind: "repeat" }, next: number): number {
    let entry = next;
    if (max === Infinity) {
      const endless = loop(next, (self) => before(body, self));
      if (min === 1 && !counted) return endless.body;
      entry = endless.self;
    } else {
      for (let round = min; round < max; round++) entry = loop(next, () => before(body, entry)).self;
    }
    for (let round = 0; round < min; round++) entry = before(body, entry);
    return entry;
  }

  function before(part: Pattern, next: number): number {
    switch (part.kind) {
      case "byte":
        return add({ op: "byte", set: part.set, next });
      case "sequence":
        return part.items.reduceRight((rest, item) => before(item, rest), next);
      case "choice":
        return part.branches
          .map((branch) => before(branch, next))
          .reduce((first, other) => add({ op: "branch", first, next: other }));
      case "group": {
        const close = add({ op: "save", slot: part.index * 2 + 1, next });
        return add({ op: "save", slot: part.index * 2, next: before(part.body, close) });
      }
      case "repeat":
        return repeat(part, next);
      default:
        return add({ op: part.kind, next });
    }
  }

  const entry = before(pattern, 0);
  return { steps, entry, slotCount };
}

/**
 * A backtracking matcher with libstdc++'s results, which are neither POSIX's nor JavaScript's: a loop is greedy and
 * gives back only until something matches, every branch is tried and the longest match wins, and a loop's body may be
 * entered twice at one place.
 */
export function buildMachine(regex: ParsedRegex): Machine {
  const { steps, entry, slotCount } = compile(regex);
  const slots: number[] = new Array(slotCount).fill(-1);
  const trail: number[] = [];

  function assign(slot: number, value: number): void {
    trail.push(slot, slots[slot], RESTORE_SLOT);
    slots[slot] = value;
  }

  function enterLoop(slot: number, at: number): boolean {
    const rounds = slots[slot] === at ? slots[slot + 1] : 0;
    if (rounds === 2) return false;
    assign(slot, at);
    assign(slot + 1, rounds + 1);
    return true;
  }

  return (subject, start, goal) => {
    // Only a match that was interrupted leaves a trail.
    if (trail.length > 0) {
      trail.length = 0;
      slots.fill(-1);
    }
    const match = beginVisits(steps.length * subject.length);
    let best: Spans | undefined;
    let succeeded = false;
    let current = entry;
    let at = start;
    for (;;) {
      while (current === FAILED) {
        if (trail.length === 0) return best;
        const action = trail.pop();
        const second = trail.pop() as number;
        const first = trail.pop() as number;
        if (action === RESTORE_SLOT) slots[first] = second;
        else if (action === RECALL_SUCCESS) succeeded = true;
        else if (!succeeded || (action === TRY_BRANCH && best?.at(-1) !== subject.length)) {
          // Backtracking can take exponential time, so it must be open to interrupts.
          spend(1);
          if (succeeded) trail.push(0, 0, RECALL_SUCCESS);
          succeeded = false;
          current = first;
          at = second;
        }
      }
      const step = steps[current];
      switch (step.op) {
        case "byte":
          if (at === subject.length || !step.set[subject.charCodeAt(at)]) current = FAILED;
          else if (match > 0 && !best && !isFirstVisit(at * steps.length + current, match)) current = FAILED;
          else current = step.next;
          at++;
          break;
        case "start":
        case "end":
          current = at === (step.op === "start" ? 0 : subject.length) ? step.next : FAILED;
          break;
        case "save":
          assign(step.slot, at);
          current = step.next;
          break;
        case "branch":
          trail.push(step.next, at, TRY_BRANCH);
          current = step.first;
          break;
        case "loop":
          trail.push(step.next, at, LEAVE_LOOP);
          current = enterLoop(step.slot, at) ? step.body : FAILED;
          break;
        case "accept":
          succeeded = goal === "whole" ? at === subject.length : goal === "prefix" || at > start;
          if (succeeded && at > (best?.at(-1) ?? -1)) best = [...slots.slice(0, regex.groupCount * 2), at];
          current = FAILED;
      }
    }
  };
}
