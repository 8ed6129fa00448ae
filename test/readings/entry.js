// Other readings of which orders are accepted, which are routed, and how long they last.
const { EARLY_OPEN, REGULAR_CLOSE } = require("../../dist/src/explore/usual");
const { USUAL_HOURS } = require("../../dist/src/protocol/hours");
const { formatTime, timeOfDay, toTime } = require("../../dist/src/protocol/time");
const { assumes, cancellingHeld, canRest, isNonDisplayed, posingAs, rejecting, rewriting } = require("./changes");

const FIVE_PM = timeOfDay(17, 0, 0, 0);
const FURTHEST_LIMIT = { buy: "999999999.00", sell: "0.0001" };

function queueingEarlyOrders(send) {
  const queue = new Map();
  let isEarly = true;
  return (command) => {
    if (!isEarly) return send(command);
    if (command.type === "order" && canRest(command) && !command.iso) {
      queue.set(command.id, command);
      return [];
    }
    if (command.type === "cancel" && queue.delete(command.id)) return [{ type: "cancelled", id: command.id }];
    if (command.type !== "clock" || toTime(command.time) < EARLY_OPEN) return send(command);
    isEarly = false;
    return [{ type: "clock", time: formatTime(EARLY_OPEN) }, ...queue.values(), command].flatMap(send);
  };
}

function postingMarketOrders(send) {
  let quote = {};
  let session;
  const mayPost = (order) =>
    session === "regular" &&
    quote[order.side === "buy" ? "offer" : "bid"] &&
    (order.tif ?? "day") === "day" &&
    (order.reprice ?? "slide") === "slide" &&
    !(isNonDisplayed(order) || order.iso || order.postOnly || order.minQuantity || order.maxFloor);
  return (command) => {
    if (command.type === "quote") quote = command;
    if (command.type === "clock") session = USUAL_HOURS.sessionAt(toTime(command.time));
    const posts = command.type === "order" && command.price === null && mayPost(command);
    return send(posts ? { ...command, price: FURTHEST_LIMIT[command.side] } : command);
  };
}

function endingLateDayOrders(advanceClock, borrow) {
  const settle = borrow("rules/repricing settle");
  return (market, target) => {
    if (market.now < FIVE_PM && target >= FIVE_PM) {
      advanceClock(market, FIVE_PM);
      const late = [...market.resting.values()].filter(
        ({ tif, received }) => tif === "day" && received >= REGULAR_CLOSE,
      );
      for (const order of late) market.end("expired", order, market.ruling);
      settle(market);
    }
    advanceClock(market, target);
  };
}

/** An order that is marked routable still has its minimum ignored. */
function notRouting(applies) {
  const ignoresMinimum = (order) =>
    order.routable && !(isNonDisplayed(order) && order.tif !== "ioc" && order.tif !== "fok");
  return (send) =>
    rewriting((order) => applies(order) && ignoresMinimum(order), { minQuantity: null })(
      rewriting(applies, { routable: false })(send),
    );
}

module.exports = [
  {
    name: "queues an order that comes before 04:00",
    opposes: ["sessions"],
    around: queueingEarlyOrders,
  },
  {
    name: "ends at 17:00 a Day order entered after hours",
    opposes: ["late-day-order"],
    replaces: { "rules/clock advanceClock": endingLateDayOrders },
  },
  {
    name: "rejects a Day order from 16:00 on",
    opposes: ["late-day-order"],
    choices: { "day-order-after-hours": "reject" },
  },
  {
    name: "rejects a routable ISO, a Post Only IOC, and a Max Floor in odd lots",
    opposes: ["conflicting-instructions"],
    around: (send) => {
      let roundLot;
      const isUnusual = ({ iso, routable, postOnly, tif, maxFloor }) =>
        (iso && routable) || (postOnly && tif === "ioc") || maxFloor % roundLot > 0;
      const answer = rejecting(isUnusual)(send);
      return (command) => {
        roundLot = command.type === "start" ? 100 : (command.roundLot ?? roundLot);
        return answer(command);
      };
    },
  },
  {
    name: "accepts a market order in every session",
    opposes: ["market-order-hours"],
    replaces: {
      "rules/acceptance refusalOf": (refusalOf) => (market, order) => {
        const refusal = refusalOf(market, order);
        return refusal === "market-out-of-hours" && !order.peg && !order.postOnly ? undefined : refusal;
      },
    },
  },
  {
    name: "slides what is left of a market order",
    opposes: ["market-order"],
    around: postingMarketOrders,
  },
  {
    name: "ignores a minimum on a displayed order that could rest",
    opposes: ["conflicting-instructions"],
    around: rewriting((order) => !isNonDisplayed(order) && canRest(order), { minQuantity: null }),
  },
  {
    name: "ignores the ISO mark on a market order or a peg",
    opposes: ["conflicting-instructions"],
    around: rewriting((order) => order.price === null || order.peg, { iso: false }),
  },
  {
    name: "rejects a routable peg",
    opposes: ["conflicting-instructions"],
    around: rejecting((order) => order.peg && order.routable),
    rareFlow: [
      { type: "clock", time: "09:30:00.000" },
      { type: "quote", bid: "10.00", offer: "10.05" },
      { type: "order", id: "1", side: "buy", quantity: 100, price: "10.04", peg: "midpoint", routable: true },
    ],
  },
  {
    name: "cancels a resting peg that has no midpoint",
    opposes: ["peg-without-midpoint"],
    around: (send) => (command) =>
      cancellingHeld(send, send(command), (event) => assumes(event, "peg-without-midpoint")),
  },
  {
    name: "rejects a bid that has no price to be displayed at",
    opposes: ["no-price-left"],
    around: (send) => (command) =>
      send(command).map((event, place) =>
        place === 0 && event.id === command.id && assumes(event, "no-price-left")
          ? { ...event, type: "rejected" }
          : event,
      ),
  },
  {
    name: "slides a routable order that may slide",
    opposes: ["routed-not-posted"],
    around: notRouting((order) => canRest(order) && order.reprice !== "cancel"),
  },
  {
    name: "routes nothing to a quote that an ISO has swept",
    opposes: ["routed-not-posted"],
    rareFlow: [
      { type: "clock", time: "09:30:00.000" },
      { type: "quote", bid: "10.00", offer: "10.05" },
      { type: "order", id: "1", side: "buy", quantity: 100, price: "10.05", iso: true },
      { type: "order", id: "2", side: "buy", quantity: 100, price: "10.05", routable: true },
    ],
    replaces: {
      "rules/placement place": (place) => (market, order, cause) => {
        const own = market.book(order.side);
        const hasPlaceHere = [own.isos.openLevel, own.rankLimitFor(order)].every((price) =>
          order.side.reaches(price, order.limit),
        );
        posingAs(order, { routable: order.routable && !(order.canRest && hasPlaceHere) }, () =>
          place(market, order, cause),
        );
      },
    },
  },
  {
    name: "routes no non-displayed order",
    opposes: ["non-displayed-entry"],
    around: notRouting(isNonDisplayed),
  },
  {
    name: "routes no displayed order",
    opposes: ["routing"],
    around: notRouting((order) => !isNonDisplayed(order)),
  },
];
