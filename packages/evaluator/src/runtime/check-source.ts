import type { ParseResult, PathLiteral, Problem, StringLiteral } from "../syntax/ast.ts";
import { firstUndefinedVariable, namesAround } from "../syntax/scopes.ts";
import type { SymbolId } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { undefinedVariable } from "./compile-variables.ts";
import type { Environment } from "./environment.ts";
import { NixError } from "./errors.ts";
import type { Lint } from "./host.ts";
import { CURRENT_POSITION } from "./known-names.ts";
import type { Runtime } from "./runtime.ts";

function lintOf({ kind, parts }: StringLiteral | PathLiteral, isFatal: boolean): [Lint, Bytes] | undefined {
  const text = parts[0] as Bytes;
  if (kind === "string") {
    const verdict = isFatal ? "disallowed" : "discouraged";
    return ["url-literals", `URL literals are ${verdict}. Consider using a string literal "${text}" instead`];
  }
  if (text[0] === "/" || text[0] === "~") {
    const advice = `Consider replacing path literal '${text}' by a string, relative path, or parameter`;
    return [
      "absolute-path-literals",
      `${text[0] === "/" ? "absolute" : "home"} path literals are not portable. ${advice}`,
    ];
  }
  if (text[0] === ".") return undefined;
  return [
    "short-path-literals",
    `relative path literal '${text}' should be prefixed with '.' for clarity: './${text}'`,
  ];
}

function checkLiteral(literal: StringLiteral | PathLiteral, runtime: Runtime): void {
  const { settings } = runtime;
  const found = lintOf(literal, settings.lints?.["url-literals"] === "fatal");
  if (!found) return;
  const [level, text] = [settings.lints?.[found[0]], `${found[1]} (lint-${found[0]})`];
  if (level === "fatal") throw new NixError(text, literal);
  if (level === "warn") runtime.report({ kind: "warning", text, position: literal });
}

function errorOf(tree: ParseResult, problem: Problem): NixError {
  const error = new NixError(problem.message, problem);
  const advice = problem.message.startsWith("syntax error") ? tree.likelyCause(problem)?.advice : undefined;
  error.hint = advice && `The ${advice}.`;
  return error;
}

/** Throws what Nix rejects before it evaluates anything: bad syntax, forbidden literals, undefined variables. */
export function checkSource(tree: ParseResult, runtime: Runtime, outer: Environment): void {
  const { root, problems, source } = tree;
  if (problems.length > 0) throw errorOf(tree, problems[0]);
  for (const node of tree.hasPipes || runtime.settings.lints ? tree.notable() : []) {
    if (node.kind === "binary") runtime.requireFeature("pipe-operators", { source, start: node.operatorStart });
    else if (runtime.settings.lints) checkLiteral(node, runtime);
  }
  const isDefined = (symbol: SymbolId): boolean => symbol === CURRENT_POSITION || outer.defines(symbol);
  if (outer.hasWith() || tree.isSurelyClosed(isDefined)) return;
  const variable = firstUndefinedVariable(root, isDefined);
  if (variable) throw undefinedVariable(variable, outer, () => namesAround(root, variable));
}
