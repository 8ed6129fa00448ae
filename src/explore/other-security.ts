// The same flow in a security with a finer tick or a smaller round lot.
import { formatPrice, ONE_DOLLAR, PENNY, toNearestPrice } from "../protocol/price";
import { commandsFor, USUAL_SECURITY, type Security } from "../protocol/security";
import type { Dice } from "./dice";
import { pricesIn, withPrice, withShares } from "./edits";
import type { Flow } from "./flow";

/** Those that Regulation NMS provides for. */
const OTHERS: readonly Security[] = [
  { ...USUAL_SECURITY, tick: PENNY / 2 },
  { ...USUAL_SECURITY, tick: PENNY / 2 },
  { ...USUAL_SECURITY, roundLot: 40 },
  { ...USUAL_SECURITY, roundLot: 10 },
  { ...USUAL_SECURITY, roundLot: 1 },
  { tick: PENNY / 2, roundLot: 40 },
];

/** Its prices stay as many ticks apart, and mostly its sizes as many round lots, so that it tests the same rules. */
export function inOtherSecurity([opening, ...commands]: Flow, dice: Dice): Flow {
  const security = dice.pick(OTHERS);
  const anchor =
    commands
      .flatMap(pricesIn)
      .map(toNearestPrice)
      .find((price) => price >= ONE_DOLLAR && price % PENNY === 0) ?? ONE_DOLLAR;
  const repriced = (text: string): string => {
    const price = toNearestPrice(text);
    return price < ONE_DOLLAR ? text : formatPrice(Math.round(anchor + ((price - anchor) * security.tick) / PENNY));
  };
  const scale = dice.chance(0.7) ? security.roundLot / USUAL_SECURITY.roundLot : 1;
  const resized = (shares: number): number => Math.ceil(shares * scale);
  return [
    opening!,
    ...commandsFor(security),
    ...commands.map((each) => withShares(withPrice(each, repriced), resized)),
  ];
}
