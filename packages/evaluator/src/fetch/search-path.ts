import fs from "node:fs";
import path from "node:path";
import { readNixConf } from "../store/nix-conf.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { isEnabled, listSetting } from "../system/settings.ts";
import { type Environment, homeFolder, xdgFolder } from "../system/xdg.ts";

/** An element of `builtins.nixPath`. */
export interface SearchEntry {
  readonly prefix: Bytes;
  readonly path: Bytes;
}

const REMOTE = /^(channel:|flake:|(https?|file|git|s3|ssh):\/\/)/;

/** Whether an entry's path is a tarball's URL, a channel or a flake, which `Fetcher.fetchSearchEntry` finds. */
export function isRemoteEntry(entryPath: Bytes): boolean {
  return REMOTE.test(entryPath);
}

export function expandChannel(url: Bytes): Bytes {
  return url.replace(/^channel:(.*)/s, "https://channels.nixos.org/$1/nixexprs.tar.xz");
}

/** Reads `prefix=path` or `path`, as `-I` takes them. */
export function parseSearchEntry(text: Bytes): SearchEntry {
  const equals = text.indexOf("=");
  return { prefix: text.slice(0, Math.max(equals, 0)), path: text.slice(equals + 1) };
}

/** Splits `NIX_PATH` at its colons, except those of a URL's scheme and port or of a flake reference's type. */
export function splitNixPath(text: Bytes): Bytes[] {
  const urlStart = String.raw`(?:https?|file|git|s3|ssh)://(?:[^:/]*:\d+(?=/))?`;
  const flakeStart = String.raw`flake:(?:(?:github|gitlab|sourcehut|path|\w+\+\w+):)?`;
  return text.match(new RegExp(`(?:[^:=]*=)?(?:${urlStart}|${flakeStart}|channel:)[^:]*|[^:]+`, "g")) ?? [];
}

/** The entries of `NIX_PATH`, or without it those of the setting `nix-path`. */
export function configuredEntries(env: Environment): SearchEntry[] {
  const entries =
    env.NIX_PATH === undefined
      ? listSetting(readNixConf(env), "nix-path").map(toBytes)
      : splitNixPath(toBytes(env.NIX_PATH));
  return entries.map(parseSearchEntry);
}

/** The user's and root's channels, where they exist. Nix searches them last. */
export function channelEntries(env: Environment): SearchEntry[] {
  const userFolder = isEnabled(readNixConf(env), "use-xdg-base-directories", false)
    ? path.join(xdgFolder("state", env), "nix/defexpr")
    : path.join(homeFolder(env), ".nix-defexpr");
  const ofRoot = path.join(env.NIX_STATE_DIR ?? "/nix/var/nix", "profiles/per-user/root/channels");
  return [
    ["", path.join(userFolder, "channels")],
    ["nixpkgs", path.join(ofRoot, "nixpkgs")],
    ["", ofRoot],
  ]
    .filter(([, folder]) => fs.existsSync(folder))
    .map(([prefix, folder]) => ({ prefix, path: toBytes(folder) }));
}

/** Nix's whole search path, given the arguments of `-I`. */
export function searchPathOf(
  includes: readonly Bytes[],
  env: Environment = process.env,
  withChannels = true,
): SearchEntry[] {
  return [...includes.map(parseSearchEntry), ...configuredEntries(env), ...(withChannels ? channelEntries(env) : [])];
}
