// The tick and the round lot, through the protocol, scenarios, the generated checks, replay and audit.
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { failureIn } from "../../src/explore/failure";
import { generateFlows } from "../../src/explore/generator";
import { Search } from "../../src/explore/search";
import { writeUp } from "../../src/explore/write-up";
import { inProcess } from "../../src/judging/engine-under-test";
import { readFeature } from "../../src/language/feature-file";
import { rulebookById } from "../../src/rulebooks";
import { Workspace } from "../support/cli";
import { faultOf, feature, judge, problemsIn, RULES } from "../support/scenarios";

const RULEBOOK = "BZX@2026-053";
const lines = (...objects) => objects.map((each) => JSON.stringify(each)).join("\n");

describe("the security command", () => {
  it("is refused after a quote, with no field, or with a tick that $1.00 is not on", () => {
    const engine = createEngine(RULEBOOK);
    expect(() => engine.send({ type: "security" })).to.throw('needs a "tick" or a "roundLot"');
    expect(() => engine.send({ type: "security", tick: "0.03" })).to.throw('"tick" must be');
    expect(() => engine.send({ type: "security", roundLot: 0 })).to.throw('"roundLot" must be');
    expect(() => engine.send({ type: "quote", bid: "10.005", offer: null })).to.throw("on the tick");
    engine.send({ type: "security", tick: "0.005" });
    expect(engine.send({ type: "quote", bid: "10.005", offer: null })).to.deep.equal([]);
    expect(() => engine.send({ type: "security", roundLot: 40 })).to.throw("before the first quote or order");
    engine.send({ type: "start", rulebook: RULEBOOK });
    expect(() => engine.send({ type: "quote", bid: "10.005", offer: null })).to.throw("on the tick");
  });
});

describe("a scenario", () => {
  const RESERVE = [
    "When Order 1 is entered: Buy 400 at $600.10 - Max Floor 120",
    "And Order 2 is entered: Sell 40 at $600.10",
    "Then Order 2 trades with Order 1",
  ];

  it("tops a display up only under the security's round lot", async () => {
    expect(
      await judge(RULES, "And a round lot is forty shares", ...RESERVE, "And Order 1 displays 80 shares"),
    ).to.equal(undefined);
    expect(await judge(RULES, ...RESERVE, "And Order 1 displays 120 shares")).to.equal(undefined);
  });

  it("gives the tick before the quote", () => {
    const problems = (...steps) => problemsIn(feature({ one: [RULES, ...steps] })).join();
    expect(problems("And the NBBO is $10.005 x $10.01")).to.include('first write "Given the tick is $0.005"');
    expect(problems("And the NBBO is $10.00 x $10.01", "And the tick is $0.005")).to.include(
      "give them before the NBBO",
    );
    expect(problems("And the tick is $0.03")).to.include("cannot be a tick");
  });

  it("is not run on an engine that does not offer the feature", async () => {
    const [scenario] = readFeature(
      feature({ one: [RULES, "And the round lot is 40 shares", ...RESERVE] }),
      "a",
    ).scenarios;
    expect((await faultOf(scenario, inProcess(createEngine(RULEBOOK), ["security"]))).notOffered).to.deep.equal([
      "security",
    ]);
  });
});

describe("the generated checks", () => {
  it("catch an engine that offers the feature and takes no half-penny limit", async () => {
    const reference = createEngine(RULEBOOK);
    const isHalfPenny = ({ type, price }) => type === "order" && Number(price) > 1 && /\.\d\d5$/.test(price);
    const engine = {
      send: (command) =>
        isHalfPenny(command) ? [{ type: "rejected" as const, id: command.id }] : reference.send(command),
    };
    const scope = { rulebook: rulebookById(RULEBOOK), missing: [] };
    const { finds } = await new Search(inProcess(engine), scope, { stopsAtFirstFind: true }).run(
      generateFlows(scope, "1", [], 300),
    );
    const text = writeUp(finds[0].failure, scope, 1);
    expect(text).to.include("the tick is $0.005");
    expect(await faultOf(readFeature(text, "found.feature").scenarios[0])).to.equal(undefined);
  });
});

describe("a find", () => {
  it("does not cite the rule that placed an order which was wrongly traded with", () => {
    const scope = { rulebook: rulebookById(RULEBOOK), missing: [] };
    const order = (id, side, price) => ({ type: "order" as const, id, side, quantity: 100, price });
    const flow = [
      { type: "clock" as const, time: "09:30:00.000" },
      order("1", "sell", "10.02"),
      order("2", "buy", "10.01"),
    ];
    const answers = [
      [],
      [{ type: "posted" as const, id: "1", ranked: "10.02", displayed: "10.02", quantity: 100 }],
      [{ type: "traded" as const, id: "2", with: "1", quantity: 100, price: "10.02" }],
    ];
    expect(writeUp(failureIn(flow, answers, scope), scope, 1))
      .to.include("Order 1 is ranked and displayed at $10.02\n")
      .and.include("Order 2 is ranked and displayed at $10.01 pursuant to");
  });
});

describe("replay and audit", () => {
  const user = new Workspace({
    "quotes.csv": "time,symbol,bid,offer\n10:00:00,ABC,10.005,10.015\n",
    "orders.csv": "time,symbol,order,side,shares,price\n10:00:01,ABC,1,buy,100,10.02\n",
    "dear.csv": "time,symbol,order,side,shares,price\n10:00:01,ABC,1,buy,100,600.00\n",
  });
  const replay = (...args) => user.bookcheck(["replay", "--rulebook", RULEBOOK, ...args]);

  it("take a symbol's tick from --tick, and say so when a quote needs it", () => {
    expect(replay("quotes.csv", "orders.csv").stderr).to.include("quotes.csv:2").and.include("give --tick");
    expect(replay("quotes.csv", "orders.csv", "--tick", "XYZ=0.005").status).to.equal(2);
    expect(replay("quotes.csv", "orders.csv", "--tick", "ABC=0.005").status).to.equal(0);
    expect(JSON.parse(user.read("reports/replay/events.jsonl").split("\n")[0])).to.include({
      ranked: "10.015",
      displayed: "10.01",
    });
  });

  it("warn of a price that suggests another round lot, and of a symbol that is not there", () => {
    expect(replay("dear.csv").output).to.include("give --round-lot");
    expect(replay("dear.csv", "--round-lot", "40").output).not.to.include("give --round-lot");
    expect(replay("dear.csv", "--round-lot", "XYZ=40").output).to.include("given for XYZ, which no row names");
  });

  it("read a symbol as the files do, and warn of a field that is misspelt", () => {
    expect(replay("quotes.csv", "orders.csv", "--tick", "abc=0.005").status).to.equal(0);
    expect(replay("dear.csv", "--round-lot", "=40").stderr).to.include("no symbol before");
    const typo = new Workspace({ lot: lines({ type: "security", tick: "0.005", round_lot: 40 }) }).path("lot");
    expect(replay(typo, "quotes.csv", "orders.csv").output)
      .to.include('"round_lot" is not read')
      .and.not.include("gave no rows");
  });

  it("judge a log by the tick that it states", () => {
    const log = (displayed, ...first) =>
      lines(
        ...first,
        { type: "clock", time: "10:00:00.000" },
        { type: "quote", bid: "10.00", offer: "10.02" },
        { type: "order", id: "1", side: "buy", quantity: 100, price: "10.03" },
        { events: [{ type: "posted", id: "1", ranked: "10.02", displayed, quantity: 100 }] },
        { type: "clock", time: "10:00:05.000" },
      );
    const audit = (input) => user.bookcheck(["audit", "-", "--rulebook", RULEBOOK, "--whole-book"], { input }).status;
    const HALF_PENNY = { type: "security", tick: "0.005" };
    expect([audit(log("10.015", HALF_PENNY)), audit(log("10.015")), audit(log("10.01", HALF_PENNY))]).to.deep.equal([
      0, 1, 1,
    ]);
    const { violations } = JSON.parse(user.read("reports/audit/audit.json"));
    expect(violations[0].scenario).to.include("the tick is $0.005");
    expect(audit(`${log("10.01")}\n${lines(HALF_PENNY)}`)).to.equal(2);
  });
});
