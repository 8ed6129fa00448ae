// The ways in which a failing flow can be out of the ordinary. Waiver files hold these names, so they must not change.
// An ordinary flow has none: one or two buys of a few round lots near $10.00 at 09:30, with no instruction.
import { isMet } from "../judging/scope";
import { withCommas } from "../language/text";
import { ALL_INSTRUCTIONS, has, setting } from "../protocol/instructions";
import type { Command } from "../protocol/messages";
import { isMarketOrder, ROUND_LOT } from "../protocol/terms";
import { formatTime, HOUR, MILLISECOND, MINUTE, SECOND } from "../protocol/time";
import { endingAtTime, mirrorOf, startingAtPrice, withOrder, withShares } from "./edits";
import { priceAt, tickOfText, type Flow } from "./flow";
import type { OrderHistory, Situation } from "./situation";
import type { Observation } from "./symptom";

export interface Condition<Of = Situation> {
  readonly name: string;
  readonly holds: (of: Of, situation: Situation) => boolean;
  /** The next looser one on the same scale, which holds whenever this does. */
  readonly implies?: string;
  /** The same flow with this condition added, where that takes only one change. */
  readonly bringAbout?: (flow: Flow, subject: string | undefined) => Flow;
  /** Whether it is a matter of size, price, time or the day's history, which no rule turns on. */
  readonly isIncidental?: boolean;
  /** True if ordinary flows have it too. It can rule a fault out, and is never said to be needed for one. */
  readonly isOrdinary?: boolean;
}

/** A condition for each step of a scale, from the loosest to the tightest. */
function scale<Of>(steps: readonly number[], at: (step: number) => Condition<Of>): Condition<Of>[] {
  return steps.map((step, place) => ({
    isIncidental: true,
    ...at(step),
    implies: place > 0 ? at(steps[place - 1]!).name : undefined,
  }));
}

/** 1, 2 and 5, with any number of noughts. */
function roundNumbers(least: number, most: number): number[] {
  const all = [0, 1, 2, 3, 4, 5].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
  return all.filter((each) => each >= least && each <= most);
}

function hours(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => (from + step * Math.sign(to - from)) * HOUR);
}

function counting<Of>(
  steps: readonly number[],
  name: (count: string) => string,
  count: (of: Of) => number,
): Condition<Of>[] {
  return scale(steps, (least) => ({ name: name(withCommas(least)), holds: (of: Of) => count(of) >= least }));
}

/** The other orders keep their proportion to it, so that the same ones trade. */
function resized(shares: number): NonNullable<Condition["bringAbout"]> {
  return (flow, subject) => {
    const order = flow.find((command) => command.type === "order" && command.id === subject);
    const factor = order && "quantity" in order ? shares / order.quantity! : 1;
    return flow.map((command) => withShares(command, (each) => Math.max(1, Math.round(each * factor))));
  };
}

/** Each reads on from "the order" and from "another order". */
const OF_AN_ORDER: readonly Condition<OrderHistory>[] = [
  ...ALL_INSTRUCTIONS.filter(({ isUsual }) => !isUsual).map((instruction): Condition<OrderHistory> => ({
    name: `${typeof instruction.value === "number" ? "has a" : "is"} ${instruction.name}`,
    // An engine with no sliding is sent Cancel Back on every order.
    holds: ({ terms }, { scope }) =>
      has(terms, instruction) && (instruction.field !== "reprice" || isMet(["sliding"], scope)),
    bringAbout: (flow, subject) => withOrder(flow, subject, setting(instruction)),
  })),
  {
    name: "is a market order",
    holds: ({ terms }) => isMarketOrder(terms),
    bringAbout: (flow, subject) => withOrder(flow, subject, { price: null }),
  },
  ...scale<OrderHistory>(roundNumbers(200, 500_000), (least) => ({
    name: `is for ${withCommas(least)} shares or more`,
    holds: ({ terms }) => terms.quantity >= least,
    bringAbout: resized(least),
    isOrdinary: least < 1_000,
  })),
  ...scale<OrderHistory>([500, 200, 100, 50, 20, 10, 5, 2], (limit) => ({
    name: `is for under ${limit} shares`,
    holds: ({ terms }) => terms.quantity < limit,
    bringAbout: resized(limit > ROUND_LOT ? limit - ROUND_LOT : limit - 1),
    isOrdinary: limit > ROUND_LOT,
  })),
  {
    name: "is a mixed lot",
    holds: ({ terms: { quantity } }) => quantity > ROUND_LOT && quantity % ROUND_LOT > 0,
    bringAbout: resized(150),
    isIncidental: true,
  },
  ...counting<OrderHistory>(
    [1, 2, 5, 10],
    (count) => (count === "1" ? "has traded before" : `has traded ${count} times or more`),
    ({ fills }) => fills,
  ),
  ...counting<OrderHistory>(
    [1, 2, 3, 5, 10],
    (count) => (count === "1" ? "has been re-priced" : `has been re-priced ${count} times or more`),
    ({ moves }) => moves,
  ),
  ...scale<OrderHistory>([SECOND, MINUTE, HOUR], (least) => ({
    name: `has rested ${least === SECOND ? "a second" : least === MINUTE ? "a minute" : "an hour"} or more`,
    holds: ({ received }, { time }) => time - received >= least,
  })),
  { name: "is cut in size", holds: ({ modifies }) => modifies.has("cut") },
  { name: "is modified to a new price", holds: ({ modifies }) => modifies.has("price") },
  { name: "is modified to no fewer shares", holds: ({ modifies }) => modifies.has("size") },
  { name: "is cancelled by its User", holds: ({ isCancelled }) => isCancelled },
];

function commandsOf(type: Command["type"]): (situation: Situation) => number {
  return ({ flow }) => flow.filter((command) => command.type === type).length;
}

function clockTime(time: number): string {
  return formatTime(time).slice(0, 5);
}

const OF_THE_MARKET: readonly Condition[] = [
  ...scale<Situation>(roundNumbers(20, 100_000), (least) => ({
    name: `the price is $${withCommas(least)} or more`,
    holds: ({ price }) => price >= least,
    bringAbout: (flow) => startingAtPrice(flow, String(least)),
  })),
  ...scale<Situation>([10, 5, 2, 1, 0.1, 0.01], (limit) => ({
    name: `the price is under $${limit < 1 ? limit.toFixed(2) : limit}`,
    holds: ({ price }) => price < limit,
    bringAbout: (flow) => startingAtPrice(flow, priceAt(tickOfText(String(limit)) - 40)),
  })),
  ...scale<Situation>(hours(10, 20), (earliest) => ({
    name: `the time is ${clockTime(earliest)} or later`,
    holds: ({ time }) => time >= earliest,
    bringAbout: (flow) => endingAtTime(flow, earliest + MINUTE),
  })),
  ...scale<Situation>([9.5 * HOUR, ...hours(9, 4)], (limit) => ({
    name: `the time is before ${clockTime(limit)}`,
    holds: ({ time }) => time < limit,
    bringAbout: (flow) => endingAtTime(flow, limit - MILLISECOND),
  })),
  ...counting([3, 5, 10, 20, 50, 100], (count) => `${count} orders or more have been entered`, commandsOf("order")),
  ...counting([3, 5, 10, 20, 50, 100], (count) => `${count} quotes or more have been sent`, commandsOf("quote")),
  ...counting<Situation>(
    [5, 10, 20, 50, 100],
    (count) => `the order's limit is ${count} ticks or more from the price`,
    ({ overreach }) => overreach,
  ),
  ...counting<Situation>(
    [5, 10, 20, 50, 100],
    (count) => `the away quote is ${count} ticks wide or more`,
    ({ spread }) => (Number.isFinite(spread) ? spread : 0),
  ),
  { name: "the away quote is locked", holds: ({ spread }) => spread === 0, isIncidental: true },
  { name: "the away quote is crossed", holds: ({ spread }) => spread < 0, isIncidental: true },
  { name: "the away quote is one-sided", holds: ({ spread }) => spread === Infinity, isIncidental: true },
  { name: "the fees have been changed", holds: (situation) => commandsOf("fees")(situation) > 0, isIncidental: true },
  {
    name: "the wrong price is the order's limit",
    holds: ({ wrongPrice, order }) => !!wrongPrice && Number(wrongPrice) === Number(order?.terms.price),
  },
  { name: "the wrong price is within a tick of the right one", holds: ({ ticksOut }) => ticksOut <= 1 },
];

function about(
  who: string,
  condition: Condition<OrderHistory>,
  orders: (situation: Situation) => readonly OrderHistory[],
): Condition {
  return {
    ...condition,
    name: `${who} ${condition.name}`,
    implies: condition.implies && `${who} ${condition.implies}`,
    holds: (situation) => orders(situation).some((order) => condition.holds(order, situation)),
  };
}

export const CONDITIONS: readonly Condition[] = [
  {
    name: "the order is a sell",
    holds: ({ order }) => order?.terms.side === "sell",
    bringAbout: mirrorOf,
    isIncidental: true,
  },
  ...OF_AN_ORDER.map((each) => about("the order", each, ({ order }) => (order ? [order] : []))),
  ...OF_AN_ORDER.filter(({ isOrdinary }) => !isOrdinary).map((each) => ({ ...about("another order", each, ({ others }) => others), bringAbout: undefined })),
  ...OF_THE_MARKET,
];

const BY_NAME: ReadonlyMap<string, Condition> = new Map(CONDITIONS.map((each) => [each.name, each]));

export function conditionNamed(name: string): Condition | undefined {
  return BY_NAME.get(name);
}

export function conditionsIn(situation: Situation): Pick<Observation, "conditions" | "alsoWith"> {
  const holding = CONDITIONS.filter(({ holds }) => holds(situation, situation));
  return {
    conditions: holding.filter(({ isOrdinary }) => !isOrdinary).map(({ name }) => name),
    alsoWith: holding.filter(({ bringAbout }) => bringAbout).map(({ name }) => name),
  };
}

/** Leaves out each that another of them implies. */
export function tightest(names: readonly string[]): string[] {
  return names.filter((name) => !names.some((other) => conditionNamed(other)?.implies === name));
}

/** Leaves out each that implies another of them. */
export function loosest(names: readonly string[]): string[] {
  return names.filter((name) => !names.includes(conditionNamed(name)?.implies ?? ""));
}
