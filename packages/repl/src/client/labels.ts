import { VERSION } from "@firn/evaluator/internal/system/assets";
import type { Outcome } from "../session/protocol.ts";
import type { Style } from "../terminal/style.ts";

export function banner(style: Style): string {
  return `${style.bold(`Firn ${VERSION}`)}. Type :? for help.\n`;
}

export function promptLabel({ debugging }: Outcome): string {
  return debugging ? "debug> " : "firn> ";
}
