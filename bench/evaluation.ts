import fs from "node:fs";
import path from "node:path";
import { libArgument, SHARED_WORKLOADS } from "./against-nix.ts";
import { type Bench, emptyNodeBaseline, FIRN, median, type Ratio, timeCommand, timeEmptyNode } from "./measure.ts";

/** Ten times the work may cost a little more than ten times as much, as caches fill. */
const GROWTH_LIMIT = 12;

function timeEval(bench: Bench, args: readonly string[]): number {
  return timeCommand(bench, [FIRN, "eval", "--strict", "--json", ...args]).wallMs;
}

function timePiped(bench: Bench, lines: readonly string[], lastValue: number): number {
  const { wallMs, output } = timeCommand(bench, [FIRN], lines.join("\n"));
  if (output.trim().split("\n").at(-1) !== String(lastValue)) throw new Error("the last piped line has no value");
  return wallMs;
}

function timePipedBindings(bench: Bench, count: number): number {
  const bindings = Array.from({ length: count }, (_, i) => `name${i + 1} = ${i + 1}`);
  return timePiped(bench, [...bindings, `name${count}`], count);
}

function timePipedImports(bench: Bench, count: number): number {
  const files = Array.from({ length: count }, (_, i) => path.join(bench.scratch, `piped-${i}.nix`));
  for (const [i, file] of files.entries()) fs.writeFileSync(file, String(i + 1));
  const imports = files.map((file) => `import ${JSON.stringify(file)}`);
  return timePiped(bench, imports, count);
}

function growthOf(bench: Bench, what: string, size: number, time: (count: number) => number): Ratio[] {
  const name = `growth: ${what}, ten times ${size}`;
  if (!bench.wants(name)) return [];
  const [small, large] = [size, size * 10].map((count) =>
    median(Array.from({ length: Math.min(bench.runs, 3) }, () => time(count))),
  );
  return [{ name, value: large, unit: "ms", baseline: { name: "the small one", value: small }, limit: GROWTH_LIMIT }];
}

export function benchStart(bench: Bench): Ratio[] {
  const name = "firn eval -E 1";
  if (!bench.wants(name)) return [];
  const [empty, taken]: number[][] = [[], []];
  for (let run = 0; run < bench.runs * 4; run++) {
    empty.push(...timeEmptyNode(bench, 1));
    taken.push(timeEval(bench, ["-E", "1"]));
  }
  return [{ name, value: median(taken), unit: "ms", baseline: emptyNodeBaseline(empty), limit: 2.5 }];
}

export function benchGrowth(bench: Bench): Ratio[] {
  const { corpus, scratch } = bench;
  const fileOf = (count: number): string[] => {
    const file = path.join(scratch, `growth-${count}.nix`);
    const bindings = Array.from({ length: count }, (_, i) => `  item${i} = { id = ${i}; half = item${i >> 1}.id; };\n`);
    fs.writeFileSync(file, `rec {\n${bindings.join("")}}\n`);
    return [file];
  };
  const listOf = (count: number): string[] => [
    "-E",
    `with builtins; foldl' add 0 (filter (n: n / 2 * 2 == n) (map (n: n * 3) (genList (n: n) ${count})))`,
  ];
  const foldOf = (count: number): string[] => [
    "-E",
    `with builtins; let grow = set: n: { \${"a" + n} = 1; } // (set // { \${"b" + n} = 2; });
     in length (attrNames (foldl' grow { } (genList toString ${count})))`,
  ];
  const closureOf = (count: number): string[] => [
    "-E",
    `with builtins; let startSet = genList (n: { key = [ (toString n) 1 ]; }) ${count};
     in length (genericClosure { inherit startSet; operator = item: [ item ]; })`,
  ];
  const patternsOf = (count: number): string[] => [
    "-E",
    `with builtins; let patterns = genList (n: "lib\${toString n}/[^/]*[.]c") ${count};
     in any (file: any (pattern: match pattern file != null) patterns) (genList (n: "lib\${toString n}/a.h") 50)`,
  ];
  const recursionOf = (depth: number): string[] => [
    "-E",
    `with builtins; let sum = n: foldl' (total: item: total + item.n) 0 (genList (_: { inherit n; }) 1000);
     descend = n: if n == 0 then 0 else sum n + descend (n - 1); in descend ${depth}`,
  ];
  const cases: [name: string, size: number, argsOf: (size: number) => string[]][] = [
    ["a file", 10_000, fileOf],
    ["a list", 300_000, listOf],
    ["a fold of updates", 2000, foldOf],
    ["a closure of list keys", 20_000, closureOf],
    ["regular expressions in turn", 1000, patternsOf],
    ["a recursion's depth", 900, recursionOf],
  ];
  const modules = path.join(SHARED_WORKLOADS, "modules.nix");
  if (corpus && fs.existsSync(modules)) {
    cases.push(["modules", 2000, (count) => [modules, ...libArgument(corpus), "--arg", "count", String(count)]]);
  }
  return [
    ...growthOf(bench, "imports piped into the REPL", 300, (count) => timePipedImports(bench, count)),
    ...growthOf(bench, "bindings piped into the REPL", 2000, (count) => timePipedBindings(bench, count)),
    ...cases.flatMap(([what, size, argsOf]) => growthOf(bench, what, size, (count) => timeEval(bench, argsOf(count)))),
  ];
}
