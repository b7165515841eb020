import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { readSettings, SECTION, sectionOf } from "../settings.ts";
import type { Folder } from "../workspace/folder.ts";
import type { Session } from "./session.ts";

/** A client that never sends the settings it was asked for holds answers up for this long, once. */
const PATIENCE_MS = 2000;

/** Settings come with `initialize`, are pushed, or are asked for by folder. The later source wins. */
export class Configuration {
  private pushed: unknown;
  private round = 0;

  constructor(
    private readonly session: Session,
    private readonly initial: unknown,
    private readonly onChange: () => void,
  ) {}

  /** `pushed` is the client's whole configuration, where it sent one. */
  refresh(pushed?: unknown): void {
    this.pushed = sectionOf(pushed) ?? this.pushed;
    const { session } = this;
    const folders = [...session.workspace.folders];
    const round = ++this.round;
    if (!session.client.configuration) {
      this.apply(folders, []);
      return;
    }
    const asked = session.connection.workspace
      .getConfiguration(folders.map(({ uri }) => ({ section: SECTION, scopeUri: uri ?? undefined })))
      .catch((error) => session.logFailure("Asking for the settings", error))
      // An outdated answer is dropped, so whoever waits for it must wait for the newest.
      .then((sections) => (round === this.round ? this.apply(folders, sections ?? []) : session.configured));
    session.configured = Promise.race([asked, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
  }

  private apply(folders: readonly Folder[], sections: readonly unknown[]): void {
    let changed = false;
    folders.forEach((folder, index) => {
      // What a client pushes is the same for all folders, so it must not undo what it answers for one.
      const { settings, warnings } = readSettings(
        sectionOf(this.initial) ?? this.initial,
        sections[index] ?? this.pushed,
      );
      changed ||= !isDeepStrictEqual(settings, folder.settings);
      folder.configure(settings);
      for (const warning of new Set(warnings)) this.session.warn(warning);
    });
    if (changed) this.onChange();
  }
}
