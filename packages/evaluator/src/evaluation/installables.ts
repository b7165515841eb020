import { parseFlakeRefWithFragment } from "../fetch/flake-ref.ts";
import { printInput } from "../fetch/schemes.ts";
import { commandBase, getFlake } from "../flakes/get-flake.ts";
import { inputOverrides } from "../flakes/input-overrides.ts";
import { Attrs, EMPTY_ATTRS } from "../runtime/attrs.ts";
import { NixError } from "../runtime/errors.ts";
import { expectAttrs } from "../runtime/expect.ts";
import type { Host, Settings } from "../runtime/host.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { force, type Value } from "../runtime/values.ts";
import type { Bytes } from "../system/bytes.ts";
import { canonicalPath } from "../system/paths.ts";
import { HOST_SYSTEM } from "../system/platform.ts";
import { Evaluator } from "./evaluator.ts";
import { parseSelectionPath } from "./selection.ts";

export interface Installable {
  readonly value: Value;
  /** Where the value was found in the flake's outputs. */
  readonly attrPath: Bytes;
  /** The names after a `^`; `["*"]` for all. */
  readonly outputs: Bytes[] | undefined;
}

const OUTPUTS = /\^(\*|[\w+.?=-]+(?:,[\w+.?=-]+)*)$/;

/** Whether a command's argument names a flake and not a file: `.#hello`, `github:o/r`, or a folder that is only a flake. */
export function isInstallable(argument: Bytes, { files, folder }: Host): boolean {
  const exists = (name: Bytes): boolean => files.stat(canonicalPath(argument + name, folder)) !== undefined;
  if (exists("")) return exists("/flake.nix") && !exists("/default.nix");
  return argument.includes("#") || /^(github|gitlab|sourcehut|path|git|(git|hg|tarball|file)\+\w+):/.test(argument);
}

/** The evaluator for a flake that a command names. As in Nix, it is pure unless told otherwise. */
export function flakeEvaluator(host: Host, settings: Settings, impure: boolean): Evaluator {
  return new Evaluator(host, { ...settings, pure: !impure });
}

function candidatesFor(fragment: Bytes, system: Bytes, whole: boolean): Bytes[] {
  if (fragment.startsWith(".")) return [fragment.slice(1)];
  if (fragment) return [`packages.${system}.${fragment}`, `legacyPackages.${system}.${fragment}`, fragment];
  return whole ? [""] : [`packages.${system}.default`, `defaultPackage.${system}`];
}

/**
 * The value of `flake#attribute`, which is looked for among the packages first. Without an attribute it is the default
 * package, or with `whole`, as in the REPL, all of the outputs.
 */
export function evaluateInstallable(runtime: Runtime, text: Bytes, whole = false): Installable {
  const outputs = OUTPUTS.exec(text)?.[1].split(",");
  const { ref, fragment } = parseFlakeRefWithFragment(text.replace(OUTPUTS, ""), { base: commandBase(runtime) });
  const root = expectAttrs(getFlake(runtime, ref, { overrides: inputOverrides(runtime) }).get("outputs") ?? null);
  const candidates = candidatesFor(fragment, runtime.settings.system ?? HOST_SYSTEM, whole);
  const misses: { name: Bytes; among: Attrs }[] = [];

  function select(names: Bytes[]): Value | undefined {
    let value: Value = root;
    for (const name of names) {
      const among: Attrs = value instanceof Attrs ? value : EMPTY_ATTRS;
      const found = among.get(name);
      if (found === undefined) return void misses.push({ name, among });
      value = force(found);
    }
    return value;
  }

  for (const attrPath of candidates) {
    const value = select(parseSelectionPath(attrPath));
    if (value !== undefined) return { value, attrPath, outputs };
  }
  const quoted = candidates.map((candidate) => `'${candidate}'`);
  const tried = [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(" or ");
  const { name: wanted } = misses[misses.length - 1];
  const nearby = (): Bytes[] => [
    ...new Set(misses.flatMap(({ name, among }) => (name === wanted ? among.names() : []))),
  ];
  throw new NixError(`flake '${printInput(ref)}' does not provide attribute ${tried}`).wanting(wanted, nearby);
}
