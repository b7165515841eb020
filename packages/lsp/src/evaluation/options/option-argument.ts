import type { Lazy } from "@firn/evaluator/internal/runtime/values";
import type { Source } from "@firn/evaluator/internal/syntax/source";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { cachedIn } from "@firn/evaluator/internal/system/cached";
import { nodesAt, nodesOfKind } from "../../syntax/nodes.ts";
import type { Analysis } from "../scope/analysis.ts";
import { Resolver } from "../scope/referents.ts";
import { argumentAfterUse } from "../scope/supplied.ts";
import { nameOfAttr, type Trail } from "../scope/syntax.ts";
import { valueAt } from "../scope/values.ts";
import type { Wanted } from "../scope/watch.ts";
import type { OptionNode } from "./tree.ts";

/* What the module that declares an option, such as `programs.emacs.extraPackages`, passes to the function in it. */

/** Another file's answer does not depend on the document's text, so all its versions share it. */
const answers = new WeakMap<Analysis["history"], Map<string, Lazy | undefined>>();

/** Each `cfg.name`, and each name in an `inherit (cfg)`, that stands for the option. */
function* usesOfOption(module: Analysis, { path }: OptionNode): Generator<Trail> {
  const { document } = module;
  const names = [
    ...nodesOfKind(document, "select").map((select) => select.path[select.path.length - 1]),
    ...nodesOfKind(document, "inherit").flatMap((inherit) => inherit.names),
  ];
  for (const name of names.filter((written) => nameOfAttr(written) === path.at(-1))) {
    const trail = nodesAt(document.syntax.root, name.start + 1);
    const referent = new Resolver(module).ofWord(trail);
    if (referent?.kind !== "option" || referent.option.path.join("\0") !== path.join("\0")) continue;
    yield trail[1].kind === "select" ? trail.slice(1) : trail;
  }
}

function argumentIn(module: Analysis, option: OptionNode, wanted: Wanted): Lazy | undefined {
  for (const use of usesOfOption(module, option)) {
    const argument = valueAt(argumentAfterUse(module, use, wanted));
    if (argument !== undefined) return argument;
  }
  return undefined;
}

export function argumentOfOption(
  analysis: Analysis,
  option: OptionNode,
  wanted: Wanted,
  moduleArgument: (name: Bytes) => Lazy,
): Lazy | undefined {
  const { budget, document, evaluator, history } = analysis;
  const file = option.file();
  const searchIn = (source: Source): Lazy | undefined =>
    argumentIn(analysis.ofDeclaring(source, moduleArgument), option, wanted);
  if (file === document.source.origin) return searchIn(document.source);
  if (!file?.startsWith("/")) return undefined;
  const known = cachedIn(answers, history, () => new Map<string, Lazy | undefined>());
  const key = JSON.stringify([file, option.path, wanted]);
  if (known.has(key)) return known.get(key);
  const { result, wasCold } = budget.measure(() => searchIn(evaluator.parseFile(evaluator.resolveImport(file)).source));
  if (result !== undefined || !wasCold) known.set(key, result);
  return result;
}
