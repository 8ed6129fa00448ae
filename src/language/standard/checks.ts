// The standard sentences that check. Each may end in a citation.
import type { Topic } from "./sentences";

export const CHECKS = [
  {
    keyword: "Then",
    meaning:
      'The order rests at the prices named. One that is not named is not checked. "Rests at" means the ranked price, and cannot be judged if that is only the displayed one.',
    expressions: [
      "Order {order} is ranked at {price} and displayed at {price}",
      "Order {order} is ranked and displayed at {price}",
      "Order {order} is ranked at {price} and not displayed",
      "Order {order} is ranked at {price}",
      "Order {order} is displayed at {price}",
      "Order {order} rests at {price}",
      "Order {order} is displayed",
      "Order {order} is not displayed",
      "Order {order} is on the book",
    ],
    tells: "state",
    isOfAnEvent: true,
    cues: /\b(rank\w*|display\w*|rest\w*|post(s|ed)?|show\w*|hidden|sits?|book|works?)\b/i,
  },
  {
    keyword: "Then",
    meaning: "The order's size and limit. A Reserve Order displays only some of its remaining shares.",
    expressions: [
      "Order {order} has {count} share(s) remaining",
      "Order {order} displays {count} share(s)",
      "Order {order} displays all its shares",
      "Order {order} has {count} share(s) hidden",
      "Order {order} leaves {shares} share(s) unfilled",
      "Order {order} has a limit price of {price}",
    ],
    tells: "state",
    cues: /\b(remain\w*|left|leaves|balance|open|reserve|showing|limit|size|quantity)\b/i,
  },
  {
    keyword: "Then",
    meaning:
      "Both orders rest on one side, and the first would trade before the second. On another engine, orders at one price can be compared only if they are of one kind and it reports their timestamps.",
    expressions: [
      "Order {order} is ahead of Order {order} in the queue",
      "Order {order} has an earlier timestamp than Order {order}",
    ],
    tells: "state",
    cues: /\b(ahead|behind|queue|line|priority|front|back of)\b/i,
  },
  {
    keyword: "Then",
    meaning:
      'What the actions since the last check did. A new order moves if it is put anywhere but at its limit. "Unchanged" means that they found it on the book, and did not move it, modify it or trade with it.',
    expressions: [
      "the exchange moves Order {order}",
      "the {whichPrice} of Order {order} moves{movement}",
      "Order {order} is modified",
      "Order {order} is unchanged",
      "Order {order} was already resting",
    ],
    tells: "change",
    isOfAnEvent: true,
    cues: /\b(slid\w*|re-?(pric|peg|rank)\w+|adjust\w*|up|down|mov\w+|follow\w*|track\w*|chas\w+|ticks?|modif\w+|unchanged|unaffected|same)\b/i,
  },
  {
    keyword: "Then",
    meaning: "The actions since the last check gave the resting order a new timestamp, or left it the one that it had.",
    expressions: [
      "Order {order} has a new timestamp",
      "Order {order} keeps its timestamp",
      "Order {order} has its original timestamp",
    ],
    tells: "change",
    cues: /\b(time ?stamp\w*|priority|place)\b/i,
  },
  {
    keyword: "Then",
    meaning:
      "This is the next trade, or several in a row that add up to the size. Either order may come first. Leave out the size, the other order or the price, and that is not checked. A later step may say more of the same trade, but the same claim made twice needs two trades. A scenario fails if it ends with a trade unasserted.",
    expressions: [
      "Order {order} trades {shares} share(s) with Order {order} at {price}",
      "Order {order} trades{someTradeTerms}",
    ],
    isOfAnEvent: true,
    cues: /\b(trad(e|es|ed)|execut\w+|fill\w*|match\w*|bought|sold|buys|sells|cross(es)?|sweep\w*|print\w*|done)\b/i,
  },
  {
    keyword: "Then",
    meaning:
      "No trade is left unasserted; the order has had none since the last check; it has had none since the last one asserted.",
    expressions: [
      "there is no trade",
      "Order {order} does not trade{tradeTerms}",
      "Order {order} does not trade again{tradeTerms}",
    ],
    cues: /\b(trad(e|es|ed)|execut\w+|fill\w*|match\w*)\b/i,
  },
  {
    keyword: "Then",
    meaning: "The order has removed liquidity since the last check. This asserts no trade of its own.",
    expressions: ["as the taker, Order {order} trades{tradeTerms}"],
    tells: "change",
    cues: /\b(liquidity|taker|aggress\w+)\b/i,
  },
  {
    keyword: "Then",
    meaning: "These are all the trades not yet asserted, earliest first.",
    expressions: ["the trades are:"],
    table: [
      ["order", "with", "shares", "price"],
      ["2", "1", "100", "$10.04"],
    ],
  },
  {
    keyword: "Then",
    meaning:
      'All of the order\'s trades so far. Only "is partly filled" also asserts its next trades. "Is not filled" cannot be judged of an order that is partly filled.',
    expressions: [
      "Order {order} is filled",
      "Order {order} is partly filled",
      "Order {order} is not filled",
      "Order {order} has not traded{tradeTerms}",
      "Order {order} has traded only{tradeTerms}",
    ],
    tells: "state",
    isOfAnEvent: true,
    cues: /\b(fill\w*|execut\w+|done|complete\w*)\b/i,
  },
  {
    keyword: "Then",
    meaning:
      "There has been no trade, or none was at a price outside the away quote of that moment. An ISO's trade counts, although Rule 611 allows it.",
    expressions: [
      "there has been no trade at all",
      "there is no trade-through",
      "Order {order} has not traded through the away quote",
    ],
    tells: "state",
    cues: /\bthrough\b/i,
  },
  {
    keyword: "Then",
    meaning:
      'How the order left the book. With "back", the exchange cancelled it. A scenario fails if it ends with a rejection unasserted.',
    expressions: [
      "Order {order} is cancelled",
      "Order {order} is cancelled back",
      "Order {order} is cancelled at its User's request",
      "Order {order} is rejected",
      "Order {order} has expired",
      "Order {order} is routed",
      "Order {order} routes {shares} share(s)",
      "Order {order} is routed as a Non-Displayed Order",
    ],
    tells: "state",
    isOfAnEvent: true,
    cues: /\b(cancel\w*|kill\w*|pulled|returned|reject\w*|refus\w+|bounc\w+|accept\w*|expir\w+|laps\w+|rout\w+|sen[dt]s?)\b/i,
  },
  {
    keyword: "Then",
    meaning: "The best prices that this exchange displays, and whether any order rests.",
    expressions: [
      "the exchange displays {quoted} x {quoted}",
      "the exchange's best displayed bid is {quoted}",
      "the exchange's best displayed offer is {quoted}",
      "the book is empty",
    ],
    tells: "state",
    cues: /\b(best|top|inside|bid(ding)?|offer(ed|ing)?|BBO|quot\w+|empty)\b/i,
  },
  {
    keyword: "Then",
    meaning: "These are all the resting orders, in any row order. The side column is optional.",
    expressions: ["the book is:"],
    table: [
      ["order", "side", "shares", "ranked", "displayed"],
      ["2", "Buy", "200", "$10.05", "$10.04"],
    ],
  },
  {
    keyword: "Then",
    meaning:
      "What a price, an order or the exchange is called. A price locks or crosses the away quote as it is now, or as it was when the order was last ranked. The midpoint may count this exchange's own quote.",
    expressions: [
      "Order {order} is ranked at {priceName}",
      "Order {order} is displayed at {priceName}",
      "for Order {order}, {price} is {priceName}",
      "Order {order} is a {side} order",
      "the exchange is {exchange}",
    ],
    tells: "state",
    cues: /\b(lock|cross)(s|es|ing)?\b/i,
  },
  {
    keyword: "Then",
    meaning:
      'More about the trade, ending or move that was last asserted. "At once" means on the order\'s entry or in answer to the last action, and not by waiting for another order to trade with it.',
    expressions: [
      "that comes first",
      "that comes after what was asserted before it",
      "that happens at once",
      "that happens on the entry of Order {order}",
      "that is a single trade",
      "that is its last trade",
      "that trade is at {priceName}",
      "that is not the first such trade",
      "in that trade, Order {order} {role} liquidity",
    ],
  },
  {
    keyword: "Then",
    meaning:
      'Denies a sentence about an order or the book, or says it of the past. Join several with "and also". A denial passes unless all of them hold.',
    expressions: [
      "it is not true that {claims}",
      "it has never been true that {claims}",
      "it has at some time been true that {claims}",
      "it was true before the last action that {claims}",
      "it was true on the entry of Order {order} that {claims}",
    ],
  },
] as const satisfies readonly Topic[];
