import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { MANY_FILES } from "../../src/fetch/git-work-tree.ts";
import {
  COMMIT_TIME,
  gitRepository,
  hasGit,
  isolatedEnv,
  openFetcher,
  startServer,
  temporaryFolder,
  writeFiles,
} from "./fixtures.ts";

describe.skipIf(!hasGit)("Git inputs (these need git)", () => {
  test("a clean checkout equals its commit", () => {
    const { url, folder, commit } = gitRepository({ a: "1", "sub/é": "2" });
    fs.symlinkSync("a", `${folder}/link`);
    fs.chmodSync(`${folder}/a`, 0o755);
    const rev = commit();
    writeFiles(folder, { untracked: "" });
    const { fetcher, warnings } = openFetcher();
    const checkout = fetcher.fetchTree({ type: "git", url });
    expect(checkout.locked).toMatchObject({ rev, lastModified: COMMIT_TIME });
    expect(checkout.countRevisions()).toBe(2);
    expect(fetcher.fetchTree({ type: "git", url, rev }).storePath).toBe(checkout.storePath);
    expect(warnings).toEqual([]);
  });

  test("a dirty checkout shows tracked files as they are now", () => {
    const { url, folder, rev, git } = gitRepository({ a: "old", "gone/b": "" });
    writeFiles(folder, { a: "new", added: "", untracked: "" });
    fs.rmSync(`${folder}/gone/b`);
    git("add", "-N", "added");
    const { fetcher, read, list, warnings } = openFetcher();
    const { storePath, locked } = fetcher.fetchTree({ type: "git", url });
    expect(list(storePath)).toEqual(["a", "added"]);
    expect(read(`${storePath}/a`)).toBe("new");
    expect(() => read(`${storePath}/untracked`)).toThrow("is not tracked by Git");
    expect([locked.rev, locked.dirtyRev]).toEqual([undefined, `${rev}-dirty`]);
    expect(warnings).toEqual([`Git tree '${folder}' is dirty`]);
  });

  test("a fetcher tells when a checkout has changed", () => {
    const { url, folder, commit } = gitRepository({ a: "1" });
    const noticed = (change) => {
      const { fetcher } = openFetcher();
      fetcher.fetchTree({ type: "git", url });
      change();
      return fetcher.hasChanged();
    };
    const write = (files) => () => writeFiles(folder, files);
    expect([write({ untracked: "" }), write({ a: "2" }), write({ a: "3" }), commit].map(noticed)).toEqual([
      false,
      true,
      true,
      true,
    ]);
  });

  test("a large checkout's hash is remembered, and follows each change", () => {
    const names = Array.from({ length: MANY_FILES + 10 }, (_, index) => [`many/${index}`, ""]);
    const { url, folder, git } = gitRepository({ ...Object.fromEntries(names), a: "1" });
    const env = isolatedEnv();
    const fetch = (within) => {
      let reads = 0;
      const { fetcher } = openFetcher(within, { checkInterrupt: () => reads++ });
      return { narHash: fetcher.fetchTree({ type: "git", url }).locked.narHash, isRemembered: reads < MANY_FILES };
    };
    const changes = [
      () => {},
      () => writeFiles(folder, { a: "2" }),
      () => writeFiles(folder, { a: "3" }),
      () => fs.chmodSync(`${folder}/a`, 0o755),
      () => git("rm", "-q", "--cached", "many/0"),
      () => fs.rmSync(`${folder}/a`),
      () => git("update-index", "--assume-unchanged", "many/1"),
      () => writeFiles(folder, { "many/1": "unseen by Git" }),
    ];
    for (const change of changes) {
      change();
      const { narHash } = fetch(isolatedEnv());
      expect([fetch(env), fetch(env)]).toEqual([false, true].map((isRemembered) => ({ narHash, isRemembered })));
    }
  });

  test("export-ignore is applied on request, and other attributes never", () => {
    const attributes = "secret export-ignore\ndocs export-ignore\nid export-subst text eol=crlf\n";
    const { url, rev } = gitRepository({ ".gitattributes": attributes, secret: "", "docs/a": "", id: "$Format:%H$\n" });
    const { fetcher, list, read } = openFetcher();
    for (const version of [{}, { rev }]) {
      const { storePath } = fetcher.fetchTree({ type: "git", url, exportIgnore: true, ...version });
      expect(list(storePath)).toEqual([".gitattributes", "id"]);
      expect(read(`${storePath}/id`)).toBe("$Format:%H$\n");
      expect(list(fetcher.fetchTree({ type: "git", url, ...version }).storePath)).toHaveLength(4);
    }
  });

  test("an export-ignore pattern that ends in a slash matches only in a checkout, as in Nix", () => {
    const files = { ".gitattributes": "/tests/ export-ignore\ndocs export-ignore\n", "tests/a": "", "docs/a": "" };
    const { url, rev, git } = gitRepository(files);
    const bare = temporaryFolder();
    git("clone", "--bare", ".", bare);
    const { fetcher, list } = openFetcher();
    const exported = (url) => list(fetcher.fetchTree({ type: "git", url, rev, exportIgnore: true }).storePath);
    expect(exported(url)).toEqual([".gitattributes"]);
    expect(exported(`file://${bare}`)).toEqual([".gitattributes", "tests"]);
  });

  test("export-ignore applies outside a sparse checkout too", () => {
    const { url, rev, git } = gitRepository({ "in/a": "", "out/.gitattributes": "b export-ignore", "out/b": "" });
    git("sparse-checkout", "set", "in");
    const { fetcher, list } = openFetcher();
    const { storePath } = fetcher.fetchTree({ type: "git", url, rev, exportIgnore: true });
    expect(list(`${storePath}/out`)).toEqual([".gitattributes"]);
  });

  test("submodules are fetched on request, also by a relative URL", () => {
    const inner = gitRepository({ inner: "deep" });
    const outer = gitRepository({ outer: "" });
    outer.git("submodule", "add", `../${inner.folder.split("/").at(-1)}`, "sub");
    const rev = outer.commit();
    const { fetcher, list, read } = openFetcher();
    const input = { type: "git", url: outer.url };
    expect(list(`${fetcher.fetchTree({ ...input, rev }).storePath}/sub`)).toEqual([]);
    const { storePath } = fetcher.fetchTree({ ...input, rev, submodules: true });
    expect(read(`${storePath}/sub/inner`)).toBe("deep");
    expect(fetcher.fetchTree({ ...input, submodules: true }).storePath).toBe(storePath);
  });

  test("a remote repository is cloned, and a known commit needs no network", async () => {
    const server = await startServer();
    const { rev: first, commit, git } = gitRepository({ a: "1" }, `${server.root}/repo`);
    git("branch", "old");
    const second = commit({ a: "2" });
    git("update-server-info");
    const env = isolatedEnv();
    const fetch = (attributes, options) =>
      openFetcher(env, options).fetcher.fetchTree({ type: "git", url: `${server.url}/repo/.git`, ...attributes });
    expect(fetch({}).locked.rev).toBe(second);
    expect(fetch({ ref: "old" }).locked.rev).toBe(first);
    expect(() => fetch({ ref: "missing" })).toThrow("Failed to fetch git repository");
    expect(() => fetch({ rev: "1".repeat(40) })).toThrow("Cannot find Git revision");
    await server.stop();
    expect(fetch({ rev: second }).countRevisions()).toBe(2);
    expect(fetch({ ref: "old" }, { offline: true }).locked.rev).toBe(first);
    expect(() => fetch({ ref: "main" }, { offline: true })).toThrow("has not been fetched yet");
  });

  test("reading a checkout runs none of the programs that it configures", () => {
    const { url, folder, git } = gitRepository({ a: "1", ".gitattributes": "a filter=mine" });
    for (const name of ["core.fsmonitor", "filter.mine.clean"]) git("config", name, `touch ${folder}/ran; cat`);
    git("config", "filter.mine.required", "true");
    writeFiles(folder, { a: "2" });
    expect(openFetcher().fetcher.fetchTree({ type: "git", url }).locked.dirtyRev).toBeDefined();
    expect(fs.existsSync(`${folder}/ran`)).toBe(false);
  });
});
