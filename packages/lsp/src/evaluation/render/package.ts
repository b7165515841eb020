import { toCommonMark } from "@firn/evaluator/internal/docs/markdown";
import { codeSpan, escapeMarkdown, paragraphs } from "@firn/evaluator/internal/docs/markdown-text";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { isList, type Lazy, type Value } from "@firn/evaluator/internal/runtime/values";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import type { Description } from "../protocol.ts";
import { textAt, valueAt } from "../scope/values.ts";

/** Looks at `drvPath` without evaluating it, since that would instantiate the package and all that it needs. */
export function isPackage(value: Value | undefined): value is Attrs {
  return value instanceof Attrs && value.get("drvPath") !== undefined && textAt(value, "type") === "derivation";
}

/** As Nix splits a name: the version starts after the first dash that no letter follows. */
function splitName(derivation: Attrs): [name: Bytes, version: Bytes | undefined] {
  const whole = textAt(derivation, "name") ?? "";
  const [, name, version] = /^(.*?)-([^a-zA-Z].*)$/.exec(whole) ?? [];
  return [name ?? whole, version];
}

export function versionOf(derivation: Attrs): string | undefined {
  const version = textAt(derivation, "version") || splitName(derivation)[1];
  return version && toText(version);
}

/** One value, or a list of them. */
function itemsOf(value: Value | undefined): readonly Lazy[] {
  return value === undefined ? [] : isList(value) ? value : [value];
}

function link(url: Bytes): string {
  const text = toText(url);
  return /^https?:\/\/[!#-;=?-~]+$/.test(text) ? `<${text}>` : codeSpan(text);
}

function licenseName(license: Lazy): string[] {
  const name = textAt(license) ?? ["fullName", "spdxId", "shortName"].map((key) => textAt(license, key)).find(Boolean);
  const note = valueAt(license, "free") === false && !/unfree/i.test(name ?? "") ? " (unfree)" : "";
  return name ? [escapeMarkdown(toText(name)) + note] : [];
}

export function describePackage(derivation: Attrs): Description {
  const meta = (name: Bytes): Value | undefined => valueAt(derivation, "meta", name);
  const prose = (name: Bytes): string => toText(textAt(meta(name)) ?? "");
  const name = toText(textAt(derivation, "pname") ?? splitName(derivation)[0]);
  const version = versionOf(derivation);
  const facts = {
    Homepage: itemsOf(meta("homepage")).flatMap((url) => [textAt(url) ?? []].flat().map(link)),
    License: itemsOf(meta("license")).flatMap(licenseName),
  };
  const markdown = paragraphs(
    `**${escapeMarkdown(name.trim() || "derivation")}** ${escapeMarkdown(version ?? "")}`.trimEnd(),
    meta("broken") === true && "**Marked as broken.**",
    escapeMarkdown(prose("description").trim()),
    toCommonMark(prose("longDescription")),
    Object.entries(facts)
      .flatMap(([label, values]) => (values.length > 0 ? [`- ${label}: ${values.join(", ")}`] : []))
      .join("\n"),
  );
  return { detail: [name, version].filter(Boolean).join(" "), markdown };
}
