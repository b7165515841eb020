import type { Field } from "@firn/evaluator/internal/docs/wrapper";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { showValue } from "@firn/evaluator/internal/runtime/print";
import { isList, isString, textOf, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Assignment, Lambda, Name, StringLiteral } from "@firn/evaluator/internal/syntax/ast";
import { escapeString, isPlainName, quoteName } from "@firn/evaluator/internal/syntax/quoting";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Extent } from "../../documents/edits.ts";
import { nodesAt } from "../../syntax/nodes.ts";
import { nodesOfWord } from "../../syntax/word.ts";
import { flakePartsArgumentNames } from "../options/flake-parts.ts";
import { holdsModule, holdsTest } from "../options/places.ts";
import { systemdDirectivesAt } from "../options/systemd.ts";
import { MODULE_KEYS, type OptionNode } from "../options/tree.ts";
import { choicesOf } from "../options/types.ts";
import type { Analysis } from "../scope/analysis.ts";
import { fieldsTakenAt, withOptional } from "../scope/call-fields.ts";
import { isFlakeOutputs, placeInFlake } from "../scope/flake-place.ts";
import { packageScopes } from "../scope/package-scopes.ts";
import { takesPackages, watchedArgument } from "../scope/parameters.ts";
import { asOwner, type Owner, Resolver } from "../scope/referents.ts";
import { formalNames, type Trail } from "../scope/syntax.ts";
import { namesInPartOfPackage, TEST_NAMES } from "../scope/undeclared-fields.ts";
import { inputsToFollow, namesInFlake } from "./flake-names.ts";
import { definedIn, namesReadElsewhere, siblingsOf } from "./written-names.ts";

/* What could stand at the cursor, before it is matched against what is typed. */

/** Names from one place. */
export type Offer =
  | { readonly kind: "members"; readonly owner: Owner }
  | { readonly kind: "fields"; readonly fields: ReadonlyMap<Bytes, Field> }
  /** Nothing more is known of these. `words` are shown as keywords, and `names` as attributes. */
  | { readonly kind: "words" | "names"; readonly words: readonly Bytes[] }
  /** `texts` are written as they are. */
  | { readonly kind: "values"; readonly option: OptionNode; readonly texts: readonly Bytes[] };

export interface Offers {
  readonly replaces: Extent;
  readonly typed: Bytes;
  /** The first to hold a name wins. */
  readonly offers: readonly Offer[];
  /** Names that are there already. */
  readonly taken: readonly Bytes[];
  /** A name as it is written here. Undefined if it cannot be. */
  write(name: Bytes): Bytes | undefined;
}

const MODULE_ARGUMENTS = ["config", "lib", "modulesPath", "options", "pkgs"];
const MODULE_WORDS = [...MODULE_KEYS, "disabledModules", "freeformType"];

const members = (owner: Owner): Offer => ({ kind: "members", owner });
const names = (words: readonly Bytes[]): Offer => ({ kind: "names", words });
const asVariable = (name: Bytes): Bytes | undefined => (isPlainName(name) ? name : undefined);

function valuesOf(analysis: Analysis, trail: Trail, write: (choice: Value) => Bytes[]): Offer[] {
  const option = analysis.modules.optionAt(trail, true);
  const choices = option?.types().flatMap((type) => choicesOf(type)) ?? [];
  return option ? [{ kind: "values", option, texts: choices.flatMap(write) }] : [];
}

/** An option's value is the whole of a definition, or an item of it. */
function mayBeValue(analysis: Analysis, trail: Trail): boolean {
  const place = analysis.modules.placeOf(trail);
  return place.site !== undefined && !holdsModule(place);
}

function forString(analysis: Analysis, trail: Trail): Offer[] | undefined {
  const inputs = inputsToFollow(analysis, placeInFlake(analysis, trail) ?? []);
  if (inputs.length > 0) return [names(inputs.map(escapeString))];
  if (!mayBeValue(analysis, trail)) return undefined;
  return valuesOf(analysis, trail, (choice) => (isString(choice) ? [escapeString(textOf(choice))] : []));
}

function inString(analysis: Analysis, trail: Trail, node: StringLiteral, offset: number): Offers | undefined {
  const { text } = node.source;
  const isClosed =
    node.end - node.start > 1 && text[node.end - 1] === '"' && !text.slice(node.start, node.end).includes("\n");
  const replaces = { start: node.start + 1, end: isClosed ? node.end - 1 : offset };
  const isPlain = node.style === "quoted" && (!isClosed || node.parts.every((part) => typeof part === "string"));
  if (!isPlain || offset < replaces.start || offset > replaces.end) return undefined;
  const offers = forString(analysis, trail);
  return offers && { replaces, typed: text.slice(replaces.start, offset), offers, taken: [], write: (name) => name };
}

function forVariable(analysis: Analysis, trail: Trail): Offer[] {
  const withs = analysis.environmentOf(trail).withSets();
  const show = (choice: Value): Bytes[] => (choice instanceof Attrs || isList(choice) ? [] : [showValue(choice)]);
  // Among packages, nobody waits for the options to say that a package is no enum.
  const values = withs.length > 0 && trail[1]?.kind === "list" ? undefined : mayBeValue(analysis, trail);
  return [...(values ? valuesOf(analysis, trail, show) : []), ...withs.map((set) => members(asOwner(set)))];
}

/** For a name that a set is about to define, with `trail` starting at that name. */
function forDefinition(analysis: Analysis, trail: Trail, isFirst: boolean): Offer[] {
  const options = analysis.modules.optionAt(trail);
  const taken = isFirst ? fieldsTakenAt(analysis, trail.slice(2)) : undefined;
  const place = analysis.modules.placeOf(trail);
  const isTest = holdsTest(place) && !taken?.size;
  const usual = options ? [] : isTest ? TEST_NAMES : namesInPartOfPackage(trail);
  const fields = withOptional(taken, [...usual, ...systemdDirectivesAt(place)]);
  const isTop = options !== undefined && holdsModule(place);
  return [
    ...(options ? [members({ set: undefined, options })] : []),
    ...(isTop ? [{ kind: "words", words: MODULE_WORDS } as const] : []),
    ...(fields ? [{ kind: "fields", fields } as const] : []),
  ];
}

function forFormal(analysis: Analysis, lambda: Lambda, trail: Trail): Offer[] {
  if (isFlakeOutputs(analysis, trail)) return [members(asOwner(analysis.inputs()))];
  if (analysis.modules.takesModuleArguments(lambda, trail)) {
    const words = flakePartsArgumentNames(analysis.modules.placeOfFunction(trail)) ?? MODULE_ARGUMENTS;
    return [{ kind: "words", words }];
  }
  if (takesPackages(analysis, lambda, trail))
    return packageScopes(analysis, lambda, trail).map((set) => members(asOwner(set)));
  return [members(asOwner(watchedArgument(analysis, lambda, trail)))];
}

function forAssignment(
  analysis: Analysis,
  trail: Trail,
  own: Assignment,
  word: Name,
): Pick<Offers, "offers" | "taken"> {
  const set = trail[2];
  const isFirst = own.path[0] === word;
  const declared = set.kind === "attrs" ? forDefinition(analysis, trail, isFirst) : [];
  const takesFields = isFirst && declared.some(({ kind }) => kind === "fields");
  const { defined, open } = siblingsOf(set, own, word);
  const place = placeInFlake(analysis, trail);
  const ofFlake = place ? namesInFlake(analysis, place).filter((name) => !defined.includes(name)) : [];
  return { offers: [...declared, names([...ofFlake, ...open])], taken: takesFields ? defined : [] };
}

function forName(analysis: Analysis, trail: Trail, word: Name): Pick<Offers, "offers" | "taken" | "write"> {
  const [, parent, outer, lambda] = trail;
  const resolver = new Resolver(analysis);
  const plain = { offers: [], taken: [], write: quoteName };
  switch (parent.kind) {
    case "select":
    case "hasAttr": {
      const owner = resolver.ownerInPath(trail.slice(1), parent, parent.path.indexOf(word));
      const isKnown = owner.set !== undefined || owner.options !== undefined;
      return { ...plain, offers: [isKnown ? members(owner) : names(namesReadElsewhere(trail, parent, word))] };
    }
    case "inherit": {
      const offers = parent.from
        ? [members(resolver.ownerOf(trail.slice(1), parent.from))]
        : analysis
            .environmentOf(trail)
            .withSets()
            .map((set) => members(asOwner(set)));
      return { ...plain, offers, taken: definedIn(outer, word) };
    }
    case "assignment":
      return { ...plain, ...forAssignment(analysis, trail, parent, word) };
    case "formal": {
      if (lambda.kind !== "lambda") return plain;
      const taken = formalNames(lambda).filter((name) => name !== word.name);
      return { offers: forFormal(analysis, lambda, trail.slice(3)), taken, write: asVariable };
    }
    default:
      return plain;
  }
}

export function offersAt(analysis: Analysis, offset: number): Offers | undefined {
  const { document } = analysis;
  const around = nodesAt(document.syntax.root, offset);
  if (around[0]?.kind === "string") return inString(analysis, around, around[0], offset);
  const { nodes: trail, added } = nodesOfWord(document, offset);
  const [word] = trail;
  if (word?.kind !== "var" && word?.kind !== "name") return undefined;
  const replaces = { start: word.start, end: word.end - added };
  const typed = document.source.text.slice(word.start, offset).replace(/^"/, "");
  if (word.kind === "name") return { replaces, typed, ...forName(analysis, trail, word) };
  return { replaces, typed, offers: forVariable(analysis, trail), taken: [], write: asVariable };
}
