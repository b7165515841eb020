import { showMessage } from "@firn/evaluator/internal/evaluation/host";
import type { Message } from "@firn/evaluator/internal/runtime/host";
import { type PrintOptions, type PrintRole, printValue } from "@firn/evaluator/internal/runtime/print";
import { type ErrorOptions, showError } from "@firn/evaluator/internal/runtime/print-error";
import type { Lazy } from "@firn/evaluator/internal/runtime/values";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { Interrupted } from "@firn/evaluator/internal/system/errors";
import type { Channel } from "@firn/evaluator/internal/worker/serve";
import { reportOptions } from "../terminal/reports.ts";
import { safeText } from "../terminal/safe-text.ts";
import type { Look, Style } from "../terminal/style.ts";
import { CODE_MARK, type Output, type Question, type SessionEvent } from "./protocol.ts";

const VALUE_LOOKS: Readonly<Partial<Record<PrintRole, Look>>> = {
  literal: "cyan",
  string: "magenta",
  path: "green",
  derivation: "green",
  function: "blue",
  note: "yellow",
  elided: "grey",
  error: "red",
};

/** How much may be on its way to the terminal, which is all that still appears after Ctrl-C. */
const WINDOW = 16_384;
/** What sending anything at all counts for, so that a flood of short traces is held back too. */
const COST_OF_SENDING = 128;
const FLUSH_MS = 50;

/** All that a session prints. Text from Nix code is made safe here, and streamed as it is produced. */
export class Printer {
  readonly errorOptions: ErrorOptions;
  private pending = "";
  private insideLine = false;
  private inFlight = 0;
  private flushedAt = 0;

  constructor(
    private readonly channel: Channel<SessionEvent>,
    readonly style: Style,
  ) {
    // Safe text in a pipe too, which may well end in a terminal.
    const { quote = String, ...options } = reportOptions({ isTerminal: true, coloured: style.coloured }, true);
    const marked = (text: Bytes): Bytes => (style.coloured ? CODE_MARK + text + CODE_MARK : text);
    this.errorOptions = {
      ...options,
      quote: (text, role) => (role === "code" ? marked(quote(text, role)) : quote(text, role)),
    };
  }

  /** Nix's text, on the current line of the result. */
  write(bytes: Bytes, look?: Look): void {
    const text = toText(bytes);
    for (let start = 0, end = WINDOW; start < text.length; start = end, end += WINDOW) {
      if (/[\r\ud800-\udbff]/.test(text.charAt(end - 1))) end++;
      const safe = safeText(text.slice(start, end));
      this.pending += look ? this.style[look](safe) : safe;
      if (this.pending.length >= WINDOW) this.flush(this.pending.lastIndexOf("\n") + 1 || this.pending.length);
    }
    if (bytes.includes("\n")) this.flushIfDue();
  }

  /** A line of the result that is safe and painted already. */
  line(text = ""): void {
    this.pending += `${text}\n`;
    if (this.pending.length >= WINDOW) this.flushLines();
  }

  value(value: Lazy, limits: PrintOptions): void {
    const options = { force: true, derivationPaths: true, pretty: true, ...limits };
    printValue(value, options, (text, role) => this.write(text, VALUE_LOOKS[role]));
    this.line();
  }

  /** For what the front end renders. */
  document(output: Output): void {
    this.finish();
    this.send(output);
  }

  /** A line beside the result that is safe and painted already. */
  notice(text: string): void {
    this.flushLines();
    this.send({ kind: "text", stream: "stderr", text: `${this.insideLine ? "\n" : ""}${text}\n` });
    this.insideLine = false;
  }

  message(message: Message): void {
    this.notice(toText(showMessage(message, this.errorOptions)));
  }

  /** Never throws, so that an interrupt can be reported. */
  error(error: unknown, options: ErrorOptions = {}): void {
    this.inFlight = -Infinity;
    this.finish();
    this.notice(toText(showError(error, { ...this.errorOptions, ...options })));
    this.inFlight = 0;
  }

  /** Lets the lines of a slow result appear one by one. */
  flushIfDue(): void {
    if (this.pending !== "" && performance.now() - this.flushedAt > FLUSH_MS) this.flushLines();
  }

  /** Sends what is left, and ends its line. */
  finish(): void {
    if (this.pending === "" ? this.insideLine : !this.pending.endsWith("\n")) this.pending += "\n";
    this.flushLines();
  }

  private flushLines(): void {
    this.flush(this.pending.lastIndexOf("\n") + 1);
  }

  private flush(length: number): void {
    if (length === 0) return;
    const text = this.pending.slice(0, length);
    this.pending = this.pending.slice(length);
    this.insideLine = !text.endsWith("\n");
    this.flushedAt = performance.now();
    this.send({ kind: "text", stream: "stdout", text });
  }

  private send(output: Output): void {
    this.channel.emit({ output });
    this.inFlight += ("text" in output ? output.text.length : 0) + COST_OF_SENDING;
    if (this.inFlight < WINDOW) return;
    this.inFlight = 0;
    if (this.channel.ask<boolean>({ drain: true } satisfies Question)) throw new Interrupted();
  }
}
