import { expect, test } from "vitest";
import { loadNixGrammar } from "../../src/syntax/tree-sitter.ts";

async function hasError(text) {
  const tree = (await loadNixGrammar()).parse(text);
  const { hasError } = tree.rootNode;
  tree.delete();
  return hasError;
}

test.each(["{ a, }: a", "{ a, # }\n b ? 1, /* c */ # d\n }: a", "x |> f |> g", "f <| x", '",}|>"'])(
  "the grammar's gaps do not show in %j",
  async (text) => expect(await hasError(text)).toBe(false),
);

test("real errors still show", async () => {
  expect(await hasError("{ a b }: a")).toBe(true);
});

test("highlights count UTF-16 units", async () => {
  const text = '"😀" |> a.f toString';
  const highlights = (await loadNixGrammar()).highlight(text);
  expect(highlights.map(({ start, end, capture }) => [text.slice(start, end), capture])).toEqual([
    ['"😀"', "string"],
    ["|>", "operator"],
    ["a", "variable"],
    [".", "punctuation.delimiter"],
    ["f", "function"],
    ["toString", "function.builtin"],
  ]);
});

test("some lines alone are highlighted as in the whole text", async () => {
  const lines = [
    "{ é, b }:",
    "let",
    "  s = ''",
    "    😀 ${toString b}",
    "    text",
    "  '';",
    "  /* a",
    "  comment */",
    "in",
    "f",
    "  ./a s",
  ];
  const text = lines.join("\n");
  const grammar = await loadNixGrammar();
  const capturesOn = (line, highlights) => {
    const start = lines.slice(0, line).join("\n").length + Math.min(line, 1);
    const captureAt = (at) => highlights.find(({ start, end }) => start <= at && at < end)?.capture;
    return Array.from({ length: lines[line].length }, (_, column) => captureAt(start + column));
  };
  const whole = grammar.highlight(text);
  for (const line of lines.keys()) {
    const part = grammar.highlight(text, { first: line, last: line });
    expect(capturesOn(line, part), lines[line]).toEqual(capturesOn(line, whole));
    expect(part.length).toBeLessThan(whole.length);
  }
});
