import type { Lambda, Pattern, Variable } from "@firn/evaluator/internal/syntax/ast";
import { nextToken } from "@firn/evaluator/internal/syntax/comments";
import { isPlainName } from "@firn/evaluator/internal/syntax/quoting";
import { namesOf } from "@firn/evaluator/internal/syntax/scopes";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { closestName } from "../../closest-name.ts";
import type { Document } from "../../documents/document.ts";
import { type Change, type Edit, insert, replace } from "../../documents/edits.ts";
import { isBuiltinName, isGlobal, PLAIN_GLOBALS } from "../../scopes/globals.ts";
import { scopesAround, variablesOf } from "../../scopes/variables.ts";
import { separatorAt } from "../../syntax/layout.ts";
import { nodesAt } from "../../syntax/nodes.ts";
import { didYouMean, type Finding } from "../finding.ts";

/** Each suggestion searches the scopes, and a file that lost its header has hundreds of undefined names. */
const MAX_SUGGESTIONS = 20;

function addFormal(pattern: Pattern, name: Bytes): Edit {
  const { source, formals, ellipsis } = pattern;
  const last = formals.at(-1);
  if (!last)
    return ellipsis ? insert(nextToken(source, pattern.start + 1), `${name}, `) : replace(pattern, `{ ${name} }`);
  const leadingComma = /\n[ \t]*, $/.exec(source.text.slice(pattern.start, last.start))?.[0];
  return insert(last.end, leadingComma ? leadingComma + name : `,${separatorAt(source.text, last.start)}${name}`);
}

function formalFixes(document: Document, variable: Variable): Change[] {
  const { root, source } = document.syntax;
  const { name } = variable;
  if (!isPlainName(name)) return [];
  const lambdas = nodesAt(root, variable.start).filter((node): node is Lambda => node.kind === "lambda");
  // The file's own function comes first: that is where packages and modules get their names from.
  const patterns = lambdas.flatMap(({ pattern }) => pattern ?? []).reverse();
  if (patterns.length === 0) {
    const header = `{ ${name} }:${source.text.slice(root.start, root.end).includes("\n") ? "\n" : " "}`;
    return [{ title: `Make the file a function of '${name}'`, edits: [insert(root.start, header)] }];
  }
  return patterns.map((pattern) => ({
    title: `Add '${name}' to the formals${patterns.length > 1 ? ` on line ${source.locate(pattern.start).line}` : ""}`,
    edits: [addFormal(pattern, name)],
  }));
}

function suggestionFor({ syntax }: Document, variable: Variable): Bytes | undefined {
  const visible = scopesAround(nodesAt(syntax.root, variable.start)).flatMap(namesOf);
  const near = closestName(variable.name, [...visible.map(({ name }) => name).filter(isPlainName), ...PLAIN_GLOBALS]);
  return isBuiltinName(variable.name) ? `builtins.${variable.name}` : near;
}

function fixesFor(document: Document, variable: Variable): Change[] {
  const suggestion = suggestionFor(document, variable);
  const isInherited = nodesAt(document.syntax.root, variable.start)[0]?.kind === "name";
  const fits = suggestion !== undefined && (!isInherited || isPlainName(suggestion));
  const respell = fits ? [{ title: `Change to '${suggestion}'`, edits: [replace(variable, suggestion)] }] : [];
  return [...respell, ...formalFixes(document, variable)];
}

export function undefinedNames(document: Document): Finding[] {
  return variablesOf(document)
    .free.filter(({ variable, withs }) => !withs && !isGlobal(variable.name))
    .map(({ variable }, index) => ({
      code: "undefined-name",
      extent: variable,
      message: `undefined variable '${variable.name}'${didYouMean(index < MAX_SUGGESTIONS ? suggestionFor(document, variable) : undefined)}`,
      fixes: () => fixesFor(document, variable),
    }));
}
