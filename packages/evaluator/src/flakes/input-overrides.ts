import { parseFlakeRef } from "../fetch/flake-ref.ts";
import type { InputPath } from "../fetch/lock-file.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { type DeclaredInput, type DeclaredInputs, parseInputPath } from "./declaration.ts";
import { commandBase } from "./get-flake.ts";

function withInput(inputs: DeclaredInputs, [name, ...below]: InputPath, ref: DeclaredInput["ref"]): DeclaredInputs {
  const input: DeclaredInput = inputs.get(name) ?? { isFlake: true, overrides: new Map() };
  const changed =
    below.length > 0 ? { overrides: withInput(input.overrides, below, ref) } : { ref, isFromCommand: true };
  return new Map<Bytes, DeclaredInput>(inputs).set(name, { ...input, ...changed });
}

/** The `--override-input` flags, as a flake above the command's would declare them. */
export function inputOverrides(runtime: Runtime): DeclaredInputs {
  let inputs: DeclaredInputs = new Map();
  for (const [name, reference] of runtime.settings.inputOverrides ?? []) {
    const path = parseInputPath(name);
    if (path.length === 0) throw new FirnError("'--override-input' needs the name of an input");
    inputs = withInput(inputs, path, parseFlakeRef(reference, { base: commandBase(runtime), mayLackFlake: true }));
  }
  return inputs;
}
