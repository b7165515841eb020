import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { Header } from "tar";
import { onTestFinished } from "vitest";
import { Fetcher } from "../../src/fetch/fetcher.ts";
import { EvalStore } from "../../src/store/eval-store.ts";

export const hasGit = spawnSync("git", ["--version"]).status === 0;

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

export function temporaryFolder(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-test-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return writeFiles(folder, files);
}

/** An environment that sees none of this machine's Nix, and has no global registry to download. */
export function isolatedEnv(settings = "") {
  const home = temporaryFolder();
  return {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    XDG_CONFIG_DIRS: home,
    NIX_CONF_DIR: `${home}/etc`,
    NIX_STATE_DIR: `${home}/state`,
    NIX_CONFIG: `flake-registry =\n${settings}`,
    GIT_CONFIG_NOSYSTEM: "1",
  };
}

export function openFetcher(env = isolatedEnv(), options = {}) {
  const store = new EvalStore();
  const warnings = [];
  const fetcher = new Fetcher({ store, env, warn: (message) => warnings.push(message), ...options });
  onTestFinished(() => fetcher.close());
  const read = (file) => store.files.readFile(file).toString();
  const list = (folder) => [...store.files.readDirectory(folder).keys()].sort();
  return { fetcher, store, warnings, read, list };
}

export async function startServer(files = {}, tls = undefined) {
  const root = temporaryFolder({ ...files, log: "" });
  const worker = new Worker(path.join(import.meta.dirname, "file-server.mjs"), { workerData: { root, tls } });
  onTestFinished(() => worker.terminate());
  const [port] = await once(worker, "message");
  return {
    root,
    url: `http://127.0.0.1:${port}`,
    stop: () => worker.terminate(),
    /** The replies are used in turn, and the last one stays. */
    reply: (name, ...replies) => writeFiles(root, { [`${name}.reply.json`]: JSON.stringify(replies) }),
    requests: () => fs.readFileSync(`${root}/log`, "utf8").split("\n").filter(Boolean).map(JSON.parse),
  };
}

export const ARCHIVE_TIME = 1_600_000_000;

/** A tar file with exactly these entries, however ill-formed: `[path, text]` or `[path, header fields]`. */
export function tarOf(...entries) {
  const blocks = entries.flatMap(([name, contents]) => {
    const { text = "", ...fields } = typeof contents === "string" ? { text: contents } : contents;
    const mtime = new Date(ARCHIVE_TIME * 1000);
    const header = new Header({ path: name, type: "File", mode: 0o644, size: text.length, mtime, ...fields });
    header.encode();
    return [header.block, Buffer.from(text.padEnd(Math.ceil(text.length / 512) * 512, "\0"))];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export const COMMIT_TIME = 1_700_000_000;

export function gitRepository(files, folder = temporaryFolder()) {
  const date = `${COMMIT_TIME} +0000`;
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1", GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  const settings = ["user.name=Test", "user.email=test@example.invalid", "protocol.file.allow=always"];
  const git = (...args) =>
    execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: folder,
      env,
      stdio: "pipe",
    })
      .toString()
      .trim();
  const commit = (changed = {}) => {
    writeFiles(folder, changed);
    git("add", "-A");
    git("commit", "-qm", "change");
    return git("rev-parse", "HEAD");
  };
  fs.mkdirSync(folder, { recursive: true });
  git("init", "-q", "-b", "main");
  return { folder, url: `file://${folder}`, git, commit, rev: commit(files) };
}
