import type { Type } from "./type-syntax.ts";

/** What each way of being less than the same type costs. */
const COST = {
  looserSet: 0.25,
  oneOfUnion: 0.5,
  anyForVariable: 0.5,
  reordered: 1,
  /** The function is more general than asked for, so it will do. */
  general: 1.25,
  /** The function is more special than asked for, so it may not. */
  special: 2,
};
const MAX_REORDERED = 4;

/** What the variables of each side have been matched with so far. */
interface Assumptions {
  readonly wanted: Map<string, string>;
  readonly offered: Map<string, string>;
}

function sizeOf(type: Type): number {
  if (type.kind === "list") return 1 + sizeOf(type.element) / 2;
  return type.kind === "function" ? 1 + type.parameters.length : 1;
}

function assume(known: Map<string, string>, variable: string, type: Type): boolean {
  const key = JSON.stringify(type);
  if (!known.has(variable)) known.set(variable, key);
  return known.get(variable) === key;
}

function sum(wanted: readonly Type[], offered: readonly Type[], assumptions: Assumptions): number {
  if (wanted.length !== offered.length) return Infinity;
  return wanted.reduce((total, type, index) => total + cost(type, offered[index], assumptions), 0);
}

function variableCost(wanted: Type, offered: Type, assumptions: Assumptions): number {
  if (wanted.kind === "any" || offered.kind === "any") return COST.anyForVariable;
  const fitsOffer = offered.kind !== "variable" || assume(assumptions.offered, offered.name, wanted);
  const fitsWish = wanted.kind !== "variable" || assume(assumptions.wanted, wanted.name, offered);
  if (wanted.kind !== "variable") return fitsOffer ? COST.general * sizeOf(wanted) : Infinity;
  if (offered.kind !== "variable") return fitsWish ? COST.special * sizeOf(offered) : Infinity;
  return (fitsOffer ? 0 : COST.special) + (fitsWish ? 0 : COST.general);
}

function unionCost(wanted: Type, offered: Type, assumptions: Assumptions): number {
  const optionsOf = (type: Type): readonly Type[] => (type.kind === "union" ? type.options : [type]);
  const copy = (): Assumptions => ({ wanted: new Map(assumptions.wanted), offered: new Map(assumptions.offered) });
  const [wishes, offers] = [optionsOf(wanted), optionsOf(offered)];
  if (sum(wishes, offers, copy()) === 0) return sum(wishes, offers, assumptions);
  const pairs = wishes.flatMap((wish) => offers.map((offer) => ({ wish, offer, cost: cost(wish, offer, copy()) })));
  const best = pairs.reduce((least, pair) => (pair.cost < least.cost ? pair : least));
  return COST.oneOfUnion + cost(best.wish, best.offer, assumptions);
}

function cost(wanted: Type, offered: Type, assumptions: Assumptions): number {
  if (wanted.kind === "union" || offered.kind === "union") return unionCost(wanted, offered, assumptions);
  if (wanted.kind === "variable" || offered.kind === "variable") return variableCost(wanted, offered, assumptions);
  if (offered.kind === "any") return wanted.kind === "any" ? 0 : COST.general * sizeOf(wanted);
  if (wanted.kind === "any") return COST.general * sizeOf(offered);
  if (wanted.kind === "named" && offered.kind === "named") return wanted.name === offered.name ? 0 : Infinity;
  if (wanted.kind === "list" && offered.kind === "list") return cost(wanted.element, offered.element, assumptions);
  if (wanted.kind === "set" && offered.kind === "set") {
    if (!wanted.fields.every((field) => offered.fields.includes(field))) {
      return offered.fields.length > 0 ? Infinity : COST.general;
    }
    const extraFields = offered.fields.length > wanted.fields.length ? COST.oneOfUnion : 0;
    const isOneOpen = (wanted.values.kind === "any") !== (offered.values.kind === "any");
    return extraFields + (isOneOpen ? COST.looserSet : cost(wanted.values, offered.values, assumptions));
  }
  if (wanted.kind !== "function" || offered.kind !== "function") return Infinity;
  return sum([...wanted.parameters, wanted.result], [...offered.parameters, offered.result], assumptions);
}

function permutations<Item>(items: readonly Item[]): Item[][] {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/** How far a function's type is from the wanted one: 0 if they differ only in their variables' names. */
export function typeDistance(wanted: Type, offered: Type): number {
  const attempt = (wish: Type): number => cost(wish, offered, { wanted: new Map(), offered: new Map() });
  if (wanted.kind !== "function" || wanted.parameters.length > MAX_REORDERED) return attempt(wanted);
  const orders = permutations(wanted.parameters);
  return Math.min(...orders.map((parameters, index) => attempt({ ...wanted, parameters }) + (index && COST.reordered)));
}
