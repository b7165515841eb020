import type { SessionClient } from "../client/session-client.ts";
import type { Prompt } from "../editor/prompt.ts";
import type { SignatureHint, Summary } from "../session/protocol.ts";

/** Fast typing asks nothing. */
const PAUSE_MS = 30;
const LONGEST_HINTED_INPUT = 20_000;

/** What is shown beside the input, and fetched while the user types on: a signature, or a menu item's summary. */
export class Hints {
  signature: SignatureHint | undefined = undefined;
  summary: Summary | undefined = undefined;
  private timer: NodeJS.Timeout | undefined = undefined;
  /** The session's work ahead, and the text that called for it. */
  private ahead: { readonly typed: string; readonly done: Promise<unknown> } | undefined = undefined;
  private followed: Prompt | undefined = undefined;

  constructor(
    private readonly session: SessionClient,
    private readonly redraw: () => void,
  ) {}

  /** Follows a prompt, or without one stays out of the session's way. */
  follow(prompt: Prompt | undefined): void {
    if (prompt === this.followed) return;
    this.followed = prompt;
    clearTimeout(this.timer);
    this.summary = prompt?.menu?.matches[prompt.menu.selected].summary;
    const length = prompt?.editor.text.length ?? 0;
    if (!prompt || length === 0 || length > LONGEST_HINTED_INPUT) this.signature = undefined;
    else if (!this.summary) this.timer = setTimeout(() => void this.fetch(prompt), PAUSE_MS);
  }

  private async fetch(prompt: Prompt): Promise<void> {
    const { editor, menu } = prompt;
    const typed = editor.text.slice(0, editor.cursor);
    // A hint would interrupt that work at each key, and it would never end.
    if (this.ahead && typed.startsWith(this.ahead.typed)) await this.ahead.done;
    if (prompt !== this.followed) return;
    if (menu) {
      const summary = await this.session.query("summarize", menu.matches[menu.selected].text);
      if (prompt === this.followed) this.summary = summary;
    } else {
      const signature = await this.session.query("signature", editor.text, editor.cursor);
      if (prompt === this.followed) this.signature = signature;
    }
    this.redraw();
    if (prompt === this.followed && !menu) this.ahead = { typed, done: this.session.query("anticipate", typed) };
  }
}
