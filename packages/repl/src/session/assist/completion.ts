import { firstSentence } from "@firn/evaluator/internal/docs/markdown-text";
import { compactType, summaryOf } from "@firn/evaluator/internal/docs/render";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { isRecoverable } from "@firn/evaluator/internal/runtime/errors";
import { expectAttrs, isDerivation, typeOf } from "@firn/evaluator/internal/runtime/expect";
import { isFunction, type Value } from "@firn/evaluator/internal/runtime/values";
import { isPlainName, quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { nameOf } from "@firn/evaluator/internal/syntax/symbols";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { COMMANDS, findCommand, usageOf } from "../commands/table.ts";
import { commandLineOf } from "../input/command-line.ts";
import { type LocalScope, wordContext } from "../input/cursor-context.ts";
import type { Candidate, Summary } from "../protocol.ts";
import type { Session } from "../session.ts";
import { docOf } from "./doc-of.ts";
import { lookupCandidates, pathCandidates } from "./path-completion.ts";
import { previewOf } from "./preview.ts";

export interface Offer {
  /** In bytes. */
  readonly start: number;
  readonly candidates: readonly Candidate[];
  /** Code that a candidate turns into an expression. */
  readonly prefix?: Bytes;
}

const OPEN_LOOKUP = /(?:^|[ \t\n([=])<([\w.+/-]*)$/;
const PATH_NAME = /^[\w.+-]+\/?$/;

function named(names: Iterable<Bytes>): Candidate[] {
  return [...new Set(names)].sort().map((name) => ({ text: toText(quoteName(name)) }));
}

function variableNames(session: Session, { names, withs }: LocalScope): Bytes[] {
  const fromWiths = withs.flatMap((code) => {
    try {
      return expectAttrs(session.evaluate(code)).names();
    } catch (error) {
      if (isRecoverable(error)) return [];
      throw error;
    }
  });
  const globals = [...session.plainEvaluator.globals.keys()].map(nameOf);
  return [...names, ...fromWiths, ...session.scope.variables().keys(), ...globals].filter(isPlainName);
}

function inLastFolder(before: Bytes, typed: Bytes, candidates: Candidate[]): Offer {
  const start = before.length - typed.length + typed.lastIndexOf("/") + 1;
  return { start, candidates: candidates.sort((a, b) => (a.text < b.text ? -1 : 1)) };
}

function offerInCode(session: Session, before: Bytes): Offer | undefined {
  const word = wordContext(before);
  if (!word) return undefined;
  const { start } = word;
  if (word.kind === "variable")
    return { start, candidates: named(variableNames(session, word.scope)), prefix: word.scope.opening };
  if (word.kind === "attribute") {
    return { start, candidates: named(expectAttrs(session.evaluate(word.set)).names()), prefix: `${word.set}.` };
  }
  const typed = before.slice(start);
  // A path literal cannot hold other names.
  return inLastFolder(
    before,
    typed,
    pathCandidates(session, typed).filter(({ text }) => PATH_NAME.test(text)),
  );
}

/** What could stand at the end of the text before the cursor. */
export function offerAfter(session: Session, before: Bytes): Offer | undefined {
  const lookup = OPEN_LOOKUP.exec(before)?.[1];
  if (lookup !== undefined) return inLastFolder(before, lookup, lookupCandidates(session, lookup));
  const line = commandLineOf(before);
  if (line && line.argument === "" && before.endsWith(line.name)) {
    const candidates = COMMANDS.flatMap((command) =>
      command.names.map((text) => ({ text, summary: { type: usageOf(command), text: command.help } })),
    );
    return { start: before.length - line.name.length, candidates };
  }
  const command = line && findCommand(line.name);
  if (!line || command?.takes === "expression") return offerInCode(session, before);
  const typed = before.replace(/^[^:]*:[^ \t]*[ \t]+/, "");
  if (command?.takes === "path") return inLastFolder(before, typed, pathCandidates(session, typed));
  const choices = command?.choices?.map((text) => ({ text, summary: { type: "", text: command.help } }));
  return choices && { start: before.length - typed.length, candidates: choices };
}

function kindOf(value: Value): string {
  if (isFunction(value)) return "function";
  return value instanceof Attrs && isDerivation(value) ? previewOf(value).slice(1, -1) : typeOf(value);
}

/** The type and first doc line of a candidate; without a doc, what its value looks like. */
export function summarize(session: Session, code: Bytes): Summary {
  const doc = docOf(session, code);
  // Evaluating it would use up the warning that it should give when it is really used.
  if (doc?.deprecation) return { type: compactType(doc) ?? "", text: `Deprecated. ${firstSentence(doc.deprecation)}` };
  const value = session.evaluate(code);
  const text = (doc && summaryOf(doc)) || (isFunction(value) ? "" : previewOf(value));
  const type = (doc && compactType(doc)) || kindOf(value);
  return { type, text };
}
