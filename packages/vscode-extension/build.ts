import fs from "node:fs";
import path from "node:path";
import { bundle, root, version } from "../../scripts/bundle.ts";
import { copyCommands } from "../../scripts/commands.ts";
import { FILES } from "./src/contributions.ts";
import { LANGUAGE_CONFIGURATION } from "./src/language/configuration.ts";
import { MARKDOWN_GRAMMAR } from "./src/language/markdown-grammar.ts";
import { NIX_GRAMMAR } from "./src/language/nix-grammar.ts";
import { SNIPPETS } from "./src/language/snippets.ts";
import { manifest } from "./src/manifest.ts";

const here = import.meta.dirname;

/** `dist` is the whole extension: `code --extensionDevelopmentPath` runs it, and `pnpm package` zips it. */
export async function build(): Promise<void> {
  const inDist = (name: string): string => path.join(here, "dist", name);
  const generated = {
    "package.json": manifest(version),
    [FILES.grammar]: NIX_GRAMMAR,
    [FILES.markdownGrammar]: MARKDOWN_GRAMMAR,
    [FILES.configuration]: LANGUAGE_CONFIGURATION,
    [FILES.snippets]: SNIPPETS,
  };
  for (const [name, value] of Object.entries(generated)) {
    fs.mkdirSync(path.dirname(inDist(name)), { recursive: true });
    fs.writeFileSync(inDist(name), `${JSON.stringify(value, null, 2)}\n`);
  }
  // The build's bytecode does not fit the editor's Node, which saves its own.
  fs.writeFileSync(inDist(".vscodeignore"), "**/*.cache\n");
  copyCommands(inDist("."));
  for (const name of ["README.md", "media", FILES.nixHelpers])
    fs.cpSync(path.join(here, name), inDist(name), { recursive: true });
  fs.copyFileSync(path.join(root, "LICENSE"), inDist("LICENSE"));
  await Promise.all([
    bundle(path.join(here, "src/extension.ts"), inDist(FILES.main), { external: ["vscode"] }),
    bundle(path.join(here, "src/repl-host.ts"), inDist(FILES.replHost)),
  ]);
}
