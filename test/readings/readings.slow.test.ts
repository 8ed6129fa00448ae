// No false red: an engine that takes any reading which the texts leave open passes the suite.
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { spellCommand } from "../../src/language/spelling";
import { failureIn } from "../../src/explore/failure";
import { Generator } from "../../src/explore/generator";
import { observe, Tracer } from "../../src/explore/trace";
import { writtenFlows } from "../../src/explore/written";
import { areAlike } from "../../src/judging/alike";
import { inProcess } from "../../src/judging/engine-under-test";
import { isMet, needsOf } from "../../src/judging/scope";
import { commandsOf } from "../../src/language/script";
import { RULEBOOKS } from "../../src/rulebooks";
import { ASSUMED_READINGS } from "../../src/rulebooks/assumptions";
import { GROUNDS, type Ground } from "../../src/rulebooks/grounds";
import { loadSuite } from "../../src/suite/discover";
import { Workspace } from "../support/cli";
import { faultOf } from "../support/scenarios";
import { engineTaking } from "./altered-engine";
import { READINGS, WITHOUT_OTHER_SIDE } from "./engines";

const SEED = "readings";
/** How many are generated for each rulebook. */
const FLOWS = Number(process.env.READING_FLOWS ?? 60);

/** The rulebooks in which each clause is assumed, or each ground rests on a finding. */
const ASSUMED_IN = new Map([
  ...ASSUMED_READINGS.map(({ id, rulebooks }) => [id, rulebooks] as const),
  ...Object.entries<Ground>(GROUNDS).flatMap(([id, { finding }]) => (finding ? [[id, RULEBOOKS] as const] : [])),
]);

function rulebooksOpenTo({ opposes, under = () => true }) {
  return RULEBOOKS.filter(
    (rulebook) => opposes.every((id) => ASSUMED_IN.get(id)?.includes(rulebook)) && under(rulebook.choices),
  );
}

function answersOf(engine, rulebook, flow) {
  engine.send({ type: "start", rulebook: rulebook.id });
  return flow.map((command) => engine.send(command));
}

function checkOf(rulebook, commands) {
  return { rulebook, commands, reference: answersOf(createEngine(rulebook.id), rulebook, commands) };
}

/** The built-in scenarios and the generated flows, each with its commands and the reference engine's answers. */
async function loadChecks() {
  const { files } = await loadSuite([]);
  const scenarios = files.flatMap(({ uri, scenarios }) =>
    scenarios.map((scenario) => {
      const { rulebook } = scenario.script;
      return { ...scenario, uri, ...checkOf(rulebook, commandsOf(scenario.script)) };
    }),
  );
  const written = writtenFlows(scenarios);
  const flows = RULEBOOKS.flatMap((rulebook) => {
    const generator = new Generator({ rulebook, missing: [] }, SEED, written);
    // It starts with the written flows as they are, which would mostly repeat the scenarios.
    const generated = Array.from({ length: written.length + FLOWS }, () => generator.next()).slice(written.length);
    return generated.map(({ commands, answers }) => ({ rulebook, commands, reference: answers }));
  });
  return { scenarios, flows };
}

/** Where an engine says just what the reference does, there is nothing of its own to judge. */
function differingIn(checks, engine, rulebooks, { withholds: missing = [] }) {
  return checks.flatMap((check) => {
    if (!rulebooks.includes(check.rulebook) || !isMet(needsOf(check.commands, check.rulebook), { missing })) return [];
    const answers = answersOf(engine, check.rulebook, check.commands);
    return areAlike(answers, check.reference) ? [] : { ...check, answers };
  });
}

async function expectNoneToFail(scenarios, { send }) {
  const failures = [];
  for (const scenario of scenarios) {
    const fault = await faultOf(scenario, inProcess({ send }));
    if (fault && fault.cause !== "differs-from-assumption")
      failures.push({ place: `${scenario.uri}:${scenario.line}, ${scenario.rulebook.id}`, ...fault });
  }
  if (failures[0]) expect.fail([...failures.map(({ place }) => place), "The first:", failures[0].message].join("\n"));
}

/** The shortest flow that shows the same fault, in the sentences of a scenario. */
async function describeFault(engine, standard, observed) {
  const { failure } = await new Tracer(inProcess(engine), standard).trace(observed, observed.obligations);
  const heading = `${standard.rulebook.id}, ${observed.obligations[0]}:`;
  return [heading, ...failure.flow.map(spellCommand), JSON.stringify(failure.answers.at(-1))].join("\n  ");
}

describe("an engine that", () => {
  let checks;
  before(async () => (checks = await loadChecks()));

  // This vouches for the scenarios that are passed over below, on which an engine agrees with the reference.
  it("takes every assumed reading, and gives only the required fields, fails no scenario", () =>
    expectNoneToFail(checks.scenarios, engineTaking({})));

  for (const reading of READINGS) {
    describe(reading.name, () => {
      let engine, scenarios, flows;

      before(() => {
        const rulebooks = rulebooksOpenTo(reading);
        const rare = reading.rareFlow ? rulebooks.map((rulebook) => checkOf(rulebook, reading.rareFlow)) : [];
        engine = engineTaking(reading);
        scenarios = differingIn(checks.scenarios, engine, rulebooks, reading);
        flows = differingIn([...rare, ...checks.flows], engine, rulebooks, reading);
      });

      it("differs from the reference", () => {
        expect(scenarios.length + flows.length).to.be.above(0);
      });

      it("fails no scenario", () => expectNoneToFail(scenarios, engine));

      it("is at fault in no generated flow", async () => {
        const failures = new Map();
        for (const { rulebook, commands, answers } of flows) {
          const standard = { rulebook, missing: [] };
          const failure = failureIn(commands, answers, standard);
          const observed = failure && observe(failure, standard);
          if (observed && !failures.has(observed.obligations[0]))
            failures.set(observed.obligations[0], await describeFault(engine, standard, observed));
        }
        if (failures.size > 0) expect.fail([...failures.values()].join("\n\n"));
      });
    });
  }
});

describe("the assumed readings", () => {
  it("are each opposed by an engine, or known to have no other side", () => {
    const opposed = new Set(READINGS.flatMap(({ opposes }) => opposes));
    expect([...opposed, ...Object.keys(WITHOUT_OTHER_SIDE)]).to.have.members([...ASSUMED_IN.keys()]);
  });

  it("leave a whole run green when an engine opposes one", () => {
    const engine = `"${process.execPath}" "${join(__dirname, "engines.js")}" "keeps a level open after its ISO has gone"`;
    const { status, output, results } = new Workspace().run(
      "--rulebook",
      "BZX@2026-053",
      "--runs",
      "400",
      "--engine",
      engine,
    );
    expect(status, output).to.equal(0);
    expect(results.scenarios.map((scenario) => scenario.status)).to.include("skipped");
  });
});
