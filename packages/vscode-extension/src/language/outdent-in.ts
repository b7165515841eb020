const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);

/**
 * The indentation of the `let` that a lone `in` closes, if the `in` still stands among its bindings.
 * An indentation rule cannot do this, since it would also match the first letters of `inherit`.
 */
export function indentForIn(lineAt: (index: number) => string, index: number): string | undefined {
  const line = lineAt(index);
  if (line.trim() !== "in") return undefined;
  for (let above = index - 1; above >= 0; above--) {
    const text = lineAt(above);
    const depth = indentOf(text).length - indentOf(line).length;
    if (text.trim() === "" || depth > 0) continue;
    if (/(?<![\w'-])let\s*(#.*)?$/.test(text)) return depth < 0 ? indentOf(text) : undefined;
    if (depth < 0) return undefined;
  }
  return undefined;
}
