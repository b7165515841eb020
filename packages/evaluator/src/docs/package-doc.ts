import { Attrs } from "../runtime/attrs.ts";
import { isDerivation } from "../runtime/expect.ts";
import type { Value } from "../runtime/values.ts";
import { toCommonMark } from "./markdown.ts";
import { escapeMarkdown, paragraphs } from "./markdown-text.ts";
import type { Prober } from "./probe.ts";

export function isPackage(value: Value | undefined, prober: Prober): boolean {
  return value instanceof Attrs && prober.attempt(() => isDerivation(value)) === true;
}

/** What a package says of itself in its `meta`, as CommonMark. Nothing is instantiated for it. */
export function packageText(derivation: Attrs, prober: Prober): string {
  const field = (name: string): string => prober.textAt(derivation, "meta", name) ?? "";
  return paragraphs(
    escapeMarkdown(field("description")),
    toCommonMark(field("longDescription")),
    toCommonMark(field("homepage")),
  );
}
