// The standard sentences that set the scene or act.
import type { Topic } from "./sentences";

export const ACTIONS = [
  {
    keyword: "Given",
    meaning:
      'Chooses the rulebook, which every scenario does once. Write "as amended by" or "before" a filing, or an id such as EDGA@2026-022. After a built-in id, "and the like" runs the scenario under each built-in rulebook that behaves the same, and "and all others" under every one. Its citations are renumbered for each.',
    expressions: ["the rules of {rulebook}"],
    cues: /\b(rulebook|rules|amended)\b/i,
  },
  {
    keyword: "Given",
    meaning:
      "Sets the clock, in Eastern Time, or to the start of a session. With neither, it is the start of Regular Trading Hours, which is 09:30:00.000 unless the rulebook has its own hours.",
    expressions: ["the session is {session}", "the time is {time}"],
    cues: /\b(session|hours|rth|pre-?market|time|clock)\b/i,
  },
  {
    keyword: "Given",
    meaning:
      "Describes the security, before any quote or order. Unless set, the tick from $1.00 up is $0.01 and the round lot is 100 shares.",
    expressions: ["the tick is {tick}", "the round lot is {shares} share(s)"],
    cues: /\b(tick size|increment|mpv|round[- ]lots?)\b/i,
  },
  {
    keyword: "Given",
    meaning: "Sets the away markets' protected bid and offer. They may lock or cross, and either may be none.",
    expressions: ["the NBBO is {quoted} x {quoted}"],
    cues: /\b(NBBO|NB[BO]|quot\w+|spread)\b/i,
  },
  {
    keyword: "Given",
    meaning: "Sets what a Post Only order weighs before removing liquidity. Each is $0.0030 unless set.",
    expressions: ["the fee to remove is {fee} and the rebate to add is {fee}"],
    cues: /\b(fees?|rebates?|charges?)\b/i,
  },
  {
    keyword: "When",
    meaning:
      'Enters an order. The defaults are Day, Displayed, Not Routable and Price Slide. The price may be "at market", and a peg needs none.',
    expressions: ["Order {order} is entered: {terms}"],
    cues: /\b(buys?|sells?|enter\w*|submit\w*|sends?|arriv\w+|pays?|works?|comes? in)\b/i,
  },
  {
    keyword: "When",
    meaning: "Enters several orders, top row first. The instructions column is optional.",
    expressions: ["these orders are entered:"],
    table: [
      ["order", "side", "shares", "price", "instructions"],
      ["1", "Sell", "100", "$10.04", "Non-Displayed"],
      ["2", "Buy", "300", "$10.06", ""],
    ],
  },
  {
    keyword: "When",
    meaning: "Cancels what is left of an order.",
    expressions: ["the User cancels Order {order}"],
    cues: /\b(cancel\w*|pull\w*|withdr\w+|yank\w*|kill\w*|remov\w+)\b/i,
  },
  {
    keyword: "When",
    meaning:
      "Changes a resting order's size, its limit or both. The size is the new total, counting the shares that have traded.",
    expressions: [
      "the User modifies Order {order} to {count} share(s) at {price}",
      "the User modifies Order {order} to {count} share(s)",
      "the User modifies Order {order} to {price}",
    ],
    cues: /\b(modif\w+|amend\w*|replac\w+|chang\w+|reduc\w+|increas\w+|trim\w*|cut\w*|bump\w*)\b/i,
  },
  {
    keyword: "When",
    meaning: "Changes the away markets' quote.",
    expressions: ["the NBBO updates to {quoted} x {quoted}"],
    cues: /\b(NBBO|NB[BO]|quot\w+|spread|away|market|updat\w+)\b/i,
  },
  {
    keyword: "When",
    meaning: "Lets time pass. Whatever falls due on the way happens first.",
    expressions: ["the time reaches {time}", "the session changes to {session}"],
    cues: /\b(time|clock|until|session|hours|clos(es?|ing)|bell|(milli)?sec(ond)?s?|ms|minutes?|later|waits?)\b/i,
  },
] as const satisfies readonly Topic[];
