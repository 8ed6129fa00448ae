// What an audit makes of all that a log leaves out, with a quote of $10.00 x $10.05.
import { describe, it } from "node:test";
import { expect } from "chai";
import type { Audit } from "../../src/records/audit/result";
import { at, charges, expectClean, HIDDEN, IOC, Log, quoted, WHOLE } from "./fix-log";

const statusOf = ({ obligations }: Audit, id: string) => obligations.find((each) => each.id === id)!.status;

describe("what a log does not show", () => {
  const crossedAgain = (answer = at("10.05")) =>
    quoted().enter("A buy 100 10.07", HIDDEN, answer).wait(200).quote("10.00", "10.03");

  it("is not passed without ranked prices", async () => {
    const result = await expectClean(crossedAgain({}).logOut().audit(WHOLE));
    expect(statusOf(result, "ranked-at-locking-price-on-entry")).to.equal("not-observable");
  });

  it("is not passed, nor failed, without restatements", async () => {
    const result = await expectClean(crossedAgain().logOut().audit(WHOLE));
    expect(statusOf(result, "ranked-at-locking-price-on-entry")).to.equal("passed");
    expect(statusOf(result, "slid-again-when-crossed")).to.equal("not-observable");
    expect(statusOf(result, "never-displayed")).to.equal("not-observable");
  });

  it("is failed once the session shows a restatement, however late", async () => {
    const log = crossedAgain()
      .wait(60_000)
      .enter("B sell 100 9.99", HIDDEN, at("10.00"))
      .wait(200)
      .quote("10.01", "10.03");
    const { violations } = await log.restate("B", at("10.01")).logOut().audit(WHOLE);
    expect(charges(violations)).to.deep.equal(["slid-again-when-crossed A"]);
  });

  it("includes whatever follows its end", async () => {
    await expectClean(crossedAgain().audit({ ...WHOLE, port: ["restatements=on"] }));
    const cut = quoted().enter("S sell 100 10.02").enter("A buy 300 10.02", IOC).fill("A", 100, "10.02", "R");
    expect((await cut.audit(WHOLE)).violations).to.deep.equal([]);
  });

  it("leaves a plain order's price to be judged with no quotes, unless other markets show", async () => {
    const mispriced = () => new Log().enter("A buy 300 20.03").enter("B sell 100 20.01").trade("B", "A", 100, "20.01");
    const result = await mispriced().audit(WHOLE);
    expect(charges(result.violations)).to.deep.equal(["at-the-resting-price B"]);
    expect(statusOf(result, "no-unjustified-trade-through")).to.equal("not-observable");
    await expectClean(mispriced().enter("C buy 100 20.09", { 9303: "R" }).fill("C", 100, "20.02", "X").audit(WHOLE));
  });

  it("is owned up to in a violation that holds only if no order was slid", async () => {
    const messageOf = async (log: Log) => {
      log.enter("A buy 300 10.03").enter("B sell 100 10.01").trade("B", "A", 100, "10.01");
      return (await log.audit(WHOLE)).violations[0].message;
    };
    expect(await messageOf(new Log())).to.include("assumes that no order here was slid");
    expect(await messageOf(quoted())).not.to.include("assumes");
  });

  it("gives no verdict on a drop copy alone", async () => {
    const log = quoted().enter("A buy 100 10.02");
    log.lines.length = 0;
    const { exitStatus, violations, notJudged } = await log.fill("A", 100, "10.02", "A").audit();
    expect([exitStatus, violations, notJudged[0].count]).to.deep.equal([2, [], 1]);
  });

  it("names an order that is not modelled, and excuses its effect", async () => {
    const log = quoted().enter("U sell 100 10.02", { 7928: "NF" }).enter("A buy 100 10.02").report("A", 4).logOut();
    const { violations, notJudged } = await log.audit(WHOLE);
    expect(violations).to.deep.equal([]);
    expect(notJudged[0].why).to.include("7928");
    expect(notJudged[0].orders[0]).to.include({ order: "U", line: 1 });
  });

  it("does not judge an auction's fill", async () => {
    const { violations, notJudged } = await quoted()
      .enter("A buy 100 10.02")
      .wait(500)
      .fill("A", 100, "10.01", "C")
      .audit();
    expect([violations, notJudged[0].why]).to.deep.equal([[], "it was filled off the book, as in an auction"]);
  });

  it("does not hold a halt against the venue", async () => {
    const cancelled = (text: string) =>
      quoted().enter("A buy 100 10.02").wait(500).report("A", 4, { 58: text }).audit(WHOLE);
    expect(charges((await cancelled("Z: Unforeseen")).violations)).to.deep.equal(["left-alone-without-cause A"]);
    expect((await cancelled("H: Halted")).exitStatus).to.equal(0);
  });

  it("charges a Day order that trades after 16:00, and not one whose expiry is only slow", async () => {
    const late = () =>
      quoted()
        .enter("A buy 100 10.02")
        .wait(6 * 3_600_000);
    expect(charges((await late().fill("A", 100, "10.02", "A").audit()).violations)).to.deep.equal([
      "expires-on-time A",
    ]);
    await expectClean(late().report("A", 4, { 58: "X: Expired" }).audit());
  });
});

describe("port settings", () => {
  const movedUp = () =>
    quoted().enter("A buy 100 10.07", HIDDEN, at("10.05")).wait(200).quote("10.00", "10.06").restate("A", at("10.06"));

  it("are taken to be the usual ones, and the violation says so", async () => {
    const { violations } = await movedUp().audit(WHOLE);
    expect(charges(violations)).to.deep.equal(["slid-once-by-default A"]);
    expect(violations[0].message).to.include("hidden-sliding=single");
  });

  it("may be stated for every session or for one", async () => {
    await expectClean(movedUp().audit({ ...WHOLE, port: ["hidden-sliding=multiple"] }));
    await expectClean(movedUp().audit({ ...WHOLE, port: ["FIRM:hidden-sliding=multiple"] }));
    const other = await movedUp().audit({ ...WHOLE, port: ["ELSE:hidden-sliding=multiple"] });
    expect(other.exitStatus).to.equal(1);
    expect(other.warnings.join()).to.include("ELSE");
  });

  it("must give the fees before a Post Only order is charged with taking", async () => {
    const log = quoted().enter("A buy 100 10.02", { 9303: "P" }).fill("A", 100, "10.02", "R");
    await expectClean(log.audit());
    await expectClean(log.audit({ port: ["fee=-0.0002", "rebate=-0.0020"] }));
    expect(charges((await log.audit({ port: ["fee=0.003", "rebate=0.002"] })).violations)).to.deep.equal([
      "post-only-removes-only-if-it-pays A",
    ]);
  });
});

describe("messages", () => {
  it("count once if they are resent", async () => {
    await expectClean(
      quoted().enter("A buy 100 10.02").resend().wait(50).fill("A", 100, "10.02", "A").resend().audit(),
    );
  });

  it("may say where an order rests only after it is accepted", async () => {
    const placed = (price: string) =>
      quoted().enter("A buy 100 10.07", HIDDEN, at("10.07")).restate("A", at(price)).logOut().audit(WHOLE);
    await expectClean(placed("10.05"));
    expect((await placed("10.04")).exitStatus).to.equal(1);
  });

  it("may tell of a reload in the middle of a sweep", async () => {
    const log = quoted().enter("R sell 500 10.02", { 111: 100 }, at("10.02")).enter("A buy 300 10.02");
    await expectClean(
      log.trade("A", "R", 100, "10.02").restate("R", at("10.02")).trade("A", "R", 200, "10.02").logOut().audit(WHOLE),
    );
  });

  it("keep two sessions' like ids apart", async () => {
    const log = quoted().enter("A buy 100 10.02");
    log.session = "OTHER";
    await expectClean(log.enter("A@2 sell 100 10.02").trade("A@2", "A", 100, "10.02").audit(WHOLE));
  });

  it("make one entry of a fault that recurs", async () => {
    const log = quoted();
    for (let count = 1; count <= 150; count++)
      log.enter(`A${count} buy 100 10.02`).fill(`A${count}`, 100, "10.03", "R");
    const { violations } = await log.audit();
    expect(violations.map(({ order, count, occurrences }) => [order, count, occurrences.length])).to.deep.equal([
      ["A1", 150, 100],
    ]);
  });
});
