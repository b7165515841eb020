import fs from "node:fs";
import path from "node:path";
import { toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { findProgram, mayAccess } from "../system/programs.ts";
import type { Environment } from "../system/xdg.ts";
import { readNixConf } from "./nix-conf.ts";

/** How to reach Nix. `url` is the same store as Nix's own commands are told it, where they must be. */
export type NixAddress =
  | { readonly kind: "socket"; readonly url: string; readonly socket: string; readonly orStdio?: boolean }
  | { readonly kind: "stdio"; readonly url?: string; readonly realStoreDir?: string }
  | { readonly kind: "ssh"; readonly url: string };

export type StoreAddress =
  NixAddress | { readonly kind: "embedded"; readonly note?: string } | { readonly kind: "dummy" };

export const STORE_CHOICES = "auto, daemon, embedded, ssh-ng://HOST, unix://SOCKET or the root folder of a Nix store";

const UNUSABLE =
  "note: Nix is installed, but you can neither reach its daemon nor write its store, so Firn uses its embedded store";

function stateFolder(env: Environment): string {
  return env.NIX_STATE_DIR || "/nix/var/nix";
}

function defaultSocket(env: Environment): string {
  return env.NIX_DAEMON_SOCKET_PATH || path.join(stateFolder(env), "daemon-socket/socket");
}

function mayCreate(folder: string): boolean {
  const parent = path.dirname(folder);
  return fs.existsSync(folder) || parent === folder ? mayAccess(folder, fs.constants.W_OK) : mayCreate(parent);
}

function parseUrl(url: string, env: Environment): StoreAddress | undefined {
  const [base, query] = url.split("?", 2);
  if (base === "dummy://") return { kind: "dummy" };
  if (base.startsWith("ssh-ng://")) return { kind: "ssh", url };
  if (base === "daemon" || base.startsWith("unix://")) {
    return { kind: "socket", url, socket: base.slice("unix://".length) || defaultSocket(env) };
  }
  if (/^\.{0,2}\//.test(base)) {
    const root = path.resolve(base);
    return { kind: "stdio", url: root + url.slice(base.length), realStoreDir: path.join(root, "nix/store") };
  }
  if (base !== "local" && !base.startsWith("local://")) return undefined;
  const parameters = new URLSearchParams(query);
  const root = parameters.get("root") ?? base.slice("local://".length);
  return { kind: "stdio", url, realStoreDir: parameters.get("real") ?? (root ? `${root}/nix/store` : undefined) };
}

/** The store that Nix's own commands would use, if they can use any. */
function findNix(env: Environment): StoreAddress | undefined {
  const configured = readNixConf(env).get("store") ?? env.NIX_REMOTE;
  if (configured && configured !== "auto") return parseUrl(configured, env) ?? { kind: "stdio", url: configured };
  const socket = defaultSocket(env);
  const orStdio = findProgram("nix-daemon", env) !== undefined && mayCreate(stateFolder(env));
  if (mayAccess(socket, fs.constants.W_OK)) return { kind: "socket", url: `unix://${socket}`, socket, orStdio };
  return orStdio ? { kind: "stdio" } : undefined;
}

/** Refuses an unknown `--store` value, without looking at the machine. */
export function checkStoreChoice(choice: string): void {
  if (choice === "auto" || choice === "embedded" || parseUrl(choice, {})) return;
  throw new FirnError(toBytes(`unknown store '${choice}'; use ${STORE_CHOICES}`));
}

export function resolveStoreChoice(choice: string, env: Environment): StoreAddress {
  if (choice === "auto") return findNix(env) ?? { kind: "embedded", note: findProgram("nix-daemon", env) && UNUSABLE };
  if (choice === "daemon") return findNix(env) ?? { kind: "stdio" };
  return parseUrl(choice, env) ?? { kind: "embedded" };
}
