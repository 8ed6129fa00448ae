// The way in which an engine's answer departs from the reference engine's, in words that suit any order on either side.
// Waiver files hold these words, so they must not change.
import { isRestingEvent, type Command, type EngineEvent, type RestingEvent, type SideName } from "../protocol/messages";
import { eventsByOrder } from "./events";

const FATES = [
  "rejected",
  "accepted",
  "cancelled",
  "routed",
  "expired",
  "re-priced",
  "put on the book",
  "left as it was",
  "displayed",
] as const;
const PRICED = ["trades", "is ranked", "is displayed"] as const;
const COUNTED = ["trades", "rests with"] as const;

const WHATS = [
  ...FATES.map((fate) => `is ${fate} when it should not be` as const),
  ...PRICED.flatMap(
    (does) =>
      [`${does} at a more aggressive price than is due`, `${does} at a less aggressive price than is due`] as const,
  ),
  ...COUNTED.flatMap((does) => [`${does} too many shares`, `${does} too few shares`] as const),
  "does not trade when it should",
  "trades when it should not",
  "trades with the wrong order",
  "is not displayed when it should be",
  "routes the wrong number of shares",
] as const;

type What = (typeof WHATS)[number];

export interface Departure {
  readonly what: What;
  /** The price that was given, if that is what is wrong. */
  readonly wrongPrice?: string;
  readonly rightPrice?: string;
}

interface Fill {
  readonly with: string;
  readonly quantity: number;
  readonly price: string;
}

const AFTER: Readonly<Record<Command["type"], string>> = {
  start: "at the start",
  order: "when another order arrives",
  modify: "when another order is modified",
  cancel: "when another order is cancelled",
  quote: "when the away quote changes",
  clock: "as time passes",
  security: "when the security is described",
  fees: "when the fees change",
};

const NAMED: Readonly<Partial<Record<Command["type"], string>>> = {
  order: "a new order",
  modify: "a modified order",
  cancel: "an order that its User cancels",
};

/** Such as "a new order is routed when it should not be". */
export function describeDeparture(command: Command, id: string, { what }: Departure): string {
  return inWords(command.type, "id" in command && command.id === id, what);
}

export const ALL_DEPARTURES: readonly string[] = [
  ...new Set(
    (Object.keys(AFTER) as Command["type"][]).flatMap((type) =>
      WHATS.flatMap((what) => [inWords(type, false, what), inWords(type, type in NAMED, what)]),
    ),
  ),
];

function inWords(type: Command["type"], isNamed: boolean, what: What): string {
  if (!isNamed) return `${AFTER[type]}, a resting order ${what}`;
  // New and modified orders are matched in the same way.
  return `${/\btrades?\b/.test(what) ? "an incoming order" : NAMED[type]} ${what}`;
}

/** Those that the two answers treat differently. */
export function ordersThatDiffer(expected: readonly EngineEvent[], actual: readonly EngineEvent[]): string[] {
  const [ours, theirs] = [eventsByOrder(expected), eventsByOrder(actual)];
  const ids = [...new Set([...ours.keys(), ...theirs.keys()])];
  return ids.filter((id) => departureOf(id, "buy", ours.get(id), theirs.get(id)));
}

/** The first difference between two lists of one order's events. */
export function departureOf(
  id: string,
  side: SideName,
  expected: readonly EngineEvent[] = [],
  actual: readonly EngineEvent[] = [],
): Departure | undefined {
  const [right, wrong] = [expected, actual].map((events) => events.findLast(({ type }) => type !== "traded"));
  if ((wrong?.type === "rejected") !== (right?.type === "rejected"))
    return { what: `is ${wrong?.type === "rejected" ? "rejected" : "accepted"} when it should not be` };
  const [due, made] = [fillsOf(id, expected), fillsOf(id, actual)];
  for (let at = 0; at < Math.max(due.length, made.length); at++) {
    const departure = inFill(side, due[at], made[at]);
    if (departure) return departure;
  }
  if (right && wrong && isRestingEvent(right) && isRestingEvent(wrong)) return inPlace(side, right, wrong);
  if (right?.type !== wrong?.type) return { what: `is ${fateIn(wrong)} when it should not be` };
  const isMiscounted = right?.type === "routed" && wrong?.type === "routed" && right.quantity !== wrong.quantity;
  return isMiscounted ? { what: "routes the wrong number of shares" } : undefined;
}

function fillsOf(id: string, events: readonly EngineEvent[]): Fill[] {
  return events.flatMap((event) =>
    event.type === "traded" ? { ...event, with: event.id === id ? event.with : event.id } : [],
  );
}

function inFill(side: SideName, right: Fill | undefined, wrong: Fill | undefined): Departure | undefined {
  if (!wrong) return { what: "does not trade when it should" };
  if (!right) return { what: "trades when it should not" };
  if (right.with !== wrong.with) return { what: "trades with the wrong order" };
  if (right.price !== wrong.price) return atWrongPrice("trades", side, right.price, wrong.price);
  if (right.quantity === wrong.quantity) return undefined;
  return { what: `trades too ${wrong.quantity > right.quantity ? "many" : "few"} shares` };
}

function inPlace(side: SideName, right: RestingEvent, wrong: RestingEvent): Departure | undefined {
  if (right.ranked !== wrong.ranked) return atWrongPrice("is ranked", side, right.ranked, wrong.ranked);
  if (right.displayed !== wrong.displayed) {
    if (right.displayed === null) return { what: "is displayed when it should not be" };
    if (wrong.displayed === null) return { what: "is not displayed when it should be" };
    return atWrongPrice("is displayed", side, right.displayed, wrong.displayed);
  }
  if (right.quantity === wrong.quantity) return undefined;
  return { what: `rests with too ${wrong.quantity > right.quantity ? "many" : "few"} shares` };
}

function atWrongPrice(
  does: (typeof PRICED)[number],
  side: SideName,
  rightPrice: string,
  wrongPrice: string,
): Departure {
  const isAhead = Number(wrongPrice) > Number(rightPrice) === (side === "buy");
  return { what: `${does} at a ${isAhead ? "more" : "less"} aggressive price than is due`, rightPrice, wrongPrice };
}

function fateIn(event: EngineEvent | undefined): (typeof FATES)[number] {
  if (event?.type === "cancelled" || event?.type === "routed" || event?.type === "expired") return event.type;
  if (!event || !isRestingEvent(event)) return "left as it was";
  return event.type === "repriced" ? "re-priced" : "put on the book";
}
