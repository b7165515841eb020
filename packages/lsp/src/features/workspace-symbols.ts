import type { SymbolInformation } from "vscode-languageserver";
import type { Workspace } from "../workspace/workspace.ts";
import { outline } from "./symbols.ts";

const MAX_RESULTS = 256;

/** Lower is better: the last name itself, its start, any part, then the letters in order. */
function rank(name: string, query: string, letters: RegExp): number | undefined {
  if (!letters.test(name)) return undefined;
  const lower = name.toLowerCase();
  const last = lower.slice(lower.lastIndexOf(".") + 1);
  if (last === query || lower === query) return 0;
  if (last.startsWith(query) || lower.startsWith(query)) return 1;
  return lower.includes(query) ? 2 : 3;
}

function lettersInOrder(query: string): RegExp {
  const escaped = [...query].map((letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`);
  return new RegExp(`^${escaped.map((letter) => `[^${letter}]*${letter}`).join("")}`, "iu");
}

/** The names that each file defines. Only files with a match are read again, for their positions. */
export class SymbolIndex {
  private files = new Map<string, { stamp: string; names: Buffer }>();

  constructor(private readonly workspace: Workspace) {}

  async search(typed: string, signal: AbortSignal): Promise<SymbolInformation[]> {
    const query = typed.trim().toLowerCase();
    const letters = lettersInOrder(query);
    const seen: typeof this.files = new Map();
    const matches: { uri: string; index: number; order: number }[] = [];
    const keepBest = (): unknown => matches.sort((a, b) => a.order - b.order).splice(MAX_RESULTS);
    for await (const { uri, stamp, read } of this.workspace.nixFiles(signal)) {
      let file = this.files.get(uri);
      if (file?.stamp !== stamp) {
        const document = read();
        const names = document ? outline(document).map(({ name, inherited }) => (inherited ? "" : name)) : [];
        // A buffer, since slices of the text would keep every file's text in memory.
        file = { stamp, names: Buffer.from(names.join("\n")) };
        this.files.set(uri, file);
      }
      seen.set(uri, file);
      file.names
        .toString()
        .split("\n")
        .forEach((name, index) => {
          const order = name ? rank(name, query, letters) : undefined;
          if (order !== undefined) matches.push({ uri, index, order: order * 1000 + Math.min(name.length, 999) });
        });
      if (matches.length > 16 * MAX_RESULTS) keepBest();
    }
    this.files = seen;
    keepBest();
    return this.locate(matches);
  }

  private locate(matches: readonly { uri: string; index: number }[]): SymbolInformation[] {
    const symbols: SymbolInformation[] = [];
    for (const uri of new Set(matches.map((match) => match.uri))) {
      const document = this.workspace.document(uri);
      const entries = document ? outline(document) : [];
      matches.forEach((match, place) => {
        if (!document || match.uri !== uri || !entries[match.index]) return;
        const { name, kind, label, parent } = entries[match.index];
        symbols[place] = { name, kind, location: document.location(label), containerName: parent?.name };
      });
    }
    return symbols.filter(Boolean);
  }
}
