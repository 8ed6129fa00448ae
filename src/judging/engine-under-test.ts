import { createEngine } from "../engine";
import { FEATURES, type Feature } from "../protocol/features";
import type { Command, EngineEvent } from "../protocol/messages";
import { RULEBOOKS } from "../rulebooks";
import { InputError } from "../support/input-error";

/** The engine under test. */
export interface EngineUnderTest {
  /** Any other engine's own citations are ignored. */
  readonly isReference: boolean;
  /** The further features that it named in answer to the last `start`. */
  readonly offers: readonly Feature[];
  /** The line with which it answered the last command, if it speaks in lines. */
  readonly lastReply?: string;
  /** Rejects with `InputError` if the engine fails to answer properly. */
  send(command: Command): Promise<readonly EngineEvent[]> | readonly EngineEvent[];
}

/** The engine failed on one of several commands. */
export class Unanswered extends InputError {
  constructor(
    message: string,
    /** How many it had answered by then. */
    readonly answered: number,
  ) {
    super(message);
  }
}

/** Like any other engine, it learns its rulebook from the `start` command. */
export function referenceEngine(): EngineUnderTest {
  const engine = createEngine(RULEBOOKS[0]!.id);
  return { isReference: true, offers: FEATURES, send: (command) => engine.send(command) };
}
