// Rule 11.9(d)(1) and (d)(2) of SR-CboeBZX-2025-142.
import { sentencesOf } from "./sentence";

const sentence = sentencesOf("BZX@2025-142");

const LOCKING = "Buy 200 at 10.05 hidden, ISO";
const CROSSING = "Buy 200 at 10.08 hidden, ISO";
const FOLLOWER = "Buy 100 at 10.05 Multiple Price Slide => 1 at 10.05/10.04";
const [HALFWAY, LAST_MOMENT, SECOND_UP] = ["12:00:00.500", "12:00:00.999", "12:00:01.000"];

export const ONE_SECOND = [
  sentence("11.9(d)(1)", 1, {
    breaking: {
      "a locking ISO is refused": `${LOCKING} => 1 rejected`,
      "a locking ISO is ranked a tick back": `${LOCKING} => 1 at 10.04`,
      "a locking ISO that may not slide is cancelled": `${LOCKING}, Cancel Back => 1 cancelled`,
      "what is left of a locking ISO is cancelled": `Sell 100 at 10.03 | ${LOCKING} => 2 takes 100 of 1 at 10.03; 2 cancelled`,
    },
    allowed: {
      "it rests at the locking price": `${LOCKING}`,
      "it is IOC": `${LOCKING}, IOC => 1 cancelled`,
      "the ISO crosses, and does not lock": `${CROSSING} => 1 at 10.05`,
      "the order is no ISO": "Buy 100 at 10.05 hidden => 1 cancelled",
    },
  }),
  sentence("11.9(d)(1)", 2, {
    breaking: {
      "a new order is displayed at the locked price": `${LOCKING} | Buy 100 at 10.05`,
      "a new Cancel Back order is accepted there": `${LOCKING} | Buy 100 at 10.05 Cancel Back`,
      "a resting order is displayed there": `${FOLLOWER} | ${LOCKING} => 2 at 10.05; 1 at 10.05/10.05`,
      "a locking IOC ISO opens the price": `${LOCKING}, IOC => 1 cancelled | Buy 100 at 10.05`,
      "the price opens once the second is up": `${LOCKING} | ${SECOND_UP} | Buy 100 at 10.05`,
    },
    allowed: {
      "a new order is slid": `${LOCKING} | Buy 100 at 10.05 => 2 at 10.05/10.04`,
      "the ISO crosses, and does not lock": `${CROSSING} | Buy 100 at 10.05`,
      "the ISO is displayed": "Buy 100 at 10.05 ISO | Buy 100 at 10.05",
      "a non-displayed order locks in its own right": `${LOCKING} | Buy 100 at 10.05 hidden`,
      "the away offer has really gone": `${LOCKING} | 10.00 x 10.06 | Buy 100 at 10.05`,
    },
  }),
  sentence("11.9(d)(2)", 1, {
    breaking: {
      "a crossing ISO is refused": `${CROSSING} => 1 rejected`,
      "a crossing ISO is slid on entry": `${CROSSING} => 1 at 10.05`,
      "a crossing ISO that may not slide is cancelled on entry": `${CROSSING}, Cancel Back => 1 cancelled`,
      "it does not trade through while resting": `${CROSSING} | Sell 100 at 10.07 IOC => 2 cancelled`,
      "an order is posted across it": `${CROSSING} | ${LAST_MOMENT} | Sell 100 at 10.06`,
    },
    allowed: {
      "it trades at its limit": `${CROSSING} | Sell 100 at 10.07 => 2 takes 100 of 1 at 10.08`,
      "the order is no ISO": "Buy 100 at 10.08 hidden => 1 at 10.05",
      "it is IOC": `${CROSSING}, IOC => 1 cancelled`,
      "the other order does not reach it": `${CROSSING} | Sell 100 at 10.09 IOC => 2 cancelled`,
      "its second is up": `${CROSSING} | ${SECOND_UP} => 1 at 10.05 | Sell 100 at 10.07 IOC => 2 cancelled`,
    },
  }),
  sentence("11.9(d)(2)", 2, {
    breaking: {
      "it still crosses when the second is up": `${CROSSING} | ${SECOND_UP}`,
      "it trades through after the second": `${CROSSING} | ${SECOND_UP} => 1 at 10.05 | Sell 100 at 10.05 => 2 takes 100 of 1 at 10.08`,
      "a trade restarts the second": `${CROSSING} | ${HALFWAY} | Sell 100 at 10.08 => 2 takes 100 of 1 at 10.08 | ${SECOND_UP}`,
      "a rise restarts the second": `${CROSSING} | ${HALFWAY} | 10.00 x 10.06 | ${SECOND_UP}`,
      "it still crosses a second after a cut in size": `${CROSSING} | ${HALFWAY} | modify 1 100 => 1 at 10.08 | 12:00:01.500`,
      "a second ISO restarts the second": `${CROSSING} | ${HALFWAY} | ${CROSSING} | ${SECOND_UP}`,
      "it trades through after a fall": `${CROSSING} | 10.00 x 10.04 => 1 at 10.04 | Sell 100 at 10.04 => 2 takes 100 of 1 at 10.08`,
    },
    allowed: {
      "it trades through at the last moment": `${CROSSING} | ${LAST_MOMENT} | Sell 100 at 10.08 => 2 takes 100 of 1 at 10.08`,
      "the second runs from its own receipt": `${HALFWAY} | ${CROSSING} | ${SECOND_UP} | Sell 100 at 10.08 => 2 takes 100 of 1 at 10.08`,
      "it no longer crosses when the second is up": `${CROSSING} | 10.00 x 10.08 | ${SECOND_UP} | Sell 100 at 10.08 => 2 takes 100 of 1 at 10.08`,
      "a trade-through while the away quote is crossed": `${CROSSING} | ${SECOND_UP} => 1 at 10.05 | 10.06 x 10.05 | Sell 100 at 10.05 => 2 takes 100 of 1 at 10.06`,
    },
  }),
  sentence("11.9(d)(2)(i)", 1, {
    breaking: {
      "it is neither slid nor cancelled": `${CROSSING} | ${SECOND_UP}`,
      "it is cancelled where its User chose a slide": `${CROSSING} | ${SECOND_UP} => 1 cancelled`,
      "it is slid where its User chose to cancel": `${CROSSING}, Cancel Back | ${SECOND_UP} => 1 at 10.05`,
      "Price Adjust is slid too far": `${CROSSING}, Price Adjust | ${SECOND_UP} => 1 at 10.04`,
      "it is slid early": `${CROSSING} | ${LAST_MOMENT} => 1 at 10.05`,
      "it is cancelled early": `${CROSSING}, Cancel Back | ${LAST_MOMENT} => 1 cancelled`,
      "only the other side of the quote changed, and it stays": `${CROSSING} | 10.01 x 10.05 | ${SECOND_UP}`,
    },
    allowed: {
      "it is slid as its User chose": `${CROSSING} | ${SECOND_UP} => 1 at 10.05`,
      "it is cancelled as its User chose": `${CROSSING}, Cancel Back | ${SECOND_UP} => 1 cancelled`,
      "the second is not up": `${CROSSING} | ${LAST_MOMENT}`,
      "the quote has changed": `${CROSSING} | 10.00 x 10.09 | ${SECOND_UP}`,
      "it only locks": `${LOCKING}, Cancel Back | ${SECOND_UP}`,
      "its User cancels it early": `${CROSSING} | cancel 1 => 1 cancelled`,
    },
  }),
  sentence("11.9(d)(2)(ii)", 1, {
    breaking: {
      "it stays on a fall": `${CROSSING} | ${LAST_MOMENT} | 10.00 x 10.04`,
      "it is slid to the old offer": `${CROSSING} | 10.00 x 10.04 => 1 at 10.05`,
      "it is cancelled where its User chose a slide": `${CROSSING} | 10.00 x 10.04 => 1 cancelled`,
      "it is slid where its User chose to cancel": `${CROSSING}, Cancel Back | 10.00 x 10.04 => 1 at 10.04`,
      "it stays on a fall that follows a rise": `${CROSSING} | 10.00 x 10.07 | 10.00 x 10.06`,
      "one that locked on entry stays on a fall": `${LOCKING} | 10.00 x 10.04`,
    },
    allowed: {
      "it is slid as its User chose": `${CROSSING} | 10.00 x 10.04 => 1 at 10.04`,
      "it is cancelled as its User chose": `${CROSSING}, Cancel Back | 10.00 x 10.04 => 1 cancelled`,
      "the offer rises": `${CROSSING} | 10.00 x 10.06`,
      "it is the bid that falls": `${CROSSING} | 9.99 x 10.05`,
      "the fall leaves it only locking": `${CROSSING} | 10.00 x 10.09 | 10.00 x 10.08`,
    },
  }),
  sentence("11.9(d)(2)(iii)", 1, {
    breaking: {
      "it is slid on a rise": `${CROSSING} | 10.00 x 10.06 => 1 at 10.06`,
      "it is cancelled on a rise": `${CROSSING}, Cancel Back | 10.00 x 10.06 => 1 cancelled`,
      "a Multiple instruction slides it on a rise": `${CROSSING}, Multiple Price Slide | 10.00 x 10.06 => 1 at 10.06`,
      "it is slid just short of the whole second": `${CROSSING} | 10.00 x 10.06 | ${LAST_MOMENT} => 1 at 10.06`,
      "it is slid on a second rise": `${CROSSING} | 10.00 x 10.06 | 10.00 x 10.07 => 1 at 10.07`,
    },
    allowed: {
      "it is slid once the second is up": `${CROSSING} | 10.00 x 10.06 | ${SECOND_UP} => 1 at 10.06`,
      "the offer falls back": `${CROSSING} | 10.00 x 10.07 | 10.00 x 10.06 => 1 at 10.06`,
      "its User cancels it": `${CROSSING} | 10.00 x 10.06 | cancel 1 => 1 cancelled`,
      "it is filled": `${CROSSING} | 10.00 x 10.06 | Sell 200 at 10.08 => 2 takes 200 of 1 at 10.08`,
    },
  }),
];
