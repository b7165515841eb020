import { isAscii } from "@firn/evaluator/internal/system/bytes";

/** Longer than any grapheme that people type. Segmenting costs the square of a text's length, so it goes by pieces. */
const REACH = 128;

let segmenter: Intl.Segmenter | undefined;

function segment(text: string): string[] {
  if (isAscii(text)) return text.split("");
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), (part) => part.segment);
}

/** What a reader takes for single characters. */
export function graphemes(text: string): string[] {
  const all: string[] = [];
  for (let offset = 0; offset < text.length; ) {
    const piece = segment(text.slice(offset, offset + REACH));
    // The last two may be one grapheme that was cut inside a surrogate pair.
    if (offset + REACH < text.length && piece.length > 2) piece.length -= 2;
    for (const grapheme of piece) offset += grapheme.length;
    all.push(...piece);
  }
  return all;
}

export function nextBoundary(text: string, offset: number): number {
  return offset + (segment(text.slice(offset, offset + REACH))[0]?.length ?? 0);
}

export function previousBoundary(text: string, offset: number): number {
  return offset - (segment(text.slice(Math.max(0, offset - REACH), offset)).at(-1)?.length ?? 0);
}
