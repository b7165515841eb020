import { printHash, sameHash } from "../store/hash.ts";
import { FirnError } from "../system/errors.ts";
import type { FetchContext, Source } from "./context.ts";
import { fetchFileInput, fetchTarballInput } from "./downloads.ts";
import { fetchForgeInput } from "./forges.ts";
import { fetchGitInput } from "./git.ts";
import { type Input, inputToJson, narHashOf, revOf, without } from "./input.ts";
import { fetchPathInput } from "./local-path.ts";
import { fetchMercurialInput } from "./mercurial.ts";
import { printInput } from "./schemes.ts";

const FETCHERS = new Map<unknown, (context: FetchContext, input: Input) => Source>([
  ["path", fetchPathInput],
  ["file", fetchFileInput],
  ["tarball", fetchTarballInput],
  ["git", fetchGitInput],
  ["hg", fetchMercurialInput],
  ["github", fetchForgeInput],
  ["gitlab", fetchForgeInput],
  ["sourcehut", fetchForgeInput],
]);

export function fetchSource(context: FetchContext, input: Input): Source {
  if (input.type === "indirect")
    throw new FirnError(`indirect input '${printInput(input)}' cannot be fetched directly`);
  const fetch = FETCHERS.get(input.type);
  if (!fetch) throw new FirnError(`cannot fetch unsupported input '${inputToJson(input)}'`);
  return fetch(context, input);
}

/** Throws unless the source is what the input promised. Of a lock file's entry, every attribute is a promise. */
export function verifySource(input: Input, { hash, locked }: Source, fromLock: boolean): void {
  const expected = narHashOf(input);
  if (expected && !sameHash(expected, hash)) {
    throw new FirnError(
      `NAR hash mismatch in input '${printInput(input)}', expected '${printHash(expected)}' but got '${printHash(hash)}'`,
    );
  }
  if ("rev" in input && revOf(input) !== revOf(locked)) {
    throw new FirnError(`'rev' attribute mismatch in input '${printInput(locked)}', expected ${revOf(input)}`);
  }
  for (const [name, value] of fromLock ? Object.entries(without(input, "narHash", "rev")) : []) {
    if (!(name in locked) || locked[name] === value) continue;
    throw new FirnError(`mismatch in field '${name}' of input '${inputToJson(input)}', got '${inputToJson(locked)}'`);
  }
}
