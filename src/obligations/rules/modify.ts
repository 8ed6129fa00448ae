// Modifying an order, as Cboe's order entry and PITCH specifications describe it.
import { isOnTick, type Price } from "../../protocol/price";
import { hasProtection } from "../../rulebooks/protection";
import { choosing, type Obligation } from "../obligation";
import type { Entry } from "../occasions";
import { heldBackFrom, metMinimumOrDidNotTrade, missed } from "../terms/liquidity";
import { inTurn } from "../terms/priority";
import { couldTradeThrough } from "../terms/protection";
import { isValid } from "../terms/validity";
import type { Order } from "../view/order";

function hasNewLimit({ past, limit }: Order): boolean {
  return past !== undefined && past.limit !== limit;
}

/** Its limit was changed, and neither Post Only nor a minimum could be read as keeping it from the book. */
function isRepricedToTrade({ market, order }: Entry): boolean {
  return hasNewLimit(order) && !order.isPostOnly && order.minQuantity === 0 && isValid(market, order);
}

/** A tick short of whatever is in its way, which is as far back as any instruction could put it. */
function leastPrice({ side, limit, away, own, contra }: Order): Price {
  return side.lessAggressive(limit, own.tickBehind(side.lessAggressive(away, contra.ranked.bestPrice)));
}

export const MODIFY: readonly Obligation[] = [
  {
    id: "modify-answered",
    clause: "modify",
    says: "A modify of a resting order is carried out, unless its terms could be refused.",
    on: "modify",
    needs: [],
    when: () => true,
    requires: ({ order, isAnswered }) => isAnswered && order.status !== "rejected",
  },
  {
    id: "modify-changes-what-remains",
    clause: "modify",
    says: "A modify's quantity is the new total. What remains changes by as much as the total does.",
    on: "report",
    needs: [],
    when: ({ event, parties: [order] }) => event.type === "modified" && order !== undefined,
    requires: ({ event, parties: [order] }) => "quantity" in event && event.quantity === order!.remaining,
  },
  {
    id: "modify-to-nothing-ends-it",
    clause: "modify",
    says: "An order is cancelled if its new total is no more than it has already traded.",
    on: "modify",
    needs: [],
    when: ({ asked }) => asked.kind === "end",
    requires: ({ order }) => order.status === "cancelled",
  },
  {
    id: "cut-stays-in-place",
    clause: "modify-priority",
    says: "An order that is only cut in size keeps the prices that it had. It may trade there, as when the cut brings its minimum within reach.",
    on: "modify",
    needs: ["prices"],
    when: ({ asked }) => asked.kind === "cut",
    unless: ({ order }) => order.status === "filled",
    requires: ({ order, was }) => order.restsAt(was.ranked) && order.displayed === was.displayed,
  },
  {
    id: "modified-order-takes-its-new-price",
    clause: "modify",
    says: "A modified order rests at its new limit if nothing is in the way. If it rests short of that, it is within a tick of what stops it.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: ({ order }) => order.past !== undefined && order.remaining > 0 && !order.peg,
    unless: ({ order }) =>
      order.past!.limit === order.limit ? order.past!.position.ranked !== order.limit : order.status === "routed",
    requires: ({ market, order }) =>
      order.isResting
        ? order.restsBetween(leastPrice(order), order.limit)
        : order.reachesAway ||
          order.mayRoute ||
          order.meetsBookAt(order.limit) ||
          !isOnTick(order.limit, market.security.tick),
  },
  {
    id: "modified-order-trades",
    clause: "modify",
    says: "An order whose new price reaches the other side trades with it.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => isRepricedToTrade(entry) && (entry.fills.length > 0 || entry.order.meetsBookAt(entry.reach)),
    requires: ({ market, order, reach }) => !missed(market, order, reach),
  },
  {
    id: "modified-order-keeps-cancel-back",
    under: hasProtection,
    clause: "modify",
    says: "An order with Cancel Back that is given a new price rests at that price or not at all.",
    on: "entry",
    needs: ["quotes", "prices"],
    when: ({ order }) => hasNewLimit(order) && order.reprice === "cancel" && !order.peg && order.reachesAway,
    requires: ({ order }) => !order.isResting || (order.displayed ?? order.ranked) === order.limit,
  },
  {
    id: "modified-order-keeps-its-minimum",
    under: choosing("resting-minimum-quantity", "applies"),
    clause: "modify",
    says: "An unfilled order with a minimum that is given a new price trades there at least that many shares, or none.",
    on: "entry",
    needs: [],
    when: (entry) =>
      hasNewLimit(entry.order) &&
      entry.order.past!.traded === 0 &&
      entry.order.minQuantity > 0 &&
      isValid(entry.market, entry.order) &&
      (entry.fills.length > 0 || heldBackFrom(entry) !== undefined),
    requires: ({ order }) => metMinimumOrDidNotTrade(order),
  },
  {
    id: "modified-iso-is-an-iso",
    under: hasProtection,
    clause: "iso",
    says: "An ISO that is given a new price keeps its mark, and trades up to that price whatever other markets quote.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => isRepricedToTrade(entry) && entry.order.isIso && couldTradeThrough(entry),
    requires: ({ market, order }) => !missed(market, order, order.limit),
  },
  {
    id: "cut-keeps-priority",
    clause: "modify-priority",
    says: "An order that was only cut in size still trades ahead of like orders that came after it.",
    on: "trade",
    needs: ["prices"],
    ...inTurn("cut"),
  },
  {
    id: "other-modify-loses-priority",
    clause: "modify-priority",
    says: "After any other modify, even one that changes nothing, an order trades behind the like orders already at its price.",
    on: "trade",
    needs: ["prices"],
    ...inTurn("replacement"),
  },
];
