import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { type Bytes, toBuffer, toBytes, toText } from "../../system/bytes.ts";
import { decompressorFor } from "../../system/decompress.ts";
import { FirnError, messageOf } from "../../system/errors.ts";
import { diskFiles } from "../../system/file-system.ts";
import { createDownloader } from "../../system/http.ts";
import type { Environment } from "../../system/xdg.ts";
import type { Derivation } from "../derivation.ts";
import { contentChunks } from "../nar.ts";
import { restoreNar, writeNewFile } from "../nar-restore.ts";
import { readNixConf } from "../nix-conf.ts";
import { type Chunks, WireReader } from "../wire.ts";
import { isFixedOutput } from "./invocation.ts";
import { interruptibly } from "./scan.ts";

export interface BuiltinRun {
  readonly derivation: Derivation;
  /** Where to leave the output `out`. */
  readonly out: string | undefined;
  readonly buildFolder: string;
  readonly env: Environment;
  readonly signal: AbortSignal;
}

async function decompressed(file: string, target: string, signal: AbortSignal): Promise<string> {
  const start = Buffer.alloc(8);
  const [input, output] = [fs.openSync(file, "r"), fs.openSync(target, "w")];
  try {
    fs.readSync(input, start);
    await decompressorFor(start.toString("latin1"))(file, (piece) => {
      signal.throwIfAborted();
      fs.writeFileSync(output, piece);
    });
    return target;
  } finally {
    fs.closeSync(input);
    fs.closeSync(output);
  }
}

async function fetchurl({ derivation, out, buildFolder, env, signal }: BuiltinRun): Promise<void> {
  const url = derivation.env.get("url");
  if (!out || !isFixedOutput(derivation)) throw new FirnError("'builtin:fetchurl' must be a fixed-output derivation");
  if (!url) throw new FirnError("'builtin:fetchurl' requires the attribute 'url'");
  const chunksOf = (file: string): Chunks => interruptibly(contentChunks(diskFiles, toBytes(file), "flat"), signal);

  let file = path.join(buildFolder, "download");
  if (url.startsWith("file://")) {
    file = fs.realpathSync(fileURLToPath(toText(url)));
  } else {
    await createDownloader(env, readNixConf(env))({ url: toText(url), shown: url, target: file }, signal);
  }

  if (derivation.env.get("unpack") === "1") {
    const archive = url.endsWith(".xz") ? await decompressed(file, path.join(buildFolder, "archive"), signal) : file;
    await restoreNar(new WireReader(chunksOf(archive)), out);
  } else {
    await writeNewFile(toBytes(out), chunksOf(file));
  }
  if (derivation.env.get("executable") === "1" && fs.lstatSync(out).isFile()) fs.chmodSync(out, 0o755);
}

/** Runs `builtin:fetchurl` in this process. It fails as a program would: with a line of log and a status. */
export async function runFetchurl(run: BuiltinRun, writeLog: (chunk: Buffer) => void): Promise<string | undefined> {
  try {
    await fetchurl(run);
    return undefined;
  } catch (error) {
    run.signal.throwIfAborted();
    const message: Bytes = messageOf(error);
    writeLog(toBuffer(`error: ${message}\n`));
    return "failed with exit code 1";
  }
}
