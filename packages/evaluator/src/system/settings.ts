import fs from "node:fs";
import path from "node:path";
import { type Environment, xdgFolder } from "./xdg.ts";

/** The settings of `nix.conf`, as Unicode text. */
export type NixConfig = ReadonlyMap<string, string>;

export function systemConfigFolder(env: Environment): string {
  return env.NIX_CONF_DIR ?? "/etc/nix";
}

export function userConfigFolder(env: Environment): string {
  return env.NIX_CONFIG_HOME ?? path.join(xdgFolder("config", env), "nix");
}

/** Undefined for a file that is missing or unreadable, as Nix's optional files may be. */
export function readOptionalFile(file: string): string | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false }) && fs.readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

export function words(setting: string | undefined): string[] {
  return setting?.split(/[ \t\r\n]+/).filter(Boolean) ?? [];
}

/** For a list whose default is empty. */
export function listSetting(config: NixConfig, name: string): string[] {
  return [name, `extra-${name}`].flatMap((key) => words(config.get(key)));
}

export function isTrue(setting: string): boolean {
  return ["true", "yes", "1"].includes(setting);
}

export function isEnabled(config: NixConfig, name: string, byDefault: boolean): boolean {
  const value = config.get(name);
  return value === undefined ? byDefault : isTrue(value);
}

export function numberSetting<Default>(config: NixConfig, name: string, byDefault: Default): number | Default {
  const value = config.get(name) ?? "";
  return /^\d+$/.test(value) ? Number(value) : byDefault;
}
