// What an audit makes of one small log. The expected verdicts come from the rules, with a quote of $10.00 x $10.05.
import { describe, it } from "node:test";
import { expect } from "chai";
import { toTime } from "../../src/protocol/time";
import { at, charges, expectClean, HIDDEN, IOC, ISO, Log, quoted, WHOLE } from "./fix-log";

describe("what no other firm could explain", () => {
  const faults: Record<string, (log: Log) => Log> = {
    "within-its-limit": (log) => log.enter("A buy 100 10.02").wait(50).fill("A", 100, "10.03", "A"),
    "shares-add-up": (log) => log.enter("A buy 100 10.02").wait(50).fill("A", 200, "10.02", "A"),
    "only-live-orders": (log) => log.enter("A buy 100 10.02", IOC).report("A", 4).wait(50).fill("A", 100, "10.02", "A"),
    "ioc-never-rests": (log) => log.enter("A buy 100 10.02", IOC),
    "iso-never-routed": (log) => log.enter("A buy 100 10.05", { ...ISO, 9303: "R" }).fill("A", 100, "10.05", "X"),
    "fill-or-kill-all-or-nothing": (log) =>
      log.enter("A buy 200 10.02", { 59: 4 }).fill("A", 100, "10.02", "R").report("A", 4),
    "minimum-met-on-entry": (log) =>
      log
        .enter("A buy 500 10.02", { ...IOC, 110: 300 })
        .fill("A", 100, "10.02", "R")
        .report("A", 4),
    "at-the-resting-price": (log) => log.enter("A buy 100 10.02").wait(50).fill("A", 100, "10.01", "A"),
    "iso-accepted": (log) => log.wait(200).send("A buy 100 10.02", ISO).report("A", 8),
  };
  for (const [obligation, act] of Object.entries(faults)) {
    it(`is one violation of ${obligation}, at its own line, with no opt-in tags`, async () => {
      const log = act(quoted());
      const { line } = log;
      const { violations, exitStatus } = await log.logOut().audit();
      expect(charges(violations)).to.deep.equal([`${obligation} A`]);
      expect(violations[0]).to.include({ line, symbol: "ABC", count: 1 });
      expect(exitStatus).to.equal(1);
    });
  }

  it("includes an IOC order that is traded with, even on the log's last line", async () => {
    const log = quoted().enter("A buy 100 10.02", IOC).wait(1).fill("A", 100, "10.02", "A");
    expect(charges((await log.audit()).violations)).to.deep.equal(["ioc-never-rests A"]);
  });

  it("includes a later order's trading first", async () => {
    const log = quoted().enter("A buy 100 10.02").enter("B buy 100 10.02").wait(50).fill("B", 100, "10.02", "A");
    expect(charges((await log.audit()).violations)).to.deep.equal(["earliest-first B"]);
  });

  it("includes a cancel that is ignored, but not one that is answered late or refused", async () => {
    const asked = () => quoted().enter("A buy 100 10.02").wait(50).write(false, "F", { 11: "C", 41: "A" });
    expect(charges((await asked().logOut().audit()).violations)).to.deep.equal(["cancelled-on-request A"]);
    await expectClean(asked().wait(5000).report("A", 4, { 11: "C", 41: "A" }).audit());
    const refused = await asked().write(true, "9", { 11: "C", 41: "A" }).logOut().audit();
    expect([charges(refused.violations), charges(refused.unexplained)]).to.deep.equal([[], ["cancelled-on-request A"]]);
  });
});

describe("an order displayed at the away offer", () => {
  const locking = () => quoted().enter("A buy 100 10.05", {}, at("10.05")).logOut();

  it("is one violation in a whole book", async () => {
    const { violations } = await locking().audit(WHOLE);
    expect(violations.map(({ order, line }) => [order, line])).to.deep.equal([["A", 2]]);
    expect([violations[0].obligation, ...violations[0].also]).to.have.members([
      "display-slid-on-entry",
      "no-unjustified-lock",
    ]);
  });

  it("is unexplained in one firm's view, as another's ISO may have opened the price", async () => {
    const { violations, unexplained, exitStatus } = await locking().audit();
    expect([violations.length, unexplained.length, exitStatus]).to.deep.equal([0, 1, 0]);
    expect(unexplained[0].explanation).to.include("another firm's ISO");
  });

  it("is not held against the venue if an order whose entry is missing may have been that ISO", async () => {
    const log = quoted().enter("Z buy 100 10.05", ISO, at("10.05"));
    log.lines.length = 0;
    log.enter("A buy 100 10.05", {}, at("10.05")).wait(9000).report("Z", 4);
    const { violations, notJudged } = await log.audit(WHOLE);
    expect(violations).to.deep.equal([]);
    expect(notJudged.map(({ count, orders }) => [count, orders[0].order])).to.deep.equal([[1, "Z"]]);
  });

  it("is charged once, whatever follows from it", async () => {
    const log = quoted().enter("A buy 300 10.06", {}, at("10.06"));
    log.enter("B sell 100 10.06").trade("B", "A", 100, "10.06").wait(200).quote("10.00", "10.04").logOut();
    const { violations } = await log.audit(WHOLE);
    expect(violations.map(({ order, count }) => [order, count])).to.deep.equal([["A", 1]]);
  });
});

describe("an act with two breaches, when an order that turns up later could excuse only one", () => {
  const half = (log: Log) => log.trade("A", "S", 100, "10.03").report("A", 4);
  const acts: Record<string, (log: Log) => Log> = {
    "fill-or-kill-all-or-nothing": (log) => half(log.enter("A buy 200 10.04", { 59: 4 })),
    "minimum-met-on-entry": (log) => half(log.enter("A buy 400 10.04", { ...IOC, ...HIDDEN, 110: 300 })),
    "no-locked-display": (log) => log.enter("A buy 100 10.03", {}, at("10.03")),
  };

  for (const [obligation, act] of Object.entries(acts)) {
    it(`is still one violation of ${obligation}`, async () => {
      const log = quoted().enter("Z sell 100 10.01");
      log.lines.length = 0;
      act(log.enter("S sell 100 10.03", {}, at("10.03")).enter("T sell 300 10.04", {}, at("10.04")));
      const result = await log.wait(9000).report("Z", 4).logOut().audit(WHOLE);
      expect(result.violations.map(({ obligation, also, count }) => [obligation, also, count])).to.deep.equal([
        [obligation, [], 1],
      ]);
      expect(result.obligations.filter(({ status }) => status === "failed").map(({ id }) => id)).to.deep.equal([
        obligation,
      ]);
      expect([result.unexplained, result.exitStatus]).to.deep.equal([[], 1]);
    });
  }
});

describe("the tolerance", () => {
  /** The offer falls to $10.04 this long after the order, by the quotes' clock. */
  const slidTo = (price: string, offBy: number) =>
    quoted().enter("A buy 100 10.07", HIDDEN, at(price)).quote("10.00", "10.04", offBy).logOut();

  for (const [price, offBy] of [
    ["10.05", -2],
    ["10.04", 2],
  ] as const) {
    it(`allows a slide to $${price} when the quote moved ${offBy} ms after it`, async () => {
      await expectClean(slidTo(price, offBy).audit(WHOLE));
      expect((await slidTo(price, offBy).audit({ ...WHOLE, tolerance: 1 })).exitStatus).to.equal(1);
    });
  }

  it("does not allow a price that suits neither quote", async () => {
    expect((await slidTo("10.06", 1).audit(WHOLE)).violations.map(({ order }) => order)).to.deep.equal(["A"]);
  });

  const slid = () => quoted().enter("A buy 100 10.07", HIDDEN, at("10.05")).wait(200);
  const restated = { ...WHOLE, port: ["restatements=on"] };

  it("lets a venue miss a quote that flickered, and no other", async () => {
    await expectClean(slid().quote("10.00", "10.03").wait(1).quote("10.00", "10.05").logOut().audit(restated));
    const { violations } = await slid()
      .quote("10.00", "10.03")
      .wait(1)
      .quote("10.00", "10.04")
      .logOut()
      .audit(restated);
    expect(charges(violations)).to.deep.equal(["slid-again-when-crossed A"]);
  });

  it("covers the end of the one second", async () => {
    const slidAfter = (milliseconds: number) =>
      quoted()
        .enter("A buy 100 10.07", { ...HIDDEN, ...ISO }, at("10.07"))
        .wait(milliseconds)
        .restate("A", at("10.05"))
        .logOut()
        .audit(WHOLE, "BZX@2025-142");
    for (const milliseconds of [997, 1000, 1003]) await expectClean(slidAfter(milliseconds));
    expect(charges((await slidAfter(900)).violations)).to.deep.equal(["not-slid-before-one-second A"]);
    expect(charges((await slidAfter(1100)).violations)).to.deep.equal(["uncrossed-after-one-second A"]);
  });

  it("lets an order be accepted under one quote and cancelled under the next", async () => {
    const log = quoted().enter("A buy 100 10.07", { ...ISO, 9479: "r" }, at("10.07"));
    await expectClean(log.wait(1).quote("10.00", "10.04").report("A", 4).logOut().audit(WHOLE, "BZX@2025-142"));
  });

  it("covers the start of a session", async () => {
    const joining = (time: string) => {
      const log = Object.assign(new Log(), { now: toTime("09:00:00") }).quote("10.00", "10.05");
      log.now = toTime(time);
      return log
        .send("Z buy 100 10.05", ISO)
        .report("Z", 0, at("10.05"))
        .enter("A buy 100 10.05", {}, at("10.05"))
        .audit(WHOLE);
    };
    await expectClean(joining("09:29:59.999"));
    expect((await joining("09:29:59.990")).violations.map(({ order }) => order)).to.deep.equal(["A"]);
  });

  it("allows for a national best offer that is only the exchange's own", async () => {
    const log = new Log().quote("10.00", "10.09").enter("S sell 100 10.05", {}, at("10.05")).quote("10.00", "10.05");
    log
      .enter("T sell 100 10.06", {}, at("10.06"))
      .enter("A buy 200 10.06")
      .trade("A", "S", 100, "10.05")
      .trade("A", "T", 100, "10.06");
    log.quote("10.00", "10.09", 20);
    await expectClean(log.audit({ ...WHOLE, nationalBest: true }));
    expect((await log.audit(WHOLE)).exitStatus).to.equal(1);
  });
});
