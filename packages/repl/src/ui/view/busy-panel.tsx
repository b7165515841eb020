import type { FetchProgress } from "@firn/evaluator/internal/fetch/fetcher";
import { toText } from "@firn/evaluator/internal/system/bytes";
import type { ReactElement } from "react";
import { safeLine, safeLog } from "../../terminal/safe-text.ts";
import { Line, Lines } from "./line.tsx";
import type { BusyView, Canvas } from "./state.ts";

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const SPIN_MS = 100;

const mebibytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);

function downloadLine({ doing, done, total }: FetchProgress): string {
  const amount = done === undefined ? "" : `[${mebibytes(done)}${total ? `/${mebibytes(total)}` : ""} MiB] `;
  return amount + safeLine(toText(doing));
}

export function BusyPanel({ view, canvas: { style } }: { view: BusyView; canvas: Canvas }): ReactElement {
  const { elapsedMs, stopping, build, download } = view;
  const spinner = SPINNER[Math.floor(elapsedMs / SPIN_MS) % SPINNER.length];
  const title = stopping ? "stopping" : build.length > 0 ? "building" : download ? "fetching" : "evaluating";
  return (
    <>
      <Line>
        {style.cyan(spinner)} {title} {style.grey(`${(elapsedMs / 1000).toFixed(1)}s · Ctrl-C stops`)}
      </Line>
      <Lines lines={build.map((line) => `  ${safeLine(safeLog(line))}`)} />
      {download && <Line>{`  ${downloadLine(download)}`}</Line>}
    </>
  );
}
