// Turns moments into lines, marks and bands, in columns and prices. The chart gives them pixels.
import { describeDecision } from "../../judging/describe";
import { Ledger } from "../../judging/ledger";
import type { EngineEvent } from "../../protocol/messages";
import { SECOND } from "../../protocol/time";
import { tellingRules } from "../../rulebooks/citations";
import type { Rulebook } from "../../rulebooks/rulebook";
import { opensWindow, type Moment } from "./moments";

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

export function plotOf(moments: readonly Moment[], rulebook: Rulebook): Plot {
  const plot: Plot = { bid: [], offer: [], orders: new Map(), marks: [], windows: [] };
  const ledger = new Ledger();
  const limits = new Map<string, string | null>();
  moments.forEach((moment, column) => {
    const { quote, order, events } = moment;
    plot.bid.push(quote ? quote.bid : (plot.bid.at(-1) ?? null));
    plot.offer.push(quote ? quote.offer : (plot.offer.at(-1) ?? null));
    if (order) {
      plot.orders.set(order.id, { ranked: moments.map(() => null), displayed: moments.map(() => null) });
      limits.set(order.id, order.price ?? plot[order.side === "buy" ? "offer" : "bid"][column] ?? null);
    }
    ledger.record(order ?? { type: "clock", time: "" }, events);
    for (const { id, ranked, displayed } of ledger.book) {
      plot.orders.get(id)!.ranked[column] = ranked;
      plot.orders.get(id)!.displayed[column] = displayed;
    }
    for (const event of events) {
      const price = priceOf(event) ?? ledger.orders.get(event.id)?.ranked ?? limits.get(event.id);
      if (price) plot.marks.push({ column, price, order: event.id, ...wordsFor(event, rulebook) });
    }
    if (opensWindow(moment, rulebook)) plot.windows.push({ from: column, to: windowEnd(moments, column) });
  });
  return plot;
}

function priceOf(event: EngineEvent): string | undefined {
  if (event.type === "traded") return event.price;
  return event.type === "posted" || event.type === "repriced" ? event.ranked : undefined;
}

function wordsFor(event: EngineEvent, rulebook: Rulebook): Pick<Mark, "shape" | "text" | "rules" | "detail"> {
  const common = { rules: tellingRules(rulebook, event.rules ?? []), detail: describeDecision(event) };
  if (event.type === "traded")
    return { ...common, shape: "trades", text: `${event.id} trades ${event.quantity} with ${event.with}` };
  const verb = ({ posted: "posts", repriced: "moves", held: "stays" } as Record<string, string>)[event.type];
  return { ...common, shape: verb ? "rests" : "ends", text: `Order ${event.id} ${verb ?? event.type}` };
}

function windowEnd(moments: readonly Moment[], start: number): number {
  const { time, order } = moments[start]!;
  const ends = (event: EngineEvent): boolean => event.id === order?.id && event.type !== "held";
  const end = moments.findIndex(
    (moment, column) => column > start && (moment.time >= time + SECOND || moment.events.some(ends)),
  );
  return end < 0 ? moments.length : end;
}
