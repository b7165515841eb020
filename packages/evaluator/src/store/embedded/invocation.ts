import { type Bytes, toBytes, toText } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import type { Environment } from "../../system/xdg.ts";
import type { Derivation } from "../derivation.ts";
import { hashBytes, printHash } from "../hash.ts";
import { placeholder } from "../store-path.ts";
import { type Attributes, isJsonObject, type Json, stringsOf } from "./attributes.ts";
import type { ReferencesGraph } from "./references-graph.ts";
import { attrsJson, attrsShell } from "./structured-attrs.ts";

/** How a builder is started. */
export interface Invocation {
  /** The builder and its arguments. */
  readonly argv: readonly Bytes[];
  readonly env: ReadonlyMap<Bytes, Bytes>;
  /** To write into the build folder first. */
  readonly files: ReadonlyMap<string, Bytes>;
}

export interface Surroundings {
  readonly storeDir: Bytes;
  /** The build folder, as the builder sees it. */
  readonly buildTop: Bytes;
  readonly graph: ReferencesGraph;
  /** From the hash parts of outputs that must not be written again, to those of their stand-ins. */
  readonly standIns: ReadonlyMap<string, string>;
  readonly userEnv: Environment;
  readonly cores: number;
}

export function isFixedOutput(derivation: Derivation): boolean {
  return derivation.outputs.get("out")?.fixed !== undefined;
}

function structuredFiles(derivation: Derivation, attributes: Attributes, graph: ReferencesGraph): [Bytes, Bytes] {
  const added = new Map<Bytes, Json>();
  added.set("outputs", Object.fromEntries([...derivation.outputs].map(([name, { path }]) => [name, path])));
  // Nix passes over the list that a derivation without structured attributes would have.
  const graphs = attributes.structured?.exportReferencesGraph;
  for (const [name, paths] of Object.entries(isJsonObject(graphs) ? graphs : {})) {
    const flattened = ([paths] as unknown[]).flat(Number.POSITIVE_INFINITY) as Json[];
    added.set(name, graph.asJson(stringsOf(flattened, `exportReferencesGraph.${name}`) ?? []));
  }
  const json = attrsJson(derivation.env.get("__json") as Bytes, added);
  return [json, attrsShell(json)];
}

function* graphFiles(attributes: Attributes, graph: ReferencesGraph): Generator<[string, Bytes]> {
  const words = attributes.strings("exportReferencesGraph") ?? [];
  if (words.length % 2 !== 0) {
    throw new FirnError(`odd number of tokens in 'exportReferencesGraph': '${words.join(" ")}'`);
  }
  for (let i = 0; i < words.length; i += 2) {
    const name = words[i];
    if (!/^[A-Za-z_][\w.-]*$/.test(name)) throw new FirnError(`invalid file name '${name}' in 'exportReferencesGraph'`);
    yield [name, graph.asText(words[i + 1])];
  }
}

/** Nix's environment for a builder. The order matters: attributes override only the first four variables. */
export function invocationOf(derivation: Derivation, attributes: Attributes, surroundings: Surroundings): Invocation {
  const { storeDir, buildTop, graph, standIns, userEnv, cores } = surroundings;
  const files = new Map<string, Bytes>();
  const env = new Map<Bytes, Bytes>([
    ["PATH", "/path-not-set"],
    ["HOME", "/homeless-shelter"],
    ["NIX_STORE", storeDir],
    ["NIX_BUILD_CORES", String(cores)],
  ]);
  const passAsFile = (variable: Bytes, file: string, contents: Bytes): void => {
    env.set(variable, `${buildTop}/${file}`);
    files.set(file, contents);
  };

  if (attributes.structured) {
    const [json, shell] = structuredFiles(derivation, attributes, graph);
    passAsFile("NIX_ATTRS_JSON_FILE", ".attrs.json", json);
    passAsFile("NIX_ATTRS_SH_FILE", ".attrs.sh", shell);
  } else {
    const inFiles = new Set(attributes.strings("passAsFile"));
    for (const [name, value] of derivation.env) {
      if (inFiles.has(name)) passAsFile(`${name}Path`, `.attr-${printHash(hashBytes("sha256", name), "nix32")}`, value);
      else env.set(name, value);
    }
    for (const [file, contents] of graphFiles(attributes, graph)) files.set(file, contents);
  }
  for (const name of ["NIX_BUILD_TOP", "TMPDIR", "TEMPDIR", "TMP", "TEMP", "PWD"]) env.set(name, buildTop);
  if (isFixedOutput(derivation)) {
    env.set("NIX_OUTPUT_CHECKED", "1");
    for (const name of attributes.strings("impureEnvVars") ?? []) env.set(name, toBytes(userEnv[toText(name)] ?? ""));
  }
  env.set("NIX_LOG_FD", "2").set("TERM", "xterm-256color");

  const replacements = [...[...derivation.outputs].map(([name, { path }]) => [placeholder(name), path]), ...standIns];
  const rewrite = (text: Bytes): Bytes =>
    replacements.reduce((now, [from, to]) => now.replaceAll(from, () => to), text);
  const rewriteValues = (map: Map<Bytes, Bytes>): Map<Bytes, Bytes> =>
    new Map([...map].map(([name, value]) => [name, rewrite(value)]));
  const argv = [derivation.builder, ...derivation.args.map(rewrite)];
  return { argv, env: rewriteValues(env), files: rewriteValues(files) };
}
