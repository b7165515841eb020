import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { printAterm, printEnvEntries, printInputs, printOutputs, printRest } from "./aterm.ts";
import { hexDigest } from "./hash.ts";
import {
  type ContentAddress,
  fixedPath,
  methodAndAlgorithm,
  outputPath,
  type StorePath,
  textPath,
} from "./store-path.ts";

export interface DerivationOutput {
  readonly path: StorePath;
  readonly fixed?: ContentAddress;
}

interface Recipe {
  /** The outputs that are needed of each input derivation. */
  readonly inputDrvs: ReadonlyMap<StorePath, Iterable<Bytes>>;
  readonly inputSrcs: Iterable<StorePath>;
  readonly system: Bytes;
  readonly builder: Bytes;
  readonly args: readonly Bytes[];
  /** Structured attributes are the entry `__json`. */
  readonly env: ReadonlyMap<Bytes, Bytes>;
}

/** The contents of a `.drv` file. */
export interface Derivation extends Recipe {
  /** In order of name. */
  readonly outputs: ReadonlyMap<Bytes, DerivationOutput>;
}

/** A derivation before its output paths are known. Nothing need be sorted, and `env` need not name the outputs. */
export interface DerivationDraft extends Recipe {
  readonly name: Bytes;
  readonly outputs: Iterable<Bytes>;
  /** Of the only output, `out`. */
  readonly fixed?: ContentAddress;
}

export interface Instantiated {
  readonly drvPath: StorePath;
  /** In order of name. */
  readonly outputs: ReadonlyMap<Bytes, DerivationOutput>;
  readonly text: Bytes;
  /** Sorted. */
  readonly references: readonly StorePath[];
  readonly moduloHash: string;
}

/**
 * What stands for a derivation in the hashes of those that use it. It ignores how fixed outputs are fetched,
 * so that a changed URL rebuilds nothing.
 */
export type ModuloHashOf = (drvPath: StorePath) => string;

function printModuloInputs(inputDrvs: Recipe["inputDrvs"], moduloHashOf: ModuloHashOf): Bytes {
  const byHash = new Map<string, Iterable<Bytes>>();
  for (const [drvPath, outputs] of inputDrvs) {
    const hash = moduloHashOf(drvPath);
    const others = byHash.get(hash);
    byHash.set(hash, others ? new Set([...others, ...outputs]) : outputs);
  }
  return printInputs(byHash);
}

function fixedModuloHash(fixed: ContentAddress, path: StorePath): string {
  return hexDigest("sha256", `fixed:out:${methodAndAlgorithm(fixed)}:${fixed.hash.hex}:${path}`);
}

export function moduloHash(derivation: Derivation, moduloHashOf: ModuloHashOf): string {
  const out = derivation.outputs.get("out");
  if (out?.fixed) return fixedModuloHash(out.fixed, out.path);
  return hexDigest("sha256", printAterm(derivation, printModuloInputs(derivation.inputDrvs, moduloHashOf)));
}

export function referencesOf({ inputDrvs, inputSrcs }: Recipe): StorePath[] {
  return [...new Set([...inputDrvs.keys(), ...inputSrcs])].sort();
}

export function outputOf(derivation: Derivation, drvPath: StorePath, name: Bytes): DerivationOutput {
  const output = derivation.outputs.get(name);
  if (!output) throw new FirnError(`derivation '${drvPath}' does not have an output named '${name}'`);
  return output;
}

/** Works out a draft's paths. Three nearly equal texts are hashed, so their common parts are printed once. */
export function instantiate(storeDir: Bytes, draft: DerivationDraft, moduloHashOf: ModuloHashOf): Instantiated {
  const { name, fixed, env } = draft;
  const outputs = new Map<Bytes, DerivationOutput>();
  const keys = [...env.keys()];
  for (const output of [...draft.outputs].sort()) {
    outputs.set(output, { path: "" });
    if (!env.has(output)) keys.push(output);
  }
  keys.sort();
  // The entries between two outputs are joined once, for all three texts.
  const entries: Bytes[] = [];
  const entryOfOutput = new Map<Bytes, number>();
  let runStart = 0;
  for (let i = 0; i <= keys.length; i++) {
    if (i < keys.length && !outputs.has(keys[i])) continue;
    if (i > runStart) entries.push(printEnvEntries(keys.slice(runStart, i), (key) => env.get(key)));
    if (i < keys.length) entryOfOutput.set(keys[i], entries.push(printEnvEntries([keys[i]], () => "")) - 1);
    runStart = i + 1;
  }
  const printRestOfDraft = printRest(draft);

  const moduloInputs = fixed ? "" : printModuloInputs(draft.inputDrvs, moduloHashOf);
  const masked = fixed ? "" : hexDigest("sha256", printOutputs(outputs) + moduloInputs + printRestOfDraft(entries));
  let path = "";
  for (const output of outputs.keys()) {
    path = fixed ? fixedPath(storeDir, name, fixed) : outputPath(storeDir, name, output, masked);
    outputs.set(output, { path, fixed });
    entries[entryOfOutput.get(output) as number] = printEnvEntries([output], () => path);
  }

  const head = printOutputs(outputs);
  const rest = printRestOfDraft(entries);
  const text = head + printInputs(draft.inputDrvs) + rest;
  const references = referencesOf(draft);
  return {
    drvPath: textPath(storeDir, `${name}.drv`, text, references),
    outputs,
    text,
    references,
    moduloHash: fixed ? fixedModuloHash(fixed, path) : hexDigest("sha256", head + moduloInputs + rest),
  };
}
