import { BUILTINS, globalNameOf } from "@firn/evaluator/internal/builtins/index";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";

export const CONSTANTS: readonly Bytes[] = ["true", "false", "null"];

/** `__curPos` is syntax to Nix, but is written as a variable is. */
const globals = new Set([...BUILTINS.values()].map(globalNameOf)).add("__curPos");

/** The globals that people write. Every other builtin is one too, behind `__`. */
export const PLAIN_GLOBALS: readonly Bytes[] = [...globals].filter((name) => !name.startsWith("__"));

export function isGlobal(name: Bytes): boolean {
  return globals.has(name);
}

export function isBuiltinName(name: Bytes): boolean {
  return BUILTINS.has(name);
}
