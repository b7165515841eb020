import { describe, expect, test } from "vitest";
import type { DocumentHighlight, Location } from "vscode-languageserver";
import { useFixtures } from "./support/fixture.ts";

const open = useFixtures();

/** The answer's ranges are written in «». */
async function checkLocations(expected: string, method: string, params?: object) {
  const fixture = open(expected.replace(/[«»]/g, ""));
  const locations: Location[] = await fixture.ask(method, params);
  expect(fixture.marked(locations.map(({ range }) => range))).toBe(expected.replace("$0", ""));
}

describe("definition", () => {
  test.each([
    "let «a» = 1; in $0a",
    "let a = 1; in «a»: a$0",
    "{ «a», b ? $0a }: b",
    "«args»@{ ... }: $0args",
    "rec { «a» = 1; b = $0a; }",
    "let «a».x = 1; «a».y = 2; in $0a",
    "«a»: let inherit $0a; in a",
    "a: let inherit «a»; in $0a",
    "let s = { t.«u» = 1; }; in s.t.$0u",
    "let s = { «a» = 1; }; inherit (s) $0a; in a",
    "let s = { «a» = 1; }; in with s; $0a",
    "args@{ «a» }: args.$0a",
    "let f = { «a» }: a; in f { $0a = 1; }",
    "x: y: «with» x; «with» y; $0a",
    'let «a» = "😀"; in "😀${$0a}"',
    "let «a» = 1; b = $0a + ",
  ])("%s", (text) => checkLocations(text, "definition"));
});

describe("references", () => {
  test.each([
    "let «$0a» = 1; in [ «a» (a: a) { inherit «a»; } ]",
    "{ «a» }: let b = «a$0»; in b + «a»",
    "let s = rec { «$0a» = 1; b = «a»; }; in [ s.«a» (s ? «a») ]",
    "{ «a».b = 1; «$0a».c = 2; }",
    "{ a = { «b».c = 1; }; a.«$0b».d = 2; }",
    "x: «$0with» x; [ «a» «b» map x ]",
    "x: with x; [ «$0a» «a» b (a: a) ]",
  ])("%s", (text) => checkLocations(text, "references", { context: { includeDeclaration: true } }));

  test("without the declaration", () =>
    checkLocations("let $0a = 1; in «a»", "references", { context: { includeDeclaration: false } }));
});

test("highlights tell writes from reads", async () => {
  const highlights: DocumentHighlight[] = await open("let a = 1; in $0a").ask("documentHighlight");
  expect(highlights.map(({ kind, range }) => [kind, range.start.character])).toEqual([
    [3, 4],
    [2, 14],
  ]);
});

describe("rename", () => {
  async function renamed(text: string, newName: string) {
    const fixture = open(text);
    return fixture.applied(await fixture.ask("rename", { newName }))["main.nix"];
  }

  test.each([
    ["let $0a = 1; in [ a (a: a) ]", "let z = 1; in [ z (a: a) ]"],
    ["a$0: { inherit a; }", "z: { a = z; }"],
    ["a: b: { inherit $0a b; }", "z: b: { inherit b; a = z; }"],
    ["a: let inherit a; in $0a", "a: let z = a; in z"],
    ["$0a: let inherit a; in a", "z: let a = z; in a"],
    ["x: let\n  inherit (x.y) a b;\nin $0a b", "x: let\n  inherit (x.y) b;\n  z = x.y.a;\nin z b"],
    ["let s = { $0a = 1; }; inherit (s) a; in a + s.a", "let s = { z = 1; }; a = s.z; in a + s.z"],
    ["let $0a.x = 1; a.y = 2; in a", "let z.x = 1; z.y = 2; in z"],
    ["let f = args@{ $0a }: a + args.a; in f { a = 1; }", "let f = args@{ z }: z + args.z; in f { z = 1; }"],
    ["let f = { $0a }: f { inherit a; }; in f", "let f = { z }: f { inherit z; }; in f"],
    ['let "$0a" = "😀"; in "😀${a}"', 'let z = "😀"; in "😀${z}"'],
    ["$0_a:_a", "z: z"],
    ["z: [ z ($0a: a) ]", "z: [ z (z: z) ]"],
  ])("%j", async (before, after) => expect(await renamed(before, "z")).toBe(after));

  test("an attribute's new name is quoted where it must be", async () => {
    expect(await renamed("let s = { $0a = 1; }; in s.a", "a b")).toBe('let s = { "a b" = 1; }; in s."a b"');
    expect(await renamed("let s = { $0a = 1; }; in s.a", " voilà ")).toBe('let s = { "voilà" = 1; }; in s."voilà"');
  });

  test.each([
    ["let $0a = 1; z = 2; in a", "z", "'z' is already defined on line 1"],
    ["z@{ $0a }: a", "z", "'z' is already defined"],
    ["$0a: z: a", "z", "would mean the 'z' of line 1"],
    ["$0a: let inherit a; z = 1; in a", "z", "would mean the 'z' of line 1"],
    ["z: $0a: z", "z", "would hide the 'z'"],
    ["x: with x; $0a: z", "z", "would hide the 'z'"],
    ["$0a: map a", "map", "would hide the 'map'"],
    ["z: with { $0a = 1; }; a", "z", "would mean the 'z'"],
    ["let f = { $0a, ... }: a; in f { a = 1; z = 2; }", "z", "'z' is already defined"],
    ["$0a: a", "if", "'if' cannot be the name of a variable"],
    ["let $0__sub = a: b: 0; in 2 - 1", "z", "syntax uses the variable '__sub'"],
    ["$0a: 2 * a", "__mul", "syntax uses the variable '__mul'"],
    ["f: let $0or = 1; in [ f or ]", "z", "'or' binds tighter"],
    ["$0a: a", "1x", "'1x' cannot be the name of a variable"],
    ["x: with x; $0a", "z", "'a' is not defined in this file"],
    ["$0map", "z", "'map' is not defined in this file"],
    ["[ $01 ]", "z", "no name here"],
  ])("%j is not renamed to %s", (text, newName, reason) => expect(renamed(text, newName)).rejects.toThrow(reason));

  test("it is prepared with the name at the cursor", async () => {
    const fixture = open("let abc = 1; in a$0bc");
    const { range, placeholder } = await fixture.ask("prepareRename");
    expect([fixture.marked([range]), placeholder]).toEqual(["let abc = 1; in «abc»", "abc"]);
  });
});
