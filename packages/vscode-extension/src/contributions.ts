import type { Setting } from "firn-lsp/settings";

/** What the manifest declares and the code relies on. Nothing here imports `vscode`, so the build can read it. */

export const LANGUAGE = "nix";

export interface CommandInfo {
  readonly title: string;
  /** When the palette offers it. Always, without this. */
  readonly when?: string;
  /** Whether the editor's context menu offers it too. */
  readonly inEditorMenu?: boolean;
  readonly icon?: string;
  readonly key?: string;
}

const IN_NIX_FILE = `editorLangId == ${LANGUAGE}`;

/** By their id under `firn.`. */
export const COMMANDS = {
  evaluateSelection: { title: "Evaluate Selection", when: IN_NIX_FILE, inEditorMenu: true, key: "ctrl+alt+enter" },
  sendToRepl: { title: "Send Selection to REPL", when: IN_NIX_FILE, inEditorMenu: true, key: "shift+enter" },
  openRepl: { title: "Open REPL on This File", inEditorMenu: true, icon: "$(terminal)" },
  searchDocs: { title: "Search Documentation" },
  selectNixpkgs: { title: "Select Nixpkgs" },
  fetchFlakeInputs: { title: "Fetch Flake Inputs" },
  restartServer: { title: "Restart Language Server" },
  showLog: { title: "Show Log" },
} as const satisfies Record<string, CommandInfo>;

export type CommandName = keyof typeof COMMANDS;

export const commandId = (name: CommandName): string => `firn.${name}`;

export const REPL_PROFILE = "firn.repl";

const WORDS = { type: "array", items: { type: "string" } } as const;

/** The settings that the server passes over, by their name under `firn.`. */
export const CLIENT_SETTINGS = {
  "repl.arguments": {
    schema: WORDS,
    default: [],
    description: "More arguments for each new REPL, such as `--debugger`.",
    runsProgram: true,
  },
  "server.command": {
    schema: WORDS,
    default: [],
    description: "A `firn-lsp` to run, and its arguments; `--stdio` is added. When empty: the one in this extension.",
    runsProgram: true,
  },
  "trace.server": {
    schema: { type: "string", enum: ["messages", "verbose"] },
    default: "messages",
    description: "How much of the traffic with the server is logged while the log's level is Trace.",
  },
} as const satisfies Record<string, Setting<unknown>>;

/** Files in the packed extension. */
export const FILES = {
  main: "extension.cjs",
  replHost: "repl-host.cjs",
  nixHelpers: "nix",
  firn: "bin/firn.js",
  server: "bin/firn-lsp.js",
  grammar: "language/nix.tmLanguage.json",
  markdownGrammar: "language/markdown.tmLanguage.json",
  configuration: "language/configuration.json",
  snippets: "language/snippets.json",
  icon: "media/icon.png",
  fileIcon: "media/file.svg",
} as const;
