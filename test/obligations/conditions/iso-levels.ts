// Rule 11.9(d)(1) to (3) of SR-CboeBZX-2026-053.
import { sentencesOf } from "./sentence";

const sentence = sentencesOf("BZX@2026-053");

const [EARLY, PRE_OPENING, OPEN, CLOSE] = ["07:30:00.000", "09:29:59.999", "09:30:00.000", "16:00:00.000"];
const ISO = "Buy 200 at 10.06 ISO, GTX";
const BID = "Buy 100 at 10.06 GTX";
const LOW_BID = "Buy 100 at 10.02 GTX";
const SLID = `${BID} => 1 at 10.05/10.04`;
const FOLLOWER = `${BID}, Multiple Price Slide => 1 at 10.05/10.04`;
const ADJUSTED = `${BID}, Multiple Price Adjust => 1 at 10.04/10.04`;
const JOINED = `${FOLLOWER} | ${ISO} => 2 at 10.06/10.06; 1 at 10.06/10.06`;
const TURNED_AWAY = "Sell 100 at 10.06 | Buy 100 at 10.06 ISO, Post Only, Cancel Back => 2 cancelled";
const HIDDEN_ISO = "Buy 100 at 10.06 ISO, hidden, GTX";

export const ISO_LEVELS = [
  sentence("11.9(d)(1)", 1, {
    breaking: {
      "a new order is slid as the session opens": `${OPEN} | ${ISO} | ${BID} => 2 at 10.05/10.04`,
      "a new order is slid as the session ends": `15:59:59.999 | ${ISO} | ${BID} => 2 at 10.05/10.04`,
      "a new order is slid where the ISO only locks": "Buy 100 at 10.05 ISO | Buy 100 at 10.05 => 2 at 10.05/10.04",
      "a new Cancel Back order is cancelled": `${ISO} | ${BID}, Cancel Back => 2 cancelled`,
      "a new Price Adjust order is adjusted": `${ISO} | ${BID}, Price Adjust => 2 at 10.04/10.04`,
      "a new Post Only order is slid": `${ISO} | ${BID}, Post Only => 2 at 10.05/10.04`,
      "an accepted Post Only ISO opens nothing": `${ISO}, Post Only | ${BID} => 2 at 10.05/10.04`,
      "a partly filled ISO opens nothing": `Sell 100 at 10.06 | ${ISO} => 2 takes 100 of 1 at 10.06; 2 at 10.06/10.06 | ${BID} => 3 at 10.05/10.04`,
      "the first of two ISOs leaves and the price shuts": `${ISO} | ${ISO} | cancel 1 => 1 cancelled | ${BID} => 3 at 10.05/10.04`,
      "the second of two ISOs leaves and the price shuts": `${ISO} | ${ISO} | cancel 2 => 2 cancelled | ${BID} => 3 at 10.05/10.04`,
      "a resting Price Slide order stays": `${SLID} | ${ISO}`,
      "a resting Multiple Price Slide order stays": `${FOLLOWER} | ${ISO}`,
      "a resting Multiple Price Slide order stops short": `${FOLLOWER} | ${ISO} => 2 at 10.06/10.06; 1 at 10.05/10.05`,
      "a resting Multiple Price Adjust order stays": `${ADJUSTED} | ${ISO}`,
      "a resting Multiple Price Adjust order stops short": `${ADJUSTED} | ${ISO} => 2 at 10.06/10.06; 1 at 10.05/10.05`,
      "an order modified to the price is slid": `${ISO} | ${LOW_BID} | modify 2 - 10.06 => 2 at 10.05/10.04`,
      "a new order joins an ISO that was not accepted": `${TURNED_AWAY} | Buy 100 at 10.05`,
      "a resting order joins an ISO that was not accepted": `${FOLLOWER} | Sell 100 at 10.06 | ${ISO}, Post Only, Cancel Back => 3 cancelled; 1 at 10.05/10.05`,
      "a new order joins a rejected ISO": `${ISO}, Post Only, Routable => 1 rejected | ${BID}`,
      "a new order joins a non-displayed ISO": `${HIDDEN_ISO} => 1 at 10.05 | ${BID}`,
      "a new non-displayed order joins a non-displayed ISO": `${HIDDEN_ISO} => 1 at 10.05 | ${BID}, hidden`,
      "a resting order joins a non-displayed ISO": `${FOLLOWER} | ${HIDDEN_ISO} => 2 at 10.05; 1 at 10.06/10.06`,
    },
    allowed: {
      "new orders join": `${ISO} | ${BID}`,
      "resting orders join": `${JOINED}`,
      "Multiple Price Adjust joins": `${ADJUSTED} | ${ISO} => 2 at 10.06/10.06; 1 at 10.06/10.06`,
      "a single slide goes only to its locking price": `${SLID} | ${ISO} => 2 at 10.06/10.06; 1 at 10.05/10.05`,
      "a resting order at its limit stays": `${LOW_BID} | ${ISO}`,
      "a new order goes no further than the ISO": `${ISO} | Buy 100 at 10.08 => 2 at 10.06/10.06`,
      "the ISO came before Regular Trading Hours": `${PRE_OPENING} | ${ISO} | ${BID} => 2 at 10.05/10.04`,
      "the ISO came after Regular Trading Hours": `${CLOSE} | ${FOLLOWER} | ${ISO}`,
      "the ISO is on the other side": `Sell 100 at 10.07 ISO | ${BID} => 2 at 10.05/10.04`,
      "the ISO was not accepted": `${TURNED_AWAY} | Buy 100 at 10.05 => 3 at 10.05/10.04`,
      "the ISO is non-displayed": `${FOLLOWER} | ${HIDDEN_ISO} => 2 at 10.05`,
      "a displayed ISO opens what a non-displayed one did not": `${HIDDEN_ISO} => 1 at 10.05 | ${ISO} | ${BID}`,
      "an order joins the one of two ISOs that stays": `${ISO} | ${ISO} | cancel 1 => 1 cancelled | ${BID}`,
      "both of two ISOs have left": `${ISO} | ${ISO} | cancel 1 => 1 cancelled | cancel 2 => 2 cancelled | ${BID} => 3 at 10.05/10.04`,
    },
  }),
  sentence("11.9(d)(2)", 1, {
    breaking: {
      "a new order joins in the Early Trading Session": `${EARLY} | ${ISO} | ${BID}`,
      "a new order joins in the Pre-Opening Session": `${PRE_OPENING} | ${ISO} | ${BID}`,
      "a new order joins after hours": `${CLOSE} | ${ISO} | ${BID}`,
      "a new non-displayed order joins": `${CLOSE} | ${ISO} | ${BID}, hidden`,
      "a resting order joins in the Early Trading Session": `${EARLY} | ${JOINED}`,
      "a resting order joins in the Pre-Opening Session": `${PRE_OPENING} | ${JOINED}`,
      "a resting order joins after hours": `${CLOSE} | ${JOINED}`,
      "a single slide is shown at its locking price": `${EARLY} | ${SLID} | ${ISO} => 2 at 10.06/10.06; 1 at 10.05/10.05`,
      "Multiple Price Adjust joins": `${CLOSE} | ${ADJUSTED} | ${ISO} => 2 at 10.06/10.06; 1 at 10.06/10.06`,
      "an early ISO is joined in the Pre-Opening Session": `${EARLY} | ${ISO} | ${PRE_OPENING} | ${BID}`,
      "a modify after hours takes an ISO to a price that was never open": `${ISO} | ${CLOSE} | modify 1 - 10.08 => 1 at 10.08/10.08 | Buy 100 at 10.08 GTX`,
      "a modify after hours first takes an ISO across the quote": `${LOW_BID}, ISO | ${CLOSE} | modify 1 - 10.06 => 1 at 10.06/10.06 | ${BID}`,
    },
    allowed: {
      "the ISO came in Regular Trading Hours": `${OPEN} | ${JOINED}`,
      "a new order is slid": `${EARLY} | ${ISO} | ${BID} => 2 at 10.05/10.04`,
      "the new order is itself an ISO": `${CLOSE} | ${ISO} | ${ISO}`,
      "a resting order moves because the quote did": `${CLOSE} | ${FOLLOWER} | ${ISO} | 10.00 x 10.07 => 1 at 10.06/10.06`,
      "the price was already open from Regular Trading Hours": `${ISO} | ${CLOSE} | ${ISO} | ${BID}`,
    },
  }),
  sentence("11.9(d)(3)", 1, {
    breaking: {
      "a new order is slid": `${ISO} | ${CLOSE} | ${BID} => 2 at 10.05/10.04`,
      "a new Cancel Back order is cancelled": `${ISO} | 19:59:59.999 | ${BID}, Cancel Back => 2 cancelled`,
      "a resting order is slid back at the close": `${JOINED} | ${CLOSE} => 1 at 10.05/10.04`,
      "a resting order is cancelled at the close": `${ISO} | ${BID}, Cancel Back | ${CLOSE} => 2 cancelled`,
      "a resting non-displayed order is slid back at the close": `${ISO} | ${BID}, hidden | ${CLOSE} => 2 at 10.05`,
      "a resting order modified to the price is slid": `${ISO} | ${LOW_BID} | ${CLOSE} | modify 2 - 10.06 => 2 at 10.05/10.04`,
      "a cut in size after hours shuts the price": `${ISO} | ${CLOSE} | modify 1 100 => 1 at 10.06/10.06 | ${BID} => 2 at 10.05/10.04`,
      "a cut in size before the close shuts the price": `${ISO} | modify 1 100 => 1 at 10.06/10.06 | ${CLOSE} | ${BID} => 2 at 10.05/10.04`,
      "a cut in size sends a resting order back": `${JOINED} | ${CLOSE} | modify 2 100 => 2 at 10.06/10.06; 1 at 10.05/10.04`,
      "a partial fill shuts the price": `${ISO} | ${CLOSE} | Sell 100 at 10.06 IOC, ISO => 2 takes 100 of 1 at 10.06 | ${BID} => 3 at 10.05/10.04`,
      "one of two ISOs expires and the price shuts": `Buy 100 at 10.06 ISO | ${ISO} | ${CLOSE} => 1 expired | ${BID} => 3 at 10.05/10.04`,
      "a later ISO at the price leaves and the price shuts": `${ISO} | ${CLOSE} | ${ISO} | cancel 2 => 2 cancelled | ${BID} => 3 at 10.05/10.04`,
    },
    allowed: {
      "a new order joins": `${ISO} | ${CLOSE} | ${BID}`,
      "a resting order stays": `${JOINED} | ${CLOSE}`,
      "the ISO expired at the close": `Buy 100 at 10.06 ISO | ${CLOSE} => 1 expired | ${BID} => 2 at 10.05/10.04`,
      "the ISO was cancelled": `${ISO} | ${CLOSE} | cancel 1 => 1 cancelled | ${BID} => 2 at 10.05/10.04`,
      "the ISO came after hours": `${CLOSE} | ${ISO} | ${BID} => 2 at 10.05/10.04`,
      "only an ISO from after hours is left": `${ISO} | ${CLOSE} | ${ISO} | cancel 1 => 1 cancelled | ${BID} => 3 at 10.05/10.04`,
      "the ISO is non-displayed": `${HIDDEN_ISO} => 1 at 10.05 | ${CLOSE} | ${BID} => 2 at 10.05/10.04`,
      "the resting order itself expires": `${ISO} | Buy 100 at 10.06 | ${CLOSE} => 2 expired`,
      "a modify has taken the ISO to a price that was never open": `${ISO} | ${CLOSE} | modify 1 - 10.08 => 1 at 10.08/10.08 | Buy 100 at 10.08 GTX => 2 at 10.05/10.04`,
    },
  }),
  sentence("11.9(d)(3)", 2, {
    breaking: {
      "a new order joins an early ISO in regular hours": `${EARLY} | ${ISO} | ${OPEN} | ${BID}`,
      "a new order joins a pre-opening ISO in regular hours": `${PRE_OPENING} | ${ISO} | ${OPEN} | ${BID}`,
      "a new order joins an early ISO after hours": `${EARLY} | ${ISO} | ${CLOSE} | ${BID}`,
      "a new order joins a pre-opening ISO after hours": `${PRE_OPENING} | ${ISO} | ${CLOSE} | ${BID}`,
      "a resting order joins at the open": `${EARLY} | ${FOLLOWER} | ${ISO} | ${OPEN} => 1 at 10.06/10.06`,
      "a resting order joins at the close": `${PRE_OPENING} | ${FOLLOWER} | ${ISO} | ${CLOSE} => 1 at 10.06/10.06`,
      "a resting order is modified to the price": `${EARLY} | ${ISO} | ${LOW_BID} | ${OPEN} | modify 2 - 10.06 => 2 at 10.06/10.06`,
    },
    allowed: {
      "a cut in Regular Trading Hours is taken as a new receipt": `${EARLY} | ${ISO} | ${OPEN} | modify 1 100 => 1 at 10.06/10.06 | ${BID}`,
      "a new order is slid": `${EARLY} | ${ISO} | ${OPEN} | ${BID} => 2 at 10.05/10.04`,
      "a resting order stays": `${EARLY} | ${FOLLOWER} | ${ISO} | ${OPEN}`,
      "a second ISO opens the price in regular hours": `${EARLY} | ${ISO} | ${OPEN} | ${ISO} | ${BID}`,
      "the away quote has moved off the price": `${EARLY} | ${ISO} | ${OPEN} | 10.00 x 10.07 | ${BID}`,
    },
  }),
];
