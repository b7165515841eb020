import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export interface TerminalOptions {
  /** Holds the server's socket, and is the program's working folder. */
  readonly folder: string;
  /** The whole environment, but for `TERM`, which tmux sets. */
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly columns: number;
  readonly rows: number;
}

const PATIENCE_MS = 30_000;
const POLL_MS = 25;

let started = 0;

export const hasTmux: boolean = spawnSync("tmux", ["-V"]).status === 0;

/** A program in a real terminal, on a tmux server of its own. */
export class Terminal {
  private readonly socket: string;

  constructor(
    command: readonly string[],
    private readonly options: TerminalOptions,
  ) {
    const { folder, columns, rows } = options;
    this.socket = path.join(folder, `.tmux-${++started}`);
    const settings = ["set", "-g", "history-limit", "50000", ";", "set", "-g", "remain-on-exit", "on", ";"];
    // tmux would give a lone argument to a shell.
    this.tmux([...settings, "new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, "env", ...command]);
  }

  /** Sends bytes in one piece, as very fast typing. `\r` is Enter. */
  type(text: string): void {
    this.tmux(["load-buffer", "-", ";", "paste-buffer", "-r"], text);
  }

  paste(text: string): void {
    this.tmux(["load-buffer", "-", ";", "paste-buffer", "-p"], text);
  }

  /** By tmux's names, such as `C-c` and `Up`. */
  press(...keys: string[]): void {
    this.tmux(["send-keys", ...keys]);
  }

  resize(columns: number, rows: number): void {
    this.tmux(["resize-window", "-x", `${columns}`, "-y", `${rows}`]);
  }

  /** The scrollback and the screen, without spaces at the ends of rows. */
  text(...captureFlags: string[]): string {
    return this.tmux(["capture-pane", "-p", "-S", "-", ...captureFlags])
      .replace(/ +$/gm, "")
      .trimEnd();
  }

  /** One of tmux's facts about the pane, such as `cursor_x`. */
  fact(name: string): string {
    return this.tmux(["display-message", "-p", `#{${name}}`]).trim();
  }

  /** Waits until the terminal shows something, and gives all that it shows. */
  async shows(expected: string | RegExp, ...captureFlags: string[]): Promise<string> {
    for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(POLL_MS)) {
      const text = this.text(...captureFlags);
      if (typeof expected === "string" ? text.includes(expected) : expected.test(text)) return text;
      if (Date.now() > deadline) throw new Error(`the terminal never showed ${expected}, but:\n${text.slice(-4000)}`);
    }
  }

  close(): void {
    this.tmux(["kill-server"]);
  }

  private tmux(args: readonly string[], input?: string): string {
    const { folder: cwd, env } = this.options;
    const options = { cwd, env, input, encoding: "utf8", maxBuffer: 1 << 28 } as const;
    return execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", this.socket, ...args], options);
  }
}
