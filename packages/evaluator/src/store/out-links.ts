import fs from "node:fs";
import path from "node:path";
import { toBytes, toText } from "../system/bytes.ts";
import { FirnError, systemErrorCode } from "../system/errors.ts";
import type { BuildOptions, BuiltOutput, RealStore, Task } from "./build.ts";
import { isStorePath } from "./store-path.ts";

function isOutLink(link: string): boolean {
  if (!fs.lstatSync(link).isSymbolicLink()) return false;
  const target = fs.readlinkSync(link, "latin1");
  return isStorePath(path.dirname(target), target);
}

/** Makes or replaces a link at once. Only a link into a store is ever replaced. */
export function writeOutLink(link: string, target: string): void {
  const refuse = (reason: string): FirnError => new FirnError(toBytes(`cannot create symlink '${link}'; ${reason}`));
  if (fs.lstatSync(link, { throwIfNoEntry: false }) && !isOutLink(link)) throw refuse("already exists");
  const temporary = `${link}.tmp-${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.rmSync(temporary, { force: true });
    fs.symlinkSync(target, temporary);
    fs.renameSync(temporary, link);
  } catch (error) {
    throw refuse(`its folder cannot be written (${systemErrorCode(error)})`);
  }
}

/** Gives the outputs of all targets their links, named as `nix-build` names them. */
export async function linkOutputs(
  store: RealStore,
  built: readonly BuiltOutput[][],
  { link: stem, nameEveryLink }: BuildOptions,
  workingFolder: string,
  task: Task,
): Promise<BuiltOutput[]> {
  if (stem === undefined) return built.flat();
  const linked: BuiltOutput[] = [];
  for (const [index, outputs] of built.entries()) {
    for (const output of outputs) {
      const number = index > 0 ? `-${index + 1}` : "";
      const link = stem + number + (output.output === "out" && !nameEveryLink ? "" : `-${toText(output.output)}`);
      const isLinked = await store.addRoot(output, path.resolve(workingFolder, link), task);
      linked.push(isLinked ? { ...output, link } : output);
    }
  }
  if (linked.some(({ link }) => link === undefined)) {
    task.emit({ type: "message", text: "note: the store is on another machine, so no link was made" });
  }
  return linked;
}
