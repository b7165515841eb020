import path from "node:path";
import { readOptionalFile, systemConfigFolder, userConfigFolder } from "../system/settings.ts";
import type { Environment } from "../system/xdg.ts";

export type NixSettings = Map<string, string>;

const MAX_INCLUDE_DEPTH = 20;

function applyText(settings: NixSettings, text: string, folder: string, depth: number): void {
  for (const line of text.split("\n")) {
    const [name, second, ...words] = line.replace(/#.*/, "").trim().split(/\s+/);
    if ((name === "include" || name === "!include") && second && depth < MAX_INCLUDE_DEPTH) {
      applyFile(settings, path.resolve(folder, second), depth + 1);
    } else if (second === "=") {
      // An `extra-` setting stays one while its base is unset: only Nix knows the default that it adds to.
      const base = name.replace(/^extra-/, "");
      const key = settings.has(base) ? base : name;
      const earlier = base !== name && settings.get(key);
      if (base === name) settings.delete(`extra-${name}`);
      settings.set(key, [...(earlier ? [earlier] : []), ...words].join(" "));
    }
  }
}

function applyFile(settings: NixSettings, file: string, depth = 0): void {
  applyText(settings, readOptionalFile(file) ?? "", path.dirname(file), depth);
}

/** What the user's own `nix.conf` files and `NIX_CONFIG` set, applied over `settings`. */
export function readUserNixConf(env: Environment, settings: NixSettings = new Map()): NixSettings {
  const folders = [
    userConfigFolder(env),
    ...(env.XDG_CONFIG_DIRS ?? "/etc/xdg").split(":").map((folder) => path.join(folder, "nix")),
  ];
  const files = env.NIX_USER_CONF_FILES?.split(":") ?? folders.map((folder) => path.join(folder, "nix.conf"));
  for (const file of files.reverse()) applyFile(settings, file);
  applyText(settings, env.NIX_CONFIG ?? "", ".", 0);
  return settings;
}

/** Every setting in Nix's configuration files, the system's and the user's. Nix's defaults are not included. */
export function readNixConf(env: Environment): NixSettings {
  const settings: NixSettings = new Map();
  applyFile(settings, path.join(systemConfigFolder(env), "nix.conf"));
  return readUserNixConf(env, settings);
}
