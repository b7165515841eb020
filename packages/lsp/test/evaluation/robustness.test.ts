import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { PIECE_SIZE } from "@firn/evaluator/internal/system/file-system";
import { describe, expect, test } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver";
import { type Editor, ENDLESS, LONG_LIMITS, openEditor } from "./editor.ts";

const write = (editor: Editor, file: string, text: string) => fs.writeFileSync(path.join(editor.folder, file), text);
const logOf = ({ client }: Editor) => client.sent("window/logMessage").map(({ message }) => message);

describe("changes", () => {
  const ASKING = "(import ./a.nix).$0";
  const FILES = "#- /a.nix\nimport ./b.nix\n#- /b.nix\n{ saved = 1; }";

  test("imports see unsaved buffers, even broken ones, and the disk again once they close", async () => {
    const editor = await openEditor(FILES);
    expect(await editor.labels(ASKING)).toEqual(["saved"]);
    editor.type("{ typed = 1; half = ", "b.nix");
    expect(await editor.labels(ASKING)).toEqual(["half", "typed"]);
    editor.close("b.nix");
    expect(await editor.labels(ASKING)).toEqual(["saved"]);
    editor.type("{ new = 1; }", "never saved.nix");
    expect(await editor.labels('(import ./${"never saved.nix"}).$0')).toEqual(["new"]);
  });

  test("files that change, appear and vanish on disk are seen as soon as the editor says so", async () => {
    const editor = await openEditor(FILES);
    const changed = (file: string) =>
      editor.client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uriOf(file), type: 2 }] });
    const listing = "(builtins.readDir ./.).$0";
    expect(await editor.labels(ASKING)).toEqual(["saved"]);
    write(editor, "b.nix", "{ other = 1; }");
    changed("b.nix");
    expect(await editor.labels(ASKING)).toEqual(["other"]);
    expect(await editor.labels(listing)).toEqual(["a.nix", "b.nix"]);
    fs.renameSync(path.join(editor.folder, "b.nix"), path.join(editor.folder, "c.nix"));
    changed("b.nix");
    expect(await editor.labels(ASKING)).toEqual([]);
    expect(await editor.labels(listing)).toEqual(["a.nix", "c.nix"]);
  });

  test("a change is seen in a file that is too large to be read whole", async () => {
    const editor = await openEditor('#- /a.nix\n{ ${builtins.hashFile "md5" ./large} = 1; }');
    for (const size of [PIECE_SIZE + 1, PIECE_SIZE + 2]) {
      const text = "a".repeat(size);
      write(editor, "large", text);
      editor.client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uriOf("large"), type: 2 }] });
      expect(await editor.labels(ASKING)).toEqual([createHash("md5").update(text).digest("hex")]);
    }
  });

  test("a client that watches no files still gets what is on disk", async () => {
    const editor = await openEditor(FILES, { capabilities: {} });
    expect(await editor.labels(ASKING)).toEqual(["saved"]);
    write(editor, "b.nix", "{ rewritten = 1; }");
    await expect.poll(() => editor.labels(ASKING), { timeout: 30_000 }).toEqual(["rewritten"]);
  });

  test("a flake from getFlake follows its files", async () => {
    const editor = await openEditor(`${FILES}\n#- /flake.nix\n{ outputs = _: { a = import ./a.nix; }; }`);
    const asking = "(builtins.getFlake (toString ./.)).a.$0";
    expect(await editor.labels(asking)).toEqual(["saved"]);
    editor.save("{ other = 1; }", "b.nix");
    expect(await editor.labels(asking)).toEqual(["other"]);
    write(editor, "c.nix", "{ new = 1; }");
    editor.type("import ./c.nix", "a.nix");
    expect(await editor.labels(asking)).toEqual(["new"]);
  });

  test("an import that is kept across edits follows what it is given", async () => {
    const editor = await openEditor("#- /f.nix\nname: { ${name} = 1; }");
    const text = (name: string) => `let name = "${name}"; s = import ./f.nix name; in s.$0`;
    expect(await editor.labels(text("a"))).toEqual(["a"]);
    expect(await editor.labels(text("b"))).toEqual(["b"]);
    editor.type('name: { "${name}2" = 1; }', "f.nix");
    expect(await editor.labels(text("b"))).toEqual(["b2"]);
  });
});

describe("loading", () => {
  const nixpkgs = (packages: string) => `#- /np/lib/default.nix\nimport <firn/lib>\n#- /np/default.nix\n${packages}`;
  const loads = ({ client }: Editor) => client.sent("firn/didChangeStatus").filter(({ state }) => state === "loading");

  test("happens once while one types, and again when what it read has changed", async () => {
    const editor = await openEditor(nixpkgs("{ }: { old = 1; }"), { settings: { nixpkgs: "np" } });
    expect(await editor.labels("{ pkgs }: pkgs.$0")).toEqual(["old"]);
    editor.type("{ }: { old = 1; }", "np/default.nix");
    expect(await editor.labels("{ pkgs }: pkgs.o$0")).toEqual(["old"]);
    expect(loads(editor).map(({ message }) => message)).toEqual(["Loading packages"]);
    editor.type("{ }: { other = 1; }", "np/default.nix");
    expect(await editor.labels("{ pkgs }: pkgs.o$0")).toEqual(["other"]);
  });

  test("shows progress, and delays no other answer", async () => {
    const editor = await openEditor(nixpkgs(`{ }: ${ENDLESS}`), { settings: { nixpkgs: "np", ...LONG_LIMITS } });
    void editor.hover("{ pkgs }: pkgs.hel$0lo", "waiting.nix").catch(() => {});
    await editor.client.until(() =>
      editor.client.sent("$/progress").some(({ value }) => value.message === "Loading packages"),
    );
    expect(await editor.hover("{ lib }: lib.ta$0ke")).toContain("take ::");
    expect(await editor.client.request("firn/status", {})).toMatchObject({ state: "loading" });
  });

  test("delays no answer on lib in a checkout whose flake leads to its packages", async () => {
    const files = [
      "#- /flake.nix\n{ outputs = _: import ./default.nix { }; }",
      "#- /default.nix\nimport ./pkgs/top-level/impure.nix",
      `#- /pkgs/top-level/impure.nix\n{ }: ${ENDLESS}`,
      "#- /pkgs/stdenv/default.nix\n{ }",
      ...["attrsets", "trivial", "modules"].map((name) => `#- /lib/${name}.nix\n{ }`),
      "#- /lib/default.nix\n{ answer = 42; }",
    ];
    const editor = await openEditor(files.join("\n"), { settings: LONG_LIMITS });
    void editor.hover("{ pkgs }: pkgs.hel$0lo", "waiting.nix").catch(() => {});
    await editor.client.until(() =>
      editor.client.sent("$/progress").some(({ value }) => value.message === "Loading packages"),
    );
    expect(await editor.hover("{ lib }: lib.ans$0wer")).toContain("answer = 42");
  });

  test("that takes too long is given up, and not tried again", async () => {
    const settings = { nixpkgs: "np", evaluation: { loadTimeLimit: 2 } };
    const editor = await openEditor(nixpkgs(`{ }: ${ENDLESS}`), { settings });
    expect(await editor.labels("{ pkgs }: pkgs.$0")).toEqual([]);
    expect(await editor.labels("{ pkgs }: pkgs.a$0")).toEqual([]);
    expect(logOf(editor).filter((line) => line.includes("Could not load packages: it took too long"))).toHaveLength(1);
  });
});

describe("limits", () => {
  test("endless code costs one answer", async () => {
    const editor = await openEditor("", { settings: { evaluation: { timeLimit: 1 } } });
    expect(await editor.ask("firn/evaluate", `$0${ENDLESS}$1`)).toEqual({
      ok: false,
      text: "Evaluation took more than 1 s. The setting 'firn.evaluation.timeLimit' allows more.",
    });
    expect(await editor.hover("let x = 1; in x$0")).toContain("x = 1");
  });

  test("endless code delays no quick answer, and a cancellation ends it", async () => {
    const editor = await openEditor("", { settings: LONG_LIMITS });
    const cancellation = new CancellationTokenSource();
    const params = editor.type(`let x = ${ENDLESS}; in x$0`, "endless.nix");
    const endless = editor.client.request("textDocument/hover", params, cancellation.token);
    expect(await editor.hover("let x = 1; in x$0")).toContain("x = 1");
    cancellation.cancel();
    await expect(endless).rejects.toThrow("cancelled");
    const heavy = `$0${ENDLESS.replace("100", "20")}$1`;
    expect(await editor.ask("firn/evaluate", heavy)).toEqual({ ok: true, text: String(2 ** 20) });
  });

  test("an endless description of an item ends when the next list is asked for", async () => {
    const editor = await openEditor("", { settings: LONG_LIMITS });
    const text = `let s = { endless = ${ENDLESS}; easy = 41 + 1; }; in s.e`;
    const item = (await editor.items(`${text}$0`)).find(({ label }) => label === "endless");
    const endless = editor.client.request("completionItem/resolve", item);
    expect((await editor.resolved(`${text}a$0`, "easy")).documentation.value).toContain("42");
    expect(await endless).toEqual(item);
  });

  test("an endless hover that is never cancelled ends for a question after an edit", async () => {
    const editor = await openEditor("", { settings: LONG_LIMITS });
    const endless = editor.hover(`let x = ${ENDLESS}; in x$0`);
    // Until it has left the quick thread, it could end there.
    await editor.hover("let x = 1; in x$0", "other.nix");
    expect(await editor.hover(`let x = ${ENDLESS.replace("100", "20")}; in x$0`)).toContain(`x = ${2 ** 20}`);
    expect(await endless).toBeUndefined();
  });

  test("an unknown argument that many functions hand on is searched for once in each", async () => {
    const editor = await openEditor("", { settings: LONG_LIMITS });
    const chain = Array.from({ length: 40 }, (_, i) => `f${i + 1} = x: [ (f${i} x) (f${i} x) ];`).join(" ");
    const text = (argument) => `unknown: let f0 = x: x$0; ${chain} in f40 ${argument}`;
    expect(await editor.hover(text("unknown"))).toBeUndefined();
    expect(await editor.hover(text("7"))).toContain("x = 7");
  });

  test("hungry code costs one answer", async () => {
    const editor = await openEditor("", { settings: { evaluation: { memoryLimit: 64, timeLimit: 3600 } } });
    const lists = "with builtins; deepSeq (genList (_: genList (i: i) 100000) 100000) 1";
    const inOnePiece = "let list = builtins.genList (i: i) 8000000; in builtins.foldl' (a: b: a + b) 0 list";
    for (const hungry of [lists, inOnePiece]) {
      expect(await editor.ask("firn/evaluate", `$0${hungry}$1`)).toEqual({
        ok: false,
        text: "Evaluation needed more than 64 MB. The setting 'firn.evaluation.memoryLimit' allows more.",
      });
      expect(await editor.hover("let x = 1; in x$0")).toContain("x = 1");
    }
  });
});

test("a thread starts after the server's own folder has been deleted", async () => {
  const editor = await openEditor("", { settings: LONG_LIMITS });
  expect(await editor.hover("let x = 1; in x$0")).toContain("x = 1");
  fs.rmSync(editor.client.home, { recursive: true });
  expect(await editor.hover(`let x = ${ENDLESS.replace("100", "20")}; in x$0`)).toContain(`x = ${2 ** 20}`);
});

test("a hover passes the hints that many files are waiting for", async () => {
  const editor = await openEditor();
  const text = 'let p = { type = "derivation"; name = "p"; drvPath = 0; version = "1"; }; in [ p ]';
  const hints = Array.from({ length: 50 }, (_, i) => editor.ask("inlayHint", text, `${i}.nix`));
  const first = await Promise.race([hints.at(-1), editor.hover("builtins.ma$0p")]);
  expect(first).toEqual(expect.stringContaining("map"));
  expect((await Promise.all(hints)).flat()).toHaveLength(50);
});
