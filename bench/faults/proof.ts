// Decides whether a flow shows an engine to breach Cboe's text.
import { isDeepStrictEqual } from "node:util";
import { createEngine } from "../../src";
import type { Exchange } from "../../src/judging/evidence";
import { openReadingsIn } from "../../src/judging/open-readings";
import type { Command, Engine, EngineEvent } from "../../src/protocol/messages";
import { rulebookById } from "../../src/rulebooks";
import { bare } from "./bare";
import type { Behaviour } from "./behaviours/behaviour";
import { Ledger } from "./ledger";

export interface Departure {
  /** The reference's answer to the first command that the engine answers otherwise. */
  readonly expected: readonly EngineEvent[];
  /** Whether anything that the reference had said by then rests on an assumption. */
  readonly isAssumed: boolean;
}

export function firstDeparture(engine: Engine, rulebook: string, flow: readonly Command[]): Departure | undefined {
  const reference = createEngine(rulebook);
  const ledger = new Ledger();
  const exchanges: Exchange[] = [];
  let isAssumed = false;
  for (const command of flow) {
    const expected = reference.send(command);
    const assuming = expected.filter(({ assumed = [] }) => assumed.length > 0);
    exchanges.push({ command, events: expected });
    if (!isDeepStrictEqual(engine.send(command), bare(expected))) {
      const isOpen = openReadingsIn(rulebookById(rulebook), exchanges).ofMarket.length > 0;
      return { expected, isAssumed: isAssumed || isOpen || assuming.length > 0 };
    }
    ledger.record(command, expected);
    isAssumed ||= assuming.some((event) => !isLoneReload(event, ledger));
  }
  return undefined;
}

/** That a display reloads is described. Its new place is assumed, but an order alone in its queue has only one. */
function isLoneReload({ type, id }: EngineEvent, ledger: Ledger): boolean {
  const order = ledger.book.get(id);
  return type === "reloaded" && order !== undefined && ledger.alongside(order).length === 0;
}

/** Any filed citation would be too easy, since on BZX every trade and posting has one. It must be one of `clauses`. */
export function breachesText(departure: Departure, rulebook: string, { clauses, isDescribed }: Behaviour): boolean {
  const { clausesByLabel } = rulebookById(rulebook);
  const cited = departure.expected.flatMap(({ rules = [] }) => rules.map((label) => clausesByLabel.get(label)));
  const bases = isDescribed ? ["filed", "described"] : ["filed"];
  return (
    !departure.isAssumed &&
    cited.some((clause) => clause && bases.includes(clause.basis) && clauses.some((id) => id === clause.id))
  );
}
