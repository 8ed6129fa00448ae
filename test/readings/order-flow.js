// Other readings of modify, reserve, fill-or-kill and the lock-only slide.
const {
  assumes,
  cancellingHeld,
  canRest,
  decidingToCancel,
  isNonDisplayed,
  rejecting,
  rewriting,
} = require("./changes");

/** For `replaces`: a modify that meets the condition only changes the size, and sends the order to the back. */
function leavingInPlace(applies) {
  return (modifyOrder) => (market, command) => {
    const order = market.resting.get(command.id);
    const { quantity = order?.total, price } = command;
    const isSamePrice = price === undefined || Number(price) * 1e5 === order?.limit;
    if (!order || !isSamePrice || quantity < order.total || !applies(order)) return modifyOrder(market, command);
    const { queue } = order;
    queue.remove(order);
    order.timestamp = ++market.lastTimestamp;
    queue.add(order);
    market.cut(order, quantity, market.ruling);
    order.reserve = 0;
    order.displayUpToMaxFloor();
  };
}

/** For `replaces`: the replacement of an order is changed before it is handled. */
function replacing(change) {
  return {
    "order Order.replacedBy": (replacedBy) =>
      function (command, now) {
        return Object.assign(replacedBy.call(this, command, now), change(this));
      },
  };
}

module.exports = [
  // Modify
  {
    name: "re-prices other orders between an order and its replacement",
    opposes: ["modified-as-new"],
    replaces: {
      "rules/entry admit": (admit, borrow) => (market, order, cause) => {
        if (order.isReplacement) borrow("rules/repricing settle")(market);
        if (order.isReplacement && borrow("rules/acceptance refusalOf")(market, order))
          market.end("cancelled", order, cause);
        else admit(market, order, cause);
      },
    },
  },
  {
    name: "never routes a modified order",
    opposes: ["modified-as-new"],
    rareFlow: [
      { type: "clock", time: "09:30:00.000" },
      { type: "quote", bid: "10.00", offer: "10.05" },
      { type: "order", id: "1", side: "buy", quantity: 100, price: "10.02", routable: true },
      { type: "modify", id: "1", price: "10.05" },
    ],
    replaces: replacing((order) => ({ routable: false, minQuantity: order.ignoresMinimum ? 0 : order.minQuantity })),
  },
  {
    name: "leaves a slid order at its prices when only its size grows",
    opposes: ["slid-afresh"],
    replaces: { "rules/modify modifyOrder": leavingInPlace((order) => !order.iso) },
  },
  {
    name: "gives an ISO no new level or second when only its size grows",
    opposes: ["iso-as-new"],
    replaces: { "rules/modify modifyOrder": leavingInPlace((order) => order.iso) },
  },
  {
    name: "lets no modified ISO open a level",
    opposes: ["iso-as-new"],
    replaces: {
      "rules/iso-levels noteIsoArrival": (noteIsoArrival) => (market, iso) =>
        iso.isReplacement || noteIsoArrival(market, iso),
    },
  },
  {
    name: "starts a new second for an ISO that is cut",
    opposes: ["iso-as-before"],
    under: (choices) => choices["non-displayed-iso"] === "one-second",
    replaces: {
      "market Market.cut": (cut) =>
        function (order, total, ruling) {
          if (this.windows.delete(order)) this.windows.add(Object.assign(order, { received: this.now }));
          cut.call(this, order, total, ruling);
        },
    },
  },
  {
    name: "cancels an order whose modify is refused",
    opposes: ["modify-refused"],
    around: (send) => (command) => cancellingHeld(send, send(command), (event) => assumes(event, "modify-refused")),
  },

  // Reserve
  {
    name: "tops up a display only when it is empty",
    opposes: ["reserve-reload"],
    replaces: {
      "rules/reserve reloadIfLow": (reloadIfLow) => (market, order) => order.queued > 0 || reloadIfLow(market, order),
    },
  },
  {
    name: "lets a reloaded display keep its place",
    opposes: ["reserve-reload"],
    replaces: { "market Market.reload": () => (order) => order.displayUpToMaxFloor() },
  },
  {
    name: "takes a cut out of the display first",
    opposes: ["reserve-reload"],
    replaces: {
      "order Order.cutTo": (cutTo) =>
        function (total) {
          const { reserve } = this;
          cutTo.call(this, total);
          this.reserve = Math.min(reserve, this.remaining - 1);
        },
    },
  },
  {
    name: "ignores a Max Floor on a non-displayed order",
    opposes: ["conflicting-instructions"],
    around: rewriting(isNonDisplayed, { maxFloor: null }),
  },

  {
    name: "rejects a Max Floor on an order that cannot rest",
    opposes: ["conflicting-instructions"],
    around: rejecting((order) => order.maxFloor && !canRest(order)),
  },

  // Fill-or-kill and the lock-only slide
  {
    name: "rejects a routable Fill-or-Kill order",
    opposes: ["killed-not-routed"],
    around: rejecting((order) => order.tif === "fok" && order.routable),
  },
  {
    name: "cancels a lock-only order that crosses the away quote, whatever level is open",
    opposes: ["lock-only-extended"],
    replaces: {
      "rules/displayed displayedPlacement": decidingToCancel(
        (market, { isArriving, iso, reprice, side, limit }) =>
          isArriving && !iso && reprice === "slide-lock-only" && side.beats(limit, market.book(side).away),
      ),
    },
  },
  {
    name: "slides a non-displayed order with the lock-only slide as any other",
    opposes: ["lock-only-extended"],
    around: rewriting((order) => isNonDisplayed(order) && order.reprice === "slide-lock-only", { reprice: "slide" }),
  },
];
