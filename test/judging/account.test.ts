// Which scenarios can run on an engine that lacks something, and how a failure is told.
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { wordedFor } from "../../src/judging/breaches";
import { inProcess } from "../../src/judging/engine-under-test";
import { readFeature } from "../../src/language/feature-file";
import { OBLIGATIONS } from "../../src/obligations/places";
import { faultOf, feature, QUOTE, RULES } from "../support/scenarios";

function faultOn(steps, missing = [], change = (command) => command) {
  const reference = createEngine("BZX@base");
  const engine = inProcess({ send: (command) => reference.send(change(command)) }, missing);
  return faultOf(readFeature(feature({ one: steps }), "a.feature").scenarios[0], engine);
}

const enter = (id, terms) => `When Order ${id} is entered: ${terms}`;
const RESTS = "Then Order 1 is on the book";

describe("a scenario", () => {
  // prettier-ignore
  const CASES = [
    ["rests inside the quote", ["away-quote", "clock", "sliding"], [], enter(1, "Buy 100 at $20.12 - Price Slide"), RESTS],
    ["trades at the quote", ["away-quote"], [], enter(1, "Sell 100 at $20.14"), enter(2, "Buy 100 at $20.14"), "Then Order 2 trades 100 shares with Order 1 at $20.14"],
    ["is slid", ["away-quote"], ["away-quote"], enter(1, "Buy 100 at $20.16"), RESTS],
    ["is slid", ["sliding"], ["sliding"], enter(1, "Buy 100 at $20.16"), RESTS],
    ["is cancelled back", ["sliding"], [], enter(1, "Buy 100 at $20.16 - Cancel Back"), "Then Order 1 is cancelled"],
    ["locks the quote unseen", ["away-quote"], ["away-quote"], enter(1, "Buy 100 at $20.14 - Non-Displayed"), RESTS],
    ["stays as the quote crosses it", ["away-quote"], ["away-quote"], enter(1, "Buy 100 at $20.12"), "When the NBBO updates to $20.00 x $20.05", RESTS],
    ["has an ISO", ["away-quote"], ["away-quote"], enter(1, "Buy 100 at $20.12 - ISO"), RESTS],
    ["has a Post Only order that meets nothing", ["post-only"], ["post-only"], enter(1, "Buy 100 at $20.12 - Post Only"), RESTS],
    ["waits within regular hours", ["clock"], [], enter(1, "Buy 100 at $20.12"), "When the time reaches 15:00:00.000", RESTS],
    ["waits for the close", ["clock"], ["clock"], enter(1, "Buy 100 at $20.12"), "When the time reaches 16:00:00.000", "Then Order 1 has expired"],
    ["opens early", ["clock"], ["clock"], "And the time is 07:00:00.000", enter(1, "Buy 100 at $20.12"), RESTS],
  ] as const;
  for (const [name, missing, unmet, ...steps] of CASES) {
    it(`that ${name} ${unmet.length > 0 ? "is not run" : "passes"} without ${missing.join(", ")}`, async () => {
      const fault = await faultOn([RULES, QUOTE, ...steps], [...missing]);
      expect(fault && [fault.cause, fault.notOffered]).to.deep.equal(
        unmet.length > 0 ? ["not-offered", unmet] : undefined,
      );
    });
  }
});

describe("a failure", () => {
  it("gives the action and both results, and words the rule for a sell", async () => {
    const steps = [RULES, QUOTE, enter(1, "Sell 100 at $20.08 - ISO"), RESTS];
    const { message } = await faultOn(steps, [], (c) => ({ ...c, iso: false }));
    expect(message.split("\n").slice(0, 4)).to.deep.equal([
      "Rule:     Rule 11.20(d)(3) (described): What is left of a displayed ISO is ranked and displayed at its limit, even at or below the away bid.",
      "Action:   Order 1 is entered: Sell 100 at $20.08 - ISO",
      "Expected: Order 1 is ranked and displayed at $20.08 (100 shares)",
      "Actual:   Order 1 is ranked at $20.10 and displayed at $20.11 (100 shares)",
    ]);
  });

  it("gives the fees for Post Only", async () => {
    const fees = "And the fee to remove is $0.0025 and the rebate to add is $0.001234";
    const steps = [
      RULES,
      QUOTE,
      fees,
      enter(1, "Sell 100 at $20.12"),
      enter(2, "Buy 100 at $20.12 - Post Only"),
      RESTS,
    ];
    const { facts } = await faultOn(steps, [], (c) => ({ ...c, postOnly: false }));
    expect(facts).to.include("The fee to remove is $0.0025, and the rebate to add is $0.001234.");
  });

  it("gives the exchange's own quote for a peg", async () => {
    const steps = [RULES, QUOTE, enter(1, "Buy 100 at $20.12"), enter(2, "Buy 100 at $20.14 - Mid-Point Peg"), RESTS];
    const { facts, expected } = await faultOn(steps, [], (c) => (c.peg ? { ...c, peg: null, displayed: false } : c));
    expect(expected).to.include("ranked at $20.13");
    expect(facts).to.include("Before the action, this exchange's own quote was $20.12 x none.");
  });

  it("words each obligation so that turning it over twice gives it back, and leaves $1.00 alone", () => {
    for (const { says } of OBLIGATIONS) {
      expect(wordedFor("sell", wordedFor("sell", says))).to.equal(says);
      expect(wordedFor("sell", says)).not.to.match(/a offer|an bid|\$1\.00 down|above \$1\.00|second is down/i);
    }
  });
});
