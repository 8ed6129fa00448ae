// Other readings of priority, Post Only, minimum quantity and the locked book.
const { ONE_DOLLAR, SUB_DOLLAR_TICK } = require("../../dist/src/protocol/price");
const { SELL } = require("../../dist/src/protocol/side");
const { decidingToCancel, posingAs } = require("./changes");

const FINE_HALF_TICK = ONE_DOLLAR - SUB_DOLLAR_TICK / 2;

/** At each price, the kinds of order trade in the sequence given. */
function rankingKinds(inPriority) {
  return {
    "book/level Level": (Level) =>
      class extends Level {
        constructor(price) {
          super(price);
          Object.defineProperty(this, "inPriority", { get: () => inPriority(this) });
        }
      },
  };
}

function longestWaitingFirst({ displayed, nonDisplayed, pegged }) {
  const waiting = [displayed, nonDisplayed, pegged].filter(({ first }) => first);
  return waiting.sort((one, other) => one.first.timestamp - other.first.timestamp);
}

function facing(market, { side }) {
  return market.book(side.opposite).bestRanked;
}

module.exports = [
  // Priority
  {
    name: "ranks pegs ahead of non-displayed limit orders",
    opposes: ["display-priority"],
    replaces: rankingKinds(({ displayed, nonDisplayed, pegged }) => [displayed, pegged, nonDisplayed]),
  },
  {
    name: "serves first the kind of order that has waited longest",
    opposes: ["display-priority"],
    withholds: ["reserve"],
    replaces: rankingKinds(longestWaitingFirst),
  },
  {
    name: "serves the latest displayed order first",
    opposes: ["priority"],
    withholds: ["modify"],
    replaces: {
      "book/queue Queue.add": (add) =>
        function (order) {
          posingAs(order, order.isDisplayed ? { timestamp: -1 } : {}, () => add.call(this, order));
        },
    },
  },
  {
    name: "applies a minimum quantity on entry only",
    opposes: ["resting-minimum"],
    choices: { "resting-minimum-quantity": "entry-only" },
  },

  // Pegs. The reference engine names no reading here, as it only leaves the other one open.
  { name: "suspends pegs in a locked market", opposes: [], choices: { "peg-in-locked-market": "suspend" } },
  { name: "leaves its odd lots out of the midpoint", opposes: [], choices: { "odd-lots-in-midpoint": "ignore" } },

  // Post Only
  {
    name: "cancels a displayed Post Only order that would lock any order",
    opposes: ["post-only"],
    replaces: {
      "rules/displayed displayedPlacement": decidingToCancel(
        (market, order, working) => order.postOnly && order.side.reaches(working, facing(market, order)),
      ),
    },
  },
  {
    name: "never lets Post Only remove liquidity",
    opposes: ["post-only-removal"],
    replaces: { "rules/post-only postOnlyRemoves": () => () => false },
  },
  {
    name: "measures Post Only by its limit",
    opposes: ["post-only-measure"],
    replaces: {
      "rules/post-only postOnlyRemoves": (postOnlyRemoves) => (market, order, working, price) => {
        if (order.peg) return postOnlyRemoves(market, order, working, price);
        return order.limit < ONE_DOLLAR || order.side.distanceBehind(order.limit, price) >= market.costOfRemoving;
      },
    },
  },
  {
    name: "slides a Post Only order away from the exchange's own quote",
    opposes: ["post-only-not-slid"],
    choices: { "post-only-lock": "slide" },
  },

  // The locked book
  {
    name: "trades at the Locking Price",
    opposes: ["locked-book"],
    replaces: { "rules/locked-book executionPrice": () => (market, order, working, ranked) => ranked },
  },
  {
    name: "gives no half tick",
    opposes: ["half-tick"],
    replaces: {
      "rules/locked-book executionPrice": (executionPrice) => (market, order, working, ranked) =>
        executionPrice(market, order, working, ranked) === ranked ? ranked : undefined,
    },
  },
  {
    name: "takes half a tick under $1.00 to be $0.99995",
    opposes: ["sub-dollar-lock"],
    replaces: {
      "rules/locked-book executionPrice": (executionPrice) => (market, order, working, ranked) => {
        const isLockedAtADollar = order.side === SELL && ranked === ONE_DOLLAR && market.offers.displaysAt(ranked);
        if (!isLockedAtADollar) return executionPrice(market, order, working, ranked);
        return SELL.reaches(working, FINE_HALF_TICK) ? FINE_HALF_TICK : undefined;
      },
    },
  },
  {
    name: "cancels a displayed order that arrives at the Locking Price",
    opposes: ["posted-at-locking-price"],
    replaces: {
      "rules/displayed displayedPlacement": decidingToCancel((market, { isArriving, side }, working) => {
        const price = facing(market, { side });
        return isArriving && side.reaches(working, price) && market.book(side).displaysAt(price);
      }),
    },
  },
  {
    name: "cancels a displayed order that would cross the book",
    opposes: ["crossed-book"],
    replaces: {
      "rules/displayed displayedPlacement": decidingToCancel(
        (market, order, working) => order.isArriving && order.side.beats(working, facing(market, order)),
      ),
    },
  },
  {
    name: "cancels a non-displayed order that its own instruction keeps from trading",
    opposes: ["non-displayed-lock"],
    replaces: {
      // One that crosses the away quote is owed a slide by the text on sliding.
      "rules/non-displayed nonDisplayedPlacement": decidingToCancel(
        (market, { isArriving, side, limit }, wanted, obstacle) =>
          isArriving && obstacle?.byOwnInstruction && !side.beats(limit, market.book(side).away),
      ),
    },
  },
  {
    name: "lets no later order trade ahead of a locked non-displayed one",
    opposes: ["non-displayed-later-order"],
    replaces: {
      "rules/locked-book executionPrice": (executionPrice) => (market, order, working, ranked) => {
        const [ours, theirs] = [order.side, order.side.opposite].map((side) => market.book(side).levels.find(ranked));
        const wouldGoAhead =
          order.isArriving && working === ranked && ours?.nonDisplayed.first && !theirs.displayed.first;
        return wouldGoAhead ? undefined : executionPrice(market, order, working, ranked);
      },
    },
  },
];
