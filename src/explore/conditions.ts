// The ways in which a failing flow can be out of the ordinary. Waiver files hold these names, so they must not change.
// An ordinary flow has none: one or two buys of a few round lots near $10.00 at 09:30, with no instruction.
import { isMet } from "../judging/scope";
import { withCommas } from "../language/text";
import { ALL_INSTRUCTIONS, has, setting } from "../protocol/instructions";
import type { Command } from "../protocol/messages";
import { isMarketOrder } from "../protocol/terms";
import { formatTime, HOUR, MILLISECOND, MINUTE, SECOND, type Time } from "../protocol/time";
import { endingAtTime, mirrorOf, startingAtPrice, withOrder, withShares } from "./edits";
import { priceAt, tickOfText, type Flow } from "./flow";
import type { OrderHistory, Situation } from "./situation";
import type { Observation } from "./symptom";
import { ROUND_LOT, REGULAR_OPEN } from "./usual";

export interface Condition<Of = Situation> {
  readonly name: string;
  /**
   * A circumstance is a matter of size, price, time or history. A detail is one that many faults have by chance.
   * What is usual holds of ordinary flows too, so it can rule a fault out but is never said to be needed for one.
   */
  readonly kind: "instruction" | "circumstance" | "detail" | "usual";
  /** The same for every step of one scale, and whichever order it is about. */
  readonly topic: string;
  readonly holds: (of: Of, situation: Situation) => boolean;
  /** The next looser step of its scale, which holds whenever this does. */
  readonly implies?: string;
  /** The same flow with this condition added, where that takes only one change. */
  readonly bringAbout?: (flow: Flow, subject: string | undefined) => Flow;
}

type Described<Of> = Pick<Condition<Of>, "name" | "holds"> & Partial<Condition<Of>>;

function condition<Of>(described: Described<Of>): Condition<Of> {
  return { kind: "circumstance", topic: described.name, ...described };
}

/** A condition for each step, from the loosest to the tightest. */
function scale<Of>(steps: readonly number[], at: (step: number) => Described<Of>): Condition<Of>[] {
  const all = steps.map(at);
  return all.map((each, place) => condition({ ...each, topic: all[0]!.name, implies: all[place - 1]?.name }));
}

function atLeast<Of>(
  steps: readonly number[],
  measure: (of: Of) => number,
  name: (step: number) => string,
): Condition<Of>[] {
  return scale(steps, (step) => ({ name: name(step), holds: (of: Of) => measure(of) >= step }));
}

/** 1, 2 and 5, with any number of noughts. */
function roundNumbers(least: number, most: number): number[] {
  const all = [0, 1, 2, 3, 4, 5].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
  return all.filter((each) => each >= least && each <= most);
}

/** The other orders keep their proportion to it, so that the same ones trade. */
function resized(shares: number): NonNullable<Condition["bringAbout"]> {
  return (flow, subject) => {
    const order = flow.filter((command) => command.type === "order").find(({ id }) => id === subject);
    const factor = shares / (order?.quantity ?? shares);
    return flow.map((command) => withShares(command, (each) => Math.max(1, Math.round(each * factor))));
  };
}

function times(count: number): string {
  return count > 1 ? ` ${count} times or more` : "";
}

const PERIODS = new Map([
  [SECOND, "a second"],
  [MINUTE, "a minute"],
  [HOUR, "an hour"],
]);

/** Each reads on from "the order" and from "another order". */
const OF_AN_ORDER: readonly Condition<OrderHistory>[] = [
  ...ALL_INSTRUCTIONS.filter(({ isUsual }) => !isUsual).map((instruction) =>
    condition<OrderHistory>({
      name: `${typeof instruction.value === "number" ? "has a" : "is marked"} ${instruction.name}`,
      kind: "instruction",
      // An engine with no sliding is sent Cancel Back on every order.
      holds: ({ terms }, { scope }) =>
        has(terms, instruction) && (instruction.field !== "reprice" || isMet(["sliding"], scope)),
      bringAbout: (flow, subject) => withOrder(flow, subject, setting(instruction)),
    }),
  ),
  condition({
    name: "is a market order",
    kind: "instruction",
    holds: ({ terms }) => isMarketOrder(terms),
    bringAbout: (flow, subject) => withOrder(flow, subject, { price: null }),
  }),
  ...scale<OrderHistory>(roundNumbers(200, 500_000), (least) => ({
    name: `is for ${withCommas(least)} shares or more`,
    kind: least < 1_000 ? "usual" : "circumstance",
    holds: ({ terms }) => terms.quantity >= least,
    bringAbout: resized(least),
  })),
  ...scale<OrderHistory>(roundNumbers(2, 500).reverse(), (limit) => ({
    name: `is for under ${limit} shares`,
    kind: limit > ROUND_LOT ? "usual" : "circumstance",
    holds: ({ terms }) => terms.quantity < limit,
    bringAbout: resized(limit - (limit > ROUND_LOT ? ROUND_LOT : 1)),
  })),
  condition({
    name: "is a mixed lot",
    holds: ({ terms: { quantity } }) => quantity > ROUND_LOT && quantity % ROUND_LOT > 0,
    bringAbout: resized(150),
  }),
  ...atLeast<OrderHistory>(
    [1, 2, 5, 10],
    ({ fills }) => fills,
    (count) => `has already traded${times(count)}`,
  ),
  ...atLeast<OrderHistory>(
    [1, 2, 3, 5, 10],
    ({ moves }) => moves,
    (count) => `has been re-priced${times(count)}`,
  ),
  ...scale<OrderHistory>([...PERIODS.keys()], (least) => ({
    name: `was entered ${PERIODS.get(least)} or more before`,
    holds: ({ received }, { time }) => time - received >= least,
  })),
  condition({ name: "was cut in size", holds: ({ modifies }) => modifies.has("cut") }),
  condition({ name: "was modified to a new price", holds: ({ modifies }) => modifies.has("price") }),
  condition({ name: "was modified to the same size or more", holds: ({ modifies }) => modifies.has("size") }),
  condition({ name: "has the id of an earlier order", holds: ({ hasUsedId }) => hasUsedId }),
  condition({ name: "was cancelled by its User", holds: ({ isCancelled }) => isCancelled }),
];

function countOf(type: Command["type"]): (situation: Situation) => number {
  return ({ flow }) => flow.filter((command) => command.type === type).length;
}

function hours(...list: number[]): Time[] {
  return list.map((hour) => hour * HOUR);
}

const FEW_TO_MANY = roundNumbers(5, 100);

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
  ...scale<Situation>(hours(10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20), (earliest) => ({
    name: `the time is ${formatTime(earliest).slice(0, 5)} or later`,
    holds: ({ time }) => time >= earliest,
    bringAbout: (flow) => endingAtTime(flow, earliest + MINUTE),
  })),
  ...scale<Situation>([REGULAR_OPEN, ...hours(9, 8, 7, 6, 5, 4)], (limit) => ({
    name: `the time is before ${formatTime(limit).slice(0, 5)}`,
    holds: ({ time }) => time < limit,
    bringAbout: (flow) => endingAtTime(flow, limit - MILLISECOND),
  })),
  ...scale<Situation>([3, ...FEW_TO_MANY], (least) => ({
    name: `${least} orders or more have been entered`,
    kind: least < 5 ? "detail" : "circumstance",
    holds: (situation) => countOf("order")(situation) >= least,
  })),
  ...atLeast([3, ...FEW_TO_MANY], countOf("quote"), (count) => `${count} quotes or more have been sent`),
  ...atLeast<Situation>(
    FEW_TO_MANY,
    ({ overreach }) => overreach,
    (ticks) => `the order's limit is ${ticks} ticks or more from the price`,
  ),
  ...atLeast<Situation>(
    FEW_TO_MANY,
    ({ spread }) => (spread < Infinity ? spread : 0),
    (ticks) => `the away quote is ${ticks} ticks wide or more`,
  ),
  condition({ name: "the away quote is locked", holds: ({ spread }) => spread === 0 }),
  condition({ name: "the away quote is crossed", holds: ({ spread }) => spread < 0 }),
  condition({ name: "the away quote is one-sided", holds: ({ spread }) => spread === Infinity }),
  ...atLeast([1], countOf("fees"), () => "the fees have been changed"),
  ...atLeast([1], countOf("security"), () => "the tick or the round lot is not the usual one"),
  condition({
    name: "the wrong price is the order's limit",
    kind: "detail",
    holds: ({ wrongPrice, order }) => Number(wrongPrice) === Number(order?.terms.price ?? NaN),
  }),
  condition({
    name: "the wrong price is within a tick of the right one",
    kind: "detail",
    holds: ({ ticksOut }) => ticksOut <= 1,
  }),
];

function about(
  who: string,
  each: Condition<OrderHistory>,
  orders: (situation: Situation) => readonly OrderHistory[],
): Condition {
  return {
    ...each,
    name: `${who} ${each.name}`,
    implies: each.implies && `${who} ${each.implies}`,
    holds: (situation) => orders(situation).some((order) => each.holds(order, situation)),
  };
}

export const CONDITIONS: readonly Condition[] = [
  condition({ name: "the order is a sell", holds: ({ order }) => order?.terms.side === "sell", bringAbout: mirrorOf }),
  ...OF_AN_ORDER.map((each) => about("the order", each, ({ order }) => (order ? [order] : []))),
  ...OF_AN_ORDER.filter(({ kind }) => kind !== "usual").map((each) =>
    about("another order", { ...each, bringAbout: undefined }, ({ others }) => others),
  ),
  ...OF_THE_MARKET,
];

const BY_NAME: ReadonlyMap<string, Condition> = new Map(CONDITIONS.map((each) => [each.name, each]));

export function conditionNamed(name: string): Condition | undefined {
  return BY_NAME.get(name);
}

export function conditionsIn(situation: Situation): Pick<Observation, "conditions" | "alsoWith"> {
  const holding = CONDITIONS.filter(({ holds }) => holds(situation, situation));
  return {
    conditions: holding.filter(({ kind }) => kind !== "usual").map(({ name }) => name),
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
