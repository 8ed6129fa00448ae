// What "slid", "re-priced", "from" and "up" say of how an order came to its price.
import type { OrderCommand } from "../../protocol/messages";
import type { Parts } from "../grammar/phrase";
import { say } from "../standard";
import type { Movement, WhichPrice } from "../standard/parameters";
import type { Note, Statement } from "../statements";
import { naming, priceIn, requireAmount, type NamedPrice } from "./prices";
import { confirming, repeating, type Scene } from "./wording";

export function isMove({
  slides,
  unslides,
  adjusts,
  repegs,
  moves,
  reranks,
  redisplays,
  from,
  fromIs,
  direction,
}: Parts): boolean {
  return [slides, unslides, adjusts, repegs, moves, reranks, redisplays, from, fromIs, direction].some(Boolean);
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
  // A new order is "slid to" its ranked price even if that is its limit, and only its display is elsewhere.
  const mayBeNew = (slides ? scene.recentlyEntered : scene.justEntered).includes(id);
  const isExact = way ?? from.amount ?? namesTarget;
  const onlyMoved: WhichPrice[] = [];
  if (reranks) onlyMoved.push("ranked price");
  if (redisplays) onlyMoved.push("displayed price");
  const named = isExact ? pricesNamed(parts, from, to) : [...onlyMoved, ...(mayBeNew ? [] : pricesNamed({}, to))];
  const which: WhichPrice[] =
    named.length > 0 || ((slides ?? adjusts) && !isExact) ? named : [namesTarget ? "ranked price" : "price"];
  return [
    ...(isByExchange ? [say("the exchange moves Order {order}", id)] : []),
    ...which.map((each) => say("the {whichPrice} of Order {order} moves{movement}", each, id, isExact ? movement : {})),
    ...confirmingInstruction(parts, order),
    ...repeating(moves, unprompted, parts.fromIs),
    ...from.notes,
    ...(from.called && pricesNamed({}, from).length === 0 ? naming(id, from.amount!, from.called, true) : []),
  ];
}
