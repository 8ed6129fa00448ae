// Turns moments into lines, marks and bands, in columns and prices. The chart gives them pixels.
import { describeDecision } from "../../judging/describe";
import { Ledger } from "../../judging/ledger";
import { isRestingEvent, type EngineEvent } from "../../protocol/messages";
import { tellingRules } from "../../rulebooks/citations";
import type { Rulebook } from "../../rulebooks/rulebook";
import { windowEnd } from "../../rulebooks/window";
import type { Moment } from "./moments";

/** A price for each column; null where there is none. */
export type Series = (string | null)[];

export interface Mark {
  readonly column: number;
  readonly price: string;
  readonly order: string;
  readonly shape: "rests" | "trades" | "ends";
  readonly text: string;
  readonly rules: readonly string[];
  readonly detail: string;
}

export interface Plot {
  readonly bid: Series;
  readonly offer: Series;
  readonly orders: Map<string, { readonly ranked: Series; readonly displayed: Series }>;
  readonly marks: Mark[];
  /** From the start of one column to the start of another. */
  readonly windows: { readonly from: number; readonly to: number }[];
}

const RESTING_VERBS: Readonly<Partial<Record<EngineEvent["type"], string>>> = {
  posted: "posts",
  repriced: "moves",
  modified: "modified",
  reloaded: "reloads",
  held: "stays",
};

export function plotOf(moments: readonly Moment[], rulebook: Rulebook): Plot {
  const plot: Plot = { bid: [], offer: [], orders: new Map(), marks: [], windows: [] };
  const ledger = new Ledger();
  const limits = new Map<string, string | null>();
  moments.forEach((moment, column) => {
    const { command, events } = moment;
    const quote = command.type === "quote" ? command : undefined;
    const order = command.type === "order" ? command : undefined;
    plot.bid.push(quote ? quote.bid : (plot.bid.at(-1) ?? null));
    plot.offer.push(quote ? quote.offer : (plot.offer.at(-1) ?? null));
    if (order) {
      if (!plot.orders.has(order.id))
        plot.orders.set(order.id, { ranked: moments.map(() => null), displayed: moments.map(() => null) });
      limits.set(order.id, order.price ?? plot[order.side === "buy" ? "offer" : "bid"][column] ?? null);
    }
    ledger.record(command, events);
    for (const { id, ranked, displayed } of ledger.book) {
      plot.orders.get(id)!.ranked[column] = ranked;
      plot.orders.get(id)!.displayed[column] = displayed;
    }
    for (const event of events) {
      const price = priceOf(event) ?? ledger.orders.get(event.id)?.ranked ?? limits.get(event.id);
      if (price) plot.marks.push({ column, price, order: event.id, ...wordsFor(event, rulebook) });
    }
    if (moment.opensWindowOf) plot.windows.push({ from: column, to: lastColumnOfWindow(moments, column) });
  });
  return plot;
}

function priceOf(event: EngineEvent): string | undefined {
  if (event.type === "traded") return event.price;
  return isRestingEvent(event) ? event.ranked : undefined;
}

function wordsFor(event: EngineEvent, rulebook: Rulebook): Pick<Mark, "shape" | "text" | "rules" | "detail"> {
  const common = { rules: tellingRules(rulebook, event.rules ?? []), detail: describeDecision(event) };
  if (event.type === "traded")
    return { ...common, shape: "trades", text: `${event.id} trades ${event.quantity} with ${event.with}` };
  const verb = RESTING_VERBS[event.type];
  return { ...common, shape: verb ? "rests" : "ends", text: `Order ${event.id} ${verb ?? event.type}` };
}

function lastColumnOfWindow(moments: readonly Moment[], start: number): number {
  const { time, opensWindowOf: id } = moments[start]!;
  const ends = (event: EngineEvent): boolean => event.id === id && event.type !== "held" && event.type !== "modified";
  const end = moments.findIndex(
    (moment, column) =>
      column > start && (moment.time >= windowEnd(time) || moment.opensWindowOf === id || moment.events.some(ends)),
  );
  return end < 0 ? moments.length : end;
}
