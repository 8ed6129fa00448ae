// What a rulebook requires when it states how ISOs are handled.
import type { Price } from "../../protocol/price";
import { choosing, type Obligation } from "../obligation";
import type { Entry, Outcome } from "../occasions";
import { overreaches } from "../terms/protection";
import { isSound } from "../terms/validity";
import type { Order } from "../view/order";
import { newOrderJoins } from "./iso-levels";

function isHiddenIsoThatCouldRest({ market, order }: Entry): boolean {
  return order.isIso && order.isHiddenLimit && order.canRest && !order.past && isSound(market, order);
}

function sureLevel({ own: { sweeps } }: Order): Price {
  return sweeps.chosen?.least ?? sweeps.certainLevel;
}

function levelOfDisplayedIsos({ side, own: { sweeps } }: Order): Price {
  const furthest = sweeps.bestLimit(({ isDisplayed }) => isDisplayed);
  return side.lessAggressive(sweeps.possibleLevel, furthest);
}

/** It rests, and would go past the away quote if some ISO's price were open to it. */
function couldUseLevel({ order }: Outcome): boolean {
  return order.isResting && !order.peg && order.reachesAway && order.own.isSweptTo(order.away);
}

export const CHOSEN_LEVELS: readonly Obligation[] = [
  {
    id: "non-displayed-iso-rejected",
    clause: "non-displayed-iso-refused",
    under: choosing("non-displayed-iso", "refused"),
    says: "A non-displayed ISO that could rest is rejected.",
    on: "entry",
    needs: [],
    when: isHiddenIsoThatCouldRest,
    requires: ({ order }) => order.status === "rejected",
  },
  {
    id: "non-displayed-iso-rests-as-others-do",
    clause: "non-displayed-iso",
    under: choosing("non-displayed-iso", "slides"),
    says: "A non-displayed ISO is accepted, and rests no further above the away offer than any non-displayed bid may.",
    on: "entry",
    needs: ["quotes", "prices", "isos"],
    when: (entry) => entry.isValid && isHiddenIsoThatCouldRest(entry),
    requires: ({ market, order }) =>
      order.status !== "rejected" && !overreaches({ market, order, was: undefined }, levelOfDisplayedIsos(order)),
  },
  {
    id: "level-open-in-any-session",
    clause: "iso-level-opens-in",
    under: choosing("iso-level-opens-in", "any-session"),
    says: "In every session, a new displayed order may be entered at the price of a displayed ISO. This is checked while the ISO rests and the away offer has not moved.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    ...newOrderJoins(() => true),
  },
  {
    id: "level-shut-to-non-displayed-orders",
    clause: "iso-level-opens-to",
    under: choosing("iso-level-opens-to", "displayed-orders"),
    says: "No ISO's price lets a non-displayed bid rest above the away offer.",
    on: "outcome",
    needs: ["quotes", "prices"],
    when: (outcome) => outcome.order.isHiddenLimit && couldUseLevel(outcome),
    requires: (outcome) => !overreaches(outcome, outcome.order.away),
  },
  {
    id: "level-open-to-non-displayed-orders",
    clause: "iso-level-opens-to",
    under: choosing("iso-level-opens-to", "all-orders"),
    says: "A new non-displayed bid may rest above the away offer, up to a price that an ISO has opened.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: ({ order, isLeftOver }) =>
      isLeftOver &&
      order.isHiddenLimit &&
      order.canRest &&
      order.crossesAway &&
      order.side.beats(sureLevel(order), order.away),
    unless: ({ order }) =>
      order.mayRoute ||
      order.meetsBookAt(order.limit) ||
      (!order.slides && order.side.beats(order.limit, sureLevel(order))),
    requires: ({ order }) => order.restsBetween(order.side.lessAggressive(order.limit, sureLevel(order)), order.limit),
  },
  {
    id: "level-lasts-as-stated",
    clause: "iso-level-lasts",
    says: "For as long as the rulebook keeps an ISO's price open, a new displayed order may be entered at it.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    ...newOrderJoins(() => true, sureLevel),
  },
  {
    id: "level-ends-as-stated",
    clause: "iso-level-lasts",
    says: "Once the rulebook closes an ISO's price, no bid comes to be displayed at the away offer, or ranked above it, on the strength of that ISO.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    when: couldUseLevel,
    requires: (outcome) => !overreaches(outcome, outcome.order.own.sweeps.furthestChosen),
  },
];
