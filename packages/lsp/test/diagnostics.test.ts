import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { useFixtures } from "./support/fixture.ts";

const open = useFixtures();

/** Each range that a diagnostic covers is written in «», and their codes follow in order. */
async function check(expected: string, ...codes: string[]) {
  const fixture = open(expected.replace(/[«»]/g, ""));
  const diagnostics = await fixture.client.diagnostics(fixture.uri);
  expect(fixture.marked(diagnostics.map(({ range }) => range))).toBe(expected.split("\n#- ")[0]);
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  return diagnostics;
}

describe("errors", () => {
  test.each([
    ["{ a = 1 «}»", "syntax"],
    ["[ 1 «2»\n\n", "syntax"],
    ["«foo»", "undefined-name"],
    ["{ inherit «foo»; }", "undefined-name"],
    ["{ a = 1; b = «a»; }", "undefined-name"],
    ["{ a = 1; «a» = 2; }", "duplicate-attribute"],
    ["{ a.b = 1; a = { «b» = 2; }; }", "duplicate-attribute"],
    ["{ a, «a» }: a", "duplicate-formal"],
  ])("%s", async (text, code) => {
    const [{ severity }] = await check(text, code);
    expect(severity).toBe(1);
  });

  test("an undefined name gets a suggestion", async () => {
    expect(
      (await check("{ stdenv }: [ stdenv «stdnev» «attrNames» ]", "undefined-name", "undefined-name")).map(
        (d) => d.message,
      ),
    ).toEqual([
      "undefined variable 'stdnev'; did you mean 'stdenv'?",
      "undefined variable 'attrNames'; did you mean 'builtins.attrNames'?",
    ]);
  });

  test("only builtins are globals behind __", () => check("[ __add __nixPath «__nothing» ]", "undefined-name"));

  test("a duplicate points to the first definition", async () => {
    const [{ message, relatedInformation }] = await check("{\n  a = 1;\n  «a» = 2;\n}", "duplicate-attribute");
    expect(message).toBe("attribute 'a' already defined at 2:3");
    expect(relatedInformation?.[0].location.range.start).toEqual({ line: 1, character: 2 });
  });
});

describe("one slip gives one error", () => {
  test.each([
    ["a surplus bracket", "let\n  a = b«)»;\n  b = 1;\nin\n{ c = a; d = b; }"],
    ["a surplus brace", "rec {\n  a = b;\n}«;»\n  b = 1;\n}"],
    ["a missing opening brace", "let\n  a = x «=» 1; };\n  b = a;\nin\nb"],
    ["a comma missing from the formals", "{ lib «pkgs», ... }:\n[ lib pkgs ]"],
    ["an open comment", "let\n  a = b;\n  «/* b\n  b = 1;\nin a»"],
    ["several errors on its line", "{\n  a = «then» 1;\n}"],
  ])("%s", async (_, text) => {
    const [{ relatedInformation }] = await check(text, "syntax");
    expect(relatedInformation).toBeUndefined();
  });

  /** The likely cause is written in ‹›. */
  test.each([
    [`{\n  a = ‹"›one;\n  b = "https://example.org «%»";\n  c = "./d";\n}`, `the '"' on line 2 may not be closed`],
    [`{\n  a = ‹"›one;\n  b = 2;\n«}»`, `the '"' on line 2 may not be closed`],
    [`{\n  a = ‹''›\n    one\n  b = ''\n    two«,» three\n  '';\n}`, `the "''" on line 2 may not be closed`],
    [`{\r\n  a = ‹''›\r\n    one\r\n  b = ''\r\n    «,»\r\n  '';\r\n}`, `the "''" on line 2 may not be closed`],
    ["{\n  a = {\n    b = rec ‹{›\n      c = 1;\n  };\n  d = { };\n«}»", "the '{' on line 3 may not be closed"],
    ["x:\n‹{›\n  a = x«;»", "the '{' on line 2 may not be closed"],
    ["{\n  a = {\n    b = { };\n    ‹}›;\n  }«;»\n}", "the '}' on line 4 may be one too many"],
    ["{\n  a = ‹let›\n    b = 1;\n«}»", "the 'let' on line 2 may lack its 'in'"],
    ["let\n  a =\n    ‹let›\n      b = 1;\nin\n«a»", "the 'let' on line 3 may lack its 'in'"],
  ])("%j names its cause", async (text, cause) => {
    const [{ message, relatedInformation }] = await check(text.replace(/[‹›]/g, ""), "syntax");
    expect(String(message).split("; ").at(-1)).toBe(cause);
    const marked = text.replace(/[«»]/g, "").replace("‹", "«").replace("›", "»");
    expect(open(marked.replace(/[«»]/g, "")).marked([relatedInformation?.[0].location.range])).toBe(marked);
  });

  test("where braces and quotes match, the rest of the file is still checked", () =>
    check('{\n  a = 1\n  b «=» "two\n  lines";\n  c = «;»\n  d = «e»;\n}', "syntax", "syntax", "undefined-name"));
});

describe("warnings and hints", () => {
  test.each([
    ["let «a» = 1; b = 2; in b", "unused-binding"],
    ["let «f» = x: f x; in 1", "unused-binding"],
    ["let «a» = 1; b = 2; _c = b; in 1", "unused-binding"],
    ["let b = 2; «a» = b; in 1", "unused-binding"],
    ["«let» in 1", "empty-let"],
    ["x: { «inherit (x);» }", "empty-inherit"],
    ["let inherit (builtins) «head» tail; in tail", "unused-binding"],
    ["{ a, «b» }: a", "unused-argument"],
    ["«x»: 1", "unused-argument"],
    ["«args»@{ a }: a", "unused-argument"],
    ["x: «with x;» x", "unused-with"],
    ["x: «with x;» map true", "unused-with"],
    ["«rec» { a = 1; }", "unused-rec"],
    ["a: «rec» { inherit a; }", "unused-rec"],
    ["«https://example.org/a»", "deprecated-syntax"],
    ["«let» { body = 1; }", "deprecated-syntax"],
    ["let or = 1; in [ «toString or» ]", "deprecated-syntax"],
    ["[ ./a.nix «./b.nix» ]\n#- /a.nix\n1", "missing-path"],
    ['«./${"a b"}»', "missing-path"],
    ['«./folder» + "/file"', "missing-path"],
  ])("%s", async (text, code) => {
    const [{ severity }] = await check(text, code);
    expect(severity).toBeGreaterThan(1);
  });

  test("a missing path gets a suggestion", async () => {
    const [{ message }] = await check("«./modlues/host»\n#- /modules/host.nix\n1", "missing-path");
    expect(message).toBe("path './modlues/host' does not exist; did you mean './modules/host.nix'?");
  });

  test("nothing is called unused while the file does not parse", () => check("let a = 1; in [ «(»", "syntax"));
});

test.each([
  "{ a ? 1, b ? a }: b",
  "__curPos",
  "f: 1 |> f",
  "f: f <| 1",
  "{ a, }: a",
  "x: with x; y",
  "x: y: with x; with y; z",
  "_: _x: let _y = 1; in 1",
  "args@{ a, ... }: args",
  "rec { a = 1; b = a; }",
  "rec { a = 1; ${toString a} = 2; }",
  "rec { a = 1; __overrides = { }; }",
  "{ a = rec { b = 1; }; a.c = b; }",
  "let a = { b = 1; }; inherit (a) b; in b",
  "let or = 1; in toString or",
  "[ /nowhere/at/all ~/nothing <nothing> ]",
  "x: [ ./${x}.nix (./patch- + x) ]",
  "if builtins.pathExists ./local.nix then import ./local.nix else { }",
  "{ lib }: lib.fileset.maybeMissing ./assets",
  "let file = ./local.nix; in if builtins.pathExists file then file else null",
  "#- /flake.nix\n{ outputs = { self }: { }; }",
  "",
])("%j raises nothing", async (text) => {
  const fixture = open(text);
  expect(await fixture.client.diagnostics(fixture.uri)).toEqual([]);
});

describe("silencing", () => {
  test.each([
    ["let\n  # firn-ignore: unused-binding\n  a = 1;\n  «b» = 2;\nin 1", ["unused-binding"]],
    ["let\n  a = 1; # firn-ignore\n  «b» = 2;\nin 1", ["unused-binding"]],
    ["let\n  # firn-ignore: unused-rec, unused-with\n  «a» = rec { };\nin 1", ["unused-binding"]],
    ["# firn-ignore-file: unused-binding\nlet a = «rec» { }; in 1", ["unused-rec"]],
    ['let «a» = "# firn-ignore"; in 1', ["unused-binding"]],
  ])("%j", (text, codes) => check(text, ...codes));

  test("a setting, applied without a restart", async () => {
    const { client, uri, folder } = open("let a = rec { }; in 1", { diagnostics: { ignore: ["unused-rec"] } });
    expect((await client.diagnostics(uri)).map(({ code }) => code)).toEqual(["unused-binding"]);
    client.settings.set(`file://${folder}`, { "diagnostics.ignore": ["unused-rec", "unused-binding"] });
    client.notify("workspace/didChangeConfiguration", { settings: null });
    expect(await client.diagnostics(uri, (found) => found.length === 0)).toEqual([]);
  });
});

describe("over time", () => {
  test("they follow edits, and go when the file is closed", async () => {
    const { client, uri } = open("let a = 1; in a");
    client.edit(uri, "b", { start: { line: 0, character: 14 }, end: { line: 0, character: 15 } });
    expect((await client.diagnostics(uri)).map(({ code }) => code)).toEqual(["unused-binding", "undefined-name"]);
    client.close(uri);
    expect(await client.diagnostics(uri, (found) => found.length === 0)).toEqual([]);
  });

  test("of edits that arrive together, only the last version is checked", async () => {
    // So long that each edit outlasts the wait for the next.
    const { client, uri } = open(`x\n#${" ".repeat(4_000_000)}`);
    await client.diagnostics(uri);
    const start = { line: 0, character: 0 };
    client.editInBurst(uri, Array(20).fill({ range: { start, end: start }, text: "x" }));
    const next = await client.until(() => client.published.get(uri)?.version !== 1 && client.published.get(uri));
    expect(next).toMatchObject({ version: 21, diagnostics: [{ code: "undefined-name" }] });
  });

  test("a missing path is mended by a new file, or by an unsaved buffer", async () => {
    const fixture = open("[ ./a.nix ./b.nix ]");
    const { client, uri } = fixture;
    expect(await client.diagnostics(uri)).toHaveLength(2);
    fs.writeFileSync(path.join(fixture.folder, "a.nix"), "1");
    client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: fixture.uriOf("a.nix"), type: 1 }] });
    await client.diagnostics(uri, (found) => found.length === 1);
    client.open(fixture.uriOf("b.nix"), "2");
    await client.diagnostics(uri, (found) => found.length === 0);
    client.close(fixture.uriOf("b.nix"));
    await client.diagnostics(uri, (found) => found.length === 1);
  });
});

test("bindings that use only each other are unused", async () => {
  await check("let «a» = [ b c ]; «b».x = a; «c» = 1; d = e; e = d; in d", ...Array(3).fill("unused-binding"));
  await check("let a = b; b = a; inherit (a) c; in c");
});

test("columns count UTF-16 units", () =>
  check('let s = "é😀€"; «a» = "😀"; in\r\n[ s "😀" «b» ]', "unused-binding", "undefined-name"));

test("a long chain that Nix takes is no error", async () => {
  await check(`[ ]${" ++ [ ]".repeat(1000)}`);
  const { client, uri } = open(`${"[".repeat(9000)}${"]".repeat(9000)}`);
  expect((await client.diagnostics(uri)).map(({ code, severity }) => [code, severity])).toEqual([["too-deep", 2]]);
});
