import { Attrs } from "../runtime/attrs.ts";
import { BUILDER_ENVIRONMENT, coerceToString } from "../runtime/coerce.ts";
import { type Context, contextItems, StringBuilder } from "../runtime/context.ts";
import { NixError, traced } from "../runtime/errors.ts";
import { expectBool, expectList, expectString, expectText } from "../runtime/expect.ts";
import { jsonString, toJson } from "../runtime/print-json.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { force, type Lazy, textOf } from "../runtime/values.ts";
import type { DerivationDraft } from "../store/derivation.ts";
import type { EvalStore } from "../store/eval-store.ts";
import { findHashAlgorithm, type HashAlgorithm, parseHashOrEmpty } from "../store/hash.ts";
import { type HashMethod, isDerivationPath, nameProblem } from "../store/store-path.ts";
import { nameOf } from "../syntax/symbols.ts";
import type { Bytes } from "../system/bytes.ts";
import { parseJson } from "./json.ts";

/** The attributes that mean something to Nix, besides being passed to the builder. */
const INTERPRETED = new Set(["builder", "system", "outputs", "outputHash", "outputHashAlgo", "outputHashMode"]);
const REFERENCE_CHECKS = new Set([
  "allowedReferences",
  "allowedRequisites",
  "disallowedReferences",
  "disallowedRequisites",
  "maxSize",
  "maxClosureSize",
]);
const EXPERIMENTAL: Record<string, string> = {
  __contentAddressed: "ca-derivations",
  __impure: "impure-derivations",
  text: "dynamic-derivations",
  git: "git-hashing",
};

function inputsOf(context: Context | undefined, store: EvalStore): Pick<DerivationDraft, "inputDrvs" | "inputSrcs"> {
  const inputDrvs = new Map<Bytes, Bytes[]>();
  const inputSrcs = new Set<Bytes>();
  const addOutput = (drvPath: Bytes, output: Bytes): void => {
    const outputs = inputDrvs.get(drvPath);
    if (outputs === undefined) inputDrvs.set(drvPath, [output]);
    else if (!outputs.includes(output)) outputs.push(output);
  };
  for (const { kind, path, output } of contextItems(context)) {
    if (kind === "output") addOutput(path, output);
    else if (kind === "path") inputSrcs.add(path);
    else {
      for (const needed of store.closure([path])) {
        inputSrcs.add(needed);
        if (isDerivationPath(needed))
          for (const name of store.readDerivation(needed).outputs.keys()) addOutput(needed, name);
      }
    }
  }
  return { inputDrvs, inputSrcs };
}

/** Turns the attributes of a derivation into what its builder gets, as strings or as one JSON document. */
class AttributeReader {
  private readonly strings = new StringBuilder();
  private readonly env = new Map<Bytes, Bytes>();
  private readonly args: Bytes[] = [];
  private readonly jsonMembers: Bytes[] | undefined;
  private builder: Bytes = "";
  private system: Bytes = "";
  private outputs: Bytes[] = ["out"];
  private outputHash: Bytes | undefined;
  private algorithm: HashAlgorithm | undefined;
  private method: HashMethod = "flat";

  constructor(
    private readonly name: Bytes,
    isStructured: boolean,
    private readonly runtime: Runtime,
  ) {
    this.jsonMembers = isStructured ? [] : undefined;
  }

  read(key: Bytes, value: Lazy): void {
    if (key === "args") {
      for (const item of expectList(value))
        this.args.push(this.strings.absorb(coerceToString(item, BUILDER_ENVIRONMENT)));
    } else if (key === "__contentAddressed" || key === "__impure") {
      if (expectBool(value)) this.refuse(EXPERIMENTAL[key]);
    } else if (this.jsonMembers === undefined) {
      const text = this.strings.absorb(coerceToString(value, BUILDER_ENVIRONMENT));
      this.env.set(key, key === "__json" ? this.normalisedJson(text) : text);
      if (key === "outputs") this.setOutputs(text.match(/[^ \t\r\n]+/g) ?? []);
      else if (INTERPRETED.has(key)) this.interpret(key, text);
    } else if (key !== "__structuredAttrs") this.readStructured(key, value, this.jsonMembers);
  }

  /** Nix hashes the document as it would write it. */
  private normalisedJson(text: Bytes): Bytes {
    this.runtime.warn(
      `In derivation '${this.name}': setting structured attributes via '__json' is deprecated, and may be disallowed in future versions of Nix. Set '__structuredAttrs = true' instead.`,
    );
    const document = parseJson(text);
    if (!(document instanceof Attrs)) throw new NixError("cannot process __json attribute: it must be a JSON object");
    return textOf(toJson(document, { coercesSets: false }));
  }

  private readStructured(key: Bytes, value: Lazy, members: Bytes[]): void {
    members.push(`${jsonString(key)}:${this.strings.absorb(toJson(value))}`);
    if (key === "outputs") this.setOutputs(expectList(value).map((output) => expectText(output)));
    else if (key === "builder") this.builder = this.strings.absorb(expectString(value));
    else if (INTERPRETED.has(key)) this.interpret(key, expectText(value));
    else if (REFERENCE_CHECKS.has(key)) {
      this.runtime.warn(
        `In a derivation named '${this.name}', 'structuredAttrs' disables the effect of the derivation attribute '${key}'; use 'outputChecks.<output>.${key}' instead`,
      );
    }
  }

  private interpret(key: Bytes, text: Bytes): void {
    if (key === "builder") this.builder = text;
    else if (key === "system") this.system = text;
    else if (key === "outputHash") this.outputHash = text;
    else if (key === "outputHashAlgo") this.algorithm = findHashAlgorithm(text);
    else if (text === "flat") this.method = "flat";
    else if (text === "recursive" || text === "nar") this.method = "nar";
    else if (text === "text" || text === "git") this.refuse(EXPERIMENTAL[text]);
    else throw new NixError(`invalid value '${text}' for 'outputHashMode' attribute`);
  }

  private refuse(feature: string): never {
    this.runtime.requireFeature(feature);
    throw new NixError(`Firn does not support the experimental Nix feature '${feature}'`);
  }

  private setOutputs(outputs: Bytes[]): void {
    outputs.forEach((output, i) => {
      if (outputs.indexOf(output) < i) throw new NixError(`duplicate derivation output '${output}'`);
      if (output === "drvPath") throw new NixError("invalid derivation output name 'drvPath'");
    });
    if (outputs.length === 0) throw new NixError("derivation cannot have an empty set of outputs");
    this.outputs = outputs;
  }

  finish(): DerivationDraft {
    const { name, env, args, builder, system, outputs, outputHash, runtime } = this;
    if (builder === "") throw new NixError("required attribute 'builder' missing");
    if (system === "") throw new NixError("required attribute 'system' missing");
    if (isDerivationPath(name)) {
      throw new NixError("derivation names are allowed to end in '.drv' only if they produce a single derivation file");
    }
    if (outputHash !== undefined && (outputs.length !== 1 || outputs[0] !== "out")) {
      throw new NixError("multiple outputs are not supported in fixed-output derivations");
    }
    if (this.jsonMembers) env.set("__json", `{${this.jsonMembers.join(",")}}`);
    const hash = outputHash === undefined ? undefined : parseHashOrEmpty(outputHash, this.algorithm, runtime.warn);
    const { inputDrvs, inputSrcs } = inputsOf(this.strings.context, runtime.store);
    return {
      name,
      outputs,
      fixed: hash && { method: this.method, hash },
      system,
      builder,
      args,
      env,
      inputDrvs,
      inputSrcs,
    };
  }
}

export function readDerivationAttributes(name: Bytes, attrs: Attrs, runtime: Runtime): DerivationDraft {
  const problem = nameProblem(name);
  if (problem) throw new NixError(`invalid derivation name: ${problem}. Please pass a different 'name'.`);
  const isSet = (flag: Bytes): boolean => {
    const value = attrs.get(flag);
    return value !== undefined && expectBool(value);
  };
  const reader = new AttributeReader(name, isSet("__structuredAttrs"), runtime);
  const ignoresNulls = isSet("__ignoreNulls");
  const { shape } = attrs;
  const order = shape.nameOrder();
  for (let i = 0; i < order.length; i++) {
    const key = nameOf(shape.keys[order[i]]);
    if (key === "__ignoreNulls") continue;
    try {
      const value = force(attrs.at(order[i]));
      if (value !== null || !ignoresNulls) reader.read(key, value);
    } catch (error) {
      throw traced(error, `while evaluating attribute '${key}' of derivation '${name}'`, attrs.positionOf(key));
    }
  }
  return reader.finish();
}
