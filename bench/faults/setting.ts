import type { Dice } from "../../src/explore/dice";
import { EARLY_OPEN, FINAL_CLOSE } from "../../src/explore/usual";
import type { Instructions, SideName } from "../../src/protocol/messages";
import { ONE_DOLLAR, type Price } from "../../src/protocol/price";
import { SECOND, type Time } from "../../src/protocol/time";

/** What a modify does: it lowers the total, raises it, or changes the limit. */
export type Change = "cut" | "raise" | "move";

/** All that an example leaves open, for a circumstance to choose. The target is the order that the fault strikes. */
export interface Setting {
  readonly time: Time;
  /** The away price that the target faces. */
  readonly away: Price;
  /** In ticks; null if the quote is one-sided. */
  readonly spread: number | null;
  readonly invertedFees?: boolean;
  readonly earlierQuotes?: number;
  readonly earlierTrades?: number;
  readonly bystanders?: number;

  // The target's own.
  readonly side: SideName;
  readonly quantity: number;
  readonly instructions?: Instructions;
  readonly gtx: boolean;
  readonly ordinal?: number;
  readonly followsCancel?: boolean;
  readonly followsModify?: boolean;
  /** Ticks added to a limit that already crosses the away quote. */
  readonly overreach?: number;
  readonly timesRepriced?: number;
  /** The modifies that bring it to its size and limit. */
  readonly modifies?: readonly Change[];
  readonly timesReloaded?: number;
  readonly partFilled?: boolean;
  readonly rested?: Time;
}

export function ordinarySetting(dice: Dice): Setting {
  return {
    time: dice.between(EARLY_OPEN / SECOND, FINAL_CLOSE / SECOND - 2) * SECOND,
    away: dice.magnitude(200, 20_000) * (ONE_DOLLAR / 100),
    spread: dice.between(2, 6),
    side: dice.pick(["buy", "sell"]),
    quantity: dice.magnitude(2, 20) * 100,
    gtx: dice.chance(0.3),
  };
}
