import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Any nearer to the limit, the thread would do little but collect. */
const USABLE = 0.9;

export const usedMegabytes = (): number => getHeapStatistics().used_heap_size / 2 ** 20;

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("globalThis.gc?.()");
  // Cached bytecode is accepted only under the flags that it was made with.
  setFlagsFromString("--no-expose-gc");
}

/** Whether this thread's heap is over a limit, garbage aside. */
export function holdsMoreThan(megabytes: number): boolean {
  if (usedMegabytes() <= megabytes) return false;
  collectGarbage();
  return usedMegabytes() > megabytes * USABLE;
}
