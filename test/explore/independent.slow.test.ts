// The verdict on an engine that shares no code with the reference engine.
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { InProcessRuns } from "../../bench/faults/in-process-run";
import { correctEngine, FIRST_SET, READINGS, SECOND_SET } from "../../bench/faults/independent";
import { failureIn } from "../../src/explore/failure";
import { spellCommand } from "../../src/language/spelling";
import { rulebookById } from "../../src/rulebooks";
import { loadSuite } from "../../src/suite/discover";

const scope = { rulebook: rulebookById("BZX@2026-053"), missing: ["security"] };
const ALL = READINGS.map(({ name }) => name);

function answersOf(engine, flow) {
  engine.send({ type: "start", rulebook: scope.rulebook.id });
  return flow.map((command) => engine.send(command));
}

describe("an independent engine", () => {
  let runs, flows;
  before(async () => {
    runs = new InProcessRuns((await loadSuite([])).files, scope);
    flows = runs.flows("independent", 4_000).map(({ commands }) => commands);
  });
  const firstFailureOf = (engine, most = Infinity) => {
    for (const flow of flows.slice(0, most)) {
      const failure = failureIn(flow, answersOf(engine, flow), scope);
      if (failure) return failure.flow.map(spellCommand).join("\n");
    }
    return undefined;
  };

  for (const [name, readings] of Object.entries({
    "its own readings": [],
    "every other lawful reading": ALL,
    "every one that leaves it taking Day orders after hours": ALL.filter((each) => each !== "rejects-late-day-orders"),
  })) {
    it(`passes with ${name}`, async () => {
      const engine = correctEngine(readings);
      const scenarios = await runs.written(engine);
      expect(scenarios.filter(({ status }) => status !== "passed" && status !== "skipped")).to.deep.equal([]);
      expect(firstFailureOf(engine, 1_500)).to.equal(undefined);
    });
  }

  it("is still tested after hours if it rejects Day orders then", async () => {
    const scenarios = await runs.written(correctEngine(["rejects-late-day-orders"]));
    const passed = scenarios.filter(({ status }) => status === "passed");
    expect(passed.flatMap(({ obligations }) => Object.keys(obligations))).to.include("level-carried-after-hours");
  });

  it("has faults that each change only the last answer of their example", () => {
    for (const { name, example, open } of [...FIRST_SET, ...SECOND_SET]) {
      const [right, wrong] = [correctEngine(), open()].map((engine) => answersOf(engine, example));
      expect(wrong.slice(0, -1), name).to.deep.equal(right.slice(0, -1));
      expect(wrong.at(-1), name).not.to.deep.equal(right.at(-1));
    }
  });

  for (const fault of FIRST_SET.filter(({ name }) =>
    /two ISOs|cut in size|never open|second modify|used again|reloaded/.test(name),
  ))
    it(`is caught by the flows alone when ${fault.name}`, () => expect(firstFailureOf(fault.open())).to.be.a("string"));
});
