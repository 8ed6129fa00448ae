import { createEngine } from "../../src";
import { spellCommand } from "../../src/language/spelling";
import { Monitor } from "../../src/obligations/monitor";
import { Tally } from "../../src/obligations/tally";
import type { Command } from "../../src/protocol/messages";
import { formatTime, type Time } from "../../src/protocol/time";
import { rulebookById } from "../../src/rulebooks";
import { ALPHABETS, OPENING_QUOTE, type AlphabetName } from "./alphabet";

export interface Share {
  readonly rulebook: string;
  readonly alphabet: AlphabetName;
  readonly opening: Time;
  readonly depth: number;
  /** This share is every `workers`th sequence, from the `worker`th. */
  readonly worker: number;
  readonly workers: number;
}

export interface Outcome {
  readonly tried: number;
  readonly arose: readonly string[];
  /** The first sequence to breach each obligation. */
  readonly breaches: ReadonlyMap<string, string>;
}

/** A shorter sequence is the start of a longer one, and is checked with it. */
export function trySequences({ rulebook: id, alphabet, opening, depth, worker, workers }: Share): Outcome {
  const rulebook = rulebookById(id);
  const actions = ALPHABETS[alphabet];
  const tally = new Tally(rulebook);
  const breaches = new Map<string, string>();
  const clock: Command = { type: "clock", time: formatTime(opening) };
  let tried = 0;
  for (let number = worker; number < actions.length ** depth; number += workers, tried++) {
    const progress = { now: opening, orders: 0 };
    const commands = [clock, OPENING_QUOTE];
    for (let rest = number; commands.length < 2 + depth; rest = Math.floor(rest / actions.length)) {
      commands.push(actions[rest % actions.length]!(progress));
    }
    const engine = createEngine(id);
    const monitor = new Monitor(rulebook, tally);
    for (const command of commands) {
      for (const { obligation } of monitor.check(command, engine.send(command))) {
        if (!breaches.has(obligation)) breaches.set(obligation, commands.map(spellCommand).join("\n    "));
      }
    }
  }
  return { tried, arose: [...tally.exercised.keys()], breaches };
}
