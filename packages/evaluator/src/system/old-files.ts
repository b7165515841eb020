import fs from "node:fs";
import path from "node:path";

export const DAY_MS: number = 24 * 60 * 60 * 1000;

/** Removes what lies in a folder and is older than some days. Other processes may be doing the same. */
export function removeOlderThan(folder: string, days: number, time: "ctimeMs" | "mtimeMs"): void {
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
    const file = path.join(folder, name);
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    if (stats && Date.now() - stats[time] >= days * DAY_MS) fs.rmSync(file, { recursive: true, force: true });
  }
}
