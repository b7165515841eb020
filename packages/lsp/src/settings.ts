import { closestName } from "./closest-name.ts";
import { CODES } from "./diagnostics/codes.ts";

/** The part of JSON Schema that settings need. */
export type Schema =
  | { readonly type: "boolean" }
  | { readonly type: "number"; readonly minimum: number }
  | { readonly type: "string"; readonly enum?: readonly string[] }
  | { readonly type: "array"; readonly items: Schema }
  | { readonly type: "object"; readonly additionalProperties: Schema };

export interface Setting<Value> {
  readonly schema: Schema;
  readonly default: Value;
  /** Markdown. */
  readonly description: string;
  /** Names a program to run, so an editor must not take it from an untrusted workspace. */
  readonly runsProgram?: boolean;
}

const setting = <Value>(declaration: Setting<Value>): Setting<Value> => declaration;

export const SECTION = "firn";

/** The server's settings, by their name under `firn.`. The extension's manifest and the manual follow this table. */
export const SETTINGS = {
  nixpkgs: setting<string>({
    schema: { type: "string" },
    default: "",
    description:
      "The folder of the nixpkgs to use, or `bundled` for the bundled lib. When empty: the workspace flake's, then `NIX_PATH`, the flake registry and channels, and last the bundled lib.",
  }),
  nixPath: setting<readonly string[]>({
    schema: { type: "array", items: { type: "string" } },
    default: [],
    description: "Entries for `<lookup>` paths, as `name=folder` or `folder`. They come before `NIX_PATH`.",
  }),
  options: setting<Readonly<Record<string, string>>>({
    schema: { type: "object", additionalProperties: { type: "string" } },
    default: {},
    description:
      "Option sets to complete in modules, as a name and a Nix expression that is evaluated in the workspace folder. When empty they are found from the workspace.",
  }),
  formatter: setting<readonly string[]>({
    schema: { type: "array", items: { type: "string" } },
    default: [],
    description:
      "A formatter and its arguments. It reads standard input and prints the result. When empty: `nixfmt` or `alejandra`, whichever is installed.",
    runsProgram: true,
  }),
  "diagnostics.ignore": setting<readonly string[]>({
    schema: { type: "array", items: { type: "string", enum: Object.keys(CODES) } },
    default: [],
    description: "Codes of diagnostics to leave out.",
  }),
  "inlayHints.packageVersions": setting<boolean>({
    schema: { type: "boolean" },
    default: true,
    description: "Show each package's version after its name.",
  }),
  "evaluation.timeLimit": setting<number>({
    schema: { type: "number", minimum: 0.1 },
    default: 5,
    description: "Seconds that one answer may evaluate for.",
  }),
  "evaluation.loadTimeLimit": setting<number>({
    schema: { type: "number", minimum: 0.1 },
    default: 120,
    description: "Seconds that loading a package set or an option set may take.",
  }),
  "evaluation.memoryLimit": setting<number>({
    schema: { type: "number", minimum: 64 },
    default: 4096,
    description: "Megabytes that the evaluator may hold before it is restarted.",
  }),
};

export type Settings = { readonly [Name in keyof typeof SETTINGS]: (typeof SETTINGS)[Name]["default"] };

/** Groups under `firn.` that belong to an editor's client. The server passes over them. */
export const CLIENT_GROUPS: readonly string[] = ["server", "trace", "repl"];

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, declared]) => [name, declared.default]),
) as Settings;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function suggestion(name: string, known: readonly string[]): string {
  const closest = closestName(name, known);
  return closest === undefined ? "" : `; did you mean '${closest}'?`;
}

/** What is wrong with a value, as the end of a sentence about its setting. */
function complaint(schema: Schema, value: unknown): string | undefined {
  const expected = (what: string): string => `expects ${what}, not ${JSON.stringify(value)}`;
  const firstOf = (inner: Schema, values: unknown[]): string | undefined =>
    values.map((item) => complaint(inner, item)).find(Boolean);
  switch (schema.type) {
    case "boolean":
      return typeof value === "boolean" ? undefined : expected("true or false");
    case "number":
      return typeof value === "number" && value >= schema.minimum
        ? undefined
        : expected(`a number of at least ${schema.minimum}`);
    case "string":
      if (typeof value !== "string") return expected("a string");
      return !schema.enum || schema.enum.includes(value)
        ? undefined
        : `does not know '${value}'${suggestion(value, schema.enum)}`;
    case "array":
      return Array.isArray(value) ? firstOf(schema.items, value) : expected("a list");
    case "object":
      return isObject(value) ? firstOf(schema.additionalProperties, Object.values(value)) : expected("an object");
  }
}

/** Reads `firn` sections, nested or with dotted names; a later one wins. A bad entry keeps its default. */
export function readSettings(...sections: unknown[]): { settings: Settings; warnings: string[] } {
  const settings: Record<string, unknown> = { ...DEFAULT_SETTINGS };
  const warnings: string[] = [];
  const names = Object.keys(SETTINGS);

  function read(name: string, value: unknown): void {
    if (value === null || value === undefined || CLIENT_GROUPS.includes(name.split(".")[0])) return;
    if (names.includes(name)) {
      const { schema } = SETTINGS[name as keyof Settings];
      // Lua cannot tell an empty object from an empty list.
      const isEmpty = typeof value === "object" && Object.keys(value).length === 0;
      const wrong = isEmpty ? undefined : complaint(schema, value);
      if (wrong) warnings.push(`The setting '${SECTION}.${name}' ${wrong}`);
      else if (!isEmpty) settings[name] = value;
    } else if (isObject(value)) {
      for (const [key, inner] of Object.entries(value)) read(`${name}.${key}`, inner);
    } else if (!(Array.isArray(value) && value.length === 0 && names.some((known) => known.startsWith(`${name}.`)))) {
      const closest = closestName(name, names);
      warnings.push(`Unknown setting '${SECTION}.${name}'${closest ? `; did you mean '${SECTION}.${closest}'?` : ""}`);
    }
  }

  for (const section of sections.filter(isObject)) {
    for (const [name, value] of Object.entries(section)) read(name, value);
  }
  return { settings: settings as Settings, warnings };
}

/** The `firn` section of a client's whole configuration, which may hold other servers' settings too. */
export function sectionOf(configuration: unknown): unknown {
  if (!isObject(configuration)) return undefined;
  if (SECTION in configuration) return configuration[SECTION];
  const keys = Object.keys(configuration);
  const dotted = keys.filter((key) => key.startsWith(`${SECTION}.`));
  if (dotted.length > 0)
    return Object.fromEntries(dotted.map((key) => [key.slice(SECTION.length + 1), configuration[key]]));
  const isSection = keys.some((key) => Object.keys(SETTINGS).some((name) => `${name}.`.startsWith(`${key}.`)));
  return isSection ? configuration : undefined;
}
