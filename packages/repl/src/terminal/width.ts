let stringWidth: ((text: string) => number) | undefined;

/** How many columns text takes. The Unicode tables take long to load, so plain ASCII does without them. */
export function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  stringWidth ??= (require("string-width") as typeof import("string-width")).default;
  return stringWidth(text);
}
