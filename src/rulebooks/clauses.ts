/** The clauses that a rulebook can hold besides its stated choices, each under an id that survives renumbering. Summaries are written for a buy. */
export const CLAUSES = {
  iso: {
    name: "Intermarket Sweep Orders",
    summary:
      "An ISO is a limit order that may trade at any number of prices up to its limit, whatever other markets quote. It is never routed, and a displayed one rests at its limit.",
  },
  "iso-lock-exception": {
    name: "ISO exception to locking",
    summary:
      "A price that locks or crosses the away quote may be displayed where ISOs were sent to take that quote in full.",
  },
  "iso-level": {
    name: "ISO level in regular hours",
    summary:
      "A displayed ISO accepted in Regular Trading Hours opens its limit price: new orders may use it, and resting orders move to it as their instructions allow. A non-displayed ISO, or one not accepted at its price, opens nothing.",
  },
  "iso-level-extended": {
    name: "No ISO level in extended hours",
    summary: "An ISO that arrives before 09:30 or from 16:00 on opens its price to neither new nor resting orders.",
  },
  "iso-level-carried": {
    name: "ISO level across sessions",
    summary:
      "A level opened in Regular Trading Hours stays open after 16:00 while its ISO can still trade. An ISO from before 09:30 opens nothing, however long it rests.",
  },
  "iso-level-any-session": {
    name: "ISO level in any session",
    summary:
      "A displayed ISO opens its limit price even before 09:30, so that a resting displayed order with Multiple Price Slide joins it.",
  },
  "iso-level-duration": {
    name: "ISO level duration",
    summary:
      "A level is open for exactly as long as its ISO rests, whatever the away quote does. An ISO that is IOC or filled on entry opens nothing. When a level closes, displayed orders stay and non-displayed ones slide back.",
  },
  "non-displayed-iso-refused": {
    name: "Non-Displayed ISO not offered",
    summary: "A non-displayed ISO is rejected unless it is IOC.",
  },
  "window-lock": {
    name: "Locking Non-Displayed ISO",
    summary:
      "A Non-Displayed ISO may rest at the away offer. The arrival of one that does opens that price to no other order.",
  },
  window: {
    name: "One-second window",
    summary: "A Non-Displayed ISO may rest and trade above the away offer for at most one second from its receipt.",
  },
  "window-unchanged": {
    name: "Window with an unchanged quote",
    summary: "If the away offer has not moved when the second ends, the ISO is slid or cancelled, as its User chose.",
  },
  "window-worse": {
    name: "Window with a worsening quote",
    summary: "If the away offer falls during the second, a crossing ISO is slid or cancelled there and then.",
  },
  "window-better": {
    name: "Window with an improving quote",
    summary: "If the away offer rises during the second, the ISO keeps its price for the whole of it.",
  },
  "window-still-crossed": {
    name: "Window ending still crossed",
    summary: "If the away offer rose but the ISO still crosses it when the second ends, the ISO is slid or cancelled.",
  },
  "window-not-crossed": {
    name: "Window with nothing crossed",
    summary: "A fall in the away offer that leaves the ISO no higher than it cancels nothing.",
  },
  "non-displayed": {
    name: "Non-Displayed Orders",
    summary: "A Non-Displayed Order is never shown in the exchange's quote.",
  },
  "non-displayed-entry": {
    name: "Non-displayed entry",
    summary:
      "On arrival a Non-Displayed Order takes what rests at its price or better, short of trading through the away offer. The rest is posted, routed if routable, or cancelled if IOC.",
  },
  "non-displayed-lock": {
    name: "Non-displayed locking price",
    summary:
      "A Non-Displayed Order may rest at a price that locks the book. If its own instruction keeps it from trading, it is ranked at the locking price when it may slide, and cancelled when it may not.",
  },
  "non-displayed-cross": {
    name: "Non-displayed crossing price",
    summary: "A Non-Displayed Order that would cross the away offer is slid, cancelled or routed, as its User chose.",
  },
  "non-displayed-later-order": {
    name: "Later order trades ahead",
    summary:
      "When a non-displayed bid and offer lock, a newcomer may take the offer even though the bid was there first.",
  },
  "non-displayed-sliding": {
    name: "Non-Displayed Order Sliding",
    summary:
      "A Non-Displayed Order that crosses the away offer, on entry or later, is ranked at that offer with a new timestamp. It never moves back up.",
  },
  "newly-crossed": {
    name: "Resting order newly crossed",
    summary: "A Non-Displayed Order that was never re-priced is slid or cancelled once the away offer falls below it.",
  },
  "locked-book": {
    name: "Locked book",
    summary:
      "Orders may rest at prices that lock the other side, but a locked market is never displayed. While the exchange shows an offer at some price, non-displayed and slid bids may not trade at it.",
  },
  "half-tick": {
    name: "Half tick",
    summary:
      "From $1.00 up, a market sell or one priced below the Locking Price trades with the locked bid at half a tick under that price.",
  },
  "sub-dollar-lock": {
    name: "Locked book under a dollar",
    summary:
      "Under $1.00 there is no half tick, so a locked order does not trade at all. For a bid at exactly $1.00 the half tick is half a cent.",
  },
  "crossed-book": {
    name: "Internally crossed book",
    summary:
      "A displayed order that cannot trade with a better-priced non-displayed or slid order still posts at its own price, and the resting order remains tradable at its ranked price. So does a non-displayed order that is re-priced across one. A peg or Multiple order that was ranked back on arrival moves on when the order that it locks leaves.",
  },
  "display-sliding": {
    name: "Display-price sliding",
    summary:
      "A displayed bid priced at or above the away offer is ranked at that offer and shown one tick lower. Once its ranked price may be shown it is, and a further rise of the offer does not move it.",
  },
  "multiple-sliding": {
    name: "Multiple price sliding",
    summary:
      "With Multiple Price Slide, a displayed bid follows each rise of the away offer or ISO level to its limit.",
  },
  "slid-order-overtaken": {
    name: "Slid order overtaken",
    summary:
      "A slid bid's ranked price drops to its displayed price, with no loss of time priority, once the away offer is no higher than that. Without a Multiple instruction it then stays.",
  },
  "price-adjust": {
    name: "Price Adjust",
    summary:
      "A displayed bid priced at or above the away offer is both ranked and shown one tick under it. It moves up to the first locking price when allowed or, with Multiple Price Adjust, to its limit.",
  },
  "cancel-back": {
    name: "Cancel Back",
    summary: "The User has declined sliding, so the order is cancelled instead of being re-priced.",
  },
  "lock-only-slide": {
    name: "Lock-only slide",
    summary:
      "A displayed bid with this instruction is slid if it would lock the away offer on entry, and cancelled if it would cross it.",
  },
  "repricing-sequence": {
    name: "Re-pricing sequence",
    summary:
      "Orders that must move all leave the book, then return in their earlier time order. Each trades as an incoming order would and takes a new timestamp.",
  },
  "post-only": {
    name: "Post Only",
    summary:
      "A Post Only order neither routes nor, as a rule, removes liquidity. It may be cancelled to keep it from trading.",
  },
  "post-only-freed": {
    name: "Slid Post Only order freed",
    summary:
      "A Post Only order that was slid from a displayed order moves up when that order leaves, as it would when the away offer rises. A slid ISO opens no level.",
  },
  "post-only-removal": {
    name: "Post Only removal",
    summary:
      "A Post Only order does remove liquidity below $1.00, or where the better price makes up for both the fee paid and the rebate lost.",
  },
  "minimum-quantity": {
    name: "Minimum quantity",
    summary:
      "A non-displayed or IOC order may set a minimum, which several fills on entry can meet together. A remainder smaller than the minimum becomes the minimum. On a routable order that is displayed or IOC, it is ignored.",
  },
  "resting-minimum": {
    name: "Resting minimum quantity",
    summary: "A resting order with a minimum trades only with a single order that is large enough.",
  },
  "midpoint-peg": {
    name: "Mid-Point Peg",
    summary:
      "Never displayed, a Mid-Point Peg sits halfway between the best bid and offer of all markets, this one too, or at its limit if it has a lower one. The alternate form goes no higher than one tick above the bid.",
  },
  "peg-without-midpoint": {
    name: "Peg without a midpoint",
    summary: "While the best quote is crossed or one-sided, a new peg is rejected and a resting one does not trade.",
  },
  execution: {
    name: "Execution against the book",
    summary: "An incoming order is tried against the book before anything else is done with it.",
  },
  priority: {
    name: "Price and time priority",
    summary:
      "A trade takes the resting order's ranked price, and the best such price goes first. Among like orders at one price, the earliest timestamp does.",
  },
  "display-priority": {
    name: "Display priority",
    summary: "At one price, displayed and slid orders trade first, then non-displayed limit orders, then pegs.",
  },
  reserve: {
    name: "Reserve",
    summary:
      "A Reserve Order displays up to its Max Floor. At one price its reserve trades after all displayed shares, non-displayed orders and pegs, and in a trade of its own. A display that runs low is topped up from the reserve.",
  },
  "reserve-reload": {
    name: "Reserve reload",
    summary:
      "A display that falls under a round lot is topped up once the incoming order is done, and goes behind the other displayed orders at its price. Reserves trade in the order of their displays. A cut in size comes out of the reserve first, and a re-priced order displays its Max Floor afresh.",
  },
  "protected-quotation": {
    name: "Trade-through protection",
    summary: "A bid that is not an ISO pays no more than an away offer that is still protected.",
  },
  "protection-boundary": {
    name: "Start and end of order protection",
    summary:
      "When the away quote starts or stops limiting orders, those that rest are re-priced as if it had just appeared or gone. An ISO that was received while it did not limit them opens no price.",
  },
  routing: {
    name: "Routing",
    summary:
      "The unfilled shares of a routable IOC or non-displayed order go to the away market. ISOs and Post Only orders are never routed.",
  },
  ioc: {
    name: "Immediate or Cancel",
    summary: "Whatever part of an IOC order is not traded or routed on arrival is cancelled.",
  },
  "fill-or-kill": {
    name: "Fill-or-Kill",
    summary: "A Fill-or-Kill order is an IOC order that trades in full or not at all.",
  },
  "market-order": {
    name: "Market orders",
    summary: "A market order trades at any permitted price, and what is neither traded nor routed is cancelled.",
  },
  "market-order-hours": {
    name: "Market order hours",
    summary: "A market order is rejected outside Regular Trading Hours.",
  },
  "conflicting-instructions": {
    name: "Conflicting instructions",
    summary:
      "These are rejected: a market order that is an ISO or Post Only; a pegged ISO; a Max Floor on a non-displayed order; and a minimum quantity on a displayed order that could rest and is not routable. A peg marked routable is accepted, and not routed. A routable non-displayed order that could rest keeps its minimum, and a Max Floor is ignored on an order that cannot rest. These are accepted: a routable ISO, Post Only with IOC, a GTX market order, a Max Floor that is not in round lots, and a Max Floor or minimum above the order's size.",
  },
  tick: {
    name: "Minimum price variation",
    summary:
      "From $1.00 up, prices move in steps of the security's tick, which is usually $0.01. Below that the step is $0.0001. A limit between steps is rejected.",
  },
  sessions: {
    name: "Trading sessions",
    summary: "Orders are accepted from 04:00 until 20:00 Eastern Time, and rejected at any other time.",
  },
  expiry: {
    name: "Expiry",
    summary: "A Day order expires at 16:00 and a GTX order at 20:00.",
  },
  "late-day-order": {
    name: "Day order entered after hours",
    summary: "A Day order that arrives at 16:00 or later is accepted, and expires at 20:00.",
  },
  "user-cancel": {
    name: "Cancellation by the User",
    summary: "A User may cancel whatever remains of a resting order.",
  },
  modify: {
    name: "Modify",
    summary:
      "A User may change a resting order's price and its total size. What remains changes by as much as the total does, and the order is cancelled if that leaves nothing. All else is inherited, the ISO mark too. A modify that is refused leaves the order as it was.",
  },
  "modify-priority": {
    name: "Priority after a modify",
    summary:
      "A cut in size at the same price keeps time priority. Any other modify loses it, even one that changes nothing.",
  },
  "modified-as-new": {
    name: "Modified order handled as new",
    summary:
      "An order that loses priority leaves the book and is handled as if it had just arrived, in one step. It trades, slides, routes or is cancelled as a new order would, and the modify is refused if a new order would be.",
  },
} as const satisfies Record<string, { name: string; summary: string }>;

export type ClauseId = keyof typeof CLAUSES;

export const CLAUSE_IDS = Object.keys(CLAUSES) as readonly ClauseId[];
