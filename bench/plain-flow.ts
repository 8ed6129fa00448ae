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

function order(
  id: string,
  side: "buy" | "sell",
  cents: number,
  quantity: number,
  tif: "day" | "ioc" = "day",
): OrderCommand {
  return { type: "order", id, side, quantity, price: (cents / 100).toFixed(2), tif };
}

interface Shape {
  /** Adds are spread over this many ticks on each side. */
  readonly ticks: number;
  readonly iocShares: number;
  /** A cancel picks one of this many of the latest adds not yet cancelled. */
  readonly cancelsAmong: number;
}

/** The libraries slow down as their queues grow, so they are measured both at their best and on a growing book. */
const SHAPES: Readonly<Record<string, Shape>> = {
  "small book": { ticks: 50, iocShares: 1_000, cancelsAmong: 20 },
  "growing book": { ticks: 50, iocShares: 100, cancelsAmong: Infinity },
};

/** 50% adds, 40% cancels and 10% marketable IOCs. */
function plainFlow({ ticks, iocShares, cancelsAmong }: Shape, cancellable: string[]): Operation[] {
  const random = seeded(1);
  const below = (bound: number): number => Math.floor(random() * bound);
  return Array.from({ length: OPERATIONS }, (_, index): Operation => {
    const kind = random();
    const side = random() < 0.5 ? "buy" : "sell";
    const toward = side === "buy" ? 1 : -1;
    if (kind >= 0.9) return order(`o${index}`, side, 10_000 + toward * ticks, iocShares, "ioc");
    if (kind >= 0.5 && cancellable.length > 0) {
      const at = cancellable.length - 1 - below(Math.min(cancelsAmong, cancellable.length));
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

/** For flows with one price on each side, at a depth where the libraries would take minutes. */
function onNaiveBook(flow: readonly Operation[]): Remains {
  const remains: Remains = new Map();
  const queues = { buy: { ids: [] as string[], next: 0 }, sell: { ids: [] as string[], next: 0 } };
  for (const operation of flow) {
    if (operation.type === "cancel") remains.delete(operation.id);
    else if (operation.tif !== "ioc") {
      remains.set(operation.id, operation.quantity);
      queues[operation.side].ids.push(operation.id);
    } else {
      const queue = queues[operation.side === "buy" ? "sell" : "buy"];
      for (let wanted = operation.quantity; wanted > 0 && queue.next < queue.ids.length;) {
        const id = queue.ids[queue.next]!;
        const shares = remains.get(id) ?? 0;
        if (shares > wanted) remains.set(id, shares - wanted);
        else {
          remains.delete(id);
          queue.next++;
        }
        wanted -= shares;
      }
    }
  }
  return remains;
}

function rateOf({ seconds, remains }: Result, expected: Remains): number {
  assert.deepEqual(remains, expected, "the books ended differently");
  return OPERATIONS / seconds;
}

export function againstLibraries(): Figure[] {
  return Object.entries(SHAPES).map(([name, shape]) => {
    const flow = plainFlow(shape, []);
    const { remains } = onBookcheck([], flow);
    const [ours = 0, ofHft = 0, ofNodejs = 0] = sideBySide(ROUNDS, [
      () => rateOf(onBookcheck([], flow), remains),
      () => rateOf(onLibrary(hft as unknown as typeof nodejs, [], flow), remains),
      () => rateOf(onLibrary(nodejs, [], flow), remains),
    ]);
    const ratio = ours / Math.max(ofHft, ofNodejs);
    return {
      work: `Plain flow, ${name}, against the faster library`,
      measured: `${ratio.toFixed(1)} times: ${perSecond(ours)}; hft-limit-order-book ${perSecond(ofHft)}; nodejs-order-book ${perSecond(ofNodejs)}`,
      target: "3 times; aim for 5",
      met: ratio >= 3,
    };
  });
}

export function deepQueue(): Figure[] {
  const atDepth = (depth: number): (() => number) => {
    const setUp = Array.from({ length: depth }, (_, index) => order(`d${index}`, "buy", 9_999, 300));
    // IOCs as large as the average add keep the queue near its starting depth.
    const flow = plainFlow(
      { ticks: 1, iocShares: 300, cancelsAmong: Infinity },
      setUp.map(({ id }) => id),
    );
    const remains = onNaiveBook([...setUp, ...flow]);
    return () => rateOf(onBookcheck(setUp, flow), remains);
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
