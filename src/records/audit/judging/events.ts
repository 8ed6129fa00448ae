// An act's events as the monitor can take them: every party is an order that it has, and every order rests somewhere.
import { Guess } from "../../../obligations/view/guess";
import type { Market } from "../../../obligations/view/market";
import { isRestingEvent, type Command, type EngineEvent, type TradedEvent } from "../../../protocol/messages";
import { formatPrice, toNearestPrice } from "../../../protocol/price";
import type { Ticket, Told, Unpriced } from "../acts/act";
import type { Findings } from "../findings";
import type { Picture } from "./picture";

/** Where an order with no limit is put, as far out as a price can be. */
const FURTHEST = { buy: "999999999", sell: "0" };

export class Events {
  constructor(
    private readonly market: Market,
    private readonly picture: Picture,
    private readonly findings: Findings,
    private readonly isWholeBook: boolean,
  ) {}

  /** Those that concern no order that is judged are left out. */
  of(told: readonly Told[], command: Command): EngineEvent[] {
    return told.flatMap(({ event, parties }, place) => {
      const judged = parties.find(({ standing }) => standing !== "unjudged");
      if (!judged) return [];
      if (event.type === "traded") return this.withStrangers(event, parties, judged, place);
      if (!isRestingEvent(event)) return event;
      judged.hasPrices = event.ranked !== undefined;
      return event.ranked === undefined ? (this.cutInPlace(event, command) ?? this.guess(event, judged)) : event;
    });
  }

  /** A stranger stands in for a party that is not judged, with just enough shares and no limit. */
  private withStrangers(trade: TradedEvent, parties: readonly Ticket[], judged: Ticket, place: number): TradedEvent {
    const stranger = parties.find(({ standing }) => standing === "unjudged");
    if (!stranger) return trade;
    const [id, isTaker] = [`${place}/${stranger.key}`, stranger === parties[0]];
    const side = judged.side === "buy" ? "sell" : "buy";
    const ranked = isTaker ? NaN : toNearestPrice(trade.price);
    this.market.admitStranger({ type: "order", id, side, quantity: trade.quantity, price: null }, ranked);
    if (stranger.isStranger && this.isWholeBook) {
      this.picture.outsiders.add(Object.assign(stranger, { side, limit: trade.price, mayBeIso: false }));
      this.findings.noteLoneFill(judged.latest!);
    }
    return isTaker ? { ...trade, id } : { ...trade, with: id };
  }

  /** A cut leaves an order where it was known to be. */
  private cutInPlace({ type, id, quantity }: Unpriced, command: Command): EngineEvent | undefined {
    const order = this.market.orders.get(id);
    if (command.type !== "modify" || type !== "modified" || !order || order.isUnplaced) return undefined;
    const isSamePrice = command.price === undefined || toNearestPrice(command.price) === order.limit;
    if (!isSamePrice || (command.quantity ?? Infinity) >= order.total) return undefined;
    const displayed = order.displayed === null ? null : formatPrice(order.displayed);
    return { type, id, quantity, ranked: formatPrice(order.ranked), displayed };
  }

  private guess({ type, id, quantity }: Unpriced, ticket: Ticket): Guess {
    const { side, displayed } = ticket.terms!;
    const price = ticket.limit ?? FURTHEST[side];
    this.findings.hasUnpriced = true;
    if (this.picture.tickets.has(id)) this.picture.unplaced.add(ticket);
    return new Guess(type, id, price, displayed === false ? null : price, quantity);
  }
}
