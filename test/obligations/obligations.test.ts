import { describe, it } from "node:test";
import { expect } from "chai";
import { OBLIGATIONS, obligationsOf } from "../../src/obligations/places";
import { rulebookById, RULEBOOKS } from "../../src/rulebooks";
import { monitorAfter } from "../support/answers";
import { CASES } from "./cases";

describe("each obligation", () => {
  it("has an id of its own, and a case below unless it says why it cannot be tested", () => {
    const ids = OBLIGATIONS.filter(({ on }) => on !== "nothing").map(({ id }) => id);
    expect(Object.values(CASES).flatMap(Object.keys)).to.have.members(ids);
    expect(new Set(OBLIGATIONS.map(({ id }) => id)).size).to.equal(OBLIGATIONS.length);
  });

  for (const [rulebook, cases] of Object.entries(CASES)) {
    for (const [id, lines] of Object.entries<string[]>(cases)) {
      it(`${id} can be kept, and broken`, () => {
        const [command, keeps, breaks] = lines.slice(-3);
        const answered = (answer) => monitorAfter(rulebook, [...lines.slice(0, -3), `${command} => ${answer}`]);
        expect(answered(keeps).breaches).to.deep.equal([]);
        expect(answered(keeps).exercised).to.include.keys(id);
        expect(answered(breaks).breaches).to.include(id);
      });
    }
  }
});

describe("an order that a modify should have ended", () => {
  it("is not also accused of resting beyond its old limit", () => {
    const lines = ["Buy 500 at 10.02", "Sell 200 at 10.02 => 2 takes 200 of 1 at 10.02"];
    const { breaches } = monitorAfter("BZX@2026-053", [
      ...lines,
      'modify 1 50 10.03 => 1 at 10.03/10.03 {"quantity":50}',
    ]);
    expect(breaches).to.deep.equal(["modify-to-nothing-ends-it"]);
  });
});

describe("the sentences of each Exhibit 5", () => {
  // Counted in the filings, leaving out headings and deleted text.
  const NON_DISPLAYED = {
    ...{ "11.9": 1, "11.9(c)(11)": 2, "11.9(c)(11)(A)": 2, "11.9(c)(11)(B)": 1 },
    ...{ "11.9(c)(11)(B)(i)": 3, "11.9(c)(11)(B)(ii)": 2, "11.9(c)(11)(B)(iii)": 1 },
    ...{ "11.13": 1, "11.13(a)": 2, "11.13(a)(4)": 1, "11.13(a)(4)(C)": 3, "11.13(a)(4)(D)": 2 },
  };
  const ONE_SECOND = {
    "11.9(d)": 6,
    "11.9(d)(1)": 2,
    "11.9(d)(2)": 2,
    "11.9(d)(2)(i)": 1,
    "11.9(d)(2)(ii)": 1,
    "11.9(d)(2)(iii)": 1,
  };
  const LEVELS = { "11.9(d)": 6, "11.9(d)(1)": 1, "11.9(d)(2)": 1, "11.9(d)(3)": 2, "11.9(g)": 1, "11.9(g)(4)": 6 };
  const PRINTED = {
    "BZX@2025-142": { ...NON_DISPLAYED, ...ONE_SECOND },
    "BZX@2026-029": NON_DISPLAYED,
    "BZX@2026-053": { ...NON_DISPLAYED, ...LEVELS },
    "BYX@2026-024": LEVELS,
    "EDGA@2026-022": { "11.6(l)(3)": 6, "11.8(c)": 6, "11.8(c)(8)(A)": 1, "11.8(c)(8)(B)": 1, "11.8(c)(8)(C)": 2 },
  };

  for (const { id } of RULEBOOKS) {
    it(`are all that ${id} calls filed, and none is missing`, () => {
      const filed = obligationsOf(rulebookById(id)).filter(({ basis }) => basis === "filed");
      const printed = Object.entries<number>(PRINTED[id] ?? {}).flatMap(([paragraph, count]) =>
        Array.from({ length: count }, (_, index) => `${paragraph} ${index + 1}`),
      );
      expect([...new Set(filed.map(({ citation, sentence }) => `${citation} ${sentence}`))]).to.have.members(printed);
    });
  }
});

describe("an ISO that has left the book", () => {
  const GONE = ["Buy 100 at 10.07 ISO", "cancel 1 => 1 cancelled"];
  const joins = (...between) => monitorAfter("BZX@2026-053", [...GONE, ...between, "Buy 100 at 10.07 GTX"]).breaches;

  it("may justify its price while the away offer holds", () => expect(joins("10.01 x 10.05")).to.deep.equal([]));
  it("cannot have swept a later offer", () => expect(joins("10.00 x 10.06")).to.include("no-unjustified-lock"));
  it("justifies nothing after 16:00", () => expect(joins("16:00:00.000")).to.include("no-unjustified-lock"));
});

describe("what no text forbids", () => {
  const CROSSED = ["Sell 100 at 10.07", "10.06 x 10.05"];
  const HELD = ["Sell 300 at 10.03", "Buy 500 at 10.03 hidden, min 500"];
  const ODD_LOT = ["10.00 x 10.10", "Buy 99 at 10.02"];
  for (const [name, lawful, unlawful] of [
    [
      "a trade-through in a crossed market, but not in a locked one",
      [...CROSSED, "Buy 100 at 10.07 => 2 takes 100 of 1 at 10.07"],
      ["Sell 100 at 10.07", "10.05 x 10.05", "Buy 100 at 10.07 => 2 takes 100 of 1 at 10.07"],
    ],
    [
      "a trade-through while its own round lot crosses the away quote, but not its odd lot",
      ["Sell 100 at 10.08", "Buy 100 at 10.06 ISO", "Buy 100 at 10.08 => 3 takes 100 of 1 at 10.08"],
      ["Sell 100 at 10.08", "Buy 99 at 10.06 ISO", "Buy 100 at 10.08 => 3 takes 100 of 1 at 10.08"],
    ],
    [
      "a midpoint without its own odd lot, but not without its round lot",
      [...ODD_LOT, "Buy 100 Mid-Point Peg => 2 at 10.05"],
      ["10.00 x 10.10", "Buy 100 at 10.02", "Buy 100 Mid-Point Peg => 2 at 10.05"],
    ],
    [
      "a midpoint rounded to four decimals in the peg's favour",
      ["0.5001 x 0.5004", "Buy 100 Mid-Point Peg => 1 at 0.5002"],
      ["0.5001 x 0.5004", "Buy 100 Mid-Point Peg => 1 at 0.5003"],
    ],
    [
      "rejecting a Day order from 16:00, but not before",
      ["16:00:00.000", "Buy 100 at 10.02 => 1 rejected"],
      ["15:59:59.999", "Buy 100 at 10.02 => 1 rejected"],
    ],
    [
      "trading once a cut brings a minimum within reach, but not leaving the book",
      [...HELD, "modify 2 300 => 2 takes 300 of 1 at 10.03"],
      [...HELD, "modify 2 300 => 2 cancelled"],
    ],
    [
      "stopping a market order at a collar, but not at the first price",
      [
        "10.00 x 12.00",
        "Sell 100 at 10.10",
        "Sell 100 at 10.61",
        "Buy 200 at market => 3 takes 100 of 1 at 10.10; 3 cancelled",
      ],
      [
        "10.00 x 12.00",
        "Sell 100 at 10.10",
        "Sell 100 at 10.60",
        "Buy 200 at market => 3 takes 100 of 1 at 10.10; 3 cancelled",
      ],
    ],
    [
      "leaving an order slid when a Non-Displayed ISO comes, but not when a displayed one does",
      ["Buy 100 at 10.07 Multiple Price Slide => 1 at 10.05/10.04", "Buy 100 at 10.05 hidden, ISO"],
      ["Buy 100 at 10.07 Multiple Price Slide => 1 at 10.05/10.04", "Buy 100 at 10.05 ISO"],
    ],
    [
      "a re-priced Post Only order's taking liquidity where that pays, but not at its limit",
      [
        "Sell 100 at 10.06",
        "Buy 100 at 10.07 Post Only, Multiple Price Slide => 2 at 10.05/10.04",
        "10.00 x 10.08 => 2 takes 100 of 1 at 10.06",
      ],
      [
        "Sell 100 at 10.06",
        "Buy 100 at 10.06 Post Only, Multiple Price Slide => 2 at 10.05/10.04",
        "10.00 x 10.08 => 2 takes 100 of 1 at 10.06",
      ],
    ],
    [
      "refusing a modify that could not rest, but not one that could",
      ["Buy 100 at 10.02 Cancel Back", "modify 1 - 10.05"],
      ["Buy 100 at 10.02 Cancel Back", "modify 1 - 10.04"],
    ],
  ] as const) {
    it(`is allowed: ${name}`, () => {
      expect(monitorAfter("BZX@2026-053", [...lawful]).breaches).to.deep.equal([]);
      expect(monitorAfter("BZX@2026-053", [...unlawful]).breaches).not.to.deep.equal([]);
    });
  }
});

describe("a level under the earlier rules", () => {
  const OPEN = ["09:00:00.000", "Buy 100 at 10.05 ISO", "Buy 100 at 10.05 Multiple Price Slide => 2 at 10.05/10.04"];
  const breachesOn = (iso) => monitorAfter("BZX@2025-142", [...OPEN, iso]).breaches;

  it("draws a resting order only when another displayed ISO comes", () => {
    expect(breachesOn("Buy 100 at 10.05 hidden, ISO")).to.deep.equal([]);
    expect(breachesOn("Buy 100 at 10.05 ISO")).to.deep.equal(["early-level-draws-multiple-slide"]);
  });
});

describe("a Reserve Order that one re-priced order has run low", () => {
  it("may have lost its place before the next one trades", () => {
    const { breaches } = monitorAfter("BZX@2026-053", [
      "Sell 200 at 10.06 Max Floor 100",
      "Buy 50 at 10.06 Multiple Price Slide => 2 at 10.05/10.04",
      "Buy 100 at 10.06 Multiple Price Slide => 3 at 10.05/10.04",
      "Sell 100 at 10.06",
      "10.00 x 10.06 => 2 takes 50 of 1 at 10.06; 3 takes 100 of 4 at 10.06",
    ]);
    expect(breaches).to.deep.equal([]);
  });
});

describe("a modified Reserve Order", () => {
  it("keeps its priority when it is cut", () => {
    const lines = [
      "Buy 1000 at 10.02 Max Floor 200",
      "Buy 100 at 10.02",
      "modify 1 800 => 1 at 10.02/10.02",
      "Sell 100 at 10.02 => 3 takes 100 of 2 at 10.02",
    ];
    expect(monitorAfter("BZX@2026-053", lines).breaches).to.deep.equal(["cut-keeps-priority"]);
  });

  it("may keep the display that it had when it grows", () => {
    const lines = [
      "Buy 1000 at 10.02 Max Floor 300",
      "Sell 100 at 10.02 => 2 takes 100 of 1 at 10.02",
      "modify 1 1100 => 1 at 10.02/10.02",
      "Sell 500 at 10.02 => 3 takes 200 of 1 at 10.02; 3 takes 300 of 1 at 10.02",
    ];
    expect(monitorAfter("BZX@2026-053", lines).breaches).to.deep.equal([]);
  });
});

describe("a breach that leaves no wrong price on the book", () => {
  const SLID = "Buy 100 at 10.07 hidden => 1 at 10.05";
  for (const [rulebook, obligation, ...lines] of [
    ["BYX@2026-024", "slid-once-by-default", SLID, "Sell 100 at 10.06", "10.00 x 10.07 => 1 takes 100 of 2 at 10.06"],
    ["BYX@2026-024", "slid-once-by-default", SLID, "10.00 x 10.07 => 1 cancelled"],
    [
      "BYX@base",
      "single-slide-goes-no-further",
      "Buy 100 at 10.07 => 1 at 10.05/10.04",
      "Sell 100 at 10.06",
      "10.00 x 10.07 => 1 takes 100 of 2 at 10.06",
    ],
    ["BYX@base", "left-alone-without-cause", "Buy 100 at 10.07 => 1 at 10.05/10.04", "10.01 x 10.05 => 1 cancelled"],
    [
      "BZX@2026-029",
      "no-unjustified-trade-through",
      "Sell 100 at 10.40",
      "Buy 100 at 10.505 ISO => 2 rejected",
      "Buy 100 at 10.40 => 3 takes 100 of 1 at 10.40",
    ],
    ["BZX@2025-142", "non-displayed-remainder-posts", "Buy 100 at 10.05 hidden, Routable => 1 cancelled"],
    [
      "BZX@2025-142",
      "not-slid-before-one-second",
      "Buy 100 at 10.07 hidden, ISO",
      "Buy 100 at 10.01",
      "cancel 2 => 2 cancelled; 1 at 10.05",
    ],
    [
      "BZX@2026-029",
      "no-trade-at-locking-price",
      "Buy 500 at 10.04 hidden, min 500",
      "Sell 100 at 10.03",
      "Sell 500 at 10.03 => 3 takes 500 of 1 at 10.03",
    ],
  ]) {
    it(`is found: ${lines.join(" / ")}`, () => expect(monitorAfter(rulebook, lines).breaches).to.include(obligation));
  }
});
