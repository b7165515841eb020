import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, vi } from "vitest";
import { removeTree } from "../../packages/evaluator/src/store/embedded/trees.ts";
import { findProgram } from "../../packages/evaluator/src/system/programs.ts";

export const REPOSITORY = path.resolve(import.meta.dirname, "../..");
export const FIRN = path.join(REPOSITORY, "packages/repl/bin/firn.js");

/**
 * `daemon`: a private Nix store behind a socket, which trusts nobody. `chroot`: one that keeps `/nix/store` paths, reached through
 * `nix-daemon --stdio`. `embedded`: no Nix, but bubblewrap. `fallback`: neither.
 */
export type Kind = "daemon" | "chroot" | "embedded" | "fallback";

const NIX_TOOLS = ["nix-daemon", "nix-store", "nix-build", "nix-shell", "nix-env", "bash"];
const TOOLS: Record<Kind, string[]> = { daemon: NIX_TOOLS, chroot: NIX_TOOLS, embedded: ["bwrap"], fallback: [] };

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcess;
  /** Grows while the process runs. */
  output: Result;
  done: Promise<Result>;
}

export async function until(condition: () => unknown): Promise<void> {
  await vi.waitUntil(condition, { timeout: 90_000, interval: 25 });
}

/** A home, a PATH and a store of its own, so that nothing of the real machine's Nix or Firn is touched. */
export class Machine {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-builds-")));
  readonly env: Record<string, string>;
  private readonly started: Running[] = [];

  constructor(
    readonly kind: Kind,
    homeName = "home",
  ) {
    const { root } = this;
    for (const folder of ["bin", "conf", "work", homeName]) fs.mkdirSync(path.join(root, folder));
    for (const tool of TOOLS[kind]) this.install(tool);
    const sandbox = kind === "chroot" ? "true\nsandbox-paths = /usr /bin /lib /lib64? /etc/alternatives?" : "false";
    fs.writeFileSync(
      `${root}/conf/nix.conf`,
      `build-users-group =\nsubstituters =\ntrusted-users =\nmax-jobs = 4\nbuild-poll-interval = 1\nsandbox = ${sandbox}\n`,
    );
    this.env = {
      HOME: `${root}/${homeName}`,
      PATH: `${root}/bin`,
      NIX_CONF_DIR: `${root}/conf`,
      XDG_CONFIG_DIRS: `${root}/conf`,
      ...(kind === "chroot" ? { NIX_REMOTE: `local?root=${root}/chroot` } : { NIX_STATE_DIR: `${root}/state` }),
      ...(kind === "daemon" ? { NIX_STORE_DIR: `${root}/store`, NIX_LOG_DIR: `${root}/log` } : {}),
    };
  }

  get embeddedStore(): string {
    return `${this.env.HOME}/.local/share/firn/store`;
  }

  install(tool: string): void {
    const real = findProgram(tool, process.env);
    if (!real) throw new Error(`these tests need '${tool}'`);
    fs.symlinkSync(real, `${this.root}/bin/${tool}`);
  }

  async boot(): Promise<void> {
    if (this.kind !== "daemon") return;
    this.start("nix-daemon", []);
    await until(() => fs.existsSync(`${this.root}/state/daemon-socket/socket`));
  }

  async dispose(): Promise<void> {
    for (const { child } of this.started) child.kill("SIGKILL");
    await Promise.all(this.started.map(({ child }) => child.exitCode ?? child.signalCode ?? once(child, "exit")));
    removeTree(this.root);
  }

  /** A path in the folder where commands run. */
  file(name: string): string {
    return path.join(this.root, "work", name);
  }

  write(name: string, text: string | Buffer, mode = 0o644): string {
    fs.mkdirSync(path.dirname(this.file(name)), { recursive: true });
    fs.writeFileSync(this.file(name), text, { mode });
    return this.file(name);
  }

  read(name: string): string {
    return fs.readFileSync(this.file(name), "utf8");
  }

  start(program: string, args: string[], input = "", env: Record<string, string> = {}): Running {
    const child = spawn(program, args, { cwd: this.file(""), env: { ...this.env, ...env } });
    const output: Result = { status: null, stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text) => {
        output[stream] += text;
      });
    }
    child.stdin.on("error", () => {}).end(input);
    const running = { child, output, done: once(child, "close").then(([status]) => ({ ...output, status })) };
    this.started.push(running);
    return running;
  }

  startFirn(args: string[], input = "", env: Record<string, string> = {}): Running {
    return this.start(process.execPath, [FIRN, ...args], input, env);
  }

  firn(...args: string[]): Promise<Result> {
    return this.startFirn(args).done;
  }

  /** Builds an expression that has `<firn>` in scope. */
  startBuild(expression: string, ...flags: string[]): Running {
    return this.startFirn(["build", "-E", `with import <firn>; ${expression}`, ...flags]);
  }

  async build(expression: string, ...flags: string[]): Promise<Result> {
    const result = await this.startBuild(expression, ...flags).done;
    expect(result.status, result.stderr).toBe(0);
    return result;
  }

  /** The error of a build that must fail. */
  async failure(expression: string, ...flags: string[]): Promise<string> {
    const { status, stderr } = await this.startBuild(expression, ...flags).done;
    expect(status, stderr).toBe(1);
    return stderr;
  }

  repl(...lines: string[]): Promise<Result> {
    return this.startFirn([], `${lines.join("\n")}\n`).done;
  }
}

/** The names of the derivations that a command built, in order. */
export function builtNames({ stderr }: Pick<Result, "stderr">): string[] {
  return [...stderr.matchAll(/^building '.*\/\w{32}-(.*)\.drv'/gm)].map((match) => match[1]);
}
