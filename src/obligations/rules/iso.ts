// BZX and BYX Rule 11.9(d), and EDGA Rule 11.8(c). Four Exhibits 5 print the same six sentences.
import { hasProtection } from "../../rulebooks/protection";
import { choosing, type Obligation } from "../obligation";
import { missed } from "../terms/liquidity";
import { couldTradeThrough, OTHER_EXCEPTIONS, tradedThrough } from "../terms/protection";

export const ISOS: readonly Obligation[] = [
  {
    id: "iso-accepted",
    clause: "iso",
    sentence: 1,
    says: "An ISO is accepted.",
    on: "entry",
    needs: ["session"],
    when: ({ order, isValid }) => isValid && order.isIso,
    requires: ({ order }) => order.status !== "rejected",
  },
  {
    id: "only-marked-limit-orders-sweep",
    under: hasProtection,
    clause: "iso",
    sentence: 2,
    says: "Only a limit order marked ISO is treated as one. In Regular Trading Hours no other new order trades above the away offer on its own account, unless the market is crossed.",
    caveat: OTHER_EXCEPTIONS,
    on: "entry",
    needs: ["quotes", "isos"],
    when: (entry) => !entry.order.isIso && entry.market.session === "regular" && couldTradeThrough(entry),
    unless: ({ market }) => market.isCrossed,
    requires: (entry) => !tradedThrough(entry),
  },
  {
    id: "user-sweeps-away-quotes",
    clause: "iso",
    sentence: 2,
    says: "The User must at the same time send ISOs to take every better-priced Protected Quotation in full.",
    on: "nothing",
    because: "It is the User's duty, carried out on other markets.",
  },
  {
    id: "iso-sweeps-to-its-limit",
    under: hasProtection,
    clause: "iso",
    sentence: 3,
    says: "An ISO trades at every price up to its limit, whatever other markets quote.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => entry.isValid && entry.order.isIso && couldTradeThrough(entry),
    requires: ({ market, order }) => !missed(market, order, order.limit),
  },
  {
    id: "iso-marking-taken-on-trust",
    clause: "iso",
    sentence: 4,
    says: "The exchange takes the marking on trust, and the Member answers for complying with Regulation NMS.",
    on: "nothing",
    because: "It assigns responsibility. That the marking alone is acted on is tested under sentence 3.",
  },
  {
    id: "iso-never-routed",
    clause: "iso",
    sentence: 5,
    says: "An ISO is never routed.",
    on: "outcome",
    needs: ["routing"],
    when: ({ order }) =>
      order.isIso && (order.status === "routed" || (order.isRoutable && order.reachesQuote && order.remaining > 0)),
    requires: ({ order }) => order.status !== "routed",
  },
  {
    id: "iso-may-be-non-displayed",
    clause: "iso",
    sentence: 6,
    under: choosing("non-displayed-iso", "slides", "one-second"),
    says: "An ISO is accepted whether it is displayed or not.",
    on: "entry",
    needs: ["session"],
    when: ({ order, isValid }) => isValid && order.isIso && (order.isNonDisplayed || order.status === "rejected"),
    requires: ({ order }) => order.status !== "rejected",
  },
  {
    id: "displayed-iso-rests-at-limit",
    clause: "iso-lock-exception",
    says: "What is left of a displayed ISO is ranked and displayed at its limit, even at or above the away offer.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: ({ order, isLeftOver }) =>
      isLeftOver && order.isIso && !order.isNonDisplayed && order.canRest && order.reachesAway,
    unless: ({ order }) => order.meetsBookAt(order.limit),
    requires: ({ order }) => order.showsAtLeast(order.limit),
  },
];
