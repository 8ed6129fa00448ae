// Where a lawful venue may act although the reference engine does nothing, and so names no assumed reading.
import { Monitor } from "../obligations/monitor";
import { Tally } from "../obligations/tally";
import { objectionTo, type Objection } from "../obligations/terms/validity";
import { hasAwkwardMidpoint, protectedPrice, restsOnOddLots } from "../obligations/view/best-quote";
import type { BookSide } from "../obligations/view/book-side";
import type { Market } from "../obligations/view/market";
import type { Order } from "../obligations/view/order";
import { findingLabel } from "../rulebooks/citations";
import type { ClauseId } from "../rulebooks/clauses";
import { labelIn, type Rulebook } from "../rulebooks/rulebook";
import type { Exchange } from "./evidence";

/** An assumed clause, or the number of a finding. */
type Reading = ClauseId | number;

/** Each reading, and whether it bears on the market as a command has left it. */
const OF_THE_MARKET: readonly (readonly [Reading, (market: Market) => boolean])[] = [
  ["crossed-book", (market) => market.isBookCrossed],
  ["resting-minimum", ({ modification: asked }) => asked?.kind === "cut" && isHeldByMinimum(asked.order)],
  [34, ({ sides }) => sides.some(hasMovedPostOnlyAgainstBook)],
  [
    42,
    ({ arriving }) => arriving?.isLockOnly === true && arriving.fills > 0 && arriving.isResting && arriving.reachesAway,
  ],
  [43, (market) => market.isCrossed && ordersIn(market).some(couldPassAwayQuote)],
  [44, (market) => hasPeg(market) && restsOnOddLots(market.bids, market.offers)],
  [44, ({ sides }) => sides.some(showsOnlyOddLotsAcrossAway)],
  [45, (market) => hasPeg(market) && hasAwkwardMidpoint(market.bids, market.offers)],
];

const OF_AN_ORDER: Readonly<Record<Objection, Reading>> = {
  "late-day-order": "late-day-order",
  "unusual-terms": "conflicting-instructions",
  "used-id": 46,
};

function ordersIn({ orders, arriving }: Market): Order[] {
  return [...orders.values(), ...(arriving ? [arriving] : [])];
}

function isHeldByMinimum(order: Order): boolean {
  return order.minQuantity > 0 && order.meetsBookAt(order.ranked);
}

/** The away quote keeps it from an order on the book, or has it routed. */
function couldPassAwayQuote(order: Order): boolean {
  const isHeld = order.crossesAway && order.ranked !== order.limit && order.remaining > 0;
  return order.status === "routed" || (isHeld && order.meetsBookAt(order.limit));
}

function showsOnlyOddLotsAcrossAway(own: BookSide): boolean {
  return own.side.beats(own.displayed.bestPrice, own.away) && !own.side.beats(protectedPrice(own), own.away);
}

function hasMovedPostOnlyAgainstBook({ ranked }: BookSide): boolean {
  const best = ranked.firstFew(ranked.bestPrice, ranked.bestPrice);
  return best.some(
    (order) => order.isPostOnly && order.isHiddenLimit && order.wasRepriced && order.meetsBookAt(order.ranked),
  );
}

function hasPeg({ arriving, sides, hadMidpoint }: Market): boolean {
  // A peg that this command has filled counts too.
  return Boolean(arriving?.peg) || sides.some((own) => own.hasPeg) || (hadMidpoint && Boolean(arriving?.fills));
}

export interface OpenReadings {
  /** Once one has arisen, any later difference may follow from it. */
  readonly ofMarket: readonly string[];
  /** By order id. Each explains only that the order was turned away. */
  readonly ofOrders: ReadonlyMap<string, Objection>;
  readonly all: readonly string[];
}

/** Only its picture of the market is wanted. */
class NoObligations extends Tally {
  override judge(): void {}
}

export function labelOfObjection(rulebook: Rulebook, objection: Objection): string {
  return labelOf(rulebook, OF_AN_ORDER[objection]);
}

function labelOf(rulebook: Rulebook, reading: Reading): string {
  return typeof reading === "number" ? findingLabel(reading) : labelIn(rulebook, reading);
}

/** The answers must be the reference engine's, so that no engine can excuse itself by a wrong one. */
export function openReadingsIn(rulebook: Rulebook, exchanges: readonly Exchange[]): OpenReadings {
  const monitor = new Monitor(rulebook, new NoObligations(rulebook));
  const { market } = monitor;
  const [arisen, objections, ofOrders] = [new Set<Reading>(), new Set<Reading>(), new Map<string, Objection>()];
  for (const { command, events = [] } of exchanges) {
    monitor.check(command, events);
    for (const [reading, arises] of OF_THE_MARKET) if (!arisen.has(reading) && arises(market)) arisen.add(reading);
    const { arriving } = market;
    const objection = arriving && arriving.status !== "rejected" && objectionTo(market, arriving);
    if (!objection) continue;
    ofOrders.set(arriving.id, objection);
    objections.add(OF_AN_ORDER[objection]);
  }
  const labels = (readings: Iterable<Reading>): string[] => [...readings].map((each) => labelOf(rulebook, each));
  return { ofMarket: labels(arisen), ofOrders, all: labels([...arisen, ...objections]) };
}
