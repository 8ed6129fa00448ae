// Tries every short sequence of actions on the reference engine, with the obligations as the judge.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { withCommas } from "../../src/language/text";
import { readTime } from "../../src/language/times";
import { obligationsOf } from "../../src/obligations/places";
import { RULEBOOKS } from "../../src/rulebooks";
import type { Rulebook } from "../../src/rulebooks/rulebook";
import { groupBy } from "../../src/support/groups";
import { ALPHABETS, type AlphabetName } from "./alphabet";
import { trySequences, type Outcome, type Share } from "./search";

function testable(rulebook: Rulebook): string[] {
  return obligationsOf(rulebook).flatMap(({ obligation }) => (obligation.on === "nothing" ? [] : obligation.id));
}

/** For each distinct set of choices, the rulebook that binds an engine to the most. */
function representatives(): Rulebook[] {
  return [...groupBy(RULEBOOKS, ({ choices }) => JSON.stringify(choices)).values()].map((alike) =>
    alike.reduce((best, each) => (testable(each).length >= testable(best).length ? each : best)),
  );
}

async function inWorker(share: Share): Promise<Outcome> {
  return ((await once(new Worker(__filename, { workerData: share }), "message")) as [Outcome])[0];
}

async function tryAll(task: Omit<Share, "worker" | "workers">): Promise<Outcome[]> {
  const workers = availableParallelism();
  const began = performance.now();
  const outcomes = await Promise.all(
    Array.from({ length: workers }, (_, worker) => inWorker({ ...task, worker, workers })),
  );
  const tried = outcomes.reduce((sum, outcome) => sum + outcome.tried, 0);
  const seconds = Math.round((performance.now() - began) / 1000);
  const actions = `${ALPHABETS[task.alphabet].length} actions (${task.alphabet})`;
  console.log(`${task.rulebook}: ${withCommas(tried)} sequences of ${task.depth} from ${actions}, ${seconds} s`);
  if (tried === 0) process.exitCode = 1;
  return outcomes;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { depth: { type: "string", default: "4" }, at: { type: "string", default: "12:00" } },
    allowPositionals: true,
  });
  const alphabets = (positionals.length > 0 ? positionals : Object.keys(ALPHABETS)) as AlphabetName[];
  for (const rulebook of representatives()) {
    const outcomes: Outcome[] = [];
    for (const alphabet of alphabets)
      outcomes.push(
        ...(await tryAll({
          rulebook: rulebook.id,
          alphabet,
          opening: readTime(values.at),
          depth: Number(values.depth),
        })),
      );
    const breaches = new Map(outcomes.flatMap((outcome) => [...outcome.breaches]));
    const idle = testable(rulebook).filter((id) => !outcomes.some(({ arose }) => arose.includes(id)));
    console.log(
      `  ${breaches.size} of ${testable(rulebook).length} obligations breached. Never arose: ${idle.join(", ") || "none"}`,
    );
    for (const [id, steps] of breaches) console.log(`  ${id}:\n    ${steps}`);
    if (breaches.size > 0) process.exitCode = 1;
  }
}

if (isMainThread) void main();
else parentPort!.postMessage(trySequences(workerData as Share));
