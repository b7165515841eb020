import fs from "node:fs";
import path from "node:path";
import { systemErrorCode } from "@firn/evaluator/internal/system/errors";
import { firnFolder } from "@firn/evaluator/internal/system/xdg";

/**
 * The file holds one JSON record a line: `{"version":1,"input":"…"}`. It is only ever appended to, one record in one
 * write, so REPLs need no lock, and a line that this release cannot read is skipped but never lost.
 */
const VERSION = 1;

export function historyPath(): string {
  return path.join(firnFolder("state"), "history.jsonl");
}

function inputOf(line: string): string[] {
  try {
    const { version, input } = JSON.parse(line);
    return version === VERSION && typeof input === "string" ? [input] : [];
  } catch {
    return [];
  }
}

/** The inputs, oldest first. */
export function readHistory(file: string): string[] {
  try {
    return fs.readFileSync(file, "utf8").split("\n").filter(Boolean).flatMap(inputOf);
  } catch (error) {
    if (systemErrorCode(error) === "ENOENT") return [];
    throw error;
  }
}

function endsInsideRecord(descriptor: number): boolean {
  const { size } = fs.fstatSync(descriptor);
  const last = Buffer.alloc(1);
  return size > 0 && fs.readSync(descriptor, last, 0, 1, size - 1) === 1 && last.toString() !== "\n";
}

export function appendHistory(file: string, input: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const descriptor = fs.openSync(file, "a+", 0o600);
  try {
    const record = JSON.stringify({ version: VERSION, input });
    fs.writeFileSync(descriptor, `${endsInsideRecord(descriptor) ? "\n" : ""}${record}\n`);
  } finally {
    fs.closeSync(descriptor);
  }
}
