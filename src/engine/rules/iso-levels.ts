// Which ISOs open their price to other orders, and what those orders cite for joining it or staying put.
import type { Price } from "../../protocol/price";
import { REGULAR_CLOSE, REGULAR_OPEN, sessionAt } from "../../protocol/time";
import type { GroundId } from "../../rulebooks/grounds";
import type { BookSide } from "../book/book-side";
import type { Market } from "../market";
import type { Order } from "../order";
import type { Ruling } from "../../rulebooks/ruling";

function onlyInRegularHours(market: Market): boolean {
  return market.switches.isoLevelOpensIn === "regular-hours";
}

function cameAtWrongTime(market: Market, iso: Order): boolean {
  return onlyInRegularHours(market) && sessionAt(iso.received) !== "regular";
}

/** Why this ISO could not open a level even by resting, if it could not. */
function denialOf(market: Market, iso: Order): GroundId | undefined {
  if (cameAtWrongTime(market, iso)) {
    const carriedOver = iso.received < REGULAR_OPEN && market.now >= REGULAR_OPEN;
    return carriedOver ? "no-level-carried" : "no-level-extended";
  }
  if (iso.isDisplayed) return undefined;
  if (onlyInRegularHours(market)) return "no-level-non-displayed";
  return market.switches.nonDisplayedIso === "one-second" ? "no-level-window" : "level-duration";
}

function openLevelGround(market: Market): GroundId {
  if (!onlyInRegularHours(market)) return "level-any-session";
  return market.now < REGULAR_CLOSE ? "level-regular" : "level-carried";
}

/** No filing says what a modify does to an ISO's level. */
function citeModified(iso: Order, ruling: Ruling): Ruling {
  return ruling.andIf(iso.isReplacement, "iso-as-new").andIf(iso.wasCut, "iso-as-before");
}

export function citeIsoReceipt(market: Market, iso: Order, ruling: Ruling): Ruling {
  return ruling.and("iso").andIf(cameAtWrongTime(market, iso), "no-level-extended");
}

export function citeRestingIso(market: Market, iso: Order, ruling: Ruling): Ruling {
  const ground = denialOf(market, iso) ?? openLevelGround(market);
  // That paragraph speaks only of an ISO that locks the away quote.
  const isIdle = ground === "no-level-window" && iso.limit !== market.book(iso.side).away;
  return ruling.andIf(!isIdle, ground);
}

export function citeUnacceptedIso(market: Market, iso: Order, ruling: Ruling): Ruling {
  return ruling.andIf(onlyInRegularHours(market) && !cameAtWrongTime(market, iso), "no-level-unaccepted");
}

/** Opens the level of an ISO that has just arrived, or records why it stays shut. */
export function noteIsoArrival(market: Market, iso: Order): void {
  const own = market.book(iso.side);
  const rests = market.isResting(iso.id);
  const denial = denialOf(market, iso);
  if (rests && !denial) {
    iso.opensLevel = true;
    own.openingIsos.add(iso, iso.limit);
    return;
  }
  const unaccepted = onlyInRegularHours(market) && iso.canRest && iso.remaining > 0;
  const why = denial ?? (unaccepted ? "no-level-unaccepted" : "level-duration");
  if (rests)
    own.deniedIsos[market.now < REGULAR_OPEN ? "early" : market.now < REGULAR_CLOSE ? "regular" : "late"].add(
      iso,
      iso.limit,
    );
  else own.noteSweptInVain(why, iso.limit);
  holdThoseWaitingFor(market, own, iso, why);
}

/** That a level ends with its ISO's expiry is stated; that it ends in other ways is assumed. */
export function noteIsoExpiry(market: Market, iso: Order): void {
  if (!iso.opensLevel || !onlyInRegularHours(market)) return;
  iso.opensLevel = false;
  market.book(iso.side).noteSweptInVain("level-expired", iso.limit);
}

/** At 09:30 and 16:00, another paragraph takes over for the ISOs still resting. */
export function carryIsoLevels(market: Market): void {
  if (!onlyInRegularHours(market)) return;
  for (const own of market.sides) {
    for (const iso of own.openingIsos.all()) {
      market.hold(iso, market.ruling.and("level-carried"));
    }
    const early = own.deniedIsos.early.best;
    if (early) holdThoseWaitingFor(market, own, early, "no-level-carried");
  }
}

/** Reports the orders that would have moved had the ISO opened its price. */
function holdThoseWaitingFor(market: Market, own: BookSide, iso: Order, why: GroundId): void {
  const waiting = new Set<Order>();
  for (const { onAdvance } of [own.followingDisplayLimit, own.followingRankLimit, own.followingNonDisplayedLimit]) {
    onAdvance.collectBeyond(iso.limit, waiting);
  }
  for (const order of waiting) if (order !== iso) market.hold(order, market.ruling.and(why));
}

/** Reports the orders that the away quote now crosses, and that only an open level keeps in place. */
export function holdThoseAtOpenLevel(market: Market, own: BookSide): void {
  if (own.openingIsos.bestPrice === undefined) return;
  const crossed = own.followingRankLimit.onRetreat.collectBeyond(own.away);
  for (const order of own.followingNonDisplayedLimit.onRetreat.collectBeyond(own.away, crossed)) {
    market.hold(order, citeOpenLevel(market, order, market.ruling));
  }
}

export function citeOpenLevel(market: Market, order: Order, ruling: Ruling): Ruling {
  const own = market.book(order.side);
  // No text says that a level outlasts the quote which its ISO swept.
  const iso = own.openingIsos.best!;
  const outlastedQuote = iso.timestamp <= own.awayMovedAt;
  const isFootnotesCase = market.now < REGULAR_OPEN && !order.isArriving && order.reprice === "multiple-slide";
  return citeModified(iso, ruling)
    .and(openLevelGround(market))
    .andIf(outlastedQuote, "level-duration")
    .andIf(!onlyInRegularHours(market) && !isFootnotesCase, "level-beyond-footnote");
}

/** Cites the level that lets an order past the away quote, and each ISO that might have let it further. */
export function citeIsoLevels(market: Market, order: Order, wanted: Price, cause: Ruling): Ruling {
  const { side } = order;
  const own = market.book(side);
  const withoutLevel = order.isDisplayed ? side.tickBehind(own.away) : own.away;
  if (!side.beats(wanted, withoutLevel)) return cause;

  const limit = order.isDisplayed ? own.displayLimit : own.nonDisplayedLimit;
  let ruling = limit === withoutLevel ? cause : citeOpenLevel(market, order, cause);
  if (!side.beats(wanted, limit)) return ruling;

  ruling = ruling.andIf(side.beats(own.openLevel, limit), "level-displayed-only");
  for (const { best: denied } of Object.values(own.deniedIsos)) {
    if (denied && side.beats(denied.limit, limit)) ruling = citeModified(denied, ruling).and(denialOf(market, denied)!);
  }
  for (const [why, price] of own.sweptInVain) ruling = ruling.andIf(side.beats(price, limit), why);
  return ruling;
}
