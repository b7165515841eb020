import { assetPath } from "../system/assets.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { type FileSystem, HiddenPath } from "../system/file-system.ts";
import { isWithin } from "../system/paths.ts";

/** What pure evaluation can read: the store, where everything fetched appears, and Firn's own Nix code. */
export function pureFiles(files: FileSystem, storeDir: Bytes): FileSystem {
  const bundled = toBytes(assetPath("nix"));
  const isAllowed = (path: Bytes): boolean => isWithin(path, storeDir) || isWithin(path, bundled);

  function allowed(path: Bytes): Bytes {
    if (isAllowed(path)) return path;
    throw new HiddenPath(
      `access to absolute path '${path}' is forbidden in pure evaluation mode (use '--impure' to override)`,
    );
  }

  return {
    stat: (path) => (isAllowed(path) ? files.stat(path) : undefined),
    readFile: (path) => files.readFile(allowed(path)),
    readDirectory: (path) => files.readDirectory(allowed(path)),
    readLink: (path) => files.readLink(allowed(path)),
    diskPath: (path) => files.diskPath?.(allowed(path)),
  };
}
