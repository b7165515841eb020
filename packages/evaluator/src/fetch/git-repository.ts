import fs from "node:fs";
import { type Bytes, toBytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { Environment } from "../system/xdg.ts";
import type { FetchContext } from "./context.ts";
import { type Command, type Outcome, type Redirects, runNow } from "./programs.ts";

/** Set while a Git hook runs, and they would point our commands at the hook's repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|PREFIX|CONFIG)$/;

/** Reading a repository runs none of its programs, and is the same for every user. */
const READING_SETTINGS = ["core.fsmonitor=false", "core.hooksPath=/dev/null", "core.attributesFile=/dev/null"];

export interface GitEntry {
  mode: string;
  id: string;
  path: Bytes;
}

export const SUBMODULE_MODE = "160000";

export function splitAtNul(output: Bytes): Bytes[] {
  return output.split("\0").slice(0, -1);
}

function hasAttributes(paths: readonly Bytes[]): boolean {
  return paths.some((path) => path.endsWith(".gitattributes"));
}

/** Runs `git` in one repository. */
export class GitRepository {
  constructor(
    private readonly context: FetchContext,
    readonly folder: string,
    private readonly extraEnv: Environment = {},
  ) {}

  withEnv(env: Environment): GitRepository {
    return new GitRepository(this.context, this.folder, { ...this.extraEnv, ...env });
  }

  private hasWorkTree(): boolean {
    return fs.existsSync(`${this.folder}/.git`);
  }

  command(args: string[]): Command {
    const { env, offline } = this.context;
    const inherited = Object.entries(env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
    const gitDir = this.hasWorkTree() ? [] : ["--git-dir", "."];
    const settings = READING_SETTINGS.flatMap((setting) => ["-c", setting]);
    return {
      program: "git",
      args: ["-C", this.folder, ...gitDir, "--no-optional-locks", "--no-replace-objects", ...settings, ...args],
      env: {
        GIT_TERMINAL_PROMPT: "0",
        ...Object.fromEntries(inherited),
        GIT_ATTR_NOSYSTEM: "1",
        // A partial clone would fetch what it lacks.
        ...(offline ? { GIT_ALLOW_PROTOCOL: "" } : {}),
        ...this.extraEnv,
      },
    };
  }

  attempt(args: string[], redirects?: Redirects): Outcome {
    this.context.checkInterrupt();
    return runNow(this.command(args), redirects);
  }

  run(args: string[], redirects?: Redirects): Bytes {
    const { ok, output, errors } = this.attempt(args, redirects);
    if (ok) return output;
    throw new FirnError(`cannot read the Git repository '${toBytes(this.folder)}': ${errors}`);
  }

  /** The commit that a branch, tag or hash names, if the repository has it. */
  commitOf(name: Bytes): string | undefined {
    const { ok, output } = this.attempt([
      "rev-parse",
      "-q",
      "--verify",
      "--end-of-options",
      `${toText(name)}^{commit}`,
    ]);
    return ok ? output.trim() : undefined;
  }

  commitTime(rev: string): number {
    return Number(/^committer .* (\d+) \S+$/m.exec(this.run(["cat-file", "commit", rev]))?.[1] ?? 0);
  }

  countRevisions(rev: string, shown: Bytes): number {
    if (this.run(["rev-parse", "--is-shallow-repository"]).trim() === "true") {
      throw new FirnError(`'${shown}' is a shallow Git repository, so 'revCount' is not available`);
    }
    return Number(this.run(["rev-list", "--count", rev]));
  }

  /** The paths for which the index's `.gitattributes` give an attribute this value. A folder ends in a slash. */
  pathsWith(attribute: string, value: string, paths: Bytes[]): Set<Bytes> {
    const found = new Set<Bytes>();
    if (!hasAttributes(paths)) return found;
    const input = paths.map((path) => `${path}\0`).join("");
    // A sparse checkout would hide the `.gitattributes` outside it.
    const args = ["-c", "core.sparseCheckout=false", "check-attr", "--cached", "--stdin", "-z", attribute];
    const fields = splitAtNul(this.run(args, { input }));
    for (let at = 0; at < fields.length; at += 3) if (fields[at + 2] === value) found.add(fields[at]);
    return found;
  }

  /**
   * Tells which of the paths `export-ignore` removes, on its own or with a folder around it. A folder ends in a slash.
   * Nix's libgit2 looks in the work tree to see what is a folder, so `tests/` matches nothing in a clone or a bare repository.
   */
  exportIgnored(paths: Bytes[]): (path: Bytes) => boolean {
    // Without attributes, no folder needs to be looked for.
    const looksOnDisk = hasAttributes(paths) && this.hasWorkTree();
    const isOnDisk = (folder: Bytes): boolean => looksOnDisk && fs.existsSync(`${this.folder}/${toText(folder)}`);
    const asked = (path: Bytes): Bytes => (path.endsWith("/") && !isOnDisk(path) ? path.slice(0, -1) : path);
    const found = this.pathsWith("export-ignore", "set", paths.map(asked));
    const ignored = new Set([...found].map((path) => path.replace(/\/$/, "")));
    return (path) => {
      if (ignored.size === 0) return false;
      return ignored.has(path) || [...path.matchAll(/\//g)].some(({ index }) => ignored.has(path.slice(0, index)));
    };
  }
}
