// The circumstances in which a fault might hide: how to tell that each holds, and how to bring it about.
import type { Market } from "../obligations/view/market";
import type { Order } from "../obligations/view/order";
import type { Capability } from "../protocol/features";
import { USUAL_HOURS } from "../protocol/hours";
import { ALL_INSTRUCTIONS, has, setting, takesShares, type Instruction } from "../protocol/instructions";
import { toPrice } from "../protocol/price";
import { BUY } from "../protocol/side";
import { formatTime, HOUR, MILLISECOND, MINUTE, type Time } from "../protocol/time";
import { MAX_SHARES, tickOf } from "./flow";
import { cut, replace } from "./modifications";
import { busy, crowd, dropOneSide, linger, nibble, passerBy, spreadOf, toBoundary, walk } from "./moves";
import { HAD_A_TWIN, HAS_USED_ID, WAS_CUT, WAS_RAISED, WAS_RELOADED, WAS_REPRICED, withPast } from "./pasts";
import { EARLY_OPEN } from "./usual";
import {
  atMarket,
  eitherOf,
  endingAt,
  instructed,
  interrupted,
  keener,
  mirrored,
  preceded,
  priced,
  repeated,
  sized,
  slidIntoPlace,
  stretched,
  withPartAs,
  type Variation,
} from "./variations";

export interface Circumstance {
  readonly name: string;
  holds(order: Order, market: Market): boolean;
  readonly toward: Variation;
  /** It cannot come about on an engine that lacks any of these. */
  readonly needs?: readonly Capability[];
}

function circumstance(name: string, holds: Circumstance["holds"], toward: Variation): Circumstance {
  return { name, holds, toward };
}

function priceBand(least: string, most: string): Circumstance {
  const [low, high] = [toPrice(least), toPrice(most)];
  return circumstance(`$${least} to $${most}`, ({ limit }) => limit >= low && limit <= high, priced(least, most));
}

function sizeBand(least: number, most: number): Circumstance {
  return circumstance(
    `${least} to ${most} shares`,
    ({ quantity }) => quantity >= least && quantity <= most,
    sized(least, most),
  );
}

function timeBand(name: string, earliest: Time, latest: Time): Circumstance {
  return circumstance(name, (_, { now }) => now >= earliest && now <= latest, endingAt(earliest, latest));
}

function needing(needs: readonly Capability[], ...circumstances: Circumstance[]): Circumstance[] {
  return circumstances.map((each) => ({ ...each, needs }));
}

function instructedWith(instruction: Instruction): Circumstance {
  const { name, field, needs } = instruction;
  const holds = ({ command, isNonDisplayed }: Order): boolean =>
    has(field === "displayed" ? { displayed: !isNonDisplayed } : command, instruction);
  return { name, holds, needs, toward: takesShares(field) ? withPartAs(field) : instructed(setting(instruction)) };
}

export function repriced(least: number, most: number): Variation {
  return eitherOf(interrupted(walk(least, most)), slidIntoPlace(least, most));
}

function spread({ bids, offers }: Market): number {
  return tickOf(bids.away) - tickOf(offers.away);
}

export const CIRCUMSTANCES: readonly Circumstance[] = [
  circumstance("a buy", ({ side }) => side === BUY, mirrored),
  circumstance("a sell", ({ side }) => side !== BUY, mirrored),

  priceBand("0.0001", "0.0099"),
  priceBand("0.01", "0.9994"),
  priceBand("0.9995", "1.05"),
  priceBand("1.06", "9.99"),
  priceBand("10.00", "99.99"),
  priceBand("100.00", "999.99"),
  priceBand("1000.00", "9999.99"),
  priceBand("10000.00", "99999.99"),
  priceBand("100000.00", "899999.99"),

  sizeBand(1, 9),
  sizeBand(10, 99),
  circumstance("round lots", ({ quantity }) => quantity % 100 === 0, sized(1, 50, 100)),
  circumstance("a mixed lot", ({ quantity }) => quantity > 100 && quantity % 100 > 0, sized(101, 999)),
  sizeBand(1_000, 99_999),
  sizeBand(100_000, MAX_SHARES),

  ...needing(
    ["clock"],
    ...Array.from({ length: 16 }, (_, hour) => EARLY_OPEN + hour * HOUR).map((start) =>
      timeBand(`the hour from ${formatTime(start).slice(0, 5)}`, start, start + HOUR - 1),
    ),
    ...USUAL_HOURS.boundaries
      .flatMap((time) => [time - MILLISECOND, time])
      .map((time) => timeBand(`at ${formatTime(time)}`, time, time)),
    circumstance("rested a minute or more", ({ received }, { now }) => now - received >= MINUTE, interrupted(linger)),
    circumstance(
      "from an earlier session",
      ({ received }, { session, hours }) => hours.sessionAt(received) !== session,
      interrupted(toBoundary),
    ),
  ),

  // "Non-ISO" and the like hold of nearly every order.
  ...ALL_INSTRUCTIONS.filter(({ value, isUsual }) => !(isUsual && value === false)).map(instructedWith),
  ...needing(
    ["market-order"],
    circumstance("a market order", ({ isMarket }) => isMarket, atMarket),
  ),

  ...needing(
    ["modify"],
    circumstance("cut in size", (order) => order.wasCut, eitherOf(interrupted(cut), withPast(WAS_CUT))),
    circumstance(
      "modified with loss of priority",
      ({ past }) => past !== undefined,
      eitherOf(interrupted(replace), withPast(WAS_REPRICED), withPast(WAS_RAISED)),
    ),
    circumstance(
      "modified twice or more",
      (order) => order.modifies >= 2,
      eitherOf(withPast(WAS_CUT, WAS_REPRICED), withPast(WAS_REPRICED, WAS_CUT), withPast(WAS_RAISED, WAS_REPRICED)),
    ),
  ),
  ...needing(
    ["reserve", "ioc"],
    circumstance("after a reload", ({ display }) => display?.mayHaveReloaded === true, withPast(WAS_RELOADED)),
  ),
  circumstance("filled in part", (order) => order.fills > 0 && order.remaining > 0, interrupted(nibble(1, 1))),
  circumstance("filled 4 times or more", (order) => order.fills >= 4, interrupted(nibble(4, 10))),
  circumstance(
    "after a cancel",
    (_, { previousCommand }) => previousCommand?.type === "cancel",
    eitherOf(preceded(passerBy({}, true)), withPast(HAD_A_TWIN)),
  ),
  circumstance("with an id that was used before", ({ hasUsedId }) => hasUsedId, withPast(HAS_USED_ID)),
  ...needing(
    ["iso", "away-quote"],
    circumstance(
      "after an ISO",
      (_, { previousCommand: last }) => last?.type === "order" && last.iso === true,
      preceded(passerBy({ iso: true }, false)),
    ),
  ),
  circumstance(
    "after 100 commands or more",
    (_, { commandNumber }) => commandNumber > 100,
    interrupted(busy(100, 110)),
  ),

  circumstance("at its third price or later", (order) => order.pricesTaken >= 3, repeated(2, 6, 1)),
  circumstance("at its tenth price or later", (order) => order.pricesTaken >= 10, repeated(9, 30, 1)),
  circumstance("8 orders or more on the book", (_, { orders }) => orders.size >= 8, repeated(7, 20, 0)),
  circumstance("40 orders or more on the book", (_, { orders }) => orders.size >= 40, interrupted(crowd(40, 130, 0))),

  ...needing(
    ["away-quote"],
    circumstance("re-priced", (order) => order.moves > 0, repriced(1, 2)),
    circumstance("re-priced 3 times or more", (order) => order.moves >= 3, repriced(3, 8)),
    circumstance("re-priced 10 times or more", (order) => order.moves >= 10, repriced(10, 30)),
    circumstance(
      "10 ticks or more across the quote",
      ({ side, limit, away }) => side.distanceBehind(tickOf(limit), tickOf(away)) >= 10,
      eitherOf(stretched(10, 100), keener(15, 200)),
    ),
    circumstance("a crossed quote", (_, market) => spread(market) < 0, interrupted(spreadOf(-3, -1))),
    circumstance("a locked quote", (_, market) => spread(market) === 0, interrupted(spreadOf(0, 0))),
    circumstance("a quote one tick wide", (_, market) => spread(market) === 1, interrupted(spreadOf(1, 1))),
    circumstance(
      "a quote 20 ticks wide or more",
      (_, market) => spread(market) >= 20 && spread(market) < Infinity,
      interrupted(spreadOf(20, 300)),
    ),
    circumstance("a one-sided quote", (_, market) => spread(market) === Infinity, interrupted(dropOneSide)),
  ),
];
