import { STRING_ORIGIN } from "@firn/evaluator/internal/syntax/source";
import { assetPath } from "@firn/evaluator/internal/system/assets";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { isWithin } from "@firn/evaluator/internal/system/paths";
import { firnFolder } from "@firn/evaluator/internal/system/xdg";
import type { Session } from "./session.ts";

function nixpkgsFolders({ evaluator }: Session): Bytes[] {
  try {
    const path = evaluator.nixpkgs()?.path;
    if (path === undefined) return [];
    // To someone who works on nixpkgs, only its lib is a library.
    return [isWithin(evaluator.host.folder, path) ? `${path}/lib` : path];
  } catch (error) {
    if (error instanceof FirnError) return [];
    throw error;
  }
}

/** The file that a user can edit, for one that evaluation reads. A local flake is read from its store path. */
export function editablePath({ engine: { host } }: Session, path: Bytes): Bytes {
  return host.store.files.diskPath(path) ?? path;
}

/** Tells the user's own code, typed or in files, from that of nixpkgs, Firn, the store and what was downloaded. */
export function ownCodeTest(session: Session): (origin: Bytes) => boolean {
  const { storeDir } = session.engine.host.store;
  const kept = [assetPath("nix"), firnFolder("cache"), firnFolder("data")].map(toBytes);
  const libraries = [storeDir, ...kept, ...nixpkgsFolders(session)];
  return (origin) => {
    if (!origin.startsWith("/")) return origin === STRING_ORIGIN;
    const path = editablePath(session, origin);
    return !libraries.some((folder) => isWithin(path, folder));
  };
}
