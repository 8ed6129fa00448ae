// The actions that every sequence is made from. Bids get the variety, as a test shows that offers mirror them.
import { REGULAR_CLOSE, REGULAR_OPEN } from "../../src/explore/usual";
import { readOrder } from "../../src/language/orders";
import type { Command, ModifyCommand } from "../../src/protocol/messages";
import { formatTime, SECOND, type Time } from "../../src/protocol/time";

export interface Progress {
  now: Time;
  orders: number;
}

export type Action = (progress: Progress) => Command;

export const OPENING_QUOTE: Command = { type: "quote", bid: "10.00", offer: "10.02" };

function orders(terms: readonly string[], instructions: readonly string[]): Action[] {
  return terms
    .flatMap((each) => instructions.map((instruction) => readOrder("", `${each} ${instruction}`)))
    .map((order) => (progress) => ({ ...order, id: String(++progress.orders) }));
}

function quote(bid: string | null, offer: string): Action {
  return () => ({ type: "quote", bid, offer });
}

function clock(next: (now: Time) => Time): Action {
  return (progress) => ({ type: "clock", time: formatTime((progress.now = next(progress.now))) });
}

const FILINGS: readonly Action[] = [
  ...orders(
    ["Buy 200 at 10.02", "Buy 200 at 10.03"],
    [
      "",
      "Multiple Price Slide, GTX",
      "Cancel Back",
      "Price Adjust",
      "Post Only",
      "ISO",
      "ISO, GTX, Routable",
      "ISO, IOC",
      "ISO, Post Only",
      "Non-Displayed",
      "Non-Displayed, Multiple Price Slide, Minimum Quantity 200",
      "Non-Displayed, Cancel Back, Post Only",
      "Non-Displayed, Post Only",
      "Non-Displayed, Routable, IOC",
      "Non-Displayed, ISO",
      "Non-Displayed, ISO, Cancel Back",
    ],
  ),
  ...orders(["Buy 200 at 10.01"], ["", "Non-Displayed"]),
  ...orders(["Buy 200 at 10.03"], ["Mid-Point Peg", "Non-Displayed, Multiple Price Slide"]),
  ...orders(
    ["Sell 100 at 10.01", "Sell 100 at 10.02", "Sell 100 at 10.03"],
    ["", "Post Only", "Non-Displayed", "Non-Displayed, Post Only"],
  ),
  ...orders(["Sell 100 at 10.00"], ["Mid-Point Peg, Post Only"]),
  ...orders(["Buy 200 at market", "Sell 100 at market"], [""]),
  ...["10.01", "10.02", "10.03", "10.04"].map((offer) => quote("10.00", offer)),
  quote(null, "10.02"),
  clock((now) => now + SECOND),
  clock((now) => Math.max(now, now < REGULAR_OPEN ? REGULAR_OPEN : REGULAR_CLOSE)),
  () => ({ type: "cancel", id: "1" }),
  () => ({ type: "cancel", id: "2" }),
];

function modify(id: string, terms: Pick<ModifyCommand, "quantity" | "price">): Action {
  return () => ({ type: "modify", id, ...terms });
}

const ORDER_FLOW: readonly Action[] = [
  ...orders(
    ["Buy 200 at 10.02", "Buy 200 at 10.03"],
    [
      "Max Floor 100",
      "Lock-Only Price Slide",
      "Fill-or-Kill",
      "ISO, Max Floor 100",
      "Non-Displayed, ISO",
      "Non-Displayed",
    ],
  ),
  ...orders(["Buy 200 at 10.01"], ["", "Max Floor 100"]),
  ...orders(["Buy 200"], ["Mid-Point Peg"]),
  ...orders(["Sell 100 at 10.02"], ["Post Only", "Non-Displayed, Post Only, Minimum Quantity 100"]),
  ...orders(["Sell 150 at 10.01"], ["", "Fill-or-Kill"]),
  ...[{ quantity: 150 }, { quantity: 200 }, { price: "10.01" }, { price: "10.03" }].map((terms) => modify("1", terms)),
  modify("2", { quantity: 300 }),
  ...["10.01", "10.04"].map((offer) => quote("10.00", offer)),
  clock((now) => now + SECOND / 2),
];

/** Two small alphabets, since the number of sequences grows with the fourth power of one. */
export const ALPHABETS = { filings: FILINGS, flow: ORDER_FLOW };

export type AlphabetName = keyof typeof ALPHABETS;
