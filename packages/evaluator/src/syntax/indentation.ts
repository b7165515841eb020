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
  let least = typeof pieces[0] === "string" ? 1_000_000 : 0;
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
    const lines = (typeof piece === "string" ? piece : piece.text).split("\n");
    for (let n = 0; n < lines.length; n++) {
      if (n > 0) toDrop = indentation;
      const spaces = spacesEnd(lines[n], 0);
      const isBlank = spaces === lines[n].length;
      const dropped = Math.min(spaces, toDrop);
      const isClosingLine = isBlank && n > 0 && n === lines.length - 1 && i === pieces.length - 1;
      lines[n] = isClosingLine ? "" : lines[n].slice(dropped);
      toDrop = isBlank ? toDrop - dropped : 0;
    }
    const text = lines.join("\n");
    if (text) parts.push(text);
  }
  return parts;
}
