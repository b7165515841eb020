import fs from "node:fs";
import { type Bytes, fromBuffer, toBytes, toSystemPath } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { NAR_MAGIC } from "./nar.ts";
import { type Chunks, EndOfStream, paddingOf, type WireReader, wireStrings } from "./wire.ts";

/** Fails if anything is there already, so that it never writes through a link. */
export async function writeNewFile(path: Bytes, chunks: Chunks, executable = false): Promise<void> {
  const descriptor = fs.openSync(toSystemPath(path), "wx", executable ? 0o755 : 0o644);
  try {
    for await (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Unpacks one Nix archive at `destination`, which must not exist. It cannot write anywhere else. */
export async function restoreNar(reader: WireReader, destination: string): Promise<void> {
  const bad = (reason: Bytes): FirnError => new FirnError(`bad archive: ${reason}`);

  function check(token: Bytes, wanted: string): void {
    if (token !== wanted) throw bad(`expected tag '${wanted}', got '${token.slice(0, 100)}'`);
  }
  async function expect(...tokens: string[]): Promise<void> {
    for (const wanted of tokens) check(await reader.string(), wanted);
  }

  async function regular(path: Bytes): Promise<void> {
    const token = await reader.string();
    if (token === "executable") await expect("", "contents");
    else check(token, "contents");
    const size = await reader.number();
    await writeNewFile(path, reader.pieces(size), token === "executable");
    await reader.bytes(paddingOf(size));
    await expect(")");
  }

  async function directory(path: Bytes): Promise<void> {
    fs.mkdirSync(toSystemPath(path));
    let previous = "";
    for (let token = await reader.string(); token !== ")"; token = await reader.string()) {
      check(token, "entry");
      await expect("(", "name");
      const name = await reader.string();
      if (/^\.{0,2}$|\//.test(name) || name.includes("\0")) throw bad(`NAR contains invalid file name '${name}'`);
      if (name <= previous) throw bad("NAR directory is not sorted");
      previous = name;
      await expect("node");
      await node(`${path}/${name}`);
      await expect(")");
    }
  }

  async function node(path: Bytes): Promise<void> {
    await expect("(", "type");
    const type = await reader.string();
    if (type === "regular") return regular(path);
    if (type === "directory") return directory(path);
    if (type !== "symlink") throw bad(`unknown file type '${type}'`);
    await expect("target");
    fs.symlinkSync(toSystemPath(await reader.string()), toSystemPath(path));
    await expect(")");
  }

  const magic = wireStrings(NAR_MAGIC);
  const start = await reader.bytes(magic.length).then(fromBuffer, (error) => {
    if (!(error instanceof EndOfStream)) throw error;
  });
  if (start !== magic) throw bad("input doesn't look like a Nix archive");
  await node(toBytes(destination));
}
