import path from "node:path";
import { withoutControls } from "@firn/evaluator/internal/docs/markdown-text";
import { decodeSourceFile } from "@firn/evaluator/internal/syntax/encoding";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError, systemErrorCode } from "@firn/evaluator/internal/system/errors";
import { diskFiles } from "@firn/evaluator/internal/system/file-system";
import { failureWhile } from "@firn/evaluator/internal/system/system-reason";
import { workingFolder } from "@firn/evaluator/internal/system/working-folder";
import { describeClient } from "../client.ts";
import { CODES, type Code, type Severity } from "../diagnostics/codes.ts";
import { lint, wanted } from "../diagnostics/diagnose.ts";
import type { Finding } from "../diagnostics/finding.ts";
import { findingOfVerdict } from "../diagnostics/library-names.ts";
import { Document } from "../documents/document.ts";
import { Files } from "../paths/files.ts";
import { readSettings, type Settings } from "../settings.ts";
import type { CreateEvaluation, NameVerdict } from "../workspace/evaluation.ts";
import { nixFilesUnder } from "../workspace/nix-files.ts";

export interface CheckOptions {
  readonly json?: boolean;
  readonly ignore?: readonly string[];
  readonly severity: Severity;
  readonly nixpkgs?: string;
  readonly include?: readonly string[];
}

/** Lines and columns count from one, and columns count bytes, as in Nix's messages. */
interface Report {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
}

const SEVERITY_ORDER: readonly Severity[] = ["error", "warning", "hint"];
const EXIT_ERRORS = 1;
const EXIT_TROUBLE = 2;

const oneLine = (text: string): string => withoutControls(text).replace(/\s*\n\s*/g, " ");

function complain(message: string): void {
  process.stderr.write(`error: ${oneLine(message)}\n`);
}

/** The files that an argument stands for, each with its name as the user would write it. */
function filesOf(argument: string, files: Files): [name: string, path: Bytes][] {
  const top = toBytes(path.resolve(argument));
  if (files.entryAt(top) !== "folder") return [[argument, top]];
  // Reading it here makes an unreadable folder an error rather than an empty one.
  diskFiles.readDirectory(top);
  return nixFilesUnder(top).map((file) => [path.join(argument, toText(file.slice(top.length))), file]);
}

/** A file whose names the evaluator is checking. */
interface Begun {
  readonly name: string;
  readonly document: Document;
  readonly mark: string | undefined;
  readonly verdicts: Promise<readonly NameVerdict[] | undefined>;
}

async function findingsOf({ document, mark, verdicts }: Begun, files: Files): Promise<Finding[]> {
  const ofNames = (await verdicts)?.map(findingOfVerdict) ?? [];
  const findings = [...lint(document, files), ...ofNames];
  const message = `Nix rejects a file with a ${mark} byte-order mark; save it as plain UTF-8`;
  if (mark) findings.unshift({ code: "syntax", extent: { start: 0, end: 0 }, message });
  return findings;
}

function reportOf(file: string, { source }: Document, { code, extent, message }: Finding): Report {
  const end = source.locate(extent.end);
  const { severity } = CODES[code];
  return {
    file,
    ...source.locate(extent.start),
    endLine: end.line,
    endColumn: end.column,
    severity,
    code,
    message: toText(message),
  };
}

function settingsOf({ ignore = [], severity, nixpkgs, include }: CheckOptions): Settings {
  const tooMild = Object.entries(CODES).filter(
    ([, info]) => SEVERITY_ORDER.indexOf(info.severity) > SEVERITY_ORDER.indexOf(severity),
  );
  const codes = [...ignore.flatMap((list) => list.split(",")), ...tooMild.map(([code]) => code)];
  const { settings, warnings } = readSettings({ nixpkgs, nixPath: include, "diagnostics.ignore": codes });
  if (warnings.length > 0) throw new FirnError(toBytes(warnings[0].replace(/^The setting '.*?'/, "--ignore")));
  return settings;
}

/** Runs `firn-lsp check`, and gives its exit status. */
export async function check(
  paths: readonly string[],
  options: CheckOptions,
  createEvaluation: CreateEvaluation,
): Promise<number> {
  let status = 0;
  async function attempt<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof FirnError)) throw error;
      complain(toText(error.message));
      status = EXIT_TROUBLE;
      return undefined;
    }
  }
  // `check . | head` closes the pipe early, which is no failure.
  process.stdout.on("error", (error) => {
    if (systemErrorCode(error) === "EPIPE") process.exit(status);
    complain(failureWhile("writing to standard output", error));
    process.exit(EXIT_TROUBLE);
  });
  process.stderr.on("error", () => {});

  const settings = await attempt(() => settingsOf(options));
  if (!settings) return status;
  const ignored = settings["diagnostics.ignore"];
  const host = {
    folder: workingFolder(),
    settings,
    client: describeClient(),
    openDocuments: () => [],
    setStatus() {},
    log() {},
  };
  const needsNames = !ignored.includes("unknown-name") || !ignored.includes("deprecated-name");
  const evaluation = needsNames ? createEvaluation(host) : undefined;
  const { state, message: problem } = (await evaluation?.status()) ?? {};
  if (options.nixpkgs && state === "failed") {
    complain(problem ?? "nixpkgs could not be found");
    await evaluation?.close();
    return EXIT_TROUBLE;
  }
  const files = new Files();
  const seen = new Set<Bytes>();
  let separator = "[\n";

  function begin(name: string, file: Bytes): Begun {
    const { text, mark } = decodeSourceFile(diskFiles.readFile(file));
    const document = Document.ofFile(file, text);
    const verdicts = attempt(() => evaluation?.checkNames(document, new AbortController().signal));
    return { name, document, mark, verdicts };
  }

  async function finish(begun: Begun): Promise<void> {
    const { name, document } = begun;
    let output = "";
    for (const finding of wanted(document, (await attempt(() => findingsOf(begun, files))) ?? [], ignored)) {
      const report = reportOf(name, document, finding);
      const { line, column, severity, message, code } = report;
      if (severity === "error") status ||= EXIT_ERRORS;
      output += options.json
        ? `${separator}  ${JSON.stringify(report)}`
        : `${oneLine(`${name}:${line}:${column}: ${severity}: ${message}`)} [${code}]\n`;
      separator = ",\n";
    }
    if (output) process.stdout.write(output);
  }

  // The evaluator's thread is one file ahead of this one, so that both work at once.
  let previous: Begun | undefined;
  for (const argument of paths) {
    for (const [name, file] of (await attempt(() => filesOf(argument, files))) ?? []) {
      if (seen.has(file)) continue;
      seen.add(file);
      const next = await attempt(() => begin(name, file));
      if (previous) await finish(previous);
      previous = next;
    }
  }
  if (previous) await finish(previous);
  if (options.json) process.stdout.write(separator === ",\n" ? "\n]\n" : "[]\n");
  await evaluation?.close();
  return status;
}
