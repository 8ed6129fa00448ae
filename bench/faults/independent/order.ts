// An order as the exchange keeps it.
import type { OrderCommand, Peg, RepriceInstruction, SideName, TimeInForce } from "../../../src/protocol/messages";
import { anyPrice, parsePrice } from "./prices";

export const ROUND_LOT = 100;

export interface Placement {
  ranked: number;
  displayed: number | null;
}

export interface Order extends Placement {
  readonly id: string;
  readonly side: SideName;
  limit: number;
  isMarket: boolean;
  hidden: boolean;
  iso: boolean;
  postOnly: boolean;
  routable: boolean;
  tif: TimeInForce;
  reprice: RepriceInstruction;
  peg: Peg | null;
  /** Zero if it has none, or if it is not honoured on such an order. */
  minimum: number;
  maxFloor: number | null;
  /** Counts the shares that have traded. */
  total: number;
  remaining: number;
  /** The shares on display. */
  shown: number;
  /** The price that a displayed order with a single slide or adjustment waits to display. */
  awaited: number;
  /** What a peg's formula gave when it last moved. Null while there is no midpoint. */
  pegged: number | null;
  /** Whether it is an ISO that keeps its price open for others. */
  holdsLevel: boolean;
  /** Time priority: the lower, the earlier. */
  stamp: number;
  /** The time priority of its reserve, which a reload leaves alone. */
  reserveStamp: number;
  expiresAt: number;
}

export function newOrder(command: OrderCommand, expiresAt: number): Order {
  const { id, side, quantity, price, iso = false, postOnly = false, tif = "day", peg = null } = command;
  const limit = price === null ? anyPrice(side) : parsePrice(price);
  const hidden = command.displayed === false || peg !== null;
  const routable = command.routable === true && !iso && !postOnly && peg === null && tif !== "fok";
  const honoursMinimum = !routable && (hidden || tif === "ioc");
  return {
    id,
    side,
    limit,
    isMarket: price === null && peg === null,
    hidden,
    iso,
    postOnly,
    routable,
    tif,
    reprice: command.reprice ?? "slide",
    peg,
    minimum: honoursMinimum ? (command.minQuantity ?? 0) : 0,
    maxFloor: hidden ? null : command.maxFloor || null,
    total: quantity,
    remaining: quantity,
    shown: 0,
    ranked: limit,
    displayed: null,
    awaited: limit,
    pegged: null,
    holdsLevel: false,
    stamp: 0,
    reserveStamp: 0,
    expiresAt,
  };
}

/** The furthest price at which the order itself is willing to trade just now. */
export function workingPrice(order: Order): number {
  return order.pegged ?? order.limit;
}

export function fullDisplay(order: Order): number {
  return order.hidden ? 0 : Math.min(order.remaining, order.maxFloor ?? order.remaining);
}

export function followsQuote(order: Order): boolean {
  return order.reprice === "multiple-slide" || order.reprice === "multiple-adjust";
}

export function adjusts(order: Order): boolean {
  return order.reprice === "adjust" || order.reprice === "multiple-adjust";
}

export function neverRests(order: Order): boolean {
  return order.isMarket || order.tif === "ioc" || order.tif === "fok";
}
