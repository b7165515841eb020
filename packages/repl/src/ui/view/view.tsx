import { Box, renderToString } from "ink";
import type { ReactElement } from "react";
import { BrowserPanel } from "./browser-panel.tsx";
import { BusyPanel } from "./busy-panel.tsx";
import { FooterPanel } from "./footer-panel.tsx";
import type { Canvas, View } from "./state.ts";

function Panel({ view, canvas }: { view: View; canvas: Canvas }): ReactElement {
  if ("busy" in view) return <BusyPanel view={view.busy} canvas={canvas} />;
  if ("browser" in view) return <BrowserPanel view={view.browser} canvas={canvas} />;
  return <FooterPanel view={view.footer} canvas={canvas} />;
}

/** The rows of a frame. This is a bundle of its own, since Ink takes longer to load than all the rest. */
export function renderView(view: View, canvas: Canvas): string[] {
  const frame = (
    <Box flexDirection="column">
      <Panel view={view} canvas={canvas} />
    </Box>
  );
  const rendered = renderToString(frame, { columns: canvas.columns });
  return rendered === "" ? [] : rendered.split("\n").slice(0, canvas.rows);
}
