import { describe, it } from "node:test";
import { expect } from "chai";
import { obligationsOf } from "../../src/obligations/places";
import { rulebookById } from "../../src/rulebooks";
import { monitorAfter } from "../support/answers";
import { EXECUTION } from "./conditions/execution";
import { ISOS } from "./conditions/iso";
import { ISO_LEVELS } from "./conditions/iso-levels";
import { NON_DISPLAYED } from "./conditions/non-displayed";
import { NON_DISPLAYED_SLIDING } from "./conditions/non-displayed-sliding";
import { ONE_SECOND } from "./conditions/one-second";

const SENTENCES = [...ISOS, ...ISO_LEVELS, ...NON_DISPLAYED_SLIDING, ...NON_DISPLAYED, ...EXECUTION, ...ONE_SECOND];

const testableIn = (rulebook: string) =>
  obligationsOf(rulebookById(rulebook)).filter(({ obligation, sentence }) => sentence && obligation.on !== "nothing");

const idsOf = (rulebook: string, citation: string, sentence: number) =>
  testableIn(rulebook)
    .filter((place) => place.citation === citation && place.sentence === sentence)
    .map(({ obligation }) => obligation.id);

/** A case near $10 is also run with the sides exchanged, and its prices reflected about the opening midpoint. */
function bothWays(text: string): string[][] {
  const reflected = text
    .replace(/(\S+) x (\S+)/g, "$2 x $1")
    .replace(/Buy|Sell/g, (side) => (side === "Buy" ? "Sell" : "Buy"))
    .replace(/\b(?:9|10)\.(\d+)/g, (price, decimals) => (20.05 - Number(price)).toFixed(decimals.length));
  return (/\b[01]\.\d/.test(text) ? [text] : [text, reflected]).map((each) => each.split(" | "));
}

for (const { rulebook, citation, sentence, breaking, allowed = {} } of SENTENCES) {
  describe(`${rulebook} ${citation}, sentence ${sentence}`, () => {
    const ids = idsOf(rulebook, citation, sentence);
    const breachedBy = (lines: string[]) => {
      const leadUp = monitorAfter(rulebook, lines.slice(0, -1)).breaches;
      expect(leadUp, `before the last of: ${lines.join(" | ")}`).to.deep.equal([]);
      return monitorAfter(rulebook, lines).breaches.filter((id) => ids.includes(id));
    };

    for (const [name, text] of Object.entries(breaking))
      it(`is broken: ${name}`, () => {
        for (const lines of bothWays(text)) expect(breachedBy(lines), lines.join(" | ")).not.to.deep.equal([]);
      });

    for (const [name, text] of Object.entries(allowed))
      it(`allows: ${name}`, () => {
        for (const lines of bothWays(text)) expect(breachedBy(lines), lines.join(" | ")).to.deep.equal([]);
      });
  });
}

describe("the tables of conditions", () => {
  // A sentence that two rulebooks share has the same obligations in both, and needs its cases in only one.
  const broken = SENTENCES.filter(({ breaking }) => Object.keys(breaking).length > 0).map(
    ({ rulebook, citation, sentence }) => [citation, sentence, ...idsOf(rulebook, citation, sentence)].join(" "),
  );

  for (const rulebook of ["BZX@2026-053", "BZX@2026-029", "BZX@2025-142"])
    it(`break every testable filed sentence of ${rulebook}`, () => {
      for (const { citation, sentence } of testableIn(rulebook))
        expect(broken).to.include([citation, sentence, ...idsOf(rulebook, citation!, sentence!)].join(" "));
    });
});
