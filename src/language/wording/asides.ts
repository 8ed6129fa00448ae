// What any clause may say in passing, as "the resting Order 1", "the BZX Book" and "then" do. It has to be true.
import type { Parts } from "../grammar/phrase";
import { readInstructions } from "../instructions";
import { readOrderId } from "../orders";
import { say } from "../standard";
import type { Note, Statement } from "../statements";
import { confirmingUser } from "./firms";
import { confirming, confirmingVenue, repeating, type Scene } from "./wording";

function ofOrders(parts: Parts, scene: Scene, isAction: boolean): Note[] {
  return ["id", "second", "with"].flatMap((name) => {
    const [written, kind, role] = [parts[name], parts[`${name}Kind`], parts[`${name}Role`]];
    if (!written) return [];
    const id = readOrderId(written);
    const isIncoming = scene.justEntered.at(-1) === id;
    // By the time of the next action, the order that was incoming rests.
    const hasRole = /incoming/i.test(role ?? "") ? isIncoming : isAction || !isIncoming;
    return [
      ...confirming(role, hasRole, `Order ${id} is not the ${role} order here`),
      ...(kind === undefined ? [] : [...confirmingKind(id, kind, scene), ...confirmingUser(id, scene)]),
    ];
  });
}

/** "User 2's Post Only order" has to be one. */
function confirmingKind(id: string, kind: string, { orders }: Scene): Note[] {
  const entered = orders.get(id);
  const isSo = Object.entries(readInstructions(kind)).every(
    ([field, value]) => !entered || entered[field as keyof typeof entered] === value,
  );
  return confirming(kind, isSo, `Order ${id} was not entered as a ${kind.trim()} order`);
}

export function asidesOfAction(parts: Parts, scene: Scene): Note[] {
  const { venue, book, bookOf, after, first, comesFirst, atOnce, unprompted } = parts;
  return [
    ...[venue, book, bookOf].flatMap((name) => confirmingVenue(name, scene)),
    ...ofOrders(parts, scene, true),
    // Actions are taken in turn, and no time passes between them unless a step says so.
    ...repeating(after, first, comesFirst, atOnce, unprompted),
  ];
}

export function asidesOfCheck(parts: Parts, scene: Scene): Statement[] {
  const names = [parts.venue, parts.book, parts.bookOf].flatMap((name) => name?.toUpperCase() ?? []);
  return [...names.map((name) => say("the exchange is {exchange}", name)), ...ofOrders(parts, scene, false)];
}

/** For a check of the whole book, which is only ever made as things now stand. */
export function asOfNow({ onEntry, after, atOnce, goesOn }: Parts, { justEntered }: Scene): Note[] {
  const complaint = `the last action did not enter an order, so this is not "${onEntry}"`;
  return [...confirming(onEntry, justEntered.length > 0, complaint), ...repeating(after, atOnce, goesOn)];
}
