// Circumstances that an earlier modify, or a reload, leaves behind.
import type { Change } from "../setting";
import type { Kind } from "./circumstance";

function spellTimes(times: number): string {
  return times > 1 ? ` ${times} times` : "";
}

const modified: Kind = {
  about: "history",
  needsRestingOrder: true,
  draw: (dice) => {
    const times = dice.magnitude(1, 4);
    return {
      name: `once the order has been modified${spellTimes(times)}`,
      holds: ({ timesModified }) => timesModified >= times,
      adapt: (dice) => ({ modifies: Array<Change>(times).fill(dice.pick(["cut", "cut", "raise", "move"])) }),
    };
  },
};

const cut: Kind = {
  about: "history",
  needsRestingOrder: true,
  draw: () => ({
    name: "once the order has been cut in size",
    holds: ({ wasCut }) => wasCut,
    adapt: () => ({ modifies: ["cut"] }),
  }),
};

const newLimit: Kind = {
  about: "history",
  needsRestingOrder: true,
  draw: () => ({
    name: "once a modify has changed the order's limit",
    holds: ({ hasNewLimit }) => hasNewLimit,
    adapt: () => ({ modifies: ["move"] }),
  }),
};

const reloaded: Kind = {
  about: "history",
  needsRestingOrder: true,
  draw: (dice) => {
    const times = dice.magnitude(1, 3);
    return {
      name: `once the order's display has been reloaded${spellTimes(times)}`,
      holds: ({ timesReloaded }) => timesReloaded >= times,
      adapt: () => ({ timesReloaded: times }),
    };
  },
};

const afterModify: Kind = {
  about: "history",
  draw: () => ({
    name: "on an order entered straight after a modify",
    holds: ({ receipt }) => receipt.followsModify,
    adapt: () => ({ followsModify: true }),
  }),
};

export const ORDER_FLOW: readonly Kind[] = [modified, cut, newLimit, reloaded, afterModify];
