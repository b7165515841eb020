import { describe, expect, test } from "vitest";
import { offersForWord } from "../../src/evaluation/answers/growing-word.ts";
import { useEditor } from "./editor.ts";
import { askVersions } from "./versions.ts";

const text = (word: string, names = "one = 1; only = 2; other = 3;") => `let s = { ${names} }; in [ ${word} 1 ]`;

test.each([
  [text("s.$0"), text("s.o$0"), true],
  [text("s.o$0"), text("s.onl$0"), true],
  [text("s.o$0ly"), text("s.on$0ly"), true],
  [text("s.o$0"), text("s.o$0"), false],
  [text("s.on$0"), text("s.o$0"), false],
  [text("s.on$0"), text("s.oth$0"), false],
  [text("s.one$0"), text("s.one.$0"), false],
  [text("s.o$0"), text("s.on$0", "one = 1; onto = 2; other = 3;"), false],
  [text("s.o$0 a"), text("s.on$0 b"), false],
])("the offers of %j serve %j: %s", (before, after, serve) => {
  const offersIn = askVersions(offersForWord);
  expect(offersIn(before).offers === offersIn(after).offers).toBe(serve);
});

test("offers that had to read new files are made once more, since a second try gets further", () => {
  const offersIn = askVersions(offersForWord);
  const [first, second, third] = ["", "h", "he"].map((typed) => offersIn(`(import ./nixpkgs { }).${typed}$0`).offers);
  expect([first === second, second === third]).toEqual([false, true]);
});

describe("while a name is typed", () => {
  const editor = useEditor("#- /set.nix\n{ first = 1; }");

  test("its list narrows, and replaces all of it", async () => {
    expect(await editor().labels(text("s.$0"))).toEqual(["one", "only", "other"]);
    expect(await editor().labels(text("s.on$0"))).toEqual(["one", "only"]);
    expect(await editor().completed(text("s.onl$0"), "only")).toBe(text("s.only"));
    expect(await editor().completed(text("s.o$0xx"), "one")).toBe(text("s.one"));
    expect(await editor().completed(text("s.ot$0xx"), "other")).toBe(text("s.other"));
  });

  test("its items keep their docs", async () => {
    const documented = (word: string) => text(word, "/** The first. */ one = 1;");
    await editor().labels(documented("s.$0"));
    expect((await editor().resolved(documented("s.on$0"), "one")).documentation.value).toContain("The first.");
  });

  test("a change to another file shows", async () => {
    expect(await editor().labels("(import ./set.nix).f$0")).toEqual(["first"]);
    editor().type("{ fifth = 5; }", "set.nix");
    expect(await editor().labels("(import ./set.nix).fi$0")).toEqual(["fifth"]);
  });
});
