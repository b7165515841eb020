import os from "node:os";
import { parseArgs } from "node:util";
import { benchAgainstNix } from "./against-nix.ts";
import { benchBuilds } from "./builds.ts";
import { benchGrowth, benchStart } from "./evaluation.ts";
import { type Bench, createBench, emptyNodeBaseline, type Ratio, timeEmptyNode } from "./measure.ts";
import { benchRepl } from "./repl.ts";
import { benchServer } from "./server.ts";
import { benchServerEvaluation } from "./server-evaluation.ts";
import { benchServerModules } from "./server-modules.ts";
import { judged, printTable } from "./table.ts";

const PARTS: ((bench: Bench) => Ratio[] | Promise<Ratio[]>)[] = [
  benchStart,
  benchRepl,
  benchServer,
  benchServerEvaluation,
  benchServerModules,
  benchBuilds,
  // Last, since it leaves the machine's caches cold.
  benchGrowth,
];

async function benchRatios(bench: Bench): Promise<void> {
  const rows = [["Measure", "Median", "Against", "Ratio"]];
  for (const part of PARTS) {
    const emptyNode = emptyNodeBaseline(timeEmptyNode(bench, bench.runs * 4));
    for (const { name, value, unit, baseline = emptyNode, limit } of await part(bench)) {
      const against = `${baseline.name}, ${baseline.value.toFixed(1)} ${unit}`;
      rows.push([name, `${value.toFixed(1)} ${unit}`, against, judged(value / baseline.value, limit)]);
    }
  }
  printTable(rows);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { runs: { type: "string", default: "5" } },
  });
  if (!/^[1-9][0-9]*$/.test(values.runs)) throw new Error("--runs takes a positive number");
  const bench = createBench(Number(values.runs), positionals);
  console.log(
    `Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${bench.runs} runs`,
  );
  if (!bench.corpus) console.log("FIRN_CORPUS is not set, so the workloads on real code are skipped.");
  benchAgainstNix(bench);
  await benchRatios(bench);
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 1;
}
