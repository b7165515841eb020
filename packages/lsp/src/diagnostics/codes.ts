export type Severity = "error" | "warning" | "hint";

export interface CodeInfo {
  /** Only what Nix would reject is an error. */
  readonly severity: Severity;
  /** How editors draw the range: faded or struck through. */
  readonly tag?: "unnecessary" | "deprecated";
}

/** Every diagnostic's code. Users name them in settings and comments, so they never change. */
export const CODES = {
  syntax: { severity: "error" },
  "undefined-name": { severity: "error" },
  "duplicate-attribute": { severity: "error" },
  "duplicate-formal": { severity: "error" },
  "unused-binding": { severity: "warning", tag: "unnecessary" },
  "unused-argument": { severity: "hint", tag: "unnecessary" },
  "unused-with": { severity: "warning", tag: "unnecessary" },
  "unused-rec": { severity: "warning", tag: "unnecessary" },
  "empty-let": { severity: "hint", tag: "unnecessary" },
  "empty-inherit": { severity: "hint", tag: "unnecessary" },
  "deprecated-syntax": { severity: "warning", tag: "deprecated" },
  "missing-path": { severity: "warning" },
  "unknown-name": { severity: "warning" },
  "deprecated-name": { severity: "warning", tag: "deprecated" },
  "too-deep": { severity: "warning" },
} as const satisfies Record<string, CodeInfo>;

export type Code = keyof typeof CODES;
