import fs from "node:fs";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { Parser, type ReadEntry } from "tar";
import yauzl from "yauzl";
import { type Bytes, fromBuffer, toBytes } from "../system/bytes.ts";
import { decompressorFor } from "../system/decompress.ts";
import { FirnError, Interrupted, messageOf } from "../system/errors.ts";
import { TreeWriter } from "./tree-writer.ts";

const OWNER_EXECUTE = 0o100;
const TYPE_BITS = 0o170000;
const LINK_TYPE = 0o120000;
const MADE_ON_UNIX = 3;

interface Unpacking {
  writer: TreeWriter;
  noteTime(time: Date | undefined): void;
  checkInterrupt(): void;
}

function unsupported(entry: ReadEntry): FirnError {
  return new FirnError(toBytes(`file '${entry.path}' in tarball has unsupported file type ${entry.type}`));
}

async function unpackTar(file: string, start: Bytes, { writer, noteTime, checkInterrupt }: Unpacking): Promise<void> {
  let open: number | undefined;
  let failure: unknown;
  const close = (): void => {
    if (open !== undefined) fs.closeSync(open);
    open = undefined;
  };

  // Every entry is consumed as it arrives, so `write` has done all its work when it returns.
  function onReadEntry(entry: ReadEntry): void {
    const [name, target] = [toBytes(entry.path), toBytes(entry.linkpath ?? "")];
    // The parser has replaced the bytes, so the tree would get another hash than in Nix.
    if (`${entry.path}${entry.linkpath}`.includes("\ufffd")) throw new FirnError(`the name '${name}' is not UTF-8`);
    close();
    noteTime(entry.mtime);
    if (entry.type === "Directory") writer.folder(name);
    else if (entry.type === "SymbolicLink") writer.symlink(name, target);
    else if (entry.type === "Link") writer.hardLink(name, target);
    else if (!["File", "OldFile", "ContiguousFile"].includes(entry.type)) throw unsupported(entry);
    else {
      const output = writer.openFile(name, ((entry.mode ?? 0) & OWNER_EXECUTE) !== 0);
      open = output;
      entry.on("data", (piece) => fs.writeFileSync(output, piece));
    }
    entry.resume();
  }

  const parser = new Parser({ strict: true, onReadEntry });
  parser.on("error", (error) => {
    failure ??= error;
  });
  parser.on("ignoredEntry", (entry: ReadEntry) => {
    failure ??= unsupported(entry);
  });
  try {
    await decompressorFor(start)(file, (piece) => {
      checkInterrupt();
      parser.write(piece);
      if (failure) throw failure;
    });
    parser.end();
    if (failure) throw failure;
  } finally {
    close();
  }
}

async function unpackZip(file: string, { writer, noteTime, checkInterrupt }: Unpacking): Promise<void> {
  const openZip = promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open);
  const zip = await openZip(file, { decodeStrings: false, autoClose: false });
  try {
    const entries: yauzl.Entry[] = [];
    await new Promise((resolve, reject) => {
      zip
        .on("entry", (entry) => entries.push(entry))
        .on("end", resolve)
        .on("error", reject);
    });
    const contentsOf = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
    for (const entry of entries) {
      checkInterrupt();
      const name = fromBuffer(entry.fileNameRaw);
      const mode = entry.versionMadeBy >> 8 === MADE_ON_UNIX ? entry.externalFileAttributes >>> 16 : 0;
      noteTime(entry.getLastModDate());
      if (name.endsWith("/")) writer.folder(name);
      else if ((mode & TYPE_BITS) === LINK_TYPE)
        writer.symlink(name, fromBuffer(await buffer(await contentsOf(entry))));
      else {
        const output = writer.openFile(name, (mode & OWNER_EXECUTE) !== 0);
        try {
          for await (const piece of await contentsOf(entry)) fs.writeFileSync(output, piece);
        } finally {
          fs.closeSync(output);
        }
      }
    }
  } finally {
    zip.close();
  }
}

/** Unpacks a zip or a tar file, compressed or not, into a new folder. Gives the newest time in it, in seconds. */
export async function unpackArchive(
  file: string,
  folder: string,
  shown: Bytes,
  checkInterrupt: () => void,
): Promise<number> {
  let newest = 0;
  const noteTime = (time: Date | undefined): void => {
    newest = Math.max(newest, Math.floor((time?.getTime() ?? 0) / 1000));
  };
  const unpacking = { writer: new TreeWriter(folder), noteTime, checkInterrupt };
  try {
    const start = fromBuffer(await buffer(fs.createReadStream(file, { end: 7 })));
    await (start.startsWith("PK\x03\x04") ? unpackZip(file, unpacking) : unpackTar(file, start, unpacking));
    return newest;
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    const reason = messageOf(error);
    throw new FirnError(`cannot unpack '${shown}': ${reason.replace(/^TAR_\w+: /, "")}`);
  }
}
