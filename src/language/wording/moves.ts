// What "slid", "re-priced", "from" and "up" say of how an order came to its price.
import type { OrderCommand } from "../../protocol/messages";
import type { Parts } from "../grammar/phrase";
import { say } from "../standard";
import type { Movement, WhichPrice } from "../standard/parameters";
import type { Note, Statement } from "../statements";
import { naming, priceIn, requireAmount, type NamedPrice } from "./prices";
import { confirming, repeating, type Scene } from "./wording";

/** The parts that such verbs set. */
export const MOVE_VERBS: readonly string[] = [
  "slides",
  "unslides",
  "adjusts",
  "repegs",
  "moves",
  "reranks",
  "redisplays",
];

export function isMove(parts: Parts): boolean {
  return [...MOVE_VERBS, "from", "fromIs", "direction"].some((name) => parts[name]);
}

/** Each of these verbs is the work of one instruction, which the order has to have. */
function confirmingInstruction(
  { slides, unslides, adjusts, repegs, not }: Parts,
  order: OrderCommand | undefined,
): Note[] {
  if (not ?? !order) return repeating(slides, unslides, adjusts, repegs);
  const { id, reprice = "slide", displayed = true, peg } = order;
  const hasAdjust = reprice.endsWith("adjust");
  const instead = (what: string): string => `Order ${id} was entered with ${what}. Say "re-priced"`;
  // The filings say that a non-displayed order is slid, whichever instruction it has.
  const isSlid = !hasAdjust || !displayed || peg;
  return [
    ...[slides, unslides].flatMap((word) => confirming(word, isSlid, instead("Price Adjust, not Price Slide"))),
    ...confirming(adjusts, hasAdjust || !/^price/i.test(adjusts ?? ""), instead("no Price Adjust")),
    ...confirming(repegs, peg, instead("no peg")),
  ];
}

function pricesNamed(parts: Parts, ...named: NamedPrice[]): WhichPrice[] {
  const called = named.map((each) => each.called);
  const which: WhichPrice[] = [];
  if (parts.ranks ?? parts.reranks ?? called.includes("its ranked price")) which.push("ranked price");
  if (parts.displays ?? parts.redisplays ?? called.includes("its displayed price")) which.push("displayed price");
  return which;
}

/** A new order is "slid to" its ranked price even if that is its limit, and only its display is elsewhere. */
function pricesThatMove(
  id: string,
  { slides, reranks, redisplays }: Parts,
  to: NamedPrice,
  scene: Scene,
): WhichPrice[] {
  const mayBeNew = (slides ? scene.recentlyEntered : scene.justEntered).includes(id);
  return pricesNamed({ reranks, redisplays }, ...(mayBeNew ? [] : [to]));
}

/** With `namesTarget`, the new price is in the move's own sentence even if nothing else about the move is given. */
export function movesIn(
  id: string,
  parts: Parts,
  to: NamedPrice,
  scene: Scene,
  namesTarget: boolean = false,
): Statement[] {
  const { slides, unslides, adjusts, repegs, moves, reranks, redisplays, unprompted, isActive, direction } = parts;
  const order = scene.orders.get(id);
  // Only a modify lets anyone but the exchange decide where an order rests.
  const deniesModify = unprompted && to.amount && scene.justModified.includes(id);
  if (!isMove(parts) && !deniesModify) return repeating(unprompted);

  const from = requireAmount(priceIn("from", parts, scene));
  const towardLimit = order?.side === "buy" ? "up" : "down";
  const way = direction ? (/up|higher/i.test(direction) ? "up" : "down") : unslides && towardLimit;
  const movement: Movement = { direction: way || undefined, from: from.amount, to: to.amount };
  const isByExchange =
    slides ?? unslides ?? adjusts ?? repegs ?? unprompted ?? (isActive && (moves ?? reranks ?? redisplays));
  const isExact = way ?? from.amount ?? namesTarget;
  const named = isExact ? pricesNamed(parts, from, to) : pricesThatMove(id, parts, to, scene);
  // A modify may slide an order to just where it was.
  const mayStay = (slides ?? adjusts) && !isExact;
  const which: WhichPrice[] = named.length > 0 || mayStay ? named : [namesTarget ? "ranked price" : "price"];
  return [
    ...(isByExchange ? [say("the exchange moves Order {order}", id)] : []),
    ...which.map((each) => say("the {whichPrice} of Order {order} moves{movement}", each, id, isExact ? movement : {})),
    ...confirmingInstruction(parts, order),
    ...repeating(moves, unprompted, parts.fromIs),
    ...from.notes,
    ...(from.called && pricesNamed({}, from).length === 0 ? naming(id, from.amount!, from.called, true) : []),
  ];
}
