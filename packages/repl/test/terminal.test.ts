import { expect, test } from "vitest";
import { loadHighlighter } from "../src/terminal/highlight.ts";
import { renderMarkdown } from "../src/terminal/markdown.ts";
import { safeLog, safeText } from "../src/terminal/safe-text.ts";
import { createStyle, wantsColour } from "../src/terminal/style.ts";

const plain = (markdown, width?) => renderMarkdown(markdown, { style: createStyle(false), width });

test("control characters become visible", () => {
  expect(safeText("a\x1b[2J\x07\x9b\u202e\r\tb\r\n")).toBe("a␛[2J␇<U+009B><U+202E>␍\tb\n");
});

test("a log loses its colours and its overwritten lines", () => {
  expect(safeLog("\x1b[31mred\x1b[0m\n10%\r100%\r\ndone")).toBe("red\n100%\ndone");
});

test("colour follows the stream and the environment", () => {
  expect(wantsColour({ isTTY: true }, {})).toBe(true);
  expect(wantsColour({ isTTY: true }, { NO_COLOR: "1" })).toBe(false);
  expect(wantsColour({ isTTY: true }, { TERM: "dumb" })).toBe(false);
  expect(wantsColour({}, {})).toBe(false);
});

test("prose is refilled, and code is not", () => {
  expect(plain("# Title\none two\nthree four five six seven\n\n```nix\nf a b c d e f g h i j k l\n```", 20)).toBe(
    "Title\n\none two three four\nfive six seven\n\n    f a b c d e f g h i j k l",
  );
});

test("lists, quotes, tables and links", () => {
  expect(plain("- a\n  1. b\n\n> c &lt; `&lt;`\n\n|x|y|\n|-|-|\n|long|[z](https://example.org)|")).toBe(
    "• a\n  1. b\n\n│ c < `&lt;`\n\nx     y\nlong  z <https://example.org>",
  );
});

test("no escape survives, however it is written", () => {
  expect(plain("\x1b[2J &#27;[2J `\x1b` [a](https://x/&#27;) ![&#27;](b)\n\n    \x1b")).not.toContain("\x1b");
});

test("code is highlighted", async () => {
  const style = createStyle(true);
  const highlight = await loadHighlighter(style);
  expect(highlight('f "é${x}" 1')).toBe(
    `${style.blue("f")} ${style.magenta('"é')}${style.yellow("${")}x${style.yellow("}")}${style.magenta('"')} ${style.cyan("1")}`,
  );
});
