import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { isolatedEnvironment, SERVER, temporaryFolder } from "./support/client.ts";
import { writeFiles } from "./support/fixture.ts";

const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));
writeFiles(
  folder,
  Object.entries({
    "good.nix": "{ a ? 1, b ? a }: b",
    "src/bad.nix": '{\n  a = "é" + b;\n}',
    "src/my dir/untidy.nix": "x: rec { }",
    "names.nix": "builtins.attrnames",
    "src/notes.txt": "not Nix",
    "odd/marked.nix": "\ufeff1",
    "odd/escape.nix": 'let "\x1b[31m\\n" = 1; in 2',
    "odd/empty.nix": "",
  }),
);
fs.writeFileSync(path.join(folder, "odd/latin1.nix"), '[ "\xe9" \xe9 ]', "latin1");
fs.symlinkSync(folder, path.join(folder, "src/result"));

function run(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [SERVER, ...args], {
    cwd: folder,
    env: isolatedEnvironment(folder),
    encoding: "utf8",
  });
  return { status, lines: stdout.split("\n").slice(0, -1), stderr };
}

test("a clean file prints nothing", () => {
  expect(run("check", "good.nix")).toEqual({ status: 0, lines: [], stderr: "" });
  expect(run("check", "good.nix", "--json").lines).toEqual(["[]"]);
});

test("a folder is searched, each file once, and an error gives status 1", () => {
  expect(run("check", "src", "src/bad.nix")).toMatchObject({
    status: 1,
    lines: [
      "src/bad.nix:2:14: error: undefined variable 'b' [undefined-name]",
      "src/my dir/untidy.nix:1:1: hint: unused argument 'x' [unused-argument]",
      "src/my dir/untidy.nix:1:4: warning: unused 'rec': no attribute refers to another [unused-rec]",
    ],
  });
});

test("warnings alone give status 0, and can be left out", () => {
  expect(run("check", "src/my dir", "--severity", "warning")).toMatchObject({
    status: 0,
    lines: [expect.stringContaining("unused-rec")],
  });
  expect(run("check", "src", "--ignore", "undefined-name,unused-rec", "--ignore", "unused-argument")).toMatchObject({
    status: 0,
    lines: [],
  });
});

test("--json", () => {
  const reports = JSON.parse(run("check", "--json", "src").lines.join("\n"));
  expect(reports).toHaveLength(3);
  expect(reports[0]).toEqual({
    file: "src/bad.nix",
    line: 2,
    column: 14,
    endLine: 2,
    endColumn: 15,
    severity: "error",
    code: "undefined-name",
    message: "undefined variable 'b'",
  });
});

test("files that Nix rejects for their form, and names that could drive a terminal", () => {
  expect(run("check", "odd").lines).toEqual([
    expect.stringMatching(/^odd\/empty.nix:1:1: error: syntax error, unexpected end of file/),
    "odd/escape.nix:1:5: warning: unused binding ' ' [unused-binding]",
    expect.stringMatching(/^odd\/latin1.nix:1:7: error: syntax error, unexpected byte 0xE9/),
    expect.stringMatching(/^odd\/marked.nix:1:1: error: .*byte-order mark/),
  ]);
});

test("a missing file gives status 2, and the others are still checked", () => {
  expect(run("check", "missing.nix", "src/bad.nix")).toMatchObject({
    status: 2,
    lines: [expect.any(String)],
    stderr: expect.stringContaining("missing.nix' does not exist"),
  });
});

test.each([
  [["chek"], "Did you mean check?"],
  [["check", ".", "--jsno"], "Did you mean --json?"],
  [["check", ".", "--ignore", "unusd-rec"], "did you mean 'unused-rec'?"],
  [["check", ".", "--nixpkgs", "nowhere"], "'nowhere' is not a folder"],
])("%j is refused", (args, advice) => {
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test("names of builtins are checked too", () => {
  expect(run("check", "names.nix", "--nixpkgs", "bundled").lines).toEqual([
    "names.nix:1:10: warning: 'builtins' has no 'attrnames'; did you mean 'attrNames'? [unknown-name]",
  ]);
});

test("--version", () => expect(run("--version").lines).toEqual([expect.stringMatching(/^\d+\.\d+\.\d+$/)]));
