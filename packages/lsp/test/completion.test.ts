import { describe, expect, test } from "vitest";
import { type CompletionItem, CompletionItemKind, type TextEdit } from "vscode-languageserver";
import { LONGEST_WHOLE_LIST } from "../src/completion/narrowing.ts";
import { useFixtures, writeFiles } from "./support/fixture.ts";

const open = useFixtures();

async function labels(text: string, kinds?: CompletionItemKind[]) {
  const items: CompletionItem[] = (await open(text).ask("completion")).items;
  return items
    .filter(({ kind }) => !kinds || kinds.includes(kind as CompletionItemKind))
    .sort((a, b) => ((a.sortText ?? a.label) < (b.sortText ?? b.label) ? -1 : 1))
    .map(({ label }) => label);
}

async function accept(text: string, label: string, settings?: object) {
  const fixture = open(text, settings);
  const items: CompletionItem[] = (await fixture.ask("completion")).items;
  const item = items.find((candidate) => candidate.label === label);
  return item && fixture.edited([item.textEdit as TextEdit]);
}

describe("variables", () => {
  const variables = (text: string) => labels(text, [CompletionItemKind.Variable, CompletionItemKind.Field]);

  test.each([
    ["{ a, ... }@b: let c = 1; in rec { d = $0; }", ["d", "c", "a", "b"]],
    ["let a = 1; in $0", ["a"]],
    ["let a = 1; b = $0", ["a", "b"]],
    ["[ (a: a) $0 ]", []],
    ["a: let b = 1; inherit $0; in b", ["a"]],
    ["a: b: { inherit a $0; }", ["b"]],
    ["{ a, b ? $0 }: 1", ["a", "b"]],
    ['a: "${$0}"', ["a"]],
    ["a: a: $0", ["a"]],
    ["index: let a = in$0", ["a", "index"]],
    ["a: with a; [ $0 ]", ["a"]],
    ['a: "$0"', []],
    ["a: # $0", []],
    ["a: /* $0 */ 1", []],
    ["a: { $0 }", []],
    ["a: a.$0", []],
  ])("%j", async (text, expected) => expect(await variables(text)).toEqual(expected));

  test("the whole word is replaced", async () => {
    expect(await accept('foo-bar: [ "😀" foo-$0x ]', "foo-bar")).toBe('foo-bar: [ "😀" foo-bar ]');
    expect(await accept("toS$0", "toString")).toBe("toString");
  });
});

describe("keywords", () => {
  test.each([
    ["$0", ["assert", "if", "let", "rec", "with"]],
    ["[ $0 ]", ["rec"]],
    ["{ $0 }", ["inherit"]],
    ["let a = 1; $0", ["in", "inherit"]],
    ["x: if x $0", ["rec", "then"]],
    ["x: if x then 1 e$0", ["else", "rec"]],
    ["x: if x then if x then 1 else 2 e$0", ["else", "rec"]],
    ["x: if x ? a t$0", ["assert", "if", "let", "rec", "then", "with"]],
    ["x: x.a $0", ["or", "rec"]],
    ["x: x.a or x.b $0", ["or", "rec"]],
    ["x: x.$0", []],
  ])("%j", async (text, expected) => expect(await labels(text, [CompletionItemKind.Keyword])).toEqual(expected));
});

describe("paths", () => {
  const files = "\n#- /a.txt\n\n#- /sub/b.nix\n1\n#- /.hidden\n\n#- /my dir/é.nix\n1";
  const paths = (text: string) => labels(text + files, [CompletionItemKind.File, CompletionItemKind.Folder]);
  const top = ["main.nix", "my dir", "sub", "a.txt"];

  test.each([
    ["./$0", top],
    ["{ imports = [ ./$0", top],
    ["let x = import ./s$0 in", top],
    ["./sub/$0", ["b.nix"]],
    ["sub/$0", ["b.nix"]],
    ["./sub/../$0", top],
    ["import $ROOT/sub/$0", ["b.nix"]],
    ["./.$0", ["main.nix", "my dir", "sub", ".hidden", "a.txt"]],
    ['./${"my dir"}/$0', ["é.nix"]],
    ['"${./$0}"', top],
    ["./nowhere/$0", []],
    ['"./$0"', []],
    ["# ./$0", []],
    ["a: b: a //$0", []],
    ["x: ./${x}/$0", []],
    ["https://$0", []],
  ])("%j", async (text, expected) => expect(await paths(text)).toEqual(expected));

  test("../, / and ~/", async () => {
    expect(await labels("#- /sub/main.nix\n../$0\n#- /a.nix\n1")).toEqual(["a.nix", "sub"]);
    expect(await labels("import /$0")).toContain("tmp");
    const fixture = open("~/$0");
    writeFiles(fixture.client.home, [["notes.nix", "1"]]);
    expect((await fixture.ask("completion")).items.map(({ label }: CompletionItem) => label)).toContain("notes.nix");
  });

  test("only the last part is replaced, and odd names are quoted", async () => {
    expect(await accept(`[ ./sub/b$0x.nix ]${files}`, "b.nix")).toBe("[ ./sub/b.nix ]");
    expect(await accept(`./m$0${files}`, "my dir")).toBe('./${"my dir"}');
  });

  test("a long listing is cut to the best names, until the letters narrow it", async () => {
    const names = Array.from({ length: LONGEST_WHOLE_LIST + 1 }, (_, i) => [`many/a-m${i}`, `many/m${i}`]).flat();
    const many = names.map((name) => `\n#- /${name}\n1`).join("");
    const cut = await open(`./many/m$0${many}`).ask("completion");
    expect([cut.isIncomplete, cut.items.length]).toEqual([true, 200]);
    expect(cut.items.filter(({ label }: CompletionItem) => !label.startsWith("m"))).toEqual([]);
    expect(await open(`./many/m699$0${many}`).ask("completion")).toMatchObject({
      isIncomplete: false,
      items: [{ label: "m699" }, { label: "a-m699" }],
    });
  });

  test("lookup paths", async () => {
    const settings = { nixPath: ["mine=sub", "."] };
    expect(await accept(`import <$0${files}`, "mine", settings)).toBe("import <mine");
    expect(await accept(`import <s$0>${files}`, "sub", settings)).toBe("import <sub>");
    expect(await accept(`<mine/$0>${files}`, "b.nix", settings)).toBe("<mine/b.nix>");
    expect(await accept("<firn/$0", "default.nix")).toBe("<firn/default.nix");
  });
});

test.each([
  ["import ./$0", "/", true],
  ["import /$0", "/", true],
  ["import <$0", "<", true],
  ["{ } /$0", "/", false],
  ["1 <$0", "<", false],
  ["x: { a = .$0", ".", false],
  ['x: [ "a"$0 ]', '"', false],
  ['x: [ "$0" ]', '"', false],
  ['{ "a b" = 1; }."$0"', '"', true],
  ['{ "a b" = 1; }."a b"$0', '"', false],
  ['#- /flake.nix\n{ inputs.a.url = ""; inputs.b.follows = "$0" }', '"', true],
  ['#- /flake.nix\n{ inputs.a.url = ""; inputs.b.follows = "a"$0 }', '"', false],
])("typing the last sign of %j opens a list only where it helps", async (text, triggerCharacter, opens) => {
  const { items } = await open(text).ask("completion", { context: { triggerKind: 2, triggerCharacter } });
  expect(items.length > 0).toBe(opens);
});
