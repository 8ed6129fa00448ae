// Other readings of how orders are re-priced against the away quote.
const { BUY } = require("../../dist/src/protocol/side");
const { assumes, cancelling, isNonDisplayed, posingAs, rewriting } = require("./changes");

/** Holds each order back until the last of those lifted off the book is due to return. */
function returningOffersFirst(place) {
  const waiting = new Map();
  const inSequence = ([one], [other]) =>
    (one.side === BUY) - (other.side === BUY) || one.side.distanceBehind(other.limit, one.limit);
  return (market, order, cause) => {
    if (order.isArriving) return place(market, order, cause);
    waiting.set(order, cause);
    if ([...market.resting.values()].some((each) => !each.queue && !waiting.has(each))) return;
    const returning = [...waiting].sort(inSequence);
    waiting.clear();
    for (const [each, itsCause] of returning) place(market, each, itsCause);
  };
}

function tradingThroughInExtendedHours(match) {
  return (market, order, working, ruling) => {
    const isFree = market.session !== "regular" && order.isArriving && order.isDisplayed && !order.postOnly;
    if (!isFree) return match(market, order, working, ruling);
    return posingAs(order, { iso: true }, () => match(market, order, order.limit, ruling));
  };
}

module.exports = [
  {
    name: "trades through the away quote outside Regular Trading Hours",
    opposes: ["protected-all-day"],
    replaces: { "rules/matching match": tradingThroughInExtendedHours },
  },
  { name: "trades through a crossed away quote", opposes: [], choices: { "crossed-market": "trade-through" } },

  // Displayed orders
  {
    name: "ranks a slid order at its displayed price",
    opposes: ["display-sliding"],
    around: rewriting((order) => !isNonDisplayed(order) && (order.reprice ?? "slide") === "slide", {
      reprice: "adjust",
    }),
  },
  {
    name: "slides a displayed order once, whatever its instruction",
    opposes: ["multiple-sliding"],
    around: rewriting((order) => !isNonDisplayed(order) && order.reprice === "multiple-slide", { reprice: "slide" }),
  },
  {
    name: "treats Price Adjust as Price Slide",
    opposes: ["price-adjust"],
    around: rewriting((order) => order.reprice === "adjust", { reprice: "slide" }),
  },
  {
    name: "never moves a single Price Adjust order again",
    opposes: ["price-adjust"],
    replaces: {
      "market Market.rest": (rest) =>
        function (order, placement, ruling) {
          const stays = order.isDisplayed && order.reprice === "adjust";
          rest.call(this, order, stays ? { ...placement, ceiling: placement.ranked } : placement, ruling);
        },
    },
  },
  {
    name: "gives an overtaken order a new timestamp",
    opposes: ["slid-order-overtaken"],
    replaces: {
      "market Market.rerank": () =>
        function (order, placement) {
          this.lift(order);
          this.rest(order, placement, placement.grounds);
        },
    },
  },
  {
    name: "lets an overtaken single slide return to its locking price",
    opposes: ["slid-order-overtaken"],
    replaces: {
      "rules/displayed overtakenPlacement": (overtakenPlacement) => (market, order) =>
        posingAs(order, { reprice: "multiple-slide" }, () => overtakenPlacement(market, order)),
    },
  },

  // Non-displayed orders
  {
    name: "moves a non-displayed Multiple order back up",
    opposes: ["non-displayed-sliding"],
    choices: { "non-displayed-order-moves": "both-ways" },
    rareFlow: [
      { type: "clock", time: "09:30:00.000" },
      { type: "order", id: "1", side: "sell", quantity: 100, price: "10.00" },
      {
        type: "order",
        id: "2",
        side: "buy",
        quantity: 200,
        price: "10.02",
        displayed: false,
        reprice: "multiple-slide",
        minQuantity: 200,
      },
      { type: "cancel", id: "1" },
    ],
  },
  {
    name: "cancels a non-displayed order when it is first crossed",
    opposes: ["newly-crossed"],
    replaces: { "rules/placement place": cancelling((market, order, cause) => assumes(cause, "newly-crossed")) },
  },
  {
    name: "applies Cancel Back on entry only",
    opposes: ["cancelled-when-crossed"],
    replaces: {
      "rules/placement place": (place) => (market, order, cause) => {
        // The one second has a rule of its own for an ISO.
        const { reprice } = order;
        if (order.cancelsBack && !order.isArriving && !order.iso) order.reprice = "slide";
        place(market, order, cause);
        order.reprice = reprice;
      },
    },
  },

  // Several orders at once
  {
    name: "lets a re-priced displayed order keep its timestamp",
    opposes: ["repricing-sequence"],
    replaces: {
      "market Market.rest": (rest) =>
        function (order, ...others) {
          if (order.isArriving || !order.isDisplayed) return rest.call(this, order, ...others);
          posingAs(this, { lastTimestamp: order.timestamp - 1 }, () => rest.call(this, order, ...others));
        },
    },
  },
  {
    name: "re-prices offers before bids, and the best limit first",
    opposes: ["repricing-sequence"],
    replaces: { "rules/placement place": returningOffersFirst },
  },
];
