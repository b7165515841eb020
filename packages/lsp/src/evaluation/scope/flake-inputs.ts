import { codeBlock, codeSpan, escapeMarkdown, paragraphs } from "@firn/evaluator/internal/docs/markdown-text";
import { findInput, type InputPath, type LockNode, readLockFile } from "@firn/evaluator/internal/fetch/lock-file";
import { printInput } from "@firn/evaluator/internal/fetch/schemes";
import { lazily } from "@firn/evaluator/internal/runtime/values";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { childPath } from "@firn/evaluator/internal/system/paths";
import type { Description } from "../protocol.ts";
import type { Analysis } from "./analysis.ts";
import { NIXPKGS_INPUT } from "./nixpkgs-stand-in.ts";
import type { Referent } from "./referents.ts";
import { attempt, textAt } from "./values.ts";

/** Whether it is an input of the workspace's flake, taken from any set that holds them. */
export function isInput({ inputs }: Analysis, { kind, name, value }: Referent): boolean {
  return kind === "attribute" && name !== "self" && value !== undefined && inputs()?.get(name) === value;
}

/** The file to open for an input that is on disk. */
export function fileOfInput({ project }: Analysis, name: Bytes): Bytes | undefined {
  const folder = attempt(() => project.flake()?.folderOf(name));
  const file = folder && ["flake.nix", "default.nix"].find((candidate) => project.has(folder, candidate));
  return folder && file && childPath(folder, file);
}

/** What the flake's lock file has at a path of inputs. With none, that is its root. */
export function lockNodeAt({ project, evaluator }: Analysis, path: InputPath): LockNode | undefined {
  const flake = project.flakeFolder();
  if (!flake) return undefined;
  return attempt(() => findInput(readLockFile(evaluator.host.files, flake), path, ({ inputs }) => inputs));
}

export function describeInput(analysis: Analysis, referent: Referent): Description | undefined {
  const { project, evaluator } = analysis;
  if (!isInput(analysis, referent)) return undefined;
  const { name } = referent;
  const node = lockNodeAt(analysis, [name]);
  const locked = node && "locked" in node ? (node.locked as Parameters<typeof printInput>[0]) : undefined;
  const { narHash: _, lastModified, ...reference } = locked ?? {};
  const date = typeof lastModified === "number" && lastModified > 0 ? new Date(lastModified * 1000).toJSON() : null;
  const folder = attempt(() => project.flake()?.folderOf(name));
  const about =
    folder &&
    textAt(
      lazily(() => evaluator.importFile(childPath(folder, "flake.nix"))),
      "description",
    );
  const facts = [
    locked && `- Locked to ${codeSpan(toText(attempt(() => printInput(reference as typeof locked)) ?? ""))}`,
    date && `- Last changed on ${date.split("T")[0]}`,
    folder
      ? `- In ${codeSpan(toText(folder))}`
      : `- Not on disk yet: ${locked ? "fetch the flake's inputs" : "it is not locked"}`,
    !folder && name === NIXPKGS_INPUT && "- Until then, the nixpkgs in use or the bundled lib stands in for it",
  ];
  const markdown = paragraphs(
    codeBlock(`inputs.${toText(quoteName(name))}`, "nix"),
    about && escapeMarkdown(toText(about)),
    facts.filter(Boolean).join("\n"),
  );
  return { detail: "flake input", markdown };
}
