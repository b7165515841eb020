import { SECTION, SETTINGS, type Setting } from "firn-lsp/settings";
import {
  CLIENT_SETTINGS,
  COMMANDS,
  type CommandInfo,
  type CommandName,
  commandId,
  FILES,
  LANGUAGE,
  REPL_PROFILE,
} from "./contributions.ts";
import { MARKDOWN_BLOCK_SCOPE, MARKDOWN_GRAMMAR } from "./language/markdown-grammar.ts";
import { EMBEDDED_SCOPE, NIX_SCOPE } from "./language/nix-grammar.ts";

const settings = Object.entries<Setting<unknown>>({ ...SETTINGS, ...CLIENT_SETTINGS }).map(
  ([name, setting], order) => ({
    ...setting,
    id: `${SECTION}.${name}`,
    order,
    // One server serves the whole window.
    scope: /^(server|trace)\./.test(name) ? "window" : "resource",
  }),
);

const commands = Object.entries<CommandInfo>(COMMANDS).map(([name, info]) => ({
  ...info,
  command: commandId(name as CommandName),
}));

const contributes = {
  languages: [
    {
      id: LANGUAGE,
      aliases: ["Nix", "nix"],
      extensions: [".nix"],
      configuration: FILES.configuration,
      icon: { light: FILES.fileIcon, dark: FILES.fileIcon },
    },
    { id: "json", filenames: ["flake.lock"] },
  ],
  grammars: [
    {
      language: LANGUAGE,
      scopeName: NIX_SCOPE,
      path: FILES.grammar,
      embeddedLanguages: { [EMBEDDED_SCOPE]: LANGUAGE },
    },
    {
      scopeName: MARKDOWN_GRAMMAR.scopeName,
      path: FILES.markdownGrammar,
      injectTo: ["text.html.markdown"],
      embeddedLanguages: { [MARKDOWN_BLOCK_SCOPE]: LANGUAGE },
    },
  ],
  snippets: [{ language: LANGUAGE, path: FILES.snippets }],
  commands: commands.map(({ command, title, icon }) => ({ command, title, icon, category: "Firn" })),
  keybindings: commands
    .filter(({ key }) => key)
    .map(({ command, key, when }) => ({ command, key, when: `editorTextFocus && ${when} && !findWidgetVisible` })),
  menus: {
    commandPalette: commands.filter(({ when }) => when).map(({ command, when }) => ({ command, when })),
    "editor/context": commands
      .filter(({ inEditorMenu }) => inEditorMenu)
      .map(({ command }, index) => ({ command, when: `editorLangId == ${LANGUAGE}`, group: `firn@${index}` })),
    "editor/title": [{ command: commandId("openRepl"), when: `resourceLangId == ${LANGUAGE}`, group: "navigation" }],
    "explorer/context": [{ command: commandId("openRepl"), when: `resourceLangId == ${LANGUAGE}`, group: "firn" }],
  },
  terminal: { profiles: [{ id: REPL_PROFILE, title: "Firn REPL" }] },
  configuration: {
    title: "Firn",
    properties: Object.fromEntries(
      settings.map(({ id, schema, description, order, scope, default: value }) => [
        id,
        { ...schema, default: value, markdownDescription: description, order, scope },
      ]),
    ),
  },
  configurationDefaults: {
    [`[${LANGUAGE}]`]: {
      "editor.tabSize": 2,
      "editor.insertSpaces": true,
      "editor.formatOnType": true,
      // The default's, without `-` and `'`, which names may hold.
      "editor.wordSeparators": '`~!@#$%^&*()=+[{]}\\|;:",.<>/?',
    },
  },
};

/** The packed extension's `package.json`. */
export function manifest(version: string): object {
  return {
    name: "firn",
    publisher: "firn",
    displayName: "Firn",
    description: "Nix with docs on hover, completion by evaluation and a REPL. Needs no Nix installation.",
    version,
    license: "MIT",
    icon: FILES.icon,
    categories: ["Programming Languages", "Linters", "Formatters", "Snippets"],
    keywords: ["nix", "nixos", "nixpkgs", "flakes", "home-manager"],
    engines: { vscode: "^1.92.0" },
    extensionKind: ["workspace"],
    main: FILES.main,
    activationEvents: [`onLanguage:${LANGUAGE}`],
    capabilities: {
      untrustedWorkspaces: {
        supported: "limited",
        description: "Workspace settings that name a program to run are ignored.",
        restrictedConfigurations: settings.filter(({ runsProgram }) => runsProgram).map(({ id }) => id),
      },
      virtualWorkspaces: { supported: "limited", description: "Only highlighting and snippets work without a disk." },
    },
    contributes,
  };
}
