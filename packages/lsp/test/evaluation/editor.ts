import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type ClientOptions, type Json, TestClient, temporaryFolder, uriOf } from "../support/client.ts";
import { splitFiles, writeFiles } from "../support/fixture.ts";

/** A small nixpkgs, and a small source of each other module system. */
export const SOURCES = fileURLToPath(new URL("sources", import.meta.url));
export const WITH_NIXPKGS = { NIX_PATH: `nixpkgs=${SOURCES}/nixpkgs` };

/** Never deep, so no limit on depth ends it. */
export const ENDLESS = "(let f = n: if n == 0 then 1 else f (n - 1) + f (n - 1); in f 100)";
export const LONG_LIMITS = { evaluation: { timeLimit: 3600, loadTimeLimit: 3600 } };

/** The node of a lock file for one of the sources, as `withSources` places them. */
export function localNode(name: string, inputs?: object) {
  const local = { type: "path", path: `./sources/${name}` };
  return { inputs, locked: local, original: local, parent: [] };
}

/** A lock file in which each node is an input, under its own name. */
export function lockOf(nodes: object): string {
  const inputs = Object.fromEntries(Object.keys(nodes).map((name) => [name, name]));
  return JSON.stringify({ version: 7, root: "root", nodes: { root: { inputs }, ...nodes } });
}

export function withSources(editor: Editor): Editor {
  fs.cpSync(SOURCES, path.join(editor.folder, "sources"), { recursive: true });
  return editor;
}

const documentOf = (text: string) => TextDocument.create("", "nix", 0, text);

/** One workspace in one server, so that questions share what it has loaded. Each types its text, with `$0`, into a buffer. */
export class Editor {
  private readonly texts = new Map<string, string>();

  constructor(
    readonly client: TestClient,
    readonly folder: string,
  ) {}

  /** `files` are written first, each after a line `#- /path`. */
  static async start(files = "", options: ClientOptions = {}, folder = temporaryFolder()): Promise<Editor> {
    if (files) writeFiles(folder, splitFiles(files.trimStart()));
    return new Editor(await TestClient.start({ ...options, folders: [folder] }), folder);
  }

  uriOf(file: string): string {
    return file.startsWith("untitled:") ? file : uriOf(path.resolve(this.folder, file));
  }

  /** Gives the parameters of a request at the cursor. `$1` ends a selection. */
  type(marked: string, file = "main.nix") {
    const [uri, text] = [this.uriOf(file), marked.replace(/\$[01]/g, "")];
    if (!this.texts.has(uri)) this.client.open(uri, text);
    else if (this.texts.get(uri) !== text) this.client.edit(uri, text);
    this.texts.set(uri, text);
    const at = (offset: number) => documentOf(text).positionAt(offset);
    const start = Math.max(0, marked.indexOf("$0"));
    const end = marked.includes("$1") ? marked.indexOf("$1") - 2 : marked.includes("$0") ? start : text.length;
    return { textDocument: { uri }, position: at(start), range: { start: at(start), end: at(end) } };
  }

  save(text: string, file = "main.nix"): void {
    const { textDocument } = this.type(text, file);
    fs.writeFileSync(path.join(this.folder, file), text);
    this.client.notify("textDocument/didSave", { textDocument });
  }

  close(file: string): void {
    this.texts.delete(this.uriOf(file));
    this.client.close(this.uriOf(file));
  }

  ask(method: string, marked: string, file?: string): Promise<Json> {
    return this.client.request(method.includes("/") ? method : `textDocument/${method}`, this.type(marked, file));
  }

  async hover(marked: string, file?: string): Promise<string | undefined> {
    return (await this.ask("hover", marked, file))?.contents.value;
  }

  /** What evaluation adds to the variables and keywords, best first. */
  async items(marked: string, file?: string): Promise<Json[]> {
    // The list may be sent early while something loads. An editor asks again, and so does this.
    for (;;) {
      const { items, isIncomplete } = await this.ask("completion", marked, file);
      const evaluated = items.filter(({ data }: Json) => typeof data === "number");
      if (!isIncomplete || evaluated.length > 0)
        return evaluated.sort((a: Json, b: Json) => (a.sortText < b.sortText ? -1 : 1));
    }
  }

  async labels(marked: string, file?: string): Promise<string[]> {
    return (await this.items(marked, file)).map(({ label }) => label);
  }

  /** The text after choosing an item. */
  async completed(marked: string, label: string, file?: string): Promise<string> {
    const item = (await this.items(marked, file)).find((candidate) => candidate.label === label);
    return TextDocument.applyEdits(documentOf(marked.replace("$0", "")), [item.textEdit]);
  }

  async resolved(marked: string, label: string, file?: string): Promise<Json> {
    await this.items(marked, file);
    const { items } = await this.ask("completion", marked, file);
    return this.client.request(
      "completionItem/resolve",
      items.find((item: Json) => item.label === label),
    );
  }

  /** Each as the file's name and the line, with the range in «». */
  async definitions(marked: string, file?: string): Promise<string[]> {
    const locations = (await this.ask("definition", marked, file)) ?? [];
    return locations.map(({ uri, range: { start, end } }: Json) => {
      const line = (this.texts.get(uri) ?? fs.readFileSync(fileURLToPath(uri), "utf8")).split(/\r?\n/)[start.line];
      const shown = `${line.slice(0, start.character)}«${line.slice(start.character, end.character)}»${line.slice(end.character)}`;
      return `${uri.split("/").at(-1)}: ${shown.trim()}`;
    });
  }

  /** A bug in the server is logged as an error, even where the answer looks like none. */
  async stop(): Promise<void> {
    await this.client.stop();
    expect(this.client.sent("window/logMessage").filter(({ type }) => type === 1)).toEqual([]);
  }
}

async function discard(editor: Editor): Promise<void> {
  await editor.stop();
  fs.rmSync(editor.folder, { recursive: true, force: true });
}

/** For all tests of a file or a group. */
export function useEditor(files = "", options: ClientOptions = {}): () => Editor {
  let editor: Editor;
  beforeAll(async () => {
    editor = await Editor.start(files, options);
  });
  afterAll(() => discard(editor));
  return () => editor;
}

/** For one test. */
export async function openEditor(files = "", options: ClientOptions = {}): Promise<Editor> {
  const editor = await Editor.start(files, options);
  onTestFinished(() => discard(editor));
  return editor;
}
