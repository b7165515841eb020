import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { Document } from "../../src/documents/document.ts";
import { Analysis } from "../../src/evaluation/scope/analysis.ts";
import { World } from "../../src/evaluation/worker/world.ts";
import { readSettings } from "../../src/settings.ts";
import { uriOf } from "../support/client.ts";
import { SOURCES } from "./editor.ts";

/** Gives a way to ask, in this thread, about the cursor `$0` in one version of a document after another. */
export function askVersions<Answer>(ask: (analysis: Analysis, offset: number) => Answer): (marked: string) => Answer {
  const folder = toBytes(SOURCES);
  const options = { lane: "packages", folder, nixpkgs: `${folder}/nixpkgs`, ...readSettings({}) };
  const world = new World(options, { checkInterrupt() {}, emit() {} });
  let analysis: Analysis | undefined;
  return (marked) => {
    analysis = new Analysis(world, new Document(uriOf(`${SOURCES}/main.nix`), marked.replace("$0", "")), analysis);
    world.budget.begin();
    return world.evaluator.run(() => ask(analysis, marked.indexOf("$0")));
  };
}
