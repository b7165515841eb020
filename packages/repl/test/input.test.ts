import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toBytes } from "../../evaluator/src/system/bytes.ts";
import { emptyEditor, insert } from "../src/editor/editor.ts";
import { menuFor } from "../src/editor/menu.ts";
import { indentationAfter } from "../src/session/input/indentation.ts";
import { splitInputs } from "../src/session/input/split.ts";
import { enterFolder, openSession } from "./session-fixture.ts";

test.each(["{ a = 1;", "x =", "x = ''\n a", "let a = 1;\nin", ":p [", "x = { a = 1", "/* a", "a = 1\nb = ("])(
  "%j needs more",
  (text) => expect(splitInputs(text, "editor").unfinished).not.toBe(""),
);

test.each([
  ["# only a comment", []],
  ["{ a = ) ", ["{ a = )"]],
  [toBytes(":l à"), [toBytes(":l à")]],
  ["a = 1\nb = {\nc = a;\n}\n\n# sum\n:p a\n-1", ["a = 1", "b = {\nc = a;\n}", "# sum\n:p a", "-1"]],
  ["f\n  1\n++ g\n// h\n- 2", ["f\n  1\n++ g\n// h\n- 2"]],
  ["/** Doc. */\nf = x: x", ["/** Doc. */\nf = x: x"]],
])("%j holds the inputs %j", (text, inputs) => expect(splitInputs(text, "editor")).toEqual({ inputs, unfinished: "" }));

test("piped text is cut where feeding it line by line would cut it, however long its inputs", () => {
  const long = (open, line, close) => `${open}\n${`${line}\n`.repeat(45)}${close}`;
  const wholes = [
    long("x = [", "1", "]"),
    long(":p ''", ":q", "''"),
    long("let", "inherit;", "in\n1"),
    long("1 +", "1 +", "1"),
  ];
  const piece = fc.constantFrom(...wholes, long("[", "1", ") 2\n3 ]"), "  f", "(", ":r", "]");
  const holds = (pieces) => {
    const text = `${pieces.join("\n")}\n`;
    const inputs = [];
    let pending = "";
    for (const line of text.split(/(?<=\n)/)) {
      const isWhole = splitInputs(`${pending}${line}`.trim(), "pipe").unfinished === "";
      if (isWhole) inputs.push(`${pending}${line}`.trim());
      pending = isWhole ? "" : pending + line;
    }
    expect(splitInputs(text, "pipe").inputs).toEqual(inputs);
  };
  fc.assert(fc.property(fc.array(piece, { minLength: 1, maxLength: 4 }), holds), { seed: 3, numRuns: 25 });
});

test.each([
  ["{", 2],
  ["x = f {\n  a = [", 4],
  ["{\n  a =\n    1;", 2],
  ["let\n  a = 1;\nin", 0],
  [":p [", 2],
  ["{\n  a = ''", 0],
])("after %j comes an indentation of %i", (text, width) => expect(indentationAfter(text)).toBe(" ".repeat(width)));

describe("with a library loaded", () => {
  function open() {
    enterFolder({
      "my lib/default.nix": `{
        /** Repeats a text. More.\n\n# Type\n\n\`\`\`\nrepeat :: Int -> String -> String\n\`\`\` */
        repeat = count: text: text;
        set = { "é x".inner = 1; broken = throw "no"; noisy = builtins.trace "noise" 1; };
        built = import (derivation { name = "x"; system = "x"; builder = "x"; });
        endless = let f = n: if n == 0 then 0 else f (n - 1) + f (n - 1); in f 60;
      }`,
      "other.nix": "1",
    });
    const session = openSession();
    session.run(":l my lib");
    return session;
  }

  test.each([
    ["rep", ["repeat"]],
    ["set.", ["broken", "noisy", '"é x"']],
    ['set."é', ['"é x"']],
    ['"é" + set."é x".i', ["inner"]],
    ["x = with set; [ noi", ["noisy"]],
    ["let s = { deep = 1; }; t = s.d", ["deep"]],
    ['"${(let s = set; in s).n', ["noisy"]],
    ["{ argument }: argu", ["argument"]],
    ["inherit (set) b", ["broken"]],
    [":p set ? n", ["noisy"]],
    [":br", [":browse"]],
    [":set d", ["depth"]],
    [":l m", ["my lib/"]],
    [":l my lib/", ["default.nix"]],
    ["import ./", ["other.nix"]],
    ["<fi", ["firn>"]],
    ["<firn/li", ["lib/"]],
    ['"rep', undefined],
  ])("%j completes to %j", (text, expected) => {
    const completions = open().service.complete(text, text.length);
    const menu = completions && menuFor(completions, insert(emptyEditor(), text));
    expect(menu?.matches.map((match) => match.text)).toEqual(expected);
  });

  test("a candidate is summarized silently, and never at the cost of a build", () => {
    const { service, printedBy } = open();
    service.complete("", 0);
    expect(service.summarize("repeat")).toEqual({ type: "Int -> String -> String", text: "Repeats a text." });
    expect(service.summarize("built").text).toBe("«needs a build»");
    service.complete("set.", 4);
    expect(service.summarize("broken").text).toBe("«error: no»");
    expect(printedBy(() => expect(service.summarize("noisy")).toEqual({ type: "int", text: "1" }))).toBe("");
  });

  test.each([
    ["repeat ", "count"],
    ["repeat (1 + ", "count"],
    ['x = [ (repeat 1 "a', "text"],
    ["let again = repeat; in again 1 ", "text"],
    ["with builtins; map (x: elemAt x ", "index"],
    ["repeat", undefined],
  ])("at %j the signature marks %j", (text, argument) => {
    const hint = open().service.signature(text, text.length);
    expect(hint?.label.slice(hint.active.start, hint.active.end)).toBe(argument);
  });

  test("browsing goes past what fails, needs a build or has no end", () => {
    const { service, run } = open();
    run(':browse import (./. + "/my lib")');
    expect(service.browseLevel([]).labels).toEqual(["built", "endless", "repeat", "set"]);
    const previews = [[0], [1], [3], [3, 0]].map((path) => service.browsePreview(path).text);
    expect(previews).toEqual(["«needs a build»", "«takes long»", "{ 3 attributes }", "«error: no»"]);
    expect(service.browseDoc([2])).toContain("Repeats a text.");
  });
});
