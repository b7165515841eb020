import { describe, expect, test } from "vitest";
import type { CodeAction } from "vscode-languageserver";
import { useFixtures } from "./support/fixture.ts";

const open = useFixtures();

/** The text after the first action whose title starts so, or undefined where none is offered. */
async function apply(title: string, text: string) {
  const fixture = open(text);
  const actions: CodeAction[] = await fixture.ask("codeAction", { context: { diagnostics: [] } });
  const edit = actions.find((action) => action.title.startsWith(title))?.edit;
  return edit && Object.values(fixture.applied(edit))[0];
}

function cases(title: string, rows: [before: string, after: string | undefined][]) {
  describe(title, () => {
    test.each(rows)("%j", async (before, after) => expect(await apply(title, before)).toBe(after));
  });
}

cases("Remove unused binding", [
  ["let $0a = 1; b = 2; in b", "let b = 2; in b"],
  ["let\n  $0a = 1;\nin\n2", "2"],
  ["let\n  /** Doc. */\n  $0a.x = 1;\n  # Kept.\n  b = 2;\n  a.y = 3;\nin b", "let\n  # Kept.\n  b = 2;\nin b"],
  ["x: let inherit (x) a $0b; in a", "x: let inherit (x) a; in a"],
  ["x: let\n  inherit (x)\n    $0a\n    b\n    ;\nin b", "x: let\n  inherit (x)\n    b\n    ;\nin b"],
  ["let\r\n  $0a = 1;\r\n  b = 2;\r\nin b", "let\r\n  b = 2;\r\nin b"],
  ["let\n  b = 2;\n\n  $0a = 1;\n\n  c = b;\nin c", "let\n  b = 2;\n\n  c = b;\nin c"],
]);

cases("Remove these 2 unused bindings", [
  ["let $0a = b; c = 1; b = a; in c", "let c = 1; in c"],
  ["let $0a = b; b = a; in 1", "1"],
]);

cases("Remove empty", [
  ["$0let in 1", "1"],
  ["$0let # a = 1;\nin 1", undefined],
  ["{\n  $0inherit;\n  a = 1;\n}", "{\n  a = 1;\n}"],
]);

cases("Remove unused argument", [
  ["{ $0a, b }: b", "{ b }: b"],
  ["{ a, $0b ? 1 }: a", "{ a }: a"],
  ["{ $0a }: 1", "{ }: 1"],
  ["{ $0a, ... }: 1", "{ ... }: 1"],
  ["{\n  a,\n  $0b,\n}: a", "{\n  a,\n}: a"],
  ["{ a\n, $0b\n, c\n}: a c", "{ a\n, c\n}: a c"],
  ["{ $0a\n, b\n}: b", "{ b\n}: b"],
  ["$0args@{ a }: a", "{ a }: a"],
  ["{ a } @ $0args: a", "{ a }: a"],
]);

cases("Replace 'a' with '...'", [
  ["{ $0a, b }: b", "{ b, ... }: b"],
  ["{ b, $0a, }: b", "{ b, ... }: b"],
  ["{\n  $0a,\n  b,\n}: b", "{\n  b,\n  ...\n}: b"],
]);

cases("Rename to", [["$0x: 1", "_x: 1"]]);
cases("Remove unused 'with'", [["x: $0with x; [ x ]", "x: [ x ]"]]);
cases("Remove unused 'rec'", [["$0rec { a = 1; }", "{ a = 1; }"]]);
cases("Quote the URL", [["[ https://$0example.org/?a=$b ]", '[ "https://example.org/?a=$b" ]']]);
cases("Wrap in parentheses", [["let or = 1; in [ $0toString or ]", "let or = 1; in [ (toString or) ]"]]);
cases("Remove the trailing slash", [["[ ./a/$0 ]", "[ ./a ]"]]);
cases("Create", [["./new$0.nix", ""]]);

cases("Close the", [
  ["{\n  a = {\n    b = 1;\n\n  c = 2;\n$0}", "{\n  a = {\n    b = 1;\n  };\n\n  c = 2;\n}"],
  ["{\r\n  a = ''\r\n    one\r\n  b = 2;\r\n$0}", "{\r\n  a = ''\r\n    one\r\n  '';\r\n  b = 2;\r\n}"],
  ['{\n  a = "f(x); # é\n  b = 2;\n$0}', '{\n  a = "f(x)"; # é\n  b = 2;\n}'],
  ['{\n  a = [ "voilà ];\n  b = 2;\n$0}', '{\n  a = [ "voilà" ];\n  b = 2;\n}'],
  ['{\n  a = "one;\n  b = ;\n$0}', undefined],
]);

test("a set whose end is a guess is not rewritten", async () => {
  expect(await apply("Flatten", "{\n  a = {\n    b = 1;\n  c = 2;\n$0}\n")).toBeUndefined();
});

cases("Remove the }", [
  ["{\n  a = {\n    b = { };\n    };\n  }$0;\n}", "{\n  a = {\n    b = { };\n  };\n}"],
  ["let\n  a = {\n  };\n  $0};\nin a", "let\n  a = {\n  };\nin a"],
  ["f ({\n  a = { };\n  }$0;\n})", "f ({\n  a = { };\n})"],
  ["{\n  a = 1\n$0}", undefined],
]);

cases("Insert", [
  ["{\n  a = {\n    b = 1;\n  c = 2;\n$0}", undefined],
  ["{ a = 1 $0}", "{ a = 1; }"],
  ["{\n  a = 1 # One.\n  b $0= 2;\n}", "{\n  a = 1; # One.\n  b = 2;\n}"],
  ["[ 1$0", "[ 1 ]"],
]);

cases("Remove this second", [
  ["{ a = 1; $0a = 2; }", "{ a = 1; }"],
  ["{ a, $0a }: a", "{ a }: a"],
]);

cases("Change to", [
  ["{ stdenv }: $0stdnev", "{ stdenv }: stdenv"],
  ["$0attrNames", "builtins.attrNames"],
  ["$0let { body = 1; }", "rec { body = 1; }.body"],
  ["./$0hots.nix\n#- /host.nix\n1", "./host.nix"],
]);

cases("Add 'zlib' to the formals", [
  ["{ a }: [ a $0zlib ]", "{ a, zlib }: [ a zlib ]"],
  ["{ a, ... }: [ a $0zlib ]", "{ a, zlib, ... }: [ a zlib ]"],
  ["{ ... }: $0zlib", "{ zlib, ... }: zlib"],
  ["{}: $0zlib", "{ zlib }: zlib"],
  ["{\n  a,\n}: a $0zlib", "{\n  a,\n  zlib,\n}: a zlib"],
  ["{ a\n, b\n}: a b $0zlib", "{ a\n, b\n, zlib\n}: a b zlib"],
  ["{ a }: { b }: a b $0zlib", "{ a, zlib }: { b }: a b zlib"],
]);

cases("Make the file a function", [["# Top.\n{\n  a = $0pkgs;\n}", "# Top.\n{ pkgs }:\n{\n  a = pkgs;\n}"]]);

cases("Ignore unused-binding on this line", [
  ["let\n  $0a = 1;\nin 1", "let\n  # firn-ignore: unused-binding\n  a = 1;\nin 1"],
  ["''\n  ${let $0a = 1; in \"\"}\n''", undefined],
]);

cases("Convert to 'inherit'", [
  ["a: { $0a = a; }", "a: { inherit a; }"],
  ["x: { a = x.y.$0a; }", "x: { inherit (x.y) a; }"],
  ["x: { $0a = (x 1).a; }", "x: { inherit (x 1) a; }"],
  ["x: { $0a = x.a or 1; }", undefined],
  ["x: { $0a = x.b; }", undefined],
  ["a: { $0a = /* Kept. */ a; }", undefined],
]);

cases("Convert 'a' to an assignment", [
  ["a: { inherit $0a; }", "a: { a = a; }"],
  ["x: {\n  inherit (x 1) $0a b;\n}", "x: {\n  inherit (x 1) b;\n  a = (x 1).a;\n}"],
  ["a: rec { inherit $0a; b = a; }", undefined],
]);

cases("Convert to assignments", [["x: { $0inherit (x) a b; }", "x: { a = x.a; b = x.b; }"]]);

cases("Pack", [
  ["{ $0a.b = 1; c = 2; a.d.e = 3; }", "{ a = { b = 1; d.e = 3; }; c = 2; }"],
  ["{ a.$0b.c = 1; a.x = 2; a.b.d = 3; }", "{ a.b = { c = 1; d = 3; }; a.x = 2; }"],
  ["{ $0a.b = 1; a = { c = 2; }; }", "{ a = { b = 1; c = 2; }; }"],
  [
    "{\n  $0a.b = [\n    1\n  ];\n  c = 2;\n  # Why.\n  a.d = 3; # How.\n}",
    "{\n  a = {\n    b = [\n      1\n    ];\n    # Why.\n    d = 3; # How.\n  };\n  c = 2;\n}",
  ],
  [
    "{\n  $0a.b = \"x\n  y\";\n  a.c = ''\n    z\n  '';\n}",
    "{\n  a = {\n    b = \"x\n  y\";\n    c = ''\n      z\n    '';\n  };\n}",
  ],
  ["{ $0a = 1; }", undefined],
  ["{ a = rec { b = 1; c = b; }; $0a.d = 2; }", undefined],
]);

cases("Flatten", [
  ["{ $0a = { b = 1; c.d = 2; }; }", "{ a.b = 1; a.c.d = 2; }"],
  [
    "x: {\n  $0a.b = {\n    # Why.\n    c = [\n      1\n    ];\n    inherit (x) d e;\n  };\n}",
    "x: {\n  # Why.\n  a.b.c = [\n    1\n  ];\n  a.b.d = x.d;\n  a.b.e = x.e;\n}",
  ],
  ["{ $0a = { }; }", undefined],
  ["{ $0a = rec { b = 1; c = b; }; }", undefined],
]);

cases("Quote the name", [
  ["{ $0a = 1; }", '{ "a" = 1; }'],
  ["x: x.$0a", 'x: x."a"'],
  ["{ $0a }: a", undefined],
]);

cases("Unquote the name", [
  ['{ "$0a-b" = 1; }', "{ a-b = 1; }"],
  ['{ "$0a b" = 1; }', undefined],
  ['{ "$0if" = 1; }', undefined],
]);

cases("Convert to an indented string", [
  ['x: {\n  a = "$0one\\n  \\"${x}\\"\\n";\n}', "x: {\n  a = ''\n    one\n      \"${x}\"\n  '';\n}"],
  ["\"$0it's \\${x} '' '\"", "''it's ''${x} ''' ''\\'''"],
  ['"$0 a"', "''''\\ a''"],
  ['x: { "$0a${x}" = 1; }', undefined],
]);

cases("Convert to a quoted string", [
  ["x: ''$0\n  \"a\" ''${b}\n    ${x}\n''", 'x: "\\"a\\" \\${b}\\n  ${x}\\n"'],
  ["x: ''$0''$${x}''", 'x: "\\$${x}"'],
]);

cases("Replace 'with' by 'inherit'", [
  ["x: $0with x; [ b a b map x ]", "x: let inherit (x) a b; in [ b a b map x ]"],
  ["x:\n$0with x;\n{ inherit a; }", "x:\nlet\n  inherit (x) a;\nin\n{ inherit a; }"],
  ["x: y: $0with x; with y; a", undefined],
  ["x: $0with { a = with x; a; }; a", undefined],
  ["x: y: with x; $0with y; a", undefined],
]);

cases("Add a doc comment", [
  ["{\n  $0a = 1;\n}", "{\n  /**\n    TODO: describe it.\n  */\n  a = 1;\n}"],
  [
    "{\n  $0f = x: { y }: x y;\n}",
    "{\n  /**\n    TODO: describe it.\n\n    # Inputs\n\n    `x`\n    : TODO\n\n    `y`\n    : TODO\n\n    # Type\n\n    ```\n    f :: a -> b -> c\n    ```\n  */\n  f = x: { y }: x y;\n}",
  ],
  ["{ /** Has one. */ $0a = 1; }", undefined],
]);

cases("Inline", [
  ["f: let $0a = f 1; in [ a (a 2) a.b (a + 1) ]", "f: [ (f 1) (f 1 2) (f 1).b (f 1 + 1) ]"],
  ["let a = 1; in [ a $0a ]", "let a = 1; in [ a 1 ]"],
  ["let a = (1 + 2); b = 3; in { inherit $0a b; }", "let b = 3; in { inherit b; a = 1 + 2; }"],
  ["let $0a = ./x; in a+a", "(./x)+(./x)"],
  ["x: let $0a = x.y; in [ a.z (a.z or 1) ]", "x: [ x.y.z ((x.y).z or 1) ]"],
  ['let $0v = "1.2"; w = 1; in "v${v}"', 'let w = 1; in "v1.2"'],
  ['let $0v = "$"; in "${v}{"', '"${"$"}{"'],
  [
    "let\n  $0a = [\n    1\n  ];\nin\n{\n  b = {\n    c = a;\n  };\n}",
    "{\n  b = {\n    c = [\n      1\n    ];\n  };\n}",
  ],
  ["x: let $0a = x; in x: a", undefined],
  ["x: let $0a = x; in rec { inherit a; x = 1; }", undefined],
  ["x: y: with x; let $0a = z; in with y; a", undefined],
  ["let $0a = [ a ]; in a", undefined],
  ["let $0a = { }; a.b = 1; in a", undefined],
  ['let $0a = "b"; b = 1; in rec { ${a} = 2; c = b; }', undefined],
  ["let /** Doc. */ $0a = 1; b = 2; in a + b", undefined],
]);

cases("Extract into variable", [
  ["f: [ $0(f 1)$1 ]", "f: let value = f 1; in [ value ]"],
  ["x:\n{\n  a = $0x.b$1 + 1;\n}", "x:\nlet\n  b = x.b;\nin\n{\n  a = b + 1;\n}"],
  ["let\n  # Why.\n  a = [ $01$1 ];\nin a", "let\n  value = 1;\n  # Why.\n  a = [ value ];\nin a"],
  ["let\n  a = 1; # Why.\nin\n{ a = $0a + 1$1; }", "let\n  a = 1; # Why.\n  a2 = a + 1;\nin\n{ a = a2; }"],
  ["rec { a = 1; b = [ $0(a + 1)$1 ]; }", "rec { a = 1; b = let value = a + 1; in [ value ]; }"],
  ["x: with x; [ $0a.b$1 ]", "x: with x; let b = a.b; in [ b ]"],
  ["x: with x; [ a $01$1 ]", "x: let value = 1; in with x; [ a value ]"],
  ["f: f$0(1)$1", "f: let value = 1; in f(value)"],
  ["{ a = $0{ b = 1; }$1; a.c = 2; }", undefined],
  ['x: x.$0"a${x}"$1', undefined],
  ["f: [ (f $01) 2$1 ]", undefined],
  ['#- /flake.nix\n{ description = $0"a"$1; }', undefined],
]);

test.each([
  [
    "x: with x; {\n  a = $0[\n    x\n    y\n    map\n  ]$1;\n}",
    "a.nix",
    "x: with x; {\n  a = import ./a.nix { inherit x y; };\n}",
    "{ x, y }:\n[\n  x\n  y\n  map\n]\n",
  ],
  ["x: [ $0(with x; y)$1 ]", "extracted.nix", "x: [ (import ./extracted.nix { inherit x; }) ]", "{ x }:\nwith x; y\n"],
  ["{ a = $0[ ]$1; }\n#- /a.nix\n1", "a2.nix", "{ a = import ./a2.nix; }", "[ ]\n"],
])("%j is extracted into %s", async (before, name, after, extracted) => {
  const fixture = open(before);
  const actions: CodeAction[] = await fixture.ask("codeAction", { context: { diagnostics: [] } });
  const { edit } = actions.find(({ title }) => title === `Extract into file './${name}'`);
  expect(edit.documentChanges[0]).toMatchObject({ kind: "create", options: { ignoreIfExists: false } });
  expect(fixture.applied(edit)).toEqual({ "main.nix": after, [name]: extracted });
});

cases("Extract into file", [["x: y: with x; [ $0(with y; a)$1 ]", undefined]]);

cases("Convert JSON to Nix", [
  [
    '{ a = $0{"b":[1,-2,"é\\u00e9${"],"c d":{},"if":null}$1; }',
    '{ a = { b = [ 1 (-2) "éé\\${" ]; "c d" = { }; "if" = null; }; }',
  ],
  [
    '$0{\n  "a": -1e3,\n  "b": [\n    9007199254740993,\n    true\n  ]\n}$1',
    "{\n  a = -1.0e3;\n  b = [\n    9007199254740993\n    true\n  ];\n}",
  ],
  ["'' $0[1, 2]$1 ''", undefined],
  ["$0[1, 2,]$1", undefined],
]);

test("only the kinds that were asked for are offered", async () => {
  const fixture = open("let $0a = 1; in 2");
  const kinds = async (only: string[]) => {
    const actions: CodeAction[] = await fixture.ask("codeAction", { context: { diagnostics: [], only } });
    return [...new Set(actions.map(({ kind }) => kind))];
  };
  expect(await kinds(["refactor"])).toEqual(["refactor.rewrite"]);
  expect(await kinds(["quickfix"])).toEqual(["quickfix"]);
  expect(await kinds(["source"])).toEqual([]);
});
