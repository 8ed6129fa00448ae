// Circumstances that lie in an order's past.
import { MILLISECOND, SECOND, type Time } from "../../../src/protocol/time";
import { roundNumber, type Kind } from "./circumstance";

const RESTS: readonly (readonly [Time, string])[] = [
  [100 * MILLISECOND, "100 ms"],
  [250 * MILLISECOND, "250 ms"],
  [500 * MILLISECOND, "half a second"],
  [SECOND, "a second"],
  [5 * SECOND, "five seconds"],
  [30 * SECOND, "30 seconds"],
  [60 * SECOND, "a minute"],
  [600 * SECOND, "ten minutes"],
  [3_600 * SECOND, "an hour"],
];

const partFilled: Kind = {
  about: "history",
  needsRestingOrder: true,
  draw: () => ({
    name: "once the order is part-filled",
    holds: ({ remaining, command }) => remaining < command.quantity,
    adapt: () => ({ partFilled: true }),
  }),
};

const repriced: Kind = {
  about: "history",
  needsRestingOrder: true,
  draw: (dice) => {
    const times = dice.magnitude(1, 8);
    return {
      name: `once the order has been re-priced${times > 1 ? ` ${times} times` : ""}`,
      holds: ({ timesRepriced }) => timesRepriced >= times,
      adapt: () => ({ timesRepriced: times }),
    };
  },
};

const timeRested: Kind = {
  about: "time",
  needsRestingOrder: true,
  draw: (dice) => {
    const [rested, words] = dice.pick(RESTS);
    return {
      name: `once the order has rested for ${words}`,
      holds: ({ receipt }, { now }) => now - receipt.time >= rested,
      adapt: () => ({ rested }),
    };
  },
};

const nthOrder: Kind = {
  about: "activity",
  draw: (dice) => {
    const isOnward = dice.chance(0.5);
    const ordinal = isOnward ? roundNumber(dice, 5, 100) : dice.magnitude(3, 32);
    return {
      name: isOnward ? `from order number ${ordinal} of the day` : `on order number ${ordinal} of the day`,
      holds: ({ receipt }) => (isOnward ? receipt.ordinal >= ordinal : receipt.ordinal === ordinal),
      adapt: () => ({ ordinal }),
    };
  },
};

const afterCancel: Kind = {
  about: "history",
  draw: () => ({
    name: "on an order entered straight after a cancel",
    holds: ({ receipt }) => receipt.followsCancel,
    adapt: () => ({ followsCancel: true }),
  }),
};

export const HISTORY: readonly Kind[] = [partFilled, repriced, timeRested, nthOrder, afterCancel];
