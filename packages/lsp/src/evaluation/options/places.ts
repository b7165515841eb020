import { resultSets } from "@firn/evaluator/internal/docs/origin";
import type { Call, Expr, Node, Span } from "@firn/evaluator/internal/syntax/ast";
import { childrenOf } from "@firn/evaluator/internal/syntax/tree";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { lastNameOf, namesBefore, passesOn, type Trail } from "../scope/syntax.ts";
import { usesOf } from "../scope/uses.ts";
import { type Role, roleIn } from "./combinators.ts";
import { FLAKE_PARTS, HOME_MANAGER, MACHINE_SYSTEMS, NIXOS, SYSTEMS, type System } from "./systems.ts";
import { NIXVIM, TOOLS } from "./tools.ts";

/* Where in a module a piece of code stands, as far as the syntax shows. */

/** What a module is evaluated with. */
export interface Site {
  /** Undefined for a submodule or a call of `evalModules`, which have only the options that they declare. */
  readonly system?: System;
  /** The name of the flake's configuration. */
  readonly configuration?: Bytes;
  /** The file that imports it, at whatever remove. */
  readonly entry?: Bytes;
  /** The set that holds the `modules` that it is among, and perhaps `specialArgs`. */
  readonly request?: Span;
  readonly value?: OptionValue;
}

/** For a file that is no module but an option's value, as in `programs.git = import ./git.nix`. */
export interface OptionValue {
  readonly steps: readonly Step[];
  /** Whether the importer passes it arguments. */
  readonly isCalled: boolean;
}

/** An attribute's name, which is empty if it is computed, or an item of a list. */
export type Step = Bytes | typeof ITEM;
export const ITEM = Symbol("item");

export interface Place {
  /** Undefined outside every module. */
  readonly site: Site | undefined;
  /** The expression that is the module or the list of modules, where there is one. */
  readonly root: Trail | undefined;
  readonly steps: readonly Step[];
  /** The flake configuration that is being made here, by whatever helper. */
  readonly within: Site | undefined;
  /** The function whose argument this is. */
  readonly receiver?: Bytes;
  /** For a function that the code calls: the place of what it gives. */
  readonly result?: Place;
  /** For pairs of a `name` and a `value`: the place of the value. */
  readonly paired?: Place;
}

/** Functions that take a NixOS test. A set with a `testScript` is taken to be an argument of the first. */
const TEST_RUNNERS = ["runTest", "runNixOSTest", "nixosTest", "makeTest"];

/** Through how many variables a value is followed. */
const MAX_VARIABLES = 32;

/** Outside every module, and in those that make a flake's outputs. */
export function mayMakeConfigurations(site: Site | undefined): boolean {
  return site === undefined || site.system === FLAKE_PARTS;
}

/** The site of an argument that is a module. Other libraries have a `mkFlake` too, with other arguments. */
function siteOfArgument(name: Bytes, index: number, [first]: readonly Expr[]): Site | undefined {
  if (name === "submodule" && index === 0) return {};
  if (name === "makeNixvim" && index === 0) return { system: NIXVIM };
  return name === "mkFlake" && index === 1 && first.kind === "attrs"
    ? { system: FLAKE_PARTS, request: first }
    : undefined;
}

function intoItem(place: Place): Place {
  return { ...place, steps: [...place.steps, ITEM] };
}

function intoRole(place: Place, { arity, becomes }: Role): Place {
  if (arity > 0) {
    const result = intoRole(place, { arity: arity - 1, becomes });
    return { ...outsideModules(result), result };
  }
  if (becomes === "part") return place;
  if (becomes === "item") return intoItem(place);
  if (becomes === "value") return place.paired ?? outsideModules(place);
  const attribute = intoName(place, "", undefined);
  return becomes === "attribute" ? attribute : { ...outsideModules(attribute), paired: attribute };
}

function intoCall(place: Place, node: Call, child: Expr, trail: Trail): Place {
  const role = roleIn(node, child);
  if (role) return intoRole(place, role);
  const name = lastNameOf(node) ?? "";
  const site = siteOfArgument(name, node.args.indexOf(child), node.args);
  return { site, root: site && trail, steps: [], within: place.within, receiver: name };
}

function toolOpenedBy({ steps, receiver }: Place, request: Span | undefined): Site | undefined {
  const last = steps.at(-1);
  if (last === "imports" && steps.length > 1) {
    const option = steps.slice(0, -1).map(String).join(".");
    const system = TOOLS.find(({ hostOption }) => hostOption.test(option));
    return system && { system };
  }
  const isModules = steps.length === 1 && (last === "modules" || last === "module");
  const system = isModules ? TOOLS.find(({ makers }) => makers.includes(receiver ?? "")) : undefined;
  return system && { system, request };
}

/** The site whose modules are the value at the end of these steps, if they are that. */
function siteOpenedBy({ steps, site, within, receiver }: Place, request: Span | undefined): Site | undefined {
  const [third, second, last] = [steps.at(-3), steps.at(-2), steps.at(-1)];
  const isUser = third === "home-manager" && second === "users";
  if (isUser || (second === "home-manager" && last === "sharedModules")) return { system: HOME_MANAGER };
  if (site?.system === NIXOS && third === "containers" && last === "config") return { system: NIXOS };
  if (!mayMakeConfigurations(site)) return undefined;
  const isMachine = second === "nodes" || (steps.length === 1 && last === "defaults");
  if (isMachine && TEST_RUNNERS.includes(receiver ?? "")) return { system: NIXOS };
  if (!site && steps.length === 1 && last === "modules") {
    const system = MACHINE_SYSTEMS.find(({ maker }) => maker === receiver);
    if (system) return { ...(within?.system === system ? within : { system }), request };
    return receiver === "evalModules" || receiver === "submoduleWith" ? { request } : within && { ...within, request };
  }
  const system = SYSTEMS.find(
    ({ moduleOutputs, moduleClass }) =>
      moduleOutputs.some((output) => output === second) || (third === "modules" && second === moduleClass),
  );
  return system && { system };
}

function intoName(outer: Place, name: Bytes, value: Trail | undefined): Place {
  if (outer.paired) return name === "value" ? outer.paired : outsideModules(outer);
  const output = mayMakeConfigurations(outer.site) ? outer.steps.at(-1) : undefined;
  const system = MACHINE_SYSTEMS.find(({ configurations }) => configurations === output);
  const within = system ? { system, configuration: name || undefined } : outer.within;
  const place = { ...outer, steps: [...outer.steps, name], within };
  const site = toolOpenedBy(place, value?.[2]) ?? siteOpenedBy(place, value?.[2]);
  return site ? { site, root: value, steps: [], within } : place;
}

function outsideModules({ within }: Place): Place {
  return { site: undefined, root: undefined, steps: [], within };
}

/** As in `userOpts = { name, config, ... }: { options = …; }`. One that imports files is more likely a system's module. */
function looksLikeSubmodule(node: Node): boolean {
  if (node.kind !== "lambda" || !node.pattern?.ellipsis) return false;
  const definitions = resultSets(node.body).flatMap((set) => set.definitions);
  const importsFiles = definitions.some(
    ({ name, value }) => name.name === "imports" && childrenOf(value).some(({ kind }) => kind === "path"),
  );
  return !importsFiles && definitions.some(({ name }) => name.name === "options");
}

/** `trail` starts at the child. */
function into(place: Place, trail: Trail): Place {
  const [child, node] = trail;
  switch (node.kind) {
    case "attrs": {
      const isTest = node.definitions.some(({ name }) => name.name === "testScript");
      // A configuration may well have an option of that name, further in.
      const isOption = place.site !== undefined && !holdsModule(place);
      return isTest && !isOption ? { ...outsideModules(place), receiver: TEST_RUNNERS[0] } : place;
    }
    case "assignment": {
      const names = namesBefore(node, child);
      const valueAfter = (at: number): Trail | undefined => (at === node.path.length - 1 ? trail : undefined);
      const inner = names.reduce((outer, name, at) => intoName(outer, name, valueAfter(at)), place);
      return !inner.site && looksLikeSubmodule(child) ? { ...inner, site: {}, root: trail, steps: [] } : inner;
    }
    case "list":
      return intoItem(place);
    case "call":
      return intoCall(place, node, child as Expr, trail);
    case "lambda":
      if (node.body === child) return place.result ? { ...place.result, within: place.within } : place;
      break;
    case "if":
      if (node.condition !== child) return place;
      break;
    case "binary":
      if (node.operator === "//" || node.operator === "++") return place;
      break;
    case "inherit":
      if (node.from === child) break;
      return child.kind === "var" ? intoName(place, child.name, trail) : place;
    default:
      if (passesOn(node, child)) return place;
  }
  return outsideModules(place);
}

/** Goes from the place of the node at `from` in to that of the node at `to`. */
function descend(outer: Place, trail: Trail, from: number, to = 0): Place {
  let place = outer;
  for (let index = from - 1; index >= to; index--) place = into(place, trail.slice(index));
  return place;
}

function leadsIntoModule(place: Place | undefined): boolean {
  return place !== undefined && (place.site !== undefined || leadsIntoModule(place.result ?? place.paired));
}

/** Finds places in a file that is a module of `site`, or is used to make `within`. */
export class Places {
  /** By a variable's value. One value may hold thousands of paths to place. */
  private readonly ofValues = new WeakMap<Node, Place | undefined>();
  private depth = 0;

  constructor(
    private readonly site: Site | undefined,
    private readonly within?: Site,
  ) {}

  /** For a trail's first node. What a `let` binds stands where it is first used in a module. */
  of(trail: Trail): Place {
    const { site, within } = this;
    const whole = { site, root: site?.value ? undefined : trail.slice(-1), steps: site?.value?.steps ?? [], within };
    const bound = trail.findIndex((_, at) => trail[at + 1]?.kind === "assignment" && trail[at + 2].kind === "let");
    if (bound < 0) return descend(whole, trail, trail.length - 1);
    const written = descend(whole, trail, trail.length - 1, bound);
    const used = this.ofUse(trail.slice(bound));
    // A helper that makes configurations makes more than the one at its first use.
    return descend(used ? { ...used, within: written.within } : written, trail, bound);
  }

  private ofUse(trail: Trail): Place | undefined {
    const [value] = trail;
    if (this.ofValues.has(value) || this.depth >= MAX_VARIABLES) return this.ofValues.get(value);
    // Variables may be used in each other's values.
    this.ofValues.set(value, undefined);
    this.depth++;
    for (const use of usesOf(trail)) {
      const place = this.of(use);
      if (!leadsIntoModule(place)) continue;
      this.ofValues.set(value, place);
      break;
    }
    this.depth--;
    return this.ofValues.get(value);
  }
}

/** Whether what stands here is a whole module. */
export function holdsModule({ site, steps }: Place): boolean {
  return site !== undefined && steps.every((step) => step === ITEM || step === "imports");
}

/** Whether what stands here is a whole NixOS test. */
export function holdsTest({ steps, receiver }: Place): boolean {
  return steps.length === 0 && TEST_RUNNERS.includes(receiver ?? "");
}
