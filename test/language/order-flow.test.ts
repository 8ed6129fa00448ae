// Modifies, reserves and pegs with no limit, in an analyst's words.
import { describe, it } from "node:test";
import { expect } from "chai";
import { readFeature } from "../../src/language/feature-file";
import { readOrder } from "../../src/language/orders";
import { spellOrder } from "../../src/language/spelling";
import { feature, judge, problemsIn, QUOTE, RULES } from "../support/scenarios";

const RESTING = [RULES, QUOTE, "When Order 1 is entered: Buy 500 at $20.11"];
const RESERVE = [RULES, QUOTE, "When Order 1 is entered: Buy 500 at $20.11 - Max Floor 200"];
const RELOADED = [
  ...RESERVE,
  "And Order 2 is entered: Sell 150 at $20.11",
  "Then Order 2 trades 150 shares with Order 1 at $20.11",
];
const textWith = (step) => feature({ one: [...RESTING, step, "Then there is no trade"] });

describe("a modify", () => {
  for (const [terms, ...steps] of [
    [
      { quantity: 300, price: "20.12" },
      "the User modifies Order 1 to 300 shares at $20.12",
      "the firm replaces Order 1 with 300 @ 20.12",
      "the User cancels and replaces Order 1 with three hundred shares at $20.12",
      "the User cancels Order 1 and replaces it with 300 shares at twenty dollars and twelve cents",
      "Order 1 is amended to 300 shares at a limit price of $20.12",
    ],
    [
      { quantity: 300 },
      "the User modifies Order 1 to 300 shares",
      "the Member reduces the size of Order 1 to 300",
      "the User cuts Order 1 by 200 shares",
      "the User changes Order 1's quantity from 500 to 300",
    ],
    [
      { price: "20.12" },
      "the User modifies Order 1 to $20.12",
      "the User re-prices Order 1 to 20.12",
      "the User raises its limit to $20.12",
    ],
    [{ quantity: 0 }, "the User modifies Order 1 to 0 shares"],
  ] as [object, ...string[]][]) {
    for (const step of steps) {
      it(`is read from: ${step}`, () => {
        const [{ script, problems }] = readFeature(textWith(`When ${step}`), "a").scenarios;
        expect([problems, script.steps[3].commands]).to.deep.equal([[], [{ type: "modify", id: "1", ...terms }]]);
      });
    }
  }

  for (const [step, fragment] of [
    ["When the User modifies Order 1 to 20", "not a known sentence"],
    ["When the User reduces Order 1 to 600 shares", "no lower than before"],
    ["When the User changes Order 1 from 400 shares to 300 shares", "is for 500 shares in all"],
    ["When the User changes the Max Floor of Order 1 to 300", "are not modelled"],
    ["When the User modifies Order 2 to 300 shares", "has not been entered"],
    ["Then Order 1 is modified to 300 shares", "not a known sentence"],
  ]) {
    it(`is refused in: ${step}`, () => expect(problemsIn(textWith(step)).join()).to.include(fragment));
  }
});

describe("an order", () => {
  for (const [usual, ...others] of [
    [
      "Buy 500 at $20.11 - Max Floor 100",
      "a reserve order to buy 500 at $20.11 displaying 100 shares",
      "max floor of 100, buy 500 @ 20.11",
    ],
    ["Buy 500 at $20.11 - Fill-or-Kill", "FOK buy 500 at 20.11"],
    ["Buy 500 at $20.11 - Lock-Only Price Slide", "Buy 500 at $20.11, Price Slide, lock only"],
    ["Buy 500 - Mid-Point Peg", "a midpoint peg to buy 500 shares with no limit", "Buy 500 at market - Mid-Point Peg"],
  ]) {
    for (const text of [usual, ...others])
      it(`is read from: ${text}`, () => expect(spellOrder(readOrder("1", text))).to.equal(usual));
  }
});

describe("a check", () => {
  const CUT = [...RESTING, "And the User modifies Order 1 to 400 shares"];
  const GROWN = [
    RULES,
    QUOTE,
    "When Order 1 is entered: Buy 500 at $20.16",
    "Then Order 1 is on the book",
    "When the User modifies Order 1 to 700 shares",
  ];
  const MOVED = [...RESTING, "Then Order 1 is on the book", "When the User modifies Order 1 to $20.12"];
  for (const [setting, truth, falsehood] of [
    [RESERVE, "Order 1 displays 200 shares", "Order 1 displays 500 shares"],
    [RESERVE, "200 shares of Order 1 are displayed", "500 shares of Order 1 are displayed"],
    [RELOADED, "Order 1 has 200 shares displayed", "Order 1 has 50 shares displayed"],
    [RELOADED, "Order 1 has a new timestamp", "Order 1 keeps its timestamp"],
    [CUT, "Order 1 keeps its time priority", "Order 1 loses its time priority"],
    [CUT, "Order 1 keeps its place in the queue", "Order 1 loses its priority"],
    [CUT, "Order 1 is modified", "Order 1 is unchanged"],
    [CUT, "Order 1 retains its original limit price", "Order 1 is not modified"],
    [MOVED, "Order 1 has a limit price of $20.12", "Order 1 keeps its limit price of $20.12"],
    [MOVED, "Order 1 is not ranked at its original limit", "Order 1 retains its original limit price"],
    [GROWN, "Order 1 is slid to $20.14", "Order 1 is re-priced to $20.14"],
    [CUT, "Order 1 remains ranked at $20.11", "Order 1 is re-priced"],
    [MOVED, "Order 1 is re-priced to $20.12", "Order 1 is slid to $20.12"],
    [MOVED, "Order 1 is ranked at its limit", "Order 1 has a limit price of $20.11"],
    [
      [...RESTING, "And the User modifies Order 1 to 0 shares"],
      "Order 1 is cancelled by the User",
      "Order 1 is cancelled back",
    ],
  ] as [string[], string, string][]) {
    it(`holds: ${truth}`, async () => expect(await judge(...setting, `Then ${truth}`)).to.equal(undefined));
    it(`fails: ${falsehood}`, async () =>
      expect((await judge(...setting, `Then ${falsehood}`))?.cause).to.equal("rule-not-met"));
  }

  it("of an earlier order is refused if it calls that the incoming one", () => {
    const steps = [
      "And Order 2 is entered: Buy 100 at $20.10",
      "Then the ranked price of the incoming Order 1 is $20.11",
    ];
    expect(problemsIn(feature({ one: [...RESTING, ...steps] })).join()).to.include("not the incoming order");
  });
});
