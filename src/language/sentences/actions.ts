import { SESSION_STARTS } from "../../protocol/time";
import { readQuotedPrice, readSignedAmount } from "../amounts";
import { readOrder, readOrderId } from "../orders";
import { readRulebook } from "../rulebook-names";
import type { Action } from "../statements";
import { readOrderTable } from "../tables";
import { readSession, readTime } from "../times";
import { order, QUOTE, words, type Parts, type Sentence } from "./sentence";

const MOVES = "(?:updates|is updated|changes|moves|advances) to";
/** The filings' aside, which is always so here: the NBBO is that of the other markets. */
const ASIDE = String.raw`(?: \(assume \w+ (?:is )?not (?:on|at) (?:the )?NB[BO]+\))?`;

function sessionAction(part: Parts, setsScene: boolean): Action {
  const session = readSession(part("session"));
  return { kind: "clock", time: SESSION_STARTS[session], session, setsScene };
}

function quoteAction(part: Parts): Action {
  const quote = { type: "quote", bid: readQuotedPrice(part("bid")), offer: readQuotedPrice(part("offer")) } as const;
  return { kind: "send", commands: [quote] };
}

export const ACTIONS: readonly Sentence[] = [
  {
    keyword: "Given",
    meaning: "Chooses the rulebook. Every scenario needs exactly one.",
    examples: [
      "the rules of BZX as amended by SR-CboeBZX-2026-053",
      "the rules of BZX before SR-CboeBZX-2026-053",
      "the rules of EDGA@2026-022",
    ],
    pattern: words("(?:the )?rules of (?<rulebook>.+?)"),
    read: (part) => ({ kind: "rules", rulebook: readRulebook(part("rulebook")) }),
  },
  {
    keyword: "Given",
    meaning: "Sets the clock to the start of a session. With no session or time, it is 09:30:00.000.",
    examples: [
      "the session is Regular Trading Hours",
      "the session is the Early Trading Session",
      "the session is the Pre-Opening Session",
      "the session is the Post-Closing Session",
    ],
    pattern: words("(?:the )?(?:trading )?session is (?!updated)(?<session>.+?)"),
    read: (part) => sessionAction(part, true),
  },
  {
    keyword: "Given",
    meaning: "Sets the clock, in Eastern Time.",
    examples: ["the time is 12:00:00.000", "the time is 12:00:00:100", "the time is 9:30 a.m."],
    pattern: words("(?:(?:the )?time is(?! updated)|timestamp:?) (?<time>.+?)"),
    read: (part) => ({ kind: "clock", time: readTime(part("time")), setsScene: true }),
  },
  {
    keyword: "Given",
    meaning: "Sets the away markets' protected bid and offer. They may lock or cross, and either may be none.",
    examples: ["the NBBO is $10.00 x $10.05", "the NBBO is none x $10.05"],
    pattern: words(`(?:the )?NBBO(?: is(?! updated)(?: now| still)?| remains|:) ${QUOTE}${ASIDE}`),
    read: quoteAction,
  },
  {
    keyword: "Given",
    meaning: "Sets what a Post Only order weighs before removing liquidity. Each is $0.0030 unless set.",
    examples: ["the fee to remove is $0.0030 and the rebate to add is -$0.0020"],
    pattern: words("(?:the )?fee to remove is (?<remove>.+?),? and (?:the )?rebate to add is (?<rebate>.+?)"),
    read: (part) => ({
      kind: "send",
      commands: [{ type: "fees", remove: readSignedAmount(part("remove")), rebate: readSignedAmount(part("rebate")) }],
    }),
  },
  {
    keyword: "When",
    meaning: "Enters an order. The defaults are Day, Displayed, Not Routable and Price Slide.",
    examples: [
      "Order 1 is entered: Buy 1,000 at $10.06 - Displayed, Multiple Price Slide",
      "Order 2 is entered: Sell 100 at market",
      "Order 3 is entered: Buy 100 shares @ 10.06 - hidden; ISO; time-in-force Day",
    ],
    pattern: words(`${order()}(?: (?:is entered|is submitted|arrives) ?[:,-]?| ?:) ?(?<order>.+?)`),
    read: (part) => ({ kind: "send", commands: [readOrder(readOrderId(part("id")), part("order"))] }),
  },
  {
    keyword: "When",
    meaning: "Enters several orders, top row first. The instructions column is optional.",
    examples: ["these orders are entered:"],
    table: [
      ["order", "side", "shares", "price", "instructions"],
      ["1", "Sell", "100", "$10.04", "Non-Displayed"],
      ["2", "Buy", "300", "$10.06", ""],
    ],
    pattern: words("(?:these|the following) orders are entered:?"),
    read: (_, table) => ({ kind: "send", commands: readOrderTable(table) }),
  },
  {
    keyword: "When",
    meaning: "Cancels what is left of an order.",
    examples: ["the User cancels Order 1"],
    pattern: words(`(?:the )?user(?: \\d+)? cancels ${order()}`),
    read: (part) => ({ kind: "send", commands: [{ type: "cancel", id: readOrderId(part("id")) }] }),
  },
  {
    keyword: "When",
    meaning: "Changes the other markets' quote.",
    examples: ["the NBBO updates to $10.03 x $10.07"],
    pattern: words(`(?:the )?NBBO (?:then )?(?:${MOVES}|becomes|updated:) ${QUOTE}${ASIDE}`),
    read: quoteAction,
  },
  {
    keyword: "When",
    meaning: "Lets time pass. Whatever falls due on the way happens first.",
    examples: ["the time reaches 12:00:01.000"],
    pattern: words(`(?:the )?(?:time|clock) (?:reaches|${MOVES}) (?<time>.+?)`),
    read: (part) => ({ kind: "clock", time: readTime(part("time")), setsScene: false }),
  },
  {
    keyword: "When",
    meaning: "Lets time pass until a session starts.",
    examples: ["the session changes to the After Hours Trading Session"],
    pattern: words(`(?:the )?(?:trading )?session ${MOVES} (?<session>.+?)`),
    read: (part) => sessionAction(part, false),
  },
];
