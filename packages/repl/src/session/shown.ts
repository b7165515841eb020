import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { safeLine } from "../terminal/safe-text.ts";

/** A name, path or piece of code as safe text on one line. */
export function shown(text: Bytes): string {
  return safeLine(toText(text));
}
