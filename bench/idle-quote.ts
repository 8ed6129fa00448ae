import assert from "node:assert/strict";
import { createEngine, type Instructions, type QuoteCommand } from "../src";
import { perSecond, secondsFor, sideBySide, type Figure } from "./measure";

const QUOTES = 500_000;

/** A quarter each. The slid bids face an offer that stays put, and the pegs are held at their limits. */
const KINDS: readonly (readonly [cents: (index: number) => number, Instructions])[] = [
  [(index) => 9_000 - (index % 2_000), {}],
  [() => 10_010, { reprice: "multiple-slide" }],
  [(index) => 9_000 - (index % 2_000), { displayed: false, reprice: "multiple-slide" }],
  [(index) => 9_000 - (index % 2_000), { peg: "midpoint" }],
];

function withResting(count: number): () => number {
  const engine = createEngine("BZX@2026-053");
  const quotes = ["100.00", "99.99"].map((bid): QuoteCommand => ({ type: "quote", bid, offer: "100.05" }));
  engine.send({ type: "clock", time: "10:00:00.000" });
  engine.send(quotes[1]!);
  for (let index = 0; index < count; index++) {
    const [cents, instructions] = KINDS[index % KINDS.length]!;
    const events = engine.send({
      type: "order",
      id: `r${index}`,
      side: "buy",
      quantity: 100,
      price: (cents(index) / 100).toFixed(2),
      ...instructions,
    });
    assert.equal(events[0]?.type, "posted");
  }
  return () => {
    let events = 0;
    const seconds = secondsFor(() => {
      for (let index = 0; index < QUOTES; index++) events += engine.send(quotes[index % 2]!).length;
    });
    assert.equal(events, 0, "a quote affected an order");
    return QUOTES / seconds;
  };
}

export function idleQuote(): Figure[] {
  const [few = 0, many = 0] = sideBySide(5, [withResting(1_000), withResting(100_000)]);
  return [
    {
      work: "A quote that affects no order, 100,000 resting against 1,000",
      measured: `${(many / few).toFixed(2)} of the rate: ${perSecond(many)} against ${perSecond(few)}`,
      target: "half the rate",
      met: many >= few / 2,
    },
  ];
}
