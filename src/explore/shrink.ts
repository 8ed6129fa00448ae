// Strikes out of a failing flow whatever a reader would, and makes the rest ordinary, until nothing more can change.
import { limitedTo, type Scope } from "../judging/scope";
import type { Command } from "../protocol/messages";
import { canBeQuoted, securityIn } from "../protocol/security";
import { usesIdAgain } from "../protocol/terms";
import { pricesIn, sharesIn, timesIn } from "./edits";
import { MAX_SHARES, openingUnder, type Flow } from "./flow";
import { simplerThan, SIMPLIFIERS } from "./simpler";

/** A fault that needs a deep book shrinks slowly, and its find is no less true for being long. */
const MOST_COMMANDS_SENT = 60_000;

export interface Shown {
  readonly flow: Flow;
  /** The order that went wrong. */
  readonly subject?: string;
}

/** `retry` gives as much of a flow as it takes to show the same fault, or nothing if that flow does not. */
export async function shrink<Some extends Shown>(
  found: Some,
  scope: Scope,
  retry: (flow: Flow, best: Some) => Promise<Some | undefined>,
): Promise<Some> {
  let best = found;
  let sent = 0;
  for (let before: Some | undefined; best !== before;) {
    before = best;
    for (const simplify of SIMPLIFIERS) {
      // After a success the same place is tried again, since another step now stands there.
      for (let start = 0, from: Some | undefined; best !== from;) {
        from = best;
        const isSimpler = simplerThan(from.flow, from.subject);
        let place = 0;
        for (const whole of simplify(from.flow)) {
          if (place++ < start) continue;
          const candidate = sendable(whole, scope);
          if (!candidate || !isSimpler(candidate)) continue;
          if ((sent += candidate.length) > MOST_COMMANDS_SENT) return best;
          best = (await retry(renumbered(candidate), best)) ?? best;
          if (best !== from) break;
        }
        start = place - 1;
      }
    }
  }
  return best;
}

/** The flow within what the engine has, unless it goes back in time or has an order or a quote that no exchange would take. */
export function sendable(flow: Flow, scope: Scope): Flow | undefined {
  const times = timesIn(flow);
  if (times.some((time, at) => time < (times[at - 1] ?? time))) return undefined;
  if (flow.some((command) => sharesIn(command).some((shares) => shares > MAX_SHARES))) return undefined;
  const security = securityIn(flow);
  if (
    flow.some(
      (command) => command.type === "quote" && !pricesIn(command).every((price) => canBeQuoted(price, security)),
    )
  )
    return undefined;
  return flow.flatMap((command, at) => limitedTo(scope, command) ?? (at === 0 ? openingUnder(scope.rulebook) : []));
}

/** Numbers the orders from 1, and drops the cancel or modify of any that is gone. */
export function renumbered(flow: Flow): Flow {
  const numbers = new Map<string, string>();
  let entered = 0;
  return flow.flatMap((command, at): Command[] => {
    if (!("id" in command)) return [command];
    const keepsItsId = numbers.has(command.id) && usesIdAgain(flow[at - 1], command);
    if (command.type === "order" && !keepsItsId) numbers.set(command.id, String(++entered));
    return numbers.has(command.id) ? [{ ...command, id: numbers.get(command.id)! }] : [];
  });
}
