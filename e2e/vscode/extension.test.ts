import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { printHash } from "../../packages/evaluator/src/store/hash.ts";
import { hashNar } from "../../packages/evaluator/src/store/nar.ts";
import { diskFiles } from "../../packages/evaluator/src/system/file-system.ts";
import { packInto } from "../packed.ts";
import { startWorkbench, type Workbench, writeFiles } from "./workbench.ts";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "firn-vsix-"));
let vsix = "";
beforeAll(() => {
  vsix = packInto(scratch).vsix;
});
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });

/** Starts VS Code for a group of tests. With FIRN_SCREENSHOTS set, a picture of each test's end goes to that folder. */
function useWorkbench(options, use) {
  let code: Workbench;
  beforeAll(async () => {
    code = await startWorkbench({ vsix, ...options });
    use(code);
    return code.close;
  });
  afterEach(async ({ task }) => {
    const folder = process.env.FIRN_SCREENSHOTS;
    if (folder) await code.screenshot(path.join(folder, `${task.name.replace(/\W+/g, "-")}.png`));
    await code.keyboard.press("Escape");
  });
}

/** The language server among the processes of this VS Code. */
function serverPids({ home }) {
  const processes = execFileSync("ps", ["-eo", "pid=,args="], { encoding: "utf8" }).split("\n");
  return processes
    .filter((line) => line.includes(home) && line.includes("firn-lsp.js"))
    .map((line) => parseInt(line, 10));
}

const DEFAULT_NIX = `{ lib, ... }:
let
  users = import ./users.nix;
in
{
  names = lib.flatten [ users [ "root" ] ];
  count = builtins.length users * 21;
  broken = throw "no such user";
}
`;

describe("with no Nix, no nixpkgs and no Node", () => {
  let code: Workbench;
  const files = {
    "default.nix": DEFAULT_NIX,
    "users.nix": '[ "ada" "grace" ]\n',
    "lint.nix": "let\n  unused = 1;\n  used = 2;\nin\nused\n",
    "paths.nix": "",
    "typed.nix": "",
    "send.nix": 'lib.concatStrings [\n\t"fi"\n\t(lib.toUpper "rn")\n]\n',
    "notes.md": "let\n\n```nix\nlet a = 1; in a\n```\n",
    "checkout/.version": "25.05",
    ".vscode/settings.json": "{}",
    "checkout/lib/default.nix": "{\n  /** The checkout's own. */\n  flatten = list: list;\n}\n",
  };
  useWorkbench({ files }, (started) => {
    code = started;
  });

  async function hoverOn(text) {
    await code.keyboard.press("Escape");
    await code.goTo(text);
    await code.command("Show or Focus Hover");
  }

  test("the status item names the bundled lib", async () => {
    await code.open("default.nix");
    await eventually(code.status).toBe("Firn: bundled lib");
  });

  test("hover shows a lib function's docs", async () => {
    await code.open("default.nix");
    await hoverOn("flatten");
    await eventually(code.hover).toMatch(/flatten ::[\s\S]*Example/);
  });

  test("a path completes", async () => {
    await code.open("paths.nix");
    await code.keyboard.type("import ./us");
    await eventually(code.suggestions).toEqual(["users.nix"]);
    await code.keyboard.press("Enter");
    await eventually(() => code.editorText()).toBe("import ./users.nix");
  });

  test("a path leads to its file", async () => {
    await code.open("default.nix");
    await code.goTo("users.nix");
    await code.keyboard.press("F12");
    await eventually(code.activeTab).toBe("users.nix");
  });

  test("a diagnostic has a quick fix", async () => {
    await code.open("lint.nix");
    await eventually(code.warnings).toBe(1);
    await code.goTo("unused");
    await code.keyboard.press("Control+.");
    await eventually(() => code.textOf(".action-widget .focused")).toContain("Remove unused binding 'unused'");
    await code.keyboard.press("Enter");
    await eventually(() => code.editorText()).toBe("let\n  used = 2;\nin\nused\n");
    await eventually(code.warnings).toBe(0);
  });

  test("a selection is extracted into a file", async () => {
    await code.open("lint.nix");
    await code.keyboard.press("Control+a");
    await code.keyboard.insertText("user: { groups = [ user ]; }");
    await code.goTo("[ user ]", { select: true });
    await code.keyboard.press("Control+.");
    await eventually(() => code.textOf(".action-widget")).toContain("Extract into file './groups.nix'");
    await code.keyboard.press("ArrowDown");
    await code.keyboard.press("Enter");
    await eventually(() => code.editorText()).toBe("user: { groups = import ./groups.nix { inherit user; }; }");
    await code.open("groups.nix");
    await eventually(() => code.editorText()).toBe("{ user }:\n[ user ]\n");
  });

  test("a setting applies without a restart", async () => {
    await code.open("lint.nix");
    await code.keyboard.press("Control+a");
    await code.keyboard.insertText("rec { a = 1; }");
    await eventually(code.warnings).toBe(1);
    const before = serverPids(code);
    code.setWorkspaceSettings({ "firn.diagnostics.ignore": ["unused-rec"] });
    await eventually(code.warnings).toBe(0);
    expect(serverPids(code)).toEqual(before);
  });

  test("the selection is evaluated in its scope", async () => {
    await code.open("default.nix");
    await code.goTo("builtins.length users * 21", { select: true });
    await code.keyboard.press("Control+Alt+Enter");
    await eventually(code.inlineResults).toEqual(["⇒ 42"]);
    await code.goTo('throw "no such user"', { select: true });
    await code.command("Firn: Evaluate Selection");
    await eventually(code.inlineResults).toEqual(["⇒ 42", expect.stringContaining("no such user")]);
  });

  test("the docs search finds a function by what it does", async () => {
    await code.command("Firn: Search Documentation");
    await code.page.getByPlaceholder("remove duplicates").fill("remove duplicates");
    await eventually(async () => (await code.choices()).slice(0, 3).join("\n")).toMatch(/lib\.(lists\.)?unique\b/);
  });

  test("a search result opens as a page", async () => {
    await code.command("Firn: Search Documentation");
    await code.page.getByPlaceholder("remove duplicates").fill("mapAttrsToList");
    await code.choose(/^lib\.(attrsets\.)?mapAttrsToList/);
    await eventually(code.preview).toMatch(/mapAttrsToList ::[\s\S]*Example/);
    await code.command("View: Close All Editors in Group");
  });

  test("typing indents a let as nixfmt does", async () => {
    await code.open("typed.nix");
    for (const [line, shown] of [
      ["let", "let\n  "],
      ["inherit x;", "let\n  inherit x;\n  "],
      ["in", "let\n  inherit x;\nin\n"],
    ]) {
      await code.keyboard.type(line);
      await code.keyboard.press("Shift+Home");
      await code.keyboard.press("End");
      await code.keyboard.press("Enter");
      await eventually(() => code.editorText()).toBe(shown);
    }
  });

  test("Nix in Markdown is highlighted", async () => {
    await code.open("notes.md");
    const coloursOfLet = () =>
      code.page
        .locator(".view-line span span", { hasText: /^let/ })
        .evaluateAll((spans) => new Set(spans.map((span) => getComputedStyle(span).color)).size);
    await eventually(coloursOfLet).toBe(2);
  });

  test("the selection is sent to a new REPL, as one input", async () => {
    await code.open("send.nix");
    await code.keyboard.press("Control+a");
    await code.keyboard.press("Shift+Enter");
    await eventually(code.terminal).toContain('"fiRN"');
  });

  test("the REPL opens on a file that takes lib", async () => {
    await code.open("default.nix");
    await code.command("Firn: Open REPL on This File");
    await eventually(code.terminal).toMatch(/Added \d+ variables/);
    await code.keyboard.type("lib.last names\n");
    await eventually(code.terminal).toContain('"root"');
    await code.command("View: Toggle Panel Visibility");
  });

  test("a click on the status item picks another nixpkgs", async () => {
    await code.open("default.nix");
    await code.statusItem.click();
    await code.choose("Choose a folder");
    await eventually(code.choices).toContain("checkout");
    await code.choose("checkout");
    await eventually(code.choices).toContain("lib");
    await code.page.locator(".quick-input-widget").getByRole("button", { name: "Use" }).click();
    await eventually(code.status).toBe("Firn: nixpkgs 25.05");
    await hoverOn("flatten");
    await eventually(code.hover).toContain("The checkout's own.");
    await code.statusItem.click();
    await code.choose("Automatic");
    await eventually(code.status).toBe("Firn: bundled lib");
  });

  test("a flake's inputs are fetched on request, and only then", async ({ onTestFinished }) => {
    writeFiles(scratch, { "source/.version": "24.11", "source/lib/default.nix": "{ }" });
    let downloads = 0;
    const server = http.createServer((_, response) => {
      downloads++;
      response.end(execFileSync("tar", ["-cz", "source"], { cwd: scratch }));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const original = { type: "tarball", url: `http://127.0.0.1:${server.address().port}/nixpkgs.tar.gz` };
    const locked = { ...original, narHash: printHash(hashNar(diskFiles, path.join(scratch, "source")).hash) };
    const nodes = { root: { inputs: { nixpkgs: "nixpkgs" } }, nixpkgs: { original, locked, flake: false } };
    writeFiles(code.folder, {
      "flake.nix": `{ inputs.nixpkgs = { url = "${original.url}"; flake = false; }; outputs = _: { }; }`,
      "flake.lock": JSON.stringify({ version: 7, root: "root", nodes }),
    });

    await code.open("flake.nix");
    await code.statusItem.locator(".codicon-cloud-download").waitFor();
    expect(downloads).toBe(0);
    await code.statusItem.click();
    await code.choose("Fetch the flake's inputs");
    await eventually(code.notifications).toEqual(["Fetched nixpkgs."]);
    await eventually(code.status).toBe("Firn: nixpkgs 24.11");

    await code.command("Notifications: Clear All Notifications");
    for (const name of ["flake.nix", "flake.lock"]) fs.rmSync(path.join(code.folder, name));
    await eventually(code.status).toBe("Firn: bundled lib");
  });

  test("the server saves bytecode for its next start", async () => {
    const folder = path.join(code.home, ".cache/firn/bytecode/v1");
    const filled = () => fs.readdirSync(folder).filter((name) => fs.statSync(path.join(folder, name)).size > 0);
    await eventually(() => filled().map((name) => name.split(".")[0])).toEqual(
      expect.arrayContaining(["firn-lsp", "firn-lsp-worker"]),
    );
  });

  test("a server that dies is replaced, and so is one on request", async () => {
    await code.open("default.nix");
    for (const end of [(pid) => process.kill(pid, "SIGKILL"), () => code.command("Firn: Restart Language Server")]) {
      const [old] = serverPids(code);
      await end(old);
      await eventually(() => serverPids(code).map((pid) => pid === old)).toEqual([false]);
      await eventually(code.status).toBe("Firn: bundled lib");
    }
    await hoverOn("flatten");
    await eventually(code.hover).toContain("flatten ::");
    expect(await code.notifications()).toEqual([]);
  });
});

describe("in an untrusted workspace", () => {
  let code: Workbench;
  const files = {
    "default.nix": DEFAULT_NIX,
    "users.nix": "[ ]",
    ".vscode/settings.json": JSON.stringify({
      "firn.server.command": ["sh", "-c", "echo broken >&2; : > .vscode/ran"],
    }),
  };
  useWorkbench({ files, trusted: false }, (started) => {
    code = started;
  });

  test("the workspace's program runs only once it is trusted, and its failure raises no pop-up", async () => {
    const ran = () => fs.existsSync(path.join(code.folder, ".vscode/ran"));
    await code.open("default.nix");
    await eventually(code.status).toBe("Firn: bundled lib");
    expect(ran()).toBe(false);

    await code.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
    await code.page
      .locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust/ })
      .first()
      .click();
    await eventually(ran).toBe(true);
    await code.open("default.nix");
    await eventually(code.status).toBe("Firn: stopped");
    await code.statusItem.click();
    await eventually(() => code.textOf(".output-view .view-lines")).toContain("The language server did not start");
    expect(await code.notifications()).toEqual([]);

    code.setWorkspaceSettings({ "firn.server.command": ["sh", "-c", "while read line; do :; done"] });
    await code.statusItem.locator(".codicon-loading").waitFor();
    code.setWorkspaceSettings({});
    await eventually(code.status).toBe("Firn: bundled lib");
  });
});
