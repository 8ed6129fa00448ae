import type { Market } from "../market";
import type { Order } from "../order";
import { refusalOf } from "./acceptance";
import { noteIsoArrival } from "./iso-levels";
import { place } from "./placement";
import { settle } from "./repricing";

export function enterOrder(market: Market, order: Order): void {
  const refusal = refusalOf(market, order);
  if (refusal) return market.end("rejected", order, market.ruling.and(refusal));
  place(market, order, market.ruling);
  if (order.iso) noteIsoArrival(market, order);
  settle(market);
}

export function cancelOrder(market: Market, id: string): void {
  const order = market.resting.get(id);
  if (!order) return;
  market.end("cancelled", order, market.ruling.and("user-cancel"));
  settle(market);
}
