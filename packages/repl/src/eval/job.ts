import { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { evaluateInstallable, flakeEvaluator, isInstallable } from "@firn/evaluator/internal/evaluation/installables";
import { autoCall, selectPath, topLevelArguments } from "@firn/evaluator/internal/evaluation/selection";
import { call } from "@firn/evaluator/internal/runtime/call";
import { coerceToString } from "@firn/evaluator/internal/runtime/coerce";
import type { Host } from "@firn/evaluator/internal/runtime/host";
import { showValue } from "@firn/evaluator/internal/runtime/print";
import { toJson } from "@firn/evaluator/internal/runtime/print-json";
import { forceDeeply, showPlainly } from "@firn/evaluator/internal/runtime/print-plain";
import { toXml } from "@firn/evaluator/internal/runtime/print-xml";
import { textOf, type Value } from "@firn/evaluator/internal/runtime/values";
import type { ParseResult } from "@firn/evaluator/internal/syntax/ast";
import { STDIN_ORIGIN } from "@firn/evaluator/internal/syntax/source";
import { unparse } from "@firn/evaluator/internal/syntax/unparse";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { EvaluationOptions } from "../cli/evaluation-flags.ts";

export type OutputFormat = "plain" | "json" | "xml" | "raw" | "parse" | "findFile";

export type Input =
  | { readonly kind: "expression" | "file"; readonly text: Bytes }
  | { readonly kind: "stdin"; readonly content: Uint8Array };

/** What `firn eval` was asked to do. Plain data. */
export interface EvalJob extends EvaluationOptions {
  readonly inputs: readonly Input[];
  /** Selection paths. The empty one selects the whole value. */
  readonly attributes: readonly Bytes[];
  /** The code of a function to call on each result. */
  readonly apply?: Bytes;
  readonly format: OutputFormat;
  readonly strict: boolean;
  readonly locations: boolean;
}

export function parseInput(input: Input, evaluator: Evaluator): ParseResult {
  if (input.kind === "stdin")
    return evaluator.parseText(evaluator.decode(Buffer.from(input.content), STDIN_ORIGIN), STDIN_ORIGIN);
  if (input.kind === "expression") return evaluator.parseText(input.text);
  return evaluator.parseFile(evaluator.resolveImport(evaluator.locate(input.text)));
}

function applied(value: Value, { apply }: EvalJob, evaluator: Evaluator): Value {
  return apply === undefined ? value : call(evaluator.evaluateText(apply), value);
}

function show(value: Value, { format, strict, locations }: EvalJob): Bytes {
  if (format === "json") return `${textOf(toJson(value))}\n`;
  if (format === "xml") return textOf(toXml(value, { strict, locations }));
  if (format === "raw") return textOf(coerceToString(value));
  if (strict) forceDeeply(value);
  return `${showPlainly(value)}\n`;
}

/** As `nix eval` does: purely and in full, with each derivation as its path. */
function runInstallable(text: Bytes, job: EvalJob, host: Host, print: (text: Bytes) => void): void {
  const evaluator = flakeEvaluator(host, job.settings, job.impure);
  const { value } = evaluateInstallable(evaluator, text);
  for (const path of job.attributes) {
    const selected = applied(selectPath(value, path, topLevelArguments(evaluator, job.arguments)), job, evaluator);
    if (job.format === "json") print(`${textOf(toJson(selected, { copiesPaths: false }))}\n`);
    else if (job.format !== "plain") print(show(selected, { ...job, strict: true }));
    else print(`${showValue(selected, { force: true, derivationPaths: true })}\n`);
  }
}

/** Prints each result as soon as it is known. */
export function runJob(job: EvalJob, host: Host, print: (text: Bytes) => void): void {
  const evaluator = new Evaluator(host, job.settings);
  evaluator.run(() => {
    const args = topLevelArguments(evaluator, job.arguments);
    for (const input of job.inputs) {
      if (job.format === "findFile" && input.kind === "file") print(`${evaluator.locate(`<${input.text}>`)}\n`);
      else if (job.format === "parse") print(`${unparse(evaluator.check(parseInput(input, evaluator)))}\n`);
      else if (input.kind === "file" && isInstallable(input.text, host)) runInstallable(input.text, job, host, print);
      else {
        const root = evaluator.evaluateTree(parseInput(input, evaluator));
        for (const path of job.attributes) {
          const selected = selectPath(root, path, args);
          print(show(applied(args.size > 0 ? autoCall(selected, args) : selected, job, evaluator), job));
        }
      }
    }
  });
}
