import { codeBlock, codeSpan, dedent, escapeMarkdown, paragraphs } from "@firn/evaluator/internal/docs/markdown-text";
import { optionProse } from "@firn/evaluator/internal/docs/option-doc";
import type { Lazy } from "@firn/evaluator/internal/runtime/values";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { checkoutOf, SYSTEMS } from "../options/systems.ts";
import type { OptionNode } from "../options/tree.ts";
import { describeOptionType } from "../options/types.ts";
import type { Description } from "../protocol.ts";
import type { Analysis } from "../scope/analysis.ts";
import { Project } from "../scope/project.ts";
import { textAt, valueAt } from "../scope/values.ts";
import type { Budget } from "../worker/budget.ts";
import { counted, preview } from "./preview.ts";

/** A default is often a package, whose name needs more than a glance. */
const VALUE_STEPS = 200;
const MAX_LISTED = 30;

export function optionName({ path }: OptionNode): string {
  return toText(path.map((name) => (/^<.*>$/.test(name) ? name : quoteName(name))).join("."));
}

export function optionType(option: OptionNode): string | undefined {
  const type = describeOptionType(option.field("type"));
  return type && toText(type).replace(/\s+/g, " ");
}

function code(text: string): string {
  const trimmed = dedent(text);
  return trimmed.includes("\n") ? `\n\n${codeBlock(trimmed, "nix")}` : ` ${codeSpan(trimmed)}`;
}

/** Markdown to follow a label. It may be a value, or text such as `literalExpression` makes. */
function shownValue(lazy: Lazy | undefined, budget: Budget): string | undefined {
  return budget.within(VALUE_STEPS, () => {
    const value = valueAt(lazy);
    if (value === undefined) return undefined;
    const [kind, text] = [textAt(value, "_type"), textAt(value, "text")];
    if (!kind?.startsWith("literal") || text === undefined) return code(preview(value, budget));
    const isProse = kind === "literalMD" || kind === "literalDocBook";
    return isProse ? ` ${optionProse(toText(text))}` : code(toText(text));
  });
}

function describeGroup(group: OptionNode, budget: Budget): Description {
  const all = group.names();
  const names = all.length > MAX_LISTED ? all : all.filter((name) => !budget.glance(() => group.child(name)?.isHidden));
  const listed = names.slice(0, MAX_LISTED).map((name) => codeSpan(toText(name)));
  const rest = names.length > MAX_LISTED ? ` and ${counted(names.length - MAX_LISTED, "other")}` : "";
  const members = listed.length > 0 && `**Options:** ${listed.join(", ")}${rest}`;
  return { markdown: paragraphs(codeBlock(optionName(group) || "config", "nix"), members) };
}

/** A link to another option means the manual of the system that declares this one. */
function withOwnManual(description: string, option: OptionNode, { world }: Analysis): string {
  return description.replaceAll("](#opt-", (link) => {
    const file = option.file();
    const system = file?.startsWith("/") ? SYSTEMS.find((any) => checkoutOf(any, new Project(world, file))) : undefined;
    return system?.manual ? link.replace("#", `${system.manual}#`) : link;
  });
}

/** `current` is what the option is in the configuration, where that is being read. */
export function describeOption(option: OptionNode, current: Lazy | undefined, analysis: Analysis): Description {
  const { budget } = analysis;
  if (!option.isOption) return describeGroup(option, budget);
  const type = optionType(option);
  const written = option.field("description");
  const description = toText(textAt(written) ?? textAt(written, "text") ?? "");
  const defaultText = option.field("defaultText");
  const plainText = textAt(defaultText);
  const fallback =
    plainText === undefined
      ? (shownValue(defaultText ?? undefined, budget) ?? shownValue(option.field("default"), budget))
      : code(toText(plainText));
  const value = shownValue(current, budget);
  const facts = {
    Type: type && ` ${escapeMarkdown(type)}${valueAt(option.field("readOnly")) === true ? " (read-only)" : ""}`,
    Default: fallback,
    Example: shownValue(option.field("example"), budget),
    Value: value === fallback ? undefined : value,
  };
  const markdown = paragraphs(
    codeBlock(optionName(option), "nix"),
    optionProse(withOwnManual(dedent(description), option, analysis)),
    ...Object.entries(facts).map(([label, shown]) => shown && `**${label}:**${shown}`),
  );
  return { detail: type, markdown };
}
