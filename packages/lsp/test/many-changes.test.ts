import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Document } from "../src/documents/document.ts";

const texts = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom("a", "b", " ", "é", "😀", "\n", "\r\n", "\r"), maxLength, size: "max" });
/** Some lie beyond their line or the text, and some ranges run backwards. */
const positions = fc.record({ line: fc.nat(14), character: fc.nat(6) });
const changes = fc.oneof(
  { weight: 30, arbitrary: fc.record({ range: fc.record({ start: positions, end: positions }), text: texts(12) }) },
  { weight: 1, arbitrary: fc.record({ text: texts(40) }) },
);

test("many changes at once give the text and the lines that they would one by one", () => {
  const lists = fc.array(changes, { minLength: 20, maxLength: 40 });
  const property = fc.property(texts(60), lists, (text, list) => {
    let expected = TextDocument.create("", "nix", 0, text);
    for (const change of list) {
      expected = TextDocument.create("", "nix", 0, TextDocument.update(expected, [change], 0).getText());
    }
    const document = new Document("untitled:a", text).edited(list, 1);
    expect(document.text).toBe(expected.getText());
    expect(document.positionAt(document.source.text.length)).toEqual(expected.positionAt(Infinity));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
