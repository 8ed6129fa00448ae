// The scenarios use a handful of prices. This checks the book's structures, over thousands, against a naive book.
import { it } from "node:test";
import { expect } from "chai";
import * as fc from "fast-check";
import { createEngine } from "../src";

it("a book with many prices trades as a sorted list would", () => {
  const step = fc.record({
    kind: fc.nat(9),
    buy: fc.boolean(),
    ticks: fc.nat(1500),
    displayed: fc.boolean(),
    pick: fc.nat(),
  });
  const engine = createEngine("BZX@2026-053");
  engine.send({ type: "clock", time: "10:00:00.000" });
  let book = [];
  let trades = 0;

  fc.sample(fc.noBias(step), { seed: 11, numRuns: 20_000 }).forEach(({ kind, buy, ticks, displayed, pick }, index) => {
    if (kind < 4 && book.length > 0) {
      const [{ id }] = book.splice(pick % book.length, 1);
      expect(engine.send({ type: "cancel", id })[0].type).to.equal("cancelled");
      return;
    }
    // One order in six is priced through the other side.
    const sign = buy ? 1 : -1;
    const cents = 5000 + sign * (kind === 9 ? ticks : -1 - ticks);
    const id = String(index);
    const quantity = kind === 9 ? 2 : 1;
    const reached = book
      .filter((other) => other.buy !== buy && sign * other.cents <= sign * cents)
      .sort((one, other) => sign * (one.cents - other.cents) || other.displayed - one.displayed)
      .slice(0, quantity);
    book = book.filter((other) => !reached.includes(other));
    if (kind !== 9) book.push({ id, buy, cents, displayed });

    const order = { id, side: buy ? "buy" : "sell", quantity, price: (cents / 100).toFixed(2), displayed } as const;
    const events = engine.send({ type: "order", ...order, tif: kind === 9 ? "ioc" : "day" });
    expect(events.flatMap((event) => (event.type === "traded" ? event.with : []))).to.deep.equal(
      reached.map((other) => other.id),
    );
    trades += reached.length;
  });
  expect(trades).to.be.above(1000);
});
