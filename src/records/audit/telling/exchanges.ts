// An episode as commands and answers that stand by themselves, with no order in them that is not entered.
import type { Exchange } from "../../../judging/evidence";
import { partiesTo, renamedEvent } from "../../../judging/events";
import type { EngineEvent, OrderCommand, QuoteCommand, TradedEvent } from "../../../protocol/messages";
import { formatPrice, tickAt, toNearestPrice } from "../../../protocol/price";
import { commandsFor, type Security } from "../../../protocol/security";
import { formatTime, toWholeMilliseconds, type Time } from "../../../protocol/time";
import type { Moment } from "../judging/step";
import type { Episode } from "../judging/story";

export type Answered = Required<Pick<Exchange, "command" | "events">>;

export function ordersIn({ moments }: Episode): string[] {
  return moments.flatMap(({ command }) => (command?.type === "order" ? command.id : []));
}

/** It ends with the last answer that concerns the finding. Any other party to a trade is given a plain order. */
export function exchangesOf({ moments, orders, fees, security }: Episode, cast: readonly string[]): Answered[] {
  const script = new Script(security);
  let start = 0;
  for (const moment of momentsAbout(moments, cast)) {
    start = script.exchanges.length;
    script.add(moment, cast);
  }
  const last = script.exchanges.findLastIndex((exchange) => orders.some((key) => concerns(exchange, key)));
  const exchanges = script.exchanges.slice(0, last >= start ? last + 1 : undefined);
  const settings = [...commandsFor(security), ...(fees ? [fees] : [])];
  return exchanges.toSpliced(1, 0, ...settings.map((command) => ({ command, events: [] })));
}

/** The last, which is the finding's own, always is. */
export function momentsAbout(moments: readonly Moment[], cast: readonly string[]): Moment[] {
  return moments.filter((moment) => moment === moments.at(-1) || cast.some((key) => concerns(moment, key)));
}

function concerns({ command, events }: Pick<Moment, "command" | "events">, key: string): boolean {
  return (!!command && "id" in command && command.id === key) || events.some((event) => partiesTo(event).includes(key));
}

/** Gives every order another id. */
export function renamed(exchanges: readonly Answered[], nameOf: (key: string) => string): Answered[] {
  return exchanges.map(({ command, events }) => ({
    command: "id" in command ? { ...command, id: nameOf(command.id) } : command,
    events: events.map((event) => renamedEvent(event, nameOf)),
  }));
}

class Script {
  readonly exchanges: Answered[] = [];
  private readonly entered = new Map<string, OrderCommand>();
  private time: Time = -1;
  private quote: QuoteCommand | undefined;

  constructor(private readonly security: Security) {}

  add({ time, command, events, quote }: Moment, cast: readonly string[]): void {
    const isOwn =
      command &&
      (!("id" in command) || (command.type === "order" ? cast.includes(command.id) : this.entered.has(command.id)));
    if (isOwn && command.type === "order") this.entered.set(command.id, command);
    const known = events.filter((event) => partiesTo(event).some((key) => this.entered.has(key)));
    const trades = known.filter((event) => event.type === "traded");
    const hits = trades.filter(({ id }) => !this.entered.has(id));
    const answer = known.filter((event) => !hits.includes(event as TradedEvent));
    const isClock = !isOwn || command.type === "clock";

    if (!isClock || this.time < 0) this.reach(time, []);
    if (quote && command?.type !== "quote") this.update(quote.entry, []);
    const makers = new Map(
      trades.filter((trade) => !this.entered.has(trade.with)).map((trade) => [trade, this.standIn(trade, false)]),
    );
    for (const order of makers.values())
      this.exchanges.push({
        command: order,
        events: [
          { type: "posted", id: order.id, ranked: order.price!, displayed: order.price, quantity: order.quantity },
        ],
      });
    const told = answer.map((event) =>
      makers.has(event as TradedEvent) ? { ...event, with: makers.get(event as TradedEvent)!.id } : event,
    );
    if (isClock) this.reach(time, told);
    else if (command.type === "quote") this.update(command, told);
    else this.exchanges.push({ command: command, events: told });
    for (const trade of hits) {
      const order = this.standIn(trade, true);
      this.exchanges.push({ command: order, events: [{ ...trade, id: order.id }] });
    }
  }

  private reach(time: Time, events: readonly EngineEvent[]): void {
    const whole = toWholeMilliseconds(time);
    if (whole > this.time || events.length > 0)
      this.exchanges.push({ command: { type: "clock", time: formatTime(whole) }, events });
    this.time = whole;
  }

  private update({ bid, offer }: QuoteCommand, events: readonly EngineEvent[]): void {
    if (this.quote?.bid !== bid || this.quote.offer !== offer || events.length > 0)
      this.exchanges.push({ command: (this.quote = { type: "quote", bid, offer }), events });
  }

  private standIn({ id, with: other, price, quantity }: TradedEvent, isTaker: boolean): OrderCommand {
    const side = this.entered.get(isTaker ? other : id)!.side === "buy" ? "sell" : "buy";
    const exact = toNearestPrice(price);
    const round = side === "buy" ? Math.ceil : Math.floor;
    const tick = tickAt(exact, this.security.tick);
    const limit = exact % tick === 0 ? price : formatPrice(round(exact / tick) * tick);
    const key = `${this.exchanges.length}+${isTaker ? id : other}`;
    return { type: "order", id: key, side, quantity, price: limit, ...(isTaker && { tif: "ioc" }) };
  }
}
