import { nodeAt } from "@firn/evaluator/internal/docs/origin";
import { compactType } from "@firn/evaluator/internal/docs/render";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { isCallable } from "@firn/evaluator/internal/runtime/expect";
import { Builtin, peek, Thunk, type Value } from "@firn/evaluator/internal/runtime/values";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { listOfBest } from "../../completion/narrowing.ts";
import { nodesOfWord } from "../../syntax/word.ts";
import type { OptionNode } from "../options/tree.ts";
import type { Candidate, Candidates, Description, Questions } from "../protocol.ts";
import { describe } from "../render/describe.ts";
import { describeOption, optionType } from "../render/option.ts";
import type { Analysis } from "../scope/analysis.ts";
import { memberOf, type Owner, type Referent, Resolver } from "../scope/referents.ts";
import { lastNameOf } from "../scope/syntax.ts";
import { setAt } from "../scope/values.ts";
import { offersForWord, type WordOffers } from "./growing-word.ts";
import { matchesOf } from "./matching.ts";
import type { Offer } from "./offers.ts";

/** For the icons and types of a whole list. What is left over stays plain, until a later list gets to it. */
const LOOK_STEPS = 60;
/** Options are worth more: only evaluating one shows that it is internal or has been renamed. */
const OPTION_STEPS = 2000;
const LONGEST_DETAIL = 80;

type Look = Pick<Candidate, "kind" | "detail">;

function lookOfValue(value: Value): Look {
  if (value instanceof Builtin && value.first === undefined) {
    return { kind: "Function", detail: compactType(value.definition) };
  }
  if (isCallable(value)) return { kind: "Function" };
  if (!(value instanceof Attrs)) return { kind: "Field" };
  return { kind: value.get("drvPath") === undefined ? "Module" : "Class" };
}

/** An attribute that has not been evaluated is judged by its code, so that a list never loads what it lists. */
function lookOfAttribute(set: Attrs, name: Bytes): Look {
  const value = peek(set.get(name) ?? null);
  if (!(value instanceof Thunk)) return lookOfValue(value);
  const node = nodeAt(set.positionOf(name));
  if (node?.kind !== "assignment") return { kind: "Field" };
  if (node.value.kind === "lambda") return { kind: "Function" };
  if (node.value.kind === "attrs" || node.path.length > 1) return { kind: "Module" };
  return { kind: lastNameOf(node.value) === "callPackage" ? "Class" : "Field" };
}

/** As `lists = callLibs ./lists.nix;` does. */
function loadsFile(set: Attrs, name: Bytes): boolean {
  const node = nodeAt(set.positionOf(name));
  return node?.kind === "assignment" && node.value.kind === "call" && node.value.args[0].kind === "path";
}

/** Undefined for an option that is not meant to be set. */
function lookOfOption(option: OptionNode): Look | undefined {
  if (option.isHidden) return undefined;
  return !option.isOption
    ? { kind: "Module" }
    : { kind: "Property", detail: optionType(option)?.slice(0, LONGEST_DETAIL) };
}

function lookOfMember(
  analysis: Analysis,
  { set, options }: Owner,
  name: Bytes,
  mayEvaluate: boolean,
): Look | undefined {
  const option = mayEvaluate ? options?.child(name) : undefined;
  if (option) return lookOfOption(option);
  if (!set || options) return { kind: "Field" };
  if (set !== peek(analysis.lib)) return lookOfAttribute(set, name);
  const member = set.get(name) ?? null;
  // Some parts, such as `teams`, take longer to load than all the rest.
  if (peek(member) instanceof Thunk && loadsFile(set, name)) return { kind: "Module" };
  // Most of lib is inherited from its parts, so its code does not tell a function from a set.
  if (mayEvaluate) analysis.docs.prober.probe(member, () => true);
  return lookOfAttribute(set, name);
}

function lookOf(analysis: Analysis, offer: Offer, name: Bytes, mayEvaluate: boolean): Look | undefined {
  if ("words" in offer) return { kind: offer.kind === "words" ? "Keyword" : "Field" };
  if (offer.kind === "values") return { kind: "EnumMember" };
  if (offer.kind === "members") return lookOfMember(analysis, offer.owner, name, mayEvaluate);
  return { kind: "Field", detail: offer.fields.get(name)?.isOptional ? "optional" : "required" };
}

export function complete(latest: Analysis, { offset }: Questions["complete"][0]): Candidates | undefined {
  const found = offersForWord(latest, offset);
  if (!found) return undefined;
  const { analysis, replaces, offers } = found;
  const { best: matches, isCut } = listOfBest(matchesOf(found));

  const looks: (Look | undefined)[] = [];
  const lookAtRest = (mayEvaluate: boolean): void => {
    for (const { offer, name } of matches.slice(looks.length)) looks.push(lookOf(analysis, offer, name, mayEvaluate));
  };
  const hasOptions = offers.some((offer) => offer.kind === "members" && offer.owner.options);
  analysis.budget.glance(() => lookAtRest(true), hasOptions ? OPTION_STEPS : LOOK_STEPS);
  lookAtRest(false);
  const candidates = matches.flatMap(({ name, text }, index): Candidate[] => {
    const look = looks[index];
    return look ? [{ label: toText(name), text: text === name ? undefined : toText(text), ...look }] : [];
  });
  return { replaces, candidates, isCut };
}

/** Evaluates what the first list of lib's names would have to. */
export function loadLib(analysis: Analysis): undefined {
  const set = setAt(analysis.lib);
  analysis.budget.glance(() => {
    for (const name of set?.names() ?? []) lookOfMember(analysis, { set, options: undefined }, name, true);
  }, LOOK_STEPS);
}

function referentIn(offer: Offer, name: Bytes): Referent | undefined {
  if (offer.kind === "members") return memberOf(offer.owner, name);
  const field = offer.kind === "fields" ? offer.fields.get(name) : undefined;
  return field && { kind: "parameter", name, value: undefined, formal: field.formal };
}

function describeOffered({ analysis, offers }: WordOffers, name: Bytes): Description | undefined {
  for (const offer of offers) {
    if (offer.kind === "values" && offer.texts.includes(name)) return describeOption(offer.option, undefined, analysis);
    const referent = referentIn(offer, name);
    if (referent) return describe(analysis, referent);
  }
  return undefined;
}

export function describeCandidate(
  analysis: Analysis,
  { offset, label, isVariable }: Questions["describeCandidate"][0],
): Description | undefined {
  const name = toBytes(label);
  if (isVariable) {
    const referent = new Resolver(analysis).ofVariable(nodesOfWord(analysis.document, offset).nodes, name);
    return referent && describe(analysis, referent);
  }
  const found = offersForWord(analysis, offset);
  return found && describeOffered(found, name);
}
