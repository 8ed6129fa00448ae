// A breach in words: what was required, and what the engine did instead.
import { spellCommand, spellOrder, spellQuote } from "../language/spelling";
import { placeOf, spellPlace } from "../obligations/places";
import type { Breach } from "../obligations/tally";
import { withoutRemarks, type Command, type EngineEvent } from "../protocol/messages";
import type { Rulebook } from "../rulebooks/rulebook";
import { describeEvent, describeState } from "./describe";
import type { Ledger } from "./ledger";
import { partiesTo } from "./events";

export function describeObligation(rulebook: Rulebook, id: string): string {
  const placed = placeOf(rulebook, id)!;
  return `${spellPlace(placed)}${placed.clause ? ` (${placed.basis})` : ""}: ${placed.obligation.says}`;
}

/** Call once `ledger` has recorded the command. */
export function describeBreach(
  { orders }: Breach,
  command: Command,
  events: readonly EngineEvent[],
  ledger: Ledger,
): string {
  const own = withoutRemarks(events).filter((event) => partiesTo(event).some((id) => orders.includes(id)));
  const known = orders.flatMap((id) => ledger.orders.get(id) ?? []);
  const outcome =
    own.length > 0
      ? own.map(describeEvent).join("; ")
      : `nothing happens, and ${known.map(describeState).join(" and ")}`;
  const earlier = known.filter(({ entered }) => entered !== command);
  return [
    `When ${spellCommand(command)}, ${outcome}.`,
    ...earlier.map(({ id, entered }) => `Order ${id} is ${spellOrder(entered)}.`),
    `It is ${ledger.time}, and the NBBO is ${spellQuote(ledger.quote)}.`,
    ...(known[0]?.side === "sell" ? ["The obligation is worded for a buy, so reverse it."] : []),
  ].join("\n");
}
