// Flows that are one step shorter or more ordinary than a given one.
import { FIELDS } from "../protocol/instructions";
import type { Command, OrderCommand } from "../protocol/messages";
import { usesIdAgain } from "../protocol/terms";
import { HOUR, MILLISECOND, MINUTE, SECOND } from "../protocol/time";
import {
  endingAtTime,
  mirrorOf,
  pricesIn,
  sharesIn,
  startingAtPrice,
  ticksOf,
  timesIn,
  withShares,
  withTicks,
} from "./edits";
import { clockAt, priceAt, tickOfText, USUAL_OPENING, type Flow } from "./flow";
import { ROUND_LOT, REGULAR_OPEN } from "./usual";

/** Past this length, there are too many ways to try each. */
const SHORT = 12;

// The most ordinary first.
// prettier-ignore
const PRICES = ["10", "5", "2", "1", "0.50", "0.05", "0.005", "20", "50", "100", "200", "500", "1000", "2000", "5000", "10000", "20000", "50000", "100000"];
// prettier-ignore
const SIZES = [100, 200, 300, 500, 1_000, 150, 50, 20, 10, 5, 2, 1, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000];
const TIMES = [9.5, 10, 9, 11, 8, 12, 7, 13, 6, 14, 5, 15, 4, 16, 17, 18, 19, 20].map((hours) => hours * HOUR);

const PRICE_TICKS: readonly number[] = PRICES.map(tickOfText);
const USUAL_TICK: number = PRICE_TICKS[0]!;

export type Simplifier = (flow: Flow) => Iterable<Flow>;

function* withFewerCommands(flow: Flow): Iterable<Flow> {
  for (let size = 2 ** Math.floor(Math.log2(flow.length)); size >= 1; size /= 2) {
    for (let at = 1; at + size <= flow.length; at += size) yield flow.toSpliced(at, size);
  }
  for (const [at, command] of flow.length > SHORT ? [] : [...flow.entries()].slice(1)) {
    const without = flow.toSpliced(at, 1);
    for (let other = at + 1; other < without.length; other++) yield without.toSpliced(other, 1);
    // It takes the place of the last of its kind.
    const earlier = without.findLastIndex(({ type }, index) => index < at && type === command.type);
    if (earlier >= 0 && (command.type === "clock" || command.type === "quote")) yield without.with(earlier, command);
    // The order is entered on the terms that a modify would give it.
    if (command.type === "modify") {
      const { id, quantity, price } = command;
      const terms = { ...(quantity && { quantity }), ...(price && { price }) };
      const entry = without.find((each) => each.type === "order" && each.id === id)!;
      yield without.with(without.indexOf(entry), { ...entry, ...terms });
      yield flow.with(at, { ...entry, ...terms }).filter((each) => each !== entry);
    }
  }
}

/** An order that only uses up some of another's shares is left out, and the other is entered without them. */
function* withFewerFills(flow: Flow): Iterable<Flow> {
  const orders = flow.length > SHORT ? [] : flow.filter((command) => command.type === "order");
  for (const gone of orders) {
    for (const other of orders.filter(({ side, quantity }) => side !== gone.side && quantity > gone.quantity)) {
      const smaller = { ...other, quantity: other.quantity - gone.quantity };
      yield flow.with(flow.indexOf(other), smaller).filter((each) => each !== gone);
    }
  }
}

function* withFewerInstructions(flow: Flow): Iterable<Flow> {
  for (const field of FIELDS)
    yield flow.map((each) => (each.type === "order" ? { ...each, [field]: undefined } : each));
  for (const [at, command] of flow.entries()) {
    for (const field of optionalFieldsOf(command)) yield flow.with(at, { ...command, [field]: undefined });
    if (command.type !== "order" || command.price !== null) continue;
    const ticks = ticksOf(flow);
    const furthest = command.side === "buy" ? ticks.at(-1) : ticks[0];
    yield flow.with(at, { ...command, price: priceAt(Math.round(furthest ?? USUAL_TICK)) });
  }
}

function placesOfUsedIds(flow: Flow): number[] {
  return flow.flatMap((command, at) => (usesIdAgain(flow[at - 1], command) ? at : []));
}

function* withFreshIds(flow: Flow): Iterable<Flow> {
  for (const from of placesOfUsedIds(flow)) {
    const { id } = flow[from] as OrderCommand;
    yield flow.map((each, at) =>
      at >= from && "id" in each && each.id === id ? { ...each, id: `${id} again` } : each,
    );
  }
}

function optionalFieldsOf(command: Command): string[] {
  if (command.type === "order") return FIELDS.filter((field) => command[field] !== undefined);
  return command.type === "modify" && command.quantity !== undefined && command.price ? ["quantity", "price"] : [];
}

function* atPlainerPrices(flow: Flow): Iterable<Flow> {
  const ticks = [...new Set(ticksOf(flow).map(Math.floor))];
  for (const widest of [1, 2, 5, 10, 20, 50, 100]) {
    // The prices keep their order, and no gap between them is wider than this.
    const offsets = ticks.reduce(
      (sofar, tick, at) => [...sofar, sofar[at]! + Math.min(widest, tick - (ticks[at - 1] ?? tick))],
      [0],
    );
    const closer = withTicks(flow, (tick) => ticks[0]! + offsets[ticks.indexOf(Math.floor(tick)) + 1]! + (tick % 1));
    for (const lowest of widest <= 2 ? PRICES : PRICES.slice(0, 1)) yield startingAtPrice(closer, lowest);
    yield closer;
    yield withTicks(closer, (tick) => tick + ticks.at(-1)! - ticks[0]! - offsets.at(-1)!);
  }
  for (const lowest of PRICES) yield startingAtPrice(flow, lowest);
  for (const [at, tick] of ticks.length > SHORT ? [] : ticks.entries()) {
    for (const to of [ticks[at - 1], ticks[at + 1], ticks[at - 1]! + 1, ticks[at + 1]! - 1])
      if (to) yield withTicks(flow, (each) => (each === tick ? to : each));
  }
}

function* inPlainerSizes(flow: Flow): Iterable<Flow> {
  const sizes = [...new Set(flow.flatMap(sharesIn))].sort((one, other) => one - other);
  const resized = (change: (shares: number) => number): Flow => flow.map((command) => withShares(command, change));
  for (const size of SIZES) {
    yield resized(() => size);
    yield resized((shares) => size * (sizes.indexOf(shares) + 1));
  }
  for (const [at, command] of flow.entries()) {
    for (const old of new Set(sharesIn(command))) {
      for (const size of SIZES.slice(0, flow.length > SHORT ? 1 : undefined)) {
        const swap = (shares: number): number => (shares === old ? size : shares);
        yield resized(swap);
        yield flow.with(at, withShares(command, swap));
      }
    }
  }
}

function* atPlainerTimes(flow: Flow): Iterable<Flow> {
  yield flow.with(0, USUAL_OPENING);
  for (const time of TIMES) yield endingAtTime(flow, time + timesIn(flow).at(-1)! - timesIn(flow)[0]!);
  for (const [at, { type }] of flow.entries()) {
    if (type !== "clock") continue;
    const before = timesIn(flow.slice(0, at)).at(-1) ?? 0;
    const after = timesIn(flow.slice(at + 1))[0] ?? before + MINUTE;
    const near = [MILLISECOND, SECOND, MINUTE].flatMap((gap) => [before + gap, Math.max(0, after - gap)]);
    for (const time of [...near, ...TIMES]) yield flow.with(at, clockAt(time));
  }
}

export const SIMPLIFIERS: readonly Simplifier[] = [
  withFewerCommands,
  withFewerFills,
  withFreshIds,
  withFewerInstructions,
  (flow) => [mirrorOf(flow)],
  atPlainerPrices,
  inPlainerSizes,
  atPlainerTimes,
];

/** Each measure outranks those after it. A flow is to be read with its `subject` as a buy. */
function measuresOf(flow: Flow, subject: string | undefined): number[] {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const rank = (ordinary: readonly number[], value: number): number =>
    ordinary.includes(value) ? ordinary.indexOf(value) : ordinary.length;
  const orders = flow.filter((command) => command.type === "order");
  const [ticks, times] = [ticksOf(flow), timesIn(flow)];
  return [
    flow.length,
    placesOfUsedIds(flow).length,
    flow.flatMap(optionalFieldsOf).length + orders.filter((order) => pricesIn(order).length === 0).length,
    orders.filter(({ id, side }) => id === subject && side === "sell").length,
    (ticks.at(-1) ?? 0) - (ticks[0] ?? 0),
    rank(PRICE_TICKS, Math.floor(ticks[0] ?? USUAL_TICK)),
    sum(flow.flatMap(sharesIn).map((shares) => rank(SIZES, shares) + Number(shares % ROUND_LOT > 0))),
    sum(flow.flatMap(sharesIn)),
    [SECOND, MINUTE, HOUR].filter((span) => times.at(-1)! - times[0]! >= span).length,
    sum(times.map((time) => rank(TIMES, time - (time % (HOUR / 2))) + Number(time % SECOND > 0))),
    sum(times.map((time) => Math.abs(time - REGULAR_OPEN))),
  ];
}

/** Only a flow that is simpler is worth trying, which is also why shrinking ends. */
export function simplerThan(flow: Flow, subject: string | undefined): (candidate: Flow) => boolean {
  const measures = measuresOf(flow, subject);
  return (candidate) =>
    candidate.length < flow.length ||
    (measuresOf(candidate, subject)
      .map((measure, at) => measure - measures[at]!)
      .find((difference) => difference !== 0) ?? 0) < 0;
}
