import { type Bytes, fromBuffer } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { hexDigest } from "./hash.ts";
import { AtermPrinter, type Input, printAterm, sorted, sortedInputs } from "./print-aterm.ts";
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

export interface Recipe {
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

function moduloInputs(inputDrvs: Recipe["inputDrvs"], moduloHashOf: ModuloHashOf): Input[] {
  const byHash = new Map<string, Iterable<Bytes>>();
  for (const [drvPath, outputs] of inputDrvs) {
    const hash = moduloHashOf(drvPath);
    const others = byHash.get(hash);
    byHash.set(hash, others ? new Set([...others, ...outputs]) : outputs);
  }
  return sortedInputs(byHash);
}

function fixedModuloHash(fixed: ContentAddress, path: StorePath): string {
  return hexDigest("sha256", `fixed:out:${methodAndAlgorithm(fixed)}:${fixed.hash.hex}:${path}`);
}

export function moduloHash(derivation: Derivation, moduloHashOf: ModuloHashOf): string {
  const out = derivation.outputs.get("out");
  if (out?.fixed) return fixedModuloHash(out.fixed, out.path);
  return hexDigest("sha256", printAterm(derivation, moduloInputs(derivation.inputDrvs, moduloHashOf)));
}

/** Sorted. */
export function referencesOf({ inputDrvs, inputSrcs }: Recipe, inputs = sortedInputs(inputDrvs)): StorePath[] {
  const references: StorePath[] = [];
  for (const { key } of inputs) references.push(key);
  for (const source of inputSrcs) if (!inputDrvs.has(source)) references.push(source);
  return sorted(references);
}

export function outputOf(derivation: Derivation, drvPath: StorePath, name: Bytes): DerivationOutput {
  const output = derivation.outputs.get(name);
  if (!output) throw new FirnError(`derivation '${drvPath}' does not have an output named '${name}'`);
  return output;
}

/** Works out a draft's paths. */
export function instantiate(storeDir: Bytes, draft: DerivationDraft, moduloHashOf: ModuloHashOf): Instantiated {
  const { name, fixed } = draft;
  // First, since it may print other derivations.
  const hashedInputs = fixed ? [] : moduloInputs(draft.inputDrvs, moduloHashOf);
  const names = sorted(draft.outputs);
  const printer = new AtermPrinter(draft, names);
  const outputs = new Map<Bytes, DerivationOutput>();
  for (const output of names) outputs.set(output, { path: "", fixed });
  const masked = fixed ? "" : hexDigest("sha256", printer.print(outputs, hashedInputs));
  let path = "";
  for (const output of names) {
    path = fixed ? fixedPath(storeDir, name, fixed) : outputPath(storeDir, name, output, masked);
    outputs.set(output, { path, fixed });
  }
  const moduloHash = fixed ? fixedModuloHash(fixed, path) : hexDigest("sha256", printer.print(outputs, hashedInputs));
  const inputs = sortedInputs(draft.inputDrvs);
  const content = printer.print(outputs, inputs);
  const references = referencesOf(draft, inputs);
  const drvPath = textPath(storeDir, `${name}.drv`, content, references);
  return { drvPath, outputs, text: fromBuffer(content), references, moduloHash };
}
