import type { Doc, DocSource, SearchHit } from "@firn/evaluator/internal/docs/doc";
import { Doctest, type DoctestResult } from "@firn/evaluator/internal/docs/doctest/run";
import { DocEngine } from "@firn/evaluator/internal/docs/engine";
import { docOfExpression, sourceOfExpression } from "@firn/evaluator/internal/docs/expression-doc";
import { loadForDocs, resolveName } from "@firn/evaluator/internal/docs/lookup";
import { DocSearch } from "@firn/evaluator/internal/docs/search/search-docs";
import { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { createHost } from "@firn/evaluator/internal/evaluation/host";
import { topLevelArguments } from "@firn/evaluator/internal/evaluation/selection";
import type { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { showError } from "@firn/evaluator/internal/runtime/print-error";
import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { serve } from "@firn/evaluator/internal/worker/serve";
import type { EvaluationOptions } from "../cli/evaluation-flags.ts";
import { hostOptionsOf } from "../cli/host-options.ts";
import { type ReportTarget, reportOptions } from "../terminal/reports.ts";

export interface DocsOptions extends EvaluationOptions {
  /** Files whose attributes are in scope. */
  readonly files: readonly string[];
}

/** A failure's message is the whole report, ready for standard error. */
export interface DocsService {
  doc(name: string): Doc;
  source(name: string): DocSource;
  search(query: string, limit: number | undefined): SearchHit[];
  filesToTest(paths: readonly string[]): string[];
  doctest(file: string): DoctestResult[];
}

serve(({ options, stderr }: { options: DocsOptions; stderr: ReportTarget }): DocsService => {
  const host = createHost({ ...hostOptionsOf(options), effects: true });
  const evaluator = new Evaluator(host, options.settings);
  const engine = new DocEngine(evaluator);
  const doctest = new Doctest(evaluator);

  function reporting<Args extends unknown[], Result>(work: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      try {
        return evaluator.run(() => work(...args));
      } catch (error) {
        throw new FirnError(showError(error, reportOptions(stderr, options.showTrace)));
      }
    };
  }

  function loaded(): Attrs[] {
    // A lib that is broken or missing is an error here, and not a reason to find less.
    evaluator.lib();
    const args = topLevelArguments(evaluator, options.arguments);
    return options.files.map((file) => loadForDocs(evaluator, evaluator.locate(toBytes(file)), args));
  }

  return {
    doc: reporting((name) => docOfExpression(engine, ...resolveName(engine, toBytes(name), loaded()))),
    source: reporting((name) => sourceOfExpression(engine, ...resolveName(engine, toBytes(name), loaded()))),
    search: reporting((query, limit) => new DocSearch(engine).search(query, loaded(), limit)),
    filesToTest: reporting((paths) => doctest.filesOf(paths.map((path) => evaluator.locate(toBytes(path))))),
    doctest: reporting((file) => doctest.runFile(file)),
  };
});
