// Checks of an order that has left the book.
import { readShares } from "../amounts";
import { anyOf, either, implying, maybe, sequence, spelledOut, type Parts } from "../grammar/phrase";
import { BOOK, OBJECT, shares, VENUE, verb } from "../grammar/words";
import { say } from "../standard";
import type { Statement } from "../statements";
import { predicate } from "./claims";
import { denied, within } from "./tenses";
import { repeating, type Wording } from "./wording";

const TO_USER = "to (?:the|its) (?:entering )?(?:user|member|sender|firm|client|owner|trader)";
const BY_VENUE = sequence("by", VENUE, implying("byVenue"));
const WHOLE = "(?<all>in full|in its entirety|outright)";
const WITH_SHARES_LEFT = sequence("with", shares("portion"), "remaining|left|open|unfilled|unexecuted");

function unfilledIn(id: string, { portion }: Parts): Statement[] {
  return portion ? [say("Order {order} leaves {shares} share(s) unfilled", id, readShares(portion))] : [];
}

export const ENDINGS = {
  cancelled: predicate({
    isFinal: true,
    examples: ["Order 1 is cancelled back to the User", "the remaining 100 shares of Order 1 are cancelled"],
    phrase: either(
      sequence(
        verb("cancel"),
        OBJECT,
        anyOf(
          `(?<back>back(?: ${TO_USER})?|${TO_USER})`,
          BY_VENUE,
          "(?<byUser>by (?:the|its) user|at (?:the|its) user's request)",
          WHOLE,
          WITH_SHARES_LEFT,
        ),
      ),
      `(?<back>(?:returned|sent back) ${TO_USER})`,
      sequence("killed", implying("byVenue", "isKilled")),
    ),
    read(id, parts) {
      const { back, byVenue, isActive, unprompted, byUser, isKilled, rest, portion } = parts;
      const byExchange = [back, byVenue, isActive, unprompted].filter(Boolean);
      const how = [
        ...byExchange.map(() => say("Order {order} is cancelled back", id)),
        ...(byUser ? [say("Order {order} is cancelled at its User's request", id)] : []),
      ];
      return [
        ...(how.length > 0 ? how : [say("Order {order} is cancelled", id)]),
        ...unfilledIn(id, parts),
        ...(isKilled && !rest && !portion ? [say("Order {order} has not traded{tradeTerms}", id, {})] : []),
      ];
    },
  }),
  rejected: predicate({
    isFinal: true,
    examples: ["the Exchange refuses Order 1"],
    phrase: sequence(
      verb("reject", "refuse"),
      OBJECT,
      anyOf(`(?<back>(?:back )?${TO_USER})`, BY_VENUE, "(?<all>outright)"),
    ),
    read: (id, parts) => [
      say("Order {order} is rejected", id),
      ...unfilledIn(id, parts),
      ...repeating(parts.back, parts.unprompted),
    ],
  }),
  accepted: predicate({
    examples: ["Order 1 is accepted"],
    phrase: sequence(verb("accept"), OBJECT, maybe(BY_VENUE)),
    read: (id, { unprompted }) => [...denied(say("Order {order} is rejected", id)), ...repeating(unprompted)],
    deny: (id, { never }) => [say("Order {order} is rejected", id), ...repeating(never)],
  }),
  expired: predicate({
    isFinal: true,
    examples: ["Order 1 lapses"],
    phrase: sequence(verb("expire", "lapse"), OBJECT, anyOf(BY_VENUE, WITH_SHARES_LEFT)),
    read: (id, parts) => [
      say("Order {order} has expired", id),
      ...unfilledIn(id, parts),
      ...repeating(parts.unprompted),
    ],
  }),
  routed: predicate({
    isFinal: true,
    examples: ["100 shares of Order 1 are routed away"],
    phrase: sequence(
      either(verb("route"), `${verb("send")}(?= (?:away|out|to (?:an?\\w*|the) (?:away|other|market|venue|exchange)))`),
      OBJECT,
      anyOf(
        shares("portion"),
        WITH_SHARES_LEFT,
        "(?<away>away|out)",
        "(?<elsewhere>to (?:an(?:other)?|the|other|away) ?(?:away |external )?(?:market|venue|exchange|trading center)s?)",
        "(?<hidden>as (?:a )?(?:not displayed|non-?displayed|hidden)(?: order)?)",
      ),
    ),
    read: (id, { portion, hidden, away, elsewhere, unprompted }) => [
      ...(portion ? [say("Order {order} routes {shares} share(s)", id, readShares(portion))] : []),
      ...(hidden ? [say("Order {order} is routed as a Non-Displayed Order", id)] : []),
      ...((portion ?? hidden) ? [] : [say("Order {order} is routed", id)]),
      ...repeating(away, elsewhere, unprompted),
    ],
  }),
  offTheBook: predicate({
    isFinal: true,
    examples: ["Order 1 is off the book"],
    phrase: sequence(either("off", `(?<leaves>(?:removed|gone) from|${verb("leave")})`), BOOK, spelledOut(BY_VENUE)),
    read(id, { leaves, unprompted, byVenue }) {
      const isOnBook = say("Order {order} is on the book", id);
      const byUser = say("Order {order} is cancelled at its User's request", id);
      return [
        ...denied(isOnBook),
        ...(leaves ? within("it has at some time been true that {claims}", [isOnBook]) : []),
        ...[unprompted, byVenue].flatMap((word) => (word ? denied(byUser) : [])),
      ];
    },
    deny: (id, { leaves, never }) => [say("Order {order} is on the book", id), ...repeating(leaves, never)],
  }),
} satisfies Record<string, Wording>;
