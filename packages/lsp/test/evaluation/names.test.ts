import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { isolatedEnvironment, type Json, SERVER, temporaryFolder } from "../support/client.ts";
import { writeFiles } from "../support/fixture.ts";
import { openEditor, WITH_NIXPKGS } from "./editor.ts";

const CASES: [text: string, ...messages: string[]][] = [
  ["{ lib }: lib.lists.subList", "'lib.lists' has no 'subList'; did you mean 'sublist'?"],
  ["{ lib }: lib.nothingLikeIt", "'lib' has no 'nothingLikeIt'"],
  ["{ lib }: lib.list.take", "'lib' has no 'list'; did you mean 'lists'?"],
  ["{ lib }: { inherit (lib) take flaten; }", "'lib' has no 'flaten'; did you mean 'flatten'?"],
  ["{ lib }: with lib; flaten", "'lib' has no 'flaten'; did you mean 'flatten'?"],
  ["{ lib }: with lib; types.strr", "'lib.types' has no 'strr'; did you mean 'str'?"],
  ["{ pkgs }: let inherit (pkgs) lib; l = lib.lists; in l.takes", "'lib.lists' has no 'takes'; did you mean 'take'?"],
  ["builtins.mapAtrs", "'builtins' has no 'mapAtrs'; did you mean 'mapAttrs'?"],
  ["{ lib }: lib.types.string", "'lib.types' has no 'string'; did you mean 'str'?"],
  ["builtins.attr", "'builtins' has no 'attr'; did you mean 'attrNames'?"],
  ["builtins.mpa", "'builtins' has no 'mpa'; did you mean 'map'?"],
  ["builtins.mapEachItem", "'builtins' has no 'mapEachItem'"],
  ["{ lib }: lib.twice", "lib.twice is deprecated, use lib.double instead"],
  ["{ lib }: lib.newer or lib.take"],
  ['{ lib }: { a = "open;\n  b = "see lib.flaten"; }'],
  ["{ lib }: lib.take or (x: lib.formerName x lib.twice)"],
  ["{ lib }: lib.newer or lib.formerName", "'lib' has no 'formerName'"],
  ["{ lib }: if lib ? lists.take then lib.take else lib.formerName"],
  ["{ lib }: if lib ? take then lib.formerName else 1", "'lib' has no 'formerName'"],
  ["{ lib }: lib.taken.helper"],
  ["{ lib }: with lib; options.nix.package", "'lib.options' has no 'nix'"],
  ["if builtins ? newer then builtins.newer else builtins.fetchClosure"],
  ["{ lib }: [ lib.hm.dag lib.ourCompany.helper ]"],
  ["{ lib, pkgs }: with lib; with pkgs; flaten"],
  ["{ lib, mkCoqDerivation }: lib.switch"],
  ["libs: map (lib: lib.outPath) libs"],
  ["let lib = { own = 1; }; in lib.own"],
  ["{ lib ? import ./names.nix }: lib.own"],
];

let folder: string;
let reports: Json[];

function check(env: object): Json[] {
  const options = { cwd: folder, env: { ...isolatedEnvironment(folder), ...env }, encoding: "utf8" } as const;
  const all = JSON.parse(spawnSync(process.execPath, [SERVER, "check", "--json", "."], options).stdout);
  return all.filter(({ code }: Json) => code === "unknown-name" || code === "deprecated-name");
}

beforeAll(() => {
  folder = temporaryFolder();
  writeFiles(
    folder,
    CASES.map(([text], index) => [`${index}.nix`, text]),
  );
  reports = check(WITH_NIXPKGS);
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each(CASES.map(([text, ...messages], index) => ({ text, messages, index })))("$text", ({ messages, index }) => {
  expect(reports.filter(({ file }) => file === `${index}.nix`).map(({ message }) => message)).toEqual(messages);
});

test("the bundled lib's gaps are no mistakes", () => {
  const ofBuiltins = CASES.flatMap(([, ...messages]) => messages).filter((message) => message.startsWith("'builtins'"));
  const found = check({}).map(({ message }) => message);
  expect(found.sort()).toEqual(ofBuiltins.sort());
});

test("in the editor, a deprecated name has its replacement as a fix", async () => {
  const editor = await openEditor("", { env: WITH_NIXPKGS });
  const { textDocument } = editor.type("{ lib }: lib.twice 1");
  const diagnostics = await editor.client.diagnostics(textDocument.uri, (found) => found.length > 0);
  const params = { textDocument, range: diagnostics[0].range, context: { diagnostics } };
  const actions = await editor.client.request("textDocument/codeAction", params);
  expect(actions.map(({ title }: Json) => title)).toContain("Change to 'double'");
});
