import type { Bytes } from "../../system/bytes.ts";
import { parentPath } from "../../system/paths.ts";
import type { AddedObject } from "../added.ts";
import type { BuildPlan } from "../build.ts";
import { EvalStore } from "../eval-store.ts";
import { parseAterm } from "../parse-aterm.ts";
import {
  derivationNameOf,
  HASH_PART_LENGTH,
  hashPartOf,
  isDerivationPath,
  nameOf,
  type StorePath,
} from "../store-path.ts";
import { notValid } from "./objects.ts";

/**
 * The plan as an evaluation with another store directory would have made it. So evaluation gives Nix's hashes on
 * every machine, and only a build without a sandbox has others.
 */
export function relocate(plan: BuildPlan, storeDir: Bytes): { plan: BuildPlan; planned: Map<StorePath, StorePath> } {
  const store = new EvalStore({ backing: { storeDir, locate: () => undefined, references: () => undefined } });
  const moved = new Map<StorePath, StorePath>();
  const movedHashParts = new Map<string, string>();
  const oldPrefix = `${parentPath(plan.targets[0].drvPath)}/`;

  function note(from: StorePath, to: StorePath): void {
    moved.set(from, to);
    movedHashParts.set(hashPartOf(from), hashPartOf(to));
  }
  function move(path: StorePath): StorePath {
    const to = moved.get(path);
    if (!to) throw notValid(path);
    return to;
  }
  function rewrite(text: Bytes): Bytes {
    const [start, ...rest] = text.split(oldPrefix);
    const rewritten = rest.map((after) => {
      const hashPart = movedHashParts.get(after.slice(0, HASH_PART_LENGTH));
      return hashPart ? `${storeDir}/${hashPart}${after.slice(HASH_PART_LENGTH)}` : oldPrefix + after;
    });
    return start + rewritten.join("");
  }
  function addDerivation(drvPath: StorePath, text: Bytes): StorePath {
    const old = parseAterm(text, drvPath);
    const added = store.addDerivation({
      name: derivationNameOf(drvPath),
      outputs: old.outputs.keys(),
      fixed: old.outputs.get("out")?.fixed,
      inputDrvs: new Map([...old.inputDrvs].map(([input, outputs]) => [move(input), outputs])),
      inputSrcs: [...old.inputSrcs].map(move),
      system: old.system,
      builder: rewrite(old.builder),
      args: old.args.map(rewrite),
      env: new Map([...old.env].map(([name, value]) => [name, rewrite(value)])),
    });
    const newOutputs = [...added.outputs.values()];
    for (const [index, { path }] of [...old.outputs.values()].entries()) note(path, newOutputs[index].path);
    return added.drvPath;
  }
  function add({ path, references, address, contents }: AddedObject): StorePath {
    if (address) return store.mount(nameOf(path), contents, address, references.map(move).sort());
    if (isDerivationPath(path)) return addDerivation(path, contents as Bytes);
    return store.addText(nameOf(path), rewrite(contents as Bytes), references.map(move));
  }

  for (const object of plan.objects) note(object.path, add(object));
  const targets = plan.targets.map((target) => ({ ...target, drvPath: move(target.drvPath) }));
  return { plan: store.plan(targets), planned: new Map([...moved].map(([from, to]) => [to, from])) };
}
