import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import type { DerivationDraft, Instantiated } from "../../src/store/derivation.ts";
import { removeTree } from "../../src/store/embedded/trees.ts";
import type { EvalStore } from "../../src/store/eval-store.ts";

export function temporaryFolder(files: Record<string, string> = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-store-")));
  onTestFinished(() => void removeTree(folder));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** What `derivation { name; system = "x"; builder = "b"; ...env }` adds, unless `draft` says otherwise. */
export function addDerivation(
  store: EvalStore,
  name: string,
  env: Record<string, string> = {},
  draft: Partial<DerivationDraft> = {},
): Instantiated {
  const { system = "x", builder = "b" } = draft;
  return store.addDerivation({
    name,
    system,
    builder,
    outputs: ["out"],
    args: [],
    inputDrvs: new Map(),
    inputSrcs: [],
    env: new Map(Object.entries({ name, system, builder, ...env })),
    ...draft,
  });
}

export function outOf({ outputs }: Instantiated, output = "out"): string {
  return outputs.get(output)?.path ?? "";
}

export function messageOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
