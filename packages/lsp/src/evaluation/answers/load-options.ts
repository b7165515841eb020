import type { Analysis } from "../scope/analysis.ts";

/** Beyond this share of the memory limit, looking through the files of many hosts must not load them all. */
const SHARE_FOR_FURTHER = 1 / 8;

/** Loads the document's configuration. Any but the first of its system gives way to questions. */
export function loadOptions({ modules, budget }: Analysis, { isFirst }: { isFirst: boolean }): true {
  if (isFirst) modules.loadAhead();
  else if (budget.holdsLessThan(SHARE_FOR_FURTHER)) budget.givingWay(() => modules.loadAhead());
  return true;
}
