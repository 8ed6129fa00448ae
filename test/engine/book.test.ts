// The scenarios use a handful of prices. This checks the book's structures, over thousands, against a naive book.
import { it } from "node:test";
import { expect } from "chai";
import { createEngine } from "../../src";
import { Dice } from "../../src/explore/dice";

it("a book with many prices trades as a sorted list would", () => {
  const dice = new Dice("book");
  const steps = Array.from({ length: 20_000 }, () => ({
    kind: dice.between(0, 9),
    buy: dice.chance(0.5),
    ticks: dice.between(0, 1500),
    displayed: dice.chance(0.5),
    pick: dice.between(0, 1_000_000),
  }));
  const engine = createEngine("BZX@2026-053");
  engine.send({ type: "clock", time: "10:00:00.000" });
  let book = [];
  let trades = 0;

  steps.forEach(({ kind, buy, ticks, displayed, pick }, index) => {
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
