import type { Position } from "../syntax/ast.ts";
import { chomp } from "../syntax/lines.ts";
import { showPosition } from "../syntax/source.ts";
import { type Bytes, toBytes, toText } from "../system/bytes.ts";
import { FirnError, messageOf } from "../system/errors.ts";
import { NixError, type TraceFrame } from "./errors.ts";
import { similarNames } from "./suggestions.ts";

export type ErrorRole = "error" | "warning" | "position" | "gutter" | "caret" | "note";

export interface ErrorOptions {
  readonly showTrace?: boolean;
  /** Replaces the choice of frames, innermost first. A string stands for frames that are left out. */
  chooseFrames?(frames: readonly TraceFrame[]): readonly (TraceFrame | Bytes)[];
  /** Styles Firn's own words. */
  paint?(text: Bytes, role: ErrorRole): Bytes;
  /** Is given all text that comes from the user's code: messages, file names and source lines. */
  quote?(text: Bytes, role: "message" | "code"): Bytes;
}

const INDENT = "       ";
const ELLIPSIS = toBytes("…");
const SHORT_TRACE_STEPS = 3;
const SHORT_TRACE_CONTEXTS = 12;
/** Longer source lines, as in generated files, are cut around the column. */
const MAX_LINE = 200;
/** Quoting and indenting a much longer message would pass V8's limits. */
const MAX_MESSAGE = 4 * 2 ** 20;

function clipped(message: Bytes): Bytes {
  const excess = message.length - MAX_MESSAGE;
  return excess > 0 ? `${message.slice(0, MAX_MESSAGE)}${ELLIPSIS} (${excess} more bytes)` : message;
}

/** `at file:line:column:` and the lines around it. */
export function showLocation(
  position: Position,
  { paint = (text) => text, quote = (text) => text }: ErrorOptions = {},
): Bytes[] {
  const { source } = position;
  const { line, column } = source.locate(position.start);
  const from = column > MAX_LINE ? column - MAX_LINE / 2 : 0;
  const lines = [`at ${paint(quote(showPosition(position), "message"), "position")}:`];
  for (const number of [line - 1, line, line + 1]) {
    const text = source.line(number);
    if (text === undefined || (number > line && text === "")) continue;
    const shown = text.slice(from, from + MAX_LINE) + (text.length > from + MAX_LINE ? ELLIPSIS : "");
    lines.push(chomp(`${paint(`${String(number).padStart(6)}|`, "gutter")} ${quote(shown, "code")}`));
    if (number !== line) continue;
    const before = toText(text.slice(from, column - 1)).replace(/[^\t]/gu, " ");
    lines.push(`${paint("      |", "gutter")} ${before}${paint("^", "caret")}`);
  }
  return lines;
}

/** Drops frames that repeat an earlier one, as recursion makes them. A few repeats are kept. */
export function foldRepeats(frames: readonly TraceFrame[]): (TraceFrame | Bytes)[] {
  const seen = new Set<string>();
  const folded: (TraceFrame | Bytes)[] = [];
  let repeats: TraceFrame[] = [];
  const flush = (): void => {
    folded.push(...(repeats.length > 5 ? [`(${repeats.length} duplicate frames omitted)`] : repeats));
    repeats = [];
  };
  for (const frame of frames) {
    const key = `${frame.position?.source.origin}:${frame.position?.start}:${frame.message}`;
    if (seen.has(key)) repeats.push(frame);
    else {
      flush();
      seen.add(key);
      folded.push(frame);
    }
  }
  flush();
  return folded;
}

/** The steps nearest to the error, what the Nix code said about it, and the call that led there. */
function shortTrace(frames: readonly TraceFrame[]): (TraceFrame | Bytes)[] {
  const room = { context: SHORT_TRACE_CONTEXTS, step: SHORT_TRACE_STEPS, call: 0 };
  const outermostCall = frames.findLast(({ kind }) => kind === "call");
  const kept = foldRepeats(frames).filter(
    (frame) => typeof frame !== "string" && (frame === outermostCall || room[frame.kind]-- > 0),
  );
  const note = "(stack trace truncated; use '--show-trace' to show the full, detailed trace)";
  return kept.length < frames.length && kept.length > 0 ? [note, ...kept] : kept;
}

export function didYouMean(error: FirnError): Bytes | undefined {
  if (!(error instanceof NixError) || !error.wanted) return undefined;
  const names = similarNames(error.wanted.name, error.wanted.among());
  if (names.length <= 1) return names.length === 0 ? undefined : `Did you mean ${names[0]}?`;
  return `Did you mean one of ${names.slice(0, -1).join(", ")} or ${names.at(-1)}?`;
}

/** Any thrown value as Nix would report it, without a final newline and never with a JavaScript stack. */
export function showError(thrown: unknown, options: ErrorOptions = {}): Bytes {
  const { paint = (text) => text, quote = (text) => text } = options;
  const error = thrown instanceof FirnError ? thrown : new FirnError(messageOf(thrown));
  const { frames = [], position, hint }: Partial<NixError> = error instanceof NixError ? error : {};
  const choose = options.chooseFrames ?? (options.showTrace ? foldRepeats : shortTrace);
  const blocks = choose(frames)
    .toReversed()
    .map((frame) => {
      if (typeof frame === "string") return paint(frame, "note");
      const location = frame.position ? showLocation(frame.position, options) : [];
      const heading = `${ELLIPSIS} ${quote(clipped(frame.message), "message")}`;
      return [heading, ...location.map((line) => `  ${line}`)].join("\n");
    });
  const label = paint("error:", "error");
  const advice = [didYouMean(error), hint].flatMap((text) => (text ? [quote(text, "message")] : []));
  const last = [
    `${label} ${quote(clipped(error.message), "message")}`,
    ...(position ? showLocation(position, options) : []),
    ...advice,
  ].join("\n");
  const whole = blocks.length > 0 ? `${label}\n${[...blocks, last].join("\n\n")}` : last;
  return chomp(whole).replaceAll("\n", `\n${INDENT}`).split("\n").map(chomp).join("\n");
}
