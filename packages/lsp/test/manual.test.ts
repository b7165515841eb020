import fs from "node:fs";
import { expect, test } from "vitest";
import { CODES } from "../src/diagnostics/codes.ts";
import { SETTINGS } from "../src/settings.ts";

const manual = fs.readFileSync(new URL("../../../docs/language-server.md", import.meta.url), "utf8");

test("the manual has every setting with its default", () => {
  for (const [name, setting] of Object.entries(SETTINGS)) {
    expect(manual).toContain(`| \`firn.${name}\` | \`${JSON.stringify(setting.default)}\` |`);
  }
});

test("the manual has every diagnostic with its severity", () => {
  for (const [code, { severity }] of Object.entries(CODES)) expect(manual).toContain(`| \`${code}\` | ${severity} |`);
});
