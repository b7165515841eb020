import fs from "node:fs";
import path from "node:path";
import { FILES } from "./contributions.ts";

/**
 * Runs `firn` in the editor's terminal. Its first argument is a folder that it removes once the terminal is raw:
 * text sent before that would be echoed and cut at the line discipline's limit.
 */
const [startingMarker] = process.argv.splice(2, 1);
process.stdin.setRawMode?.(true);
fs.rmdir(startingMarker, () => {});
require(path.join(__dirname, FILES.firn));
