// What the checks of an order share: the subject, and how the words around a claim are added to it.
import { InputError } from "../../support/input-error";
import { readShares } from "../amounts";
import { either, implying, maybe, sequence, spelledOut, type Parts, type Phrase } from "../grammar/phrase";
import { denying, orderNamed, shares, VENUE } from "../grammar/words";
import { say, topicOf } from "../standard";
import { isCheck, type Statement } from "../statements";
import { withoutRepeats } from "./repeats";
import { asBefore, asOnEntry, denial, denied, timingIn, within } from "./tenses";
import { confirming, idIn, repeating, type Scene, type Wording } from "./wording";

const REST = "(?<rest>(?:(?:unfilled|unexecuted|remaining) )?(?:remainder|rest|balance|portion|residual|leaves))";
const LEFT = "(?<rest>remaining|unfilled|unexecuted|other|residual|leftover)";
const SOME_SHARES = either(
  sequence(maybe("the|its"), LEFT, either(shares("portion"), "shares|quantity")),
  sequence(maybe("the|its"), REST),
);
const BOTH = maybe("(?<both>both)");

export const SUBJECT: Phrase = either(
  sequence(orderNamed("id"), either(sequence("'s", SOME_SHARES), spelledOut("'s (?:shares|status|state)"))),
  sequence(
    either(
      SOME_SHARES,
      sequence(maybe("(?<all>all)"), shares("portion")),
      "(?<all>all)",
      "(?<rest>what(?:ever)? (?:is left|remains))",
      "the (?:status|state)",
    ),
    "of|from|on",
    orderNamed("id"),
    spelledOut("'s shares"),
  ),
  sequence(denying("(?<noPart>no (?:part|shares|portion)|none)"), "of", orderNamed("id")),
  sequence(BOTH, "orders ?(?<id>\\w+) and (?<second>\\w+)"),
  sequence(BOTH, orderNamed("id"), "and", orderNamed("second")),
  sequence("(?<not>neither)", orderNamed("id"), "nor", orderNamed("second")),
  sequence(either("it|the order", SOME_SHARES), implying("it")),
  sequence(VENUE, implying("isActive")),
);

type Read = (id: string, parts: Parts, scene: Scene) => Statement[];

export interface Claim {
  /** What it says, as if it were not denied. */
  readonly read: Read;
  /** What its denial says, where that is not just "it is not true that". */
  readonly deny?: (id: string, parts: Parts, scene: Scene) => Statement[] | undefined;
  /** What it takes for granted, denied or not. */
  readonly assumes?: Read;
  /** Set if it reads "all" and "the remainder" itself, as the shares that trade. */
  readonly isOfTrades?: true;
  /** Set if what it says is so for good, as an ending is. */
  readonly isFinal?: true;
  /** Set if it shares "remains" with the clause before it, as in "remains ranked at $10.05 and displayed at $10.04". */
  readonly isOfPosition?: true;
}

/** "The remaining 200 shares" takes for granted that there are some, and that many, whatever is then said of them. */
function ofSubject(id: string, { rest, all, portion }: Parts, stated: readonly Statement[]): Statement[] {
  const isCounted = stated.some(
    (each) => isCheck(each) && /share\(s\) (remaining|unfilled)|routes/.test(each.expression),
  );
  if (portion && (rest ?? all) && !isCounted)
    return [say("Order {order} leaves {shares} share(s) unfilled", id, readShares(portion)), ...repeating(rest)];
  return portion && isCounted ? repeating(rest) : rest ? denied(say("Order {order} is filled", id)) : [];
}

/** "Had been ranked at", and the first half of "is posted and then cancelled", need not be so any longer. */
function mayBeOver(
  { isOfTrades, isFinal }: Claim,
  { not, still, perfect = "", isFollowed }: Parts,
  stated: readonly Statement[],
): boolean {
  const isEarlier = Boolean(isFollowed) || /^had$/i.test(perfect);
  return (
    isEarlier &&
    !(isOfTrades ?? isFinal ?? not ?? still) &&
    stated.filter(isCheck).every(({ expression }) => topicOf(expression).tells)
  );
}

/** A claim about one order, with all the words around it. */
export function readClaim(claim: Claim, id: string, parts: Parts, scene: Scene): Statement[] {
  const { not, all, noPart, still, stillBefore, onEntry, withoutTrading } = parts;
  const { read, deny, assumes, isOfTrades, isOfPosition, isFinal } = claim;
  const claims = (): Statement[] => [
    ...read(id, parts, scene),
    ...(all && !isOfTrades ? [say("Order {order} has not traded{tradeTerms}", id, {})] : []),
  ];
  const generalDenial = (): Statement[] => {
    // With a wrong size, such a denial would pass whatever had happened.
    if (parts.portion && !parts.rest && !all)
      throw new InputError(
        `a size inside a denial could mean two things. Say how many shares Order ${id} "has remaining" or "displays", or write "it is not true that …"`,
      );
    return denial(parts, claims());
  };
  const stated = withoutRepeats([
    ...(not ? (deny?.(id, parts, scene) ?? generalDenial()) : claims()),
    ...(withoutTrading
      ? [say(isFinal ? "Order {order} has not traded{tradeTerms}" : "Order {order} does not trade{tradeTerms}", id, {})]
      : []),
  ]);
  const timed = onEntry
    ? [...asOnEntry(id, scene, stated), ...repeating(onEntry)]
    : mayBeOver(claim, parts, stated)
      ? within("it has at some time been true that {claims}", stated)
      : stated;
  const next = timed.findIndex(isCheck) + 1;
  const isLasting = !isOfTrades && (still ?? (isOfPosition && stillBefore));
  return [
    ...timed.toSpliced(next, 0, ...timingIn(parts, stated.find(isCheck))),
    ...(isLasting ? asBefore(id, parts, scene, stated) : []),
    ...(assumes?.(id, parts, scene) ?? []),
    ...(isOfTrades ? [] : ofSubject(id, parts, stated)),
    ...repeating(still, parts.goesOn, isOfTrades ? undefined : noPart),
  ];
}

/** A check of what is said of an order, or of each of two. */
export function predicate({
  examples,
  phrase,
  takesNoPrice,
  ...claim
}: Pick<Wording, "examples" | "phrase" | "takesNoPrice"> & Claim): Wording {
  return {
    keyword: "Then",
    isPredicate: true,
    examples,
    phrase,
    takesNoPrice: takesNoPrice ?? claim.isFinal,
    read(parts, scene) {
      // Two orders that are named together are in no sequence of their own.
      const second = parts.second && {
        ...parts,
        id: parts.second,
        after: undefined,
        first: undefined,
        comesFirst: undefined,
      };
      return [
        ...[parts, ...(second ? [second] : [])].flatMap((own) => readClaim(claim, idIn(own, scene), own, scene)),
        ...confirming(parts.both, second || (parts.ranks && parts.displays), `"${parts.both}" needs two orders`),
      ];
    },
  };
}
