import type { Bytes } from "../system/bytes.ts";
import type { Interpolation } from "./ast.ts";

/** Text as written, an escape such as `''$`, or an interpolation. Only the first can be indentation. */
export type IndentedPiece = Bytes | { readonly kind: "escape"; readonly text: Bytes } | Interpolation;

function spacesEnd(text: Bytes, start: number): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) === 0x20) end++;
  return end;
}

/** The least indentation of any line that holds more than spaces. */
function commonIndentation(pieces: readonly IndentedPiece[]): number {
  let least = pieces.length > 0 && typeof pieces[0] === "string" ? 1_000_000 : 0;
  for (let i = 0; i < pieces.length; i++) {
    const text = pieces[i];
    if (typeof text !== "string") continue;
    let lineStart = i === 0 ? 0 : text.indexOf("\n") + 1 || -1;
    while (lineStart >= 0) {
      const end = spacesEnd(text, lineStart);
      const isBlank = end < text.length ? text.charCodeAt(end) === 0x0a : i === pieces.length - 1;
      if (!isBlank) least = Math.min(least, end - lineStart);
      lineStart = text.indexOf("\n", end) + 1 || -1;
    }
  }
  return least;
}

const lineStartPatterns: RegExp[] = [];

/** Finds each newline, with up to this many spaces after it. */
function lineStartPattern(indentation: number): RegExp {
  lineStartPatterns[indentation] ??= new RegExp(`\\n {1,${indentation}}`, "g");
  return lineStartPatterns[indentation];
}

/** The parts of an indented string's value. As in Nix, an escaped newline or space is stripped like a real one. */
export function stripIndentation(pieces: readonly IndentedPiece[]): (Bytes | Interpolation)[] {
  const indentation = commonIndentation(pieces);
  const parts: (Bytes | Interpolation)[] = [];
  let toDrop = indentation;
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    if (typeof piece !== "string" && piece.kind === "interpolation") {
      parts.push(piece);
      toDrop = 0;
      continue;
    }
    const text = typeof piece === "string" ? piece : piece.text;
    const lastLine = text.lastIndexOf("\n") + 1;
    const endsBlank = spacesEnd(text, lastLine) === text.length;
    const isClosing = endsBlank && lastLine > 0 && i === pieces.length - 1;
    let stripped = text.slice(Math.min(spacesEnd(text, 0), toDrop), isClosing ? lastLine : text.length);
    if (lastLine > 0) {
      if (indentation > 0) stripped = stripped.replace(lineStartPattern(indentation), "\n");
      toDrop = indentation;
    }
    toDrop = endsBlank ? Math.max(0, toDrop - (text.length - lastLine)) : 0;
    if (stripped) parts.push(stripped);
  }
  return parts.slice();
}
