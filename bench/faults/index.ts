// Measures how many conditional faults `run --engine` catches at its defaults.
import { parseArgs } from "node:util";
import { STATUS_OF } from "../../src/judging/evidence";
import { ScenarioRun } from "../../src/judging/scenario-run";
import type { Scenario } from "../../src/language/feature-file";
import {
  DEFAULT_FLOWS,
  DEFAULT_SEED,
  PARTS_PER_RULEBOOK,
  seedOfPart,
} from "../../src/explore/defaults";
import { areAlike, faultsIn } from "../../src/explore/faults-in";
import type { Flow, FlowBuilder } from "../../src/explore/flow";
import { Generator } from "../../src/explore/generator";
import { writtenFlows } from "../../src/explore/written";
import type { Engine } from "../../src/protocol/messages";
import { rulebookById } from "../../src/rulebooks";
import type { Rulebook } from "../../src/rulebooks/rulebook";
import { loadSuite } from "../../src/suite/discover";
import { groupBy } from "../../src/support/groups";
import { conditionalFaults, type Fault } from "./generate";

/** Seeds differ by a point or two, so CI fails only well under the aim of 98%. */
const FLOOR = 0.95;

async function failsAScenario(engine: Engine, rulebook: Rulebook, scenarios: readonly Scenario[]): Promise<boolean> {
  for (const { script } of scenarios.filter((each) => each.script.rulebook === rulebook)) {
    const run = new ScenarioRun(script, rulebook, {
      isReference: false,
      offers: [],
      send: (command) => engine.send(command),
    });
    await run.runToEnd();
    const cause = run.evidence.fault?.cause;
    if (cause && STATUS_OF[cause] !== "skipped") return true;
  }
  return false;
}

function failsFlow(engine: Engine, rulebook: Rulebook, flow: FlowBuilder): boolean {
  engine.send({ type: "start", rulebook: rulebook.id });
  const answers = flow.commands.map((command) => engine.send(command));
  return (
    !areAlike(answers, flow.answers) &&
    faultsIn(flow.commands, answers, { rulebook, includeAssumed: false }) !== undefined
  );
}

/** The flows do not depend on the engine, so each is made once and given to every fault that is still at large. */
function missedByFlows(faults: readonly Fault[], rulebook: Rulebook, written: readonly Flow[]): Fault[] {
  let atLarge = faults.map((fault) => ({ fault, engine: fault.open() }));
  for (let part = 1; part <= PARTS_PER_RULEBOOK; part++) {
    const generator = new Generator(rulebook, seedOfPart(DEFAULT_SEED, part), written, []);
    for (let count = 0; count < DEFAULT_FLOWS / PARTS_PER_RULEBOOK && atLarge.length > 0; count++) {
      const flow = generator.next();
      atLarge = atLarge.filter(({ engine }) => !failsFlow(engine, rulebook, flow));
    }
  }
  return atLarge.map(({ fault }) => fault);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { seed: { type: "string", default: "1" }, faults: { type: "string", default: "300" } },
  });
  const faults = conditionalFaults(Number(values.seed), Number(values.faults));
  const scenarios = (await loadSuite([])).files.flatMap((file) => file.scenarios);
  const unseen: Fault[] = [];
  for (const fault of faults) {
    if (!(await failsAScenario(fault.open(), rulebookById(fault.rulebook), scenarios))) unseen.push(fault);
  }
  const missed = [...groupBy(unseen, ({ rulebook }) => rulebook)].flatMap(([rulebook, own]) =>
    missedByFlows(own, rulebookById(rulebook), writtenFlows(scenarios)),
  );

  const caught = (left: readonly Fault[]): string =>
    `${faults.length - left.length} of ${faults.length} (${(100 - (100 * left.length) / faults.length).toFixed(1)}%)`;
  for (const { rulebook, name } of missed) console.log(`Missed under ${rulebook}: ${name}`);
  console.log(`The written scenarios catch ${caught(unseen)}. With the generated checks: ${caught(missed)}.`);
  if (missed.length > (1 - FLOOR) * faults.length) process.exitCode = 1;
}

void main();
