import os from "node:os";
import path from "node:path";

const DEFAULTS = { cache: ".cache", config: ".config", data: ".local/share", state: ".local/state" };

export type Environment = Readonly<Record<string, string | undefined>>;

export function homeFolder(env: Environment = process.env): string {
  if (env.HOME) return env.HOME;
  try {
    return os.userInfo().homedir;
  } catch {
    return "/homeless-shelter";
  }
}

/** An XDG base folder. It may be missing or read-only. */
export function xdgFolder(kind: keyof typeof DEFAULTS, env: Environment = process.env): string {
  const chosen = env[`XDG_${kind.toUpperCase()}_HOME`];
  return chosen && path.isAbsolute(chosen) ? chosen : path.join(homeFolder(env), DEFAULTS[kind]);
}

export function firnFolder(kind: keyof typeof DEFAULTS, env: Environment = process.env): string {
  return path.join(xdgFolder(kind, env), "firn");
}
