import { lint, toDiagnostic, wanted } from "../diagnostics/diagnose.ts";
import type { Finding } from "../diagnostics/finding.ts";
import { findingOfVerdict } from "../diagnostics/library-names.ts";
import type { Document } from "../documents/document.ts";
import { carriedOver } from "../documents/edits.ts";
import type { NameVerdict } from "../workspace/evaluation.ts";
import type { Session } from "./session.ts";
import { pauseAfter, takeWaitingEdit } from "./typing.ts";

/** Just enough for edits that arrive together to be checked once. */
const GATHER_MS = 1;
/** Loading ahead must not compete with the first answers. */
const IDLE_MS = 400;
const SWEEP_MS = 300;
/** Each sweep starts the pauses above anew, so a stream of changes must leave time for them to end. */
const SWEEP_GAP_MS = 1000;

interface Checked {
  readonly document: Document;
  readonly linted: readonly Finding[];
  readonly verdicts: readonly NameVerdict[];
}

interface State {
  checked?: Checked;
  timer?: NodeJS.Timeout;
  evaluating?: AbortController;
}

/** Publishes each open document's diagnostics: at once those from its text, and later those from evaluation. */
export class Publisher {
  private readonly states = new Map<string, State>();
  private sweep: NodeJS.Timeout | undefined;
  private sweptAt = -Infinity;

  constructor(private readonly session: Session) {}

  schedule(uri: string): void {
    this.sweep?.refresh();
    const state = this.stop(uri) ?? {};
    this.states.set(uri, state);
    this.later(state, GATHER_MS, () => this.check(uri, state));
  }

  /** For a change that any document may depend on. It waits for a pause in typing, since a build brings a stream of them. */
  scheduleAll(): void {
    const delayMs = Math.max(SWEEP_MS, this.sweptAt + SWEEP_GAP_MS - performance.now());
    this.sweep ??= setTimeout(() => {
      this.sweep = undefined;
      this.sweptAt = performance.now();
      for (const { uri } of this.session.workspace.openDocuments()) this.schedule(uri);
    }, delayMs);
  }

  stopAll(): void {
    clearTimeout(this.sweep);
    for (const uri of this.states.keys()) this.stop(uri);
  }

  forget(uri: string): void {
    this.stop(uri);
    this.states.delete(uri);
    void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** What the user sees, or is about to. */
  findings(document: Document): Finding[] {
    const checked = this.states.get(document.uri)?.checked;
    return this.shown(checked?.document === document ? checked : this.lint(document, checked));
  }

  private stop(uri: string): State | undefined {
    const state = this.states.get(uri);
    clearTimeout(state?.timer);
    state?.evaluating?.abort();
    return state;
  }

  private later(state: State, delayMs: number, work: () => Promise<void>): void {
    clearTimeout(state.timer);
    state.timer = setTimeout(() => work().catch((error) => this.session.logFailure("Checking a file", error)), delayMs);
  }

  private lint(document: Document, last: Checked | undefined): Checked {
    return {
      document,
      linted: lint(document, this.session.workspace.files),
      // So that they do not flicker until evaluation has looked again.
      verdicts: last ? carriedOver(last.verdicts, last.document.source.text, document.source.text) : [],
    };
  }

  private shown({ document, linted, verdicts }: Checked): Finding[] {
    const { settings } = this.session.workspace.folderOf(document.uri);
    return wanted(document, [...linted, ...verdicts.map(findingOfVerdict)], settings["diagnostics.ignore"]);
  }

  private publish(state: State, checked: Checked): void {
    state.checked = checked;
    const { document } = checked;
    const diagnostics = this.shown(checked).map((finding) => toDiagnostic(document, finding));
    void this.session.connection.sendDiagnostics({
      uri: document.uri,
      version: document.version ?? undefined,
      diagnostics,
    });
  }

  private async check(uri: string, state: State): Promise<void> {
    await this.session.configured;
    const document = this.session.workspace.openDocument(uri);
    await takeWaitingEdit();
    if (!document || document !== this.session.workspace.openDocument(uri)) return;
    const isFirst = !state.checked;
    const checked = this.lint(document, state.checked);
    this.publish(state, checked);
    this.later(state, isFirst ? 0 : pauseAfter(document), () => this.checkNames(state, checked));
  }

  private async checkNames(state: State, checked: Checked): Promise<void> {
    state.evaluating = new AbortController();
    const { signal } = state.evaluating;
    try {
      const evaluation = await this.session.evaluationOf(checked.document.uri);
      const verdicts = await evaluation.checkNames(checked.document, signal);
      if (signal.aborted || state.checked !== checked) return;
      if (verdicts.length + checked.verdicts.length > 0) this.publish(state, { ...checked, verdicts });
      this.later(state, IDLE_MS, () => evaluation.prepare(checked.document));
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }
}
