import type { Location } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import type { Extent } from "../documents/edits.ts";
import { uriOfPath } from "../documents/uris.ts";
import { isGlobal } from "../scopes/globals.ts";
import { occurrencesAt, occurrencesOfTarget } from "../scopes/occurrences.ts";
import { referencesByStart, withKeyword } from "../scopes/variables.ts";
import { nodesAt } from "../syntax/nodes.ts";
import { linkedFile, type PathContext } from "./links.ts";

export interface Definition {
  /** What the cursor is on. */
  readonly origin: Extent;
  readonly locations: Location[];
  /** Where it is not, evaluation is asked, and these locations serve if it finds none. */
  readonly settled: boolean;
}

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** What the text alone says about the definition of what is at the cursor. */
export function definition(document: Document, offset: number, paths: PathContext): Definition | undefined {
  const [origin] = nodesAt(document.syntax.root, offset);
  if (origin?.kind === "path" || origin?.kind === "lookup") {
    const file = linkedFile(origin, paths);
    const locations = file === undefined ? [] : [{ uri: uriOfPath(file), range: FILE_START }];
    const isComputed = origin.kind === "lookup" || origin.parts.length > 1;
    return { origin, locations, settled: file !== undefined || !isComputed };
  }
  if (origin?.kind !== "var" && origin?.kind !== "name") return undefined;

  const here = occurrencesAt(document, offset);
  const leadsAway = here.find(({ declares }) => !declares);
  if (leadsAway) {
    const sites = occurrencesOfTarget(document, leadsAway.target).filter(({ declares }) => declares);
    return { origin, locations: sites.map(({ node }) => document.location(node)), settled: true };
  }
  const withs: Location[] = [];
  const reference = isGlobal(origin.name) ? undefined : referencesByStart(document).get(origin.start);
  for (let chain = reference?.withs; chain; chain = chain.outer) withs.push(document.location(withKeyword(chain.node)));
  const itself = here.length > 0 ? [document.location(origin)] : [];
  return { origin, locations: withs.length > 0 ? withs : itself, settled: false };
}
