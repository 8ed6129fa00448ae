import type { Capability } from "../protocol/features";
import type { Command, EngineEvent } from "../protocol/messages";
import type { Declaration } from "./engine-under-test";
import type { Reason } from "./outcomes";

/** One command and the engine's answer. */
export interface Exchange {
  readonly command: Command;
  /** Absent if the engine gave no usable answer. */
  readonly events?: readonly EngineEvent[];
  /** Another engine's answer as it wrote it, cut short if it is very long. */
  readonly reply?: string;
}

/** What a reader needs in order to understand a failure. */
export interface Account {
  readonly rule?: string;
  readonly action?: string;
  readonly expected?: string;
  readonly actual?: string;
  /** What decided the case, a sentence each. */
  readonly facts?: readonly string[];
}

export interface Fault extends Account {
  readonly cause: Reason;
  /** The index of the step at fault: -1 before the first, and the number of steps after the last. */
  readonly step: number;
  readonly message: string;
  /** True if the reference engine fails the same step, so that the scenario may be what is wrong. */
  readonly failsOnReference?: boolean;
  /** What it needs, and the engine lacks or does not offer. */
  readonly notOffered?: readonly Capability[];
}

/** What a scenario's run leaves behind. It travels from Cucumber's workers as an attachment. */
export interface Evidence {
  /** Unset if the engine did not answer `start`. */
  readonly declaration?: Declaration;
  /** The exchanges of each step that ran. The first step's begin with those that start the engine. */
  readonly exchanges: readonly (readonly Exchange[])[];
  /** The indexes of the steps that decide nothing here, and that the engine could not be sent. */
  readonly leftOut: readonly number[];
  /** The indexes of the steps that show nothing about the rules that they cite, as the two engines had differed. */
  readonly unproved: readonly number[];
  /** How often each obligation arose, by id. */
  readonly obligations: Readonly<Record<string, number>>;
  /** The ids of those that were breached. */
  readonly breaches: readonly string[];
  /** Whether every step ran, and the closing check too. */
  readonly completed: boolean;
  readonly fault?: Fault;
}

export const EVIDENCE_TYPE = "application/vnd.bookcheck.evidence+json";
