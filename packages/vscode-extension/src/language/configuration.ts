const BRACKETS = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

const TRAILING_COMMENT = String.raw`\s*(#.*)?$`;
/** Code up to some point of a line, with no comment and no string left open. */
const CODE = String.raw`^([^#"]|"([^"\\]|\\.)*")*`;
const OPENS_INDENTED_STRING = String.raw`${CODE}[^\s#'"]\s*''$`;

/** VS Code's `language-configuration.json`. */
export const LANGUAGE_CONFIGURATION = {
  comments: { lineComment: "#", blockComment: ["/*", "*/"] },
  brackets: [["${", "}"], ...BRACKETS],
  colorizedBracketPairs: BRACKETS,
  autoClosingPairs: [
    ...BRACKETS.map(([open, close]) => ({ open, close })),
    { open: '"', close: '"', notIn: ["string", "comment"] },
    // Not `''`: VS Code cannot type over a closer of two characters, so it would be doubled.
    { open: "/**", close: "*/", notIn: ["string"] },
  ],
  autoCloseBefore: ";:.,=}])\"' \n\t",
  surroundingPairs: [...BRACKETS, ['"', '"']],
  wordPattern: String.raw`[A-Za-z_][\w'-]*|\d+(\.\d+)?`,
  folding: { markers: { start: String.raw`^\s*#\s*region\b`, end: String.raw`^\s*#\s*endregion\b` } },
  indentationRules: {
    increaseIndentPattern: String.raw`${CODE}([{[(]|(?<![\w'-])let)${TRAILING_COMMENT}`,
    indentNextLinePattern: String.raw`${CODE}(\s=|(?<![\w'-])(then|else))${TRAILING_COMMENT}`,
    // `in` needs its space, or the first letters of `inherit` would outdent the line.
    decreaseIndentPattern: String.raw`^\s*([}\])]|in\s|'';)`,
  },
  onEnterRules: [
    { beforeText: OPENS_INDENTED_STRING, action: { indent: "indent" } },
    { beforeText: String.raw`^\s*/\*\*\s*$`, afterText: String.raw`^\s*\*/`, action: { indent: "indentOutdent" } },
  ],
};
