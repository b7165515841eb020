import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import {
  ARCHIVE_TIME,
  gitRepository,
  startServer,
  tarOf,
  temporaryFolder,
  writeFiles,
} from "../packages/evaluator/test/fetch/fixtures.ts";
import { evaluators, hasProgram } from "./reference.ts";

/** `toJSON` would make a string of a set with `outPath`. */
const described = (tree) => `let t = ${tree}; in removeAttrs t [ "outPath" ] // { path = t.outPath; }`;

function expectAgreement(expressions, variables = {}) {
  const { firnValue, nixValue } = evaluators(variables);
  const list = `[ ${expressions.map((expression) => `(${expression})`).join(" ")} ]`;
  expect(firnValue("-E", list)).toEqual(nixValue("-E", list));
}

function sampleTree() {
  const folder = temporaryFolder({ "top/default.nix": "42", "top/bin/run": "#!", [`top/é ${"long".repeat(40)}`]: "x" });
  fs.chmodSync(`${folder}/top/bin/run`, 0o755);
  fs.symlinkSync("bin/run", `${folder}/top/link`);
  fs.linkSync(`${folder}/top/default.nix`, `${folder}/top/hard`);
  fs.mkdirSync(`${folder}/top/empty`);
  return folder;
}

describe.skipIf(!hasProgram("nix"))("fetchers agree with Nix (these need nix-bin)", () => {
  test("every kind of archive", async () => {
    const [folder, server] = [sampleTree(), await startServer()];
    const names = ["t.tar", "t.tar.gz", "t.tar.xz", "t.tar.bz2", "t.tar.zst"];
    for (const name of names) execFileSync("tar", ["-caf", `${server.root}/${name}`, "top"], { cwd: folder });
    execFileSync("tar", ["--format=pax", "-czf", `${server.root}/pax`, "top"], { cwd: folder });
    gitRepository({}, folder).git("archive", "-o", `${server.root}/t.zip`, "HEAD", "top/bin", "top/default.nix");
    const urls = [...names, "pax", "t.zip"].map((name) => `${server.url}/${name}`);
    expectAgreement(
      [...urls.map((url) => `fetchTarball "${url}"`), `import (fetchTarball { url = "${urls[1]}"; name = "n"; })`],
      { LANG: "C.UTF-8" },
    );
  });

  test("files, paths and the search path", async () => {
    const server = await startServer({ "a.txt": "text", "t.tar": tarOf(["top/default.nix", "7"]) });
    const url = `${server.url}/a.txt`;
    expectAgreement(
      [
        `builtins.fetchurl "${url}"`,
        `builtins.readFile (builtins.fetchurl { url = "file://${server.root}/a.txt"; name = "b"; })`,
        `(derivation { name = "d"; system = "s"; builder = "b"; src = builtins.fetchurl "${url}"; }).drvPath`,
        `(fetchTree "${server.url}/t.tar").narHash`,
        described(`fetchTree { type = "path"; path = "${sampleTree()}"; }`),
        "[ (baseNameOf <remote>) (import <remote>) ]",
      ],
      { NIX_PATH: `remote=file://${server.root}/t.tar` },
    );
  });

  test("Git commits, checkouts and submodules", () => {
    const inner = gitRepository({ inner: "" });
    const { folder, url, rev, git, commit } = gitRepository({ a: "1", b: "", ".gitattributes": "b export-ignore" });
    git("branch", "old");
    commit({ a: "2" });
    const outer = gitRepository({ outer: "" });
    outer.git("submodule", "add", inner.url, "sub");
    const dirty = gitRepository({ a: "1" });
    writeFiles(dirty.folder, { a: "2", untracked: "" });
    const allowFile = { GIT_ALLOW_PROTOCOL: "file" };
    expectAgreement(
      [
        described(`fetchGit ${folder}`),
        described(`fetchGit { url = "${url}"; ref = "old"; name = "named"; }`),
        described(`fetchGit { url = "${url}"; rev = "${rev}"; }`),
        described(`fetchGit { url = "${outer.url}"; rev = "${outer.commit()}"; submodules = true; }`),
        `removeAttrs (${described(`fetchGit ${dirty.folder}`)}) [ "dirtyRev" "dirtyShortRev" ]`,
      ],
      allowFile,
    );
  });

  test.skipIf(!hasProgram("hg"))("Mercurial commits and checkouts", () => {
    const folder = temporaryFolder({ a: "1" });
    const utf8 = { HGENCODING: "utf-8" };
    const hg = (...args) => execFileSync("hg", args, { cwd: folder, env: { ...process.env, ...utf8 } });
    hg("init");
    hg("commit", "-A", "-m", "first", "-u", "test");
    const fetches = [described(`fetchMercurial ${folder}`)];
    expectAgreement(fetches);
    writeFiles(folder, { a: "2", untracked: "" });
    expectAgreement([...fetches, described(`fetchMercurial { url = ${folder}; rev = "default"; }`)]);
    // Nix 2.8 fails an assertion here.
    hg("branch", "voilà");
    expect(evaluators(utf8).firnValue("-E", `(fetchMercurial ${folder}).branch`)).toBe("voilà");
  });

  test("GitHub, GitLab and SourceHut, through a proxy that plays them", async () => {
    const keys = temporaryFolder();
    const hosts = ["github.com", "api.github.com", "gitlab.com", "git.sr.ht"].map((host) => `DNS:${host}`).join();
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout key -out cert -addext".split(" ");
    execFileSync("openssl", [...request, `subjectAltName=${hosts}`], { cwd: keys, stdio: "pipe" });
    const [rev, archive] = ["1234567890".repeat(4), tarOf(["r/", { type: "Directory", mode: 0o755 }], ["r/a", "A"])];
    const files = {
      "repos/o/r/commits/HEAD": JSON.stringify({ sha: rev, commit: { tree: { sha: rev } } }),
      [`repos/o/r/tarball/${rev}`]: archive,
      [`o/r/archive/${rev}.tar.gz`]: archive,
      "api/v4/projects/o%2Fr/repository/commits": JSON.stringify([{ id: rev }]),
      "api/v4/projects/o%2Fr/repository/archive.tar.gz": archive,
      "~o/r/HEAD": "ref: refs/heads/voilà\n",
      "~o/r/info/refs": `${rev}\trefs/heads/voilà\n`,
      [`~o/r/archive/${rev}.tar.gz`]: archive,
    };
    const server = await startServer(files, {
      key: fs.readFileSync(`${keys}/key`, "utf8"),
      cert: fs.readFileSync(`${keys}/cert`, "utf8"),
    });
    const variables = { https_proxy: server.url, NIX_SSL_CERT_FILE: `${keys}/cert` };
    const references = ['type = "github";', `type = "github"; rev = "${rev}";`, 'type = "gitlab"; ref = "main";']
      .map((rest) => `{ owner = "o"; repo = "r"; ${rest} }`)
      .concat('{ type = "sourcehut"; owner = "~o"; repo = "r"; }');
    expectAgreement(
      references.map((reference) => described(`fetchTree ${reference}`)),
      variables,
    );

    const branch = 'fetchTree { type = "sourcehut"; owner = "~o"; repo = "r"; ref = "voilà"; }';
    expect(evaluators(variables).firnValue("-E", `(${branch}).rev`)).toBe(rev);

    const withToken = evaluators({ ...variables, NIX_CONFIG: "access-tokens = github.com=general github.com/o=own" });
    expect(withToken.firnValue("-E", '(fetchTree "github:o/r").lastModified')).toBe(ARCHIVE_TIME);
    expect(server.requests().at(-1)).toMatchObject({
      url: `/repos/o/r/tarball/${rev}`,
      headers: { authorization: "token own" },
    });
    const untrusting = evaluators({ https_proxy: server.url });
    expect(() => untrusting.firnValue("-E", 'fetchTree "github:o/r"')).toThrow("self-signed certificate");
  });
});

test("relative Git URLs work in folders whose names are not ASCII", () => {
  const top = temporaryFolder();
  const { folder, git, commit } = gitRepository({ outer: "" }, `${top}/josé`);
  gitRepository({ inner: "deep" }, `${top}/voilà/inner`);
  git("remote", "add", "origin", `${top}/voilà`);
  git("submodule", "add", "./inner");
  const tree = `fetchGit { url = "file:."; rev = "${commit()}"; submodules = true; }`;
  const { firn } = evaluators({ GIT_ALLOW_PROTOCOL: "file" });
  const read = firn(["eval", "-E", `builtins.readFile "\${${tree}}/inner/inner"`], { cwd: folder });
  expect(read).toMatchObject({ stdout: '"deep"\n', status: 0 });
});

test.skipIf(!hasProgram("git-lfs"))("files in Git LFS are fetched on request (this needs git-lfs)", () => {
  const { url, git, commit } = gitRepository({ ".gitattributes": "big filter=lfs -text" });
  git("lfs", "install", "--local");
  const rev = commit({ big: "contents" });
  const read = (lfs) => `builtins.readFile "\${fetchGit { url = "${url}"; rev = "${rev}"; lfs = ${lfs}; }}/big"`;
  expect(evaluators().firnValue("-E", `[ (${read(true)}) (${read(false)}) ]`)).toEqual([
    "contents",
    expect.stringContaining("oid sha256:"),
  ]);
});
