// Words that describe an order in passing, as "the resting Order 1" does. Any clause may have them, and they must be true.
import { InputError } from "../../support/input-error";
import type { Clause } from "../grammar/step";
import { readInstructions } from "../instructions";
import { readOrderId } from "../orders";
import { isCheck, ordersIn, type Statement } from "../statements";
import type { Scene } from "./sentence";

export function requireAsides({ sentence, parts }: Clause, statements: readonly Statement[], scene: Scene): void {
  for (const name of ["id", "second", "with"]) {
    const id = parts[name];
    if (!id) continue;
    requireKind(readOrderId(id), parts[`${name}Kind`], scene);
    if (statements.some(isCheck)) requireRole(readOrderId(id), parts[`${name}Role`], scene);
  }
  if (parts.onEntry) requireJustEntered(parts.onEntry, sentence.isPredicate ?? false, statements, scene);
}

/** It is said of each subject. Where there is none, one of the orders named has to be new. */
function requireJustEntered(
  onEntry: string,
  hasSubject: boolean,
  statements: readonly Statement[],
  { justEntered }: Scene,
): void {
  const checks = statements.filter(isCheck);
  const named = checks.flatMap((check) => ("id" in check && hasSubject ? check.id : ordersIn(check)));
  const old = named.filter((id) => !justEntered.includes(id));
  const isUntrue = hasSubject ? old.length > 0 : old.length > 0 && old.length === named.length;
  if (checks.length > 0 && (isUntrue || justEntered.length === 0))
    throw new InputError(
      `the last action did not enter ${old[0] ? `Order ${old[0]}` : "an order"}, so this is not "${onEntry}"`,
    );
}

function requireRole(id: string, role: string | undefined, { justEntered }: Scene): void {
  if (role && /incoming/i.test(role) !== (justEntered.at(-1) === id))
    throw new InputError(`Order ${id} is not the ${role} order here`);
}

/** "User 2's Post Only order" has to be one. */
function requireKind(id: string, kind: string | undefined, { orders }: Scene): void {
  const entered = kind && orders.get(id);
  if (
    entered &&
    Object.entries(readInstructions(kind)).some(([field, value]) => entered[field as keyof typeof entered] !== value)
  )
    throw new InputError(`Order ${id} was not entered as a ${kind.trim()} order`);
}
