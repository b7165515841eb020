import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { once } from "@firn/evaluator/internal/system/cached";

/** Any nearer to the limit, the thread would do little but collect. */
const USABLE = 0.9;
const GROWTH = 1.5;

let collectedToMb = 0;

export const usedMegabytes = (): number => getHeapStatistics().used_heap_size / 2 ** 20;

const findCollector = once((): (() => void) | undefined => {
  setFlagsFromString("--expose-gc");
  const collector = runInNewContext("globalThis.gc");
  // Cached bytecode is accepted only under the flags that it was made with.
  setFlagsFromString("--no-expose-gc");
  return collector;
});

function collectGarbage(): void {
  findCollector()?.();
  collectedToMb = usedMegabytes();
}

/** For a pause after work that leaves much garbage. V8 itself would let the heap grow to four times its size. */
export function collectIfGrown(): void {
  if (usedMegabytes() > collectedToMb * GROWTH) collectGarbage();
}

/** Whether this thread's heap is over a limit, garbage aside. */
export function holdsMoreThan(megabytes: number): boolean {
  if (usedMegabytes() <= megabytes) return false;
  collectGarbage();
  return usedMegabytes() > megabytes * USABLE;
}
