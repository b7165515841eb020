import { addItem } from "../runtime/lists.ts";
import type { Bytes } from "../system/bytes.ts";
import { buildMachine, type Machine, type Spans } from "./regex-machine.ts";
import { nativeMatcher, nativeSearcher } from "./regex-native.ts";
import { parseRegex } from "./regex-syntax.ts";

/** What each group matched, or null where it took no part. */
export type Groups = (Bytes | null)[];

/** Bounds what a long-lived REPL or server keeps for patterns that are computed. */
const MAX_CACHED = 32_768;

/** A `RegExp` is slow to compile and quick to run, so it waits for this many uses, or for a subject this long. */
const EARLY_USES = 3;
const LONG_SUBJECT = 256;

type Engine = RegExp | Machine;

/** Computed patterns, such as those of `lib.hasInfix`, are often used once. Only their uses are counted at first. */
function cachedEngine(native: typeof nativeMatcher): (source: Bytes, subject: Bytes) => Engine {
  const cache = new Map<Bytes, Engine | number>();
  return (source, subject) => {
    const known = cache.get(source) ?? 0;
    if (typeof known !== "number") return known;
    const regex = parseRegex(source);
    const isEarly = known < EARLY_USES && subject.length < LONG_SUBJECT;
    const engine = (isEarly ? undefined : native(regex.pattern)) ?? buildMachine(regex);
    if (known === 0 && cache.size >= MAX_CACHED) cache.clear();
    cache.set(source, isEarly ? known + 1 : engine);
    return engine;
  };
}

const matcherFor = cachedEngine(nativeMatcher);
const searcherFor = cachedEngine(nativeSearcher);

function nativeGroups(match: RegExpExecArray): Groups {
  const groups: Groups = [];
  for (let index = 1; index < match.length; index++) groups.push(match[index] ?? null);
  return groups;
}

function machineGroups(subject: Bytes, spans: Spans): Groups {
  const groups: Groups = [];
  for (let slot = 0; slot + 1 < spans.length; slot += 2) {
    groups.push(spans[slot + 1] < 0 ? null : subject.slice(spans[slot], spans[slot + 1]));
  }
  return groups;
}

/** The groups of `builtins.match`, or null unless the whole subject matches. */
export function matchRegex(pattern: Bytes, subject: Bytes): Groups | null {
  const engine = matcherFor(pattern, subject);
  if (engine instanceof RegExp) {
    const match = engine.exec(subject);
    return match && nativeGroups(match);
  }
  const spans = engine(subject, 0, "whole");
  return spans ? machineGroups(subject, spans) : null;
}

type Pieces = (Bytes | Groups)[];

/** Adds the pieces up to the last match, and gives its end. */
function splitNatively(regex: RegExp, subject: Bytes, pieces: Pieces): number {
  let consumed = 0;
  regex.lastIndex = 0;
  for (let match = regex.exec(subject); match; match = regex.exec(subject)) {
    addItem(pieces, subject.slice(consumed, match.index));
    addItem(pieces, nativeGroups(match));
    consumed = regex.lastIndex;
  }
  return consumed;
}

/** Like `splitNatively`. */
function splitByMachine(machine: Machine, subject: Bytes, pieces: Pieces): number {
  let consumed = 0;
  // After an empty match, a longer one may start at the same place.
  let afterEmpty = false;
  for (let start = 0; start <= subject.length; ) {
    const spans = machine(subject, start, afterEmpty ? "nonEmpty" : "prefix");
    if (spans) {
      addItem(pieces, subject.slice(consumed, start));
      addItem(pieces, machineGroups(subject, spans));
      consumed = spans[spans.length - 1];
    }
    afterEmpty = spans !== undefined && consumed === start;
    start = spans ? consumed : start + 1;
  }
  return consumed;
}

/** The list of `builtins.split`: the text around the matches, with each match's groups in between. */
export function splitRegex(pattern: Bytes, subject: Bytes): Pieces {
  const engine = searcherFor(pattern, subject);
  const pieces: Pieces = [];
  const consumed =
    engine instanceof RegExp ? splitNatively(engine, subject, pieces) : splitByMachine(engine, subject, pieces);
  addItem(pieces, subject.slice(consumed));
  return pieces;
}
