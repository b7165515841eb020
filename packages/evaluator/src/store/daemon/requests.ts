import { type Bytes, toBytes } from "../../system/bytes.ts";
import { type AddedObject, addressedChunks, changedSinceEvaluation } from "../added.ts";
import type { BuildTarget, Collected } from "../build.ts";
import { restoreNar } from "../nar-restore.ts";
import { methodAndAlgorithm, nameOf, type StorePath } from "../store-path.ts";
import { type WireReader, wireList, wireNumber, wireStrings } from "../wire.ts";
import type { Request } from "./connection.ts";

const OPERATION = {
  addToStore: 7,
  buildPaths: 9,
  addTempRoot: 11,
  addIndirectRoot: 12,
  setOptions: 19,
  collectGarbage: 20,
  queryPathInfo: 26,
  queryValidPaths: 31,
  narFromPath: 38,
};

export interface PathInfo {
  readonly narHashHex: string;
  readonly references: readonly StorePath[];
}

export interface ClientSettings {
  readonly keepFailed: boolean;
  readonly keepGoing: boolean;
  readonly fallback: boolean;
  readonly maxJobs: number;
  readonly maxSilentTime: number;
  readonly cores: number;
  readonly substitute: boolean;
  readonly overrides: ReadonlyMap<string, string>;
}

function numbers(...values: (number | boolean)[]): Bytes {
  return values.map((value) => wireNumber(Number(value))).join("");
}

function request<Answer>(operation: number, body: Bytes, readAnswer: Request<Answer>["readAnswer"]): Request<Answer> {
  return { body: () => [wireNumber(operation) + body], readAnswer };
}

const acknowledgement = (reader: WireReader): Promise<number> => reader.number();

async function readPathInfo(reader: WireReader): Promise<PathInfo> {
  const [, narHashHex, references] = [await reader.string(), await reader.string(), await reader.strings()];
  // The time of registration, the size and whether it was built here; signatures; the content address.
  await reader.bytes(3 * 8);
  await reader.strings();
  await reader.string();
  return { narHashHex, references };
}

/** Adds by content, which needs no trust: Nix computes the path itself, and it must be ours. */
export function addToStore(object: AddedObject): Request<void> {
  const { path, address, references } = object;
  return {
    *body() {
      const method = address ? `fixed:${methodAndAlgorithm(address)}` : "text:sha256";
      const repair = false;
      yield numbers(OPERATION.addToStore) + wireStrings(nameOf(path), method) + wireList(references) + numbers(repair);
      for (const chunk of addressedChunks(object)) if (chunk.length > 0) yield* [wireNumber(chunk.length), chunk];
      yield wireNumber(0);
    },
    async readAnswer(reader) {
      const added = await reader.string();
      await readPathInfo(reader);
      if (added !== path) throw changedSinceEvaluation(object);
    },
  };
}

export function buildPaths(targets: readonly BuildTarget[]): Request<number> {
  const paths = targets.map(({ drvPath, outputs }) => `${drvPath}!${outputs?.join(",") ?? "*"}`);
  const normalMode = 0;
  return request(OPERATION.buildPaths, wireList(paths) + numbers(normalMode), acknowledgement);
}

export function addTempRoot(path: StorePath): Request<number> {
  return request(OPERATION.addTempRoot, wireStrings(path), acknowledgement);
}

export function addIndirectRoot(link: string): Request<number> {
  return request(OPERATION.addIndirectRoot, wireStrings(toBytes(link)), acknowledgement);
}

export function queryValidPaths(paths: readonly StorePath[]): Request<StorePath[]> {
  const substitute = false;
  return request(OPERATION.queryValidPaths, wireList(paths) + numbers(substitute), (reader) => reader.strings());
}

export function queryPathInfo(path: StorePath): Request<PathInfo | undefined> {
  return request(OPERATION.queryPathInfo, wireStrings(path), async (reader) =>
    (await reader.number()) === 0 ? undefined : readPathInfo(reader),
  );
}

export function narFromPath(path: StorePath, destination: string): Request<void> {
  return request(OPERATION.narFromPath, wireStrings(path), (reader) => restoreNar(reader, destination));
}

export function setOptions(settings: ClientSettings): Request<void> {
  const { keepFailed, keepGoing, fallback, maxJobs, maxSilentTime, cores, substitute, overrides } = settings;
  const [infoLevel, quietBuilds, obsolete] = [3, 7, 0];
  const body =
    numbers(keepFailed, keepGoing, fallback, infoLevel, maxJobs, maxSilentTime, obsolete, quietBuilds) +
    numbers(obsolete, obsolete, cores, substitute, overrides.size) +
    wireStrings(...[...overrides].flat().map(toBytes));
  return request(OPERATION.setOptions, body, async () => {});
}

export function collectGarbage(dryRun: boolean): Request<Collected> {
  const [returnDead, deleteDead, ignoreLiveness, maxFreed, obsolete] = [1, 2, false, Number.MAX_SAFE_INTEGER, 0];
  const body =
    numbers(dryRun ? returnDead : deleteDead) +
    wireList([]) +
    numbers(ignoreLiveness, maxFreed, obsolete, obsolete, obsolete);
  return request(OPERATION.collectGarbage, body, async (reader) => {
    const [paths, bytesFreed] = [await reader.strings(), await reader.number(), await reader.number()];
    return { paths, bytesFreed };
  });
}
