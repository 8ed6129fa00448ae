// Several words may claim one thing, and two claims may fit one sentence. This says each thing once.
import { say, spellStandard, valuesOf, type Check } from "../standard";
import { isCheck, type Statement } from "../statements";
import { repeating } from "./wording";

const PUTS_IT_ON_THE_BOOK = /^Order \{order\} (is ranked|is displayed|is not displayed|rests at|displays|has a limit)/;

function implies(one: Check, other: Check): boolean {
  const [id] = valuesOf(other, "Order {order} is on the book") ?? [];
  return id === one.values[0] && PUTS_IT_ON_THE_BOOK.test(one.expression);
}

/** An order's two prices as one sentence. */
function joined(one: Check, other: Check): Check | undefined {
  const [id, ranked] = valuesOf(one, "Order {order} is ranked at {price}") ?? [];
  if (!id || !ranked || other.values[0] !== id) return undefined;
  if (other.expression === "Order {order} is not displayed")
    return say("Order {order} is ranked at {price} and not displayed", id, ranked);
  const [, displayed] = valuesOf(other, "Order {order} is displayed at {price}") ?? [];
  if (!displayed) return undefined;
  return displayed === ranked
    ? say("Order {order} is ranked and displayed at {price}", id, ranked)
    : say("Order {order} is ranked at {price} and displayed at {price}", id, ranked, displayed);
}

/** A check that is dropped leaves a note, so that its words stay accounted for. */
export function withoutRepeats(statements: readonly Statement[]): Statement[] {
  const kept: Check[] = [];
  const notes = statements.filter((each) => !isCheck(each));
  for (const check of statements.filter(isCheck)) {
    const last = kept.at(-1);
    const text = spellStandard(check);
    // A trade that is claimed twice is two trades, and "that" is said of whatever it follows.
    const mayRepeat = /^Order \{order\} trades|^(in )?that /.test(check.expression);
    const stronger = last && (implies(check, last) ? check : (joined(last, check) ?? joined(check, last)));
    if (stronger) notes.push(...repeating(spellStandard(kept.splice(-1, 1, stronger)[0]!), text));
    else if (!mayRepeat && kept.some((each) => spellStandard(each) === text || implies(each, check)))
      notes.push(...repeating(text));
    else kept.push(check);
  }
  return [...kept, ...notes];
}
