// Other readings of what an ISO may do, of the level that it opens, and of the one second.
const { assumes, cancelling, cancellingHeld, isNonDisplayed, rejecting, rewriting } = require("./changes");

const isBeforeIsoFilings = (choices) => choices["iso-level-opens-in"] === "any-session";
const isUnderIsoFilings = (choices) => !isBeforeIsoFilings(choices);

/** The price of some ISOs stays open, resting or not, until the away quote moves or the session ends. */
function keepingLevelOpen(applies, isHidden = false) {
  const standIns = new WeakMap();
  return {
    "rules/iso-levels noteIsoArrival": (noteIsoArrival) => (market, iso) => {
      noteIsoArrival(market, iso);
      if (iso.isDisplayed === isHidden || market.session !== "regular" || !applies(iso, market)) return;
      const own = market.book(iso.side);
      const standIn = Object.assign(Object.create(iso), { watchlists: null, swept: own.away });
      own.isos.opening.add(standIn, iso.limit);
      standIns.set(market, [...(standIns.get(market) ?? []), standIn]);
    },
    "rules/repricing settle": (settle) => (market, forced) => {
      for (const standIn of standIns.get(market) ?? []) {
        if (market.book(standIn.side).away !== standIn.swept || market.session !== "regular") standIn.stopWatching();
      }
      settle(market, forced);
    },
  };
}

function drawingSingleSlides(noteIsoArrival) {
  return (market, iso) => {
    noteIsoArrival(market, iso);
    if (!iso.opensLevel) return;
    for (const order of market.resting.values()) {
      if (order.side === iso.side && order.isSlid && iso.side.beats(iso.limit, order.ceiling))
        order.ceiling = iso.side.lessAggressive(order.limit, iso.limit);
    }
  };
}

/** Only an ISO that crossed the away quote on entry has a second for a fall to end. */
function cancellingOnAnyFall(send) {
  const crossedOnEntry = new Set();
  return (command) => {
    const events = send(command);
    for (const { type, id, rules } of events)
      if (type === "posted" && rules.includes("11.9(d)(2)")) crossedOnEntry.add(id);
    return cancellingHeld(
      send,
      events,
      (event) => assumes(event, "window-not-crossed") && crossedOnEntry.has(event.id),
    );
  };
}

module.exports = [
  {
    name: "treats an ISO as any other order",
    opposes: ["iso"],
    around: rewriting(() => true, { iso: false }),
    rareFlow: [
      { type: "clock", time: "09:30:00.000" },
      { type: "quote", bid: "10.00", offer: "10.05" },
      { type: "order", id: "1", side: "sell", quantity: 100, price: "10.00" },
      { type: "order", id: "2", side: "buy", quantity: 100, price: "10.00", postOnly: true },
      { type: "quote", bid: "10.00", offer: "9.97" },
      { type: "order", id: "3", side: "buy", quantity: 100, price: "10.08", iso: true },
    ],
  },
  {
    name: "slides what is left of a displayed ISO",
    opposes: ["iso-lock-exception"],
    replaces: {
      "rules/displayed displayedPlacement": (displayedPlacement) => (market, order, working) => {
        order.iso = false;
        return displayedPlacement(market, order, order.side.lessAggressive(working, market.book(order.side).rankLimit));
      },
    },
  },
  {
    name: "rejects a non-displayed ISO even if it is IOC",
    opposes: ["non-displayed-iso-refused"],
    around: rejecting((order) => order.iso && isNonDisplayed(order)),
  },
  {
    name: "accepts a non-displayed ISO, and slides what is left",
    opposes: ["non-displayed-iso-refused"],
    choices: { "non-displayed-iso": "slides" },
  },

  // Which ISOs open a level, and for how long
  {
    name: "opens no level",
    opposes: ["iso-level-any-session"],
    replaces: { "rules/iso-levels noteIsoArrival": () => () => {} },
  },
  {
    name: "opens a level only before 09:30",
    opposes: ["level-beyond-footnote"],
    under: isBeforeIsoFilings,
    replaces: {
      "rules/iso-levels noteIsoArrival": (noteIsoArrival) => (market, iso) => {
        if (market.now < market.hours.regularOpen) noteIsoArrival(market, iso);
      },
    },
  },
  {
    name: "keeps a level open after its ISO has gone",
    opposes: ["iso-level-duration"],
    choices: { "iso-level-lasts": "until-quote-moves" },
  },
  {
    name: "opens a level for an IOC ISO",
    opposes: ["iso-level-duration"],
    replaces: keepingLevelOpen((iso) => iso.tif === "ioc" && !iso.postOnly),
  },
  {
    name: "opens a level for an ISO filled on entry",
    opposes: ["iso-level-duration"],
    replaces: keepingLevelOpen((iso) => iso.remaining === 0),
  },
  {
    name: "opens a level for a Non-Displayed ISO that crosses the away quote",
    opposes: ["no-level-window-crossing"],
    under: (choices) => choices["non-displayed-iso"] === "one-second",
    replaces: keepingLevelOpen((iso, market) => iso.side.beats(iso.limit, market.book(iso.side).away), true),
  },
  {
    name: "closes a level when the away quote moves",
    opposes: ["iso-level-duration"],
    choices: { "iso-level-lasts": "until-either" },
  },

  // What a level lets other orders do
  {
    name: "moves a single slide up to the ISO's limit",
    opposes: ["level-single-slide"],
    replaces: { "rules/iso-levels noteIsoArrival": drawingSingleSlides },
  },
  {
    name: "opens a level to non-displayed orders too",
    opposes: ["level-displayed-only"],
    under: isBeforeIsoFilings,
    choices: { "iso-level-opens-to": "all-orders" },
    replaces: {
      // A level may not stretch the one second.
      "book/book-side BookSide.rankLimitFor": (rankLimitFor) =>
        function (order) {
          return order.iso && !order.isDisplayed ? this.away : rankLimitFor.call(this, order);
        },
    },
  },
  {
    name: "opens a level to displayed orders alone",
    opposes: ["non-displayed-joins"],
    under: isUnderIsoFilings,
    choices: { "iso-level-opens-to": "displayed-orders" },
  },
  {
    name: "lets no order take liquidity through the away quote at an open level",
    opposes: ["level-trade-through"],
    replaces: {
      "rules/matching match": (match) => (market, order, working, ruling) => {
        const { away } = market.book(order.side);
        return match(market, order, order.isArrivingIso ? working : order.side.lessAggressive(working, away), ruling);
      },
    },
  },

  // The one second
  {
    name: "cancels an ISO that still crosses an improved quote when its second ends",
    opposes: ["window-still-crossed"],
    replaces: { "rules/placement place": cancelling((market, order, cause) => assumes(cause, "window-still-crossed")) },
  },
  {
    name: "cancels a Cancel Back ISO on any fall within its second",
    opposes: ["window-not-crossed"],
    around: cancellingOnAnyFall,
  },
];
