// Analysts' own words. Each wording must hold where it is true, and must not pass where any word of it is false.
import { describe, it } from "node:test";
import { expect } from "chai";
import { readFeature } from "../../src/language/feature-file";
import { feature, judge, problemsIn, QUOTE, RULES } from "../support/scenarios";

// The quote is $20.10 x $20.14.
const SLID = [RULES, QUOTE, "When Order 1 is entered: Buy 300 at $20.16 - Multiple Price Slide"];
const MOVED = [...SLID, "Then Order 1 is on the book", "When the NBBO updates to $20.10 x $20.15"];
const SWEPT = [
  RULES,
  QUOTE,
  "When Order 1 is entered: Sell 100 at $20.11",
  "And Order 2 is entered: Sell 200 at $20.12",
  "And Order 3 is entered: Buy 500 at $20.12 - IOC",
];
const FIRST = "Then Order 3 trades 100 shares with Order 1 at $20.11";
const SECOND = "And Order 3 trades 200 shares with Order 2 at $20.12";
const SPLIT = [...SWEPT.with(-1, "And Order 3 is entered: Buy 300 at $20.12"), FIRST];
const JOINED = [...SLID, "Then Order 1 is on the book", "When Order 2 is entered: Buy 100 at $20.14 - ISO"];
const TRADED = [...SWEPT, FIRST, SECOND];

describe("an action in the writer's own words sends what the usual form does", () => {
  const commandsOf = (step) => {
    const text = feature({ one: [...SLID, `When ${step}`, "Then there is no trade"] });
    expect(problemsIn(text)).to.deep.equal([]);
    return readFeature(text, "a").scenarios[0].script.steps[3].commands;
  };
  for (const [usual, ...others] of [
    [
      "Order 2 is entered: Sell 1,000 at $20.12 - Non-Displayed, ISO",
      "a Member submits Order 2, a hidden ISO to sell 1,000 shares at $20.12",
      "User 2 enters a non-displayed intermarket sweep order to sell 1000 shares at a limit price of 20.12",
      "a hidden ISO sell order for 1k @ 20.12 arrives",
      "BZX receives an order to sell 1,000 at $20.12, marked ISO and not displayed",
    ],
    ["Order 2 is entered: Buy 50 at market", "a market maker sends a market order to buy 50 shares"],
    [
      "the User cancels Order 1",
      "the firm pulls Order 1",
      "Order 1 is cancelled by the User",
      "a cancel request for Order 1 arrives",
    ],
    [
      "the NBBO updates to $20.10 x $20.17",
      "the NBO moves to $20.17",
      "the away offer rises by 3 cents",
      "the NBBO widens to 20.10/20.17",
      "the NBO goes up from $20.14 to $20.17",
    ],
    [
      "the NBBO updates to $20.11 x $20.13",
      "the NBB rises to $20.11 and the NBO falls to $20.13",
      "the market narrows to $20.11 - $20.13",
    ],
    ["the NBBO updates to none x $20.14", "the away bid disappears"],
    ["the time reaches 09:30:00.500", "half a second passes", "500 ms elapse", "the clock advances by 0.5 seconds"],
    ["the time reaches 16:00", "Regular Trading Hours end", "the After Hours session begins", "the market closes"],
  ]) {
    for (const other of others) it(other, () => expect(commandsOf(other)).to.deep.equal(commandsOf(usual)));
  }
});

describe("a check in the writer's own words", () => {
  for (const [setting, truth, falsehood, ...rest] of [
    [
      SLID,
      "Order 1 should be ranked at $20.14 and shown at $20.13",
      "Order 1 should be ranked at $20.13 and shown at $20.14",
    ],
    [SLID, "the Exchange ranks it at the NBO", "the Exchange ranks it at its limit"],
    [SLID, "BZX displays Order 1 at $20.13", "EDGA displays Order 1 at $20.13"],
    [SLID, "Order 1 must not be displayed at $20.14", "Order 1 must not be displayed at $20.13"],
    [SLID, "Order 1 is not cancelled or rejected", "Order 1 is not cancelled or posted"],
    [SLID, "Order 1 is slid down to $20.14", "Order 1 is slid up to $20.14"],
    [SLID, "Order 1 is displayed", "Order 1 rests hidden"],
    [SLID, "Order 1 is accepted", "Order 1 is not accepted"],
    [SLID, "Order 1's displayed price will be $20.13", "Order 1's ranked price will be $20.13"],
    [SLID, "Order 1's remaining 300 shares rest at $20.14", "Order 1's remaining 200 shares rest at $20.14"],
    [SLID, "Order 1 is not filled", "Order 1 is partly filled"],
    [MOVED, "Order 1 is re-ranked to $20.15 and re-displayed at $20.14", "Order 1 remains ranked at $20.15"],
    [MOVED, "Order 1 is re-ranked from $20.14 to $20.15", "Order 1 is re-ranked from $20.12 to $20.15"],
    [MOVED, "Order 1 loses its time priority", "Order 1 does not receive a new timestamp"],
    [MOVED, "Order 1 does not trade", "Order 1 is unchanged"],
    [SWEPT, "Order 3 buys 100 shares from Order 1", "Order 1 buys 100 shares from Order 3", SECOND],
    [SWEPT, "Order 1 sells to Order 3 at $20.11", "Order 1 sells to Order 3 at $20.12", SECOND],
    [SWEPT, "Order 3 removes liquidity from Order 1", "Order 1 removes liquidity from Order 3", SECOND],
    [SWEPT, "Order 3 executes against Order 1", "Order 3 executes against Order 2", SECOND],
    [SWEPT, "Order 3 executes 300 shares", "Order 3 executes 100 shares", "And Order 3 is partly filled"],
    [SWEPT, "Order 3 is partially filled", "Order 3 is filled in full"],
    [
      SWEPT,
      "Order 3 trades 100 shares at $20.11 against Order 1 and 200 shares at $20.12 against Order 2",
      "Order 3 trades 200 shares at $20.12 against Order 2 and 100 shares at $20.11 against Order 1",
    ],
    [
      TRADED,
      "the remaining 200 shares of Order 3 are cancelled back to the User",
      "the remaining 300 shares of Order 3 are cancelled",
    ],
    [TRADED, "Orders 1 and 2 are fully executed", "Orders 1 and 3 are fully executed"],
    [TRADED, "Order 1 does not trade with Order 2", "Order 1 does not trade with Order 3"],
    [TRADED, "Order 3 does not trade again", "Order 3 does not trade"],
    [TRADED, "Order 1 is filled at $20.11", "Order 1 is filled at $20.12"],
    [TRADED, "Order 1 is lifted by Order 3", "Order 3 is hit by Order 1"],
    [TRADED, "Order 1 is executed", "Order 3 is executed"],
    [SPLIT, "the remainder of Order 3 is filled at $20.12", "Order 3 is filled at $20.12"],
    [JOINED, "Order 1 is re-priced to a displayed price of $20.14", "Order 1 is re-priced to a ranked price of $20.14"],
    [
      [...SLID, "And the User cancels Order 1"],
      "Order 1 is cancelled by the User",
      "Order 1 is automatically cancelled",
    ],
    [TRADED, "the BZX Book is empty", "the BYX Book is empty"],
  ] as [string[], string, string, ...string[]][]) {
    it(`holds: ${truth}`, async () => expect(await judge(...setting, `Then ${truth}`, ...rest)).to.equal(undefined));
    it(`fails: ${falsehood}`, async () => {
      const fault = await judge(...setting, `Then ${falsehood}`, ...rest);
      expect([fault?.cause, fault?.step]).to.deep.equal(["rule-not-met", setting.length]);
    });
  }

  it("leaves unasserted any trade that it does not cover", async () => {
    expect((await judge(...SWEPT, "Then Order 3 trades with Order 1")).expected).to.include(
      "no trade that a step does not account for",
    );
  });

  for (const [setting, step, advice] of [
    [SLID, "Order 1 rests at $20.13", "which of the two prices"],
    [TRADED, "Order 3 is not filled", "it is not true that Order 3 is filled"],
  ] as [string[], string, string][]) {
    it(`is not judged where it could mean two things: ${step}`, async () => {
      expect(await judge(...setting, `Then ${step}`).catch(({ message }) => message)).to.include(advice);
    });
  }
});

describe("what would be misunderstood is refused", () => {
  for (const [step, fragment] of [
    ["When the NBO falls to $20.17", "not a move that way"],
    ["When the NBO moves from $20.15 to $20.17", "not what this moves it from"],
    ["When the NBBO is locked at $20.10 x $20.12", "not locked"],
    ["When the Pre-Opening Session ends", "not in the Pre-Opening Session"],
    ["When EDGA receives an order to buy 100 at $20.10", "runs on BZX"],
    ["When we cancel the order to buy 300 at $20.16", "not a known sentence"],
    ["When a User enters an order to buy 100 at $20.10 without routing elsewhere", "is not an instruction"],
    ["When 0.0005 seconds pass", "whole number of milliseconds"],
    ["Then the best bid is $20.13", "not check it"],
    ["Then Order 1 is not ranked at $20.15 and displayed at $20.14", "not a known sentence"],
    ["Then Order 1 is slid again", "not a known sentence"],
    ["Then Order 1 is ranked at its original ranked price of $20.14", "not a known sentence"],
    ["Then Order 1 is price adjusted to $20.14", "no Price Adjust"],
    ["Then the book is empty without trading", '"without trading" cannot be checked'],
    ["Then Order 1 may trade", "not a known sentence"],
    ["Then Order 1 is ranked at its limit of $20.14", "the limit price here is $20.16"],
    ["Then Order 1 is ranked at $20.14 because it is an ISO", "A reason cannot be checked"],
    ["Then after 1 second Order 1 is cancelled", "not a known sentence"],
  ]) {
    it(step, () =>
      expect(problemsIn(feature({ one: [...SLID, step, "Then there is no trade"] })).join()).to.include(fragment),
    );
  }
});

describe("a hint", () => {
  const hintFor = (step) =>
    /(?:nearest:\n +|you mean ")([^"\n]*)/.exec(
      problemsIn(feature({ one: [...SLID, step, "Then there is no trade"] }))[0],
    )?.[1];
  for (const [step, hint] of [
    ["When 3 seconds drag on", "the time reaches <time>"],
    ["When somebody yanks or cancels Order 1", "the User cancels Order 1"],
    ["When the NBBO leaps skyward to $20.12 x $20.19", "the NBBO updates to $20.12 x $20.19"],
    ["Then a reject message goes out for Order 1", "Order 1 is rejected"],
    ["Then Order 1 is rankd at $20.14", "Order 1 is ranked at $20.14"],
    ["Then under no circumstances could Order 1 be rejected", "it is not true that Order 1 is rejected"],
    ["Then Order 2 has dropped behind Order 1", "Order 1 is ahead of Order 2 in the queue"],
    ["Then Order 1 floats up to $20.15", "the ranked price of Order 1 moves to $20.15"],
    ["Then Order 1 bounces", "Order 1 is rejected"],
    ["Then Order 1 finally gets to its limit", "Order 1 is ranked at its limit"],
    ["Then everyone goes home", undefined],
  ]) {
    it(`for "${step}" is ${hint ?? "not offered"}`, () => expect(hintFor(step)).to.equal(hint));
  }
});

describe("a description", () => {
  it("may have lines that would also be sentences", () => {
    const prose =
      "Order 1 does not trade.\nA Member sends an order to buy 300 at $20.16.\nand it is cancelled\nRegular Trading Hours";
    expect(problemsIn(feature({ one: [prose, ...SLID, "Then there is no trade"] }))).to.deep.equal([]);
  });

  it("does not swallow a first step in lower case", () => {
    const text = `Feature: f\nBackground:\n${SLID.join("\n")}\nScenario: s\nwhen the NBO moves to $20.15\nThen Order 1 is ranked at $20.15`;
    expect(readFeature(text, "a").scenarios[0].script.steps).to.have.length(5);
  });
});
