export type Severity = "error" | "warning" | "hint";

export interface CodeInfo {
  /** Only what Nix would reject is an error. */
  readonly severity: Severity;
  /** How editors draw the range: faded or struck through. */
  readonly tag?: "unnecessary" | "deprecated";
  readonly summary: string;
}

/** Every diagnostic's code. Users name them in settings and comments, so they never change. */
export const CODES = {
  syntax: { severity: "error", summary: "Nix cannot parse this" },
  "undefined-name": { severity: "error", summary: "A variable that no scope defines" },
  "duplicate-attribute": { severity: "error", summary: "An attribute defined twice" },
  "duplicate-formal": { severity: "error", summary: "A function argument named twice" },
  "unused-binding": { severity: "warning", tag: "unnecessary", summary: "A `let` binding that nothing uses" },
  "unused-argument": { severity: "hint", tag: "unnecessary", summary: "A function argument that nothing uses" },
  "unused-with": { severity: "warning", tag: "unnecessary", summary: "A `with` that supplies no name" },
  "unused-rec": { severity: "warning", tag: "unnecessary", summary: "A `rec` set that never refers to itself" },
  "deprecated-syntax": { severity: "warning", tag: "deprecated", summary: "An unquoted URL, `let { }` or a bare `or`" },
  "missing-path": { severity: "warning", summary: "A relative path that does not exist" },
  "unknown-name": { severity: "warning", summary: "A name that `lib` or `builtins` does not have" },
  "deprecated-name": { severity: "warning", tag: "deprecated", summary: "A deprecated `lib` or `builtins` name" },
  "too-deep": { severity: "warning", summary: "The file nests too deeply for the server to analyse" },
} as const satisfies Record<string, CodeInfo>;

export type Code = keyof typeof CODES;
