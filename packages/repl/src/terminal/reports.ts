import type { FetchProgress } from "@firn/evaluator/internal/fetch/fetcher";
import type { ErrorOptions, ErrorRole } from "@firn/evaluator/internal/runtime/print-error";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { safeLine, safeLog, safeText } from "./safe-text.ts";
import { createStyle, type Look } from "./style.ts";

const LOOKS: Record<ErrorRole, Look> = {
  error: "red",
  warning: "yellow",
  position: "magenta",
  gutter: "grey",
  caret: "red",
  note: "grey",
};

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds terminal escape sequences
const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

const withoutEscapes = (text: string): string => text.replace(ESCAPE_SEQUENCE, "");

export interface ReportTarget {
  readonly isTerminal: boolean;
  readonly coloured: boolean;
}

/** How a command shows errors and warnings. A pipe gets their bytes without colour codes, and a terminal only what is safe. */
export function reportOptions({ isTerminal, coloured }: ReportTarget, showTrace: boolean): ErrorOptions {
  if (!isTerminal && !coloured) return { showTrace, quote: withoutEscapes };
  const style = createStyle(coloured);
  return {
    showTrace,
    paint: (text, role) => style[LOOKS[role]](text),
    quote: (text, role) => toBytes((role === "code" ? safeText : safeLog)(toText(text))),
  };
}

/** Tells someone at a terminal what a command is waiting for: one line as each download starts. */
export function announcingFetches(
  target: ReportTarget,
  say: (line: Bytes) => void,
): (progress?: FetchProgress) => void {
  return (progress) => {
    if (target.isTerminal && progress && progress.done === undefined)
      say(toBytes(`${safeLine(toText(progress.doing))}...`));
  };
}
