import { describe, expect, test } from "vitest";
import { docToMarkdown } from "../../src/docs/render.ts";
import { folderWith, openDocs } from "./fixtures.ts";

/** A lib in nixpkgs' style, in which one function is behind several names. */
const LIB = {
  "lib/default.nix": `
    let
      fix = f: let x = f x; in x;
    in
    fix (self: let load = file: import file { lib = self; }; in {
      lists = load ./lists.nix;
      formats = load ./formats.nix;
      broken = load ./missing.nix;
      inherit (builtins) toJSON;
      inherit (self.lists) sum product reduce total gone limit head;
    })`,
  "lib/lists.nix": `/** On lists. */
    { lib }:
    let
      warn = builtins.warn;
    in
    rec {
      inherit (builtins) head;
      /** Reduces. */
      reduce = op: start: list: builtins.foldl' op start list;
      /** Adds up. */
      sum = reduce builtins.add 0;
      /** Multiplies. */
      product = reduce builtins.mul 1;
      count = reduce (n: _: n + 1) 0;
      /** Is the sum too. */
      add = sum;
      total = warn "use sum" sum;
      gone = throw "gone has been removed";
      /** The most. */
      limit = 100;
      /** Fails. */
      failing = abort "no";
      shout = x: warn "shout is deprecated" x;
    }`,
  "lib/formats.nix": `{ lib }: {
      /** With options. */
      toJSON = { }: lib.toJSON;
      addUp = lib.lists.sum;
    }`,
};

function open(files = {}) {
  const folder = folderWith({ ...LIB, ...files });
  return openDocs({ nixpkgs: folder, folder });
}

describe("whose doc a name gets", () => {
  test.each([
    ["lib.sum", "lib.lists.sum", "Adds up."],
    ["lib.product", "lib.lists.product", "Multiplies."],
    ["lib.formats.addUp", "lib.lists.sum", "Adds up."],
    ["lib.lists.add", "lib.lists.add", "Is the sum too."],
    ["lib.limit", "lib.lists.limit", "The most."],
    ["lib.formats.toJSON", "lib.formats.toJSON", "With options."],
    ["lib.lists", "lib.lists", "On lists."],
    ["lib.lists.failing", "lib.lists.failing", "Fails."],
    ["with lib; product", "lib.lists.product", "Multiplies."],
    ["(f: f) lib.product", "lib.lists.product", "Multiplies."],
    ["((pkgs: { mine = pkgs.product; }) lib).mine", "lib.lists.product", "Multiplies."],
    ['lib.${"s" + "um"}', "lib.lists.sum", "Adds up."],
  ])("%s", (code, name, text) => {
    expect(open().doc(code)).toMatchObject({ name, text });
  });

  test.each(["lib.toJSON", "lib.head", "map", "builtins.currentSystem", "derivation"])("%s is a builtin", (code) => {
    expect(open().doc(code)).toMatchObject({ kind: "builtin", name: `builtins.${code.split(".").at(-1)}` });
  });

  test("it makes no difference what has been evaluated", () => {
    const docs = open();
    const before = docs.doc("lib.product");
    docs.evaluate("lib.product [ lib.limit ] + lib.formats.addUp [ ]");
    expect(docs.doc("lib.product")).toEqual(before);
  });

  test("aliases are followed across one's own files", () => {
    const docs = open({
      "a.nix": "let b = import ./b.nix; in with b; { inherit (b) double; twice = double; }",
      "b.nix": "{ /** Doubles. */ double = builtins.mul 2; }",
    });
    docs.load("import ./a.nix");
    expect(docs.doc("double")).toMatchObject({ text: "Doubles.", arguments: [{}], location: { line: 1, column: 19 } });
    expect(docs.doc("twice").text).toBe("Doubles.");
    expect(docs.source("twice").code).toBe("double = builtins.mul 2;");
  });

  test("a wrong guess at a parameter called lib is noticed", () => {
    const doc = open().doc("(({ lib }: { inherit (lib) reduce; }) { lib = { /** Mine. */ reduce = x: x; }; }).reduce");
    expect(doc).toMatchObject({ text: "Mine.", aliases: [] });
  });

  test("a partial application says how far it is", () => {
    const docs = open();
    expect(docs.doc("lib.reduce builtins.add")).toMatchObject({ name: "lib.lists.reduce", applied: 1 });
    expect(docs.doc("lib.lists.count")).toMatchObject({ name: "lib.lists.reduce", text: "Reduces.", applied: 2 });
  });

  test("a functor has the doc of what it calls, unless it has its own", () => {
    const docs = open();
    docs.load("rec { plain = { /** Called. */ __functor = self: x: x; }; /** Own. */ named = plain // { }; }");
    expect(docs.doc("plain")).toMatchObject({ text: "Called.", arguments: [{ name: "x" }], applied: 0 });
    expect(docs.doc("named")).toMatchObject({ text: "Own.", wrapper: { text: "Called." } });
  });

  test("a functor without a doc keeps its own name", () => {
    const docs = open();
    docs.load("builtins.mapAttrs (_: value: value) { make = { __functor = self: x: x; }; }");
    expect(docs.doc("make")).toMatchObject({ name: "make", arguments: [{ name: "x" }] });
  });

  test("a wrapper has the doc of the function whose formals it declares", () => {
    const docs = open();
    docs.load(`let wrap = f: { __functor = _: given: f given; __functionArgs = builtins.functionArgs f; };
      in { get = wrap (/** Wrapped. */ { url, hash ? "" }: url); }`);
    expect(docs.doc("get")).toMatchObject({
      text: "Wrapped.",
      arguments: [{ fields: [{ name: "url" }, { name: "hash" }] }],
    });
  });

  test("a wrapper lists the formals that it declares, also where they have lost their places", () => {
    const docs = open();
    docs.load(`let splice = builtins.mapAttrs (_: value: if builtins.isAttrs value then splice value else value);
      in splice { get = { __functor = _: given: given; __functionArgs = builtins.functionArgs ({ url, hash }: 1); }; }`);
    expect(docs.doc("get")).toMatchObject({
      name: "get",
      arguments: [{ fields: [{ name: "hash" }, { name: "url" }] }],
    });
  });

  describe("a builder that extends another", () => {
    const BUILDERS = `let
      extend = base: { extendArgs }: {
        __functor = _: given: given;
        __functionArgs = { added = true; } // base // builtins.functionArgs (extendArgs { });
      };
      fetch = extend { } { extendArgs = final: { /* Where from. */ address, /* Its hash. */ checksum ? "" }: { }; };
      fetchZip = extend fetch.__functionArgs { extendArgs = final: { /* To strip. */ root ? true, ... }: { }; };
      in builtins.mapAttrs (_: builder: builder) { inherit fetch fetchZip; }`;

    test("keeps its own name, and is not yet applied", () => {
      const docs = open();
      docs.load(BUILDERS);
      expect(docs.doc("fetch")).toMatchObject({ name: "fetch", applied: 0 });
    });

    test("has its own fields first, and then the others that it declares", () => {
      const docs = open();
      docs.load(BUILDERS);
      expect(docs.doc("fetchZip").arguments).toMatchObject([
        {
          fields: [
            { name: "root", description: "To strip." },
            { name: "added" },
            { name: "address", description: "Where from." },
            { name: "checksum" },
          ],
        },
      ]);
    });
  });

  test("a wrapper's own comment counts where the wrapped function has none", () => {
    const docs = open();
    docs.load(`let mirror = f: g: { __functor = _: g; __functionArgs = builtins.functionArgs f; };
      in { override = mirror ({ zlib }: 1) (/** Changes arguments. */ new: new); }`);
    expect(docs.doc("override")).toMatchObject({
      text: "Changes arguments.",
      arguments: [{ fields: [{ name: "zlib" }] }],
    });
  });

  test("a function behind a let has the doc of its binding", () => {
    const docs = open();
    docs.load("rec { /** Adds. */ add = let sum = builtins.add; in a: let x = a; in b: sum x b; next = add 1; }");
    expect(docs.doc("next")).toMatchObject({ name: "add", text: "Adds.", applied: 1 });
  });

  test("an option is described by its declaration", () => {
    const option =
      '{ _type = "option"; description = "The <literal>port</literal>."; type.description = "a *number*"; }';
    expect(open().doc(`{ port = ${option}; }.port`).text).toBe("The `port`.\n\n**Type:** a \\*number\\*");
  });

  test("a package is described by its meta", () => {
    const doc = open().doc('{ p = { type = "derivation"; meta.description = "An *odd* tool"; }; }.p');
    expect(doc.text).toBe("An \\*odd\\* tool");
  });
});

test("a doc lists every other name of its definition", () => {
  const docs = open();
  expect(docs.doc("lib.lists.sum").aliases).toEqual(["lib.formats.addUp", "lib.sum"]);
  expect(docs.doc("builtins.head").aliases).toEqual(["lib.head", "lib.lists.head"]);
  expect(docs.doc("lib.formats.toJSON").aliases).toEqual([]);
});

test("aliases are looked for in a file that ends with comments about inherit", () => {
  const nixpkgs = folderWith({
    "lib/default.nix": "rec { lists = import ./lists.nix; more = import ./more.nix; inherit (lists) same; }",
    "lib/lists.nix": "{ /** Changes nothing. */ same = x: x; }",
    "lib/more.nix": `{ }\n${"# This file could inherit from the other one.\n".repeat(20)}`,
  });
  expect(openDocs({ nixpkgs }).doc("lib.lists.same").aliases).toEqual(["lib.same"]);
});

describe("deprecation", () => {
  test("is shown without a warning, which is left for the first real use", () => {
    const docs = open();
    expect(docs.doc("lib.total")).toMatchObject({ name: "lib.lists.total", deprecation: "use sum" });
    docs.search("total");
    expect(docs.messages).toEqual([]);
    docs.evaluate("lib.total");
    expect(docs.messages).toMatchObject([{ text: "use sum" }]);
    expect(docs.doc("lib.total").deprecation).toBe("use sum");
  });

  test.each([
    ["lib.gone", "gone has been removed"],
    ["lib.lists.shout", "shout is deprecated"],
    ['(builtins.mapAttrs (name: builtins.warn "${name} was renamed") { old = 1; }).old', "old was renamed"],
    ['{ /** New. */ new = builtins.seq (builtins.warn "old is deprecated" 1) 2; }.new', undefined],
    ["lib.sum", undefined],
  ])("of %s", (code, notice) => {
    expect(open().doc(code).deprecation).toBe(notice);
  });
});

test("what has no doc or source says so", () => {
  const docs = open();
  const messageOf = (work) => {
    try {
      return work();
    } catch (error) {
      return error.message;
    }
  };
  expect(messageOf(() => docs.doc("1 + 1"))).toBe("value does not have documentation");
  expect(messageOf(() => docs.doc("lib.summ"))).toBe("attribute 'summ' missing");
  expect(messageOf(() => docs.source("lib.head"))).toContain("'builtins.head' is built into the evaluator");
  expect(docToMarkdown(docs.doc("{ a = 1; }.a"), { style: "repl" })).toContain("No documentation found.");
});

test("an attribute that throws does not spoil a search", () => {
  expect(open().search("lib.lists.failing")[0]).toMatchObject({ name: "lib.lists.failing", summary: "Fails." });
});
