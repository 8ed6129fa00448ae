import { createEngine } from "../engine";
import type { Command, EngineEvent } from "../protocol/messages";

/** The engine under test. */
export interface Subject {
  /** Only the reference engine's citations are checked. */
  readonly isReference: boolean;
  /** Rejects with `InputError` if the engine fails to answer properly. */
  send(command: Command): Promise<readonly EngineEvent[]> | readonly EngineEvent[];
}

export function referenceSubject(rulebook: string): Subject {
  const engine = createEngine(rulebook);
  return { isReference: true, send: (command) => engine.send(command) };
}
