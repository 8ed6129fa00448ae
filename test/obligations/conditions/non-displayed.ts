// Rule 11.9(c)(11) of SR-CboeBZX-2026-029.
import { sentencesOf } from "./sentence";

const sentence = sentencesOf("BZX@2026-029");

const OFFER = "Sell 100 at 10.03";
const BID = "Buy 200 at 10.03 hidden";
const CROSSING = "Buy 200 at 10.06 hidden";
const LOCKED = "Buy 100 at 10.03 hidden | Sell 100 at 10.03 hidden, Post Only";
const LOCKED_BY_MINIMUM = "Buy 100 at 10.03 hidden | Sell 200 at 10.03 hidden, min 200";

export const NON_DISPLAYED = [
  sentence("11.9(c)(11)", 1, {
    breaking: {
      "a limit order is displayed": `${BID} => 1 at 10.03/10.03`,
      "a market order is displayed": "Buy 100 at market hidden => 1 at 10.04/10.04",
      "it is displayed when re-priced": `${BID} | 10.00 x 10.02 => 1 at 10.02/10.01`,
      "it is displayed when modified": `${BID} | modify 1 - 10.02 => 1 at 10.02/10.02`,
    },
    allowed: {
      "the order is a displayed one": "Buy 100 at 10.03",
    },
  }),
  sentence("11.9(c)(11)(A)", 1, {
    breaking: {
      "it passes over an equal price": `${OFFER} | ${BID} => 2 at 10.03`,
      "it passes over a better price": `Sell 100 at 10.02 | ${BID}, IOC => 2 cancelled`,
      "it passes over a non-displayed order": `${OFFER} hidden | ${BID} => 2 at 10.03`,
      "it takes less than the full amount": `${OFFER} | ${BID} => 2 takes 99 of 1 at 10.03; 2 at 10.03`,
      "it leaves a reserve": `Sell 200 at 10.03 Max Floor 100 | ${BID}, IOC => 2 takes 100 of 1 at 10.03; 2 cancelled`,
      "it takes only the first order": `${OFFER} | ${OFFER} | ${BID} => 3 takes 100 of 1 at 10.03; 3 at 10.03`,
      "a market order passes over the book": `${OFFER} | Buy 100 at market hidden => 2 cancelled`,
      "it does not trade at the away price": `Sell 100 at 10.05 | ${CROSSING} => 2 at 10.05`,
      "it trades through the away offer": `Sell 100 at 10.06 | ${CROSSING} => 2 takes 100 of 1 at 10.06; 2 at 10.05`,
      "it trades through a locked away quote": `Sell 100 at 10.06 | 10.05 x 10.05 | ${CROSSING}, IOC => 2 takes 100 of 1 at 10.06; 2 cancelled`,
    },
    allowed: {
      "the resting price is worse": `Sell 100 at 10.04 | ${BID}`,
      "it declines a trade-through": `Sell 100 at 10.06 | ${CROSSING} => 2 at 10.05`,
      "a trade-through while the away quote is crossed":
        "Sell 200 at 10.07 | 10.06 x 10.05 | Buy 200 at 10.07 hidden => 2 takes 200 of 1 at 10.07",
      "an ISO trades through": `Sell 200 at 10.06 | ${CROSSING}, ISO, IOC => 2 takes 200 of 1 at 10.06`,
      "its minimum is not met": `${OFFER} | ${BID}, min 200`,
    },
  }),
  sentence("11.9(c)(11)(A)", 2, {
    breaking: {
      "a routable order that crosses is cancelled": "Buy 200 at 10.06 hidden, Routable, Cancel Back => 1 cancelled",
      "an order that is not routable is routed": "Buy 200 at 10.06 hidden, IOC => 1 routed",
      "an order that traded nothing is not posted": `${BID} => 1 cancelled`,
      "what is left is not posted": `${OFFER} | ${BID} => 2 takes 100 of 1 at 10.03; 2 cancelled`,
      "an IOC is posted": `${BID}, IOC => 1 at 10.03`,
      "what is left of an IOC is posted": `${OFFER} | ${BID}, IOC => 2 takes 100 of 1 at 10.03; 2 at 10.03`,
      "a routable IOC is not routed": `${CROSSING}, IOC, Routable => 1 cancelled`,
      "a routable order is neither posted nor routed": `${CROSSING}, Routable => 1 cancelled`,
      "an order that is not routable is routed": `${CROSSING} => 1 routed`,
    },
    allowed: {
      "nothing is left": `Sell 200 at 10.03 | ${BID} => 2 takes 200 of 1 at 10.03`,
      "an IOC is cancelled": `${CROSSING}, IOC => 1 cancelled`,
      "a routable order is routed": `${CROSSING}, Routable => 1 routed`,
      "a routable order short of the away offer is posted": `${BID}, Routable`,
    },
  }),
  sentence("11.9(c)(11)(B)(i)", 1, {
    breaking: {
      "a locking order is ranked a tick back": `${OFFER} | ${BID}, Post Only => 2 at 10.02`,
      "a locking order is cancelled": `${OFFER} | ${BID}, Post Only => 2 cancelled`,
      "one that locks a non-displayed order is ranked a tick back": `${OFFER} hidden | ${BID}, Post Only => 2 at 10.02`,
      "one that the resting minimum keeps out is cancelled": `Sell 300 at 10.03 hidden, min 300 | ${BID} => 2 cancelled`,
    },
    allowed: {
      "it is posted at the locking price": `${OFFER} | ${BID}, Post Only`,
      "it locks nothing": `Sell 100 at 10.04 | ${BID} => 2 cancelled`,
      "it may not slide": `${OFFER} | ${BID}, Post Only, Cancel Back => 2 cancelled`,
      "it cannot rest": `${OFFER} | ${BID}, IOC, min 200 => 2 cancelled`,
    },
  }),
  sentence("11.9(c)(11)(B)(i)", 2, {
    breaking: {
      "a Post Only order is posted": `${OFFER} | ${BID}, Post Only, Cancel Back`,
      "an order with an unmet minimum is posted": `${OFFER} | ${BID}, min 200, Cancel Back`,
      "it is slid all the same": `Sell 100 at 10.02 | ${BID}, min 200, Cancel Back => 2 at 10.02`,
      "it is posted against a non-displayed order": `${OFFER} hidden | ${BID}, Post Only, Cancel Back`,
    },
    allowed: {
      "it may slide": `${OFFER} | ${BID}, Post Only`,
      "there is nothing to trade with": `Sell 100 at 10.04 | ${BID}, Post Only, Cancel Back`,
      "its minimum is met": `${OFFER} | ${BID}, min 100, Cancel Back => 2 takes 100 of 1 at 10.03; 2 at 10.03`,
      "it was resting, not inbound": `${BID}, min 200, Cancel Back | ${OFFER}`,
    },
  }),
  sentence("11.9(c)(11)(B)(i)", 3, {
    breaking: {
      "a Post Only order is cancelled": `${OFFER} | ${BID}, Post Only => 2 cancelled`,
      "it is left across the book": `Sell 100 at 10.02 | ${BID}, min 200`,
      "it is ranked short of the locking price": `Sell 100 at 10.02 | ${BID}, min 200 => 2 at 10.01`,
      "Price Adjust is ranked a tick back": `${OFFER} | ${BID}, Post Only, Price Adjust => 2 at 10.02`,
      "it is ranked at the away offer, across the book": `${OFFER} | ${CROSSING}, min 200 => 2 at 10.05`,
    },
    allowed: {
      "it is ranked at the locking price": `Sell 100 at 10.02 | ${BID}, min 200 => 2 at 10.02`,
      "it may not slide": `${OFFER} | ${BID}, min 200, Cancel Back => 2 cancelled`,
      "only the resting minimum keeps it from trading": `Sell 300 at 10.02 hidden, min 300 | ${BID}`,
      "it can trade": `Sell 100 at 10.02 | ${BID} => 2 takes 100 of 1 at 10.02; 2 at 10.03`,
    },
  }),
  sentence("11.9(c)(11)(B)(ii)", 1, {
    breaking: {
      "it is left crossing": `${CROSSING}`,
      "it is cancelled unasked": `${CROSSING} => 1 cancelled`,
      "it is slid too far": `${CROSSING}, Multiple Price Slide => 1 at 10.04`,
      "Price Adjust is left crossing": `${CROSSING}, Price Adjust`,
      "it is routed unasked": `${CROSSING} => 1 routed`,
    },
    allowed: {
      "it is slid": `${CROSSING} => 1 at 10.05`,
      "it only locks": "Buy 100 at 10.05 hidden",
      "it may not slide": `${CROSSING}, Cancel Back => 1 cancelled`,
      "its User slides only an order that locks": `${CROSSING}, lock-only => 1 cancelled`,
    },
  }),
  sentence("11.9(c)(11)(B)(ii)", 2, {
    breaking: {
      "it is left crossing": `${CROSSING}, Cancel Back`,
      "it is slid": `${CROSSING}, Cancel Back => 1 at 10.05`,
      "it is routed where its User chose to cancel": `${CROSSING}, Cancel Back => 1 routed`,
      "it is cancelled where its User chose to route": `${CROSSING}, Cancel Back, Routable => 1 cancelled`,
      "what is left after a trade is slid": `${OFFER} | ${CROSSING}, Cancel Back => 2 takes 100 of 1 at 10.03; 2 at 10.05`,
    },
    allowed: {
      "it only locks": "Buy 100 at 10.05 hidden, Cancel Back",
      "it may slide": `${CROSSING} => 1 at 10.05`,
      "it is filled inside the away offer": `Sell 200 at 10.03 | ${CROSSING}, Cancel Back => 2 takes 200 of 1 at 10.03`,
      "it is routed as its User chose": `${CROSSING}, Cancel Back, Routable => 1 routed`,
    },
  }),
  sentence("11.9(c)(11)(B)(iii)", 1, {
    breaking: {
      "a lock by Post Only trades off the locking price": `${LOCKED} | Buy 100 at 10.04 hidden => 3 takes 100 of 2 at 10.035`,
      "a lock by a minimum trades off the locking price": `${LOCKED_BY_MINIMUM} | Buy 200 at 10.04 hidden => 3 takes 200 of 2 at 10.04`,
    },
    allowed: {
      "the later order trades ahead": `${LOCKED} | Buy 100 at 10.03 hidden => 3 takes 100 of 2 at 10.03`,
      "the later order meets the minimum": `${LOCKED_BY_MINIMUM} | ${BID} => 3 takes 200 of 2 at 10.03`,
      "the later order does not reach the price": `${LOCKED} | Buy 100 at 10.02 hidden`,
      "the first order is displayed": `Buy 100 at 10.03 | ${OFFER} hidden, Post Only | Buy 100 at 10.04 hidden => 3 takes 100 of 2 at 10.035`,
    },
  }),
];
