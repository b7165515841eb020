import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setImmediate as yieldToEvents } from "node:timers/promises";
import { type Bytes, toBuffer, toBytes, toText } from "../../system/bytes.ts";
import { FirnError, systemErrorCode } from "../../system/errors.ts";
import { quoteForShell } from "../shell-words.ts";
import type { Lease } from "./lease.ts";

/**
 * Leaves a watcher in the process group, then becomes the command. The watcher kills the group when descriptor 3
 * closes, which happens even if Firn is killed. It holds the lease (4) until then, so nobody takes over the
 * build's locks while its builder can still write.
 */
const WATCHED = '( { read -r _ <&3; kill -s KILL 0; } >/dev/null 2>&1 & ); umask 022; exec "$@" 3<&- 4<&-';

/** The descriptor on which a command finds its `input`. */
export const INPUT_DESCRIPTOR = 5;

const LONGEST_PAUSE_MS = 20;
const MAX_READS_AT_ONCE = 16;
const readBuffer = Buffer.allocUnsafeSlow(1 << 16);
const TOO_LONG = "the builder's arguments and environment are too long; pass large attributes with 'passAsFile'";

export interface Command {
  readonly argv: readonly Bytes[];
  readonly cwd: string;
  readonly input?: Bytes;
}

/** In seconds. 0 is no limit. */
export interface TimeLimits {
  readonly total: number;
  readonly silent: number;
}

function isPast(seconds: number, since: number): boolean {
  return seconds > 0 && performance.now() - since > seconds * 1000;
}

/** Node passes arguments as UTF-8, so any other bytes travel in a script. */
function exactArguments(argv: readonly Bytes[], scratch: string): string[] {
  if (argv.every((word) => toBytes(toText(word)) === word)) return argv.map(toText);
  const script = path.join(scratch, "command");
  fs.writeFileSync(script, toBuffer(`exec ${argv.map(quoteForShell).join(" ")}\n`));
  return ["/bin/sh", script];
}

function isRunning({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode === null && signalCode === null;
}

function sleepUntilExit(child: ChildProcess, longestMs: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, longestMs);
    child.on("exit", wake);
    function wake(): void {
      clearTimeout(timer);
      child.off("exit", wake);
      resolve();
    }
  });
}

/** The group's number is ours only while the builder or its watcher lives. */
async function killGroup(child: ChildProcess): Promise<void> {
  const toWatcher = child.stdio?.[3];
  if (!child.pid) return;
  try {
    if (isRunning(child) || !toWatcher?.destroyed) process.kill(-child.pid, "SIGKILL");
  } catch {
    // The builder killed the group itself.
  }
  toWatcher?.destroy();
  if (isRunning(child)) await once(child, "exit");
}

/** Passes on what a pipe holds now, and says whether there was any. A worker cannot hand a descriptor to a stream. */
function drain(descriptor: number, onOutput: (chunk: Buffer) => void): boolean {
  let reads = 0;
  try {
    for (; reads < MAX_READS_AT_ONCE; reads++) onOutput(readBuffer.subarray(0, fs.readSync(descriptor, readBuffer)));
  } catch (error) {
    if (systemErrorCode(error) !== "EAGAIN") throw error;
  }
  return reads > 0;
}

/**
 * Runs a command until it ends, and kills all that it started. Says how it failed, such as `failed with exit code 1`.
 * `onOutput` must not keep its chunk.
 */
export async function supervise(
  { argv, cwd, input = "", limits }: Command & { readonly limits: TimeLimits },
  scratch: string,
  lease: Lease,
  onOutput: (chunk: Buffer) => void,
  signal: AbortSignal,
): Promise<string | undefined> {
  signal.throwIfAborted();
  fs.writeFileSync(path.join(scratch, "input"), toBuffer(input), { mode: 0o600 });
  // A real pipe: Node's own are sockets, on which `> /dev/stderr` fails. Our writing end keeps it from ending.
  const reading = lease.openNewPipe(path.join(scratch, "output"));
  const writing = fs.openSync(path.join(scratch, "output"), "w");
  const inputFile = fs.openSync(path.join(scratch, "input"), "r");
  let child: ChildProcess | undefined;
  try {
    child = spawn("/bin/sh", ["-c", WATCHED, "sh", ...exactArguments(argv, scratch)], {
      cwd,
      env: {},
      detached: true,
      stdio: ["ignore", writing, writing, "pipe", lease.aliveDescriptor, inputFile],
    });
    await once(child, "spawn");
    const startedAt = performance.now();
    for (let pause = 0, heardAt = startedAt; isRunning(child) && !signal.aborted; ) {
      pause = drain(reading, onOutput) ? 0 : Math.min(pause + 1, LONGEST_PAUSE_MS);
      if (pause === 0) heardAt = performance.now();
      if (isPast(limits.total, startedAt)) return `timed out after ${limits.total} seconds`;
      if (isPast(limits.silent, heardAt)) return `timed out after ${limits.silent} seconds of silence`;
      await (pause === 0 ? yieldToEvents() : sleepUntilExit(child, pause));
    }
    await killGroup(child);
    drain(reading, onOutput);
    signal.throwIfAborted();
    const { exitCode, signalCode } = child;
    if (signalCode) return `failed due to signal ${os.constants.signals[signalCode]} (${signalCode})`;
    return exitCode === 0 ? undefined : `failed with exit code ${exitCode}`;
  } catch (error) {
    if (systemErrorCode(error) !== "E2BIG") throw error;
    throw new FirnError(TOO_LONG);
  } finally {
    if (child) await killGroup(child);
    for (const descriptor of [reading, writing, inputFile]) fs.closeSync(descriptor);
  }
}
