// `npm run prove-audit -- QUOTES` prints the tables in docs/audit.md. It exits 1 if a correct venue is ever accused.
import { parseArgs } from "node:util";
import { withCommas } from "../../src/language/text";
import { writtenFlows } from "../../src/explore/written";
import type { QuoteCommand } from "../../src/protocol/messages";
import type { Time } from "../../src/protocol/time";
import { Records } from "../../src/records";
import { rulebookById } from "../../src/rulebooks";
import { loadSuite } from "../../src/suite/discover";
import { withScratchFolder } from "../../src/support/scratch";
import { conditionalFaults } from "../faults/generate";
import { dayOver, generatedDay } from "./days";
import { auditFault, faultyDay } from "./detection";
import { auditView, VIEWS } from "./views";

/** One for each set of choices. */
const RULEBOOKS = ["BZX@2026-029", "BZX@2025-142", "BZX@2026-053"].map((id) => rulebookById(id));

async function readQuotes(paths: readonly string[]): Promise<{ time: Time; entry: QuoteCommand }[]> {
  const quotes: { time: Time; entry: QuoteCommand }[] = [];
  if (paths.length === 0) return quotes;
  for await (const rows of new Records(paths, RULEBOOKS[0]!).batches())
    for (const { time, entry } of rows) if (entry.type === "quote") quotes.push({ time, entry });
  return quotes;
}

async function main(folder: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: "string", default: "1" },
      flows: { type: "string", default: "1500" },
      faults: { type: "string", default: "300" },
      view: { type: "string", default: "" },
    },
  });
  const quotes = await readQuotes(positionals);
  const written = writtenFlows((await loadSuite([])).files.flatMap((file) => file.scenarios));
  const days = RULEBOOKS.flatMap((rulebook) =>
    [dayOver(quotes, rulebook, values.seed), generatedDay(rulebook, written, Number(values.flows), values.seed)]
      .filter((turns) => turns.length > 0)
      .map((turns) => ({ rulebook, turns })),
  );
  const faulty = conditionalFaults(Number(values.seed), Number(values.faults)).flatMap(
    (fault) => faultyDay(fault) ?? [],
  );

  console.log(`${withCommas(quotes.length)} quotes. ${faulty.length} of ${values.faults} faults show in FIX.\n`);
  console.log(
    "| View | Orders | Times judged | Violations | Unexplained | Faults: violation | Faults: only unexplained |",
  );
  console.log("| --- | --- | --- | --- | --- | --- | --- |");
  for (const [name, view] of [...VIEWS].filter(([name]) => name.includes(values.view))) {
    const totals = { orders: 0, judged: 0, violations: 0, unexplained: 0, found: 0, suspected: 0 };
    for (const { rulebook, turns } of days) {
      const { counts, obligations, violations, unexplained } = await auditView(turns, view, rulebook, folder);
      totals.orders += counts.orders;
      for (const { exercised } of obligations) totals.judged += exercised;
      for (const { count } of unexplained) totals.unexplained += count;
      for (const { count, symbol, time, message } of violations) {
        totals.violations += count;
        console.error(`Falsely accused ${count} times under ${rulebook.id}, first in ${symbol} at ${time}: ${message}`);
        process.exitCode = 1;
      }
    }
    for (const day of faulty) {
      const { violations, unexplained } = await auditFault(day, view, folder);
      if (violations.length > 0) totals.found++;
      else if (unexplained.length > 0) totals.suspected++;
    }
    console.log(`| ${[name, ...Object.values(totals).map(withCommas)].join(" | ")} |`);
  }
}

void withScratchFolder(main);
