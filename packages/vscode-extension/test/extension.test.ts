import { parse } from "@firn/evaluator/internal/syntax/parser";
import { Source } from "@firn/evaluator/internal/syntax/source";
import { readSettings } from "firn-lsp/settings";
import { describe, expect, test } from "vitest";
import { indentForIn } from "../src/language/outdent-in.ts";
import { SNIPPETS } from "../src/language/snippets.ts";
import { manifest } from "../src/manifest.ts";
import { statusView } from "../src/status-view.ts";
import { headlineOf, oneLine, withoutLinks } from "../src/text.ts";

describe("the status item", () => {
  const nixpkgs = { origin: "flake", path: "/src/nixpkgs", version: "25.05" };

  test("names the nixpkgs, and spins while it loads", () => {
    expect(statusView(undefined, { state: "ready", nixpkgs })).toMatchObject({
      text: "Firn: nixpkgs 25.05",
      tooltip: expect.stringContaining("`/src/nixpkgs`"),
      click: "selectNixpkgs",
    });
    expect(statusView(undefined, { state: "loading", nixpkgs }).text).toBe("$(loading~spin) Firn: nixpkgs 25.05");
  });

  test("offers to fetch missing inputs", () => {
    const { tooltip } = statusView(undefined, { state: "ready", nixpkgs, missingInputs: ["utils"] });
    expect(tooltip).toContain("`utils`. [Fetch them](command:firn.fetchFlakeInputs)");
  });

  test("leads to the log when the server has stopped", () => {
    expect(statusView("It broke.", undefined)).toMatchObject({ click: "showLog", severity: "error" });
  });

  test("keeps a workspace's text as text", () => {
    const status = { state: "failed", nixpkgs: { ...nixpkgs, version: "$(bug)" }, message: "[x](command:y)" };
    expect(statusView(undefined, status)).toMatchObject({
      text: "$(warning) Firn: nixpkgs \\$(bug)",
      tooltip: expect.stringContaining("\\[x\\](command:y)"),
    });
  });
});

test("messages hold no links, and are cut between characters", () => {
  expect(withoutLinks("[x](command:y)")).not.toContain("](");
  expect(oneLine("{\n  a = 1;\n}", 20)).toBe("{ a = 1; }");
  expect(oneLine("😀😀😀😀", 3)).toBe("😀😀…");
});

test("an error's headline is its message", () => {
  const error = "error:\n       … while calling\n\n       error: no such user\n       at /a.nix:1:1:\n  1| error: x";
  expect(headlineOf(error).trim()).toBe("error: no such user");
});

test.each([
  ["let\n  a = {\n    b = 1;\n  };\n\n  in", ""],
  ["{\n  a = let # why\n    b = 1;\n    in", "  "],
  ["let\n  a =\n    let\n      b = 1;\n    in", undefined],
  ["let\n  a = 1;\n  inherit", undefined],
  ["outlet\n  in", undefined],
])("the last line of %j moves to %j", (text, indent) => {
  const lines = text.split("\n");
  expect(indentForIn((index) => lines[index], lines.length - 1)).toBe(indent);
});

describe("the manifest", () => {
  const { contributes, capabilities } = manifest("1.0.0");

  test("has only settings that the server accepts", () => {
    const declared = Object.entries(contributes.configuration.properties);
    const defaults = Object.fromEntries(declared.map(([id, setting]) => [id.replace("firn.", ""), setting.default]));
    expect(readSettings(defaults).warnings).toEqual([]);
  });

  test("takes no program from an untrusted workspace", () => {
    expect(capabilities.untrustedWorkspaces.restrictedConfigurations).toEqual(
      expect.arrayContaining(["firn.formatter", "firn.server.command", "firn.repl.arguments"]),
    );
  });
});

test.each(Object.values(SNIPPETS))("the snippet '$prefix' is valid Nix as it is inserted", ({ prefix, body }) => {
  const defaults = {};
  const text = body
    .join("\n")
    .replace(/\$\{(\d):([^}]*)\}/g, (_, stop, value) => (defaults[stop] ??= value))
    .replace(/\$(\d)/g, (_, stop) => defaults[stop] ?? "")
    .replaceAll("\\$", "$");
  const code = { option: `{ ${text} }`, doc: `${text} x: x` }[prefix] ?? text;
  expect(parse(new Source(code, "snippet", "/")).problems).toEqual([]);
});
