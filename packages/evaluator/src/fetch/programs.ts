import { chomp } from "../syntax/lines.ts";
import { type Bytes, fromBuffer, toBuffer, toBytes } from "../system/bytes.ts";
import { FirnError, systemErrorCode } from "../system/errors.ts";
import { nodeChildProcess } from "../system/late-modules.ts";
import type { Environment } from "../system/xdg.ts";

export interface Command {
  program: string;
  args: string[];
  env: Environment;
}

export interface Outcome {
  ok: boolean;
  output: Bytes;
  errors: Bytes;
}

export interface Redirects {
  input?: Bytes;
  /** A descriptor that takes the output. */
  output?: number;
}

function cannotStart(program: string, error: Error): FirnError {
  if (systemErrorCode(error) !== "ENOENT") return new FirnError(toBytes(`cannot run '${program}': ${error.message}`));
  return new FirnError(`this needs the program '${program}', which is not on the PATH`);
}

/** For quick, local work: it cannot be interrupted. */
export function runNow({ program, args, env }: Command, { input = "", output }: Redirects = {}): Outcome {
  const stdio = ["pipe" as const, output ?? ("pipe" as const), "pipe" as const];
  const result = nodeChildProcess().spawnSync(program, args, {
    env,
    stdio,
    input: toBuffer(input),
    maxBuffer: Infinity,
  });
  if (result.error && systemErrorCode(result.error) !== "EPIPE") throw cannotStart(program, result.error);
  return {
    ok: result.status === 0,
    output: result.stdout ? fromBuffer(result.stdout) : "",
    errors: chomp(fromBuffer(result.stderr)),
  };
}

export function runUntilAborted({ program, args, env }: Command, signal: AbortSignal): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = nodeChildProcess().spawn(program, args, { env, signal, stdio: ["ignore", "pipe", "pipe"] });
    let [output, errors] = ["", ""];
    child.stdout.on("data", (chunk: Buffer) => {
      output += fromBuffer(chunk);
    });
    child.stderr.on("data", (chunk: Buffer) => {
      errors += fromBuffer(chunk);
    });
    child.on("error", (error) => reject(signal.aborted ? signal.reason : cannotStart(program, error)));
    child.on("close", (status) => resolve({ ok: status === 0, output, errors: chomp(errors) }));
  });
}
