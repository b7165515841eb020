import type { Formal, Lambda, Name, Pattern } from "@firn/evaluator/internal/syntax/ast";
import type { Document } from "../../documents/document.ts";
import { type Change, insert, remove } from "../../documents/edits.ts";
import { variablesOf } from "../../scopes/variables.ts";
import { separatorAt } from "../../syntax/layout.ts";
import { removeFormal } from "../../syntax/removal.ts";
import { type Finding, hasSyntaxError } from "../finding.ts";

function parameterFix({ pattern }: Lambda, { name, start, end }: Name): Change {
  if (!pattern) return { title: `Rename to '_${name}'`, edits: [insert(start, "_")] };
  const edit = start < pattern.start ? remove(start, pattern.start) : remove(pattern.end, end);
  return { title: `Remove unused argument '${name}'`, edits: [edit] };
}

/** Callers that pass the argument would fail without `...`, while `callPackage` passes only what is named. */
function formalFixes(pattern: Pattern, formal: Formal): Change[] {
  const { name } = formal.name;
  const plain = { title: `Remove unused argument '${name}'`, edits: [removeFormal(pattern, formal)] };
  if (pattern.ellipsis) return [plain];
  const { text } = pattern.source;
  const last = pattern.formals[pattern.formals.length - 1];
  const hasComma = /^\s*,/.test(text.slice(last.end, pattern.end));
  const afterLast = hasComma ? text.indexOf(",", last.end) + 1 : last.end;
  const edits =
    formal === last
      ? [{ start: last.start, end: afterLast, text: "..." }]
      : [...plain.edits, insert(afterLast, `${hasComma ? "" : ","}${separatorAt(text, last.start)}...`)];
  return [plain, { title: `Replace '${name}' with '...'`, edits }];
}

/** Nix passes `self` to a flake's `outputs`, and takes its other formals for inputs. */
function isFlakeOutputs({ isFlake }: Document, { boundTo }: Lambda): boolean {
  return isFlake && boundTo?.name === "outputs";
}

export function* unusedArguments(document: Document): Iterable<Finding> {
  if (hasSyntaxError(document)) return;
  const { uses, scopes } = variablesOf(document);
  const isUnused = (name: Name): boolean => !uses.has(name) && !name.name.startsWith("_");
  const finding = (name: Name, fixes: () => Change[]): Finding => ({
    code: "unused-argument",
    extent: name,
    message: `unused argument '${name.name}'`,
    fixes,
  });
  const isDuplicated = document.syntax.problems.some(({ code }) => code === "duplicate-formal");
  for (const lambda of isDuplicated ? [] : scopes.lambda) {
    const { parameter, pattern } = lambda;
    if (parameter && isUnused(parameter)) yield finding(parameter, () => [parameterFix(lambda, parameter)]);
    // Through `args@`, every formal may be used.
    if (!pattern || (parameter && uses.has(parameter))) continue;
    for (const formal of pattern.formals) {
      if (!isUnused(formal.name)) continue;
      if (!isFlakeOutputs(document, lambda)) yield finding(formal.name, () => formalFixes(pattern, formal));
      else if (formal.name.name !== "self") yield finding(formal.name, () => formalFixes(pattern, formal).slice(-1));
    }
  }
}
