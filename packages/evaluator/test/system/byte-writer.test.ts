import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteWriter, escapesOf } from "../../src/system/byte-writer.ts";

const REPLACEMENTS = { "<": "&lt;", "\n": "\\n" };
const piece = fc.string({ unit: fc.constantFrom("a", "<", "\n", "\0", "\xff", "long ".repeat(60)) });

test("writes and escapes any bytes, across every growth of its buffer", () => {
  const property = fc.property(fc.array(fc.tuple(piece, fc.boolean())), (pieces) => {
    const writer = new ByteWriter();
    let expected = "";
    for (const [text, isEscaped] of pieces) {
      if (isEscaped) writer.writeEscaped(text, escapesOf(REPLACEMENTS));
      else writer.write(text);
      expected += isEscaped ? text.replace(/[<\n]/g, (char) => REPLACEMENTS[char]) : text;
    }
    writer.repeat(0, writer.length);
    expect(writer.view().toString("latin1")).toBe(expected + expected);
  });
  fc.assert(property, { seed: 9 });
});
