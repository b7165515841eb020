import wrapAnsi from "wrap-ansi";
import type { Style } from "./style.ts";

export interface HelpSection {
  readonly title: string;
  /** What to type, and what it does. */
  readonly rows: readonly (readonly [string, string])[];
}

const NARROWEST_COLUMN = 30;
const STACKED_INDENT = 6;

/** Two columns, or in a narrow terminal each description under its command. */
export function renderHelp(sections: readonly HelpSection[], style: Style, width = Infinity): string {
  const column = 4 + Math.max(...sections.flatMap(({ rows }) => rows.map(([usage]) => usage.length)));
  const isStacked = width - column < NARROWEST_COLUMN;
  const indent = " ".repeat(isStacked ? STACKED_INDENT : column);
  const showRow = ([usage, help]: readonly [string, string]): string => {
    const gap = isStacked ? `\n${indent}` : " ".repeat(column - usage.length - 2);
    return `  ${style.cyan(usage)}${gap}${wrapAnsi(help, Math.max(1, width - indent.length)).replaceAll("\n", `\n${indent}`)}`;
  };
  return sections.map(({ title, rows }) => [style.bold(title), ...rows.map(showRow)].join("\n")).join("\n");
}
