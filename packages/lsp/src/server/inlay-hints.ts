import { setTimeout } from "node:timers/promises";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { InlayHint } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { carriedOver, type Extent } from "../documents/edits.ts";
import type { Hint } from "../workspace/evaluation.ts";
import type { Session } from "./session.ts";
import { pauseAfter } from "./typing.ts";

interface Found {
  readonly uri: string;
  readonly text: Bytes;
  readonly extent: Extent;
  readonly hints: readonly Hint[];
}

/** The ends are compared by what they leave out, since an edit between them moves the later one. */
function covers(found: Found, { uri, source }: Document, { start, end }: Extent): boolean {
  const leftOut = found.text.length - found.extent.end;
  return found.uri === uri && found.extent.start <= start && leftOut <= source.text.length - end;
}

function shown(document: Document, hints: readonly Hint[]): InlayHint[] {
  return hints.map(({ end, label }) => ({ position: document.positionAt(end), label, paddingLeft: true }));
}

/**
 * Neovim asks for a whole file's hints at each key and cancels nothing, which would hold up completion. So they wait
 * for a pause in typing, and a version that does not last until then gets the hints that its edits left untouched.
 */
export class InlayHints {
  private last: Found | undefined;

  constructor(private readonly session: Session) {}

  async of(document: Document, extent: Extent, signal: AbortSignal): Promise<InlayHint[]> {
    const { last, session } = this;
    const { uri, source } = document;
    const folder = await session.folderOf(uri);
    if (!folder.settings["inlayHints.packageVersions"]) return [];
    if (last && last.text !== source.text && covers(last, document, extent)) {
      // Now, since an outdated version would have to index its lines again.
      const carried = carriedOver(last.hints, last.text, source.text);
      const untouched = shown(
        document,
        carried.filter(({ end }) => extent.start <= end && end <= extent.end),
      );
      const waitMs = document.madeAt + pauseAfter(document) - performance.now();
      if (waitMs > 0) await setTimeout(waitMs, undefined, { signal });
      if (session.workspace.document(uri)?.text !== document.text) return untouched;
    }
    const hints = await folder.evaluation.inlayHints(document, extent, signal);
    if (!signal.aborted) this.last = { uri, text: source.text, extent, hints };
    return shown(document, hints);
  }
}
