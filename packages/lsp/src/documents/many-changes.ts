import type { Position, TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

/** Each with its line ending, and the last, which has none, first. */
function linesBackwards(text: string): string[] {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  if (/[\r\n]$/.test(text)) lines.push("");
  return lines.reverse();
}

/**
 * As `TextDocument.update`, which copies the whole text for each change. Many cursors, or a replacement in a whole
 * file, send thousands at once, each near the one before.
 */
export function withManyChanges(text: string, changes: readonly TextDocumentContentChangeEvent[]): string {
  let above: string[] = [];
  let below = linesBackwards(text);
  const fromGap = ({ line, character }: Position): Position => ({ line: line - above.length, character });
  for (const change of changes) {
    if (!("range" in change)) {
      [above, below] = [[], linesBackwards(change.text)];
      continue;
    }
    const { start, end } = change.range;
    // With the line before, whose CR could join a new LF.
    const first = Math.max(0, Math.min(start.line, end.line, above.length + below.length - 1) - 1);
    while (above.length > first) below.push(above.pop() as string);
    while (above.length < first) above.push(below.pop() as string);
    const touched = below.splice(-(Math.max(first, start.line, end.line) - above.length + 1));
    const part = TextDocument.create("", "nix", 0, touched.reverse().join(""));
    const range = { start: fromGap(start), end: fromGap(end) };
    const lines = linesBackwards(TextDocument.applyEdits(part, [{ range, newText: change.text }]));
    // What follows the part's last line ending is the next line.
    for (const line of below.length > 0 ? lines.slice(1) : lines) below.push(line);
  }
  return above.join("") + below.reverse().join("");
}
