import { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { createHost } from "@firn/evaluator/internal/evaluation/host";
import { quoteString } from "@firn/evaluator/internal/syntax/quoting";
import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { describeClient } from "../src/client.ts";
import { lint } from "../src/diagnostics/diagnose.ts";
import { Document } from "../src/documents/document.ts";
import { documentEdits } from "../src/documents/workspace-edit.ts";
import { codeActions } from "../src/features/code-actions.ts";
import { rename } from "../src/features/rename.ts";
import { Files } from "../src/paths/files.ts";
import { nodesAt } from "../src/syntax/nodes.ts";

const URI = "untitled:program";
const RUNS = { seed: 7, numRuns: 150 };
const evaluator = new Evaluator(createHost({ effects: false }));

function valueOfText(text: string): unknown {
  try {
    return evaluator.run(() => evaluator.evaluateText(toBytes(text)));
  } catch (error) {
    if (error instanceof FirnError) return error;
    throw error;
  }
}

const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const name = fc.constantFrom("a", "b", "c");
const gap = fc.constantFrom(" ", " ", "\n", "\n    ", " # note\n  ", " /* note */ ");
const pieces = fc.array(fc.constantFrom("x", "é", " ", "\n", "\t", "'", "''", "$", "${", '"', "\\"), { maxLength: 5 });
const literal = fc.oneof(
  pieces.map((texts) => quoteString(texts.join(""))),
  fc.constantFrom("''\n      x\n        y\n    ''", "''x\n  y''", '"x\n  y"'),
);

/** Programs whose value is a string that shows which definition each name found. */
const { text: body } = fc.letrec<Record<"text" | "set" | "binding" | "bindings", string>>((tie) => ({
  text: fc.oneof(
    { maxDepth: 3, depthSize: "medium" },
    fc.oneof(name, name, literal, join("s.", name)),
    join('"(${', tie("text"), "} ${", tie("text"), '})"'),
    join("(let", tie("bindings"), "in ", tie("text"), ")"),
    join("((", name, ": ", tie("text"), ") ", tie("text"), ")"),
    join("(({ a,", gap, "b ? ", tie("text"), ", ... }: ", tie("text"), ") {", tie("bindings"), "})"),
    join("(", tie("set"), ".", name, ' or "none")'),
    join("(with ", tie("set"), ";", gap, tie("text"), " + w)"),
  ),
  set: join(fc.constantFrom("{", "rec {"), tie("bindings"), "}"),
  binding: fc.oneof(
    join(name, " = ", tie("text"), ";"),
    join("w = ", tie("text"), ";"),
    join("inherit ", name, ";"),
    fc.constantFrom("inherit (s) a b;", "inherit (s) c;", "c = s.c;"),
    join("s.", name, " = ", tie("text"), ";"),
    join("s = {", gap, name, " = ", tie("text"), ";", gap, "};"),
  ),
  bindings: join(
    fc.array(join(gap, tie("binding")), { maxLength: 3 }).map((all) => all.join("")),
    gap,
  ),
}));

const programs = join('let a = "A"; b = "B"; c = "C"; s = { a = "sa"; b = "sb"; c = "sc"; }; in\n', body).filter(
  (text) => typeof valueOfText(text) === "string",
);

/** Checks every edit that `editsAt` offers at the start of any token, and gives their number. */
function checkEdits(editsAt: (document: Document, offset: number) => [what: string, edits: TextEdit[]][]): number {
  let count = 0;
  const keepsValue = (text: string): void => {
    const [document, value] = [new Document(URI, text, 1), valueOfText(text)];
    for (const { index } of document.source.text.matchAll(/\w+|["'{(]/g)) {
      for (const [what, edits] of editsAt(document, index)) {
        const edited = TextDocument.applyEdits(TextDocument.create(URI, "nix", 1, text), edits);
        expect(valueOfText(edited), `${what} gave\n${edited}`).toBe(value);
        count++;
      }
    }
  };
  fc.assert(fc.property(programs, keepsValue), RUNS);
  return count;
}

test("no code action changes a program's value", () => {
  const count = checkEdits((document, offset) => {
    const files = new Files();
    const selected = nodesAt(document.syntax.root, offset).filter(({ start }) => start === offset);
    const actions = [{ start: offset, end: offset }, ...selected].flatMap((selection) =>
      codeActions(document, { selection, files }, lint(document, files), describeClient()),
    );
    return actions.map(({ title, edit }) => [title, edit?.changes?.[URI] ?? []]);
  });
  expect(count).toBeGreaterThan(2000);
});

test("a rename is refused, or keeps a program's value", () => {
  const count = checkEdits((document, offset) =>
    ["a", "w", "z"].flatMap((newName): [string, TextEdit[]][] => {
      try {
        return [
          [`renaming to ${newName} at ${offset}`, documentEdits(document, rename(document, offset, newName)).edits],
        ];
      } catch (error) {
        if (error instanceof FirnError) return [];
        throw error;
      }
    }),
  );
  expect(count).toBeGreaterThan(2000);
});
