import fs from "node:fs";
import { describe, expect, test } from "vitest";
import type { DocumentLink, Location } from "vscode-languageserver";
import { MANY_NAMES } from "../src/paths/files.ts";
import { useFixtures } from "./support/fixture.ts";

const open = useFixtures();
const files =
  "\n#- /a.nix\n1\n#- /pkg/default.nix\n1\n#- /flake/flake.nix\n{ }\n#- /my dir/é.txt\n\n#- /np/lib/default.nix\n{ }";

describe("go to file", () => {
  test.each([
    ["import ./a$0.nix", ["a.nix"]],
    ["import $0./pkg", ["pkg/default.nix"]],
    ["./flake$0", ["flake/flake.nix"]],
    ["$ROOT/a.nix$0", ["a.nix"]],
    ['.$0/${"my dir"}/${"é.txt"}', ["my dir/é.txt"]],
    ["{ a = [ ./a.nix$0", ["a.nix"]],
    ["<mine/pkg$0>", ["pkg/default.nix"]],
    ["<nixpkgs/l$0ib>", ["np/lib/default.nix"]],
    ["./missing$0.nix", []],
    ["./n$0p", []],
  ])("%j", async (text, expected) => {
    const fixture = open(text + files, { nixPath: ["mine=."], nixpkgs: "np" });
    const locations: Location[] = await fixture.ask("definition");
    expect(locations.map(({ uri }) => fixture.nameOf(uri))).toEqual(expected);
  });
});

test("links lead to the files that exist", async () => {
  const fixture = open(`x: [ "😀" ./a.nix <mine> ./missing ./\${x} ./pkg ]${files}`, { nixPath: ["mine=pkg"] });
  const links: DocumentLink[] = await fixture.ask("documentLink");
  expect(fixture.marked(links.map(({ range }) => range))).toBe(
    'x: [ "😀" «./a.nix» «<mine>» ./missing ./${x} «./pkg» ]',
  );
  expect(links.map(({ target = "" }) => fixture.nameOf(target))).toEqual([
    "a.nix",
    "pkg/default.nix",
    "pkg/default.nix",
  ]);
});

test("a flake's references to forges link to their pages", async () => {
  const pages = {
    "github:NixOS/nixpkgs/release/25.05": "https://github.com/NixOS/nixpkgs/tree/release/25.05",
    "gitlab:group%2Fteam/tool?ref=v1&host=git.example.org": "https://git.example.org/group/team/tool/-/tree/v1",
    "sourcehut:~al/a%3Fb?dir=nix": "https://git.sr.ht/~al/a%3Fb",
  };
  const others = ["github:half", "github:a/b?host=a@b", "path:./sub", "github:a/${b}"];
  const strings = `[ ${[...Object.keys(pages), ...others].map((text) => `"${text}"`).join(" ")} ]`;
  const links: DocumentLink[] = await open(`#- /flake.nix\n${strings}`).ask("documentLink");
  expect(links.map(({ target }) => target)).toEqual(Object.values(pages));
  expect(await open(strings).ask("documentLink")).toEqual([]);
});

test("a link goes when its file is reported deleted", async () => {
  const fixture = open(`./a.nix${files}`);
  expect(await fixture.ask("documentLink")).toHaveLength(1);
  fs.rmSync(`${fixture.folder}/a.nix`);
  fixture.client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: fixture.uriOf("a.nix"), type: 3 }] });
  expect(await fixture.ask("documentLink")).toEqual([]);
});

test("among many paths, links follow reported deletions and a new default.nix", async () => {
  const others = Array.from({ length: MANY_NAMES }, (_, i) => `${i}.nix`);
  const fixture = open(`[ ./a.nix ./pkg ./flake ./${others.join(" ./")} ]${files}\n#- /${others.join("\n1\n#- /")}\n1`);
  async function linksAfter(name: string, change: (file: string) => void): Promise<string[]> {
    change(`${fixture.folder}/${name}`);
    fixture.client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: fixture.uriOf(name), type: 2 }] });
    const links: DocumentLink[] = await fixture.ask("documentLink");
    return links.slice(0, -MANY_NAMES).map(({ target = "" }) => fixture.nameOf(target));
  }
  const write = (file: string) => fs.writeFileSync(file, "2");
  const remove = (file: string) => fs.rmSync(file, { recursive: true });
  expect(await linksAfter("a.nix", write)).toEqual(["a.nix", "pkg/default.nix", "flake/flake.nix"]);
  expect(await linksAfter("flake/default.nix", write)).toEqual(["a.nix", "pkg/default.nix", "flake/default.nix"]);
  expect(await linksAfter("pkg", remove)).toEqual(["a.nix", "flake/default.nix"]);
  expect(await linksAfter("a.nix", remove)).toEqual(["flake/default.nix"]);
});

describe("moving files", () => {
  async function move(text: string, ...moves: [from: string, to: string][]) {
    const fixture = open(text);
    const renamed = moves.map(([from, to]) => ({ oldUri: fixture.uriOf(from), newUri: fixture.uriOf(to) }));
    const edit = await fixture.client.request("workspace/willRenameFiles", { files: renamed });
    return edit && JSON.parse(JSON.stringify(fixture.applied(edit)).replaceAll(fixture.folder, "$ROOT"));
  }

  test("paths to a file, and the relative ones inside it", async () => {
    const text =
      "[ ./a.nix ./ab.nix $ROOT/a.nix ]\n#- /a.nix\n[ ./. ./main.nix ./a.nix /etc ./sub/b.nix ]\n#- /sub/b.nix\n../a.nix";
    expect(await move(text, ["a.nix", "sub/c.nix"])).toEqual({
      "main.nix": "[ ./sub/c.nix ./ab.nix $ROOT/sub/c.nix ]",
      "a.nix": "[ ../. ../main.nix ./c.nix /etc ./b.nix ]",
      "sub/b.nix": "./c.nix",
    });
  });

  test("a folder", async () => {
    const text = "x: [ ./sub ./sub/b.nix ./sub/${x}.nix ./subway ]\n#- /sub/b.nix\nx: [ ./c.txt ../main.nix ../${x} ]";
    expect(await move(text, ["sub", "deep/er"])).toEqual({
      "main.nix": "x: [ ./deep/er ./deep/er/b.nix ./deep/er/${x}.nix ./subway ]",
      "sub/b.nix": "x: [ ./c.txt ../../main.nix ../../${x} ]",
    });
  });

  test("a default.nix, for the paths that import its folder", async () => {
    const text = "{ a = import ./pkg; src = ./pkg; imports = [ ./pkg ]; }\n#- /pkg/default.nix\n1";
    expect(await move(text, ["pkg/default.nix", "pkg/package.nix"])).toEqual({
      "main.nix": "{ a = import ./pkg/package.nix; src = ./pkg; imports = [ ./pkg/package.nix ]; }",
    });
  });

  test("to and from a name with a space", async () => {
    expect(await move("./a.txt\n#- /a.txt\n", ["a.txt", "a b.txt"])).toEqual({ "main.nix": './${"a b.txt"}' });
    expect(await move('./${"a b.txt"}\n#- /a b.txt\n', ["a b.txt", "a.txt"])).toEqual({ "main.nix": "./a.txt" });
  });

  test("files that move together need no edit", async () => {
    expect(await move("./a.nix\n#- /a.nix\n./main.nix", ["a.nix", "x/a.nix"], ["main.nix", "x/main.nix"])).toBeNull();
  });
});
