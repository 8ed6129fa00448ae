import type { ChoiceName } from "./choices";
import type { ClauseId } from "./clauses";

export interface Ground {
  readonly reason: string;
  readonly clauses: readonly ClauseId[];
  /** The finding whose reading it takes, where the texts allow another. */
  readonly finding?: number;
  /** The choice that settles it, in a rulebook which states that choice. */
  readonly choice?: ChoiceName;
  /** True if any order book would do the same, so that it rests on no assumption even where its clause is assumed. */
  readonly isRoutine?: boolean;
}

function because(reason: string, ...clauses: ClauseId[]): Ground {
  return { reason, clauses };
}

function routinely(reason: string, ...clauses: ClauseId[]): Ground {
  return { reason, clauses, isRoutine: true };
}

function onFinding(finding: number, reason: string, ...clauses: ClauseId[]): Ground {
  return { reason, clauses, finding };
}

/** With no other ground given, it counts only in a rulebook that states the choice. */
function chosen(choice: ChoiceName, otherwise: Ground = because("")): Ground {
  return { ...otherwise, choice };
}

/** Each thing that the engine can find to be so: how it is put in words, and the clauses that make it count. */
export const GROUNDS = {
  // Acceptance
  closed: because("the exchange is closed", "sessions"),
  "off-tick": because("its limit is not on the tick", "tick"),
  "market-iso": because("an ISO must be a limit order", "iso", "conflicting-instructions"),
  "market-out-of-hours": because("market orders are taken only in Regular Trading Hours", "market-order-hours"),
  "conflicting-instructions": because("its instructions cannot be combined", "conflicting-instructions"),
  "non-displayed-iso-only-ioc": because("a non-displayed ISO has to be IOC", "iso", "non-displayed-iso-refused"),
  "late-day-refused": chosen("day-order-after-hours"),
  "pegs-in-locked-market": chosen("peg-in-locked-market"),
  "no-midpoint": because("the best quote is crossed or one-sided, so pegs cannot trade", "peg-without-midpoint"),

  // Matching
  matched: routinely("it meets the best resting order", "execution", "priority"),
  earliest: because("the earliest order at that price goes first", "priority"),
  "display-priority": because("different kinds of order wait at that price", "display-priority"),
  "repricing-sequence": because("re-priced orders return in time order, with new timestamps", "repricing-sequence"),
  "no-trade-through": because("it may not trade through the away quote", "protected-quotation"),
  "protected-all-day": chosen(
    "order-protection",
    onFinding(17, "the away quote is taken to bind outside Regular Trading Hours too"),
  ),
  unprotected: chosen("order-protection"),
  "protection-boundary": because("the away quote has just started or stopped limiting it", "protection-boundary"),
  "crossed-market": chosen("crossed-market"),
  "post-only": because("it is Post Only", "post-only"),
  "post-only-measure": onFinding(35, "Post Only is taken to weigh the trade's price against where it could post"),
  "post-only-not-slid": chosen(
    "post-only-lock",
    onFinding(34, "a Post Only order is taken not to slide away from the exchange's own quote"),
  ),
  "post-only-slid": chosen("post-only-lock"),
  "post-only-freed": because("it had been slid from an order that the exchange displayed", "post-only-freed"),
  "post-only-removes": because("Post Only may remove liquidity at this price", "post-only", "post-only-removal"),
  "minimum-met": because("its minimum quantity is met", "minimum-quantity"),
  "minimum-unmet": because("its minimum quantity is not met", "minimum-quantity"),
  "minimum-ignored": because("a minimum quantity is ignored on a routable order of its kind", "minimum-quantity"),
  "routable-minimum": because(
    "a minimum on a routable order of its kind is taken to be accepted",
    "conflicting-instructions",
  ),
  "max-floor-ignored": because(
    "a Max Floor is taken to be ignored on an order that cannot rest",
    "conflicting-instructions",
  ),
  "filled-in-full": because("it is Fill-or-Kill, and can trade in full", "fill-or-kill"),
  "from-reserve": because("these shares were in reserve, and trade last at their price", "reserve"),
  "reserves-in-turn": because("reserves are taken to trade in the order of their displays", "reserve-reload"),
  "up-to-max-floor": because("a Reserve Order displays no more than its Max Floor", "reserve"),
  reloaded: because("its display fell under a round lot", "reserve", "reserve-reload"),
  "display-afresh": because("a re-priced Reserve Order is taken to display its Max Floor afresh", "reserve-reload"),
  "resting-minimum": because("a resting minimum quantity applies", "resting-minimum"),
  "minimum-on-entry-only": chosen("resting-minimum-quantity"),
  "locking-price": because("a displayed order holds the Locking Price", "locked-book"),
  "posted-at-locking-price": onFinding(37, "it is taken to be posted, not cancelled"),
  "half-tick": because("the book is locked, so the trade is half a tick inside", "locked-book", "half-tick"),
  "no-half-tick": because("there is no half tick under $1.00", "half-tick", "sub-dollar-lock"),
  "half-tick-at-a-dollar": because("half a tick under $1.00 is taken to be half a cent", "sub-dollar-lock"),
  "later-order": because("it goes ahead of a locked non-displayed order", "non-displayed", "non-displayed-later-order"),

  // What is left of an order
  posted: routinely("it rests on the book", "execution"),
  routed: because("it is routable and can trade with the away quote", "routing"),
  "routed-not-posted": onFinding(27, "routing is taken to come before posting"),
  "not-routed": routinely("an order of its kind is never routed", "routing"),
  "routable-ignored": because(
    "a routable peg or Post Only order is taken to be accepted, and never routed",
    "routing",
    "conflicting-instructions",
  ),
  ioc: because("it is IOC", "ioc"),
  killed: because("it is Fill-or-Kill, and cannot trade in full", "fill-or-kill"),
  "killed-not-routed": onFinding(41, "a Fill-or-Kill order is taken never to be routed"),
  market: routinely("it is a market order", "market-order"),
  "market-remainder": because("a market order is taken never to rest", "market-order"),
  "cancel-back": because("it has no price slide instruction", "cancel-back"),
  "no-price-left": onFinding(36, "no valid price lies behind the away quote", "tick"),
  "user-cancel": because("the User cancelled it", "user-cancel"),
  expired: because("its time in force has run out", "expiry"),
  "late-day-expired": because("a Day order entered after hours ends at 20:00", "late-day-order"),

  // Modifying
  modified: because("the User modified it", "modify"),
  "modified-to-nothing": because("the new total leaves it no shares", "modify"),
  "modify-refused": onFinding(40, "the modify is refused, which is taken to leave the order alone", "modify"),
  "keeps-priority": because("a cut in size keeps time priority", "modify-priority"),
  "cut-from-reserve": because("the cut is taken to come out of the reserve first", "reserve-reload"),
  "loses-priority": because("only a cut in size keeps time priority", "modify-priority"),
  "as-new": because("it is handled as if it had just arrived", "modified-as-new"),
  "iso-as-new": onFinding(38, "a modified ISO is taken to be received anew"),
  "iso-as-before": onFinding(38, "an ISO that is only cut is taken not to be received anew"),
  "slid-afresh": onFinding(39, "a modified order is taken to slide afresh from its limit"),

  // Displayed orders
  "lock-only": because("its lock-only slide lets it slide from a price that only locks", "lock-only-slide"),
  "lock-only-crosses": because("it would cross the away quote, and slides only if it would lock", "lock-only-slide"),
  "lock-only-extended": onFinding(42, "a lock-only slide is taken to hold for a non-displayed order, and at a level"),
  "price-slide": because("it is subject to display-price sliding", "display-sliding"),
  "multiple-price-slide": because("Multiple Price Slide moves it toward its limit", "multiple-sliding"),
  "price-adjust": because("it is subject to Price Adjust", "price-adjust"),
  overtaken: because("the away quote reached its displayed price", "display-sliding", "slid-order-overtaken"),
  "would-display-lock": because("the exchange never displays a locked market", "locked-book"),
  "locks-book": because("it locks an order that is not displayed at that price", "locked-book"),
  "crosses-book": because("it crosses an order that it cannot trade with", "crossed-book"),

  // Non-displayed orders
  "non-displayed": routinely("it is non-displayed", "non-displayed", "non-displayed-entry"),
  "non-displayed-locks": because(
    "a non-displayed order may rest at the locking price",
    "non-displayed",
    "non-displayed-lock",
  ),
  "non-displayed-cannot-lock": because(
    "it cannot trade with the order that it reaches",
    "non-displayed",
    "non-displayed-lock",
  ),
  "limit-crosses-away": because("its limit crosses the away quote", "non-displayed", "non-displayed-cross"),
  "slid-to-away": because("it would otherwise rest across the away quote", "non-displayed-sliding"),
  "non-displayed-moves-up": because("its Multiple instruction moves it toward its limit", "non-displayed-sliding"),
  "non-displayed-joins": chosen(
    "iso-level-opens-to",
    onFinding(28, "it need not slide below an open level", "non-displayed-sliding"),
  ),
  "was-held-back": because("it had been ranked back to lock an order on the book", "crossed-book"),
  "newly-crossed": because("it had not been re-priced before", "newly-crossed"),
  "crossed-while-resting": chosen("crossed-non-displayed-order"),
  "cancelled-when-crossed": onFinding(7, "Cancel Back is taken to apply after entry too"),
  pegged: because("it is pegged to the midpoint", "midpoint-peg"),
  "odd-lots": chosen("odd-lots-in-midpoint"),

  // ISOs
  iso: because("it is an ISO", "iso"),
  "non-displayed-iso": chosen("non-displayed-iso"),
  "swept-quote": because("the quote that it locks or crosses has been swept", "iso-lock-exception"),
  "level-regular": because("an ISO received in Regular Trading Hours holds the price open", "iso-level"),
  "level-carried": because("an ISO from Regular Trading Hours keeps the price open after hours", "iso-level-carried"),
  "level-expired": because("a level does not outlast an ISO that expires at 16:00", "iso-level-carried"),
  "level-any-session": because("a displayed ISO holds the price open", "iso-level-any-session"),
  "level-beyond-footnote": chosen(
    "iso-level-opens-in",
    onFinding(31, "a level is taken to be open to new orders, and in every session"),
  ),
  "level-displayed-only": chosen(
    "iso-level-opens-to",
    onFinding(33, "a level is taken to be open to displayed orders alone"),
  ),
  "level-trade-through": onFinding(28, "an open level is taken to allow a trade through the away quote"),
  "level-single-slide": onFinding(24, "a single slide is taken to stop at its locking price, short of the level"),
  "level-duration": chosen(
    "iso-level-lasts",
    because("a level is open only, and always, while its ISO rests", "iso-level-duration"),
  ),
  "level-needs-display": because("only an ISO that comes to be displayed opens a level", "iso-level-duration"),
  "no-level-extended": because("an ISO received in extended hours opens no level", "iso-level-extended"),
  "no-level-carried": because("an ISO from before 09:30 opens no level in a later session", "iso-level-carried"),
  "no-level-non-displayed": because("a non-displayed ISO opens no level", "iso-level"),
  "no-level-unaccepted": because("an ISO that is not accepted at its price opens no level", "iso-level"),
  "no-level-window": because("a Non-Displayed ISO may lock the away quote but opens no level", "window-lock"),
  "no-level-window-crossing": onFinding(
    30,
    "a Non-Displayed ISO that crosses the away quote is taken to open no level",
    "iso-level-duration",
  ),
  window: because("a Non-Displayed ISO may cross the away quote for one second", "window"),
  "window-unchanged": because("the second ended with the away quote unchanged", "window-unchanged"),
  "window-worse": because("the away quote moved against it within the second", "window-worse"),
  "window-better": because("the away quote moved in its favour within the second", "window-better"),
  "window-not-crossed": because("the away quote moved against it, but it does not cross", "window-not-crossed"),
  "window-still-crossed": because(
    "the second ended with the away quote still crossed",
    "window",
    "window-still-crossed",
  ),
} satisfies Record<string, Ground>;

export type GroundId = keyof typeof GROUNDS;

/** The findings on which the engine decides something, and that no choice settles. */
export const CONFIRMABLE_FINDINGS: readonly number[] = [
  ...new Set(Object.values<Ground>(GROUNDS).flatMap(({ finding, choice }) => (finding && !choice ? finding : []))),
].sort((one, other) => one - other);
