import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { requireAsset } from "../../system/assets.ts";
import { type Bytes, toBuffer, toBytes } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { baseName } from "../../system/paths.ts";
import { numberSetting } from "../../system/settings.ts";
import type { Environment } from "../../system/xdg.ts";
import { type BuildOptions, type Task, wantedOutputs } from "../build.ts";
import type { Derivation } from "../derivation.ts";
import { readNixConf } from "../nix-conf.ts";
import { encodeNix32 } from "../nix32.ts";
import { derivationNameOf, hashPartOf, nameOf, type StorePath } from "../store-path.ts";
import { Attributes } from "./attributes.ts";
import { BuildLog } from "./build-log.ts";
import type { Database, ObjectName } from "./database.ts";
import { failureIn, isNearlyFull } from "./disk-space.ts";
import type { BuiltinRun } from "./fetchurl.ts";
import { invocationOf, isFixedOutput } from "./invocation.ts";
import { partOf } from "./layout.ts";
import { discard, notValid, type Opened } from "./objects.ts";
import { registerOutputs } from "./outputs.ts";
import { ReferencesGraph, readDerivation } from "./references-graph.ts";
import type { Place, Site } from "./site.ts";
import { supervise, type TimeLimits } from "./supervisor.ts";
import { removeLeftover } from "./trees.ts";

export interface BuildContext extends Opened, Task {
  readonly site: Site;
  readonly options: BuildOptions;
  readonly env: Environment;
}

export function isBuiltin({ builder }: Derivation): boolean {
  return builder.startsWith("builtin:");
}

export function cannotBuild(drvPath: StorePath, reason: Bytes): FirnError {
  return new FirnError(`Cannot build '${drvPath}'.\nReason: ${reason}`);
}

function builderSettings(env: Environment): { cores: number; limits: TimeLimits } {
  const config = readNixConf(env);
  const [cores, total, silent] = ["cores", "timeout", "max-silent-time"].map((name) => numberSetting(config, name, 0));
  return { cores: cores || os.availableParallelism(), limits: { total, silent } };
}

function inputClosure(database: Database, { inputDrvs, inputSrcs }: Derivation): ObjectName[] {
  const outputs = [...inputDrvs].flatMap(([drvPath, names]) =>
    wantedOutputs(readDerivation(database, drvPath), { drvPath, outputs: [...names] }),
  );
  const inputs = [...inputSrcs, ...outputs.map((output) => output.path)];
  const missing = inputs.find((input) => !database.info(baseName(input)));
  if (missing) throw notValid(missing);
  return database.closure(inputs.map(baseName));
}

async function runBuiltin(run: BuiltinRun, writeLog: (chunk: Buffer) => void): Promise<string | undefined> {
  const { builder } = run.derivation;
  if (builder !== "builtin:fetchurl") throw new FirnError(`the embedded store does not have the builder '${builder}'`);
  // Most builds download nothing, and the HTTP client and the decompressors are slow to load.
  return requireAsset<typeof import("./fetchurl.ts")>("fetchurl.cjs").runFetchurl(run, writeLog);
}

function builderFailure(drvPath: StorePath, status: string, { tail }: BuildLog, store: string): FirnError {
  const lines = [`builder ${status}.`];
  if (tail.length > 0) lines.push(`Last ${tail.length} log lines:`, ...tail.map((line) => `> ${line}`));
  if (isNearlyFull(store)) lines.push("note: build failure may have been caused by lack of free disk space");
  return cannotBuild(drvPath, lines.join("\n"));
}

function keepFolder({ database, emit }: BuildContext, drvPath: StorePath, { buildFolder }: Place): void {
  const kept = fs.mkdtempSync(partOf(database.folder, "failed", `${derivationNameOf(drvPath)}-`));
  fs.chmodSync(buildFolder, 0o700);
  fs.renameSync(buildFolder, kept);
  emit({ type: "message", text: `note: keeping build directory '${kept}'` });
}

/** Builds one derivation, whose inputs are valid and whose lock the caller has. Outputs that are valid stay as they are. */
export async function runBuild(context: BuildContext, drvPath: StorePath, derivation: Derivation): Promise<void> {
  const { database, lease, site, signal, env } = context;
  const attributes = new Attributes(derivation.env);
  const { cores, limits } = builderSettings(env);
  const inputs = inputClosure(database, derivation);
  const missing = [...derivation.outputs].filter(([, output]) => !database.info(baseName(output.path)));

  // A builder writes every output. Where it would write over a valid one, it is given another path of equal length.
  const standIns = new Map<string, string>();
  const written = missing.map(([, output]) => baseName(output.path));
  for (const { path: output } of site.writesInPlace ? derivation.outputs.values() : []) {
    if (written.includes(baseName(output))) continue;
    const hashPart = encodeNix32(randomBytes(20));
    standIns.set(hashPartOf(output), hashPart);
    written.push(`${hashPart}-${nameOf(output)}`);
  }
  if (standIns.size > 0) await lease.withRoots(signal, (hold) => hold(written));
  const discardInvalid = (): void => {
    for (const name of written) if (!database.info(name)) discard(database, name);
  };
  discardInvalid();

  const scratch = lease.scratchPath();
  fs.mkdirSync(scratch, { mode: 0o700 });
  let place: Place | undefined;
  try {
    place = await site.prepare(scratch, inputs, isFixedOutput(derivation));
    const { buildFolder, buildTop, outputFolder } = place;
    const trees = new Map(missing.map(([name, output]) => [name, path.join(outputFolder, baseName(output.path))]));
    const graph = new ReferencesGraph(database, site.storeDir, inputs);
    const surroundings = { storeDir: site.storeDir, buildTop, graph, standIns, userEnv: env, cores };
    const invocation = invocationOf(derivation, attributes, surroundings);
    for (const [name, contents] of invocation.files) fs.writeFileSync(path.join(buildFolder, name), toBuffer(contents));

    const logFile = partOf(database.folder, "logs", baseName(drvPath));
    const log = new BuildLog(logFile, drvPath, context.emit, context.options.wholeLog === true);
    const write = (chunk: Buffer): void => log.write(chunk);
    const running = isBuiltin(derivation)
      ? runBuiltin({ derivation, out: trees.get("out"), buildFolder, env, signal }, write)
      : supervise({ ...place.command(invocation), limits }, scratch, lease, write, signal);
    const failure = await running.finally(() => log.close());
    if (failure) throw builderFailure(drvPath, failure, log, database.folder);
    await registerOutputs(context, { drvPath, derivation, attributes, inputs, trees, standIns }, signal);
  } catch (error) {
    if (signal.aborted) throw error;
    if (place && context.options.keepFailed) keepFolder(context, drvPath, place);
    const message = failureIn(database.folder, error);
    if (message.includes(drvPath)) throw error;
    throw cannotBuild(drvPath, place ? message.replaceAll(toBytes(place.outputFolder), () => site.storeDir) : message);
  } finally {
    discardInvalid();
    removeLeftover(scratch);
  }
}
