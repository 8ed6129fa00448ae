// The opening paragraph of Rule 11.9(d).
import { sentencesOf } from "./sentence";

const sentence = sentencesOf("BZX@2026-053");

const BEYOND = "Sell 100 at 10.06";
const TWO_BEYOND = `${BEYOND} | Sell 100 at 10.07`;

export const ISOS = [
  sentence("11.9(d)", 1, {
    breaking: {
      "a Day ISO is refused": "Buy 100 at 10.02 ISO => 1 rejected",
      "an IOC ISO is refused": "Buy 100 at 10.02 ISO, IOC => 1 rejected",
      "an ISO is refused for crossing the away quote": "Buy 100 at 10.06 ISO => 1 rejected",
      "an ISO is refused before the open": "08:30:00.000 | Buy 100 at 10.06 ISO => 1 rejected",
      "an ISO is refused after hours": "17:00:00.000 | Buy 100 at 10.06 ISO, GTX => 1 rejected",
    },
    allowed: {
      "the refused order is no ISO": "Buy 100 at 10.02 => 1 rejected",
      "the refused ISO is off the tick": "Buy 100 at 10.021 ISO => 1 rejected",
      "the refused ISO has no limit": "Buy 100 at market ISO => 1 rejected",
    },
  }),
  sentence("11.9(d)", 2, {
    breaking: {
      "an unmarked limit order sweeps": `${BEYOND} | Buy 100 at 10.06 => 2 takes 100 of 1 at 10.06`,
      "an unmarked IOC sweeps": `${BEYOND} | Buy 100 at 10.06 IOC => 2 takes 100 of 1 at 10.06`,
      "a marked market order sweeps": `${BEYOND} | Buy 100 at market ISO => 2 takes 100 of 1 at 10.06`,
      "an unmarked order sweeps once modified": `${BEYOND} | Buy 100 at 10.02 | modify 2 - 10.06 => 2 takes 100 of 1 at 10.06`,
    },
    allowed: {
      "a marked limit order sweeps": `${BEYOND} | Buy 100 at 10.06 ISO => 2 takes 100 of 1 at 10.06`,
      "an unmarked order trades at the away price": "Sell 100 at 10.05 | Buy 100 at 10.06 => 2 takes 100 of 1 at 10.05",
      "a trade-through while the away quote is crossed": `Sell 100 at 10.07 | 10.06 x 10.05 | Buy 100 at 10.07 IOC => 2 takes 100 of 1 at 10.07`,
    },
  }),
  sentence("11.9(d)", 3, {
    breaking: {
      "it stops at the away quote": `${BEYOND} | Buy 100 at 10.06 ISO, IOC => 2 cancelled`,
      "it stops after one price": `${TWO_BEYOND} | Buy 200 at 10.07 ISO, IOC => 3 takes 100 of 1 at 10.06; 3 cancelled`,
      "it takes part of a price": `${BEYOND} | Buy 100 at 10.06 ISO, IOC => 2 takes 99 of 1 at 10.06; 2 cancelled`,
      "a non-displayed ISO stops at the away quote": `${BEYOND} | Buy 100 at 10.06 ISO, hidden => 2 at 10.05`,
      "it passes over non-displayed shares": `${BEYOND} hidden | Buy 100 at 10.06 ISO, IOC => 2 cancelled`,
      "it stops at the away quote after hours": `17:00:00.000 | ${BEYOND} | Buy 100 at 10.06 ISO, IOC => 2 cancelled`,
    },
    allowed: {
      "an unmarked order stops at the away quote": `${BEYOND} | Buy 100 at 10.06 IOC => 2 cancelled`,
      "it stops at its limit": `${TWO_BEYOND} | Buy 200 at 10.06 ISO, IOC => 3 takes 100 of 1 at 10.06; 3 cancelled`,
      "its own minimum is not met": `${BEYOND} | Buy 200 at 10.06 ISO, IOC, min 200 => 2 cancelled`,
    },
  }),
  sentence("11.9(d)", 5, {
    breaking: {
      "an ISO marked routable is routed": "Buy 100 at 10.06 ISO, Routable => 1 routed",
      "an ISO not marked routable is routed": "Buy 100 at 10.06 ISO, IOC => 1 routed",
      "a non-displayed ISO is routed": "Buy 100 at 10.06 ISO, hidden, Routable => 1 routed",
      "what is left after a trade is routed": `${BEYOND} | Buy 200 at 10.06 ISO, Routable => 2 takes 100 of 1 at 10.06; 2 routed`,
      "a resting ISO is routed later": "Buy 100 at 10.04 ISO, Routable | 10.00 x 10.03 => 1 routed",
    },
    allowed: {
      "the routed order is no ISO": "Buy 100 at 10.06 Routable => 1 routed",
    },
  }),
  sentence("11.9(d)", 6, {
    breaking: {
      "a displayed ISO is rejected": "Buy 100 at 10.02 ISO => 1 rejected",
      "a non-displayed Day ISO is refused": "Buy 100 at 10.06 ISO, hidden => 1 rejected",
      "a non-displayed IOC ISO is refused": "Buy 100 at 10.06 ISO, hidden, IOC => 1 rejected",
    },
    allowed: {
      "the refused non-displayed order is no ISO": "Buy 100 at 10.02 hidden => 1 rejected",
      "the non-displayed ISO is refused for its price": "Buy 100 at 10.021 ISO, hidden => 1 rejected",
    },
  }),
];
