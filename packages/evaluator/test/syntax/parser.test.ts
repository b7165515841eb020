import { describe, expect, test } from "vitest";
import { docCommentBefore, docCommentOfLambda, textOf } from "../../src/syntax/comments.ts";
import { parse } from "../../src/syntax/parser.ts";
import { resolveVariables } from "../../src/syntax/scopes.ts";
import { Source } from "../../src/syntax/source.ts";
import { unparse } from "../../src/syntax/unparse.ts";
import { toBytes, toText } from "../../src/system/bytes.ts";

const parseText = (text, maxNesting?) => parse(new Source(toBytes(text), "/a/file.nix", "/a"), maxNesting);

test.each([
  ["a || b && !c + d -> e", "((a || (b && (! (c + d)))) -> e)"],
  ["a // b // c ++ d", "(a // (b // (c ++ d)))"],
  ["-a ? b", "(((__sub 0 a)) ? b)"],
  ["f a.b or c d", "(f (a).b or (c) d)"],
  ["{ a, b ? 1, }@c: a", "({ a, b ? 1 } @ c: a)"],
  ["a/b a /b", "(/a/a/b a /b)"],
  ["a / b", "(__div a b)"],
  ["''echo '$a' $'b' '''c''", `("echo " + "'" + "$a' " + "$" + "'b' " + "''" + "c")`],
])("%s", (text, expected) => {
  const { root, problems } = parseText(text);
  expect([problems, unparse(root)]).toEqual([[], expected]);
});

test.each([
  ["a == b == c", "unexpected '=='"],
  ["1 + if a then b else c", "unexpected 'if'"],
  ["{ a.b = 1; a.b = 2; }", "attribute 'a.b' already defined at /a/file.nix:1:3"],
  ["{ a, a }: a", "duplicate formal function argument 'a'"],
  ["{ inherit a, b; }", "unexpected ',', expecting"],
  ["./a/ ", "path has a trailing slash"],
  ["9223372036854775808", "invalid integer"],
  ["1 /* open", "unterminated comment"],
  ["1 +\u00a02", "non-breaking space (U+00A0)"],
  ["“a”", "left curly double quote (U+201C)"],
])("%s is rejected", (text, message) => expect(toText(parseText(text).problems[0].message)).toContain(message));

describe("recovery", () => {
  test.each([
    ["{ ne\n  old, ... }: 1", "({ ne, old, ... }: 1)"],
    ["{ ne ... }: 1", "({ ne, ... }: 1)"],
    ["{ ne old }: 1", "({ ne, old }: 1)"],
    ["let y = lib.", '(let y = (lib).""; in <error>)'],
    ["{ a = lib.\n  b = 1; }", '{ a = (lib).""; b = 1; }'],
    ["{ a = f x\n  b.c = 1; }", "{ a = (f x); b = { c = 1; }; }"],
    ["{ a = [ x ; b = 1; }", "{ a = [ (x) ]; b = 1; }"],
    ["{ a =\n  b = 1; }", "{ a = <error>; b = 1; }"],
    ["{ a = import ./; b = 1; }", "{ a = (import /a/); b = 1; }"],
    ["let a = lib.in; in a", '(let a = (lib)."in"; in a)'],
  ])("%s", (text, expected) => {
    const { root, problems } = parseText(text);
    expect([problems.length, unparse(root)]).toEqual([1, expected]);
  });

  test("tells what more input could mend", () => {
    const unfinished = ["{ a = 1;", '"open', "''\n", "let a = 1; in", "[ (", "1 +", "/* open", "1 )", "{ a = ; }"];
    expect(unfinished.map((text) => parseText(text).problems[0].atEnd)).toEqual([...Array(7).fill(true), false, false]);
  });

  test.each(["(", "[", "{a=", "x: ", "!", "1 + ", "a.", '"${'])("nesting of %s ends at the limit", (opener) => {
    expect(parseText(opener.repeat(5000), 100).problems[0].message).toContain("the limit is 100 levels");
  });
});

test("doc comments attach as RFC 145 says", () => {
  const { root } = parseText(
    "{ /** far */ /** near */ # plain\n f = a: b: 1; /** outer */ g = /** inner */ a: 1; /* no */ h = 1; }",
  );
  const [f, g, h] = root.bindings;
  const docs = [
    docCommentBefore(f),
    docCommentOfLambda(f.value.body),
    docCommentOfLambda(g.value),
    docCommentBefore(h),
  ];
  expect(docs.map((doc) => doc && textOf(doc))).toEqual(["/** near */", "/** near */", "/** inner */", undefined]);
});

test("variables resolve to their binders", () => {
  const found = [];
  resolveVariables(parseText("a: let inherit a; in with b; [ a c ]").root, (variable, binder, withs) => {
    found.push([variable.name, binder?.scope.kind, withs !== undefined]);
  });
  expect(found).toEqual([
    ["a", "lambda", false],
    ["b", undefined, false],
    ["a", "let", true],
    ["c", undefined, true],
  ]);
});
