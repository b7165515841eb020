import type { SymbolInformation, SymbolKind } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { symbolKind, symbolName } from "./symbols.ts";

const MAX_RESULTS = 256;

/** Of a name that has the query's letters in order. Lower is better: the last name itself, its start, any part. */
function rank(name: string, query: string): number {
  const lower = name.toLowerCase();
  if (!lower.includes(query)) return 3;
  const last = lower.slice(lower.lastIndexOf(".") + 1);
  if (last === query || lower === query) return 0;
  return last.startsWith(query) || lower.startsWith(query) ? 1 : 2;
}

/** Finds each line that has these letters in order. */
function linesWith(query: string): RegExp {
  const escaped = [...query].map((letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`);
  return new RegExp(`^(?=.)${escaped.map((letter) => `[^\\n${letter}]*${letter}`).join("")}.*`, "gimu");
}

/** Where a symbol's name and its parent's start among the names, then its kind and its range. */
const FIELD_COUNT = 7;
const NO_PARENT = -1;

/** What one file defines, packed: a checkout of nixpkgs has millions of names. */
class FileSymbols {
  /** One on each line. A buffer, since slices of the text would keep every file's text in memory. */
  readonly names: Buffer;
  private readonly fields: Int32Array;
  private readonly uri: string;

  constructor(
    readonly stamp: string,
    document: Document | undefined,
  ) {
    this.uri = document?.uri ?? "";
    const entries = document?.syntax.outline().filter(({ value }) => value !== "inherited") ?? [];
    const names = entries.map((entry) => `${symbolName(entry)}\n`);
    this.names = Buffer.from(names.join(""));
    this.fields = new Int32Array(entries.length * FIELD_COUNT);
    const starts = new Map<unknown, number>();
    let nameStart = 0;
    entries.forEach((entry, index) => {
      const { start, end } = (document as Document).range(entry.label);
      const parentStart = starts.get(entry.parent) ?? NO_PARENT;
      const row = [nameStart, parentStart, symbolKind(entry), start.line, start.character, end.line, end.character];
      this.fields.set(row, index * FIELD_COUNT);
      starts.set(entry, nameStart);
      nameStart += names[index].length;
    });
  }

  /** `names` is their text, and `nameStart` a place in that. */
  symbolAt(names: string, nameStart: number): SymbolInformation {
    const { fields, uri } = this;
    let row = 0;
    while (fields[row] < nameStart) row += FIELD_COUNT;
    const [, parentStart, kind, startLine, startColumn, endLine, endColumn] = fields.subarray(row);
    const nameAt = (start: number): string => names.slice(start, names.indexOf("\n", start));
    const range = { start: { line: startLine, character: startColumn }, end: { line: endLine, character: endColumn } };
    return {
      name: nameAt(nameStart),
      kind: kind as SymbolKind,
      location: { uri, range },
      containerName: parentStart === NO_PARENT ? undefined : nameAt(parentStart),
    };
  }
}

interface Match {
  readonly file: FileSymbols;
  readonly names: string;
  readonly nameStart: number;
  readonly order: number;
}

/** The names that each file defines. A file is read again only once it has changed. */
export class SymbolIndex {
  private files = new Map<string, FileSymbols>();

  constructor(private readonly workspace: Workspace) {}

  async search(typed: string, signal: AbortSignal): Promise<SymbolInformation[]> {
    const query = typed.trim().toLowerCase().replace(/\s+/g, " ");
    const lines = linesWith(query);
    const seen: typeof this.files = new Map();
    const matches: Match[] = [];
    let worstKept = Infinity;
    const keepBest = (): void => {
      matches.sort((a, b) => a.order - b.order).splice(MAX_RESULTS);
      worstKept = matches.at(MAX_RESULTS - 1)?.order ?? Infinity;
    };
    await this.workspace.visitRecentNixFiles(signal, ({ key, stamp, read }) => {
      let file = this.files.get(key);
      if (file?.stamp !== stamp) {
        file = new FileSymbols(stamp, read());
        this.files.set(key, file);
      }
      seen.set(key, file);
      const names = file.names.toString();
      for (let found = lines.exec(names); found; found = lines.exec(names)) {
        const [name] = found;
        const order = rank(name, query) * 1000 + Math.min(name.length, 999);
        if (order >= worstKept) continue;
        if (matches.push({ file, names, nameStart: found.index, order }) > 4 * MAX_RESULTS) keepBest();
      }
    });
    this.files = seen;
    keepBest();
    return matches.map(({ file, names, nameStart }) => file.symbolAt(names, nameStart));
  }
}
