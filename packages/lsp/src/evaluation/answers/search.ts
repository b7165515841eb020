import type { DocEngine } from "@firn/evaluator/internal/docs/engine";
import { docOfExpression } from "@firn/evaluator/internal/docs/expression-doc";
import { escapeMarkdown } from "@firn/evaluator/internal/docs/markdown-text";
import { compactType, docToMarkdown } from "@firn/evaluator/internal/docs/render";
import { DocSearch } from "@firn/evaluator/internal/docs/search/search-docs";
import { attrsOf } from "@firn/evaluator/internal/runtime/attrs";
import { toBytes } from "@firn/evaluator/internal/system/bytes";
import type { DocHit } from "../../protocol.ts";
import type { Questions } from "../protocol.ts";
import { locationAt } from "../render/locations.ts";
import type { Analysis } from "../scope/analysis.ts";
import { attempt } from "../scope/values.ts";

const searches = new WeakMap<DocEngine, DocSearch>();

export function search(analysis: Analysis, { query, limit }: Questions["search"][0]): DocHit[] {
  const { docs, lib } = analysis.library;
  const known = searches.get(docs);
  const index = known ?? new DocSearch(docs);
  const hits = analysis.budget.load(known ? undefined : "the docs", () => index.search(query, [], limit));
  searches.set(docs, index);
  const environment = docs.evaluator.environment.bind(attrsOf({ lib }));
  return hits.map(({ name, type, summary, location }) => {
    const doc = attempt(() => docOfExpression(docs, docs.evaluator.parseText(toBytes(name)).root, { environment }));
    const markdown = doc ? docToMarkdown(doc) : escapeMarkdown(summary);
    return {
      name,
      type: compactType({ type }),
      summary,
      markdown,
      location: location && locationAt(analysis, location),
    };
  });
}
