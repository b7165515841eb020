import { openStore } from "@firn/evaluator/internal/store/store";
import { toBuffer } from "@firn/evaluator/internal/system/bytes";
import { writeAll } from "../terminal/descriptors.ts";

export function runGc(choice: string, dryRun: boolean): void {
  const { paths, bytesFreed } = openStore({ choice, mayBuild: false }).collectGarbage(dryRun);
  const count = `${paths.length} store ${paths.length === 1 ? "path" : "paths"}`;
  const size = `${(bytesFreed / 2 ** 20).toFixed(2)} MiB`;
  // Nix does not measure what it only lists.
  const lines = dryRun
    ? [...paths, `${count} would be deleted${bytesFreed > 0 ? `, freeing ${size}` : ""}`]
    : [`${count} deleted, ${size} freed`];
  writeAll(1, toBuffer(`${lines.join("\n")}\n`));
}
