import type { Bytes } from "@firn/evaluator/internal/system/bytes";

/** One thing that added names to the scope. Plain data: the scope can be rebuilt from its steps alone. */
export type Step =
  | { readonly kind: "lib" }
  | { readonly kind: "start-up"; readonly text: Bytes }
  /** `attribute` selects a part, as `--file` and `--expr` allow. */
  | { readonly kind: "file" | "expression"; readonly text: Bytes; readonly attribute?: Bytes }
  | { readonly kind: "flake" | "installable" | "add" | "bindings"; readonly text: Bytes };

/** Whether it is code typed at the prompt, which sees the scope before it. */
export function usesScope({ kind }: Step): boolean {
  return kind === "add" || kind === "bindings";
}

type Fields = Pick<Step, "kind"> & { readonly text?: Bytes; readonly attribute?: Bytes };

export function isSameStep(a: Fields, b: Fields): boolean {
  return a.kind === b.kind && a.text === b.text && a.attribute === b.attribute;
}

/** What the user would type to take the step. */
export function showStep(step: Step): Bytes {
  if (step.kind === "lib") return "lib";
  const prefix = {
    "start-up": ":l ",
    file: ":l ",
    expression: "--expr ",
    flake: ":lf ",
    installable: "firn repl ",
    add: ":a ",
    bindings: "",
  };
  return prefix[step.kind] + step.text + ("attribute" in step && step.attribute ? ` (${step.attribute})` : "");
}
