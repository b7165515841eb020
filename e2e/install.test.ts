import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root, version } from "../scripts/bundle.ts";
import { packInto, pathWithOnly } from "./packed.ts";

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-install-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function newFolder(name, files = {}) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text);
  return folder;
}

/** No compiler, no pnpm and no Nix. Git's own scripts need the last three. */
const PATH = pathWithOnly(path.join(scratch, "path"), [
  "node",
  "npm",
  "npx",
  "git",
  "sh",
  "env",
  "sed",
  "uname",
  "dirname",
]);

/** npm keeps the user's registry and cache, but hears nothing of the pnpm that runs these tests. */
async function tool(cwd, command, ...args) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|PNPM_|NODE_PATH$|GIT_DIR$)/.test(name),
  );
  const { stdout } = await promisify(execFile)(command, args, { cwd, env: { ...Object.fromEntries(inherited), PATH } });
  return stdout;
}

function asUser(command, args, { input, cwd = scratch } = {}) {
  return spawnSync(command, args, { input, cwd, encoding: "utf8", env: { PATH, HOME: newFolder("home") } });
}

let packed = {};
beforeAll(() => {
  packed = packInto(newFolder("packed"));
});

async function fromTarball() {
  const prefix = newFolder("global prefix");
  await tool(scratch, "npm", "install", "--global", "--offline", "--prefix", prefix, packed.commands);
  return { bin: path.join(prefix, "bin"), folder: path.join(prefix, "lib/node_modules/firn") };
}

/** Commits the files as they are now, so that a change is tested before it is committed. */
async function fromGit() {
  const repository = newFolder("repository");
  const listed = await tool(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0").filter((name) => name && fs.existsSync(path.join(root, name)))) {
    fs.cpSync(path.join(root, file), path.join(repository, file), { verbatimSymlinks: true });
  }
  const git = (...args) => tool(repository, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", ...args);
  await git("init");
  await git("add", "--all");
  await git("commit", "--no-gpg-sign", "--message", "Test");
  const project = newFolder("project", { "package.json": "{}" });
  await tool(project, "npm", "install", "--prefer-offline", `git+file://${repository}`);
  return { bin: path.join(project, "node_modules/.bin"), folder: path.join(project, "node_modules/firn/dist/firn") };
}

const lspInput = (...messages) =>
  messages
    .map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }))
    .map((json) => `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
    .join("");

describe.each([
  ["the tarball", fromTarball],
  ["git", fromGit],
])("installed from %s", (_, install) => {
  let installed = {};
  const run = (command, args, options) => asUser(path.join(installed.bin, command), args, options);
  beforeAll(async () => {
    installed = await install();
  });

  test("firn evaluates with the bundled lib", () => {
    const { stdout, stderr } = run("firn", ["eval", "--strict", "-E", "(import <firn/lib>).range 1 3"]);
    expect({ stdout, stderr }).toEqual({ stdout: "[ 1 2 3 ]\n", stderr: "" });
  });

  test("the REPL has lib and its docs", () => {
    const { stdout } = run("firn", [], { input: 'lib.toUpper "firn"\n:doc lib.flatten\n' });
    expect(stdout).toContain('"FIRN"');
    expect(stdout).toContain("flatten ::");
  });

  test("firn-lsp checks a file", () => {
    const cwd = newFolder("checked", { "a.nix": "missing" });
    const { status, stdout } = run("firn-lsp", ["check", "a.nix"], { cwd });
    expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringContaining("a.nix:1:1: error:") });
  });

  test("firn-lsp folds with the grammar, and hovers with the evaluator", async ({ onTestFinished }) => {
    const server = execFile(path.join(installed.bin, "firn-lsp"), ["--stdio"], {
      env: { PATH, HOME: newFolder("home") },
    });
    onTestFinished(() => server.kill());
    let output = "";
    server.stdout.on("data", (chunk) => {
      output += chunk;
    });
    const textDocument = {
      uri: "untitled:a",
      languageId: "nix",
      version: 1,
      text: "{ lib }: [\n  lib.flatten\n  1\n]",
    };
    server.stdin.write(
      lspInput(
        { id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } },
        { method: "initialized", params: {} },
        { method: "textDocument/didOpen", params: { textDocument } },
        { id: 2, method: "textDocument/foldingRange", params: { textDocument } },
        { id: 3, method: "textDocument/hover", params: { textDocument, position: { line: 1, character: 8 } } },
      ),
    );
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/"startLine":0/);
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/flatten ::/);
  });

  test("the licences of what is bundled come along", () => {
    const folder = path.join(installed.folder, "dist/licenses");
    for (const name of ["commander", "ink", "react", "marked", "vscode-languageserver", "web-tree-sitter"]) {
      const file = fs.readdirSync(folder).find((candidate) => new RegExp(`^${name}-\\d`).test(candidate));
      expect(fs.readFileSync(path.join(folder, file), "utf8"), name).toMatch(/copyright/i);
    }
  });

  test.runIf(install === fromTarball).each(["firn", "firn-lsp"])("every command of %s helps", (program) => {
    const help = run(program, ["--help"]).stdout;
    const names = [...help.split("Commands:")[1].matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(([, name]) => name);
    expect(names.length).toBeGreaterThan(0);
    for (const command of [[], ...names.map((name) => [name])]) {
      const usage = ["Usage:", program, ...command].join(" ");
      expect(run(program, [...command, "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining(usage) });
      expect(run(program, [...command, "--version"]), usage).toMatchObject({ status: 0, stdout: `${version}\n` });
      const mistyped = run(program, [...command, "--hepl", "x"]);
      expect(mistyped.stderr, usage).toContain("Did you mean --help?");
      expect(mistyped.status).not.toBe(0);
    }
    const longest = names.toSorted((a, b) => b.length - a.length)[0];
    expect(run(program, [longest.slice(0, -2) + longest.at(-1)]).stderr).toContain(`Did you mean ${longest}?`);
  });
});

describe("@firn/evaluator, installed", () => {
  const page = fs.readFileSync(path.join(root, "docs/api.md"), "utf8");
  const [example, printed] = ["js", "text"].map((language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0]);
  const project = newFolder("library user", {
    "package.json": '{ "type": "module" }',
    "example.js": example,
    "example.ts": example,
    "wrong.ts": example.replace("createEvaluator()", "createEvaluator({ folder: 1 })"),
  });
  beforeAll(() => tool(project, "npm", "install", "--offline", packed.evaluator));

  test("runs the example in its manual", () => {
    expect(asUser("node", ["example.js"], { cwd: project })).toMatchObject({ stdout: printed, stderr: "" });
  });

  test("has types", () => {
    const tsc = [path.join(root, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext"];
    expect(asUser("node", [...tsc, "example.ts"], { cwd: project })).toMatchObject({ status: 0, stdout: "" });
    expect(asUser("node", [...tsc, "wrong.ts"], { cwd: project }).stdout).toContain("'number' is not assignable");
  });
});
