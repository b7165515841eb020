import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterEach, describe, expect, test } from "vitest";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver";
import { MOST_WATCHED_FOLDERS } from "../src/server/watching.ts";
import { type ClientOptions, TestClient, temporaryFolder, uriOf } from "./support/client.ts";
import { Fixture, useFixtures } from "./support/fixture.ts";
import { askEverything } from "./support/requests.ts";

const open = useFixtures();
const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function openWith(options: ClientOptions, text: string) {
  const client = await TestClient.start(options);
  const fixture = new Fixture(client, text);
  cleanUps.push(
    () => client.stop(),
    () => fixture.dispose(),
  );
  return fixture;
}

const codes = async ({ client, uri }: Pick<Fixture, "client" | "uri">) =>
  (await client.diagnostics(uri)).map(({ code }) => code);

describe("any text gets an answer to every request", () => {
  test.each([
    "",
    "\n",
    "# Only a comment.",
    "\ufeff{ }",
    "\0\u{1f600}\ud800",
    '"${',
    "let a.",
    "{ a, b ? ",
    "''\r\n${ ./",
    "/* open",
    "a\rb",
  ])("%j", async (text) => {
    const { client, uri } = open(text);
    const beyond = { line: 99, character: 99 };
    for (const position of [{ line: 0, character: 0 }, { line: 0, character: 2 }, { line: 0, character: 99 }, beyond]) {
      expect(await askEverything(client, uri, position)).toEqual([]);
    }
  });

  test("a file nested too deeply to analyse", async () => {
    const { client, uri } = open(`x: x${" + x".repeat(9000)}`);
    expect(await askEverything(client, uri, { line: 0, character: 3 })).toEqual([]);
  });

  test("a file that is neither open nor on disk", async () => {
    const fixture = open("1");
    expect(await askEverything(fixture.client, fixture.uriOf("nowhere.nix"), fixture.position)).toEqual([]);
  });
});

describe("documents", () => {
  test("an untitled one has its paths in the workspace folder", async () => {
    const { client } = open("1\n#- /a.nix\n1");
    const uri = "untitled:Untitled-1";
    client.open(uri, "let x = 1; in [ ./a.nix ./b.nix ]");
    expect(await codes({ client, uri })).toEqual(["unused-binding"]);
    const links = await client.request("textDocument/documentLink", { textDocument: { uri } });
    expect(links.map(({ target }: { target: string }) => path.basename(target))).toEqual(["a.nix"]);
    client.close(uri);
  });

  test("a path with spaces and signs, however its URI is spelled", async () => {
    const fixture = open("#- /my dir/50% é#1@.nix\nlet a = ./b.nix; in $0a\n#- /my dir/b.nix\n1");
    expect(await codes(fixture)).toEqual([]);
    fixture.client.edit(fixture.uri, "let\n a = 1; in a");
    const textDocument = { uri: fixture.uri.replace("@", "%40") };
    const [location] = await fixture.ask("definition", { textDocument, position: { line: 1, character: 11 } });
    expect([location.uri, location.range.start]).toEqual([fixture.uri, { line: 1, character: 1 }]);
  });

  test("edits count UTF-16 units and CRLF", async () => {
    const { client, uri } = open('[\r\n"😀😀" a\r\n]');
    client.edit(uri, "true\r\n é", { start: { line: 1, character: 7 }, end: { line: 1, character: 8 } });
    const [{ range }] = await client.diagnostics(uri);
    expect(range).toEqual({ start: { line: 2, character: 1 }, end: { line: 2, character: 2 } });
  });
});

describe("settings", () => {
  const unused = "let a = 1; in 2";
  const quiet = { diagnostics: { ignore: ["unused-binding"] } };

  test("each workspace folder has its own", async () => {
    const [first, second] = [open(unused, quiet), open(unused)];
    expect([await codes(first), await codes(second)]).toEqual([[], ["unused-binding"]]);
  });

  test("diagnostics wait for the newest answer when settings are asked for twice", async () => {
    const { client, uri } = await openWith({ settings: quiet }, unused);
    await client.diagnostics(uri);
    const held: (() => void)[] = [];
    client.heldSettings = held;
    const fixture = new Fixture(client, unused);
    cleanUps.push(() => fixture.dispose());
    await client.until(() => held.length === 1);
    // The pauses give the server room to go ahead too early.
    await setTimeout(50);
    client.notify("workspace/didChangeConfiguration", { settings: null });
    await client.until(() => held.length === 2);
    held[0]();
    await setTimeout(50);
    held[1]();
    expect(await codes(fixture)).toEqual([]);
  });

  test.each([quiet, { firn: quiet }, { "firn.diagnostics.ignore": ["unused-binding"] }])(
    "they may come with initialize as %j",
    async (initializationOptions) => {
      expect(await codes(await openWith({ capabilities: {}, initializationOptions }, unused))).toEqual([]);
    },
  );

  test("they may be pushed, among those of other servers", async () => {
    const { client, uri } = await openWith({ capabilities: {} }, unused);
    expect(await client.diagnostics(uri)).toHaveLength(1);
    client.notify("workspace/didChangeConfiguration", { settings: { pylsp: { a: 1 } } });
    client.notify("workspace/didChangeConfiguration", { settings: { pylsp: { a: 1 }, firn: quiet } });
    await client.diagnostics(uri, (found) => found.length === 0);
    expect(client.sent("window/showMessage")).toEqual([]);
  });

  test("a wrong one is shown once, and the rest apply", async () => {
    const settings = {
      ...quiet,
      nixpgks: "/a",
      formatter: "nixfmt",
      evaluation: { timeLimit: 0 },
      trace: { server: "off" },
    };
    const fixture = await openWith({ settings }, unused);
    expect(await codes(fixture)).toEqual([]);
    fixture.client.notify("workspace/didChangeConfiguration", { settings: null });
    await fixture.ask("documentLink");
    expect(fixture.client.sent("window/showMessage").map(({ message }) => message)).toEqual([
      "Unknown setting 'firn.nixpgks'; did you mean 'firn.nixpkgs'?",
      "The setting 'firn.formatter' expects a list, not \"nixfmt\"",
      "The setting 'firn.evaluation.timeLimit' expects a number of at least 0.1, not 0",
    ]);
  });
});

describe("clients", () => {
  test("one that declares nothing gets the oldest forms, and no requests", async () => {
    const fixture = await openWith({ capabilities: {} }, "let a = { b = 1; }; in $0a");
    expect(await askEverything(fixture.client, fixture.uri, fixture.position)).toEqual([]);
    expect(await fixture.ask("documentSymbol")).toMatchObject([{ name: "a" }, { name: "b", containerName: "a" }]);
    expect(Object.keys(await fixture.ask("rename", { newName: "z" }))).toEqual(["changes"]);
    expect(JSON.stringify(await fixture.ask("completion"))).not.toContain("$0");
    expect(fixture.client.received.filter(({ method }) => method !== "window/logMessage")).toEqual([]);
  });

  test("one that cannot read code actions gets commands", async () => {
    const fixture = await openWith({ capabilities: { workspace: { applyEdit: true } } }, "let $0a = 1; in 2");
    const [command] = await fixture.ask("codeAction", { context: { diagnostics: [] } });
    await fixture.client.request("workspace/executeCommand", command);
    expect(fixture.applied(fixture.client.sent("workspace/applyEdit")[0].edit)).toEqual({ "main.nix": "2" });
  });

  test("one with links and snippets gets them", async () => {
    const textDocument = {
      definition: { linkSupport: true },
      completion: { completionItem: { snippetSupport: true } },
    };
    const fixture = await openWith({ capabilities: { textDocument } }, "let abc = 1; in a$0bc");
    const [{ originSelectionRange, targetRange }] = await fixture.ask("definition");
    expect(fixture.marked([targetRange, originSelectionRange])).toBe("let «abc» = 1; in «abc»");
    expect(JSON.stringify(await fixture.ask("completion"))).toContain("if $1 then $2 else $0");
  });
});

test("a cancelled request ends its work, and delays no other", async () => {
  const formatter = [process.execPath, "-e", 'fs.writeFileSync("pid", `${process.pid}`); setInterval(() => {}, 1000)'];
  const fixture = open("{ a = 1; }", { formatter });
  const source = new CancellationTokenSource();
  const params = { textDocument: { uri: fixture.uri }, options: {} };
  const formatting = fixture.client.request("textDocument/formatting", params, source.token);
  const readPid = () => Number(fs.readFileSync(path.join(fixture.folder, "pid"), "utf8"));
  await expect.poll(readPid, { timeout: 15_000 }).toBeGreaterThan(0);
  expect(await fixture.ask("documentSymbol")).toHaveLength(1);
  source.cancel();
  await expect(formatting).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  const isAlive = () => {
    try {
      return process.kill(readPid(), 0);
    } catch {
      return false;
    }
  };
  await expect.poll(isAlive, { timeout: 15_000 }).toBe(false);
});

test("malformed requests fail alone, and the server ends cleanly", async () => {
  const client = await TestClient.start();
  const uri = uriOf(path.join(client.home, "a.nix"));
  client.notify("textDocument/didOpen", {});
  client.edit(uri, "1");
  await expect(client.request("textDocument/references", {})).rejects.toThrow("Firn failed to answer");
  await expect(client.request("workspace/executeCommand", { command: "other" })).rejects.toThrow("Unknown command");
  client.open(uri, "a");
  expect(await codes({ client, uri })).toEqual(["undefined-name"]);
  expect([await client.stop(), client.stderr]).toEqual([0, ""]);
});

test.each([
  ["Eglot", 3, true],
  ["Eglot", MOST_WATCHED_FOLDERS + 1, false],
  ["emacs", MOST_WATCHED_FOLDERS + 1, false],
  ["Visual Studio Code", MOST_WATCHED_FOLDERS + 1, true],
])("%s with %i folders is asked to watch them: %s", async (name, count, isAsked) => {
  const folder = temporaryFolder();
  for (let i = 0; i < count; i++) fs.mkdirSync(path.join(folder, String(i)));
  const client = await TestClient.start({ clientInfo: { name }, folders: [folder] });
  await client.request("firn/status", {});
  await client.stop();
  fs.rmSync(folder, { recursive: true });
  const methods = client.sent("client/registerCapability").map(({ registrations }) => registrations[0].method);
  expect(methods).toEqual(isAsked ? ["workspace/didChangeWatchedFiles"] : []);
});
