import { setMaxListeners } from "node:events";
import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { toText } from "../../system/bytes.ts";
import { cachedIn } from "../../system/cached.ts";
import { FirnError } from "../../system/errors.ts";
import { baseName } from "../../system/paths.ts";
import { HOST_SYSTEM } from "../../system/platform.ts";
import { numberSetting } from "../../system/settings.ts";
import type { Environment } from "../../system/xdg.ts";
import { type BuildTarget, type WantedOutput, wantedOutputs } from "../build.ts";
import { closureOf } from "../closure.ts";
import type { Derivation } from "../derivation.ts";
import { readNixConf } from "../nix-conf.ts";
import type { StorePath } from "../store-path.ts";
import type { Database, ObjectName } from "./database.ts";
import { LOCK_POLL_MS } from "./lease.ts";
import { readDerivation } from "./references-graph.ts";
import { type BuildContext, cannotBuild, isBuiltin, runBuild } from "./run-build.ts";

/** Systems whose programs this machine also runs. */
const ALSO_RUNS: Record<string, string> = { "x86_64-linux": "i686-linux", "aarch64-darwin": "x86_64-darwin" };

interface Job {
  readonly drvPath: StorePath;
  readonly derivation: Derivation;
  /** The outputs that are wanted and were not valid. */
  readonly missing: Set<ObjectName>;
  /** The derivations that it must wait for. */
  readonly inputs: Set<StorePath>;
}

/** What must be built, each job after its inputs. Everything that was looked at is held, so that it stays as found. */
function findJobs(database: Database, targets: readonly BuildTarget[], hold: (names: ObjectName[]) => void): Job[] {
  const derivations = new Map<StorePath, Derivation>();
  const jobs = new Map<StorePath, Job>();
  const seen: StorePath[] = [];

  function derivationAt(drvPath: StorePath): Derivation {
    return cachedIn(derivations, drvPath, () => readDerivation(database, drvPath));
  }
  function need({ drvPath, path }: WantedOutput): StorePath[] {
    seen.push(drvPath, path);
    if (database.info(baseName(path))) return [];
    const job = jobs.get(drvPath) ?? {
      drvPath,
      derivation: derivationAt(drvPath),
      missing: new Set(),
      inputs: new Set(),
    };
    jobs.set(drvPath, job);
    job.missing.add(baseName(path));
    return [drvPath];
  }
  const needAll = (wanted: readonly BuildTarget[]): StorePath[] =>
    wanted.flatMap((target) => wantedOutputs(derivationAt(target.drvPath), target)).flatMap(need);

  const order = closureOf(needAll(targets), (drvPath) => {
    const { derivation, inputs } = jobs.get(drvPath) as Job;
    for (const { path } of derivation.outputs.values()) seen.push(path);
    const wanted = [...derivation.inputDrvs].map(([input, outputs]) => ({ drvPath: input, outputs: [...outputs] }));
    for (const input of needAll(wanted)) inputs.add(input);
    return inputs;
  });
  hold(seen.map(baseName));
  return order.map((drvPath) => jobs.get(drvPath) as Job);
}

function checkSystem({ drvPath, derivation }: Job): void {
  const { system } = derivation;
  if (system === HOST_SYSTEM || system === ALSO_RUNS[HOST_SYSTEM] || isBuiltin(derivation)) return;
  throw cannotBuild(drvPath, `platform mismatch\nRequired system: '${system}'\nCurrent system: '${HOST_SYSTEM}'`);
}

/** Lets a limited number of callers in at a time, in order of arrival. */
function limiter(slots: number): <Result>(work: () => Promise<Result>) => Promise<Result> {
  const waiting: (() => void)[] = [];
  let free = slots;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((enter) => waiting.push(enter));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}

/** Builds unless another process has, or is. False in the last case. */
async function tryJob(
  context: BuildContext,
  { drvPath, derivation, missing }: Job,
  stopWaiting: () => void,
): Promise<boolean> {
  const { database, lease, emit, signal } = context;
  signal.throwIfAborted();
  // By an output, since derivations that fetch in different ways share theirs.
  const unlock = lease.tryLock(baseName([...derivation.outputs.values()][0].path));
  if (!unlock) return false;
  try {
    stopWaiting();
    if ([...missing].every((name) => database.info(name))) return true;
    emit({ type: "start", id: drvPath, activity: "building", path: toText(drvPath) });
    await runBuild(context, drvPath, derivation).finally(() => emit({ type: "stop", id: drvPath }));
    return true;
  } finally {
    unlock();
  }
}

/** A `max-jobs` of 0 is meant for Nix's remote builders, which this store lacks. */
function configuredJobs(env: Environment): number {
  return numberSetting(readNixConf(env), "max-jobs", 0) || Math.max(2, os.availableParallelism());
}

/** Builds the targets and what they need, independent derivations at the same time. */
export async function buildAll(outer: BuildContext, targets: readonly BuildTarget[]): Promise<void> {
  const { database, lease, options, emit } = outer;
  const jobs = await lease.withRoots(outer.signal, (hold) => findJobs(database, targets, hold));
  jobs.forEach(checkSystem);
  if (jobs.length > 0 && options.maxJobs === 0) {
    throw cannotBuild(jobs[0].drvPath, "local builds are disabled (max-jobs = 0)");
  }

  const stopper = new AbortController();
  const stopAll = (): void => stopper.abort();
  setMaxListeners(0, stopper.signal);
  outer.signal.throwIfAborted();
  outer.signal.addEventListener("abort", stopAll);
  const context = { ...outer, signal: stopper.signal };
  const inSlot = limiter(options.maxJobs ?? configuredJobs(outer.env));
  const failures: unknown[] = [];
  const results = new Map<StorePath, Promise<boolean>>();
  let done = 0;
  const reportCounts = (): void => emit({ type: "counts", of: "built", done, expected: jobs.length });

  /** Notes a failure before the slot is handed on, so that nothing starts after it. */
  function fail(error: unknown): never {
    if (!context.signal.aborted) failures.push(error);
    if (!options.keepGoing) stopAll();
    throw error;
  }
  async function run(job: Job): Promise<boolean> {
    if ((await Promise.all([...job.inputs].map((input) => results.get(input)))).includes(false)) return false;
    const id = job.drvPath;
    let isWaiting = false;
    const stopWaiting = (): void => void (isWaiting && emit({ type: "stop", id }));
    while (!(await inSlot(() => tryJob(context, job, stopWaiting).catch(fail)))) {
      if (!isWaiting) emit({ type: "start", id, activity: "waiting for", path: toText(id) });
      isWaiting = true;
      await sleep(LOCK_POLL_MS, undefined, { signal: context.signal });
    }
    done++;
    reportCounts();
    return true;
  }

  reportCounts();
  for (const job of jobs)
    results.set(
      job.drvPath,
      run(job).catch(() => false),
    );
  await Promise.all(results.values());
  outer.signal.removeEventListener("abort", stopAll);
  outer.signal.throwIfAborted();
  if (failures.length > 1 && failures.every((failure) => failure instanceof FirnError)) {
    throw new FirnError(failures.map(({ message }) => message).join("\n\n"));
  }
  if (failures.length > 0) throw failures[0];
}
