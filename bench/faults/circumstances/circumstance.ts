import type { Dice } from "../../../src/explore/dice";
import type { Ledger } from "../ledger";
import type { Order } from "../order";
import type { Setting } from "../setting";

export interface Circumstance {
  /** Reads on from a behaviour's name, after a comma. */
  readonly name: string;
  /** Asked of the order that a behaviour would strike, in the market as the command finds it. */
  readonly holds: (order: Order, ledger: Ledger) => boolean;
  /** What to change in an example's setting to bring it about. */
  readonly adapt: (dice: Dice) => Partial<Setting>;
}

/** A family of circumstances that differ only in their parameters. */
export interface Kind {
  /** Two kinds about the same thing are never joined. */
  readonly about: "price" | "size" | "side" | "instruction" | "history" | "time" | "quote" | "activity" | "fees";
  readonly needsRestingOrder?: boolean;
  readonly draw: (dice: Dice) => Circumstance;
}

/** Thresholds in real code are round numbers: 1, 2 or 5, and some noughts. */
export function roundNumber(dice: Dice, least: number, most: number): number {
  const choices: number[] = [];
  for (let power = 1; power <= most; power *= 10) choices.push(power, 2 * power, 5 * power);
  return dice.pick(choices.filter((choice) => least <= choice && choice <= most));
}

export function spellCount(count: number): string {
  return count.toLocaleString("en-US");
}
