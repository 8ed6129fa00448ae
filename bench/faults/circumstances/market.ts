// Circumstances that lie in the market around an order: the clock, the quote, the book and the fees.
import { EARLY_OPEN, FINAL_CLOSE, REGULAR_CLOSE, REGULAR_OPEN } from "../../../src/explore/usual";
import { USUAL_HOURS } from "../../../src/protocol/hours";
import { PENNY, tickAt } from "../../../src/protocol/price";
import { BUY, SELL } from "../../../src/protocol/side";
import { formatTime, MINUTE, SECOND, type Time } from "../../../src/protocol/time";
import type { Ledger } from "../ledger";
import { roundNumber, type Circumstance, type Kind } from "./circumstance";

const HALF_HOUR: Time = 30 * MINUTE;

function during(name: string, ...spans: (readonly [Time, Time])[]): Circumstance {
  return {
    name,
    holds: (_order, { now }) => spans.some(([from, until]) => from <= now && now < until),
    adapt: (dice) => {
      const [from, until] = dice.pick(spans);
      return { time: dice.between(from / SECOND, until / SECOND - 2) * SECOND };
    },
  };
}

const SESSIONS: readonly Circumstance[] = [
  during("in the Early Trading Session", [EARLY_OPEN, USUAL_HOURS.starts["pre-opening"]]),
  during("in the Pre-Opening Session", [USUAL_HOURS.starts["pre-opening"], REGULAR_OPEN]),
  during("in Regular Trading Hours", [REGULAR_OPEN, REGULAR_CLOSE]),
  during("in the day's last session", [REGULAR_CLOSE, FINAL_CLOSE]),
  during("outside Regular Trading Hours", [EARLY_OPEN, REGULAR_OPEN], [REGULAR_CLOSE, FINAL_CLOSE]),
];

const session: Kind = { about: "time", draw: (dice) => dice.pick(SESSIONS) };

const windowOfDay: Kind = {
  about: "time",
  draw: (dice) => {
    const from = dice.between(EARLY_OPEN / HALF_HOUR, FINAL_CLOSE / HALF_HOUR - 1) * HALF_HOUR;
    const until = Math.min(FINAL_CLOSE, from + dice.pick([15, 30, 60, 120, 180]) * MINUTE);
    return during(`from ${formatTime(from).slice(0, 5)} to ${formatTime(until).slice(0, 5)}`, [from, until]);
  },
};

/** Infinite if the quote is one-sided. */
function spreadInTicks(ledger: Ledger): number {
  const bid = ledger.away(SELL);
  return (ledger.away(BUY) - bid) / tickAt(bid, PENNY);
}

function spreadOf(spread: number | null, name: string): Circumstance {
  return { name, holds: (_order, ledger) => spreadInTicks(ledger) === (spread ?? Infinity), adapt: () => ({ spread }) };
}

const ODD_QUOTES: readonly Circumstance[] = [
  spreadOf(1, "while the away spread is one tick"),
  spreadOf(0, "while the away quote is locked"),
  spreadOf(null, "while the away quote lacks a side"),
];

const oddQuote: Kind = { about: "quote", draw: (dice) => dice.pick(ODD_QUOTES) };

const wideSpread: Kind = {
  about: "quote",
  draw: (dice) => {
    const spread = roundNumber(dice, 10, 200);
    return {
      name: `while the away spread is ${spread} ticks or more`,
      holds: (_order, ledger) => Number.isFinite(spreadInTicks(ledger)) && spreadInTicks(ledger) >= spread,
      adapt: () => ({ spread }),
    };
  },
};

const busyBook: Kind = {
  about: "activity",
  draw: (dice) => {
    const bystanders = dice.magnitude(4, 64);
    return {
      name: `with ${bystanders} or more orders on the book`,
      holds: (_order, { book }) => book.size >= bystanders,
      adapt: () => ({ bystanders }),
    };
  },
};

const afterTrades: Kind = {
  about: "activity",
  draw: (dice) => {
    const earlierTrades = dice.magnitude(1, 25);
    return {
      name: earlierTrades === 1 ? "after the day's first trade" : `after ${earlierTrades} trades`,
      holds: (_order, { tradeCount }) => tradeCount >= earlierTrades,
      adapt: () => ({ earlierTrades }),
    };
  },
};

const afterQuotes: Kind = {
  about: "activity",
  draw: (dice) => {
    const earlierQuotes = dice.magnitude(3, 40);
    return {
      name: `after ${earlierQuotes} updates of the away quote`,
      holds: (_order, { quoteCount }) => quoteCount > earlierQuotes,
      adapt: () => ({ earlierQuotes }),
    };
  },
};

const invertedFees: Kind = {
  about: "fees",
  draw: () => ({
    name: "while the rebate to add is negative",
    holds: (_order, { feesAreInverted }) => feesAreInverted,
    adapt: () => ({ invertedFees: true }),
  }),
};

export const MARKET: readonly Kind[] = [
  session,
  windowOfDay,
  oddQuote,
  wideSpread,
  busyBook,
  afterTrades,
  afterQuotes,
  invertedFees,
];
