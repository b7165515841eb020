import fs from "node:fs";
import { type Bytes, toSystemPath, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { Headers } from "../system/http.ts";
import { listSetting, words } from "../system/settings.ts";
import type { FetchContext, Source } from "./context.ts";
import { downloadArchive, downloadFile } from "./downloads.ts";
import { homePage, type Repository, repositoryOf } from "./forge-repository.ts";
import { type Input, isJsonObject, isRev, optionalString, revOf, without } from "./input.ts";
import { printInput } from "./schemes.ts";
import { percentEncode } from "./url.ts";

/** A site that serves commits as tarballs. */
interface Forge {
  authorization(token: string): Headers;
  /** The commit of a branch, a tag or `HEAD`, as far as the site's answers show it. */
  findCommit(repository: Repository, ref: Bytes, get: (url: Bytes) => Bytes): unknown;
  archiveUrl(repository: Repository, rev: string, authorized: boolean): Bytes;
}

function jsonField(text: Bytes, name: string): unknown {
  try {
    const [first] = [JSON.parse(text)].flat();
    return isJsonObject(first) ? first[name] : undefined;
  } catch {
    return undefined;
  }
}

function githubApi({ host, owner, repo }: Repository): Bytes {
  return `https://${host === "github.com" ? "api.github.com" : `${host}/api/v3`}/repos/${owner}/${repo}`;
}

function gitlabApi({ host, owner, repo }: Repository): Bytes {
  return `https://${host}/api/v4/projects/${owner}%2F${repo}/repository`;
}

const FORGES: Record<string, Forge> = {
  github: {
    authorization: (token) => ({ authorization: `token ${token}` }),
    findCommit: (repository, ref, get) =>
      jsonField(get(`${githubApi(repository)}/commits/${percentEncode(ref, "/")}`), "sha"),
    // The public address has no rate limit.
    archiveUrl: (repository, rev, authorized) =>
      repository.host === "github.com" && !authorized
        ? `${homePage(repository)}/archive/${rev}.tar.gz`
        : `${githubApi(repository)}/tarball/${rev}`,
  },
  gitlab: {
    authorization(token) {
      const [, kind = "PAT", secret] = /^(?:([^:]*):)?(.*)$/.exec(token) as string[];
      if (kind === "OAuth2") return { authorization: `Bearer ${secret}` };
      return { [kind === "PAT" ? "private-token" : kind]: secret };
    },
    findCommit: (repository, ref, get) =>
      jsonField(get(`${gitlabApi(repository)}/commits?ref_name=${percentEncode(ref, "/")}`), "id"),
    archiveUrl: (repository, rev) => `${gitlabApi(repository)}/archive.tar.gz?sha=${rev}`,
  },
  sourcehut: {
    authorization: (token) => ({ authorization: `Bearer ${token}` }),
    findCommit(repository, ref, get) {
      const base = homePage(repository);
      const names =
        ref === "HEAD" ? [/^ref: *(.+)/.exec(get(`${base}/HEAD`))?.[1]] : [`refs/heads/${ref}`, `refs/tags/${ref}`];
      const lines = get(`${base}/info/refs`).split("\n").map(words);
      return lines.find(([, name]) => name && names.includes(name))?.[0];
    },
    archiveUrl: (repository, rev) => `${homePage(repository)}/archive/${rev}.tar.gz`,
  },
};

/** The token of `access-tokens` whose key is the longest prefix of `host/owner/repo`. */
function accessToken(context: FetchContext, { host, owner, repo }: Repository): string | undefined {
  const tokens = listSetting(context.config, "access-tokens").reverse();
  for (const scope of [`${host}/${owner}/${repo}`, `${host}/${owner}`, host].map(toText)) {
    const token = tokens.find((entry) => entry.startsWith(`${scope}=`));
    if (token) return token.slice(scope.length + 1);
  }
  return undefined;
}

export function fetchForgeInput(context: FetchContext, input: Input): Source {
  const forge = FORGES[String(input.type)];
  const repository = repositoryOf(input) as Repository;
  const token = accessToken(context, repository);
  const headers = token ? forge.authorization(token) : {};
  const get = (url: Bytes): Bytes =>
    fs.readFileSync(toSystemPath(downloadFile(context, url, { headers }).root), "latin1");
  const ref = optionalString(input, "ref") ?? "HEAD";
  const rev = revOf(input) ?? forge.findCommit(repository, ref, get);
  if (typeof rev !== "string" || !isRev(rev)) {
    throw new FirnError(`in '${printInput(input)}', couldn't find ref '${ref}'`);
  }
  const url = forge.archiveUrl(repository, rev, token !== undefined);
  const { root, hash, lastModified = 0 } = downloadArchive(context, url, { headers, immutable: true });
  return { root, hash, locked: { ...without(input, "ref"), rev, lastModified } };
}
