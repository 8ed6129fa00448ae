// A small, seeded part of `npm run prove-audit`.
import { describe, it } from "node:test";
import { expect } from "chai";
import { dayOver, generatedDay } from "../../bench/audit/days";
import { auditFault, faultyDay } from "../../bench/audit/detection";
import { auditView, VIEWS } from "../../bench/audit/views";
import { BEHAVIOURS } from "../../bench/faults/behaviours";
import { Candidate } from "../../bench/faults/candidate";
import { readFeature } from "../../src/language/feature-file";
import { Monitor } from "../../src/obligations/monitor";
import { Dice } from "../../src/explore/dice";
import { REGULAR_OPEN } from "../../src/explore/usual";
import { writtenFlows } from "../../src/explore/written";
import { MILLISECOND } from "../../src/protocol/time";
import { rulebookById } from "../../src/rulebooks";
import { Workspace } from "../support/cli";
import { faultOf } from "../support/scenarios";

const folder = new Workspace().dir;

/** A quote that wanders, now and then several times within the tolerance. */
function wandering(count: number) {
  const dice = new Dice("quotes");
  let [time, cents] = [REGULAR_OPEN - 2000 * MILLISECOND, 2000];
  return Array.from({ length: count }, () => {
    time += dice.magnitude(1, 400) * MILLISECOND;
    cents += dice.between(-2, 2);
    return {
      time,
      entry: {
        type: "quote" as const,
        bid: (cents / 100).toFixed(2),
        offer: ((cents + dice.between(1, 4)) / 100).toFixed(2),
      },
    };
  });
}

describe("FIX logs of the reference engine", () => {
  const days = [
    ["BZX@2025-142", (rulebook) => generatedDay(rulebook, [], 40, "test")],
    ["BYX@2026-024", (rulebook) => dayOver(wandering(400), rulebook, "test")],
  ].map(([id, make]: [string, (rulebook) => never]) => ({ rulebook: rulebookById(id), turns: make(rulebookById(id)) }));

  for (const [name, view] of VIEWS) {
    it(`give no violation: ${name}`, async () => {
      for (const { rulebook, turns } of days) {
        const { violations, exitStatus } = await auditView(turns, view, rulebook, folder);
        expect(violations.map(({ message }) => message)).to.deep.equal([]);
        expect(exitStatus).to.equal(0);
      }
    });
  }
});

describe("FIX logs of engines with a fault", () => {
  const view = VIEWS.get("Whole book: prices and restatements, jitter")!;

  for (const behaviour of BEHAVIOURS) {
    it(`show that ${behaviour.name}, in a scenario that only the faulty engine fails`, async () => {
      const [rulebook] = behaviour.rulebooks;
      const candidate = new Candidate(behaviour, [], rulebook);
      const fault = {
        name: behaviour.name,
        rulebook,
        example: candidate.findExample(new Dice("example"))!,
        open: () => candidate.open(),
      };
      const { violations } = await auditFault(faultyDay(fault)!, view, folder);
      expect(violations).not.to.deep.equal([]);
      expect(violations[0].scenario, violations[0].message).to.be.a("string");

      const { scenarios, problems } = readFeature(violations[0].scenario!, "found.feature");
      expect(problems).to.deep.equal([]);
      expect(await faultOf(scenarios[0])).to.equal(undefined);
      const [engine, monitor] = [fault.open(), new Monitor(rulebookById(rulebook))];
      const breaches = writtenFlows(scenarios)[0].flatMap((command) => monitor.check(command, engine.send(command)));
      expect(
        breaches.map(({ obligation }) => obligation),
        violations[0].scenario!,
      ).to.include(violations[0].obligation);
    });
  }
});
