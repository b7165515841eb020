import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { type DocumentSymbol, type FoldingRange, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import { MANY_FILES } from "../src/workspace/recent-listing.ts";
import { uriOf } from "./support/client.ts";
import { useFixtures } from "./support/fixture.ts";

const open = useFixtures();

test("document symbols nest as the bindings do", async () => {
  const show = ({ name, kind, children = [] }: DocumentSymbol): unknown[] => [name, kind, ...children.map(show)];
  const symbols = await open('x: let f = y: y; v = 1; in { a."b c" = { inherit (x) d; }; e = f { g = v; }; }').ask(
    "documentSymbol",
  );
  expect(symbols.map(show)).toEqual([
    ["f", SymbolKind.Function],
    ["v", SymbolKind.Variable],
    ['a."b c"', SymbolKind.Namespace, ["d", SymbolKind.Field]],
    ["e", SymbolKind.Field, ["g", SymbolKind.Field]],
  ]);
});

describe("workspace symbols", () => {
  const files =
    "{ mkHost = 1; }\n#- /sub dir/b.nix\n{ a.host = 1; hostName = 2; other = 3; }\n#- /.git/c.nix\n{ host = 1; }";

  test("the best match comes first", async () => {
    const fixture = open(files);
    const found: SymbolInformation[] = await fixture.client.request("workspace/symbol", { query: "host" });
    expect(found.map(({ name, location }) => `${fixture.nameOf(location.uri)} ${name}`)).toEqual([
      "sub dir/b.nix a.host",
      "sub dir/b.nix hostName",
      "main.nix mkHost",
    ]);
  });

  test("they follow buffers and files", async () => {
    const { client, uri, folder } = open(files);
    const names = async (query: string) =>
      (await client.request("workspace/symbol", { query })).map(({ name }: SymbolInformation) => name);
    expect(await names("(")).toEqual([]);
    client.edit(uri, "{ freshOne = 1; }");
    fs.writeFileSync(path.join(folder, "sub dir/b.nix"), "{ freshOther = 1; }");
    expect(await names("frsh")).toEqual(["freshOne", "freshOther"]);
  });

  test("each has its own kind, container and range", async () => {
    const { client } = open('{\n  inherit x;\n  "é😀".b = {\n    /* 😀 */ "ünter" = y: y;\n  };\n}');
    expect(await client.request("workspace/symbol", { query: "ÜN" })).toMatchObject([
      {
        name: '"ünter"',
        kind: SymbolKind.Function,
        containerName: '"é😀".b',
        location: { range: { start: { line: 3, character: 13 }, end: { line: 3, character: 20 } } },
      },
    ]);
  });

  test("a large workspace gives the best matches, and follows buffers and reported changes", async () => {
    const { client, uri, folder } = open("{ }");
    const write = (name: string, text: string) => fs.writeFileSync(path.join(folder, name), text);
    const names = async (query: string) =>
      (await client.request("workspace/symbol", { query })).map(({ name }: SymbolInformation) => name);
    for (let i = 0; i < MANY_FILES; i++) write(`${i}.nix`, `{ anItem${i} = 1; someItem${i} = 2; }`);
    write("z.nix", "{ item = 1; }");
    const found = await names("item");
    expect([found.length, ...found.slice(0, 2), found[11]]).toEqual([256, "item", "anItem0", "anItem10"]);
    client.edit(uri, "{ freshOne = 1; }");
    expect(await names("frsh")).toEqual(["freshOne"]);
    write("new.nix", "{ freshOther = 1; }");
    client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf(`${folder}/new.nix`), type: 1 }] });
    expect(await names("frsh")).toEqual(["freshOne", "freshOther"]);
  });
});

test("semantic tokens tell names apart by what binds them", async () => {
  const fixture = open('{ p }:\nlet f = x: x; v = "😀"; in rec { a.b = f v p.q true; c = map a builtins.head; }');
  const { tokenTypes, tokenModifiers } = fixture.client.capabilities.semanticTokensProvider.legend;
  const { data } = await fixture.ask("semanticTokens/full");
  const tokens: string[] = [];
  for (let i = 0, line = 0, column = 0; i < data.length; i += 5) {
    line += data[i];
    column = (data[i] ? 0 : column) + data[i + 1];
    const modifiers = tokenModifiers.filter((_: string, bit: number) => data[i + 4] & (1 << bit));
    tokens.push(
      [fixture.text.split("\n")[line].slice(column, column + data[i + 2]), tokenTypes[data[i + 3]], ...modifiers].join(
        " ",
      ),
    );
  }
  expect(tokens).toEqual([
    "p parameter declaration",
    "f function declaration",
    "x parameter declaration",
    "x parameter",
    "v variable declaration",
    "a property declaration",
    "b property declaration",
    "f function",
    "v variable",
    "p parameter",
    "q property",
    "c property declaration",
    "map function defaultLibrary",
    "a property",
    "builtins namespace defaultLibrary",
    "head function defaultLibrary",
  ]);
});

describe("folding", () => {
  const lines = [
    "# One.",
    "# Two.",
    "{",
    "  a,",
    "}:",
    "let",
    "  b = [",
    "    (1 |> a)",
    "  ];",
    "  c =",
    "    1;",
    "in",
    "''",
    "  😀",
    "''",
  ];
  const show = (ranges: FoldingRange[]) =>
    ranges.map(({ startLine, endLine, kind }) => `${startLine}-${endLine}${kind ? ` ${kind}` : ""}`);

  test.each(["\n", "\r\n"])("with %j", async (ending) => {
    expect(show(await open(lines.join(ending)).ask("foldingRange"))).toEqual([
      "0-1 comment",
      "2-3",
      "5-10",
      "6-7",
      "9-10",
      "12-13",
    ]);
  });

  test("regions", async () => {
    expect(show(await open("[\n# region a\n1\n# endregion\n]").ask("foldingRange"))).toEqual(["0-3", "1-3 region"]);
  });

  test("after an edit it equals that of a fresh file", async () => {
    const fixture = open(lines.join("\n"));
    await fixture.ask("foldingRange");
    fixture.client.edit(fixture.uri, "    {\n  é = 1;\n}\n", {
      start: { line: 7, character: 0 },
      end: { line: 7, character: 0 },
    });
    const fresh = open(lines.toSpliced(7, 0, "    {\n  é = 1;\n}").join("\n"));
    expect(show(await fixture.ask("foldingRange"))).toEqual(show(await fresh.ask("foldingRange")));
    expect(show(await fixture.ask("foldingRange"))).toContain("7-8");
  });
});

test("a selection grows by syntax", async () => {
  const fixture = open('{ s = "😀"; a = f x.y$0; }');
  const selections: string[] = [];
  let [selection] = await fixture.ask("selectionRange", { positions: [fixture.position] });
  for (; selection; selection = selection.parent)
    selections.push(/«(.*)»/.exec(fixture.marked([selection.range]))?.[1] ?? "");
  expect(selections).toEqual(["y", "x.y", "f x.y", "a = f x.y;", 's = "😀"; a = f x.y;', '{ s = "😀"; a = f x.y; }']);
});
