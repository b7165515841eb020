import fs from "node:fs";
import path from "node:path";
import type { Environment } from "./xdg.ts";

export function mayAccess(file: string, mode: number): boolean {
  try {
    fs.accessSync(file, mode);
    return true;
  } catch {
    return false;
  }
}

/** The executable of this name in `PATH`, or else in `moreFolders`. */
export function findProgram(name: string, env: Environment, moreFolders: readonly string[] = []): string | undefined {
  return [...(env.PATH ?? "").split(path.delimiter), ...moreFolders]
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, name))
    .find((file) => mayAccess(file, fs.constants.X_OK) && fs.statSync(file).isFile());
}
