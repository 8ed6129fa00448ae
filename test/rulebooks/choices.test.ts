// What a rulebook states sets the reference engine, and binds any other engine and the audit.
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src/engine";
import { generateFlows } from "../../src/explore/generator";
import { inProcess } from "../../src/judging/engine-under-test";
import { readFeature } from "../../src/language/feature-file";
import { commandsOf } from "../../src/language/script";
import { Monitor } from "../../src/obligations/monitor";
import { overridesIn } from "../../src/obligations/overrides";
import { obligationsOf, placeOf, USERS_OBLIGATIONS } from "../../src/obligations/places";
import { spellBoundary } from "../../src/protocol/hours";
import { audit } from "../../src/records/audit";
import { RULEBOOKS, rulebookById } from "../../src/rulebooks";
import { CHOICE_NAMES, valuesOf } from "../../src/rulebooks/choices";
import { monitorAfter } from "../support/answers";
import { Workspace } from "../support/cli";
import { ACME, acmeFile, rulebookOf, stating } from "../support/rulebooks";
import { faultOf, feature, judge, problemsIn } from "../support/scenarios";
import { CASES } from "./choice-cases";

const QUOTE = "And the NBBO is $10.00 x $10.05";
const scenarioOf = (...steps) => readFeature(feature({ one: steps }), "test.feature").scenarios[0];

function answersOf(rulebook, commands) {
  const engine = createEngine(rulebook);
  return commands.map((command) => ({ command, events: engine.send(command) }));
}

describe("each value of each choice", () => {
  it("has a case below", () => {
    for (const name of CHOICE_NAMES)
      expect(Object.keys(CASES.find(({ choice }) => choice === name).then)).to.deep.equal(valuesOf(name));
  });

  for (const { choice, amends, opening = "12:00:00.000", steps, then, isUncited } of CASES) {
    for (const [value, outcome] of Object.entries<string>(then)) {
      const scenarioUnder = () =>
        scenarioOf(
          ACME,
          `And the time is ${opening}`,
          QUOTE,
          ...steps,
          `Then ${outcome}${isUncited ? "" : " pursuant to Rule 9.9"}`,
        );

      it(`${choice}: ${value} has the reference engine show that ${outcome}`, async () => {
        stating({ [choice]: value }, amends);
        expect((await faultOf(scenarioUnder()))?.message).to.equal(undefined);
      });

      for (const other of Object.keys(then).filter((each) => then[each] !== outcome)) {
        it(`${choice}: ${value} is breached, in a run and in an audit, where ${then[other]}`, async () => {
          const theirs = stating({ [choice]: other }, amends);
          const rulebook = stating({ [choice]: value }, amends);
          const exchanges = answersOf(theirs, commandsOf(scenarioUnder().script));
          const monitor = new Monitor(rulebook);
          const breaches = exchanges.flatMap(({ command, events }) => monitor.check(command, events));
          expect(breaches.map(({ obligation }) => placeOf(rulebook, obligation).citation)).to.include("9.9");

          const closing = { command: { type: "clock", time: opening.replace(":00.", ":05.") }, events: [] };
          const lines = [...exchanges, closing].flatMap(({ command, events }) => [command, { events }]);
          const log = new Workspace({ log: lines.map((line) => JSON.stringify(line)).join("\n") }).path("log");
          const { violations } = await audit([log], rulebook, { wholeBook: true });
          expect(violations.map(({ citation }) => citation)).to.include("9.9");
        });
      }
    }
  }

  it("gives no built-in rulebook an obligation", () => {
    const ids = RULEBOOKS.flatMap(obligationsOf).map(({ obligation }) => obligation.id);
    expect(USERS_OBLIGATIONS.filter(({ id }) => ids.includes(id))).to.deep.equal([]);
  });

  it("is never shown as filed or described", () => {
    for (const name of CHOICE_NAMES) {
      const rulebook = stating({ [name]: valuesOf(name).at(-1) }, "BZX@2026-029");
      const bases = new Set([...rulebook.clauses.values(), ...obligationsOf(rulebook)].map(({ basis }) => basis));
      expect([...bases]).to.have.members(["user-supplied", "assumed"]);
    }
  });
});

describe("the edge of a choice", () => {
  it("keeps a non-displayed order that is only locked", () => {
    const { id } = stating({ "crossed-non-displayed-order": "cancel" });
    const breaches = (answer) =>
      monitorAfter(id, ["Buy 100 at 10.04 Non-Displayed => 1 at 10.04", `10.00 x 10.04${answer}`]).breaches;
    expect(breaches("")).to.deep.equal([]);
    expect(breaches(" => 1 cancelled")).to.deep.equal(["stays-when-only-locked"]);
  });

  it("gives an ISO that never rests no price to open", () => {
    for (const value of valuesOf("iso-level-lasts")) {
      const { id } = stating({ "iso-level-lasts": value });
      const { breaches } = monitorAfter(id, ["Buy 100 at 10.07 ISO IOC => 1 cancelled", "Buy 100 at 10.07"]);
      expect(breaches, value).to.deep.equal(["level-ends-as-stated"]);
    }
  });

  it("slides a non-displayed order back when the quote's move closes an ISO's price", () => {
    const { id } = stating({ "iso-level-lasts": "until-quote-moves", "crossed-non-displayed-order": "slide" });
    const breaches = (answer) =>
      monitorAfter(id, ["Buy 100 at 10.07 ISO", "Buy 100 at 10.07 Non-Displayed", `10.00 x 10.04${answer}`]).breaches;
    expect([breaches(" => 2 at 10.04"), breaches("")]).to.deep.equal([[], ["slid-when-crossed"]]);
  });

  for (const [choices, breach, lines] of [
    [
      { "resting-minimum-quantity": "applies" },
      "repriced-minimum-met",
      [
        "Buy 500 at 10.07 Non-Displayed, Multiple Price Slide, Minimum Quantity 300 => 1 at 10.05",
        "Sell 100 at 10.06",
        "10.00 x 10.07 => 1 takes 100 of 2 at 10.06; 1 at 10.07",
      ],
    ],
    [
      { "resting-minimum-quantity": "entry-only" },
      undefined,
      [
        "Buy 500 at 10.02 Non-Displayed, Minimum Quantity 300",
        "Sell 100 at 10.03",
        "modify 1 - 10.03 => 1 takes 100 of 2 at 10.03; 1 at 10.03",
      ],
    ],
    [
      { "crossed-non-displayed-order": "cancel" },
      undefined,
      [
        "15:59:59.999",
        "Buy 100 at 10.06 ISO GTX",
        "Buy 100 at 10.07 ISO GTX",
        "16:00:00.000",
        "Buy 100 at 10.07 Non-Displayed",
        "Sell 100 at 10.07 => 4 takes 100 of 2 at 10.07; 3 cancelled",
      ],
    ],
    [
      {
        "non-displayed-iso": "one-second",
        "iso-level-opens-to": "displayed-orders",
        "crossed-non-displayed-order": "cancel",
      },
      undefined,
      [
        "Buy 200 at 10.05 Non-Displayed ISO",
        "12:00:01.000",
        "modify 1 100 => 1 at 10.05",
        "10.00 x 10.04 => 1 cancelled",
      ],
    ],
    [
      { "peg-in-locked-market": "suspend" },
      "no-peg-trades-at-locked-quote",
      [
        "Buy 100 at 10.04 Mid-Point Peg => 1 at 10.025",
        "Sell 100 at 10.03 Non-Displayed",
        "10.03 x 10.03 => 1 takes 100 of 2 at 10.03",
      ],
    ],
    [
      { "odd-lots-in-midpoint": "ignore" },
      "odd-lots-as-stated",
      ["Buy 60 at 10.03", "Buy 40 at 10.03", "Buy 100 at 10.05 Mid-Point Peg => 3 at 10.025"],
    ],
    [
      { "non-displayed-iso": "refused" },
      "iso-accepted",
      ["Sell 100 at 10.06", "Buy 100 at 10.06 Non-Displayed, ISO, IOC => 2 rejected"],
    ],
  ] as [Record<string, string>, string | undefined, string[]][]) {
    it(`${Object.entries(choices).flat().join(": ")} finds ${breach ?? "nothing"} in "${lines.at(-1)}"`, () => {
      const { breaches } = monitorAfter(stating(choices).id, lines);
      if (breach) expect(breaches).to.include(breach);
      else expect(breaches).to.deep.equal([]);
    });
  }

  it("is tried one tick past a collar, even in a short run", () => {
    const scope = { rulebook: stating({ "crossed-market": "collar" }), missing: [] };
    const isPastCollar = ({ commands }) =>
      commands.some(({ type, bid, offer }, at) => {
        const isCrossed = type === "quote" && offer && Number(bid) > Number(offer) && Number(offer) < 10;
        const past = (Number(offer) + 0.06).toFixed(2);
        return isCrossed && commands.slice(at, at + 4).some(({ side, price }) => side === "sell" && price === past);
      });
    expect([...generateFlows(scope, "1", [], 400)].some(isPastCollar)).to.equal(true);
  });
});

describe("a stated choice", () => {
  const statusAfter = (...steps) => {
    const user = new Workspace({
      "a.rulebook.yaml": acmeFile("choices: { order-protection: regular-hours }"),
      "a.feature": feature(Object.fromEntries(steps.map((each, at) => [`case ${at}`, [ACME, ...each]]))),
    });
    const { status, results } = user.run("a.feature");
    expect(status).to.equal(0);
    return results.clauses.find(({ id }) => id === "order-protection").status;
  };
  const crossing = (time, ranked) => [
    `And the time is ${time}`,
    QUOTE,
    "When Order 1 is entered: Buy 100 at $10.07",
    `Then Order 1 is ranked at ${ranked}`,
  ];

  it("passes only once each of its other values is ruled out", () => {
    const [inside, outside] = [crossing("12:00:00.000", "$10.05"), crossing("09:00:00.000", "$10.07")];
    expect([statusAfter(inside), statusAfter(outside), statusAfter(inside, outside)]).to.deep.equal([
      "uncovered",
      "uncovered",
      "passed",
    ]);
  });
});

describe("an inherited obligation", () => {
  const overridden = (choices) =>
    overridesIn(stating(choices)).map(
      ({ placed, isPartial }) => `${placed.obligation.id}${isPartial ? " in part" : ""}`,
    );

  it("is overridden by a choice that contradicts it, and by no other", () => {
    expect(overridden({ "crossed-non-displayed-order": "cancel" })).to.deep.equal(["slid-again-when-crossed"]);
    expect(overridden({ "non-displayed-iso": "refused" })).to.deep.equal(["iso-may-be-non-displayed"]);
    expect(overridden({ "crossed-non-displayed-order": "slide", "post-only-lock": "slide" })).to.deep.equal([]);
  });

  it("on the away quote goes with order protection, or is limited with it", () => {
    expect(overridden({ "order-protection": "none" }))
      .to.include("non-displayed-no-trade-through")
      .and.not.include("half-tick-price");
    expect(overridden({ "order-protection": "regular-hours" })).to.include("non-displayed-no-trade-through in part");
  });
});

describe("a confirmed reading", () => {
  for (const [name, id, lines] of [
    [
      "Trading sessions",
      "rejected-while-closed",
      ["20:00:00.000", "Buy 100 at 10.01", "1 rejected", "1 at 10.01/10.01"],
    ],
    [
      "Market order hours",
      "market-order-only-in-regular-hours",
      ["09:00:00.000", "Buy 100 at market", "1 rejected", "1 cancelled"],
    ],
    ["Market orders", "market-order-never-rests", ["Buy 100 at market", "1 cancelled", "1 at 10.05/10.04"]],
    ["Price Adjust", "adjusted-on-entry", ["Buy 100 at 10.06 Price Adjust", "1 at 10.04/10.04", "1 at 10.05/10.04"]],
    [
      "Price Adjust",
      "multiple-adjust-follows",
      ["Buy 100 at 10.07 Multiple Price Adjust => 1 at 10.04/10.04", "10.00 x 10.10", "1 at 10.07/10.07", ""],
    ],
    [
      "Display priority",
      "displayed-orders-first",
      [
        "Buy 100 at 10.02 Non-Displayed",
        "Buy 100 at 10.02",
        "Sell 100 at 10.02",
        "3 takes 100 of 2 at 10.02",
        "3 takes 100 of 1 at 10.02",
      ],
    ],
    [
      "Day order entered after hours",
      "late-day-order-accepted",
      ["16:00:00.000", "Buy 100 at 10.01", "1 at 10.01/10.01", "1 rejected"],
    ],
  ] as [string, string, string[]][]) {
    it(`binds through ${id}, which an unconfirmed one does not`, () => {
      const [command, keeps, breaks] = lines.slice(-3);
      const breaches = (rulebook, answer) =>
        monitorAfter(rulebook, [...lines.slice(0, -3), `${command} => ${answer}`]).breaches;
      const rulebook = rulebookOf(acmeFile(`confirms:\n  ${name}: 7.31-E(a)`));
      expect(placeOf(rulebook, id)).to.include({ citation: "7.31-E(a)", basis: "user-supplied" });
      expect(breaches(rulebook.id, keeps)).to.deep.equal([]);
      expect(breaches(rulebook.id, breaks)).to.include(id);
      expect(breaches("BZX@2026-053", breaks)).to.deep.equal([]);
    });
  }

  it("of the hours binds a FIX log, in which an early order could otherwise be queued", async () => {
    const message = (fields) => `8=FIX.4.2|${fields}|52=20260302-08:30:00.200|55=ZZ|11=A|38=100|44=10.03|54=2|10=000|`;
    const lines = [
      message("35=D|49=FIRM|56=ACME|40=2"),
      message("35=8|49=ACME|56=FIRM|37=X|17=E|150=0|14=0|151=100|9690=10.03|9691=10.03"),
    ];
    const log = new Workspace({ log: lines.join("\n") }).path("log");
    const cited = async (more) =>
      (await audit([log], rulebookOf(acmeFile(more)), { wholeBook: true })).violations.map(({ citation }) => citation);
    expect([await cited(""), await cited("confirms: { Trading sessions: 8.2 }")]).to.deep.equal([[], ["8.2"]]);
  });

  it("no longer excuses an engine in a scenario that is tagged as assumed", async () => {
    const steps = [
      ACME,
      QUOTE,
      "When Order 1 is entered: Buy 100 at $10.04 - Non-Displayed, Cancel Back",
      "And the NBBO updates to $10.00 x $10.03",
    ];
    const text = feature({ one: [...steps, "Then Order 1 is cancelled"] }).replace(
      "  Scenario",
      "  @assumed\n  Scenario",
    );
    const sliding = createEngine(rulebookById("BZX@2026-053"));
    const causeUnder = async (lines) => {
      rulebookOf(acmeFile(lines));
      const engine = inProcess({
        send: (command) => sliding.send(command.type === "order" ? { ...command, reprice: "slide" } : command),
      });
      return (await faultOf(readFeature(text, "test.feature").scenarios[0], engine)).cause;
    };
    expect(await causeUnder("")).to.equal("differs-from-assumption");
    expect(await causeUnder("confirms:\n  finding 7: 4.5\n  Resting order newly crossed:")).to.equal("rule-not-met");
  });
});

describe("a rulebook's own hours", () => {
  const HOURS = "hours:\n  early: 8:00\n  regular: 10:00\n  after-hours: 3 p.m.\n  close: 17:00";

  it("decide when orders are taken and when they expire", async () => {
    rulebookOf(acmeFile(HOURS));
    const fault = await judge(
      "Given the time is 07:59:59.999",
      ACME,
      "When Order 1 is entered: Buy 100 at $10.01",
      "Then Order 1 is rejected",
      "When the session changes to Regular Trading Hours",
      "And Order 2 is entered: Buy 100 at $10.01",
      "And Order 3 is entered: Buy 100 at $10.01 - GTX",
      "And the time reaches 14:59:59.999",
      "Then Order 2 is on the book",
      "When Regular Trading Hours end",
      "Then Order 2 has expired",
      "When the time reaches 17:00:00.000",
      "Then Order 3 has expired",
    );
    expect(fault?.message).to.equal(undefined);
  });

  it("give a scenario its opening time, wherever it names the rulebook", () => {
    const { hours } = rulebookOf(acmeFile(HOURS));
    expect(scenarioOf(ACME).script.opening).to.equal(hours.regularOpen);
    expect(scenarioOf("Given the session is the After Hours Trading Session", ACME).script.opening).to.equal(
      hours.regularClose,
    );
    expect(problemsIn(feature({ one: [ACME, "And the session is the Early Trading Session"] })).join()).to.include(
      "leave no time for",
    );
  });

  it("change in a filing that is like it", () => {
    const like = "filing: SR-CboeBYX-2027-030\ndated: 2027-04-01\namends: BYX@2026-024\nlike: SR-ACME-2027-004";
    const { hours } = rulebookOf(acmeFile("hours: { early: 7:00, close: 21:00 }"), `${like}\nhours: { early: 6:00 }`);
    expect(hours.named.map(spellBoundary)).to.deep.equal(["06:00", "08:00", "09:30", "16:00", "21:00"]);
  });

  it("must have an after-hours session, for a Day order to be accepted in it", () => {
    expect(() => stating({ "day-order-after-hours": "accept" }, undefined, "hours: { close: 16:00 }")).to.throw(
      "no after-hours session",
    );
  });

  it("are the ones that its obligations speak of", () => {
    const { says } = placeOf(rulebookOf(acmeFile(HOURS)), "expires-on-time").obligation;
    expect(says).to.equal("A Day order entered before 15:00 leaves the book then, and every order by 17:00.");
  });
});

describe("a citation on a step about two orders", () => {
  it("is not said to be missing from the one that has it", async () => {
    stating({ "day-order-after-hours": "reject" });
    const { actual } = await judge(
      ACME,
      "When Order 1 is entered: Buy 100 at $10.01",
      "And the time reaches 16:00:00.000",
      "And Order 2 is entered: Buy 100 at $10.01",
      "Then Order 1 has expired and Order 2 is rejected under Rule 9.9",
    );
    expect(actual).to.include("has to fit Order 1 and Order 2 alike");
  });
});

describe("a venue's name", () => {
  const steps = [ACME, QUOTE, "When ACME receives Order 1, an order to buy 100 shares at $10.06"];

  it("can be used in a step, and has to be the scenario's own", async () => {
    rulebookOf(acmeFile("citations: { 11.9(g)(1)(A): 4702(b) }"));
    expect(await judge(...steps, "Then ACME ranks Order 1 at $10.05 pursuant to ACME Rule 4702(b)")).to.equal(
      undefined,
    );
    expect((await judge(...steps, "Then BZX ranks Order 1 at $10.05")).cause).to.equal("rule-not-met");
  });
});
