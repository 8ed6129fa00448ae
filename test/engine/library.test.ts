import { execFileSync } from "node:child_process";
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine, InputError } from "../../src";
import { ROOT } from "../support/cli";

function openEngine(rulebook = "BZX@2026-053") {
  const engine = createEngine(rulebook);
  engine.send({ type: "clock", time: "10:00:00.000" });
  engine.send({ type: "quote", bid: "7.50", offer: "7.53" });
  return engine;
}

const buy = { type: "order", id: "a", side: "buy", quantity: 200, price: "7.55" } as const;

describe("createEngine", () => {
  it("answers in the protocol's shapes, with rules and a reason", () => {
    const [posted, ...others] = openEngine().send(buy);
    expect(others).to.deep.equal([]);
    expect(posted).to.include({ type: "posted", id: "a", ranked: "7.53", displayed: "7.52", quantity: 200 });
    expect(posted.rules).to.include("11.9(g)(1)(A)");
    expect(posted.reason).to.include("display-price sliding");
  });

  it("gives a re-priced order's trades first, then its new price", () => {
    const engine = openEngine();
    engine.send({ ...buy, id: "s", side: "sell", quantity: 50, price: "7.54" });
    engine.send({ ...buy, displayed: false, reprice: "multiple-slide" });
    const [traded, repriced] = engine.send({ type: "quote", bid: "7.50", offer: "7.60" });
    expect(traded).to.include({ type: "traded", id: "a", with: "s", quantity: 50, price: "7.54" });
    expect(repriced).to.include({ type: "repriced", ranked: "7.55", displayed: null, quantity: 150, limit: "7.55" });
  });

  it("says when a decision fell due, if the clock jumped past it", () => {
    const engine = openEngine("BZX@2025-142");
    engine.send({ ...buy, displayed: false, iso: true });
    const events = engine.send({ type: "clock", time: "17:00:00.000" });
    expect(events.map(({ type, time }) => `${type} ${time}`)).to.deep.equal([
      "repriced 10:00:01.000",
      "expired 16:00:00.000",
    ]);
  });

  it("resets everything on start", () => {
    const engine = openEngine();
    engine.send(buy);
    engine.send({ type: "start", rulebook: "EDGA@base" });
    engine.send({ type: "clock", time: "05:00:00.000" });
    expect(engine.send({ type: "cancel", id: "a" })).to.deep.equal([]);
    expect(engine.send(buy)[0]).to.include({ ranked: "7.55", displayed: "7.55" });
  });

  for (const price of ["7.505", "7.500001", "0"]) {
    it(`rejects a limit of ${price}`, () => expect(openEngine().send({ ...buy, price })[0].type).to.equal("rejected"));
  }

  for (const [command, message] of [
    [null, "JSON object"],
    [{ type: "amend" }, '"type"'],
    [{ ...buy, id: "rests" }, "already on the book"],
    [{ ...buy, id: 7 }, '"id"'],
    [{ ...buy, side: "long" }, '"side"'],
    [{ ...buy, quantity: 1.5 }, '"quantity"'],
    [{ ...buy, price: 7.55 }, '"price"'],
    [{ ...buy, price: undefined }, "missing"],
    [{ ...buy, tif: "gtc" }, "fok"],
    [{ ...buy, iso: "yes" }, '"iso"'],
    [{ type: "quote", bid: "7.00", offer: "7.001" }, '"offer"'],
    [{ type: "clock", time: "09:59:59.999" }, "backward"],
    [{ type: "clock", time: "25:00:00.000" }, '"time"'],
    [{ type: "fees", remove: "0.003" }, '"rebate"'],
    [{ type: "start", rulebook: "NYSE@base" }, "no rulebook"],
  ]) {
    it(`refuses ${JSON.stringify(command)} and changes nothing`, () => {
      const engine = openEngine();
      engine.send({ ...buy, id: "rests", price: "7.51" });
      expect(() => engine.send(command)).to.throw(InputError, message);
      const [trade] = engine.send({ ...buy, id: "probe", side: "sell", price: null });
      expect(trade).to.include({ with: "rests", price: "7.51", quantity: 200 });
    });
  }
});

describe("the package", () => {
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }).trim();

  it("can be required, and loads no library but decimal.js", () => {
    const loaded = node(
      "-p",
      'require("bookcheck"); Object.keys(require.cache).flatMap((path) => /node_modules.([^/]+)/.exec(path)?.[1] ?? []).join()',
    );
    expect(loaded).to.equal("decimal.js");
  });

  it("can be imported", () => {
    expect(
      node("--input-type=module", "-e", 'import { createEngine } from "bookcheck"; console.log(typeof createEngine)'),
    ).to.equal("function");
  });
});
