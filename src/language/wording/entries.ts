// Entering and cancelling orders.
import type { OrderCommand } from "../../protocol/messages";
import { either, implying, maybe, sequence, spelledOut, type Parts } from "../grammar/phrase";
import { anyVenue } from "../grammar/venues";
import { ANY_ADVERB, BOOK, order, orderNamed, THEN, verb } from "../grammar/words";
import { readOrder, readOrderId } from "../orders";
import type { Note, Statement } from "../statements";
import { readOrderTable, TABLE_HEADINGS } from "../tables";
import { readTime } from "../times";
import { TIME } from "./clock";
import { confirmingOwner, FIRM, ownerOnEntry } from "./firms";
import { confirming, confirmingVenue, idIn, repeating, type Scene, type Wording } from "./wording";

const USER = `(?<firm>${FIRM})`;
const SENDS = `${verb("enter", "submit", "send", "place", "transmit", "put", "input", "receive", "arrive")}|${verb("come")} in`;
const ARRIVES = sequence(THEN, maybe("is|was|been"), SENDS);

/** Any wording with a side and a number. What does not merely say that an order is entered goes to `readOrder`. */
const ENTRY = sequence(
  String.raw`(?!(?:the )?(?:\w+ )?(?:bid|offer) (?:is|at)\b|.*(?<!or[ -])\bcancel(?![ -]?back))`,
  String.raw`(?=.*\b(?:buy|sell|bid|offer|purchas))(?<terms>.*\d.*)`,
  implying("isLoose"),
);
const NAME =
  /(?:\b(?:called|named|labell?ed) )?["']?\border ?(?:#|no\. ?|id )?(\w*\d\w*|[b-z]|a(?= ?[:,)"']| is\b|$))\b(?![.,]\d| shares?| ?@| at \$?\d+\.)["']?/i;
const FRAME = new RegExp(
  String.raw`\b(?:${SENDS}|(?:reaches|hits) the book|(?:the )?(?:exchange|system|(?:order )?book(?![ -]only))|who|whose|has|have|was|by|in(?![ -]force)|into|on|${ANY_ADVERB}|another|second|third)\b`,
  "gi",
);
const ANY_FIRM = new RegExp(String.raw`\b(?:${FIRM})\b`, "gi");
const SYMBOL = /\d(?: shares?)? of (?!an?\b)([a-z.]+\b)/i;
const AT_TIME = new RegExp(`\\bat ${TIME}`, "i");

/** An order that is given no name takes its User's number, as in the filings, or else the next one. */
function nameFor(user: string | undefined, { orders }: Scene): string {
  let number = Number(user ?? orders.size + 1);
  while (orders.has(String(number))) number++;
  return String(number);
}

/** "Another buy order" needs an earlier one. "A second order" is the second in all or of its firm. */
function confirmingCount(text: string, { side }: OrderCommand, owner: Note | undefined, scene: Scene): Note[] {
  const [, word, following = ""] =
    /\b(another|(?<=\b(?:the|its|their|a) )first|second|third)\b(.*?(?:\border\b|$))/i.exec(text) ?? [];
  const earlier = [...scene.orders.values()];
  const ofSide = earlier.filter((each) => each.side === side);
  const ofFirm = earlier.filter(({ id }) => owner?.kind === "owner" && scene.owners.get(id) === owner.firm);
  const mayBeOfFirm = owner && !/\bthe (first|second|third)\b/i.test(text);
  const kinds = /\b(buy|sell|bid|offer)\b/i.test(following) ? [ofSide] : [earlier, ...(mayBeOfFirm ? [ofFirm] : [])];
  const wanted = ["first", "second", "third"].indexOf(word?.toLowerCase() ?? "");
  const isSo = kinds.some(({ length }) => (wanted < 0 ? length > 0 : length === wanted));
  return confirming(word, isSo, `"${word}" does not fit the orders that were entered before this one`);
}

function readEntry({ id, terms = "" }: Parts, scene: Scene): Statement[] {
  const name = id ?? NAME.exec(terms)?.[1] ?? nameFor(/\buser ?(\d+)/i.exec(terms)?.[1], scene);
  const time = AT_TIME.exec(terms)?.groups?.time;
  const venue = new RegExp(
    String.raw`\b(?:[Cc](?:boe|BOE) )?(${anyVenue()})\b(?! (?:[Pp](?:ost|OST) )?[Oo](?:nly|NLY))`,
  );
  const rest = [AT_TIME, venue, ...(id ? [] : [NAME])]
    .reduce((text, pattern) => text.replace(pattern, ","), terms)
    .replace(ANY_FIRM, " ");
  const entered = readOrder(readOrderId(name), rest, FRAME);
  const owners = ownerOnEntry(entered.id, terms.match(ANY_FIRM) ?? [], scene);
  const symbol = SYMBOL.exec(rest)?.[1];
  return [
    ...(time ? [{ kind: "clock", time: readTime(time), setsScene: false } as const] : []),
    { kind: "send", commands: [entered] },
    ...owners,
    ...(symbol ? [{ kind: "security", symbol } as const] : []),
    ...confirmingCount(rest, entered, owners[0], scene),
    ...confirmingVenue(venue.exec(terms)?.[1], scene),
    // With no name it might have been given just this one.
    ...repeating(id),
  ];
}

function readCancel(parts: Parts, scene: Scene): Statement[] {
  const ids = [idIn(parts, scene), ...(parts.second ? [readOrderId(parts.second)] : [])];
  return [
    { kind: "send", commands: ids.map((id) => ({ type: "cancel", id })) },
    ...ids.flatMap((id) => confirmingOwner(id, parts.firm, scene)),
    ...confirming(parts.both, parts.second, '"both" needs two orders'),
  ];
}

export const ENTRIES = {
  order: {
    keyword: "When",
    examples: [
      "Order 3 is entered: Buy 100 shares @ 10.06 - hidden; ISO; time-in-force Day",
      "a User submits Order 4, a non-displayed order to sell 200 shares at $10.04",
    ],
    phrase: either(sequence(order("id"), "(?:is entered|is submitted|arrives) ?[:,-]?|:", "(?<terms>.+)"), ENTRY),
    read: readEntry,
  },
  table: {
    keyword: "When",
    examples: [],
    takesTable: true,
    phrase: sequence(TABLE_HEADINGS.orders),
    read: (_, __, table) => [{ kind: "send", commands: readOrderTable(table) }],
  },
  cancel: {
    keyword: "When",
    examples: ["the firm pulls Order 1"],
    phrase: either(
      sequence(
        maybe(USER),
        THEN,
        either(
          `${verb("cancel", "pull", "withdraw")}|cxl`,
          sequence(`${SENDS}|requests`, "(?:an? |the )?cancel(?:lation)?(?: request)? (?:for|of|on)"),
          "(?:asks|requests) to cancel",
        ),
        spelledOut("the (?:remainder|rest|balance) of"),
        either(
          sequence(maybe("(?<both>both)"), orderNamed("id"), maybe("and", orderNamed("second"))),
          "orders (?<id>\\w+) and (?<second>\\w+)",
          "it|the order",
        ),
        spelledOut("from", BOOK),
      ),
      sequence(
        orderNamed("id"),
        "is",
        THEN,
        `(?:cancell?ed|pulled|withdrawn) by (?:its (?:user|owner|sender)|${USER})`,
        implying("seemsACheck"),
      ),
      sequence(
        "a cancel(?:lation)?(?: request)?",
        either(sequence("for", orderNamed("id"), ARRIVES), sequence(ARRIVES, "for", orderNamed("id"))),
      ),
    ),
    read: readCancel,
  },
  replace: {
    keyword: "When",
    examples: ["the User cancels Order 1 and replaces it with Order 2, to buy 200 at $10.03"],
    phrase: sequence(
      USER,
      THEN,
      either(
        sequence(verb("cancel"), orderNamed("id"), `and ${verb("replace")} it`),
        sequence(`${verb("cancel")}(?: and |[-/ ])${verb("replace")}`, orderNamed("id")),
      ),
      String.raw`with(?=.*\b(?:buy|sell|bid|offer)\b)(?<terms>.+)`,
    ),
    read: (parts, scene) => [
      ...readCancel(parts, scene),
      ...readEntry({ terms: `${parts.firm} ${parts.terms!}` }, scene),
    ],
  },
} satisfies Record<string, Wording>;
