// `npm run bench` prints the table in docs/performance.md. Name benchmarks to run only those.
import { cpus } from "node:os";
import { withScratchFolder } from "../src/support/scratch";
import { replayScaling, runScaling } from "./commands";
import { auditSpeed } from "./audit/speed";
import { idleQuote } from "./idle-quote";
import type { Figure } from "./measure";
import { againstLibraries, deepQueue } from "./plain";
import { mixedDay, oneSymbolOfTaq } from "./replay";

const BENCHMARKS: Readonly<Record<string, (folder: string) => Figure[]>> = {
  plain: againstLibraries,
  deep: deepQueue,
  quote: idleQuote,
  replay: replayScaling,
  day: mixedDay,
  taq: oneSymbolOfTaq,
  audit: auditSpeed,
  run: runScaling,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);

void withScratchFolder((folder) => {
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}\n`);
  console.log("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |");
  for (const name of chosen) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark)
      throw new Error(`There is no benchmark "${name}". There are: ${Object.keys(BENCHMARKS).join(", ")}`);
    for (const { work, measured, target, met } of benchmark(folder))
      console.log(`| ${work} | ${measured} | ${target} | ${met ? "yes" : "NO"} |`);
  }
  return Promise.resolve();
});
