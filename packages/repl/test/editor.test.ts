import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { PassThrough } from "node:stream";
import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, onTestFinished, test } from "vitest";
import { breakLine } from "../src/editor/editor.ts";
import { graphemes } from "../src/editor/graphemes.ts";
import { appendHistory, readHistory } from "../src/editor/history-file.ts";
import { EDITS } from "../src/editor/keymap.ts";
import { layOutInput } from "../src/editor/layout.ts";
import { complete } from "../src/editor/menu.ts";
import { freshPrompt, press, suggestionOf, takeSuggestion } from "../src/editor/prompt.ts";
import { createStyle } from "../src/terminal/style.ts";
import { readKeys } from "../src/ui/keys.ts";

/** `ab<left>c` types two letters, presses a key and types another. */
function typed(script, history = [], from = freshPrompt()) {
  const keys = [...script.matchAll(/<([a-z_-]+)>|./gsu)].map(([text, name]) =>
    name ? { name } : { name: "text", text },
  );
  return keys.reduce((prompt, key) => press(prompt, key, history).prompt, from);
}
const shown = ({ editor: { text, cursor } }) => `${text.slice(0, cursor)}|${text.slice(cursor)}`;

test.each([
  ["ac<left>b", "ab|c"],
  ["lib.foo bar<alt-b><alt-b>", "lib.|foo bar"],
  ["a.b c<home><alt-f><alt-f>", "a.b| c"],
  ["f lib.foo <ctrl-w>", "f |"],
  ["f lib.foo<alt-backspace>", "f lib.|"],
  ["a b c<ctrl-w><ctrl-w><home><ctrl-y>", "b c|a "],
  ["one<ctrl-u>two<ctrl-u><ctrl-y><alt-y>", "one|"],
  ["ab\ncd<up><ctrl-k>", "ab|cd"],
  ["abc\nd\nefg<up><up>", "a|bc\nd\nefg"],
  ["ab<ctrl-t>", "ba|"],
  ["one two<alt-t>", "two one|"],
  ["one two<home><alt-c><alt-u>", "One TWO|"],
  ["one two<ctrl-u><ctrl-_><ctrl-_>", "one|"],
  ["e\u0301👩‍👩‍👧🇩🇪<backspace><left><backspace>", "|👩‍👩‍👧"],
])("%j gives %j", (script, expected) => expect(shown(typed(script))).toBe(expected));

test("a closer takes back only the editor's own indentation", () => {
  const opened = { editor: breakLine(typed("let").editor, "  ") };
  expect(shown(typed("in x", [], opened))).toBe("let\nin x|");
  expect(shown(typed("inherit", [], opened))).toBe("let\n  inherit|");
  expect(shown(typed("''\n  }"))).toBe("''\n  }|");
});

test("no keys put the cursor inside a character, and undoing them all leaves nothing", () => {
  const step = fc.constantFrom(
    ...[...EDITS.keys(), "up", "down"].map((name) => `<${name}>`),
    "a",
    " ",
    "\n",
    "😀",
    "漢",
  );
  const holds = (steps) => {
    const prompt = typed(steps.join(""));
    expect(prompt.editor.cursor).toBeLessThanOrEqual(prompt.editor.text.length);
    expect(shown(prompt).isWellFormed()).toBe(true);
    expect(shown(typed("<ctrl-_>".repeat(2 * steps.length), [], prompt))).toBe("|");
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: "max" }), holds), { seed: 1, numRuns: 300 });
});

test("long text is segmented like short text", () => {
  const characters = Array.from({ length: 300 }, (_, index) => ["👩‍👩‍👧", "a", "e\u0301"][index % 3]);
  expect(graphemes(characters.join(""))).toEqual(characters);
});

describe("history", () => {
  const history = ["lib.take", "{\n  a = 1;\n}", "lib.Drop", "1 + 1"];

  test.each([
    ["<up><up><up><up>", "lib.take|"],
    ["lib<up>", "lib.Drop|"],
    ["lib<up><up><down><down>", "lib|"],
    ["<up><up><up><left><up>", "{\n|  a = 1;\n}"],
    ["<ctrl-r>drop", "lib.|Drop"],
    ["<ctrl-r>lib<ctrl-r><end>!", "lib.take!|"],
    ["draft<ctrl-r>lib<escape>", "draft|"],
  ])("%j gives %j", (script, expected) => expect(shown(typed(script, history))).toBe(expected));

  test("the latest match is suggested, and taken whole or by the word", () => {
    const prompt = typed("l");
    const suggestion = suggestionOf(prompt, history);
    expect(shown(takeSuggestion(prompt, { name: "right" }, suggestion))).toBe("lib.Drop|");
    expect(shown(takeSuggestion(prompt, { name: "alt-f" }, suggestion))).toBe("lib|");
  });

  test("a version 1 file opens whole, around a torn line and a later version's", () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "firn-history-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    const file = path.join(folder, "history.jsonl");
    fs.writeFileSync(file, '{"version":1,"input":"{\\n  é = 1;\\n}"}\n{"version":2,"other":1}\n{"version":1,"inp');
    appendHistory(file, "next");
    expect(readHistory(file)).toEqual(["{\n  é = 1;\n}", "next"]);
    expect(fs.readFileSync(file, "utf8")).toContain('"other":1');
  });
});

describe("the menu", () => {
  const candidates = ["foldl", "foldl'", "foldr", "mapAttrs", '"with space"'].map((text) => ({ text }));
  const tabbed = (word) => complete({ start: 4, candidates }, typed(`lib.${word}`).editor);

  test.each([
    ["ma", "", "lib.mapAttrs|"],
    ["wi", "", 'lib."with space"|'],
    ["attrs", "", "lib.mapAttrs|"],
    ["f", "", "lib.fold|"],
    ["f", "<tab><enter>", "lib.foldl'|"],
    ["f", "<up><enter>", "lib.foldr|"],
    ["f", "r<backspace>l<down><enter>", "lib.foldl'|"],
    ["f", "<escape><enter>", "lib.fold|"],
  ])("Tab after %j, then %j, gives %j", (word, script, expected) => {
    expect(shown(typed(script, [], tabbed(word)))).toBe(expected);
  });

  test("Enter submits a word that has been typed out", () => {
    expect(press(typed("r", [], tabbed("f")), { name: "enter" }, []).request).toBe("submit");
  });
});

describe("layout", () => {
  const layOut = (text, cursor, columns, rows) =>
    layOutInput({ label: "> ", text, cursor, suggestion: "", stretches: [] }, createStyle(false), columns, rows);

  test("wide characters wrap whole, and combining ones take no room", () => {
    expect(layOut("e\u0301漢字漢\nx\x1b", 4, 8, 9)).toEqual({
      rows: ["> e\u0301漢字", "  漢", "  x␛"],
      cursor: { row: 1, column: 2 },
    });
  });

  test("any text stays within the room, with the cursor in view", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "漢", "\n", "\t", "😀"), maxLength: 400, size: "max" });
    const holds = (before, after, columns, height) => {
      const { rows, cursor } = layOut(`${before}#${after}`, before.length, columns, height);
      expect(rows.length).toBeLessThanOrEqual(height);
      expect(Math.max(...rows.map((row) => stringWidth(row)))).toBeLessThan(columns);
      expect(stringWidth(rows[cursor.row].split("#")[0])).toBe(cursor.column);
    };
    const size = [fc.integer({ min: 3, max: 40 }), fc.integer({ min: 1, max: 6 })];
    fc.assert(fc.property(text, text, ...size, holds), { seed: 2, numRuns: 200 });
  });
});

test("keys are the same wherever the input is cut", () => {
  const bytes = Buffer.from("é\r\n\x1b[1;5D\x1b[200~a\r\n\t😀\x03\x1b[201~\x1b\r\x01\x1b[Z\x1b\x7f");
  for (let cut = 1; cut < bytes.length; cut++) {
    const [input, keys] = [new PassThrough(), []];
    readKeys(input, ({ name, text }) => keys.push(text ?? name));
    for (const chunk of [bytes.subarray(0, cut), bytes.subarray(cut)]) input.emit("data", chunk);
    expect(keys).toEqual(["é", "enter", "alt-b", "a\n\t😀\x03", "alt-enter", "home", "shift-tab", "alt-backspace"]);
  }
});
