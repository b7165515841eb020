import { codeSpan, escapeMarkdown, paragraphs } from "@firn/evaluator/internal/docs/markdown-text";
import type { Status } from "firn-lsp/protocol";
import { type CommandName, commandId } from "./contributions.ts";
import { nameOf, originOf } from "./nixpkgs-names.ts";
import { withoutIcons } from "./text.ts";

export interface StatusView {
  readonly text: string;
  /** Markdown. */
  readonly tooltip: string;
  readonly click: CommandName;
  readonly severity?: "error" | "warning";
}

export const TOOLTIP_COMMANDS = {
  selectNixpkgs: "Select nixpkgs",
  fetchFlakeInputs: "Fetch them",
  showLog: "Show log",
  restartServer: "Restart",
} satisfies Partial<Record<CommandName, string>>;

const links = (...names: (keyof typeof TOOLTIP_COMMANDS)[]): string =>
  names.map((name) => `[${TOOLTIP_COMMANDS[name]}](command:${commandId(name)})`).join(" · ");

/** What the status item shows. `failure` says why no server runs. */
export function statusView(failure: string | undefined, status: Status | undefined): StatusView {
  if (failure) {
    const tooltip = paragraphs(escapeMarkdown(failure), links("showLog", "restartServer"));
    return { text: "$(error) Firn: stopped", tooltip, click: "showLog", severity: "error" };
  }
  if (!status) return { text: "$(loading~spin) Firn", tooltip: "Starting the language server", click: "showLog" };

  const { state, nixpkgs, message, missingInputs = [] } = status;
  const missing = missingInputs.length > 0;
  const icon = { loading: "$(loading~spin) ", failed: "$(warning) ", ready: missing ? "$(cloud-download) " : "" }[
    state
  ];
  return {
    text: `${icon}Firn${nixpkgs ? `: ${withoutIcons(nameOf(nixpkgs))}` : ""}`,
    tooltip: paragraphs(
      nixpkgs && `**${escapeMarkdown(nameOf(nixpkgs))}**, ${escapeMarkdown(originOf(nixpkgs))}`,
      nixpkgs && nixpkgs.origin !== "bundled" && codeSpan(nixpkgs.path),
      message && escapeMarkdown(message),
      missing && `Flake inputs not on disk: ${missingInputs.map(codeSpan).join(", ")}. ${links("fetchFlakeInputs")}`,
      links("selectNixpkgs", "showLog", "restartServer"),
    ),
    click: "selectNixpkgs",
    severity: state === "failed" ? "warning" : undefined,
  };
}
