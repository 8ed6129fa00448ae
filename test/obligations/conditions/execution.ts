// Rule 11.13(a) of SR-CboeBZX-2026-029.
import { sentencesOf } from "./sentence";

const sentence = sentencesOf("BZX@2026-029");

const OFFER = "Sell 100 at 10.03";
const LOCKED = `Buy 100 at 10.03 hidden | ${OFFER} Post Only`;
const SLID_AND_LOCKED = "Buy 100 at 10.05 => 1 at 10.05/10.04 | Sell 100 at 10.05 Post Only";
const LOCKED_UNSEEN = `Buy 100 at 10.03 hidden | ${OFFER} hidden, Post Only`;
const BID_AT_A_DOLLAR = "0.98 x 1.02 | Buy 500 at 1.00 hidden, min 500 | Sell 100 at 1.00";
const OFFER_AT_A_DOLLAR = "0.98 x 1.02 | Sell 500 at 1.00 hidden, min 500 | Buy 100 at 1.00";
const BID_UNDER = "0.98 x 1.02 | Buy 500 at 0.9990 hidden, min 500 | Sell 100 at 0.9990";
const OFFER_UNDER = "0.98 x 1.02 | Sell 500 at 0.9990 hidden, min 500 | Buy 100 at 0.9990";

export const EXECUTION = [
  sentence("11.13(a)", 2, {
    breaking: {
      "an IOC with nothing to trade is not returned": "Buy 100 at 10.02 IOC =>",
      "what is left of an IOC is not returned": `${OFFER} | Buy 200 at 10.03 IOC => 2 takes 100 of 1 at 10.03`,
      "a market order is not returned": "Buy 100 at market =>",
      "an order that the away quote keeps from posting is not returned": "Buy 100 at 10.05 Cancel Back =>",
      "an order that the book keeps from posting is not returned": `${OFFER} | Buy 100 at 10.03 Post Only, Cancel Back =>`,
    },
    allowed: {
      "it can trade": `${OFFER} | Buy 100 at 10.03 IOC => 2 takes 100 of 1 at 10.03`,
      "it can be routed": "Buy 100 at 10.05 IOC, Routable => 1 routed",
      "it can be posted": "Buy 100 at 10.02",
      "it is returned": "Buy 100 at 10.02 IOC => 1 cancelled",
    },
  }),
  sentence("11.13(a)(4)", 1, {
    breaking: {
      "it is routed first": `${OFFER} | Buy 100 at 10.05 Routable => 2 routed`,
      "it is routed past an equal price here": "Sell 100 at 10.05 hidden | Buy 100 at 10.05 Routable => 2 routed",
      "it is posted first": `${OFFER} hidden | Buy 100 at 10.03`,
      "it is cancelled first": `${OFFER} | Buy 100 at 10.03 IOC => 2 cancelled`,
      "it is routed after part of the book": `${OFFER} | Sell 100 at 10.04 | Buy 200 at 10.05 Routable => 3 takes 100 of 1 at 10.03; 3 routed`,
      "a market order is routed first": `${OFFER} | Buy 100 at market Routable => 2 routed`,
    },
    allowed: {
      "the book is tried before it is routed": `${OFFER} | Buy 200 at 10.05 Routable => 2 takes 100 of 1 at 10.03; 2 routed`,
      "the book is worse than the away offer": "Sell 100 at 10.06 | Buy 100 at 10.06 Routable => 2 routed",
      "the book is beyond its limit": `${OFFER} | Buy 100 at 10.02`,
    },
  }),
  sentence("11.13(a)(4)(C)", 1, {
    breaking: {
      "a new order displays a lock": `${OFFER} | Buy 100 at 10.03 Post Only`,
      "a new order displays a cross": `${OFFER} | Buy 100 at 10.04 Post Only`,
      "an ISO displays a lock": `${OFFER} | Buy 100 at 10.03 Post Only, ISO`,
      "a re-priced order displays a lock": `${SLID_AND_LOCKED} | 10.00 x 10.06 => 1 at 10.05/10.05`,
      "a modified order displays a lock": `${OFFER} | Buy 100 at 10.02 Post Only | modify 2 - 10.03 => 2 at 10.03/10.03`,
    },
    allowed: {
      "a displayed order locks a non-displayed one": `${LOCKED}`,
      "a displayed order locks a slid one": `${SLID_AND_LOCKED}`,
      "two non-displayed orders lock": `${LOCKED_UNSEEN}`,
    },
  }),
  sentence("11.13(a)(4)(C)", 2, {
    breaking: {
      "a non-displayed order trades at the Locking Price": `${LOCKED} | ${OFFER} => 3 takes 100 of 1 at 10.03`,
      "a slid order trades at the Locking Price": `${SLID_AND_LOCKED} | Sell 100 at 10.05 => 3 takes 100 of 1 at 10.05`,
      "a better-priced order takes it at the Locking Price": `${LOCKED} | Sell 100 at 10.02 => 3 takes 100 of 1 at 10.03`,
      "an ISO takes it at the Locking Price": `${LOCKED} | ${OFFER} ISO, IOC => 3 takes 100 of 1 at 10.03`,
      "it trades at the Locking Price under a dollar": `${BID_UNDER} | Sell 500 at 0.9990 => 3 takes 500 of 1 at 0.9990`,
    },
    allowed: {
      "the order opposite is not displayed": `${LOCKED_UNSEEN} | ${OFFER} => 3 takes 100 of 1 at 10.03`,
      "the displayed order has left": `${LOCKED} | cancel 2 => 2 cancelled | ${OFFER} => 3 takes 100 of 1 at 10.03`,
      "the displayed order is at another price": `Buy 100 at 10.03 hidden | Sell 100 at 10.04 | ${OFFER} => 3 takes 100 of 1 at 10.03`,
      "it is the displayed order that trades": `${LOCKED} | Buy 100 at 10.03 => 3 takes 100 of 2 at 10.03`,
    },
  }),
  sentence("11.13(a)(4)(C)", 3, {
    breaking: {
      "it trades at the Locking Price": `${LOCKED} | ${OFFER} => 3 takes 100 of 1 at 10.03`,
      "it trades with a slid order": `${SLID_AND_LOCKED} | Sell 100 at 10.05 IOC => 3 takes 100 of 1 at 10.05`,
      "it is posted at another price": `${LOCKED} | ${OFFER} => 3 at 10.04/10.04`,
      "it is routed": `${LOCKED} | ${OFFER} Routable => 3 routed`,
    },
    allowed: {
      "it is cancelled": `${LOCKED} | ${OFFER} => 3 cancelled`,
      "it is posted": `${LOCKED} | ${OFFER}`,
      "it is priced through, so that (D) applies": `${LOCKED} | Sell 100 at 10.02 => 3 takes 100 of 1 at 10.025`,
      "its own side displays nothing there": `${LOCKED_UNSEEN} | ${OFFER} => 3 takes 100 of 1 at 10.03`,
    },
  }),
  sentence("11.13(a)(4)(D)", 1, {
    breaking: {
      "a market order does not trade": `${LOCKED} | Sell 100 at market => 3 cancelled`,
      "a limit order priced through does not trade": `${LOCKED} | Sell 100 at 10.02 IOC => 3 cancelled`,
      "a slid order is passed over": `${SLID_AND_LOCKED} | Sell 100 at 10.04 IOC => 3 cancelled`,
      "it trades a whole tick inside": `${LOCKED} | Sell 100 at market => 3 takes 100 of 1 at 10.02`,
      "it trades at the Locking Price": `${LOCKED} | Sell 100 at 10.02 => 3 takes 100 of 1 at 10.03`,
      "it trades halfway to its own limit": `${LOCKED} | Sell 100 at 10.00 => 3 takes 100 of 1 at 10.015`,
      "the half tick goes the wrong way": `${LOCKED} | Sell 100 at 10.02 => 3 takes 100 of 1 at 10.035`,
      "a bid at exactly a dollar does not trade": `${BID_AT_A_DOLLAR} | Sell 500 at market => 3 cancelled`,
      "an offer at exactly a dollar does not trade": `${OFFER_AT_A_DOLLAR} | Buy 500 at market => 3 cancelled`,
    },
    allowed: {
      "it trades half a tick inside": `${SLID_AND_LOCKED} | Sell 100 at market => 3 takes 100 of 1 at 10.045`,
      "an offer at a dollar trades half a cent above": `${OFFER_AT_A_DOLLAR} | Buy 500 at 1.01 => 3 takes 500 of 1 at 1.005`,
      "the limit is only the Locking Price": `${LOCKED} | ${OFFER} IOC => 3 cancelled`,
      "there is no Locking Price": `${LOCKED_UNSEEN} | Sell 100 at 10.02 => 3 takes 100 of 1 at 10.03`,
      "the price is under a dollar": `${BID_UNDER} | Sell 500 at market => 3 cancelled`,
    },
  }),
  sentence("11.13(a)(4)(D)", 2, {
    breaking: {
      "a bid under a dollar gets a half tick": `${BID_UNDER} | Sell 500 at market => 3 takes 500 of 1 at 0.99895`,
      "an offer under a dollar gets a half tick": `${OFFER_UNDER} | Buy 500 at 0.9995 => 3 takes 500 of 1 at 0.99905`,
      "an offer under a dollar gets one from a limit above a dollar": `${OFFER_UNDER} | Buy 500 at 1.01 => 3 takes 500 of 1 at 0.99905`,
    },
    allowed: {
      "nothing trades under a dollar": `${OFFER_UNDER} | Buy 500 at market => 3 cancelled`,
      "a bid at exactly a dollar gets a half tick": `${BID_AT_A_DOLLAR} | Sell 500 at market => 3 takes 500 of 1 at 0.995`,
    },
  }),
];
