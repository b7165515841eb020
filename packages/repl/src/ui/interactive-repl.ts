import { toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { banner, promptLabel } from "../client/labels.ts";
import { renderFailure, renderOutput } from "../client/render-output.ts";
import { runProgram } from "../client/run-program.ts";
import type { FrontEnd, SessionClient } from "../client/session-client.ts";
import { pollWatches } from "../client/watch-poller.ts";
import { breakLine, insert } from "../editor/editor.ts";
import { historyPath } from "../editor/history-file.ts";
import type { Key } from "../editor/keymap.ts";
import { complete } from "../editor/menu.ts";
import { freshPrompt, type Prompt, press, suggestionOf, takeSuggestion } from "../editor/prompt.ts";
import type { Outcome, Output, Program, ProgramResult } from "../session/protocol.ts";
import { safeText } from "../terminal/safe-text.ts";
import type { Style } from "../terminal/style.ts";
import { Browser } from "./browser.ts";
import { Hints } from "./hints.ts";
import { KeyQueue } from "./key-queue.ts";
import { readKeys } from "./keys.ts";
import { Painter } from "./painter.ts";
import type { Frame, Screen } from "./screen.ts";
import { StoredHistory } from "./stored-history.ts";

const SPINNER_AFTER_MS = 200;
const SPINNER_TICK_MS = 100;
const FRAME_MS = 16;
/** Keys typed right after Tab wait this long for the completion, so that they land behind it. */
const CATCH_UP_MS = 300;

export interface Opening {
  readonly greets: boolean;
  /** With nothing named to load, the prompt does not wait for the session. */
  readonly waitsForStart: boolean;
}

interface Busy {
  readonly since: number;
  stopping: boolean;
}

/** The REPL in a terminal: routes keys to the prompt or the browser, and inputs to the session. */
export class InteractiveRepl implements FrontEnd {
  private prompt: Prompt = freshPrompt();
  private outcome: Outcome = { debugging: false, watching: [] };
  private busy: Busy | undefined = undefined;
  private browser: Browser | undefined = undefined;
  private completing = false;
  private nextFrame: NodeJS.Timeout | undefined = undefined;
  private lastFrameAt = 0;
  private outputsShown = 0;
  private readonly keys = new KeyQueue((key) => this.handle(key));
  private readonly history = new StoredHistory(historyPath(), (message) => this.warn(message));
  private readonly hints: Hints;
  private readonly painter: Painter;

  constructor(
    private readonly session: SessionClient,
    private readonly screen: Screen,
    private readonly style: Style,
    private readonly exit: (status: number) => void,
  ) {
    this.hints = new Hints(session, () => this.redraw());
    this.painter = new Painter(screen, style);
  }

  start({ greets, waitsForStart }: Opening): void {
    const { session, screen } = this;
    session.attach(this);
    screen.acquire();
    if (greets) screen.print(banner(this.style));
    if (waitsForStart) this.keys.holdFor(this.perform(() => session.command("start")));
    else
      session.command("start").then(
        (outcome) => this.adopt(outcome),
        (failure) => this.report(failure),
      );
    this.draw();
    readKeys(process.stdin, (key) => this.receive(key));
    pollWatches(session, {
      isWanted: () => this.outcome.watching.length > 0 && !this.busy && !this.browser && !this.prompt.menu,
      refresh: () => this.keys.holdFor(this.perform(() => session.command("refreshWatch"))),
    });
    setImmediate(() => this.painter.load(() => this.redraw()).catch((failure) => this.report(failure)));
  }

  async show(output: Output): Promise<void> {
    this.outputsShown++;
    this.print(await renderOutput(output, this.style, this.screen.columns - 1));
  }

  report(failure: unknown): void {
    this.screen.endLine();
    this.print(renderFailure(failure, this.style));
  }

  async runProgram(program: Program): Promise<ProgramResult> {
    this.screen.release();
    const result = await runProgram(program);
    this.screen.acquire();
    return result;
  }

  /** Ctrl-C and Ctrl-Z act at once; other keys wait their turn. */
  receive(key: Key): void {
    if (key.name === "ctrl-z") this.screen.suspend();
    else if (key.name === "ctrl-c") this.interrupt(key);
    else this.keys.push(key);
    this.redraw();
  }

  /** Drops what was typed ahead, as a terminal does. */
  private interrupt(key: Key): void {
    this.keys.discard();
    if (this.busy) {
      this.busy.stopping = true;
      this.session.interrupt();
    } else this.handle(key);
  }

  redraw(): void {
    const wait = Math.max(0, this.lastFrameAt + FRAME_MS - performance.now());
    this.nextFrame ??= setTimeout(() => this.draw(), wait);
  }

  private draw(): void {
    this.nextFrame = undefined;
    this.hints.follow(this.busy || this.browser || this.completing ? undefined : this.prompt);
    const frame = this.frame();
    if (frame) this.screen.draw(frame);
    this.lastFrameAt = performance.now();
  }

  /** Quick work leaves the screen as it is. */
  private frame(): Frame | undefined {
    const { busy, browser, painter, prompt, outcome } = this;
    if (busy) {
      const elapsedMs = performance.now() - busy.since;
      if (elapsedMs < SPINNER_AFTER_MS) return undefined;
      return painter.frame({
        busy: {
          elapsedMs,
          build: this.session.progress.lines(),
          download: this.session.download,
          stopping: busy.stopping,
        },
      });
    }
    if (browser) return painter.frame({ browser: browser.view() });
    const { summary, signature } = this.hints;
    const { watching } = outcome;
    const label = promptLabel(outcome);
    return painter.promptFrame({ label, prompt, suggestion: this.suggestion(), summary, signature, watching });
  }

  /** Without colour, a suggestion would look like typed text. */
  private suggestion(): string {
    return this.style.coloured && this.prompt.editor.text !== "" ? suggestionOf(this.prompt, this.history.inputs) : "";
  }

  private print(text: string): void {
    this.screen.print(text);
    this.redraw();
  }

  private warn(message: string): void {
    this.print(`${this.style.yellow("warning:")} ${safeText(message)}\n`);
  }

  private handle(key: Key): void {
    this.redraw();
    if (key.name === "ctrl-l") this.screen.clear();
    else if (this.browser) {
      const opening = this.browser.press(key);
      if (opening) this.keys.holdFor(opening, CATCH_UP_MS);
    } else if (key.name === "ctrl-c") this.cancel();
    else this.pressAtPrompt(key);
  }

  private pressAtPrompt(key: Key): void {
    const suggested = key.text ? undefined : takeSuggestion(this.prompt, key, this.suggestion());
    const { prompt, request } = suggested ? { prompt: suggested } : press(this.prompt, key, this.history.inputs);
    this.prompt = prompt;
    if (request === "complete") this.keys.holdFor(this.complete(), CATCH_UP_MS);
    else if (request === "submit") this.keys.holdFor(this.perform(() => this.submit()));
    else if (request === "break-line") this.keys.holdFor(this.perform(() => this.breakLine()));
    else if (request === "exit" && this.outcome.debugging) this.keys.holdFor(this.perform(() => this.run(":q")));
    else if (request === "exit") this.exit(0);
  }

  private cancel(): void {
    const { text } = this.prompt.editor;
    if (this.completing) this.session.interrupt();
    this.print(`${this.painter.echo(promptLabel(this.outcome), text)}${this.style.grey("^C")}\n`);
    this.prompt = freshPrompt(this.prompt);
    if (text === "" && this.outcome.watching.length > 0) {
      this.keys.holdFor(this.perform(() => this.session.command("stopWatching")));
    }
  }

  private async complete(): Promise<void> {
    const { text, cursor } = this.prompt.editor;
    this.completing = true;
    this.hints.follow(undefined);
    const completions = await this.session.query("complete", text, cursor);
    this.completing = false;
    const { editor } = this.prompt;
    if (completions && editor.text === text && editor.cursor === cursor) this.prompt = complete(completions, editor);
    this.redraw();
  }

  private async breakLine(): Promise<Outcome> {
    const { editor } = this.prompt;
    const indentation = await this.session.command("indentation", toBytes(editor.text.slice(0, editor.cursor)));
    this.prompt = { editor: breakLine(editor, indentation) };
    return this.outcome;
  }

  private async submit(): Promise<Outcome> {
    const { text } = this.prompt.editor;
    const { inputs, unfinished } = await this.session.command("split", toBytes(text), "editor");
    if (unfinished !== "") return this.breakLine();
    this.prompt = freshPrompt(this.prompt);
    this.history.add(text.trimEnd());
    if (inputs.length === 0) this.print(`${this.painter.echo(promptLabel(this.outcome), text)}\n`);
    for (const input of inputs) {
      this.outcome = await this.run(toText(input));
      if (this.busy?.stopping || this.outcome.exitStatus !== undefined) break;
    }
    return this.outcome;
  }

  private async run(input: string): Promise<Outcome> {
    this.print(`${this.painter.echo(promptLabel(this.outcome), input)}\n`);
    if (this.busy?.stopping) return this.outcome;
    const shownBefore = this.outputsShown;
    const outcome = await this.session.command("run", toBytes(input));
    if (this.outputsShown > shownBefore && outcome.exitStatus === undefined) this.print("\n");
    return outcome;
  }

  private async perform(work: () => Promise<Outcome>): Promise<void> {
    this.busy = { since: performance.now(), stopping: false };
    this.hints.follow(undefined);
    const spinning = setInterval(() => this.redraw(), SPINNER_TICK_MS);
    try {
      this.adopt(await work());
    } catch (failure) {
      this.report(failure);
    }
    clearInterval(spinning);
    this.busy = undefined;
    this.screen.endLine();
    if (this.outcome.exitStatus === undefined) this.redraw();
    else this.exit(this.outcome.exitStatus);
  }

  private adopt({ browse, ...outcome }: Outcome): void {
    this.outcome = outcome;
    if (browse !== undefined) this.browse(browse);
    this.redraw();
  }

  private browse(expression: string): void {
    const { session, screen, style } = this;
    const close = (picked = ""): void => {
      this.browser = undefined;
      this.prompt = { editor: insert(this.prompt.editor, picked) };
    };
    this.browser = new Browser(expression, { session, screen, style, close, redraw: () => this.redraw() });
    this.keys.holdFor(this.browser.loadOpened(), CATCH_UP_MS);
  }
}
