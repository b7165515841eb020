import { expect, test } from "vitest";
import { isolatedEnv } from "../fetch/fixtures.ts";
import { evaluate, evaluatorWith, failure, folderWith } from "./evaluate.ts";

const FILES = {
  "open/a.nix": "1",
  "open/near.nix": { link: "a.nix" },
  "open/out": { link: "../closed" },
  "open/flake/flake.nix": '{ inputs.far.url = "path:/far"; outputs = _: { }; }',
  "closed/b.nix": "2",
  "closed/in": { link: "../open" },
  "open-too.nix": "3",
};

function restricted(settings = {}) {
  const folder = folderWith(FILES);
  const allowedUris = settings.allowedUris?.map((prefix) => prefix.replace("HERE", folder));
  const all = { restricted: true, includes: ["open=open"], ...settings, allowedUris };
  return evaluatorWith({ folder, effects: true, env: isolatedEnv(), settings: all });
}

test.each([
  ["import ./open/a.nix", "1"],
  ["import <open/near.nix>", "1"],
  ["map builtins.pathExists [ ./open/a.nix ./closed/b.nix ./open/out/b.nix ]", "[ true false false ]"],
  ["builtins.readDir ./.", '{ open = "directory"; }'],
  ['builtins.readDir "${./.}"', '{ open = "directory"; }'],
  ["builtins.readDir (builtins.path { path = ./.; })", '{ open = "directory"; }'],
  ['import (builtins.toFile "four.nix" "4")', "4"],
  ['import (builtins.fetchurl "file://${toString ./open/a.nix}")', "1"],
  ['builtins.getEnv "HOME"', '""'],
  ["(import <firn/lib>).id 5", "5"],
])("restricted, %s gives %s", (code, value) => {
  expect(evaluate(code, restricted())).toBe(value);
});

test.each([
  ["import ./open-too.nix", "open-too.nix"],
  ["import ./open/out/b.nix", "closed/b.nix"],
  ["import <open/out/b.nix>", "closed/b.nix"],
  ["import ./closed/in/a.nix", "closed/in/a.nix"],
  ["builtins.readFile ./open/out/b.nix", "closed/b.nix"],
  ["builtins.readFileType ./closed", "closed"],
  ["builtins.readDir ./open/out", "closed"],
  ['builtins.hashFile "md5" ./open/out/b.nix', "closed/b.nix"],
  ['"${./closed}"', "closed"],
  ['import "${./open}/out/b.nix"', "closed/b.nix"],
  ['builtins.findFile [ { path = ./.; } ] "closed"', "closed"],
  ['builtins.fetchurl "file://${toString ./open/out/b.nix}"', "closed/b.nix"],
  ["builtins.getFlake ./closed", "closed"],
])("restricted, %s cannot reach %s", (code, path) => {
  expect(failure(code, restricted())).toContain(`/${path}' is forbidden in restricted mode`);
});

test.each([
  'fetchTarball "http://127.0.0.1:1/a.tar"',
  'builtins.findFile [ { path = "http://127.0.0.1:1/a.tar"; } ] "a"',
  "fetchGit ./open",
  'fetchMercurial "http://127.0.0.1:1/a"',
  "builtins.getFlake (toString ./open/flake)",
  "builtins.getFlake ./open/flake",
])("restricted, %s does not fetch", (code) => {
  expect(failure(code, restricted())).toMatch(/access to URI '.*' is forbidden in restricted mode/);
});

const FETCH_CLOSED = 'import (builtins.fetchurl "file://${toString ./closed/b.nix}")';

test.each(["file:", "file://HERE/", "file://HERE/closed", "file://HERE/closed/b.nix"])("%s allows a URI", (prefix) => {
  expect(evaluate(FETCH_CLOSED, restricted({ allowedUris: [prefix] }))).toBe("2");
});

test.each(["fil", "file://HERE/clos", "file://HERE/closed/b.nix/"])("%s does not allow it", (prefix) => {
  expect(failure(FETCH_CLOSED, restricted({ allowedUris: [prefix] }))).toContain("is forbidden");
});

test("pure evaluation reads neither its search path nor a store path that it has not added", () => {
  const evaluator = restricted({ restricted: false, pure: true });
  for (const path of ["./open/a.nix", `/nix/store/${"0".repeat(32)}-a`]) {
    expect(failure(`import ${path}`, evaluator)).toContain("is forbidden in pure evaluation mode");
  }
});
