import type { Bytes } from "@firn/evaluator/internal/system/bytes";

export const CONSTANTS: readonly Bytes[] = ["true", "false", "null"];

/** The globals that people write. Every other builtin is one too, behind `__`. */
export const PLAIN_GLOBALS: readonly Bytes[] = [
  ...CONSTANTS,
  ..."abort baseNameOf break builtins derivation derivationStrict dirOf fetchGit fetchMercurial".split(" "),
  ..."fetchTarball fetchTree fromTOML import isNull map placeholder removeAttrs scopedImport throw toString".split(" "),
];

const plain = new Set(PLAIN_GLOBALS);

export function isGlobal(name: Bytes): boolean {
  return plain.has(name) || name.startsWith("__");
}

export function isBuiltinName(name: Bytes): boolean {
  return plain.has(name);
}
