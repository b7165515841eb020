import { constants } from "node:os";
import { getSystemErrorMap } from "node:util";
import type { Bytes } from "./bytes.ts";
import { messageOf } from "./errors.ts";

const errnoOf = (error: unknown): number => -((error as NodeJS.ErrnoException | undefined)?.errno ?? 0);

/** Why a system call failed, as a sentence such as `Permission denied`. Undefined for any other error. */
export function systemReason(error: unknown): string | undefined {
  // Node has no name for this one.
  if (errnoOf(error) === constants.errno.EDQUOT) return "Disk quota exceeded";
  const reason = getSystemErrorMap().get(-errnoOf(error))?.[1];
  return reason && reason[0].toUpperCase() + reason.slice(1);
}

/** As Nix words it: `opening file '/a': Permission denied`. */
export function failureWhile(doing: Bytes, error: unknown): Bytes {
  return `${doing}: ${systemReason(error) ?? messageOf(error)}`;
}

export function isDiskFull(error: unknown): boolean {
  return errnoOf(error) === constants.errno.ENOSPC || errnoOf(error) === constants.errno.EDQUOT;
}
