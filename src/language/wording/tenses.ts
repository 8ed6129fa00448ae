// The words that deny a claim or place it in time, as standard sentences about other sentences.
import type { Parts } from "../grammar/phrase";
import { say, topicOf, type Check } from "../standard";
import { isCheck, type Statement } from "../statements";
import { withoutRepeats } from "./repeats";
import { repeating, type Scene } from "./wording";

/** Puts the checks into one sentence, and keeps the notes beside it. */
export function within(
  expression:
    | "it is not true that {claims}"
    | "it has never been true that {claims}"
    | "it has at some time been true that {claims}",
  statements: readonly Statement[],
): Statement[] {
  const distinct = withoutRepeats(statements);
  return [say(expression, distinct.filter(isCheck)), ...distinct.filter((each) => !isCheck(each))];
}

export function denied(...statements: Statement[]): Statement[] {
  return within("it is not true that {claims}", statements);
}

export function denial({ never, perfect, noLonger }: Parts, claims: readonly Statement[]): Statement[] {
  if (never ?? (perfect && !noLonger))
    return [...within("it has never been true that {claims}", claims), ...repeating(never)];
  return [...denied(...claims), ...(noLonger ? within("it has at some time been true that {claims}", claims) : [])];
}

/** "Did not trade" and "nothing was executed" are untrue after any trade, however long ago. */
export function isSimplePast({ did, passive = "", not = "" }: Parts): boolean {
  return did !== undefined || [passive, not].some((word) => /^(was|were|did)(n't)?$/i.test(word));
}

function canBeSaidOfThePast({ expression }: Check): boolean {
  return topicOf(expression).tells !== undefined || expression === "it is not true that {claims}";
}

/** Whether "still" says that it was so before. Of an event it means "nevertheless", and of some shares, "left over". */
function lasts({ expression, values }: Check, { portion, size }: Parts, isNew: boolean): boolean {
  if (expression === "it is not true that {claims}") return true;
  if (topicOf(expression).tells !== "state" || (/share\(s\)/.test(expression) && (portion ?? size))) return false;
  // A new order "remains hidden" or "stays on the book" from the start.
  return !isNew || values.length > 1;
}

export function asBefore(id: string, parts: Parts, scene: Scene, stated: readonly Statement[]): Statement[] {
  const lasting = stated.filter(isCheck).filter((check) => lasts(check, parts, scene.justEntered.includes(id)));
  return lasting.map((check) => say("it was true before the last action that {claims}", [check]));
}

/** Straight after an order's entry, what was so then is so now. */
export function asOnEntry(id: string, { justEntered }: Scene, stated: readonly Statement[]): Statement[] {
  return stated.flatMap((each): Statement[] => {
    if (!isCheck(each)) return [each];
    if (each.expression.startsWith("Order {order} trades"))
      return [each, say("that happens on the entry of Order {order}", id)];
    if (justEntered.at(-1) === id || !canBeSaidOfThePast(each)) return [each];
    return [say("it was true on the entry of Order {order} that {claims}", id, [each])];
  });
}

/** These are said of the first thing that the clause asserts, so they come straight after it. */
export function timingIn(
  { after, first, comesFirst, atOnce, not, passive }: Parts,
  check: Check | undefined,
): Statement[] {
  // A size, or what does not happen, has no place among the events.
  if (not ?? !(check && topicOf(check.expression).isOfAnEvent)) return repeating(after, atOnce);
  // "Is first ranked at" gives its first price, although it may have traded before that.
  const isOfFirstPrice = passive && /ranked|displayed|rests|on the book/.test(check.expression);
  return [
    ...[isOfFirstPrice ? undefined : first, comesFirst].flatMap((word) => (word ? say("that comes first") : [])),
    ...(after ? [say("that comes after what was asserted before it")] : []),
    ...(atOnce ? [say("that happens at once")] : []),
  ];
}
