import fc from "fast-check";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { toCommonMark } from "../../src/docs/markdown.ts";
import { codeSpan, escapeMarkdown, firstSentence } from "../../src/docs/markdown-text.ts";

const MANUAL = "https://nixos.org/manual/nixpkgs/unstable/";

describe("nixpkgs' Markdown", () => {
  test.each([
    ["an admonition", "::: {.warning}\nHot.\n\nVery.\n:::\nAfter.", "> **Warning**\n>\n> Hot.\n>\n> Very.\n\nAfter."],
    ["an example", ":::{#id .example}\n# Two\n```nix\n1 + 1\n```\n:::", "**Example:** Two\n\n```nix\n1 + 1\n```"],
    [
      "nested divisions",
      "::::{.example}\n:::{.tip}\nIn.\n:::\nOut.\n::::",
      "**Example**\n\n> **Tip**\n>\n> In.\n\nOut.",
    ],
    ["a division that is never closed", ":::{.note}\nIn.\n# Next\nOut.", "> **Note**\n>\n> In.\n\n**Next**\n\nOut."],
    ["a definition list", "`a`\n: One\n  more\n\n`b`\n\n: Two", "- `a`: One\n  more\n\n- `b`: Two"],
    ["a role", "Set {option}`a.b` in {file}`/etc/x`.", "Set `a.b` in `/etc/x`."],
    ["anchors", "# Title {#sec-x}\n[]{#old}Text and [more]{#new}", "**Title**\n\nText and more"],
    ["a link into the manual", "[`f`](#function-library-lib.f)", `[\`f\`](${MANUAL}#function-library-lib.f)`],
    [
      "a link without a label",
      "[](#function-library-lib.f-prime)",
      `[\`lib.f'\`](${MANUAL}#function-library-lib.f-prime)`,
    ],
    ["a link to an option", "[](#opt-a.b)", "[`a.b`](https://nixos.org/manual/nixos/unstable/options#opt-a.b)"],
    ["a link by reference", "[site][1]\n\n[1]: https://example.org", "[site](https://example.org)"],
    ["code, which stays as it is", "```\n:::{.note}\n: {option}`x`\n```", "```\n:::{.note}\n: {option}`x`\n```"],
    ["a table", "| a | b |\n|---|---|\n| `x` | y |", "| a | b |\n| --- | --- |\n| `x` | y |"],
    ["an image", "![logo](https://example.org/a.png)", "logo"],
    ["HTML", "<img src=x>\n\nA <b>name</b><!-- hidden -->", "\\<img src=x>\n\nA \\<b>name\\</b>"],
    ["a command link", "[run](command:workbench.action.quit) <command:x>", "run command:x"],
    ["terminal escapes", "\x1b[31mred\x1b[0m \x1b]0;title\x07\x9b &#27;[1m.", "red  ."],
  ])("%s", (_, written, expected) => {
    expect(toCommonMark(written)).toBe(expected);
  });

  test.each([">".repeat(20_000), "word\n\n".repeat(10_000)])(
    "text that is too deep or too long is shown as it is (%#)",
    (text) => expect(toCommonMark(text)).toBe(`\`\`\`\n${text.trim()}\n\`\`\``),
  );

  const pieces = [
    ..."`` ``` ~~~ ! [ ] ( ) < > \\ * ** _ | : ::: {.note} {#a} {x} <!-- --> # - 1. ` &#27; &lt; \x1b a".split(" "),
    ...["\n", "\n\n", " ", "    ", "\t", "\n: ", "\n> ", "\n- ", "\n|-|\n", "<b>", "<img src=x>", "[]{#a}", "<!---->"],
    ...["[a](command:x)", "](command:x)", "![a](http://b)", "[a](http://b)", "http://c", "[a]: file:///x", "[a]"],
  ];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 24 }).map((parts) => parts.join(""));

  function liveTokens(markdown) {
    const live = [];
    marked.walkTokens(marked.lexer(markdown), (token) => {
      const isUnsafeLink = token.type === "link" && !/^(https?|mailto):/.test(token.href);
      if (token.type === "html" || token.type === "image" || isUnsafeLink) live.push(token.raw);
    });
    return live;
  }

  test.each([toCommonMark, escapeMarkdown, codeSpan])("nothing that %o writes is live", (write) => {
    const isInert = (text) => {
      expect(liveTokens(write(text)), write(text)).toEqual([]);
      expect(write(text)).not.toContain("\x1b");
    };
    fc.assert(fc.property(soup, isInert), { seed: 5, numRuns: 2000 });
  });
});

test.each([
  ["Adds `a`. Then more.", "Adds a."],
  [
    "Takes a list, e.g. Names, and\n[sorts](https://example.org) it.\n\nMore.",
    "Takes a list, e.g. Names, and sorts it.",
  ],
  ["> **Note**\n>\n> Aside.\n\nThe *point*", "The point"],
  ["```nix\ncode\n\nmore\n```\n\nProse.", "Prose."],
])("the first sentence of %j", (markdown, expected) => {
  expect(firstSentence(markdown)).toBe(expected);
});
