// Plain limit orders, which every order book can take.
import assert from "node:assert/strict";
import * as hft from "hft-limit-order-book";
import * as nodejs from "nodejs-order-book";
import { createEngine, type CancelCommand, type Engine, type OrderCommand } from "../src";
import { perSecond, secondsFor, seeded, sideBySide, type Figure } from "./measure";

const OPERATIONS = 500_000;
const ROUNDS = 7;

type Operation = OrderCommand | CancelCommand;

/** Each resting order's shares, by id. */
type Remains = Map<string, number>;

interface Result {
  readonly seconds: number;
  readonly remains: Remains;
}

function order(id: string, side: "buy" | "sell", cents: number, quantity: number): OrderCommand {
  return { type: "order", id, side, quantity, price: (cents / 100).toFixed(2) };
}

/** 50% adds within 50 ticks of the touch, 40% cancels of a random earlier add, and 10% marketable IOCs. */
function plainFlow(ticks: number, cancellable: string[]): Operation[] {
  const random = seeded(1);
  const below = (bound: number): number => Math.floor(random() * bound);
  return Array.from({ length: OPERATIONS }, (_, index): Operation => {
    const kind = random();
    const side = random() < 0.5 ? "buy" : "sell";
    const toward = side === "buy" ? 1 : -1;
    if (kind >= 0.9) return { ...order(`o${index}`, side, 10_000 + toward * ticks, 100), tif: "ioc" };
    if (kind >= 0.5 && cancellable.length > 0) {
      const at = below(cancellable.length);
      const id = cancellable[at]!;
      cancellable[at] = cancellable.at(-1)!;
      cancellable.pop();
      return { type: "cancel", id };
    }
    cancellable.push(`o${index}`);
    return order(`o${index}`, side, 10_000 - toward * (1 + below(ticks)), 100 * (1 + below(5)));
  });
}

function openEngine(): Engine {
  const engine = createEngine("BZX@2026-053");
  engine.send({ type: "clock", time: "10:00:00.000" });
  engine.send({ type: "quote", bid: "90.00", offer: "110.00" });
  return engine;
}

function onBookcheck(setUp: readonly Operation[], flow: readonly Operation[]): Result {
  const engine = openEngine();
  for (const operation of setUp) engine.send(operation);
  const seconds = secondsFor(() => flow.forEach((operation) => engine.send(operation)));
  // Sweeping the very book that was timed shows what was left in it.
  const remains: Remains = new Map();
  for (const side of ["buy", "sell"] as const) {
    for (const event of engine.send({ type: "order", id: "sweep", side, quantity: 1e12, price: null })) {
      if (event.type === "traded") remains.set(event.with, event.quantity);
    }
  }
  return { seconds, remains };
}

/** The two libraries share an interface. Each is given its own argument objects, made before the clock starts. */
function onLibrary(library: typeof nodejs, setUp: readonly Operation[], flow: readonly Operation[]): Result {
  const translate = (operation: Operation): string | nodejs.LimitOrderOptions =>
    operation.type === "cancel"
      ? operation.id
      : ({
          id: operation.id,
          side: operation.side,
          size: operation.quantity,
          price: Number(operation.price),
          timeInForce: operation.tif === "ioc" ? "IOC" : "GTC",
        } as nodejs.LimitOrderOptions);
  const book = new library.OrderBook();
  const apply = (call: string | nodejs.LimitOrderOptions): unknown =>
    typeof call === "string" ? book.cancel(call) : book.limit(call);
  setUp.map(translate).forEach(apply);
  const calls = flow.map(translate);
  const seconds = secondsFor(() => calls.forEach(apply));
  const resting = [...setUp, ...flow].flatMap(({ id }) => book.order(id) ?? []);
  return { seconds, remains: new Map(resting.map(({ id, size }) => [id, size])) };
}

export function againstLibraries(): Figure[] {
  const flow = plainFlow(50, []);
  const { remains } = onBookcheck([], flow);
  const rate = ({ seconds, remains: left }: Result): number => {
    assert.deepEqual(left, remains, "the books ended differently");
    return OPERATIONS / seconds;
  };
  const [ours = 0, ofHft = 0, ofNodejs = 0] = sideBySide(ROUNDS, [
    () => rate(onBookcheck([], flow)),
    () => rate(onLibrary(hft as unknown as typeof nodejs, [], flow)),
    () => rate(onLibrary(nodejs, [], flow)),
  ]);
  const ratio = ours / Math.max(ofHft, ofNodejs);
  return [
    {
      work: "Plain flow, against the faster library",
      measured: `${ratio.toFixed(1)} times: ${perSecond(ours)}; hft-limit-order-book ${perSecond(ofHft)}; nodejs-order-book ${perSecond(ofNodejs)}`,
      target: "3 times; aim for 5",
      met: ratio >= 3,
    },
  ];
}

export function deepQueue(): Figure[] {
  const atDepth = (depth: number): (() => number) => {
    const setUp = Array.from({ length: depth }, (_, index) => order(`d${index}`, "buy", 9_999, 300));
    const flow = plainFlow(
      1,
      setUp.map(({ id }) => id),
    );
    let checked = false;
    return () => {
      const { seconds, remains } = onBookcheck(setUp, flow);
      if (!checked && process.env.BENCH_CHECK_DEEP) assert.deepEqual(remains, onLibrary(nodejs, setUp, flow).remains);
      checked = true;
      return OPERATIONS / seconds;
    };
  };
  const [shallow = 0, deep = 0] = sideBySide(ROUNDS, [atDepth(1_000), atDepth(100_000)]);
  return [
    {
      work: "The same from 100,000 orders at one price, against 1,000",
      measured: `${(deep / shallow).toFixed(2)} of the rate: ${perSecond(deep)} against ${perSecond(shallow)}`,
      target: "half the rate",
      met: deep >= shallow / 2,
    },
  ];
}
