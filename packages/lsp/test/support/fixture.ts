import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import type { Position, Range, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type ClientOptions, type Json, TestClient, temporaryFolder, uriOf } from "./client.ts";

const documentOf = (text: string) => TextDocument.create("", "nix", 0, text);

/** `#- /path` starts a file. Text before the first is `main.nix`. */
export function splitFiles(fixture: string): Map<string, string> {
  const [first, ...rest] = fixture.split(/(?:^|\n)#- \/(.+)(?:\n|$)/);
  const files = new Map(first !== "" || rest.length === 0 ? [["main.nix", first]] : []);
  for (let i = 0; i < rest.length; i += 2) files.set(rest[i], rest[i + 1]);
  return files;
}

export function writeFiles(folder: string, files: Iterable<[string, string]>): void {
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** A workspace folder on disk. The file with the cursor `$0`, or else the first, is open; `$1` ends a selection. */
export class Fixture {
  readonly folder = temporaryFolder();
  readonly files = new Map<string, string>();
  readonly name: string;
  readonly uri: string;
  readonly position: Position;
  readonly range: Range;

  constructor(
    readonly client: TestClient,
    fixture: string,
    settings?: object,
  ) {
    const marked = splitFiles(fixture.replaceAll("$ROOT", this.folder));
    const [name, text] = [...marked].find(([, content]) => content.includes("$0")) ?? [...marked][0];
    for (const [file, content] of marked) this.files.set(file, content.replace(/\$[01]/g, ""));
    this.name = name;
    this.uri = this.uriOf(name);
    this.position = documentOf(this.text).positionAt(Math.max(0, text.indexOf("$0")));
    const end = text.includes("$1") ? documentOf(this.text).positionAt(text.indexOf("$1") - 2) : this.position;
    this.range = { start: this.position, end };
    writeFiles(this.folder, this.files);
    if (settings) client.settings.set(uriOf(this.folder), settings);
    client.changeFolders([this.folder]);
    client.open(this.uri, this.text);
  }

  get text(): string {
    return this.files.get(this.name) ?? "";
  }

  uriOf(name: string): string {
    return uriOf(path.join(this.folder, name));
  }

  nameOf(uri: string): string {
    return path.relative(this.folder, fileURLToPath(uri));
  }

  /** A `textDocument/` request at the cursor. */
  ask(method: string, params: object = {}): Promise<Json> {
    const { uri, position, range } = this;
    return this.client.request(`textDocument/${method}`, { textDocument: { uri }, position, range, ...params });
  }

  /** The text with each range in «». */
  marked(ranges: Range[], name = this.name): string {
    const marks = ranges.flatMap(({ start, end }) => [
      { range: { start, end: start }, newText: "«" },
      { range: { start: end, end }, newText: "»" },
    ]);
    return this.edited(marks, name);
  }

  edited(edits: TextEdit[], name = this.name): string {
    return TextDocument.applyEdits(documentOf(this.files.get(name) ?? ""), edits);
  }

  /** The new text of each file that an edit changes. */
  applied({ changes = {}, documentChanges = [] }: WorkspaceEdit): Record<string, string> {
    const byUri = (documentChanges as Json[]).map((change) => [
      change.textDocument?.uri ?? change.uri,
      change.edits ?? [],
    ]);
    const all = [...Object.entries(changes), ...byUri];
    return Object.fromEntries(all.map(([uri, edits]) => [this.nameOf(uri), this.edited(edits, this.nameOf(uri))]));
  }

  dispose(): void {
    this.client.close(this.uri);
    this.client.changeFolders([], [this.folder]);
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Starts one server for a test file, and gives the function that opens a fixture in it. */
export function useFixtures(options: ClientOptions = {}): (fixture: string, settings?: object) => Fixture {
  let client: TestClient;
  const open: Fixture[] = [];
  beforeAll(async () => {
    client = await TestClient.start(options);
  });
  afterEach(() => {
    for (const fixture of open.splice(0)) fixture.dispose();
  });
  afterAll(async () => {
    await client.stop();
    expect(client.sent("window/logMessage").filter(({ type }) => type === 1)).toEqual([]);
  });
  return (fixture, settings) => open[open.push(new Fixture(client, fixture, settings)) - 1];
}
