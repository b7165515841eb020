import { parse } from "@firn/evaluator/internal/syntax/parser";
import { Source, showPosition } from "@firn/evaluator/internal/syntax/source";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import { tokenize } from "./tokenize.ts";

const SYNTAX = /^(keyword|punctuation\.(?!definition\.(string|comment))|storage)/;
const VARIABLE = /^(variable\.other\.nix|support\.|constant\.language|keyword\.operator\.wordlike)/;
const STRING = /^(string\.quoted|constant\.character|punctuation\.definition\.string)/;

/** The innermost scope of a name, by the kind of node that holds it. */
const NAMES = {
  assignment: /^entity\.other\.attribute-name/,
  inherit: /^entity\.other\.attribute-name/,
  formal: /^variable\.parameter/,
  lambda: /^variable\.parameter/,
  select: /^(variable\.other\.property|support\.function)/,
  hasAttr: /^variable\.other\.property/,
};

/** The scope of the characters of a node that belong to none of its children. */
function scopeOf(node, parent, text) {
  switch (node.kind) {
    case "int":
    case "float":
      return /^constant\.numeric/;
    case "string":
      return node.style === "uri" ? /^string\.unquoted\.uri/ : STRING;
    case "path":
    case "lookup":
      return /^string\.unquoted\.path/;
    case "var":
      return VARIABLE;
    case "name":
      if (text[node.start] === "$") return /./;
      return text[node.start] === '"' ? STRING : NAMES[parent.kind];
    default:
      return SYNTAX;
  }
}

/** The first place on each line where the grammar and the parser differ. Undefined if the file does not parse. */
export function disagreements(text, file = "example") {
  const source = new Source(text, file, "/");
  const { root, problems } = parse(source);
  if (problems.length > 0) return undefined;

  const expected = new Array(text.length).fill(SYNTAX);
  for (const pending = [[root, undefined]]; pending.length > 0; ) {
    const [node, parent] = pending.pop();
    expected.fill(scopeOf(node, parent, text), node.start, node.end);
    for (const child of childrenOf(node)) pending.push([child, node]);
  }
  const bounds = source.commentBounds;
  for (let i = 0; i < bounds.length; i += 2) expected.fill("comment", bounds[i], bounds[i + 1]);

  const { scopesAt, closed } = tokenize(text);
  const found = closed ? [] : [`${file}: a construct is left open`];
  for (let start = 0; start < text.length; start++) {
    if (/\s/.test(text[start])) continue;
    const scopes = scopesAt[start];
    const isComment = scopes.some((scope) => scope.startsWith("comment"));
    if (expected[start] === "comment" ? isComment : !isComment && expected[start].test(scopes.at(-1))) continue;
    found.push(`${showPosition({ source, start })}: ${scopes.at(-1)} at ${JSON.stringify(text.substr(start, 40))}`);
    start = `${text}\n`.indexOf("\n", start);
  }
  return found;
}
