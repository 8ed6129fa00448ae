// The sizes and instructions that one flow's random orders favour.
import { isMet, type Scope } from "../judging/scope";
import { ALL_INSTRUCTIONS, has, setting } from "../protocol/instructions";
import type { Instructions } from "../protocol/messages";
import { BUY, SELL } from "../protocol/side";
import { remembered } from "../support/remembered";
import type { Dice } from "./dice";
import { MAX_SHARES } from "./flow";
import type { Habits } from "./flow-builder";

/** The rules say most about these, and chance alone would seldom put them together. */
const COMBINATIONS: readonly Instructions[] = [
  { displayed: false, reprice: "multiple-slide" },
  { displayed: false, iso: true },
  { displayed: false, postOnly: true },
  { displayed: false, minQuantity: 200 },
  { iso: true, tif: "gtx" },
  { tif: "ioc", minQuantity: 200 },
];

const SIZES: readonly ((dice: Dice) => number)[] = [
  (dice) => 100 * dice.between(1, 5),
  (dice) => dice.between(1, 99),
  (dice) => dice.between(1, 1_000),
  (dice) => dice.magnitude(1, MAX_SHARES),
  (dice) => dice.pick([1, 99, 100, 101, 1_000, 10_000, 32_768, 65_536, 100_000, MAX_SHARES]),
];

/** Those that the engine has, each as many times as its weight. */
export const instructionsFor: (scope: Scope) => readonly Instructions[] = remembered((scope: Scope) => {
  const barred = ALL_INSTRUCTIONS.filter(({ needs, isUsual }) => !isUsual && !isMet(needs, scope));
  const singly = ALL_INSTRUCTIONS.flatMap((each) => Array<Instructions>(each.weight).fill(setting(each)));
  return [...singly, ...COMBINATIONS].filter((instructions) => !barred.some((each) => has(instructions, each)));
});

export function randomHabits(dice: Dice, scope: Scope): Habits {
  const size = dice.pick(SIZES);
  const instructions = Array.from({ length: dice.between(2, 7) }, () => dice.pick(instructionsFor(scope)));
  return { side: dice.pick([BUY, SELL]), instructions, usesIdsAgain: dice.chance(0.06), size: () => size(dice) };
}
