// For each choice, some steps on which its values part, and what each value's meaning says must then hold.
// The quote is $10.00 x $10.05, unless a step changes it.
const enter = (id, terms) => `When Order ${id} is entered: ${terms}`;
const quote = (prices) => `When the NBBO updates to ${prices}`;
const ISO = enter(1, "Buy 100 at $10.07 - ISO, GTX");
const SLID = (id) => `Order ${id} is ranked at $10.05 and displayed at $10.04`;
const JOINS = (id) => `Order ${id} is ranked and displayed at $10.07`;

export const CASES = [
  {
    choice: "non-displayed-iso",
    amends: "BZX@2026-029",
    steps: [enter(1, "Buy 100 at $10.07 - Non-Displayed, ISO")],
    then: {
      refused: "Order 1 is rejected",
      slides: "Order 1 is ranked at $10.05 and not displayed",
      "one-second": "Order 1 is ranked at $10.07 and not displayed",
    },
  },
  {
    choice: "iso-level-opens-in",
    opening: "09:00:00.000",
    steps: [ISO, enter(2, "Buy 100 at $10.07")],
    then: { "any-session": JOINS(2), "regular-hours": SLID(2) },
  },
  {
    choice: "iso-level-opens-to",
    steps: [ISO, enter(2, "Buy 100 at $10.07 - Non-Displayed")],
    then: {
      "displayed-orders": "Order 2 is ranked at $10.05 and not displayed",
      "all-orders": "Order 2 is ranked at $10.07 and not displayed",
    },
  },
  {
    choice: "iso-level-lasts",
    steps: [ISO, "When the User cancels Order 1", enter(2, "Buy 100 at $10.07")],
    then: { "while-iso-rests": SLID(2), "until-quote-moves": JOINS(2), "until-either": SLID(2) },
  },
  {
    choice: "iso-level-lasts",
    steps: [quote("$10.00 x $10.06"), ISO, quote("$10.00 x $10.05"), enter(2, "Buy 100 at $10.07")],
    then: { "while-iso-rests": JOINS(2), "until-quote-moves": SLID(2), "until-either": SLID(2) },
  },
  {
    choice: "non-displayed-order-moves",
    steps: [enter(1, "Buy 100 at $10.07 - Non-Displayed, Multiple Price Slide"), quote("$10.00 x $10.06")],
    then: {
      "down-only": "Order 1 is ranked at $10.05 and not displayed",
      "both-ways": "Order 1 is ranked at $10.06 and not displayed",
    },
  },
  {
    // The two values differ only in what they require: the reference engine posts the order under both.
    choice: "non-displayed-order-locks",
    steps: [enter(1, "Sell 100 at $10.03"), enter(2, "Buy 100 at $10.03 - Non-Displayed, Post Only")],
    then: {
      book: "Order 2 is ranked at $10.03 and not displayed",
      "book-and-away-quote": "Order 2 is ranked at $10.03 and not displayed",
    },
  },
  {
    choice: "crossed-non-displayed-order",
    steps: [enter(1, "Buy 100 at $10.04 - Non-Displayed"), quote("$10.00 x $10.03")],
    then: { slide: "Order 1 is ranked at $10.03 and not displayed", cancel: "Order 1 is cancelled" },
  },
  {
    choice: "post-only-lock",
    steps: [enter(1, "Sell 100 at $10.03"), enter(2, "Buy 100 at $10.03 - Post Only")],
    then: { cancel: "Order 2 is cancelled", slide: "Order 2 is ranked at $10.03 and displayed at $10.02" },
  },
  {
    choice: "crossed-market",
    steps: [
      ...["$10.10", "$10.11"].map((price, at) => enter(at + 1, `Sell 100 at ${price}`)),
      quote("$10.06 x $10.05"),
      enter(3, "Buy 200 at $10.11 - IOC"),
    ],
    then: {
      protect: "Order 3 is cancelled",
      collar: "Order 3 trades 100 shares",
      "trade-through": "Order 3 trades 200 shares",
    },
  },
  {
    // Half a percent of $200.00 is more than five cents.
    choice: "crossed-market",
    steps: [
      quote("$199.00 x $200.00"),
      ...["$201.00", "$201.01"].map((price, at) => enter(at + 1, `Sell 100 at ${price}`)),
      quote("$200.01 x $200.00"),
      enter(3, "Buy 200 at $201.01 - IOC"),
    ],
    then: {
      protect: "Order 3 is cancelled",
      collar: "Order 3 trades 100 shares",
      "trade-through": "Order 3 trades 200 shares",
    },
  },
  {
    choice: "order-protection",
    opening: "09:00:00.000",
    steps: [enter(1, "Sell 100 at $10.06"), enter(2, "Buy 100 at $10.06 - IOC")],
    then: {
      "all-sessions": "Order 2 is cancelled",
      "regular-hours": "Order 2 trades 100 shares with Order 1 at $10.06",
      none: "Order 2 trades 100 shares with Order 1 at $10.06",
    },
  },
  {
    choice: "order-protection",
    steps: [enter(1, "Buy 100 at $10.07")],
    then: { "all-sessions": SLID(1), "regular-hours": SLID(1), none: JOINS(1) },
    isUncited: true,
  },
  {
    choice: "day-order-after-hours",
    opening: "16:00:00.000",
    steps: [enter(1, "Buy 100 at $10.01")],
    then: { accept: "Order 1 is ranked and displayed at $10.01", reject: "Order 1 is rejected" },
    isUncited: true,
  },
  {
    choice: "resting-minimum-quantity",
    steps: [enter(1, "Buy 500 at $10.02 - Non-Displayed, Minimum Quantity 300"), enter(2, "Sell 100 at $10.02 - IOC")],
    then: { applies: "Order 2 is cancelled", "entry-only": "Order 2 trades 100 shares with Order 1 at $10.02" },
  },
  {
    choice: "peg-in-locked-market",
    steps: [enter(1, "Buy 100 - Mid-Point Peg"), quote("$10.02 x $10.02"), enter(2, "Sell 100 at $10.02 - IOC")],
    then: { trade: "Order 2 trades 100 shares with Order 1 at $10.02", suspend: "Order 2 is cancelled" },
  },
  {
    choice: "odd-lots-in-midpoint",
    steps: [enter(1, "Buy 99 at $10.03"), enter(2, "Buy 100 - Mid-Point Peg")],
    then: {
      count: "Order 2 is ranked at $10.04 and not displayed",
      ignore: "Order 2 is ranked at $10.025 and not displayed",
    },
  },
];
