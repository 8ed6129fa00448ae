import { createEngine } from "../engine";
import type { Capability } from "../protocol/features";
import type { Command, Engine, EngineEvent } from "../protocol/messages";
import type { Rulebook } from "../rulebooks/rulebook";
import { InputError } from "../support/input-error";

/** What an engine says of itself in answer to `start`. */
export interface Declaration {
  /** What it lacks, and what it does not offer. */
  readonly missing: readonly Capability[];
  readonly build?: string;
  /** What it said that could not be understood. */
  readonly warnings?: readonly string[];
}

export type Answers = readonly (readonly EngineEvent[])[];

export interface EngineUnderTest {
  /** Any other engine's own citations are ignored. */
  readonly isReference: boolean;
  /** From its answer to the last `start`. */
  readonly declaration: Declaration;
  /** The line with which it answered the last command, if it speaks in lines. */
  readonly lastReply?: string;
  /** Rejects with `InputError` if the engine fails to answer properly. */
  send(command: Command): Promise<readonly EngineEvent[]> | readonly EngineEvent[];
}

/** An engine that can be sent many commands at once. */
export interface BatchEngine extends EngineUnderTest {
  /** The first must be a `start`. Rejects with `Unanswered` if the engine fails to answer properly. */
  sendAll(commands: readonly Command[]): Promise<Answers>;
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

/** Another engine that runs in this process. */
export function inProcess(engine: Engine, missing: readonly Capability[] = []): BatchEngine {
  return {
    isReference: false,
    declaration: { missing },
    send: (command) => engine.send(command),
    sendAll: (commands) => Promise.resolve(commands.map((command) => engine.send(command))),
  };
}

export function referenceEngine(rulebook: Rulebook): EngineUnderTest {
  return { ...inProcess(createEngine(rulebook)), isReference: true };
}
