import type { TraceFrame } from "@firn/evaluator/internal/runtime/errors";
import type { Position } from "@firn/evaluator/internal/syntax/ast";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";

const OWN_FRAMES = 4;
const CONTEXT_FRAMES = 6;

/**
 * The frames worth reading, innermost first, which is the reverse of how they are shown: the user's own lead,
 * then comes what libraries said about their work, then a count of the rest.
 */
export function ownFramesFirst(
  frames: readonly TraceFrame[],
  errorPosition: Position | undefined,
  isOwn: (origin: Bytes) => boolean,
): (TraceFrame | Bytes)[] {
  const lineOf = ({ source, start }: Position): string =>
    `${source.locate(start).line} ${source.origin} ${source.file ? "" : source.text}`;
  const shownLines = new Set(errorPosition && [lineOf(errorPosition)]);
  const own = frames.filter(({ position, kind }) => {
    if (kind === "context" || !position || !isOwn(position.source.origin) || shownLines.has(lineOf(position)))
      return false;
    return shownLines.add(lineOf(position));
  });
  // The outermost is where the user's input enters.
  own.splice(OWN_FRAMES - 1, Math.max(0, own.length - OWN_FRAMES));
  const said = frames.filter(({ kind }) => kind === "context");
  const contexts = [...new Map(said.map((frame) => [frame.message, frame])).values()].slice(0, CONTEXT_FRAMES);
  // What was going on matters more where the error itself has no place.
  const innermost = errorPosition
    ? []
    : frames.slice(0, 1).filter((frame) => frame.kind === "step" && !own.includes(frame));
  const kept = [...innermost, ...contexts, ...own];
  const folded = frames.length - kept.length;
  const hidesLibraryCode = frames.some(({ position }) => position && !isOwn(position.source.origin));
  const isWorthSaying = folded > OWN_FRAMES || (folded > 0 && hidesLibraryCode);
  return isWorthSaying
    ? [`(${folded} more ${folded === 1 ? "frame" : "frames"} folded; :te shows whole traces)`, ...kept]
    : kept;
}
