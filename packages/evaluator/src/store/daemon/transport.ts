import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import type { Readable, Writable } from "node:stream";
import { toBytes } from "../../system/bytes.ts";
import { FirnError, systemErrorCode } from "../../system/errors.ts";
import { findProgram } from "../../system/programs.ts";
import type { Environment } from "../../system/xdg.ts";
import type { NixAddress } from "../choice.ts";
import { quoteForShell } from "../shell-words.ts";

export interface Transport {
  /** For messages, such as `the Nix daemon at '…'`. */
  readonly name: string;
  readonly input: Readable;
  readonly output: Writable;
  /** Hangs up, which makes Nix stop its builders. Resolves to what a child process wrote to standard error. */
  close(): Promise<string>;
}

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
}

/** How long a daemon that was hung up on gets to stop its builders and leave. */
const EXIT_GRACE_MS = 3000;
const KEPT_STDERR = 4000;
const WITHOUT_NIX = "--store embedded builds without Nix";

function sshCommand(url: string, tool: string, toolArgs: readonly string[], env: Environment): Command {
  const parts = /^ssh-ng:\/\/([^/?]*?)(?::(\d+))?\/?(?:\?(.*))?$/.exec(url);
  const host = parts?.[1].replace(/\[(.*)\]$/, "$1");
  if (!parts || !host || host.startsWith("-")) throw new FirnError(toBytes(`invalid SSH host in the store '${url}'`));
  const parameters = new URLSearchParams(parts[3]);
  const withFlag = (flag: string, value: string | null | undefined): string[] => (value ? [flag, value] : []);
  const daemon = (parameters.get("remote-program") ?? "nix-daemon").split(" ");
  const program = tool === "nix-daemon" ? daemon : [daemon[0].replace(/[^/]*$/, tool)];
  const remote = [...program, ...toolArgs, ...withFlag("--store", parameters.get("remote-store"))];
  const userOptions = env.NIX_SSHOPTS?.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? [];
  const args = [
    host,
    "-x",
    ...userOptions.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2")),
    ...withFlag("-p", parts[2]),
    ...withFlag("-i", parameters.get("ssh-key")),
    ...(parameters.get("compress") === "true" ? ["-C"] : []),
    "--",
    // ssh joins the words, and the remote shell splits them again.
    ...remote.map((word) => (/^[\w./~-]+$/.test(word) ? word : quoteForShell(word))),
  ];
  return { program: "ssh", args };
}

/** How to run one of Nix's tools on the store at `address`. */
export function nixCommand(address: NixAddress, tool: string, args: readonly string[], env: Environment): Command {
  if (address.kind === "ssh") return sshCommand(address.url, tool, args, env);
  return { program: tool, args: address.url ? [...args, "--store", address.url] : args };
}

async function openSocket(socketPath: string): Promise<Transport> {
  const name = `the Nix daemon at '${socketPath}'`;
  const socket = net.connect(socketPath);
  try {
    await once(socket, "connect");
  } catch (error) {
    const reason = systemErrorCode(error) === "EACCES" ? "permission denied" : "it is not running";
    throw new FirnError(toBytes(`cannot connect to ${name}: ${reason}; ${WITHOUT_NIX}`));
  }
  // Reading reports the failure.
  socket.on("error", () => {});
  const close = async (): Promise<string> => {
    socket.destroy();
    return "";
  };
  return { name, input: socket, output: socket, close };
}

function openChild(address: NixAddress, env: Environment): Transport {
  const { program, args } = nixCommand(address, "nix-daemon", ["--stdio"], env);
  const executable = findProgram(program, env);
  const isSsh = address.kind === "ssh";
  if (!executable) {
    const missing = isSsh ? "'ssh' is not in PATH" : "no daemon is running, and 'nix-daemon' is not in PATH";
    throw new FirnError(`cannot reach Nix: ${missing}; ${WITHOUT_NIX}`);
  }
  // Detached, so that a Ctrl-C meant for an evaluation spares it. But ssh may need the terminal for a password.
  const child = spawn(executable, args, { env, detached: !isSsh });
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-KEPT_STDERR);
  });
  child.stdin.on("error", () => {});
  const closed = once(child, "close").catch((error: Error) => {
    stderr += error.message;
  });
  const close = async (): Promise<string> => {
    child.stdin.destroy();
    child.stdout.destroy();
    const timer = setTimeout(() => {
      child.kill(isSsh ? "SIGTERM" : "SIGKILL");
      child.stderr.destroy();
    }, EXIT_GRACE_MS);
    await closed;
    clearTimeout(timer);
    return stderr.trim();
  };
  const name = isSsh ? `the Nix daemon at '${address.url}'` : "'nix-daemon --stdio'";
  return { name, input: child.stdout, output: child.stdin, close };
}

export async function openTransport(address: NixAddress, env: Environment): Promise<Transport> {
  if (address.kind !== "socket") return openChild(address, env);
  try {
    return await openSocket(address.socket);
  } catch (error) {
    // A daemon that has stopped leaves its socket behind.
    if (address.orStdio) return openChild({ kind: "stdio", url: "local" }, env);
    throw error;
  }
}
