import { BUILTINS, globalNameOf } from "@firn/evaluator/internal/builtins/index";
import { KEYWORDS } from "@firn/evaluator/internal/syntax/tokens";
import { type Grammar, groups, include, type Rule, re, whole } from "./textmate.ts";

export const NIX_SCOPE = "source.nix";
/** Marks Nix code inside a string or a comment, so that themes and the editor treat it as code. */
export const EMBEDDED_SCOPE = "meta.embedded.nix";

const ATTRIBUTE = "entity.other.attribute-name.nix";
const PROPERTY = "variable.other.property.nix";
const PARAMETER = "variable.parameter.nix";
const ACCESSOR = "punctuation.accessor.nix";
const TERMINATOR = "punctuation.terminator.nix";
const PATH = "string.unquoted.path.nix";

const word = (...words: string[]): string => `(?<![A-Za-z_])(?:${words.join("|")})(?![A-Za-z0-9_'-])`;

/** `or` is a keyword only after a selection. */
const RESERVED = word(...[...KEYWORDS.keys()].filter((keyword) => keyword !== "or"));
const NAME = `(?!${RESERVED})[A-Za-z_][A-Za-z0-9_'-]*+`;
const PATH_CHARACTERS = "A-Za-z0-9._+-";
const OPEN_INTERPOLATION = re`\$\{`;
const CONSTANTS = ["true", "false", "null"];

/** Ends every unfinished construct, so that a missing `;` while typing does not recolour the rest of the file. */
const ENCLOSING_END = re`(?=[)\]}]|${word("in")})`;

const token = (match: string, name: string): Rule => ({ match, name });

function bracketed(open: string, close: string, kind: string, contents: Rule[]): Rule {
  return {
    begin: open,
    beginCaptures: whole(`punctuation.section.${kind}.begin.nix`),
    end: close,
    endCaptures: whole(`punctuation.section.${kind}.end.nix`),
    patterns: contents,
  };
}

function untilSemicolon(begin: string, scope: string | undefined, contents: Rule[]): Rule {
  return {
    begin,
    beginCaptures: scope ? whole(scope) : {},
    end: `(;)|${ENCLOSING_END}`,
    endCaptures: groups(TERMINATOR),
    patterns: contents,
  };
}

function delimited(kind: "string" | "comment", name: string, begin: string, end: string, contents: Rule[]): Rule {
  return {
    name,
    begin,
    beginCaptures: whole(`punctuation.definition.${kind}.begin.nix`),
    end,
    endCaptures: whole(`punctuation.definition.${kind}.end.nix`),
    patterns: contents,
  };
}

function string(name: string, begin: string, end: string, escapes: string): Rule {
  // A doubled dollar is text, also before a brace.
  const contents = [token(escapes, "constant.character.escape.nix"), { match: re`\$\$` }, ...include("interpolation")];
  return delimited("string", name, begin, end, contents);
}

/** A fenced block in a doc comment. `while` leaves it before the comment's end, whatever the code left open. */
function fenced(language: string, contents: Rule): Rule {
  const continues = re`^(?!\s*${"```"}|.*\*/)`;
  return {
    begin: re`^\s*${"```"}${language}\s*$`,
    end: re`^\s*${"```"}|(?=\*/)`,
    patterns: [{ begin: continues, while: continues, ...contents }],
  };
}

const inDocComment: Rule[] = [
  fenced("nix", { contentName: EMBEDDED_SCOPE, patterns: include("expression") }),
  fenced("[A-Za-z-]*", { contentName: "markup.raw.block.nix" }),
  token(re`^\s*#{1,6} (?:(?!\*/).)*`, "markup.heading.nix"),
  token(re`${"`"}(?:(?!\*/)[^${"`"}])+${"`"}`, "markup.inline.raw.nix"),
];

const comment: Rule[] = [
  { ...token("(#).*", "comment.line.number-sign.nix"), captures: groups("punctuation.definition.comment.nix") },
  delimited("comment", "comment.block.documentation.nix", re`/\*\*(?![*/])`, re`\*/`, inDocComment),
  delimited("comment", "comment.block.nix", re`/\*`, re`\*/`, []),
];

/** Nix takes the longest token, so these come before names, numbers and operators: `a/b` is a path, `x:x` a URI. */
const pathOrUri: Rule[] = [
  {
    name: PATH,
    begin: `(?:~|[${PATH_CHARACTERS}]*+)/(?=[${PATH_CHARACTERS}]|${OPEN_INTERPOLATION})`,
    end: `(?![/${PATH_CHARACTERS}]|${OPEN_INTERPOLATION})`,
    patterns: include("interpolation"),
  },
  token(`<[${PATH_CHARACTERS}]+(?:/[${PATH_CHARACTERS}]+)*>`, "string.unquoted.path.lookup.nix"),
  token("[A-Za-z][A-Za-z0-9+.-]*+:[A-Za-z0-9%/?:@&=+$,_.!~*'-]+", "string.unquoted.uri.nix"),
];

const keyword: Rule[] = [
  {
    begin: word("let"),
    beginCaptures: whole("keyword.control.let.nix"),
    // A brace where a binding should start is the old `let { body = …; }`.
    end: re`(${word("in")})|(?=[{)\]}])`,
    endCaptures: groups("keyword.control.in.nix"),
    patterns: include("bindings"),
  },
  untilSemicolon(word("with"), "keyword.control.with.nix", include("expression")),
  untilSemicolon(word("assert"), "keyword.control.assert.nix", include("expression")),
  token(word("if", "then", "else"), "keyword.control.conditional.nix"),
  token(word("in"), "keyword.control.in.nix"),
  token(word("rec"), "storage.modifier.rec.nix"),
  token(word("or"), "keyword.operator.wordlike.or.nix"),
  ...include("inherit"),
];

const globalFunctions = [...BUILTINS.values()]
  .map(globalNameOf)
  .filter((name) => !["builtins", ...CONSTANTS].includes(name));

const name: Rule[] = [
  token(re`${NAME}(?=\s*(?:@|:(?!:)))`, PARAMETER),
  { match: re`(@)\s*(${NAME})`, captures: groups("keyword.operator.alias.nix", PARAMETER) },
  // A binding with no set around it: a fragment in Markdown, or the line after a missing `;`.
  {
    match: re`${NAME}(?:\.(?:${NAME}|"[^"\\$]*"))*+(?=\s*=(?!=))`,
    captures: { 0: { patterns: include("attributePath") } },
  },
  token(word(...CONSTANTS), "constant.language.nix"),
  {
    match: re`(${word("builtins")})(?:(\.)(${word(...BUILTINS.keys())}))?`,
    captures: groups("support.class.builtins.nix", ACCESSOR, "support.function.builtin.nix"),
  },
  token(word(...globalFunctions), "support.function.builtin.nix"),
  token(NAME, "variable.other.nix"),
  { match: re`(\.)\s*(${NAME})`, captures: groups(ACCESSOR, PROPERTY) },
  { match: re`(\?)\s*(${NAME})`, captures: groups("keyword.operator.has-attribute.nix", PROPERTY) },
];

const number: Rule[] = [
  token(re`(?:[1-9][0-9]*\.[0-9]*|0?\.[0-9]+)(?:[Ee][+-]?[0-9]+)?`, "constant.numeric.float.nix"),
  token("[0-9]+", "constant.numeric.integer.nix"),
];

const operator: Rule[] = [
  token(re`\|>|<\|`, "keyword.operator.pipe.nix"),
  token("==|!=|<=|>=|<|>", "keyword.operator.comparison.nix"),
  token(re`&&|\|\||->|!`, "keyword.operator.logical.nix"),
  token(re`//|\+\+`, "keyword.operator.combination.nix"),
  token("[-+*/]", "keyword.operator.arithmetic.nix"),
  token(re`\?`, "keyword.operator.has-attribute.nix"),
  token("=", "keyword.operator.assignment.nix"),
  token("@", "keyword.operator.alias.nix"),
  token(":", "punctuation.separator.function.nix"),
  token(re`\.`, ACCESSOR),
  token(";", TERMINATOR),
];

const valueAfter = (sign: string, scope: string, end: string): Rule => ({
  begin: sign,
  beginCaptures: whole(scope),
  end: `(?=${end})|${ENCLOSING_END}`,
  patterns: include("expression"),
});

const assignedValue = valueAfter("=", "keyword.operator.assignment.nix", ";");

/**
 * A grammar sees one line, so it cannot tell at `{` whether a set or a function's pattern follows. Each entry decides
 * for itself. A name alone on its line is taken for a formal, and may still turn out to have a value.
 */
const inBraces: Rule[] = [
  {
    begin: re`${NAME}(?=\s*(?:[,?}#]|(?:/\*.*?\*/\s*)?[,?}]|/\*|$))`,
    beginCaptures: whole(PARAMETER),
    end: `(?=[,;])|${ENCLOSING_END}`,
    patterns: [
      ...include("comment"),
      valueAfter(re`\?`, "keyword.operator.default.nix", ","),
      assignedValue,
      ...include("attributePath"),
    ],
  },
  token(re`\.\.\.`, "keyword.operator.ellipsis.nix"),
  token(",", "punctuation.separator.comma.nix"),
  token(";", TERMINATOR),
  ...include("bindings"),
];

const brackets: Rule[] = [
  bracketed(re`\{`, re`\}`, "braces", inBraces),
  bracketed(re`\[`, re`\]|(?=[;)}])`, "brackets", include("expression")),
  ...include("parentheses"),
];

export const NIX_GRAMMAR: Grammar = {
  scopeName: NIX_SCOPE,
  patterns: include("expression"),
  repository: {
    expression: {
      patterns: [
        ...include("comment", "string", "interpolation"),
        ...pathOrUri,
        ...keyword,
        ...name,
        ...number,
        ...operator,
        ...brackets,
      ],
    },
    comment: { patterns: comment },
    string: {
      patterns: [
        string("string.quoted.double.nix", '"', '"', re`\\.`),
        string("string.quoted.other.indented.nix", "''", re`''(?!['$\\])`, re`''(?:['$]|\\.?)`),
      ],
    },
    interpolation: {
      name: "meta.interpolation.nix",
      contentName: EMBEDDED_SCOPE,
      begin: OPEN_INTERPOLATION,
      beginCaptures: whole("punctuation.definition.template-expression.begin.nix"),
      end: re`\}`,
      endCaptures: whole("punctuation.definition.template-expression.end.nix"),
      patterns: include("expression"),
    },
    parentheses: bracketed(re`\(`, re`\)|(?=[;\]}])`, "parens", include("expression")),
    attributePath: {
      patterns: [...include("string", "interpolation"), token(NAME, ATTRIBUTE), token(re`\.`, ACCESSOR)],
    },
    inherit: untilSemicolon(
      word("inherit"),
      "keyword.control.inherit.nix",
      include("comment", "parentheses", "attributePath"),
    ),
    bindings: {
      patterns: [
        ...include("comment", "inherit"),
        untilSemicolon(`(?=${NAME}|"|${OPEN_INTERPOLATION})`, undefined, [
          ...include("comment", "attributePath"),
          assignedValue,
        ]),
      ],
    },
  },
};
