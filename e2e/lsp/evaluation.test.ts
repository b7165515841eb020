import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { Editor, openEditor, useEditor } from "../../packages/lsp/test/evaluation/editor.ts";

const corpus = path.resolve(process.env.FIRN_CORPUS ?? "");
/** A busy machine must not turn an answer into none. */
const settings = { evaluation: { timeLimit: 120 } };
const using = (nixpkgs: string, more = "") => ({ env: { NIX_PATH: `nixpkgs=${corpus}/${nixpkgs}${more}` }, settings });

const LIB_PARTS = {
  attrsets: "attrsets.nix",
  lists: "lists.nix",
  trivial: "trivial.nix",
  strings: "strings.nix",
  debug: "debug.nix",
  path: "path/default.nix",
};

/** Letters and digits only, since Markdown may be written anew. */
const lettersOf = (text: string) => text.replace(/\]\([^)]*\)|\{[#.]?[\w-]+\}/g, "").replace(/[^a-z\d]/gi, "");

/** Each doc comment on a name of the file's own set, with its first paragraph. Read without Firn's parser. */
function documentedNames(file: string): [name: string, opening: string][] {
  const text = fs.readFileSync(path.join(corpus, "nixpkgs.lib/lib", file), "utf8");
  const exported = text.slice(text.search(/^(?:in\s+(?:#.*\n)?)?(?:rec )?\{\n(?![\s\S]*^in\b)/m));
  const comments = exported.matchAll(
    /^ {2}\/\*\*\n((?:(?!^ {2}\*\/)[\s\S])*)^ {2}\*\/\n(?: *#.*\n)* {2}"?([\w'.-]+)"? =/gm,
  );
  return [...comments].map(([, comment, name]) => [name, comment.trim().split(/\n\s*\n|\n\s*:::/)[0]]);
}

describe.skipIf(!process.env.FIRN_CORPUS)("evaluation of real code (skipped without FIRN_CORPUS)", () => {
  test("hover shows the right doc for every documented function in six parts of lib", async () => {
    const editor = await openEditor("", using("nixpkgs.lib"));
    const counts: Record<string, number> = {};
    const wrong: string[] = [];
    for (const [part, file] of Object.entries(LIB_PARTS)) {
      const names = documentedNames(file);
      counts[part] = names.length;
      for (const [name, opening] of names) {
        const [, set, last] = `lib.${part}.${name}`.split(/(.*)\./);
        for (const use of [`${set}.$0${last}`, `let inherit (${set}) $0"${last}"; in 1`]) {
          const shown = (await editor.hover(`{ lib }: ${use}`)) ?? "";
          const isNamed = new RegExp(`^\`\`\`nix\\nlib\\.${part}\\.${name}\\s`).test(shown);
          if (!isNamed || !lettersOf(shown).includes(lettersOf(opening))) wrong.push(`${use}: ${shown.slice(0, 200)}`);
        }
      }
    }
    expect(wrong).toEqual([]);
    expect(counts).toEqual({ attrsets: 53, lists: 53, trivial: 45, strings: 77, debug: 13, path: 9 });
  });

  describe("triton", () => {
    const editor = useEditor("#- /configuration.nix\n{ }", using("triton"));

    test("packages complete, and have their version, doc and place", async () => {
      expect(await editor().labels("{ pkgs }: with pkgs; [ cur$0 ]")).toContain("curl");
      expect(await editor().labels("{ pkgs }: pkgs.xorg.libX1$0")).toContain("libX11");
      expect(await editor().labels("{ pkgs }: pkgs.curl.override { $0 }")).toContain("libssh2");
      expect(await editor().hover("{ stdenv, cu$0rl }: 1")).toMatch(
        /^\*\*curl\*\* 7\.45\.0[\s\S]*curl\.haxx\.se[\s\S]*MIT/,
      );
      const [{ uri }] = await editor().ask("definition", "{ stdenv, cu$0rl }: 1");
      expect(uri).toMatch(/pkgs\/tools\/networking\/curl\/default\.nix$/);
      expect(await editor().ask("inlayHint", "{ pkgs }: [ pkgs.git ]")).toMatchObject([{ label: "2.6.3" }]);
    });

    test.each([
      ["services.$0", "openssh"],
      ["config = lib.mkIf true { services.openssh.$0 };", "permitRootLogin"],
      ["users.users.al = { $0 };", "isNormalUser"],
      ['fileSystems."/".$0', "fsType"],
      ["services.openssh.listenAddresses = [ { $0 } ];", "addr"],
      ["services.openssh.permitRootLogin = $0;", '"without-password"'],
      ["environment.etc.name.text = config.networking.$0;", "hostName"],
    ])("%j offers %s", async (body, label) => {
      expect(await editor().labels(`{ config, lib, ... }: { ${body} }`, "configuration.nix")).toContain(label);
    });

    test("an option has its doc and place", async () => {
      const text = "{ services.openssh.por$0ts = [ ]; }";
      expect(await editor().hover(text, "configuration.nix")).toMatch(
        /SSH daemon[\s\S]*list of integers[\s\S]*\[ 22 \]/,
      );
      expect(await editor().definitions(text, "configuration.nix")).toEqual(["sshd.nix: «ports» = mkOption {"]);
    });
  });

  test("a file in a package set means that set, with nothing configured", async () => {
    const editor = await Editor.start("", { settings }, path.join(corpus, "corepkgs"));
    onTestFinished(() => editor.stop());
    const file = "pkgs/new/default.nix";
    expect(await editor.hover("{ stdenv, cu$0rl }: 1", file)).toContain("**curl** 8.");
    expect(await editor.labels("{ fetchFromGitHub }: fetchFromGitHub { $0 }", file)).toContain("owner");
    expect(await editor.labels("{ stdenv }: stdenv.mkDerivation { $0 }", file)).toContain("nativeBuildInputs");
    expect(await editor.labels("{ python3 }: python3.withPackages (ps: [ ps.req$0 ])", file)).toContain("requests");
    expect(await editor.hover("{ lib }: lib.makeOverrid$0able", file)).toContain("makeOverridable ::");
  });

  test("home-manager's options complete, even from a nixpkgs without packages", async () => {
    const editor = await openEditor("", using("nixpkgs.lib", `:home-manager=${corpus}/home-manager`));
    const labels = (body: string) => editor.labels(`{ config, lib, ... }: { ${body} }`, "home.nix");
    expect((await labels("programs.$0")).length).toBeGreaterThan(400);
    expect(await labels("programs.git.$0")).toEqual(expect.arrayContaining(["enable", "settings", "signing"]));
    expect(await labels("programs.git.$0")).not.toContain("userName");
    expect(await labels('home.file.".vimrc".$0')).toContain("source");
    expect(await labels("programs.ssh.matchBlocks.work = { $0 };")).toContain("hostname");
    expect(await labels('home.stateVersion = "$0";')).toContain("25.05");
    expect(await labels("home.activation.mine = lib.hm.dag.$0;")).toContain("entryAfter");
    expect(await editor.hover("{ programs.bat.pack$0age = 1; }", "home.nix")).toContain("**Default:** `pkgs.bat`");
    expect(await editor.definitions("{ programs.git.ena$0ble = true; }", "home.nix")).toEqual([
      expect.stringContaining("git.nix: «enable» ="),
    ]);
  });
});
