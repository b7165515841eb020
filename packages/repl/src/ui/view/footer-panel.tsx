import { Box } from "ink";
import type { ReactElement } from "react";
import stringWidth from "string-width";
import type { Menu } from "../../editor/menu.ts";
import type { Search } from "../../editor/prompt.ts";
import type { SignatureHint, Summary } from "../../session/protocol.ts";
import { safeLine } from "../../terminal/safe-text.ts";
import type { Style } from "../../terminal/style.ts";
import { Line, Lines } from "./line.tsx";
import type { Canvas, FooterView } from "./state.ts";

const MENU_ROWS = 8;
const SUMMARY_ROWS = 3;
const MARKER_WIDTH = 2;

interface MenuProps {
  menu: Menu;
  summary: Summary | undefined;
  column: number;
  canvas: Canvas;
}

function CompletionMenu({ menu: { matches, selected }, summary, column, canvas }: MenuProps): ReactElement {
  const { style } = canvas;
  const height = Math.max(1, Math.min(MENU_ROWS, canvas.rows - SUMMARY_ROWS));
  const first = selected - (selected % height);
  const labels = matches.slice(first, first + height).map(({ text }) => safeLine(text));
  const width = Math.max(...labels.map((label) => stringWidth(label)));
  const items = labels.map((label, index) =>
    first + index === selected
      ? style.inverse(`› ${label}${" ".repeat(width - stringWidth(label) + 1)}`)
      : `  ${label}`,
  );
  if (matches.length > height) items.push(style.grey(`  ${selected + 1} of ${matches.length}`));
  const indent = Math.max(0, Math.min(column - MARKER_WIDTH, canvas.columns - width - MARKER_WIDTH - 1));
  return (
    <>
      <Box flexDirection="column" paddingLeft={indent}>
        <Lines lines={items} />
      </Box>
      <Box flexDirection="column" paddingLeft={MARKER_WIDTH}>
        <Line>{summary && style.cyan(safeLine(summary.type))}</Line>
        <Line>{summary && safeLine(summary.text)}</Line>
      </Box>
    </>
  );
}

function signatureLine({ label, active, type }: SignatureHint, style: Style): string {
  const part = (start: number, end?: number): string => safeLine(label.slice(start, end));
  const emphasize = (text: string): string => (style.coloured ? style.bold(style.underline(text)) : `‹${text}›`);
  const call = active
    ? style.grey(part(0, active.start)) + emphasize(part(active.start, active.end)) + style.grey(part(active.end))
    : style.grey(part(0));
  return `  ${call}${type ? style.cyan(` :: ${safeLine(type)}`) : ""}`;
}

function searchLine({ query, failed }: Search, style: Style): string {
  return `${failed ? style.red("no match in history: ") : style.grey("search history: ")}${safeLine(query)}`;
}

export function FooterPanel({ view, canvas }: { view: FooterView; canvas: Canvas }): ReactElement | null {
  const { menu, search, signature, watching } = view;
  const { style } = canvas;
  if (search) return <Line>{searchLine(search, style)}</Line>;
  if (menu) return <CompletionMenu menu={menu} summary={view.summary} column={view.menuColumn} canvas={canvas} />;
  if (signature) return <Line>{signatureLine(signature, style)}</Line>;
  if (watching.length === 0) return null;
  return <Line>{style.grey(`  Ctrl-C stops watching ${safeLine(watching.join(", "))}`)}</Line>;
}
