// What a log leaves out: who took, what moved unreported, and which of two close things came first.
import { describe, it } from "node:test";
import { expect } from "chai";
import { toTime } from "../../src/protocol/time";
import { at, charges, expectClean, HIDDEN, IOC, ISO, Log, quoted, WHOLE } from "./fix-log";

const PEG = { 18: "M", 40: "P" };
const POST_ONLY = { 9303: "P" };

describe("fills with no tag 9730", () => {
  it("are an IOC order's own, though the other party's entry is missing", async () => {
    const log = quoted().enter("Z buy 50 10.02");
    log.lines.length = 0;
    log.enter("A sell 300 10.01", IOC).fill("A", 50, "10.02").fill("Z", 50, "10.02").report("A", 4).logOut();
    await expectClean(log.audit(WHOLE));
  });

  it("do not make a taker of a Post Only order that another firm hit at once", async () => {
    const log = quoted().enter("A buy 100 10.02", POST_ONLY, at("10.02")).wait(1).fill("A", 100, "10.02").logOut();
    await expectClean(log.audit({ port: ["fee=0.003", "rebate=0.003"] }));
  });

  it("do not put a peg on the resting side when it may have moved to take", async () => {
    const log = quoted().enter("P buy 100 10.04", PEG, { 9690: "10.025" });
    log.enter("A sell 100 10.02").fill("P", 100, "10.02").fill("A", 100, "10.02").logOut();
    expect((await log.audit(WHOLE)).violations).to.deep.equal([]);
  });

  it("still show a wrong price, where only one party could have taken", async () => {
    const log = quoted().enter("A buy 100 10.03").enter("B sell 100 10.01");
    log.fill("B", 100, "10.01").fill("A", 100, "10.01").logOut();
    expect(charges((await log.audit(WHOLE)).violations)).to.deep.equal(["at-the-resting-price B"]);
  });

  it("still show a trade beyond a limit, whoever took", async () => {
    const log = quoted().enter("A buy 100 10.02").fill("A", 100, "10.03").logOut();
    expect(charges((await log.audit()).violations)).to.deep.equal(["within-its-limit A"]);
  });
});

describe("an order displayed at the last quote's offer", () => {
  const lockedAfter = (quotes: number, seconds: number) => {
    const log = new Log();
    for (let count = 0; count < quotes; count++) log.wait(10).quote(count % 2 ? "10.00" : "9.99", "10.05");
    log.enter("Z buy 100 9.00").wait(seconds * 1000);
    return log.enter("A buy 100 10.05", {}, at("10.05")).logOut().audit(WHOLE);
  };

  it("is not judged once a recording of quotes has been over for a minute", async () => {
    const { violations, warnings, counts } = await lockedAfter(100, 61);
    expect(violations).to.deep.equal([]);
    expect(warnings.join()).to.include("have ended. From 10:01:01");
    expect(counts.ordersWithoutQuote).to.equal(1);
  });

  it("is a violation before then, and at any time if the quotes are only a few", async () => {
    for (const result of [await lockedAfter(100, 50), await lockedAfter(99, 3600)])
      expect(result.violations.map(({ order }) => order)).to.deep.equal(["A"]);
  });
});

describe("a Cancel Back order that is cut in size and then cancelled", () => {
  const cancelled = (offerThen: string) => {
    const log = quoted().enter("A buy 500 10.04", { 9479: "r" }, at("10.04")).wait(200);
    const cut = { 11: "B", 41: "A", 38: 200, 44: "10.04" };
    log.write(false, "G", cut).report("A", 5, { ...cut, 151: 200, ...at("10.04") });
    return log.wait(1).quote("10.00", offerThen).report("A", 4, { 11: "B" }).logOut().audit(WHOLE);
  };

  it("may have been crossed by a quote just after the cut", async () => {
    expect((await cancelled("10.03")).violations).to.deep.equal([]);
  });

  it("is a violation if the quote stood still", async () => {
    expect((await cancelled("10.05")).violations.map(({ order }) => order)).to.deep.equal(["A"]);
  });
});

describe("a correct venue", () => {
  it("may move a peg unreported between a new peg's two trades", async () => {
    const log = quoted().enter("A buy 100 10.05", {}, at("10.05", "10.04")).enter("P buy 100 10.04", PEG, at("10.04"));
    log.enter("Q sell 200 10.00", PEG, at("10.045")).trade("Q", "A", 100, "10.05").trade("Q", "P", 100, "10.025");
    await expectClean(log.logOut().audit(WHOLE));
  });

  it("may give one firm two like fills, with a re-pricing between, that are not one trade", async () => {
    const log = quoted().enter("A buy 900 10.06", {}, at("10.05", "10.04")).enter("B sell 100 10.01");
    log.fill("B", 100, "10.05", "R").quote("10.00", "10.06").restate("A", at("10.05")).fill("A", 100, "10.05", "A");
    expect((await log.logOut().audit()).violations).to.deep.equal([]);
  });

  it("may reject an order after the close, though an ISO's second ended just before it", async () => {
    const log = quoted();
    log.now = toTime("19:59:58.799900");
    log.enter("A sell 100 10.03", { ...HIDDEN, ...ISO, 59: 5 }, at("10.03"));
    log.wait(1003.2).send("B buy 100 10.01").report("B", 8).report("A", 4, { 58: "X: expired" }).logOut();
    await expectClean(log.audit(WHOLE, "BZX@2025-142"));
  });
});
