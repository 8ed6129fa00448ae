// The reference engine and the obligations agree under any combination of choices that is not refused.
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { generatedDay } from "../../bench/audit/days";
import { auditView, VIEWS } from "../../bench/audit/views";
import { Dice } from "../../src/explore/dice";
import { generateFlows } from "../../src/explore/generator";
import { writtenFlows } from "../../src/explore/written";
import { spellCommand } from "../../src/language/spelling";
import { obligationsOf } from "../../src/obligations/places";
import { RULEBOOKS, rulebookById } from "../../src/rulebooks";
import { CHOICE_NAMES, conflictIn, valuesOf } from "../../src/rulebooks/choices";
import { loadClauseScenarios, loadSuite } from "../../src/suite/discover";
import { Workspace } from "../support/cli";
import { rulebookOf, stating } from "../support/rulebooks";
import { faultOf } from "../support/scenarios";

const FLOWS = Number(process.env.CHOICE_FLOWS ?? 60);
const VALUES = CHOICE_NAMES.flatMap((name) => valuesOf(name).map((value) => ({ name, value })));
const HOURS = "hours: { early: 07:00, regular: 10:00, after-hours: 15:00, close: 17:30 }";

let written;
before(async () => (written = writtenFlows((await loadSuite([])).files.flatMap(({ scenarios }) => scenarios))));

/** Returns the obligations that arose. */
function expectNoBreach(rulebook, seed, count) {
  const arose = new Set();
  for (const { hasBreach, commands, sightings } of generateFlows({ rulebook, missing: [] }, seed, written, count)) {
    if (hasBreach) expect.fail([rulebook.supply.text, ...commands.map(spellCommand)].join("\n"));
    for (const { obligation } of sightings.all) arose.add(obligation);
  }
  return arose;
}

/** The first of these with which the choices are not refused. */
function startFor(choices, starts = ["BZX@2026-053", "BZX@2026-029"]) {
  return starts.find((id) => !conflictIn({ ...rulebookById(id).choices, ...choices }));
}

describe("on generated flows", () => {
  for (const [at, { name, value }] of VALUES.entries()) {
    it(`${name}: ${value} is kept, and each of its obligations arises`, () => {
      const rulebook = stating({ [name]: value }, startFor({ [name]: value }));
      const own = obligationsOf(rulebook).filter(({ clause }) => clause?.id === name);
      expect(own).not.to.deep.equal([]);
      let unseen = own.map(({ obligation }) => obligation.id);
      for (let round = 0; round < 10 && unseen.length > 0; round++) {
        const arose = expectNoBreach(rulebook, `alone ${round}`, 12 * FLOWS);
        unseen = unseen.filter((id) => !arose.has(id));
      }
      expect(unseen).to.deep.equal([]);
    });

    const later = VALUES.slice(at).filter((other) => other.name !== name);
    if (later.length === 0) continue;
    it(`${name}: ${value} is kept with each value of each later choice`, () => {
      for (const other of later) {
        const choices = { [name]: value, [other.name]: other.value };
        if (startFor(choices)) expectNoBreach(stating(choices, startFor(choices)), JSON.stringify(choices), FLOWS);
        else expect(() => stating(choices)).to.throw("cannot be combined");
      }
    });
  }
});

describe("a rulebook with many choices", () => {
  const dice = new Dice("many choices");
  for (const [at, { id }] of RULEBOOKS.entries()) {
    const anyChoices = () =>
      Object.fromEntries(CHOICE_NAMES.filter(() => dice.chance(0.6)).map((name) => [name, dice.pick(valuesOf(name))]));
    let choices = anyChoices();
    while (!startFor(choices, [id])) choices = anyChoices();
    const rulebook = () => {
      const { clauses, supply } = stating(choices, id, at % 2 ? HOURS : "");
      const assumed = [...clauses.values()].filter(({ basis }) => basis === "assumed" && dice.chance(0.5));
      return rulebookOf(`${supply.text}confirms: [${assumed.map((clause) => clause.id).join(", ")}]`);
    };

    it(`is kept, and passes the clause scenarios that it does not affect, from ${id}`, async () => {
      expectNoBreach(rulebook(), "many", 5 * FLOWS);
      const scenarios = (await loadClauseScenarios()).flatMap((file) => file.scenarios);
      expect(scenarios.length).to.be.above(100);
      for (const scenario of scenarios) expect((await faultOf(scenario))?.message, scenario.name).to.equal(undefined);
    });

    it(`accuses nothing in FIX logs of its own reference engine, from ${id}`, async () => {
      const own = { ...rulebook(), exchange: "BZX" };
      const turns = generatedDay(own, written, FLOWS, "many");
      for (const [name, view] of [...VIEWS].filter(([name]) => name.endsWith("jitter") && !name.includes("file"))) {
        const { violations } = await auditView(turns, view, own, new Workspace().dir);
        expect(
          violations.map(({ message }) => message),
          name,
        ).to.deep.equal([]);
      }
    });
  }
});
