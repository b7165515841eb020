import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/bundle.ts";
import { packInto } from "../packed.ts";
import { launchBrowser } from "./browser.ts";
import { startWorkbench } from "./workbench.ts";

/** Makes the extension's icon from its drawing, and its screenshot from the packed extension in a real VS Code. */
const media = (name: string): string => path.join(root, "packages/vscode-extension/media", name);

const files = {
  "users.nix": '{\n  ada.groups = [ "wheel" "audio" ];\n  grace.groups = [ "wheel" ];\n}\n',
  "default.nix": `{ lib, ... }:

let
  users = import ./users.nix;

  /** The line that greets a user at login. */
  greet = name: _: "Hello, \${lib.toUpper name}!";
in
{
  greetings = lib.mapAttrsToList greet users;
  groups = lib.unique (users.ada.groups ++ users.grace.groups);
}
`,
};

async function drawIcon(): Promise<void> {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
  await page.goto(pathToFileURL(media("icon.svg")).href);
  await page.screenshot({ path: media("icon.png"), omitBackground: true });
  await browser.close();
}

async function takeScreenshot(vsix: string): Promise<void> {
  const settings = { "editor.hover.above": false, "editor.lightbulb.enabled": "off", "breadcrumbs.enabled": false };
  const code = await startWorkbench({ vsix, files, settings });
  try {
    await code.open("default.nix");
    await code.statusItem.getByText("bundled lib").waitFor();
    await code.command("View: Toggle Primary Side Bar Visibility");
    await code.page.setViewportSize({ width: 1000, height: 640 });
    await code.goTo("lib.mapAttrsToList greet users", { select: true });
    await code.command("Firn: Evaluate Selection");
    while (!(await code.inlineResults()).join().includes("Hello")) await code.page.waitForTimeout(100);
    await code.goTo("unique");
    await code.command("Show or Focus Hover");
    await code.page.locator(".monaco-hover:visible", { hasText: "unique ::" }).waitFor();
    await code.screenshot(media("screenshot.png"));
  } finally {
    await code.close();
  }
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "firn-pictures-"));
try {
  await drawIcon();
  await takeScreenshot(packInto(scratch).vsix);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
