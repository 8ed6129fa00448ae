// Entering and cancelling orders.
import { anyOf, either, implying, maybe, sequence } from "../grammar/phrase";
import { ADVERB, BOOK, order, orderNamed, verb } from "../grammar/words";
import { readOrder, readOrderId } from "../orders";
import { readOrderTable, TABLE_HEADINGS } from "../tables";
import { readTime } from "../times";
import { TIME } from "./clock";
import { idIn, requireVenue, type Scene, type Sentence } from "./sentence";

const PARTY =
  "user|member|firm|trader|client|customer|participant|broker(?:-dealer)?|tester|desk|market maker|investor|algo";
export const USER = String.raw`(?:(?:the|an?|another|our) )?(?:(?:same|second|third|different|entering|submitting) )?(?:${PARTY})(?: ?(?<user>\d+)| [b-z]\b)?|we|I|someone`;
export const THEN = anyOf(ADVERB, "has|have|had");
const SENDS = `${verb("enter", "submit", "send", "place", "transmit", "put", "input", "receive", "arrive")}|${verb("come")} in`;
const ARRIVES = sequence(THEN, maybe("is|was|been"), SENDS);

/** Any wording with a side and a number. What does not merely say that an order is entered goes to `readOrder`. */
const ENTRY = sequence(
  String.raw`(?!(?:the )?(?:\w+ )?(?:bid|offer) (?:is|at)\b|.*(?<!or[ -])\bcancel(?![ -]?back))`,
  String.raw`(?=.*\b(?:buy|sell|bid|offer|purchas))(?<terms>.*\d.*)`,
  implying({ isLoose: "yes" }),
);
const NAME =
  /\b(?:(?:called|named|labell?ed) )?order ?(?:#|no\. ?|id )?(\w*\d\w*|[b-z]|a(?= ?[:,)]| is\b|$))\b(?![.,]\d| shares?| ?@| at \$?\d+\.)/i;
const FRAME = new RegExp(
  String.raw`\b(?:${USER}|${SENDS}|(?:reaches|hits) the book|(?:the )?(?:exchange|system|(?:order )?book(?![ -]only))|who|whose|has|have|was|by|in(?![ -]force)|into|on|${ADVERB}|another|second|third)\b`,
  "gi",
);
const VENUE_NAME = /\b(?:cboe )?(BZX|BYX|EDGA|EDGX)\b(?! (?:post )?only)/i;
const AT_TIME = new RegExp(`\\bat ${TIME}`, "i");

/** An order that is given no name takes its User's number, as in the filings, or else the next one. */
function nameFor(user: string | undefined, { orders }: Scene): string {
  let number = Number(user ?? orders.size + 1);
  while (orders.has(String(number))) number++;
  return String(number);
}

export const ENTRIES: readonly Sentence[] = [
  {
    keyword: "When",
    meaning:
      "Enters an order. The defaults are Day, Displayed, Not Routable and Price Slide. One with no name takes the next number.",
    examples: [
      "Order 1 is entered: Buy 1,000 at $10.06 - Displayed, Multiple Price Slide",
      "Order 2 is entered: Sell 100 at market",
      "Order 3 is entered: Buy 100 shares @ 10.06 - hidden; ISO; time-in-force Day",
      "a User submits Order 4, a non-displayed order to sell 200 shares at $10.04",
    ],
    cues: /\b(buy|sell|enter\w*|submit\w*|sends?|arriv\w+)\b/i,
    phrase: either(sequence(order("id"), "(?:is entered|is submitted|arrives) ?[:,-]?|:", "(?<terms>.+)"), ENTRY),
    read({ id, terms = "" }, scene) {
      requireVenue(VENUE_NAME.exec(terms)?.[1], scene);
      const name = id ?? NAME.exec(terms)?.[1] ?? nameFor(/\buser ?(\d+)/i.exec(terms)?.[1], scene);
      const time = AT_TIME.exec(terms)?.groups?.time;
      const rest = [AT_TIME, VENUE_NAME, ...(id ? [] : [NAME])].reduce(
        (text, pattern) => text.replace(pattern, ","),
        terms,
      );
      const entry = { kind: "send", commands: [readOrder(readOrderId(name), rest, FRAME)] } as const;
      return time ? [{ kind: "clock", time: readTime(time), setsScene: false }, entry] : [entry];
    },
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
    phrase: sequence(TABLE_HEADINGS.orders),
    read: (_, __, table) => [{ kind: "send", commands: readOrderTable(table) }],
  },
  {
    keyword: "When",
    meaning: "Cancels what is left of an order.",
    examples: ["the User cancels Order 1"],
    cues: /\b(cancel\w*|pulls?|withdraws?)\b/i,
    phrase: either(
      sequence(
        maybe(USER),
        THEN,
        either(
          `${verb("cancel", "pull", "withdraw")}|cxl`,
          sequence(`${SENDS}|requests`, "(?:an? |the )?cancel(?:lation)?(?: request)? (?:for|of|on)"),
          "(?:asks|requests) to cancel",
        ),
        maybe("the (?:remainder|rest|balance) of"),
        either(
          sequence(maybe("both"), orderNamed("id"), maybe("and", orderNamed("second"))),
          "orders (?<id>\\w+) and (?<second>\\w+)",
          "it|the order",
        ),
        maybe("from", BOOK),
      ),
      sequence(
        orderNamed("id"),
        `is (?:then )?(?:cancell?ed|pulled|withdrawn) by (?:its (?:user|owner|sender)|${USER})`,
      ),
      sequence(
        "a cancel(?:lation)?(?: request)?",
        either(sequence("for", orderNamed("id"), ARRIVES), sequence(ARRIVES, "for", orderNamed("id"))),
      ),
    ),
    read(parts, scene) {
      const ids = [idIn(parts, scene), ...(parts.second ? [readOrderId(parts.second)] : [])];
      return [{ kind: "send", commands: ids.map((id) => ({ type: "cancel", id })) }];
    },
  },
];
