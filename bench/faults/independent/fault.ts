// How a fault is planted: by replacing entries in the table of rules.
import type { Command, Engine } from "../../../src/protocol/messages";
import { openEngine } from "./engine";
import { CORRECT, type Rules } from "./rules";

export interface IndependentFault {
  readonly name: string;
  /** Sent after `start`. Only the answer to the last command differs from the correct engine's. */
  readonly example: readonly Command[];
  open(): Engine;
}

export type Patch = Partial<Rules>;

/** `patch` runs at each `start`, so it may keep notes in variables of its own. */
export function plant(name: string, example: readonly Command[], patch: () => Patch): IndependentFault {
  return { name, example, open: (): Engine => openEngine((): Rules => ({ ...CORRECT, ...patch() }), []) };
}
