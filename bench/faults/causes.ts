// Measures how well failures are grouped by cause, and how closely a waiver fits the fault that it was made for.
import { DEFAULT_SEED } from "../../src/explore/defaults";
import { areAlike } from "../../src/judging/alike";
import type { Engine } from "../../src/protocol/messages";
import { loadSuite } from "../../src/suite/discover";
import type { Results } from "../../src/suite/model";
import { conclude } from "../../src/suite/verdict";
import { waiverOf } from "../../src/suite/waivers/record";
import type { FiledWaiver } from "../../src/suite/waivers/waiver";
import { InProcessRuns } from "./in-process-run";
import { familiesChosen, share, type Family, type Planted } from "./planted";

interface Alone {
  readonly fault: Planted;
  readonly obligations: readonly string[];
  readonly waivers: readonly FiledWaiver[];
}

const MEASURES = {
  one: "One fault gives one cause",
  atMostTwo: "One fault gives one or two",
  green: "Its waivers make the same run exit 0",
  otherSeed: "They make a run with another seed exit 0",
  two: "Two faults give two causes",
  twoOrMore: "Two faults give two or more",
  caught: "With one waived, the other still fails the run",
  caughtAlike: "The same, where both breach one obligation",
};

const counts = new Map<keyof typeof MEASURES, { met: number; tried: number }>();

function note(measure: keyof typeof MEASURES, isMet: boolean, about: string): void {
  const { met, tried } = counts.get(measure) ?? { met: 0, tried: 0 };
  counts.set(measure, { met: met + Number(isMet), tried: tried + 1 });
  if (!isMet) console.log(`Not so that "${MEASURES[measure]}": ${about}`);
}

function waiversFor(results: Results): FiledWaiver[] {
  const { causes, scenarios } = results;
  const acceptance = { reason: "planted", by: "the benchmark", until: "9999-12-31" };
  return causes.map(({ number }) => {
    const failures = scenarios.filter(({ causeNumber }) => causeNumber === number);
    return { ...waiverOf(failures, acceptance, results), file: "", line: number };
  });
}

/** A fault that is never caught has no cause to count. */
async function tryAlone(fault: Planted, family: Family, runs: InProcessRuns): Promise<Alone | undefined> {
  const run = await runs.whole(family.engineWith(fault), DEFAULT_SEED);
  const results = conclude(run);
  const { causes } = results;
  if (causes.length === 0) return undefined;
  const waivers = waiversFor(results);
  note("one", causes.length === 1, fault.name);
  note("atMostTwo", causes.length <= 2, fault.name);
  note("green", conclude(run, undefined, waivers).exitStatus === 0, fault.name);
  const other = await runs.whole(family.engineWith(fault), DEFAULT_SEED + 1);
  note("otherSeed", conclude(other, undefined, waivers).exitStatus === 0, fault.name);
  return { fault, waivers, obligations: causes.flatMap(({ obligations }) => obligations) };
}

/** One fault may hide the other, and then there is nothing more to find. */
function bothShow(one: Planted, other: Planted, family: Family): boolean {
  const adds = (added: Planted, present: Planted): boolean => {
    const answers = (engine: Engine): ReturnType<Engine["send"]>[] =>
      added.example.map((command) => engine.send(command));
    return !areAlike(answers(family.engineWith(one, other)), answers(family.engineWith(present)));
  };
  return adds(one, other) && adds(other, one);
}

function areAlikeInBreach(one: Alone, other: Alone): boolean {
  return one.obligations.some((id) => other.obligations.includes(id));
}

/** Each fault is paired with the next one or, every other time, with the next that breaches one of its obligations. */
async function tryInPairs(alone: readonly Alone[], family: Family, runs: InProcessRuns): Promise<void> {
  for (const [at, one] of alone.entries()) {
    const others = [...alone.slice(at + 1), ...alone.slice(0, at)].filter(({ fault }) =>
      bothShow(one.fault, fault, family),
    );
    const other = (at % 2 === 0 && others.find((each) => areAlikeInBreach(one, each))) || others[0];
    if (!other) continue;
    const run = await runs.whole(family.engineWith(one.fault, other.fault), DEFAULT_SEED);
    const { causes } = conclude(run);
    const names = `${one.fault.name} + ${other.fault.name}`;
    note("two", causes.length === 2, names);
    note("twoOrMore", causes.length >= 2, names);
    for (const { waivers, fault } of [one, other]) {
      // A waiver that has gone stale would fail the run too, but for the wrong reason.
      const isCaught = conclude(run, undefined, waivers).causes.some(({ waiver }) => !waiver);
      note("caught", isCaught, `${names}, with a waiver for "${fault.name}"`);
      if (areAlikeInBreach(one, other)) note("caughtAlike", isCaught, names);
    }
  }
}

async function main(): Promise<void> {
  const { files } = await loadSuite([]);
  for (const family of familiesChosen(50)) {
    const runs = new InProcessRuns(files, family.scope);
    const alone: Alone[] = [];
    for (const fault of family.faults)
      alone.push(...[await tryAlone(fault, family, runs)].flatMap((each) => each ?? []));
    await tryInPairs(alone, family, runs);
  }
  console.log();
  for (const [measure, { met, tried }] of counts) console.log(`${MEASURES[measure]}: ${share(met, tried)}`);
}

void main();
