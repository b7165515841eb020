import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { findNixpkgs, nixpkgsCandidates } from "../../src/fetch/find-nixpkgs.ts";
import { searchPathOf, splitNixPath } from "../../src/fetch/search-path.ts";
import { gitRepository, hasGit, isolatedEnv, openFetcher, tarOf, temporaryFolder, writeFiles } from "./fixtures.ts";

const nixpkgs = () => temporaryFolder({ "lib/default.nix": "{ }" });
const registryOf = (path) =>
  JSON.stringify({ version: 2, flakes: [{ from: { type: "indirect", id: "nixpkgs" }, to: { type: "path", path } }] });

test("NIX_PATH is split around URLs and flake references", () => {
  const entries = [
    "a=/x",
    "b=https://host:8080/t.tar.gz",
    "/y",
    "n=flake:nixpkgs",
    "channel:stable",
    "flake:github:o/r",
  ];
  expect(splitNixPath(`${entries.join(":")}::`)).toEqual(entries);
});

test("the search path is -I, then NIX_PATH or the setting, then channels", () => {
  const env = isolatedEnv("nix-path = set=/s");
  const channels = writeFiles(`${env.HOME}/.nix-defexpr/channels`, { manifest: "" });
  const shown = (variables) => searchPathOf(["i=/i"], { ...env, ...variables }).map((e) => `${e.prefix}=${e.path}`);
  expect(shown({})).toEqual(["i=/i", "set=/s", `=${channels}`]);
  expect(shown({ NIX_PATH: "/p" })).toEqual(["i=/i", "=/p", `=${channels}`]);
});

test("candidates come in the documented order, and a locked one only once it is on disk", () => {
  const env = { ...isolatedEnv(), NIX_PATH: `nixpkgs=/missing:nixpkgs=${nixpkgs()}` };
  writeFiles(env.HOME, {
    "etc/registry.json": registryOf(nixpkgs()),
    ".nix-defexpr/channels/nixpkgs/lib/default.nix": "",
  });
  const archive = temporaryFolder({ "n.tar": tarOf(["n/lib/default.nix", "locked"]) });
  const original = { type: "tarball", url: `file://${archive}/n.tar` };
  const { locked } = openFetcher().fetcher.fetchTree(original);
  const nodes = { root: { inputs: { nixpkgs: ["other"], other: "n" } }, n: { original, locked } };
  const flake = temporaryFolder({ "flake.nix": "", "flake.lock": JSON.stringify({ version: 7, root: "root", nodes }) });
  const options = { env, workspace: `${flake}/sub`, chosen: nixpkgs() };
  const sources = () => [...nixpkgsCandidates(options)].map(({ source }) => source);
  expect(sources()).toEqual(["setting", "search-path", "registry", "channel"]);
  openFetcher(env).fetcher.fetchTree(locked, true);
  expect(sources()).toEqual(["setting", "flake", "search-path", "registry", "channel"]);
});

test("NixOS' `nixpkgs=flake:nixpkgs` leads to the pinned path", () => {
  const [env, path] = [{ ...isolatedEnv(), NIX_PATH: "nixpkgs=flake:nixpkgs" }, nixpkgs()];
  writeFiles(env.NIX_CONF_DIR, { "registry.json": registryOf(path) });
  expect(findNixpkgs({ env, workspace: env.HOME })).toEqual({ path, source: "search-path", origin: "NIX_PATH" });
});

test.runIf(hasGit)("a work tree in the registry is taken in place, without asking Git", () => {
  const [env, path] = [{ ...isolatedEnv(), PATH: "" }, nixpkgs()];
  gitRepository({}, path);
  const flakes = [{ from: { type: "indirect", id: "nixpkgs" }, to: { type: "git", url: `file://${path}` } }];
  writeFiles(env.NIX_CONF_DIR, { "registry.json": JSON.stringify({ version: 2, flakes }) });
  expect(findNixpkgs({ env, workspace: env.HOME })).toMatchObject({ path, source: "registry" });
});

test("a lock file that is a pipe is not read", () => {
  const original = { type: "path", path: nixpkgs() };
  const { locked } = openFetcher().fetcher.fetchTree(original);
  const nodes = { root: { inputs: { nixpkgs: "n" } }, n: { original, locked } };
  const workspace = temporaryFolder({
    "flake.nix": "",
    "flake.lock": JSON.stringify({ version: 7, root: "root", nodes }),
  });
  const options = { env: isolatedEnv(), workspace };
  expect(findNixpkgs(options).source).toBe("flake");
  fs.renameSync(`${workspace}/flake.lock`, `${workspace}/text`);
  execFileSync("mkfifo", ["flake.lock"], { cwd: workspace });
  // With a writer, a read would fail this test instead of hanging it.
  const writer = spawn("cp", ["text", "flake.lock"], { cwd: workspace });
  onTestFinished(() => void writer.kill());
  expect(findNixpkgs(options)).toBeUndefined();
});

test("a damaged lock file finds nothing, and a wrong choice is an error", () => {
  const options = { env: isolatedEnv(), workspace: temporaryFolder({ "flake.nix": "", "flake.lock": "<<<<<<<" }) };
  expect(findNixpkgs(options)).toBeUndefined();
  expect(() => findNixpkgs({ ...options, chosen: "typo" })).toThrow("the chosen nixpkgs 'typo' is not a folder");
});
