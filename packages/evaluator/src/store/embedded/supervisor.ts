import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { type Bytes, toBuffer, toBytes, toText } from "../../system/bytes.ts";
import { FirnError, systemErrorCode } from "../../system/errors.ts";
import { quoteForShell } from "../shell-words.ts";
import { type Lease, openNewPipe } from "./lease.ts";

/**
 * Leaves a watcher in the process group, then becomes the command. The watcher kills the group when descriptor 3
 * closes, which happens even if Firn is killed. It holds the lease (4) until then, so nobody takes over the
 * build's locks while its builder can still write.
 */
const WATCHED = '( { read -r _ <&3; kill -s KILL 0; } >/dev/null 2>&1 & ); exec "$@" 3<&- 4<&-';

/** The descriptor on which a command finds its `input`. */
export const INPUT_DESCRIPTOR = 5;

export interface Command {
  readonly argv: readonly Bytes[];
  readonly cwd: string;
  readonly input?: Bytes;
}

/** Node passes arguments as UTF-8, so any other bytes travel in a script. */
function exactArguments(argv: readonly Bytes[], scratch: string): string[] {
  if (argv.every((word) => toBytes(toText(word)) === word)) return argv.map(toText);
  const script = path.join(scratch, "command");
  fs.writeFileSync(script, toBuffer(`exec ${argv.map(quoteForShell).join(" ")}\n`));
  return ["/bin/sh", script];
}

function killGroup({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(-pid, "SIGKILL");
  } catch {
    // The group is already gone.
  }
}

/** What is left in a pipe. A process that escaped the group could keep it open for ever, so its end is not awaited. */
function* drain(descriptor: number): Generator<Buffer> {
  try {
    for (let reads = 0; reads < 64; reads++) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const count = fs.readSync(descriptor, chunk);
      if (count === 0) return;
      yield chunk.subarray(0, count);
    }
  } catch (error) {
    if (systemErrorCode(error) !== "EAGAIN") throw error;
  }
}

/** Runs a command until it ends, with all that it started. Says how it failed, such as `failed with exit code 1`. */
export async function supervise(
  { argv, cwd, input = "" }: Command,
  scratch: string,
  lease: Lease,
  onOutput: (chunk: Buffer) => void,
  signal: AbortSignal,
): Promise<string | undefined> {
  signal.throwIfAborted();
  fs.writeFileSync(path.join(scratch, "input"), toBuffer(input), { mode: 0o600 });
  // A real pipe: Node's own are sockets, on which `> /dev/stderr` fails. Our writing end keeps it from ending.
  const reading = openNewPipe(path.join(scratch, "output"));
  const writing = fs.openSync(path.join(scratch, "output"), "w");
  const inputFile = fs.openSync(path.join(scratch, "input"), "r");
  const output = new net.Socket({ fd: fs.openSync(path.join(scratch, "output"), "r"), writable: false });
  let child: ChildProcess | undefined;
  let outputFailure: unknown;
  const stop = (): void => child && killGroup(child);
  output.on("data", (chunk: Buffer) => {
    try {
      onOutput(chunk);
    } catch (error) {
      outputFailure ??= error;
      stop();
    }
  });
  signal.addEventListener("abort", stop);
  try {
    child = spawn("/bin/sh", ["-c", WATCHED, "sh", ...exactArguments(argv, scratch)], {
      cwd,
      env: {},
      detached: true,
      stdio: ["ignore", writing, writing, "pipe", lease.aliveDescriptor, inputFile],
    });
    const [code, killer]: (number | NodeJS.Signals | null)[] = await once(child, "exit");
    stop();
    for (const chunk of drain(reading)) onOutput(chunk);
    signal.throwIfAborted();
    if (outputFailure) throw outputFailure;
    if (killer) return `failed due to signal ${os.constants.signals[killer as NodeJS.Signals]} (${killer})`;
    return code === 0 ? undefined : `failed with exit code ${code}`;
  } catch (error) {
    if (systemErrorCode(error) !== "E2BIG") throw error;
    throw new FirnError(
      "the builder's arguments and environment are too long; pass large attributes with 'passAsFile'",
    );
  } finally {
    signal.removeEventListener("abort", stop);
    child?.stdio[3]?.destroy();
    output.destroy();
    for (const descriptor of [reading, writing, inputFile]) fs.closeSync(descriptor);
  }
}
