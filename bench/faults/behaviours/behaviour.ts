import type { EngineEvent, ModifyCommand, QuoteCommand } from "../../../src/protocol/messages";
import type { Time } from "../../../src/protocol/time";
import type { ClauseId } from "../../../src/rulebooks/clauses";
import type { Order } from "../order";
import type { Stage } from "../stage";
import type { Venue } from "../venue";

/** One way to breach Cboe's text. A hook that returns nothing must have sent nothing: the reference then answers. */
export interface Behaviour {
  readonly name: string;
  /** Those whose text forbids it. */
  readonly rulebooks: readonly string[];
  /** The reference must cite one of these where the example shows the fault. */
  readonly clauses: readonly ClauseId[];
  /** Set if a specification forbids it, and no Exhibit 5: a clause that is only described then proves it. */
  readonly isDescribed?: boolean;
  /** Which order the circumstance is asked about. */
  readonly strikes: "arriving" | "resting";
  /** For an example that has to begin in an earlier session than its setting's. */
  readonly exampleOpensAt?: Time;
  example(stage: Stage): void;
  onOrder?(order: Order, venue: Venue): EngineEvent[] | undefined;
  /** Called only for an order that is resting. */
  onModify?(modify: ModifyCommand, order: Order, venue: Venue): EngineEvent[] | undefined;
  onQuote?(quote: QuoteCommand, venue: Venue): EngineEvent[] | undefined;
}

export const WITH_ONE_SECOND: readonly string[] = ["BZX@2025-142"];
export const WITH_ISO_LEVELS: readonly string[] = ["BZX@2026-053", "BYX@2026-024", "EDGA@2026-022"];
export const WITH_ISO_TEXT: readonly string[] = [...WITH_ONE_SECOND, ...WITH_ISO_LEVELS];
export const WITH_NON_DISPLAYED_TEXT: readonly string[] = ["BZX@2025-142", "BZX@2026-029", "BZX@2026-053"];
/** The specifications cover every exchange, so these are simply all that have other faults planted. */
export const WITH_SPECIFICATIONS: readonly string[] = [...new Set([...WITH_ISO_TEXT, ...WITH_NON_DISPLAYED_TEXT])];
/** On the other exchanges, who trades first is assumed. */
export const WITH_TIME_PRIORITY: readonly string[] = WITH_SPECIFICATIONS.filter((id) => id.startsWith("BZX"));
