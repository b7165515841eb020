import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { likeliestName } from "../closest-name.ts";
import { replace } from "../documents/edits.ts";
import type { NameVerdict } from "../workspace/evaluation.ts";
import { didYouMean, type Finding } from "./finding.ts";

/** The diagnostic for what evaluation found wrong with a `lib` or `builtins` name. */
export function findingOfVerdict(verdict: NameVerdict): Finding {
  const { start, end, owner, name } = verdict;
  const extent = { start, end };
  const better = verdict.kind === "unknown" ? likeliestName(name, verdict.known) : verdict.replacement;
  const fixes: Finding["fixes"] = () =>
    better === undefined ? [] : [{ title: `Change to '${better}'`, edits: [replace(extent, quoteName(better))] }];
  if (verdict.kind === "unknown") {
    return { code: "unknown-name", extent, message: `'${owner}' has no '${name}'${didYouMean(better)}`, fixes };
  }
  const advice = verdict.reason ? `: ${verdict.reason}` : better ? `; use '${better}'` : "";
  const saysItAll = verdict.reason?.includes(name) && verdict.reason.includes("deprecated");
  const message = (saysItAll && verdict.reason) || `'${owner}.${name}' is deprecated${advice}`;
  return { code: "deprecated-name", extent, message, fixes };
}
