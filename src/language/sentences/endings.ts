// Checks of an order that has left the book.
import { readShares } from "../amounts";
import { anyOf, either, implying, maybe, sequence, type Parts } from "../grammar/phrase";
import { BOOK, OBJECT, shares, VENUE, verb } from "../grammar/words";
import type { Ending, OrderCheck } from "../statements";
import { asSaid, predicate } from "./claims";
import type { Sentence } from "./sentence";

const TO_USER = "to (?:the|its) (?:entering )?(?:user|member|sender|firm|client|owner|trader)";
const BY_VENUE = sequence("by", VENUE, implying({ back: "back" }));
const WHOLE = "(?<all>in full|in its entirety|outright)";

function readEnding(ending: Ending): (id: string, parts: Parts) => OrderCheck[] {
  return (id, parts) => [
    ...asSaid(parts, id, [
      { kind: "ended", id, ending },
      ...(ending === "cancelled" && (parts.back ?? parts.isActive ?? parts.unprompted)
        ? [{ kind: "cancelled-back", id } as const]
        : []),
      ...(parts.byUser ? [{ kind: "not", id, claims: [{ kind: "cancelled-back", id }] } as const] : []),
      ...(parts.portion ? [{ kind: "unfilled", id, quantity: readShares(parts.portion) } as const] : []),
      ...(parts.all ? [{ kind: "no-trade", id, since: "entry" } as const] : []),
    ]),
  ];
}

export const ENDINGS = {
  cancelled: predicate({
    meaning: 'The rest of the order was cancelled. With "back", the exchange did it, and not the User.',
    examples: ["Order 1 is cancelled", "Order 1 is cancelled back to the User"],
    cues: /\b(cancel\w*|killed|returned)\b/i,
    phrase: either(
      sequence(
        verb("cancel"),
        OBJECT,
        anyOf(`(?<back>back(?: ${TO_USER})?|${TO_USER})`, BY_VENUE, "(?<byUser>by (?:the|its) user)", WHOLE),
      ),
      `(?<back>(?:returned|sent back) ${TO_USER}|(?<all>killed))`,
    ),
    read: readEnding("cancelled"),
  }),
  rejected: predicate({
    meaning: "The exchange did not accept the order. A scenario fails if it ends with a rejection unasserted.",
    examples: ["Order 1 is rejected", "Order 1 is accepted"],
    cues: /\b(reject\w*|refus\w+|accept\w*|invalid)\b/i,
    phrase: sequence(
      either(verb("reject", "refuse"), `(?<accepts>${verb("accept")})`),
      OBJECT,
      anyOf(`(?:back )?${TO_USER}`, BY_VENUE, "outright"),
    ),
    read: (id, parts) =>
      readEnding("rejected")(id, parts.accepts ? { ...parts, not: parts.not ? undefined : "not" } : parts),
  }),
  expired: predicate({
    meaning: "The order's time in force ran out.",
    examples: ["Order 1 has expired"],
    cues: /\b(expir\w+|laps\w+)\b/i,
    phrase: sequence(verb("expire", "lapse"), OBJECT, maybe(BY_VENUE)),
    read: readEnding("expired"),
  }),
  routed: predicate({
    meaning: "The rest of the order went to another market.",
    examples: ["Order 1 is routed", "Order 1 routes 100 shares", "Order 1 is routed as a Non-Displayed Order"],
    cues: /\brout\w+/i,
    phrase: sequence(
      either(verb("route"), `${verb("send")}(?= (?:away|out|to an?\\w* (?:away|other|market|venue|exchange)))`),
      OBJECT,
      anyOf(
        shares("portion"),
        "away|out",
        "to (?:an(?:other)?|the|other|away) ?(?:away |external )?(?:market|venue|exchange|trading center)s?",
        "(?<hidden>as (?:a )?(?:not displayed|non-?displayed|hidden)(?: order)?)",
      ),
    ),
    read: (id, parts) =>
      asSaid(parts, id, [
        {
          kind: "routed",
          id,
          quantity: parts.portion ? readShares(parts.portion) : undefined,
          nonDisplayed: Boolean(parts.hidden),
        },
      ]),
  }),
  offTheBook: predicate({
    meaning: "The order does not rest, for whatever reason.",
    examples: ["Order 1 is off the book"],
    phrase: sequence(`off|(?:removed|gone) from|${verb("leave")}`, BOOK),
    read: (id, parts) => asSaid({ not: parts.not ? undefined : "not" }, id, [{ kind: "resting", id }]),
  }),
} satisfies Record<string, Sentence>;
