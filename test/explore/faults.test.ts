// The share of faults caught means something only if each fault is real, conditional and otherwise a sound engine.
import { describe, it } from "node:test";
import { expect } from "chai";
import { bare } from "../../bench/faults/bare";
import { BEHAVIOURS } from "../../bench/faults/behaviours";
import { Candidate } from "../../bench/faults/candidate";
import { CIRCUMSTANCES } from "../../bench/faults/circumstances";
import { conditionalFaults, type Fault } from "../../bench/faults/generate";
import { Ledger } from "../../bench/faults/ledger";
import { firstDeparture } from "../../bench/faults/proof";
import { createEngine, type Command } from "../../src";
import { Dice } from "../../src/explore/dice";
import { rulebookById } from "../../src/rulebooks";

const namesOf = (faults: readonly Fault[]): string[] => faults.map(({ name }) => name);

describe("conditional faults", () => {
  const faults = conditionalFaults(1, 200);

  it("follow from the seed", () => {
    expect(namesOf(conditionalFaults(1, 10))).to.deep.equal(namesOf(faults.slice(0, 10)));
    expect(namesOf(conditionalFaults(2, 10))).not.to.deep.equal(namesOf(faults.slice(0, 10)));
  });

  it("are distinct, and spread over the behaviours and the filings", () => {
    expect(new Set(namesOf(faults)).size).to.equal(200);
    expect(new Set(faults.map(({ rulebook }) => rulebook)).size).to.equal(5);
    for (const { name } of BEHAVIOURS) {
      expect(namesOf(faults).filter((each) => each.startsWith(`${name}, `))).to.have.length(200 / BEHAVIOURS.length);
    }
  });

  it("depart from filed text on their examples, and in the same way after a restart", () => {
    for (const { name, rulebook, example, open } of faults) {
      const engine = open();
      const departure = firstDeparture(engine, rulebook, example);
      expect(departure?.isAssumed, name).to.equal(false);
      const cited = departure!.expected.flatMap(({ rules = [] }) => rules);
      expect(
        cited.map((label) => rulebookById(rulebook).clausesByLabel.get(label)?.basis),
        name,
      ).to.include("filed");
      expect(firstDeparture(engine, rulebook, example), name).to.deep.equal(departure);
    }
  });

  it("agree with the reference until their circumstance arises", () => {
    const dice = new Dice("outside");
    let spared = 0;
    for (const { name, rulebook, example } of faults) {
      const behaviour = BEHAVIOURS.find((each) => name.startsWith(`${each.name}, `))!;
      const circumstance = dice.pick(CIRCUMSTANCES).draw(dice);
      const [reference, ledger] = [createEngine(rulebook), new Ledger()];
      const arises = (command: Command): boolean =>
        [...ledger.book.values(), ...(command.type === "order" ? [ledger.receive(command)] : [])].some((order) =>
          circumstance.holds(order, ledger),
        );

      // The behaviour's own example, so that only the circumstance stands between the engine and a wrong answer.
      const candidate = new Candidate(behaviour, [circumstance], rulebook);
      const engine = candidate.open();
      const neverArose = example.every((command) => {
        if (arises(command)) return false;
        const expected = bare(reference.send(command));
        expect(engine.send(command), candidate.name).to.deep.equal(expected);
        ledger.record(command, expected);
        return true;
      });
      if (neverArose) spared++;
    }
    expect(spared).to.be.above(100);
  });
});
