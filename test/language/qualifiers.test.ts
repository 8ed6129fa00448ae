// Words that say when, how much and by whom. Each passes where it is true, and not where it is untrue.
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { inProcess } from "../../src/judging/engine-under-test";
import { readFeature } from "../../src/language/feature-file";
import { faultOf, feature, judge, problemsIn, QUOTE, RULES } from "../support/scenarios";

// The quote is $20.10 x $20.14.
const enter = (...orders) => [RULES, QUOTE, ...orders.map((terms, at) => `When Order ${at + 1} is entered: ${terms}`)];
const SLID = enter("Buy 300 at $20.16 - Multiple Price Slide");
const FREED = [...SLID, "Then Order 1 is on the book", "When the NBBO updates to $20.10 x $20.18"];
const LATER = [...FREED, "Then Order 1 is on the book", "When 1 second passes"];
const CHASING = [
  ...enter("Sell 100 at $20.15", "Buy 300 at $20.16 - Multiple Price Slide"),
  "When the NBO moves to $20.18",
];
const HIDDEN = enter("Buy 100 at $20.14 - hidden");
const LEFT_BEHIND = [...HIDDEN, "When the NBBO updates to $20.14 x $20.18"];
const THERE_AND_BACK = [
  ...enter("Buy 100 - Mid-Point Peg"),
  "Then Order 1 rests",
  "When the NBB moves to $20.12",
  "And the NBB moves to $20.10",
];
const PULLED = [...SLID, "And the User cancels Order 1"];
const CUT = [...enter("Buy 100 at $20.11", "Buy 100 at $20.11"), "And the User modifies Order 1 to 50 shares"];
const SWEEP = enter("Sell 100 at $20.11", "Sell 100 at $20.12", "Buy 200 at $20.12");
const SWEPT = [...SWEEP, "Then Order 3 trades 200 shares"];
const RESERVE = enter("Sell 500 at $20.12 - Max Floor 100", "Buy 500 at $20.12");
const QUEUE = enter("Buy 100 at $20.11 - hidden", "Buy 100 at $20.11", "Sell 100 at $20.13");
const ISO = [...enter("Sell 100 at $20.15", "Buy 100 at $20.15 - ISO"), "Then Order 2 trades with Order 1"];
const AT_LIMIT = [...enter("Buy 100 at $20.14"), "Then Order 1 is on the book", "When the NBO moves to $20.18"];
const LONG_AGO = [
  ...enter("Buy 500 at $20.12", "Sell 100 at $20.12", "Buy 100 at $20.11"),
  "Then Order 2 trades with Order 1",
  "When the User cancels Order 1",
];
const MODIFIED = [...enter("Buy 300 at $20.11"), "Then Order 1 rests", "When the User modifies Order 1 to $20.12"];

describe("a check", () => {
  for (const [setting, truth, falsehood] of [
    [SLID, "Order 1 is not ranked or displayed at $20.16", "Order 1 is not ranked or displayed at $20.13"],
    [SLID, "Order 1 never moves", "Order 1 has never been slid"],
    [SLID, "Order 1 is not displayed at $20.14", "Order 1 is no longer displayed at $20.14"],
    [SLID, "Order 1 is on the book", "Order 1 is unchanged"],
    [FREED, "Order 1 was first ranked at $20.14 and is then re-ranked to $20.16", "Order 1 was first ranked at $20.16"],
    [FREED, "Order 1 had been displayed at $20.13", "Order 1 had been displayed at $20.14"],
    [
      CHASING,
      "Order 2 is slid to $20.16 and then trades with Order 1",
      "Order 2 is slid to $20.15 and then trades with Order 1",
    ],
    [SLID, "Order 1 is not cancelled and is ranked at $20.14", "Order 1 is not slid and is ranked at $20.16"],
    [HIDDEN, "Order 1 is not displayed and rests at $20.14", "Order 1 is not displayed and is ranked at $20.13"],
    [SLID, "Order 1 rests at the locking price", "Order 1 is displayed at the locking price"],
    [LEFT_BEHIND, "Order 1 is no longer ranked at the NBO", "Order 1 has never been ranked at the NBO"],
    [LEFT_BEHIND, "Order 1 was ranked at the NBO upon entry", "Order 1 was ranked at the NBB upon entry"],
    [
      FREED,
      "Order 1 was ranked at $20.14 and displayed at $20.13 upon entry",
      "Order 1 was ranked at $20.16 and displayed at $20.13 upon entry",
    ],
    [SWEPT, "Orders 1 and 2 are executed", "Orders 1 and 2 have not traded"],
    [LONG_AGO, "Order 3 did not trade", "Order 1 did not trade"],
    [LONG_AGO, "Order 2 didn't trade with Order 3", "Order 2 didn't trade with Order 1"],
    [LONG_AGO, "Order 3 does not trade at all", "Order 1 does not trade at all"],
    [LONG_AGO, "Order 3 was not executed", "Order 1 was not executed"],
    [LONG_AGO, "nothing else was executed", "nothing was executed"],
    [SWEPT, "no further trade has occurred", "nothing has traded"],
    [SWEPT, "Order 1 does not immediately trade", "Order 3 does not immediately trade"],
    [LATER, "Order 1 has not been modified", "Order 1 has not been ranked at $20.14"],
    [THERE_AND_BACK, "Order 1 is re-priced down from $20.13 to $20.12", "Order 1 is unchanged"],
    [RESERVE.slice(0, 3), "400 shares of Order 1 are not displayed", "50 shares of Order 1 are not displayed"],
    [HIDDEN, "the remaining 100 shares of Order 1 do not trade", "the remaining 500 shares of Order 1 do not trade"],
    [
      [...QUEUE, "And the User cancels Order 2", "And the User cancels Order 1"],
      "Order 2 is cancelled first",
      "Order 1 is cancelled first",
    ],
    [
      enter("Buy 300 at $20.11 - IOC"),
      "Order 1 is cancelled with 300 shares unfilled",
      "Order 1 rests with 300 shares unfilled",
    ],
    [THERE_AND_BACK, "Order 1 is not re-priced to $20.14", "Order 1 is not re-priced to $20.13"],
    [
      [...enter("Sell 100 at $20.14", "Buy 100 at $20.14"), "When the NBBO updates to $20.14 x $20.18"],
      "Order 2 trades with Order 1 at the NBO",
      "Order 2 trades with Order 1 at the NBB",
    ],
    [SLID, "Order 1 is slid upon entry to $20.14", "Order 1 is slid upon entry to $20.15"],
    [PULLED, "Order 1 does not rest", "Order 1 was not posted"],
    [
      [
        ...enter("Buy 300 at $20.12", "Buy 100 at $20.11", "Sell 100 at $20.12"),
        "Then Order 3 trades",
        "When the market closes",
      ],
      "Order 2 expires without trading",
      "Order 1 expires without trading",
    ],
    [
      [
        ...CUT,
        "Then Order 1 is ahead of Order 2",
        "When the User modifies Order 1 to 900 shares",
        "And the User modifies Order 2 to 50 shares",
      ],
      "Order 1 loses priority",
      "Order 1 keeps its time priority",
    ],
    [
      enter("Buy 100 at $20.11", "Buy 100 - Mid-Point Peg", "Sell 100 at $20.11"),
      "Order 2 is filled at the midpoint",
      "Order 2 is filled at the NBO",
    ],
    [PULLED, "Order 1 is not slid to $20.13", "Order 1 is not slid to $20.14"],
    [PULLED, "Order 1 is posted and then cancelled", "Order 1 is cancelled and then posted"],
    [PULLED, "Order 1 is slid to $20.14 and then cancelled", "Order 1 is slid to $20.15 and then cancelled"],
    [PULLED, "Order 1 is cancelled with 300 shares remaining", "Order 1 is cancelled with 200 shares remaining"],
    [CUT, "Order 1 is posted and then Order 2 is posted", "Order 2 is posted and then Order 1 is posted"],
    [CUT, "Order 1 is posted first", "Order 2 is posted first"],
    [
      [...CUT, "And the User modifies Order 1 to 900 shares"],
      "Order 1 had been ahead of Order 2",
      "Order 1 is ahead of Order 2",
    ],
    [
      [...enter("Sell 100 at $20.13", "Buy 300 at $20.11"), "When the User modifies Order 2 to $20.13"],
      "Order 2 is modified and then trades with Order 1",
      "Order 2 trades with Order 1 and is then modified",
    ],
    [LATER, "Order 1 does not move", "Order 1 never moves"],
    [LATER, "Order 1 does not get a new timestamp", "Order 1 has never had a new timestamp"],
    [AT_LIMIT, "Order 1 is re-displayed up to $20.14", "Order 1 is ranked up to $20.14"],
    [AT_LIMIT, "Order 1 moves from its displayed price of $20.13", "Order 1 moves from its ranked price of $20.13"],
    [MODIFIED, "Order 1 is re-priced to $20.12", "Order 1 is automatically re-priced to $20.12"],
    [MODIFIED, "Order 1 has a limit price of $20.12", "Order 1 still has a limit price of $20.12"],
    [SWEPT, "Order 3 trades with Order 1 and then with Order 2", "Order 3 trades with Order 2 and then with Order 1"],
    [SWEPT, "first Order 1 is filled, then Order 2 is filled", "Order 2 is filled, then Order 1 is filled"],
    [SWEPT, "Order 3 trades 100 shares with Order 1", "Order 3 trades 200 shares"],
    [SWEPT, "Order 3 trades with Order 1", "Order 3 trades with Order 1 and trades with Order 1 at $20.11"],
    [SWEPT, "the remainder of Order 3 trades with Order 2", "the remainder of Order 3 trades with Order 1"],
    [
      SWEPT,
      "Order 1 trades with Order 3 at its displayed price of $20.11",
      "Order 3 trades with Order 1 at its displayed price of $20.11",
    ],
    [SWEPT, "Order 1 does not take liquidity", "Order 3 has never taken liquidity"],
    [SWEPT, "there is no trade-through", "Order 3 trades through the NBO"],
    [CHASING, "Order 2 buys all 100 shares of Order 1", "Order 2 buys all its 100 shares from Order 1"],
    [
      [...enter("Sell 100 at $20.15", "Buy 300 at $20.15 - ISO"), "Then Order 2 trades"],
      "Order 2 is ranked at the crossing price of $20.15",
      "Order 2 is ranked at the locking price of $20.15",
    ],
    [ISO, "Order 2 trades through the NBO", "no trade-through occurs"],
    [RESERVE, "Order 2 buys 500 shares from Order 1 at $20.12", "Order 2 buys 400 shares from Order 1 at $20.12"],
    [
      RESERVE,
      "there is a trade of 500 shares between Orders 1 and 2",
      "there is one trade of 500 shares between Orders 1 and 2",
    ],
    [RESERVE.slice(0, 3), "all of Order 1 is ranked at $20.12", "all of Order 1 is displayed at $20.12"],
    [QUEUE, "Order 2 is ahead of Order 1 in the queue", "Order 2 is behind Order 1"],
    [QUEUE, "Order 2 has priority over Order 1", "Order 2 has time priority over Order 1"],
    [QUEUE, "the best displayed bid on BZX is $20.11", "the exchange's best displayed offer is $20.11"],
    [SLID, "the exchange shows no offer", "the exchange shows no bid"],
  ] as [string[], string, string][]) {
    it(`holds: ${truth}`, async () => expect(await judge(...setting, `Then ${truth}`)).to.equal(undefined));
    it(`fails: ${falsehood}`, async () => {
      const fault = await judge(...setting, `Then ${falsehood}`);
      expect([fault?.cause, fault?.step]).to.deep.equal(["rule-not-met", setting.length]);
    });
  }

  it("of the queue is not judged on another engine, whose events do not show it", async () => {
    const [scenario] = readFeature(feature({ one: [...QUEUE, "Then Order 2 is ahead of Order 1"] }), "a").scenarios;
    const objection = await faultOf(scenario, inProcess(createEngine("BZX@2026-053"))).catch(({ message }) => message);
    expect(objection).to.include("cannot be judged");
  });
});

describe("what a step says of the other steps", () => {
  const FIRMS = [
    RULES,
    QUOTE,
    "When Firm A sends Order 1 to sell 100 at $20.13",
    "And Firm B sends Order 2 to sell 100 at $20.13",
  ];
  const cited = (rule) => `Then Order 1 is on the book pursuant to ${rule}`;
  for (const [setting, truth, falsehood, fragment] of [
    [FIRMS, "When Firm A cancels Order 1", "When Firm B cancels Order 1", "no step says that Firm B entered Order 1"],
    [FIRMS, "When the same firm cancels Order 2", "When the same firm cancels Order 1", "no step says"],
    [FIRMS, "When Firm B cuts Order 2 to 50", "When another firm cuts Order 2 to 50", "no step says"],
    [FIRMS, "When the same firm (Firm B) buys 5 at $9", "When the same firm (Firm A) buys 5 at $9", "is untrue"],
    [
      FIRMS,
      "When Firm A sends a second order to buy 5 at $9",
      "When Firm A sends another buy order for 5 at $9",
      "does not fit",
    ],
    [QUEUE, "When User 1 cancels Order 1", "When User 2 cancels Order 1", "no step says"],
    [SLID, "Then Order 1 never buys", "Then Order 1 never sells", "could never fail"],
    [
      QUEUE,
      "Then Orders 1 and 2 are both not filled",
      "Then Orders 1 and 2 are not both filled",
      "not a known sentence",
    ],
    [SLID, "Then 300 shares of Order 1 are on the book", "Then 50 shares of Order 1 are not on the book", "two things"],
    [
      SLID,
      "Then Order 1 does not slide but posts at $20.16",
      "Then Order 1 does not slide and post at $20.16",
      "not a known sentence",
    ],
    [
      SLID,
      "When Order 2, an order to buy 5 at market, arrives",
      "When Order 2, a limit order to buy 5 at market, arrives",
      "both a market order",
    ],
    [QUEUE, "Then Order 1 is behind Order 2", "Then Order 1 is immediately behind Order 2", "not a known sentence"],
    [SLID, "Then Order 1 is routed", "Then Order 1 is routed at $20.14", "not a known sentence"],
    [SLID, "Then Order 1 is slid", "Then Order 1 is re-pegged", "no peg"],
    [
      enter("Buy 5 at $20.16 - hidden"),
      "Then Order 1 is re-priced",
      "Then Order 1 is price-adjusted",
      "no Price Adjust",
    ],
    [SLID, cited("proposed Rule 11.9(d)(1)"), cited("current Rule 11.9(d)(1)"), "is not current"],
    [SLID, cited("current Rule 11.9(c)(6)"), cited("proposed Rule 11.9(c)(6)"), "proposes to add or change"],
    [SLID, "When the NBBO rises to $20.11 x $20.18", "When the NBBO rises to $20.09 x $20.18", "not a move that way"],
    [
      SLID,
      "When Order 1 is modified to $20.12 by the User",
      "Then Order 1 is modified to $20.12 by the User",
      "an action or a check",
    ],
    [
      SLID,
      "When the NBBO is 20.10 x 20.14 (assume BZX not on the NBO)",
      "When the NBBO is 20.10 x 20.14 (assume BYX not on the NBO)",
      "runs on BZX",
    ],
  ] as [string[], string, string, string][]) {
    it(`is confirmed in "${truth}", and refused in "${falsehood}"`, () => {
      const problemsWith = (step) => problemsIn(feature({ one: [...setting, step, "Then there is no trade"] }));
      expect(problemsWith(truth)).to.deep.equal([]);
      expect(problemsWith(falsehood).join()).to.include(fragment);
    });
  }
});

describe("a cancel and a new order in one step", () => {
  it("are read as both", () => {
    const step = "When the User cancels and replaces Order 1 with Order 2, a hidden order to buy 200 at $20.12";
    const [{ script }] = readFeature(feature({ one: [...SLID, step, "Then there is no trade"] }), "a").scenarios;
    expect(script.steps[3].readAs).to.deep.equal([
      "the User cancels Order 1",
      "Order 2 is entered: Buy 200 at $20.12 - Non-Displayed",
    ]);
  });
});
