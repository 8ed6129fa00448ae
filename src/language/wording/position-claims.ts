// What a clause about where an order rests comes to.
import { InputError } from "../../support/input-error";
import { readShares } from "../amounts";
import type { Parts } from "../grammar/phrase";
import { say, type Check } from "../standard";
import type { Statement } from "../statements";
import { readClaim, type Claim } from "./claims";
import { isMove, MOVE_VERBS, movesIn } from "./moves";
import { namingIn, priceIn, requireAmount, type NamedPrice } from "./prices";
import { asOnEntry, denied, within } from "./tenses";
import { repeating, type Scene } from "./wording";

/** A price that is "at", and not said to be ranked or displayed, is left for the judge to settle. */
function pricesIn(id: string, parts: Parts, { amount, called }: NamedPrice): Check[] {
  const ranked = [parts.ranks, parts.reranks, called === "its ranked price"].filter(Boolean);
  const displayed = [parts.displays, parts.redisplays, called === "its displayed price"].filter(Boolean);
  if (amount && ranked.length + displayed.length === 0) return [say("Order {order} rests at {price}", id, amount)];
  if (amount)
    return [
      ...ranked.map(() => say("Order {order} is ranked at {price}", id, amount)),
      ...displayed.map(() => say("Order {order} is displayed at {price}", id, amount)),
    ];
  if (!called) return displayed.map(() => say("Order {order} is displayed", id));
  if (/^its (ranked|displayed)/.test(called)) requireAmount({ amount, called, notes: [] });
  return [
    ...(ranked.length > 0 || displayed.length === 0 ? [say("Order {order} is ranked at {priceName}", id, called)] : []),
    ...displayed.map(() => say("Order {order} is displayed at {priceName}", id, called)),
  ];
}

/** For a Reserve Order, "100 shares are displayed" is not all that remain. */
function sizeIn(id: string, parts: Parts, size: string, { orders }: Scene): Check {
  const { displays, hides, ranks, posts, left } = parts;
  const quantity = readShares(size, 0);
  if (/^un/i.test(left ?? "") && quantity > 0)
    return say("Order {order} leaves {shares} share(s) unfilled", id, quantity);
  if (!orders.get(id)?.maxFloor || left || !(displays ?? hides))
    return say("Order {order} has {count} share(s) remaining", id, quantity);
  if (displays && !ranks && !posts) return say("Order {order} displays {count} share(s)", id, quantity);
  throw new InputError(
    `Order ${id} has a reserve, so this could mean "Order ${id} displays ${size} shares" or "Order ${id} has ${size} shares remaining". Write the one that is meant`,
  );
}

function readPosition(id: string, parts: Parts, scene: Scene): Statement[] {
  const { posts, ranks, priced, onBook, left, displays, hides, all, size, portion } = parts;
  if (displays && hides) throw new InputError("an order cannot be both displayed and not");
  const price = priceIn("price", parts, scene);
  const isOnBook = say("Order {order} is on the book", id);
  return [
    ...movesIn(id, parts, price, scene),
    isOnBook,
    ...pricesIn(id, parts, price),
    ...(hides ? [say("Order {order} is not displayed", id)] : []),
    ...[posts, ranks, priced, onBook, left].flatMap((word) => (word ? isOnBook : [])),
    ...[size, portion].flatMap((each) => (each ? sizeIn(id, parts, each, scene) : [])),
    ...(all && displays ? [say("Order {order} displays all its shares", id)] : []),
    ...price.notes,
  ];
}

const VERBS = [...MOVE_VERBS, "posts", "ranks", "displays", "hides", "priced"];

/** "Is not ranked or displayed at" denies each by itself. No price is said of "hidden". */
function denyEach(id: string, parts: Parts, scene: Scene): Statement[] {
  const without = (names: readonly string[]): Parts => Object.fromEntries(names.map((name) => [name, undefined]));
  const bare = { ...parts, ...without([...VERBS, "orVerb", "after", "rest", "onEntry", "withoutTrading"]) };
  return VERBS.filter((name) => parts[name]).flatMap((name) => {
    const own = { ...bare, ...(name === "hides" && without(["price", "priceIs"])), [name]: parts[name] };
    return readClaim(POSITION, id, own, scene);
  });
}

function denyMove(id: string, parts: Parts, scene: Scene): Statement[] | undefined {
  const { never, perfect, noLonger, moves = "" } = parts;
  const isSlid = parts.slides ?? parts.adjusts;
  const price = priceIn("price", parts, scene);
  const claims = readPosition(id, price.amount ? parts : { ...parts, size: undefined, portion: undefined }, scene);
  if (never ?? perfect) {
    // An order may be slid on entry, but it "moves" only once it rests.
    const countsEntry = isSlid ?? (never && /pric/i.test(moves));
    const wasResting = countsEntry ? [] : [say("Order {order} was already resting", id)];
    return within("it has never been true that {claims}", [...claims, ...wasResting, ...repeating(never)]);
  }
  if (noLonger && isSlid)
    throw new InputError(
      `this could mean "Order ${id} is displayed at its limit" or "Order ${id} is unchanged". Write the one that is meant`,
    );
  if (noLonger ?? (price.called && !price.amount)) return undefined;
  // It may have gone to that price and on again.
  if (price.amount) return [...denied(...claims), ...denied(...movesIn(id, parts, price, scene, true))];
  // An order that "does not move" is still there, unless it was never posted.
  const isThere = scene.justEntered.includes(id) ? [] : [say("Order {order} is on the book", id)];
  return [...isThere, ...denied(...claims)];
}

function denyPosition(id: string, parts: Parts, scene: Scene): Statement[] | undefined {
  const { posts, ranks, displays, onBook, all, rest, size, portion } = parts;
  if (parts.orVerb) return denyEach(id, parts, scene);
  if (isMove(parts)) return denyMove(id, parts, scene);
  if (parts.never ?? parts.perfect ?? parts.noLonger ?? parts.price ?? parts.priceIs ?? size) return undefined;
  if (displays && portion && !rest && !all)
    return [say("Order {order} has {count} share(s) hidden", id, readShares(portion, 0))];
  if (displays) return [say("Order {order} is not displayed", id), ...repeating(posts, ranks, onBook, all)];
  // An order is posted once, so one that has since left the book was posted all the same.
  const isOfPosting = /^(post|added|placed|book)/i.test(posts ?? "") && !portion;
  return isOfPosting ? within("it has never been true that {claims}", readPosition(id, parts, scene)) : undefined;
}

/** "Is first ranked at" is said of its entry. */
function readInItsTime(id: string, parts: Parts, scene: Scene): Statement[] {
  const claims = readPosition(id, parts, scene);
  const isOfEntry = parts.first && !parts.not && !isMove(parts);
  return isOfEntry ? [...asOnEntry(id, scene, claims), ...repeating(parts.first)] : claims;
}

export const POSITION: Claim = {
  isOfPosition: true,
  read: readInItsTime,
  deny: denyPosition,
  assumes(id, parts, scene) {
    const { amount, called } = priceIn("price", parts, scene);
    // "Its ranked price" has become a claim of its own.
    return amount && called && !/^its (ranked|displayed)/.test(called)
      ? namingIn(id, amount, called, parts, scene)
      : [];
  },
};
