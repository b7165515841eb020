import fs from "node:fs";
import { type Bytes, toBytes } from "./bytes.ts";
import { systemErrorCode } from "./errors.ts";

export const WORKING_FOLDER_DELETED: Bytes = "the current folder has been deleted; start Firn again in one that exists";

export function workingFolder(): Bytes {
  try {
    return toBytes(process.cwd());
  } catch {
    // The folder has been deleted.
    return "/";
  }
}

/** Node can start no thread then. `process.cwd` does not tell, since it remembers its answer. */
export function isWorkingFolderDeleted(): boolean {
  try {
    fs.realpathSync.native(".");
    return false;
  } catch (error) {
    return systemErrorCode(error) === "ENOENT";
  }
}
