// Where a lawful venue may act although the reference engine does nothing, and so names no assumed reading.
import { Monitor } from "../obligations/monitor";
import { Tally } from "../obligations/tally";
import { collarAt } from "../obligations/terms/protection";
import { objectionTo, type Objection } from "../obligations/terms/validity";
import { hasAwkwardMidpoint, protectedPrice, restsOnOddLots } from "../obligations/view/best-quote";
import type { BookSide } from "../obligations/view/book-side";
import type { Market } from "../obligations/view/market";
import type { Order } from "../obligations/view/order";
import type { EngineEvent } from "../protocol/messages";
import { toPrice } from "../protocol/price";
import { findingLabel } from "../rulebooks/citations";
import type { ClauseId } from "../rulebooks/clauses";
import { binds, labelIn, type Rulebook } from "../rulebooks/rulebook";
import type { Exchange } from "./evidence";

/** An assumed clause, or the number of a finding. */
type Reading = ClauseId | number;

interface Answer {
  readonly events: readonly EngineEvent[];
  /** Whether the command found a peg on the book, or entered one. */
  readonly hasPeg: boolean;
  /** Whether a Post Only order that was resting took liquidity. */
  readonly hasPostOnlyTaken: boolean;
}

/** Each reading, and whether it bears on the market as a command has left it. */
const OF_THE_MARKET: readonly (readonly [Reading, (market: Market, answer: Answer) => boolean])[] = [
  ["crossed-book", (market) => market.isBookCrossed],
  ["resting-minimum", ({ sides }) => sides.some((own) => againstBook(own).some(isWaitingForMinimum))],
  ["repricing-sequence", ({ arriving }, { hasPeg }) => hasPeg && arriving !== undefined && movedQuoteMidway(arriving)],
  ["repricing-sequence", (_, { hasPostOnlyTaken }) => hasPostOnlyTaken],
  ["market-order", ({ arriving }, { events }) => arriving?.isMarket === true && goesPastCollar(events)],
  [
    "protection-boundary",
    ({ hasProtectionChanged, orders }) =>
      hasProtectionChanged && [...orders.values()].some((order) => order.reachesQuote),
  ],
  [34, ({ sides }) => sides.some((own) => againstBook(own).some(isRepricedPostOnly))],
  [40, ({ modification }) => modification?.mayBeRefused === true],
  [
    42,
    ({ arriving }) => arriving?.isLockOnly === true && arriving.fills > 0 && arriving.isResting && arriving.reachesAway,
  ],
  [
    43,
    (market) =>
      market.isCrossed &&
      ordersIn(market).some((order) => couldPassAwayQuote(order) && !isSettledByChoice(market, order)),
  ],
  [44, (market, { hasPeg }) => hasPeg && restsOnOddLots(market)],
  [44, ({ sides }) => sides.some(showsOnlyOddLotsAcrossAway)],
  [45, (market, { hasPeg }) => hasPeg && hasAwkwardMidpoint(market)],
];

const OF_AN_ORDER: Readonly<Record<Objection, Reading>> = {
  "late-day-order": "late-day-order",
  "unusual-terms": "conflicting-instructions",
  "used-id": 46,
};

function ordersIn({ orders, arriving }: Market): Order[] {
  return [...orders.values(), ...(arriving ? [arriving] : [])];
}

/** The best orders on this side, if they lock or cross the other. */
function againstBook({ ranked }: BookSide): Order[] {
  const { bestPrice } = ranked;
  return ranked.firstFew(bestPrice, bestPrice).filter((order) => order.meetsBookAt(bestPrice));
}

/** A cut, or more orders on the other side, may bring its minimum within reach. */
function isWaitingForMinimum({ minQuantity, hasJustArrived }: Order): boolean {
  return minQuantity > 0 && !hasJustArrived;
}

function isRepricedPostOnly({ isPostOnly, isHiddenLimit, wasRepriced }: Order): boolean {
  return isPostOnly && isHiddenLimit && wasRepriced;
}

function goesPastCollar(events: readonly EngineEvent[]): boolean {
  const [best = 0, ...others] = events.flatMap((event) => (event.type === "traded" ? toPrice(event.price) : []));
  return others.some((price) => Math.abs(price - best) > collarAt(best));
}

/** It took the exchange's best displayed price and went on, so a venue may have moved the pegs in between. */
function movedQuoteMidway({ contra, fills, remaining }: Order): boolean {
  return fills > (remaining > 0 ? 0 : 1) && contra.displayed.bestPrice !== contra.protectedPrice;
}

/** The away quote keeps it from an order on the book, or has it routed. */
function couldPassAwayQuote(order: Order): boolean {
  const isHeld = order.crossesAway && order.ranked !== order.limit && order.remaining > 0;
  return order.status === "routed" || (isHeld && order.meetsBookAt(order.limit));
}

/** A stated choice on crossed markets speaks of how far a new order trades, while the away quote itself is crossed. */
function isSettledByChoice(market: Market, { status, isPostOnly, hasJustArrived }: Order): boolean {
  if (!market.binds("crossed-market") || !market.isAwayCrossed || status === "routed") return false;
  return market.choices["crossed-market"] === "protect" || (hasJustArrived && !isPostOnly);
}

function showsOnlyOddLotsAcrossAway(own: BookSide): boolean {
  return own.side.beats(own.displayed.bestPrice, own.away) && !own.side.beats(protectedPrice(own), own.away);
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
  const open = OF_THE_MARKET.filter(
    ([reading]) => !binds(rulebook, typeof reading === "number" ? findingLabel(reading) : reading),
  );
  for (const { command, events = [] } of exchanges) {
    const hadPeg = market.sides.some((own) => own.hasPeg);
    const hasPostOnlyTaken = events.some(({ type, id }) => type === "traded" && market.orders.get(id)?.isPostOnly);
    monitor.check(command, events);
    const hasPeg = hadPeg || Boolean(market.arriving?.peg);
    for (const [reading, arises] of open)
      if (!arisen.has(reading) && arises(market, { events, hasPeg, hasPostOnlyTaken })) arisen.add(reading);
    const { arriving } = market;
    const objection = arriving && arriving.status !== "rejected" && objectionTo(market, arriving);
    if (!objection) continue;
    ofOrders.set(arriving.id, objection);
    objections.add(OF_AN_ORDER[objection]);
  }
  const labels = (readings: Iterable<Reading>): string[] => [...readings].map((each) => labelOf(rulebook, each));
  return { ofMarket: labels(arisen), ofOrders, all: labels([...arisen, ...objections]) };
}
