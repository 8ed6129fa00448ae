// Measures how many planted faults `run --engine` catches at its defaults.
import { DEFAULT_FLOWS, DEFAULT_SEED, PARTS_PER_RULEBOOK, seedOfPart } from "../../src/explore/defaults";
import { failureIn } from "../../src/explore/failure";
import type { GeneratedFlow } from "../../src/explore/flow-builder";
import { areAlike } from "../../src/judging/alike";
import { isFailure } from "../../src/judging/outcomes";
import type { Scope } from "../../src/judging/scope";
import type { Engine } from "../../src/protocol/messages";
import { loadSuite } from "../../src/suite/discover";
import { InProcessRuns } from "./in-process-run";
import { familiesChosen, share } from "./planted";

/** Seeds differ by a point or two, so CI fails only well under the aim of 98%. */
const FLOOR = 0.95;

function failsFlow(engine: Engine, scope: Scope, flow: GeneratedFlow): boolean {
  engine.send({ type: "start", rulebook: scope.rulebook.id });
  const answers = flow.commands.map((command) => engine.send(command));
  return !areAlike(answers, flow.answers) && failureIn(flow.commands, answers, scope) !== undefined;
}

async function main(): Promise<void> {
  const { files } = await loadSuite([]);
  const parts = Array.from({ length: PARTS_PER_RULEBOOK }, (_, at) => seedOfPart(DEFAULT_SEED, at + 1));
  const counts = { all: 0, byScenarios: 0, byEither: 0 };
  for (const family of familiesChosen(300)) {
    const { scope, faults } = family;
    const runs = new InProcessRuns(files, scope);
    const catching = async (engine: Engine): Promise<{ byScenarios: boolean; byEither: boolean }> => {
      const byScenarios = (await runs.written(engine)).some(isFailure);
      const failsPart = (seed: string): boolean =>
        runs.flows(seed, DEFAULT_FLOWS / PARTS_PER_RULEBOOK).some((flow) => failsFlow(engine, scope, flow));
      return { byScenarios, byEither: byScenarios || parts.some(failsPart) };
    };
    // Otherwise every fault in it would count as caught.
    if (family.correct && (await catching(family.correct)).byEither) throw new Error("The engine fails with no fault.");
    for (const fault of faults) {
      const { byScenarios, byEither } = await catching(family.engineWith(fault));
      if (!byEither) console.log(`Missed under ${scope.rulebook.id}: ${fault.name}`);
      counts.all++;
      counts.byScenarios += Number(byScenarios);
      counts.byEither += Number(byEither);
    }
  }
  const { all, byScenarios, byEither } = counts;
  console.log(
    `The written scenarios catch ${share(byScenarios, all)}. With the generated checks: ${share(byEither, all)}.`,
  );
  if (byEither < FLOOR * all) process.exitCode = 1;
}

void main();
