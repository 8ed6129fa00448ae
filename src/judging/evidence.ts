import type { Feature } from "../protocol/features";
import type { Command, EngineEvent } from "../protocol/messages";

/** One command and the engine's answer. */
export interface Exchange {
  readonly command: Command;
  /** Absent if the engine gave no usable answer. */
  readonly events?: readonly EngineEvent[];
  /** Another engine's answer as it wrote it, cut short if it is very long. */
  readonly reply?: string;
}

export type Status = "passed" | "failed" | "broken" | "skipped";

/** Why a scenario did not pass. */
export type Cause =
  "obligation-breached" | "rule-not-met" | "wrong-citation" | "not-judged" | "differs-from-assumption" | "not-offered";

export const STATUS_OF: Readonly<Record<Cause, Status>> = {
  "obligation-breached": "failed",
  "rule-not-met": "failed",
  "wrong-citation": "failed",
  "not-judged": "broken",
  "differs-from-assumption": "skipped",
  "not-offered": "skipped",
};

export interface Fault {
  readonly cause: Cause;
  /** The index of the step at fault: -1 before the first, and the number of steps after the last. */
  readonly step: number;
  readonly message: string;
  readonly expected?: string;
  readonly actual?: string;
  /** The features that it needs and the engine does not offer. */
  readonly notOffered?: readonly Feature[];
}

/** What a scenario's run leaves behind. It travels from Cucumber's workers as an attachment. */
export interface Evidence {
  /** The exchanges of each step that ran. The first step's begin with those that start the engine. */
  readonly exchanges: readonly (readonly Exchange[])[];
  /** The assumed readings that the reference engine applied, or that a step cites. */
  readonly assumptions: readonly string[];
  /** How often each obligation arose, by id. */
  readonly obligations: Readonly<Record<string, number>>;
  /** The ids of those that were breached. */
  readonly breaches: readonly string[];
  /** Whether every step ran, and the closing check too. */
  readonly completed: boolean;
  readonly fault?: Fault;
}

export const EVIDENCE_TYPE = "application/vnd.bookcheck.evidence+json";
