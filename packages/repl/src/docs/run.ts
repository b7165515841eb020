import type { DoctestResult } from "@firn/evaluator/internal/docs/doctest/run";
import { docToMarkdown } from "@firn/evaluator/internal/docs/render";
import { toBuffer } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { startWorker, type WorkerClient, WorkerLost } from "@firn/evaluator/internal/worker/client";
import { OutputFailure, writeAll } from "../terminal/descriptors.ts";
import { safeLine } from "../terminal/safe-text.ts";
import { createStyle, type Style, wantsColour } from "../terminal/style.ts";
import { DOCS_THREAD } from "../threads.ts";
import { showHits, showResult, showSource } from "./listing.ts";
import type { DocsOptions, DocsService } from "./worker.ts";

/* Each of these gives the exit status. */

interface Flags {
  readonly json?: boolean;
  readonly source?: boolean;
  readonly verbose?: boolean;
  readonly limit?: number;
}

const print = (text: string, descriptor = 1): void => writeAll(descriptor, Buffer.from(`${text}\n`));
const printJson = (value: unknown): void => print(JSON.stringify(value, undefined, 2));
const outputStyle = (): Style => createStyle(wantsColour(process.stdout));

async function withService(
  options: DocsOptions,
  work: (call: WorkerClient<DocsService>["call"]) => Promise<number>,
): Promise<number> {
  const stderr = { isTerminal: process.stderr.isTTY === true, coloured: wantsColour(process.stderr) };
  try {
    const worker = startWorker<DocsService>(DOCS_THREAD.bundle, {
      ...DOCS_THREAD.options,
      options: { options, stderr },
    });
    return await work(worker.call);
  } catch (error) {
    if (!(error instanceof FirnError)) throw error;
    const isWholeReport = !(error instanceof WorkerLost || error instanceof OutputFailure);
    writeAll(2, toBuffer(`${isWholeReport ? "" : "error: "}${error.message}\n`));
    return 1;
  }
}

export function runDoc(name: string, options: DocsOptions, { json, source }: Flags): Promise<number> {
  return withService(options, async (call) => {
    const answer = source ? call.source(name) : call.doc(name);
    if (json) {
      printJson(await answer);
      return 0;
    }
    const terminal = import("../terminal/markdown.ts");
    const [found, { renderMarkdown }, look] = await Promise.all([
      answer,
      terminal,
      terminal.then(({ markdownOptionsFor }) => markdownOptionsFor(process.stdout)),
    ]);
    print(
      "code" in found
        ? showSource(found, look.style, look.highlight)
        : renderMarkdown(docToMarkdown(found, { style: "repl" }), look),
    );
    return 0;
  });
}

export function runSearch(query: string, options: DocsOptions, { json, limit }: Flags): Promise<number> {
  return withService(options, async (call) => {
    const hits = await call.search(query, limit);
    if (json) printJson(hits);
    else if (hits.length > 0) print(showHits(hits, outputStyle(), process.stdout.columns));
    else print(`Nothing matches '${safeLine(query)}'.`, 2);
    return 0;
  });
}

export function runDoctest(paths: readonly string[], options: DocsOptions, { json, verbose }: Flags): Promise<number> {
  return withService(options, async (call) => {
    const style = outputStyle();
    const examples: DoctestResult[] = [];
    for (const file of await call.filesToTest(paths)) {
      const results = await call.doctest(file);
      examples.push(...results);
      const shown = json ? [] : results.filter(({ outcome }) => verbose || outcome !== "passed");
      for (const result of shown) print(showResult(result, style));
    }
    const count = (wanted: DoctestResult["outcome"]): number =>
      examples.filter(({ outcome }) => outcome === wanted).length;
    const [passed, failed, skipped] = [count("passed"), count("failed"), count("skipped")];
    if (json) printJson({ passed, failed, skipped, examples });
    else print((failed > 0 ? style.red : style.green)(`${passed} passed, ${failed} failed, ${skipped} skipped`));
    return failed > 0 ? 1 : 0;
  });
}
