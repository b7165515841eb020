import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { type Editor, ENDLESS, LONG_LIMITS, openEditor, SOURCES, WITH_NIXPKGS } from "./editor.ts";

/** Longer than the server waits before it goes ahead. */
const PAUSE_MS = 2000;
const OPTIONS = "NixOS options";

const loadsOf = ({ client }: Editor, what: string) =>
  client.sent("firn/didChangeStatus").filter(({ message }) => message?.includes(what)).length;

function untilLoaded(editor: Editor, what: string, times: number) {
  const { client } = editor;
  const isReady = () => client.sent("firn/didChangeStatus").at(-1)?.state === "ready";
  return client.until(() => loadsOf(editor, what) === times && isReady());
}

test("opening a module of a configuration loads its options unasked, and opening a lookalike does not", async () => {
  const editor = await openEditor("#- /host/configuration.nix\n{ }", { env: WITH_NIXPKGS });
  editor.type("{ pkgs, ... }: { packages = [ ]; }", "tools/devenv.nix");
  await setTimeout(PAUSE_MS);
  expect(loadsOf(editor, OPTIONS)).toBe(0);
  editor.type("{ }", "host/configuration.nix");
  await untilLoaded(editor, OPTIONS, 1);
  expect(await editor.hover("{ services.web.po$0rt = 1; }", "host/configuration.nix")).toContain("services.web.port");
  expect(loadsOf(editor, OPTIONS)).toBe(1);
});

test("inlay hints in a function of a lookalike load no options", async () => {
  const editor = await openEditor("", { env: WITH_NIXPKGS });
  expect(await editor.ask("inlayHint", "{ pkgs, ... }: { wrap = inner: [ inner pkgs.hello ]; }")).toHaveLength(1);
  expect(loadsOf(editor, OPTIONS)).toBe(0);
});

test("a large set is taken for a module only if enough of its names are options", async () => {
  const editor = await openEditor("", { env: WITH_NIXPKGS });
  const gems = Array.from({ length: 20 }, (_, index) => `gem${index} = { };`).join(" ");
  expect(await editor.labels(`{ ${gems} i18n.version = "1"; services.$0 }`, "two.nix")).toEqual(["web"]);
  expect(await editor.labels(`{ ${gems} services.$0 }`, "one.nix")).toEqual([]);
});

describe("with several configurations", () => {
  const entries = ["a/configuration.nix", "b/configuration.nix", "home.nix"];
  const env = { NIX_PATH: `${WITH_NIXPKGS.NIX_PATH}:home-manager=${SOURCES}/home-manager` };
  const open = (settings = {}) => openEditor(entries.map((entry) => `#- /${entry}\n{ }`).join("\n"), { env, settings });

  test("each is loaded once one of its modules is opened", async () => {
    const editor = await open();
    for (const entry of entries) editor.type("{ }", entry);
    await untilLoaded(editor, "home-manager options", 1);
    await untilLoaded(editor, OPTIONS, 2);
    expect(await editor.hover("{ services.web.po$0rt = 1; }", entries[1])).toContain("services.web.port");
    expect(loadsOf(editor, OPTIONS)).toBe(2);
  });

  test("short of memory, only the first of each system is", async () => {
    const editor = await open({ evaluation: { memoryLimit: 64 } });
    for (const entry of entries) editor.type("{ }", entry);
    await untilLoaded(editor, "home-manager options", 1);
    await setTimeout(PAUSE_MS);
    expect(loadsOf(editor, OPTIONS)).toBe(1);
  });

  test("a second one gives way to typing in the first", async () => {
    const editor = await open(LONG_LIMITS);
    editor.type("{ }", entries[0]);
    await untilLoaded(editor, OPTIONS, 1);
    editor.type(`{ imports = builtins.seq ${ENDLESS} [ ]; }`, entries[1]);
    await editor.client.until(() => loadsOf(editor, OPTIONS) === 2);
    expect(await editor.labels("{ services.$0 }", entries[0])).toEqual(["web"]);
  });
});

test("opening a module that nothing imports loads the options too, if it sets some", async () => {
  const editor = await openEditor("", { env: WITH_NIXPKGS });
  editor.type("{ services.web.enable = true; }");
  await untilLoaded(editor, OPTIONS, 1);
  expect(await editor.labels("{ services.$0 }")).toEqual(["web"]);
  expect(loadsOf(editor, OPTIONS)).toBe(1);
});

test("a stream of changes on disk does not keep the options from loading", async () => {
  const editor = await openEditor("", { env: WITH_NIXPKGS });
  const changes = [{ uri: editor.uriOf("target/main.o"), type: 1 }];
  const build = setInterval(() => editor.client.notify("workspace/didChangeWatchedFiles", { changes }), 20);
  try {
    editor.type("{ services.web.enable = true; }");
    await expect.poll(() => loadsOf(editor, OPTIONS), { timeout: 30_000 }).toBe(1);
  } finally {
    clearInterval(build);
  }
});

test.each(["{ pkgs }: [ ]", "{ lib, stdenv }: { }", "final: prev: { }"])(
  "opening %s loads the packages unasked",
  async (text) => {
    const editor = await openEditor("", { env: WITH_NIXPKGS });
    editor.type(text);
    await untilLoaded(editor, "packages", 1);
    expect(await editor.labels("{ pkgs }: pkgs.hel$0")).toContain("hello");
    expect(loadsOf(editor, "packages")).toBe(1);
  },
);

test("packages that were dropped during a long break are loaded unasked again", async () => {
  const hurry = "const real = setTimeout; globalThis.setTimeout = (run, ms) => real(run, ms > 1e6 ? 0 : ms);";
  const nodeArguments = ["--import", `data:text/javascript,${encodeURIComponent(hurry)}`];
  const editor = await openEditor("", { env: WITH_NIXPKGS, nodeArguments });
  for (const times of [1, 2]) {
    editor.type(`{ pkgs }: ${times}`);
    await untilLoaded(editor, "packages", times);
  }
  expect(await editor.labels("{ pkgs }: pkgs.hel$0")).toContain("hello");
});

test("a file that needs no packages loads none", async () => {
  const editor = await openEditor("", { env: WITH_NIXPKGS });
  editor.type("{ lib, hello }: let pkgs = { }; in pkgs");
  await setTimeout(PAUSE_MS);
  expect(loadsOf(editor, "packages")).toBe(0);
});

describe("after a change to a module", () => {
  const declaring = (name: string, more = "") =>
    `{ lib, ... }: { options.mine.${name} = lib.mkOption { type = lib.types.int; }; ${more} }`;
  const FILES = `#- /configuration.nix\n{ imports = [ ./a.nix ./b.nix ]; }\n#- /a.nix\n${declaring("old")}\n#- /b.nix\n{ }`;
  const offeredInOther = (editor: Editor) => editor.labels("{ mine.$0 }", "b.nix");

  async function loaded(): Promise<Editor> {
    const editor = await openEditor(FILES, { env: WITH_NIXPKGS, settings: LONG_LIMITS });
    expect(await offeredInOther(editor)).toEqual(["old"]);
    return editor;
  }

  test("saving loads the options again, so that the next module need not wait", async () => {
    const editor = await loaded();
    editor.type(declaring("new"), "a.nix");
    await setTimeout(PAUSE_MS);
    expect(loadsOf(editor, OPTIONS)).toBe(1);
    editor.save(declaring("new"), "a.nix");
    await untilLoaded(editor, OPTIONS, 2);
    expect(await offeredInOther(editor)).toEqual(["new"]);
    expect(loadsOf(editor, OPTIONS)).toBe(2);
  });

  test("what was loaded ahead is not used once it is outdated too", async () => {
    const editor = await loaded();
    editor.save(declaring("new"), "a.nix");
    await untilLoaded(editor, OPTIONS, 2);
    editor.type(declaring("newer"), "a.nix");
    expect(await offeredInOther(editor)).toEqual(["newer"]);
  });

  test("typing on in the saved file waits for no reload", async () => {
    const editor = await loaded();
    editor.save(declaring("old", `imports = builtins.seq ${ENDLESS} [ ];`), "a.nix");
    await editor.client.until(() => loadsOf(editor, OPTIONS) === 2);
    expect(await editor.labels(declaring("old", "config.services.$0"), "a.nix")).toEqual(["web"]);
  });
});
