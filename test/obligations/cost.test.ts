// Counts the orders that the obligations look at, which is their cost, without timing anything.
import { describe, it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { Monitor } from "../../src/obligations/monitor";
import { PriceIndex } from "../../src/obligations/view/price-index";
import { rulebookById } from "../../src/rulebooks";

const KINDS = [
  { price: "9.50" },
  { price: "10.04" },
  { price: "10.04", displayed: false },
  { price: "10.20", displayed: false },
  { price: "10.20" },
  { price: "10.01", peg: "midpoint" },
  { price: "10.05", displayed: false, minQuantity: 1000 },
];

function ordersLookedAt(test, depth) {
  const engine = createEngine("BZX@2026-053");
  const monitor = new Monitor(rulebookById("BZX@2026-053"));
  const send = (command) => expect(monitor.check(command, engine.send(command))).to.deep.equal([]);
  const quote = (offer) => send({ type: "quote", bid: "10.00", offer });
  send({ type: "clock", time: "10:00:00.000" });
  quote("10.05");
  for (let id = 0; id < depth; id++)
    send({ type: "order", id: `b${id}`, side: "buy", quantity: 1000, ...KINDS[id % KINDS.length] });
  quote("10.06");

  const range = test.mock.method(PriceIndex.prototype, "range");
  for (const offer of ["10.07", "10.06", "10.08"]) quote(offer);
  send({ type: "order", id: "s", side: "sell", quantity: 100, price: "10.00" });
  send({ type: "order", id: "i", side: "buy", quantity: 100, price: "10.09", iso: true, displayed: false });
  send({ type: "modify", id: "b1", quantity: 500 });
  send({ type: "modify", id: "b8", price: "10.03" });
  send({ type: "cancel", id: "b7" });
  send({ type: "clock", time: "11:00:00.000" });
  const count = range.mock.calls.reduce((sum, { result }) => sum + result.length, 0);
  range.mock.restore();
  return count;
}

describe("the cost of the obligations", () => {
  it("is the same for a command however many orders rest", (test) => {
    expect(ordersLookedAt(test, 7_000)).to.equal(ordersLookedAt(test, 700)).and.be.above(0);
  });
});
