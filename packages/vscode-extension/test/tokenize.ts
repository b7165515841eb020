import fs from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { MARKDOWN_GRAMMAR } from "../src/language/markdown-grammar.ts";
import { NIX_GRAMMAR, NIX_SCOPE } from "../src/language/nix-grammar.ts";

export const MARKDOWN_SCOPE = "text.html.markdown";

/** An injection needs a grammar to be injected into. The editor's own is tried in the end-to-end tests. */
const PLAIN_MARKDOWN = { scopeName: MARKDOWN_SCOPE, patterns: [] };

await oniguruma.loadWASM(fs.readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));

const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  getInjections: (scope) => (scope === MARKDOWN_SCOPE ? [MARKDOWN_GRAMMAR.scopeName] : []),
  async loadGrammar(scope) {
    const grammar = [NIX_GRAMMAR, MARKDOWN_GRAMMAR, PLAIN_MARKDOWN].find(({ scopeName }) => scopeName === scope);
    return textmate.parseRawGrammar(JSON.stringify(grammar), "grammar.json");
  },
});
const grammars = {
  [NIX_SCOPE]: await registry.loadGrammar(NIX_SCOPE),
  [MARKDOWN_SCOPE]: await registry.loadGrammar(MARKDOWN_SCOPE),
};

/** The scopes of each character, outermost first, and whether every construct was closed at the end. */
export function tokenize(text, scope = NIX_SCOPE) {
  const scopesAt = [];
  let stack = textmate.INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammars[scope].tokenizeLine(line, stack);
    for (const { startIndex, endIndex, scopes } of tokens) {
      for (let i = startIndex; i < Math.min(endIndex, line.length); i++) scopesAt.push(scopes);
    }
    scopesAt.push(undefined);
    stack = ruleStack;
  }
  return { scopesAt, closed: stack.depth === 1 };
}
