// Circumstances that an order brings with it: its price, size, side and instructions.
import { SIDES, type Instructions } from "../../../src/protocol/messages";
import { formatPrice, ONE_DOLLAR, PENNY, tickAt, type Price } from "../../../src/protocol/price";
import { roundNumber, spellCount, type Circumstance, type Kind } from "./circumstance";

const ROUND_LOT = 100;
const CENT: Price = ONE_DOLLAR / 100;

function limitFrom(least: Price, below: Price, name: string): Circumstance {
  return {
    name,
    holds: ({ limit }) => least <= limit && limit < below,
    adapt: (dice) => {
      const price = dice.between(Math.max(least, CENT / 5), Math.min(below, 2 * least + ONE_DOLLAR));
      return { away: price - (price % tickAt(price, PENNY)) };
    },
  };
}

const priceBand: Kind = {
  about: "price",
  draw: (dice) => {
    const least = roundNumber(dice, CENT / 5, 2_000 * ONE_DOLLAR);
    const below = least * dice.pick([2, 5, 10]);
    return limitFrom(least, below, `at limits from $${formatPrice(least)} to under $${formatPrice(below)}`);
  },
};

const priceThreshold: Kind = {
  about: "price",
  draw: (dice) => {
    if (dice.chance(0.4)) {
      const below = dice.pick([CENT, 10 * CENT, ONE_DOLLAR, ONE_DOLLAR, 5 * ONE_DOLLAR]);
      return limitFrom(0, below, `at limits under $${formatPrice(below)}`);
    }
    const least = roundNumber(dice, 20 * ONE_DOLLAR, 5_000 * ONE_DOLLAR);
    return limitFrom(least, Number.MAX_SAFE_INTEGER, `at limits of $${formatPrice(least)} or more`);
  },
};

const farThrough: Kind = {
  about: "price",
  draw: (dice) => {
    const ticks = roundNumber(dice, 5, 100);
    return {
      name: `on limits ${ticks} or more ticks through the away quote`,
      holds: ({ side, limit }, ledger) => {
        const away = ledger.away(side);
        return side.distanceBehind(limit, away) >= ticks * tickAt(away, PENNY);
      },
      adapt: () => ({ overreach: ticks }),
    };
  },
};

const sizeBand: Kind = {
  about: "size",
  draw: (dice) => {
    const least = roundNumber(dice, 200, 100_000);
    const most = dice.pick([2 * least - 1, 5 * least - 1, Infinity]);
    return {
      name: `on ${spellCount(least)} ${most === Infinity ? "or more" : `to ${spellCount(most)}`} shares`,
      holds: ({ command }) => least <= command.quantity && command.quantity <= most,
      adapt: () => ({ quantity: least }),
    };
  },
};

const oddLot: Kind = {
  about: "size",
  draw: (dice) => {
    const most = dice.pick([9, 39, 99, 99]);
    return {
      name: `on 1 to ${most} shares`,
      holds: ({ command }) => command.quantity <= most,
      adapt: (dice) => ({ quantity: dice.between(5, most) }),
    };
  },
};

const mixedLot: Kind = {
  about: "size",
  draw: () => ({
    name: "on mixed lots",
    holds: ({ command }) => command.quantity > ROUND_LOT && command.quantity % ROUND_LOT > 0,
    adapt: (dice) => ({ quantity: dice.between(1, 9) * ROUND_LOT + dice.between(1, ROUND_LOT - 1) }),
  }),
};

const oneSide: Kind = {
  about: "side",
  draw: (dice) => {
    const side = dice.pick(SIDES);
    return { name: `on ${side} orders`, holds: ({ command }) => command.side === side, adapt: () => ({ side }) };
  },
};

const timeInForce: Kind = {
  about: "instruction",
  draw: (dice) => {
    const tif = dice.pick(["day", "gtx", "gtx", "ioc", "ioc"] as const);
    return {
      name: `on ${tif === "day" ? "Day" : tif.toUpperCase()} orders`,
      holds: ({ command }) => (command.tif ?? "day") === tif,
      adapt: () => ({ instructions: { tif } }),
    };
  },
};

function instructed(name: string, instructions: Instructions): Circumstance {
  const fields = Object.keys(instructions) as (keyof Instructions)[];
  return {
    name,
    holds: ({ command }) => fields.every((field) => command[field] === instructions[field]),
    adapt: () => ({ instructions }),
  };
}

const INSTRUCTED: readonly Circumstance[] = [
  instructed("on Post Only orders", { postOnly: true }),
  instructed("on routable orders", { routable: true }),
  instructed("on Non-Displayed Orders", { displayed: false }),
  instructed("on Cancel Back orders", { reprice: "cancel" }),
  instructed("on Price Adjust orders", { reprice: "adjust" }),
  instructed("on Multiple Price Slide orders", { reprice: "multiple-slide" }),
  instructed("on Multiple Price Adjust orders", { reprice: "multiple-adjust" }),
  {
    name: "on orders with a minimum quantity",
    holds: ({ command }) => Boolean(command.minQuantity),
    adapt: () => ({ instructions: { minQuantity: 20 } }),
  },
];

const otherInstruction: Kind = { about: "instruction", draw: (dice) => dice.pick(INSTRUCTED) };

export const TERMS: readonly Kind[] = [
  priceBand,
  priceThreshold,
  farThrough,
  sizeBand,
  oddLot,
  mixedLot,
  oneSide,
  timeInForce,
  otherInstruction,
];
