import fs from "node:fs";
import { type Bytes, fromBuffer, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { FetchContext } from "./context.ts";
import { type GitEntry, type GitRepository, SUBMODULE_MODE, splitAtNul } from "./git-repository.ts";
import { type Input, isSet } from "./input.ts";
import type { TreeWriter } from "./tree-writer.ts";

const FOLDER_MODE = "040000";
const LINK_MODE = "120000";
const PIECE_SIZE = 1 << 20;
/** More than `git cat-file --batch` writes before a blob's contents. */
const HEADER_SIZE = 128;

export interface Submodule extends GitEntry {
  url: Bytes;
}

function listCommit(repository: GitRepository, rev: string): GitEntry[] {
  return splitAtNul(repository.run(["ls-tree", "-r", "-t", "-z", "--full-tree", rev])).map((line) => {
    const tab = line.indexOf("\t");
    const [mode, , id] = line.slice(0, tab).split(" ");
    return { mode, id, path: line.slice(tab + 1) + (mode === FOLDER_MODE ? "/" : "") };
  });
}

/** Passes each blob's size and pieces to `use`. They go through a file, so a large repository needs little memory. */
function readBlobs(
  context: FetchContext,
  repository: GitRepository,
  blobs: GitEntry[],
  use: (blob: GitEntry, pieces: Iterable<Buffer>) => void,
): void {
  context.cache.withScratch((file) => {
    const batch = fs.openSync(file, "w+");
    const read = (position: number, length: number): Buffer => {
      const piece = Buffer.allocUnsafe(length);
      return piece.subarray(0, fs.readSync(batch, piece, 0, length, position));
    };
    function* piecesOf(start: number, end: number): Generator<Buffer> {
      for (let at = start; at < end; at += PIECE_SIZE) yield read(at, Math.min(PIECE_SIZE, end - at));
    }
    try {
      const input = blobs.map(({ id }) => `${id}\n`).join("");
      repository.run(["cat-file", "--batch", "--buffer"], { input, output: batch });
      let position = 0;
      for (const blob of blobs) {
        context.checkInterrupt();
        const header = /^\w+ blob (\d+)\n/.exec(fromBuffer(read(position, HEADER_SIZE)));
        if (!header) throw new FirnError(`the Git repository lacks the contents of '${blob.path}'`);
        const start = position + header[0].length;
        position = start + Number(header[1]) + 1;
        use(blob, piecesOf(start, position - 1));
      }
    } finally {
      fs.closeSync(batch);
    }
  });
}

function submodulesOf(repository: GitRepository, rev: string, entries: GitEntry[]): Submodule[] {
  const links = entries.filter(({ mode }) => mode === SUBMODULE_MODE);
  if (links.length === 0) return [];
  const { output } = repository.attempt(["config", "-z", "--list", "--blob", `${rev}:.gitmodules`]);
  const settings = new Map(splitAtNul(output).map((setting) => setting.split("\n", 2) as [Bytes, Bytes]));
  return links.flatMap((link) => {
    const key = [...settings].find(([name, value]) => name.endsWith(".path") && value === link.path)?.[0];
    const url = key && settings.get(key.replace(/path$/, "url"));
    return url ? [{ ...link, url }] : [];
  });
}

/**
 * Writes a commit's files below `prefix` exactly as Git stores them: unlike `git archive`, with no change of line
 * endings and no `export-subst`. Submodules become empty folders, and are returned.
 */
export function exportCommit(
  context: FetchContext,
  repository: GitRepository,
  rev: string,
  input: Input,
  { writer, prefix }: { writer: TreeWriter; prefix: Bytes },
): Submodule[] {
  let entries = listCommit(repository, rev);
  let inLfs = new Set<Bytes>();
  if (isSet(input, "exportIgnore") || isSet(input, "lfs")) {
    context.cache.withScratch((index) => {
      const atCommit = repository.withEnv({ GIT_INDEX_FILE: index });
      const paths = entries.map(({ path }) => path);
      atCommit.run(["read-tree", rev]);
      if (isSet(input, "lfs")) inLfs = atCommit.pathsWith("filter", "lfs", paths);
      if (!isSet(input, "exportIgnore")) return;
      const isIgnored = atCommit.exportIgnored(paths);
      entries = entries.filter(({ path }) => !isIgnored(path));
    });
  }
  const isFolder = ({ mode }: GitEntry): boolean => mode === FOLDER_MODE || mode === SUBMODULE_MODE;
  for (const { path } of entries.filter(isFolder)) writer.folder(prefix + path);
  const blobs = entries.filter((entry) => !isFolder(entry));
  readBlobs(context, repository, blobs, ({ mode, path }, pieces) => {
    const whole = (): Bytes => fromBuffer(Buffer.concat([...pieces]));
    if (mode === LINK_MODE) return writer.symlink(prefix + path, whole());
    const output = writer.openFile(prefix + path, mode === "100755");
    try {
      if (inLfs.has(path)) repository.run(["lfs", "smudge", "--", toText(path)], { input: whole(), output });
      else for (const piece of pieces) fs.writeFileSync(output, piece);
    } finally {
      fs.closeSync(output);
    }
  });
  return submodulesOf(repository, rev, entries);
}
