import path from "node:path";
import { describe, expect, test } from "vitest";
import { allComments } from "../../packages/evaluator/src/docs/comments.ts";
import { Doctest } from "../../packages/evaluator/src/docs/doctest/run.ts";
import { docToMarkdown, isDocumented } from "../../packages/evaluator/src/docs/render.ts";
import { docOfBinding, docOfFile } from "../../packages/evaluator/src/docs/syntax-doc.ts";
import { childrenOf } from "../../packages/evaluator/src/syntax/tree.ts";
import { openDocs, unanswered } from "../../packages/evaluator/test/docs/fixtures.ts";

const corpus = process.env.FIRN_CORPUS;
const nixpkgs = path.join(corpus ?? "", "nixpkgs.lib");

/** Markup that no renderer of CommonMark knows, escaped or not, and filler. */
const LEFTOVERS = [
  /:::/,
  /\{[#.][\w-]+/,
  /^\s*: /m,
  /\{[a-z]+\}§/,
  /\]\(#/,
  /\\\]\(/,
  /<!--/,
  /Function argument/,
  /usage example/,
  /^\\?#+ /m,
  /\\`\\`/,
];

function leftoversIn(markdown) {
  const prose = markdown.replace(/^[ >]*(`{3,}).*\n[\s\S]*?^[ >]*\1$/gm, "").replace(/(?<!\\)(`+).+?\1/g, "§");
  return [
    ...LEFTOVERS.filter((pattern) => pattern.test(prose)),
    ...(/^\s*:::\s*$/m.test(markdown) ? ["::: in code"] : []),
  ];
}

describe.skipIf(!corpus)("the docs of nixpkgs' lib (skipped without FIRN_CORPUS)", () => {
  const docs = openDocs({ nixpkgs });

  test("every documented attribute renders with no leftover markup, and without a warning", () => {
    const rendered = new Map();
    for (const { set, name } of docs.engine.subjects.libCatalogue().all()) {
      const doc = docs.engine.ofAttribute(set, name);
      if (doc.location && isDocumented(doc)) rendered.set(doc.name, docToMarkdown(doc));
    }
    console.log(`${rendered.size} documented definitions rendered`);
    expect(rendered.size).toBeGreaterThan(480);
    for (const [name, markdown] of rendered) expect.soft(leftoversIn(markdown), name).toEqual([]);
    expect(docs.messages).toEqual([]);
  });

  test("so does every doc comment in its files, private ones too", () => {
    let [written, rendered] = [0, 0];
    const visit = (node) => {
      const name = node.kind === "assignment" ? node.path.at(-1) : undefined;
      const doc = name?.kind === "name" && docOfBinding(node, name);
      if (doc && isDocumented(doc)) {
        expect.soft(leftoversIn(docToMarkdown(doc)), doc.name).toEqual([]);
        rendered++;
      }
      childrenOf(node).forEach(visit);
    };
    for (const file of new Doctest(docs.evaluator).filesOf([path.join(nixpkgs, "lib")])) {
      if (file.includes("/tests/")) continue;
      const tree = docs.evaluator.parseFile(file);
      written += allComments(tree.source).filter(({ style }) => style === "doc").length;
      expect.soft(leftoversIn(docOfFile(tree)?.text ?? ""), file).toEqual([]);
      visit(tree.root);
    }
    expect(rendered).toBeGreaterThan(written * 0.95);
  });

  test("each short name leads to the definition that has its value", () => {
    for (const name of docs.evaluate("lib").names()) {
      const doc = docs.engine.ofAttribute(docs.evaluate("lib"), name);
      if (doc.kind === "attribute" || doc.applied > 0 || doc.deprecation || !doc.name.includes(".")) continue;
      expect.soft(docs.evaluate(doc.name) === docs.evaluate(`lib."${name}"`), name).toBe(true);
      expect.soft([doc.name, ...doc.aliases], name).toContain(`lib.${name}`);
    }
  });

  test.each([
    ["lib.pipe", "lib.trivial.pipe", ["lib.pipe"]],
    ["lib.unique", "lib.lists.unique", ["lib.unique"]],
    ["(f: f) lib.unique", "lib.lists.unique", ["lib.unique"]],
    ["lib.generators.toJSON", "lib.generators.toJSON", []],
    ["lib.toJSON", "builtins.toJSON", ["lib.strings.toJSON", "lib.toJSON"]],
    ["lib.mergeAttrsList", "lib.attrsets.mergeAttrsList", ["lib.mergeAttrsList"]],
    ["lib.debug", "lib.debug", []],
  ])("%s is documented as %s", (code, name, aliases) => {
    expect(openDocs({ nixpkgs }).doc(code)).toMatchObject({ name, aliases, text: expect.stringMatching(/\w/) });
  });

  test("search answers by intent and by type", () => {
    expect(docs.search("merge two sets recursively")[0].name).toBe("lib.attrsets.recursiveUpdate");
    expect(docs.search("(x -> bool) -> [x] -> int")[0].name).toBe("lib.lists.count");
    const missed = unanswered(docs);
    console.log(`${40 - missed.length} of 40 questions answered in the top five`, missed);
    expect(missed.length).toBeLessThanOrEqual(4);
  });
});
