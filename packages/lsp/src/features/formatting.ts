import { execFile } from "node:child_process";
import fs from "node:fs";
import { lineStart } from "@firn/evaluator/internal/syntax/lines";
import { toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError, systemErrorCode } from "@firn/evaluator/internal/system/errors";
import type { TextEdit } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { sharedEnds } from "../documents/edits.ts";

const KNOWN_FORMATTERS = [["nixfmt"], ["alejandra", "--quiet", "-"]];
const TIME_LIMIT_SECONDS = 20;
const OUTPUT_LIMIT_BYTES = 256 << 20;

/** What the program printed, or undefined where it is not installed. */
function run(command: readonly string[], document: Document, signal: AbortSignal): Promise<string | undefined> {
  const [program, ...args] = command;
  const folder = toText(document.folder);
  const options = {
    cwd: fs.existsSync(folder) ? folder : undefined,
    timeout: TIME_LIMIT_SECONDS * 1000,
    killSignal: "SIGKILL" as const,
    maxBuffer: OUTPUT_LIMIT_BYTES,
    signal,
  };
  return new Promise((resolve, reject) => {
    const fail = (what: string): void => reject(new FirnError(toBytes(`The formatter '${program}' ${what}`)));
    const child = execFile(program, args, options, (error, output, complaint) => {
      if (systemErrorCode(error) === "ENOENT") resolve(undefined);
      else if (error?.killed) fail(`did not finish in ${TIME_LIMIT_SECONDS} seconds`);
      else if (error) fail(`failed: ${complaint.trim() || (error.signal ?? `exit status ${error.code}`)}`);
      else if (output.trim() === "") fail("printed nothing");
      else resolve(output);
    });
    // A formatter that exits without reading breaks the pipe; its exit status says more.
    child.stdin?.on("error", () => {}).end(document.text);
  });
}

/** One edit of whole lines, so that the cursor and marks in the unchanged rest stay where they are. */
function editsTo(document: Document, formatted: string): TextEdit[] {
  const before = document.source.text;
  const after = document.withLineEndings(toBytes(formatted));
  if (before === after) return [];
  const { prefix, suffix } = sharedEnds(before, after);
  const start = lineStart(before, prefix);
  const end = before.indexOf("\n", before.length - suffix) + 1 || before.length;
  return [document.textEdit({ start, end, text: after.slice(start, after.length - (before.length - end)) })];
}

/** Throws a `FirnError` that says why, when there is no result. */
export async function format(document: Document, chosen: readonly string[], signal: AbortSignal): Promise<TextEdit[]> {
  if (document.text.trim() === "") return [];
  for (const command of chosen.length > 0 ? [chosen] : KNOWN_FORMATTERS) {
    const formatted = await run(command, document, signal);
    if (formatted !== undefined) return editsTo(document, formatted);
  }
  throw new FirnError(
    chosen.length > 0
      ? toBytes(`The formatter '${chosen[0]}', named by the setting 'firn.formatter', was not found`)
      : "No formatter was found. Install nixfmt or alejandra, or set 'firn.formatter'",
  );
}
