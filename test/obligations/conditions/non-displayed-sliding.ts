// Rule 11.9(g)(4) of SR-CboeBZX-2026-053.
import { sentencesOf } from "./sentence";

const sentence = sentencesOf("BZX@2026-053");

const CROSSING = "Buy 100 at 10.08 hidden";
const SLID = `${CROSSING} => 1 at 10.05`;
const ADJUSTED = `${CROSSING}, Price Adjust => 1 at 10.05`;
const FOLLOWER = `${CROSSING}, Multiple Price Slide => 1 at 10.05`;
const SLID_BEHIND = `${SLID} | Buy 100 at 10.04 hidden | 10.00 x 10.04 => 1 at 10.04`;

export const NON_DISPLAYED_SLIDING = [
  sentence("11.9(g)(4)", 1, {
    breaking: {
      "no slide is offered": `${CROSSING} => 1 cancelled`,
      "the slid order gets a displayed price": `${CROSSING} => 1 at 10.05/10.04`,
      "an adjusted order gets a displayed price": `${CROSSING}, Price Adjust => 1 at 10.04/10.04`,
    },
    allowed: {
      "the order is a displayed one": "Buy 100 at 10.08 => 1 at 10.05/10.04",
      "the User declined the slide": `${CROSSING}, Cancel Back => 1 cancelled`,
      "the order cannot rest": `${CROSSING}, IOC => 1 cancelled`,
    },
  }),
  sentence("11.9(g)(4)", 2, {
    breaking: {
      "Price Slide is left at its limit": `${CROSSING} => 1 at 10.08`,
      "Price Slide is ranked a tick back": `${CROSSING} => 1 at 10.04`,
      "Price Adjust is left at its limit": `${CROSSING}, Price Adjust => 1 at 10.08`,
      "Price Adjust is ranked a tick back": `${CROSSING}, Price Adjust => 1 at 10.04`,
      "Multiple Price Slide is ranked a tick back": `${CROSSING}, Multiple Price Slide => 1 at 10.04`,
      "Multiple Price Adjust is ranked a tick back": `${CROSSING}, Multiple Price Adjust => 1 at 10.04`,
      "a non-displayed ISO is left at its limit": `${CROSSING}, ISO => 1 at 10.08`,
      "it is left at its limit before the open": `08:30:00.000 | ${CROSSING} => 1 at 10.08`,
      "what is left after a trade is ranked at that trade": `Sell 50 at 10.03 | ${CROSSING} => 2 takes 50 of 1 at 10.03; 2 at 10.03`,
    },
    allowed: {
      "it is ranked at the away offer": `${ADJUSTED}`,
      "the limit does not cross": "Buy 100 at 10.04 hidden",
      "it has neither instruction": `${CROSSING}, Cancel Back => 1 cancelled`,
      "a displayed order is adjusted a tick back": "Buy 100 at 10.08 Price Adjust => 1 at 10.04/10.04",
    },
  }),
  sentence("11.9(g)(4)", 3, {
    breaking: {
      "Price Slide follows a rise": `${SLID} | 10.00 x 10.06 => 1 at 10.06`,
      "Price Adjust follows a rise": `${ADJUSTED} | 10.00 x 10.09 => 1 at 10.08`,
      "it moves while only locked": `${SLID} | 10.01 x 10.05 => 1 at 10.04`,
      "it moves when only its limit is crossed again": `${SLID} | 10.00 x 10.09 | 10.00 x 10.06 => 1 at 10.06`,
      "it returns after a second slide": `${SLID} | 10.00 x 10.04 => 1 at 10.04 | 10.00 x 10.05 => 1 at 10.05`,
      "it trades as if it had followed": `${SLID} | Sell 100 at 10.06 | 10.00 x 10.06 => 1 takes 100 of 2 at 10.06`,
      "it stays when crossed again": `${SLID} | 10.00 x 10.04`,
      "it stays when crossed a third time": `${ADJUSTED} | 10.00 x 10.04 => 1 at 10.04 | 10.00 x 10.03`,
    },
    allowed: {
      "it stays on a rise": `${SLID} | 10.00 x 10.06`,
      "it moves when crossed again": `${SLID} | 10.00 x 10.03 => 1 at 10.03`,
      "the User chose otherwise than the default": `${FOLLOWER} | 10.00 x 10.06 => 1 at 10.06`,
      "it had never been re-priced": "Buy 100 at 10.04 hidden | 10.00 x 10.03 => 1 cancelled",
      "the User modifies it": `${SLID} | 10.00 x 10.07 | modify 1 - 10.06 => 1 at 10.06`,
    },
  }),
  sentence("11.9(g)(4)", 4, {
    breaking: {
      "Multiple Price Slide ignores a rise": `${FOLLOWER} | 10.00 x 10.06`,
      "Multiple Price Adjust ignores a rise": `${CROSSING}, Multiple Price Adjust => 1 at 10.05 | 10.00 x 10.06`,
      "it follows the first rise only": `${FOLLOWER} | 10.00 x 10.06 => 1 at 10.06 | 10.00 x 10.07`,
      "it stops short of the away offer": `${FOLLOWER} | 10.00 x 10.07 => 1 at 10.06`,
      "it stops short of its limit": `${FOLLOWER} | 10.00 x 10.10 => 1 at 10.07`,
      "a rise re-ranks it across the away offer": `${FOLLOWER} | 10.00 x 10.06 => 1 at 10.07`,
      "a change of the bid re-ranks it across the away offer": `${FOLLOWER} | 10.01 x 10.05 => 1 at 10.06`,
      "it does not return after a fall": `${FOLLOWER} | 10.00 x 10.03 => 1 at 10.03 | 10.00 x 10.05`,
      "it ignores a rise after hours": `17:00:00.000 | ${FOLLOWER} | 10.00 x 10.06`,
      "one that was first slid while resting ignores a rise":
        "Buy 100 at 10.04 hidden, Multiple Price Slide | 10.00 x 10.03 => 1 at 10.03 | 10.00 x 10.05",
    },
    allowed: {
      "it follows as far as its limit": `${FOLLOWER} | 10.00 x 10.10 => 1 at 10.08`,
      "the User made no such choice": `${SLID} | 10.00 x 10.06`,
      "the change permits no better price": `${FOLLOWER} | 10.01 x 10.05`,
      "it is already at its limit": `${FOLLOWER} | 10.00 x 10.08 => 1 at 10.08 | 10.00 x 10.09`,
      "it moves down when crossed": `${FOLLOWER} | 10.00 x 10.04 => 1 at 10.04`,
      "it crosses to a price that an ISO opened": `${FOLLOWER} | Buy 100 at 10.07 ISO => 2 at 10.07/10.07; 1 at 10.07`,
    },
  }),
  sentence("11.9(g)(4)", 5, {
    breaking: {
      "it keeps its time on a move down": `${SLID_BEHIND} | Sell 100 at 10.04 => 3 takes 100 of 1 at 10.04`,
      "it keeps its time on a later move": `${FOLLOWER} | 10.00 x 10.06 => 1 at 10.06 | Buy 100 at 10.06 hidden | 10.00 x 10.07 => 1 at 10.07 | 10.00 x 10.06 => 1 at 10.06 | Sell 100 at 10.06 => 3 takes 100 of 1 at 10.06`,
    },
    allowed: {
      "it trades after those already at the price": `${SLID_BEHIND} | Sell 100 at 10.04 => 3 takes 100 of 2 at 10.04`,
      "a quote that does not move it leaves its time": `${SLID} | Buy 100 at 10.05 hidden | 10.00 x 10.06 | Sell 100 at 10.05 => 3 takes 100 of 1 at 10.05`,
    },
  }),
  sentence("11.9(g)(4)", 6, {
    breaking: {
      "the slide on entry rewrites the limit": `${SLID} {"limit":"10.05"}`,
      "a later slide rewrites the limit": `${SLID} | 10.00 x 10.04 => 1 at 10.04 {"limit":"10.05"}`,
      "it follows the quote past its limit": `${FOLLOWER} | 10.00 x 10.10 => 1 at 10.10`,
    },
    allowed: {
      "the limit is reported unchanged": `${SLID} | 10.00 x 10.04 => 1 at 10.04 {"limit":"10.08"}`,
      "the User changes the limit": `${SLID} | modify 1 - 10.07 => 1 at 10.05 {"limit":"10.07"}`,
    },
  }),
];
