import type { Bytes } from "../system/bytes.ts";
import { type Input, optionalString } from "./input.ts";

export interface Repository {
  host: Bytes;
  owner: Bytes;
  repo: Bytes;
}

/** Where each type of input that names a forge leads, unless it has a `host`. */
export const FORGE_HOSTS: ReadonlyMap<string, Bytes> = new Map([
  ["github", "github.com"],
  ["gitlab", "gitlab.com"],
  ["sourcehut", "git.sr.ht"],
]);

/** Undefined for an input that names no forge. */
export function repositoryOf(input: Input): Repository | undefined {
  const usual = FORGE_HOSTS.get(String(input.type));
  if (usual === undefined) return undefined;
  return { host: optionalString(input, "host") ?? usual, owner: String(input.owner), repo: String(input.repo) };
}

export function homePage({ host, owner, repo }: Repository): Bytes {
  return `https://${host}/${owner}/${repo}`;
}
