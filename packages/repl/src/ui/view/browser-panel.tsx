import { Box } from "ink";
import type { ReactElement } from "react";
import type { Style } from "../../terminal/style.ts";
import { Line, Lines } from "./line.tsx";
import type { BrowserRow, BrowserView, Canvas } from "./state.ts";

const KEYS = "q quit · / filter · ←→ fold · Tab to prompt · d u scroll the doc";

function rowText({ label, depth, open, selected, preview }: BrowserRow, style: Style): string {
  const fold = open ? "▾" : preview?.expandable ? "▸" : " ";
  const name = `${selected ? "›" : " "}${"  ".repeat(depth)}${fold} ${label} `;
  const value = preview?.failed ? style.red(preview.text) : style.grey(preview?.text ?? "…");
  return `${selected ? style.inverse(name) : name} ${value}`;
}

function footerText({ filter }: BrowserView, style: Style): string {
  if (!filter) return style.grey(KEYS);
  return `/${filter.text}${filter.typing ? "▏" : " "} ${style.grey(filter.typing ? "Enter keeps, Esc clears" : "Esc clears")}`;
}

export function BrowserPanel({ view, canvas: { style } }: { view: BrowserView; canvas: Canvas }): ReactElement {
  const { sideBySide, treeWidth, treeHeight, docWidth, docHeight } = view.panes;
  const count = view.loading ? "evaluating…" : `${view.position} of ${view.count}`;
  const rule = sideBySide ? Array(treeHeight).fill(" │ ") : ["─".repeat(treeWidth)];
  return (
    <>
      <Line>
        {style.bold(view.title)} {style.grey(count)}
      </Line>
      <Box flexDirection={sideBySide ? "row" : "column"}>
        <Box flexDirection="column" width={treeWidth} height={treeHeight} flexShrink={0}>
          <Lines lines={view.rows.map((row) => rowText(row, style))} />
        </Box>
        <Box flexDirection="column" flexShrink={0}>
          <Lines lines={rule.map(style.grey)} />
        </Box>
        <Box flexDirection="column" width={docWidth} height={docHeight} flexShrink={0}>
          <Lines lines={view.doc} />
        </Box>
      </Box>
      <Line>{footerText(view, style)}</Line>
    </>
  );
}
