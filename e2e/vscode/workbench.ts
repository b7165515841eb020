import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Browser } from "playwright-core";
import { pathWithOnly } from "../packed.ts";
import { launchBrowser } from "./browser.ts";
import { installCodeServer } from "./code-server.ts";

/** Nothing leaves the machine, and what is drawn can be read from the page. */
const USER_SETTINGS = {
  "remote.autoForwardPorts": false,
  "json.schemaDownload.enable": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "git.enabled": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.editor.enablePreview": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.scrollBeyondLastLine": false,
  "editor.cursorBlinking": "solid",
  "terminal.integrated.gpuAcceleration": "off",
};

/** All that the editor finds on PATH: no Node, no Nix and no Firn. */
const PROGRAMS = ["sh", "env", "uname", "git"];

const EDITOR = ".editor-group-container.active .monaco-editor";
const withSpaces = (text) => text.replaceAll("\u00a0", " ");

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

function portOf(server) {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      const port = /listening on http:\/\/127\.0\.0\.1:(\d+)/.exec(output)?.[1];
      if (port) resolve(port);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("exit", () => reject(new Error(`code-server stopped:\n${output}`)));
  });
}

/** VS Code misses changes on disk until some time after its window is up. */
async function untilWatching(page, folder) {
  const row = page.locator(".explorer-folders-view .monaco-list-row", { hasText: "probe" }).first();
  const probes = [];
  while (!(await row.isVisible())) {
    if (probes.length === 240) throw new Error("VS Code does not watch the workspace");
    probes.push(path.join(folder, `.probe-${probes.length}`));
    fs.writeFileSync(probes.at(-1), "");
    await page.waitForTimeout(500);
  }
  for (const probe of probes) fs.rmSync(probe);
  await row.waitFor({ state: "detached" });
}

/** A real VS Code with the packed extension installed, on a new workspace that holds `files`. */
export async function startWorkbench({ vsix, files, trusted = true, env = {}, settings = {}, deviceScaleFactor = 1 }) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-vscode-")));
  const folder = path.join(home, "my project");
  const bin = pathWithOnly(path.join(home, "bin"), PROGRAMS);
  writeFiles(folder, files);
  writeFiles(home, { "data/User/settings.json": JSON.stringify({ ...USER_SETTINGS, ...settings }) });

  const options = { env: { HOME: home, PATH: bin, LANG: "C.UTF-8", EXTENSIONS_GALLERY: "{}", ...env } };
  const args = [
    installCodeServer(),
    ...["--user-data-dir", path.join(home, "data"), "--extensions-dir", path.join(home, "extensions")],
    ...["--disable-telemetry", "--disable-update-check"],
  ];
  execFileSync(process.execPath, [...args, "--install-extension", vsix], options);
  args.push("--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy", "--disable-getting-started-override");
  if (trusted) args.push("--disable-workspace-trust");
  const server = spawn(process.execPath, args, { ...options, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  let browser: Browser | undefined;

  async function close() {
    await browser?.close();
    if (server.exitCode === null) {
      process.kill(-server.pid, "SIGKILL");
      await once(server, "exit");
    }
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    const port = await portOf(server);
    browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1200, height: 760 }, deviceScaleFactor });
    page.setDefaultTimeout(60_000);
    await page.goto(`http://127.0.0.1:${port}/?folder=${encodeURIComponent(folder)}`);
    await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
    await untilWatching(page, folder);
    return new Workbench(page, home, folder, close);
  } catch (error) {
    await close();
    throw error;
  }
}

/** What a user does and sees. */
export class Workbench {
  constructor(page, home, folder, close) {
    Object.assign(this, { page, home, folder, close });
    this.keyboard = page.keyboard;
    this.input = page.locator(".quick-input-box input");
    this.statusItem = page.locator('[id="firn.firn.firn.status"]');
  }

  async textsOf(selector) {
    return (await this.page.locator(selector).allInnerTexts()).map(withSpaces);
  }

  async textOf(selector) {
    return (await this.textsOf(selector)).join("\n");
  }

  choices = () => this.textsOf(".quick-input-widget:visible .quick-input-list .monaco-list-row");
  hover = () => this.textOf(".monaco-hover:visible .hover-contents");
  suggestions = () => this.textsOf(".suggest-widget.visible .monaco-list-row .label-name");
  activeTab = () => this.textOf(".editor-group-container.active .tab.active .label-name");
  terminal = () => this.textOf(".terminal-wrapper.active .xterm-rows");
  notifications = () => this.textsOf(".notification-list-item-message");
  status = async () => (await this.statusItem.allInnerTexts()).join("").trim();

  warnings = () => this.page.locator(`${EDITOR} .squiggly-warning`).count();
  preview = () =>
    this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame").locator("body").innerText();

  /** Decorations are drawn by CSS. */
  inlineResults = () =>
    this.page.locator(`${EDITOR} .view-line span[class*="ced-"]`).evaluateAll((spans) =>
      spans
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((span) => getComputedStyle(span, "::after").content)
        .filter((content) => content !== "none")
        .map((content) => content.slice(1, -1)),
    );

  setWorkspaceSettings(settings) {
    writeFiles(this.folder, { ".vscode/settings.json": JSON.stringify(settings) });
  }

  /** The visible lines. The page holds them in no order, and one that is redrawn meanwhile has no `offsetTop`. */
  async editorText() {
    const lines = await this.page
      .locator(`${EDITOR} .view-lines > .view-line`)
      .evaluateAll((all) =>
        all.sort((a, b) => parseFloat(a.style.top) - parseFloat(b.style.top)).map((line) => line.textContent),
      );
    return withSpaces(lines.join("\n"));
  }

  async choose(label) {
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
  }

  async command(title) {
    await this.keyboard.press("F1");
    await this.input.fill(`>${title}`);
    await this.choose(title);
  }

  /** The explorer's rows move when a file comes or goes, so a click may land on another. */
  async open(name, attempts = 6) {
    await this.page.locator(".explorer-folders-view .monaco-list-row").getByText(name, { exact: true }).click();
    try {
      await this.page.locator(`${EDITOR}[data-uri$="/${name}"] .view-lines`).click({ timeout: 10_000 });
    } catch (error) {
      if (attempts === 1) throw error;
      await this.open(name, attempts - 1);
    }
  }

  /** Puts the cursor before the first `text` in view, or selects it. */
  async goTo(text, { select = false } = {}) {
    const lines = (await this.editorText()).split("\n");
    const line = lines.findIndex((candidate) => candidate.includes(text));
    if (line < 0) throw new Error(`'${text}' is not in the editor:\n${lines.join("\n")}`);
    await this.keyboard.press("Control+g");
    await this.input.fill(`:${line + 1}:${lines[line].indexOf(text) + 1}`);
    await this.choose(`line ${line + 1}`);
    if (select) for (let i = 0; i < text.length; i++) await this.keyboard.press("Shift+ArrowRight");
  }

  screenshot(file, options = {}) {
    return this.page.screenshot({ path: file, animations: "disabled", ...options });
  }
}
