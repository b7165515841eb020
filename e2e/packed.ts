import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root, version } from "../scripts/bundle.ts";

/** Packs what is built, as `pnpm package` does, into `folder`. */
export function packInto(folder: string): { commands: string; evaluator: string; vsix: string } {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/package.ts", folder], { cwd: root });
  return {
    commands: path.join(folder, `firn-${version}.tgz`),
    evaluator: path.join(folder, `firn-evaluator-${version}.tgz`),
    vsix: path.join(folder, `firn-${version}.vsix`),
  };
}

export function findProgram(name: string): string {
  const candidates = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name));
  const found = candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`This needs '${name}' on PATH.`);
  return found;
}

/** Makes `folder` a PATH that has only these programs. */
export function pathWithOnly(folder: string, programs: readonly string[]): string {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of programs) fs.symlinkSync(findProgram(name), path.join(folder, name));
  return folder;
}
