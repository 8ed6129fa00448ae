// Each contender takes an untimed flow and then a timed one. Run as a program, one of them does so in a new process.
import { readFileSync } from "node:fs";
import * as hft from "hft-limit-order-book";
import * as nodejs from "nodejs-order-book";
import { secondsFor } from "../measure";
import { openEngine, type Operation } from "./flows";

/** Each resting order's shares, by id. */
export type Remains = Map<string, number>;

export interface Result {
  readonly seconds: number;
  readonly remains: Remains;
}

function onBookcheck(setUp: readonly Operation[], flow: readonly Operation[]): Result {
  const engine = openEngine();
  const apply = (operation: Operation): unknown => engine.send(operation);
  setUp.forEach(apply);
  const seconds = secondsFor(() => flow.forEach(apply));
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

export const BOOKS = {
  bookcheck: onBookcheck,
  "hft-limit-order-book": onLibrary.bind(null, hft as unknown as typeof nodejs),
  "nodejs-order-book": onLibrary.bind(null, nodejs),
};

export type BookName = keyof typeof BOOKS;

/** For flows with one price on each side, at a depth where the libraries would take minutes. */
export function onNaiveBook(flow: readonly Operation[]): Remains {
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

if (require.main === module) {
  const [setUp, flow] = JSON.parse(readFileSync(process.argv[3]!, "utf8")) as [Operation[], Operation[]];
  const { seconds, remains } = BOOKS[process.argv[2] as BookName](setUp, flow);
  console.error(JSON.stringify([seconds, [...remains]]));
}
