import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { Ajv } from "ajv";
import { expect } from "chai";
import { toPrice } from "../../src/protocol/price";
import { NEW_BOOK, validateCommand } from "../../src/protocol/validate";
import { engineThat, ROOT, Workspace } from "../support/cli";
import { flowsFor } from "../support/flows";
import { feature, ORDER, PASSING, QUOTE, RULES, SLID } from "../support/scenarios";

const statuses = ({ results }) => results.scenarios.map(({ status }) => status);

describe("another engine", () => {
  const run = (behaviour, scenarios, ...args) =>
    new Workspace({ "a.feature": feature(scenarios) }).run("a.feature", "--engine", engineThat(behaviour), ...args);

  it("need cite nothing, and is credited with no rule that the reference engine does not apply", () => {
    const { results } = run("right", {
      cited: PASSING,
      miscited: [RULES, QUOTE, ORDER, `${SLID} pursuant to Rule 11.9(g)(4)`],
    });
    expect(results.scenarios.map(({ cause }) => cause)).to.deep.equal([null, "wrong-citation"]);
    expect(results.clauses.filter(({ status }) => status === "passed").map(({ citation }) => citation)).to.deep.equal([
      "11.9(g)(1)(A)",
    ]);
  });

  it("that differs only on an assumed reading is skipped, and is no violation", () => {
    const adjusted = [
      RULES,
      QUOTE,
      ORDER.replace("Slide", "Adjust"),
      'Then Order 1 is ranked at $20.13 pursuant to the "Price Adjust" clause',
    ];
    const text = feature({ adjusted, plain: PASSING }).replace("  Scenario: adjusted", "  @assumed\n$&");
    const user = new Workspace({ "a.feature": text });
    const result = user.run("a.feature", "--engine", engineThat("slides where it should adjust"));
    expect([result.status, statuses(result)]).to.deep.equal([0, ["skipped", "passed"]]);
    expect(result.results.scenarios[0].message).to.include("differs from an assumed reading");
    expect(
      result.results.clauses.find(({ id, rulebook }) => id === "price-adjust" && rulebook === "BZX@2026-053").status,
    ).to.equal("uncovered");
  });

  it("that breaks filed text fails, even where the scenario has an assumed reading too", () => {
    const apart = [
      RULES,
      QUOTE,
      ORDER.replace("Slide", "Adjust"),
      "And the User cancels Order 1",
      "And Order 2 is entered: Buy 100 at $20.14 - ISO",
      "Then Order 2 is displayed at $20.14",
    ];
    expect(statuses(run("ignores ISO", { apart }))).to.deep.equal(["failed"]);
  });

  it("is not excused a step that the reference engine fails too", () => {
    const adjusted = [RULES, QUOTE, ORDER.replace("Slide", "Adjust")];
    const result = run("slides where it should adjust", {
      "wrong price": [...adjusted, "Then Order 1 is ranked at $99.00"],
      "trade left out": [...adjusted, "And Order 2 is entered: Sell 100 at $20.13", "Then Order 2 is filled"],
    });
    expect([result.status, statuses(result)]).to.deep.equal([1, ["failed", "failed"]]);
  });

  it("is not excused a trade beyond a limit, whatever reading bears on the order", () => {
    const steps = [
      RULES,
      QUOTE,
      ORDER.replace("Slide", "Adjust"),
      "And Order 2 is entered: Sell 300 at $20.13",
      "Then Order 2 trades 300 shares with Order 1 at $20.13",
    ];
    const [{ status, breaches, actual, facts }] = run("trades at any price", { steps }).results.scenarios;
    expect([status, breaches.includes("within-its-limit")]).to.deep.equal(["failed", true]);
    expect(actual).to.include("with Order 1 at $999.00");
    expect(facts[0]).to.include("Order 1 (Buy 300 at $20.16");
  });

  it("that says nothing of an order does not pass a check that nothing happened", () => {
    expect(statuses(run("says nothing", { a: [RULES, QUOTE, ORDER, "Then there is no trade"] }))).to.deep.equal([
      "failed",
    ]);
  });

  it("whose events do not add up fails", () => {
    const [{ breaches, message }] = run("miscounts shares", { a: PASSING }).results.scenarios;
    expect(breaches).to.deep.equal(["shares-add-up"]);
    expect(message).to.include("Buy 300").and.include("(301 shares)");
  });

  it("is never passed on what its events cannot show, or on a rulebook that it declines", () => {
    const edga = ["Given the rules of EDGA@base", QUOTE, ORDER, SLID];
    const result = run("declines EDGA", {
      edga,
      limit: [...PASSING, "And Order 1 has a limit price of $20.16"],
      plain: PASSING,
    });
    expect([result.status, statuses(result)]).to.deep.equal([2, ["broken", "broken", "passed"]]);
    expect(result.stdout).to.include("declined the rulebook EDGA@base: BZX only").and.include('no "limit" field');
  });

  it("runs in parallel", () =>
    expect(statuses(run("right", { a: PASSING, b: PASSING }, "--parallel", "2"))).to.deep.equal(["passed", "passed"]));

  it("is named in the reports, with the messages attached", () => {
    const user = new Workspace({ "a.feature": feature({ a: PASSING }) });
    user.bookcheck(["run", "a.feature", "--engine", engineThat("pads prices and adds events")]);
    const { source } = user.allureResults()[0].attachments.find(({ name }) => name === "Messages");
    expect(user.read(`reports/allure-results/${source}`))
      .to.include('> {"type":"start"')
      .and.include('"ranked":"20.1400"');
    expect(user.read("reports/index.html")).to.include("pads prices and adds events");
  });
});

describe("bookcheck engine", () => {
  const schema = JSON.parse(readFileSync(join(ROOT, "schema/protocol.schema.json"), "utf8"));
  const fits = new Ajv({ allowUnionTypes: true }).compile(schema);
  const talk = (lines) =>
    new Workspace()
      .bookcheck(["engine"], { input: lines.join("\n") })
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const START = '{"type":"start","rulebook":"BZX@2025-142"}';

  it("answers a bad command with an error, and changes nothing", () => {
    const order = '{"type":"order","id":"1","side":"buy","quantity":5,"price":"1.00"}';
    const bad = ["{", "[]", '{"type":"start","rulebook":"none"}', '{"type":"clock","time":"01:00:00.000"}', order];
    const replies = talk([
      order,
      START,
      '{"type":"clock","time":"10:00:00.000"}',
      order,
      ...bad,
      '{"type":"cancel","id":"1"}',
    ]);
    expect(replies.map((reply) => (reply.error ? "error" : reply.events.map(({ type }) => type).join()))).to.deep.equal(
      ["error", "", "", "posted", ...bad.map(() => "error"), "cancelled"],
    );
  });

  it("keeps to the published schema, as do the commands that bookcheck sends", async () => {
    const commands = (await flowsFor("BZX@2025-142", 200)).flatMap((flow) => [JSON.parse(START), ...flow]);
    const replies = talk(commands.map((command) => JSON.stringify(command)));
    expect(replies.filter(({ error }) => error)).to.deep.equal([]);
    expect([...commands, ...replies].filter((message) => !fits(message))).to.deep.equal([]);
    expect(fits({ type: "order", id: "1", side: "buy", quantity: 5, price: 1 })).to.equal(false);
  });

  it("refuses just the commands that the schema refuses", () => {
    const prices = [
      "0",
      "0.00",
      "0.0001",
      "0.00010",
      "0.00015",
      "0.9999",
      "1",
      "1.001",
      "1.010",
      "01.5",
      "00.0012",
      "999999999.99",
    ];
    const values = [
      ...prices,
      "1000000000",
      "1.",
      "-1",
      "-0.003",
      "1e3",
      "",
      "buy",
      "ioc",
      "24:00:00",
      "09:30:00",
      0,
      1,
      1.5,
      2 ** 53,
      null,
      true,
      [],
      undefined,
    ];
    const instructions = {
      displayed: true,
      iso: true,
      postOnly: true,
      routable: true,
      tif: "day",
      reprice: "slide",
      peg: null,
      minQuantity: 1,
    };
    // The schema cannot know the security's tick.
    const withFinestTick = { ...NEW_BOOK, security: { tick: toPrice("0.0001"), roundLot: 100 } };
    for (const sound of [
      { type: "order", id: "1", side: "buy", quantity: 5, price: "1.00", ...instructions },
      { type: "quote", bid: "1.00", offer: null },
      { type: "fees", remove: "0.003", rebate: "0.003" },
      { type: "clock", time: "10:00:00.000" },
      { type: "cancel", id: "1" },
      JSON.parse(START),
    ]) {
      for (const command of Object.keys(sound).flatMap((field) =>
        values.map((value) => ({ ...sound, [field]: value })),
      )) {
        const verdict = expect(() => validateCommand(command, withFinestTick), JSON.stringify(command));
        (fits(command) ? verdict.not : verdict).to.throw();
      }
    }
  });

  it("answers once to a line that holds U+2028, and writes none", () => {
    const order = { type: "order", id: "a\u2028b", side: "buy", quantity: 5, price: "1.00" };
    const input = [START, '{"type":"clock","time":"10:00:00.000"}', JSON.stringify(order)].join("\n");
    const { stdout } = new Workspace().bookcheck(["engine"], { input });
    expect(stdout).not.to.include("\u2028");
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).events[0]?.id),
    ).to.deep.equal([undefined, undefined, order.id]);
  });

  it("has the conversation that the docs show", () => {
    const page = readFileSync(join(ROOT, "docs/protocol.md"), "utf8");
    const lines = (mark) => [...page.matchAll(new RegExp(`^${mark} (\\{.*)`, "gm"))].map(([, line]) => line);
    const shown = lines("<").map((line) => JSON.parse(line));
    expect(shown).to.have.length.above(4);
    talk(lines(">")).forEach(({ events }, index) =>
      expect(events).to.containSubset(shown[index].events).and.have.length(shown[index].events.length),
    );
  });
});
