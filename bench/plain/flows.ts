// Plain limit orders, which every order book can take.
import { createEngine, type CancelCommand, type Engine, type OrderCommand } from "../../src";
import { seeded } from "../measure";

export type Operation = OrderCommand | CancelCommand;

export function order(
  id: string,
  side: "buy" | "sell",
  cents: number,
  quantity: number,
  tif: "day" | "ioc" = "day",
): OrderCommand {
  return { type: "order", id, side, quantity, price: (cents / 100).toFixed(2), tif };
}

export function openEngine(): Engine {
  const engine = createEngine("BZX@2026-053");
  engine.send({ type: "clock", time: "10:00:00.000" });
  engine.send({ type: "quote", bid: "90.00", offer: "110.00" });
  return engine;
}

export interface Shape {
  /** Adds are spread over this many ticks on each side. */
  readonly ticks: number;
  readonly iocShares: number;
  /** A cancel picks one of this many of the latest adds not yet cancelled. */
  readonly cancelsAmong: number;
}

/** 50% adds, 40% cancels and 10% marketable IOCs. */
export function plainFlow(
  length: number,
  { ticks, iocShares, cancelsAmong }: Shape,
  cancellable: string[],
): Operation[] {
  const random = seeded(1);
  const below = (bound: number): number => Math.floor(random() * bound);
  return Array.from({ length }, (_, index): Operation => {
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

/** The same mix, tilted toward adds or cancels so that about `size` orders rest. Every cancel finds its order. */
export function steadyFlow(length: number, size: number): Operation[] {
  const random = seeded(1);
  const below = (bound: number): number => Math.floor(random() * bound);
  const engine = openEngine();
  const resting = new Map<string, number>();
  return Array.from({ length }, (_, index): Operation => {
    const kind = random();
    const [side, toward] = random() < 0.5 ? (["buy", 1] as const) : (["sell", -1] as const);
    const operation: Operation =
      kind >= 0.9
        ? order(`o${index}`, side, 10_000 + toward * 50, 100 * (1 + below(5)), "ioc")
        : kind < (0.38 * resting.size) / size
          ? { type: "cancel", id: [...resting.keys()][below(resting.size)]! }
          : order(`o${index}`, side, 10_000 - toward * (1 + below(50)), 100 * (1 + below(5)));
    for (const event of engine.send(operation)) {
      const id = event.type === "traded" ? event.with : event.id;
      const left =
        event.type === "posted" ? event.quantity : event.type === "traded" ? resting.get(id)! - event.quantity : 0;
      if (left > 0) resting.set(id, left);
      else resting.delete(id);
    }
    return operation;
  });
}
