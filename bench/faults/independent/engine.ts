// An engine for BZX@2026-053 that runs on whatever table of rules it is given.
import type { Command, Engine, EngineEvent } from "../../../src/protocol/messages";
import type { ReadingName } from "./readings";
import type { Rules } from "./rules";
import { newVenue } from "./venue";

const RULEBOOK = "BZX@2026-053";

/** The table is made anew at each `start`, so a rule that keeps notes of its own forgets them too. */
export function openEngine(makeRules: () => Rules, readings: readonly ReadingName[]): Engine {
  let venue = newVenue(makeRules(), new Set(readings));
  return {
    send(command: Command): EngineEvent[] {
      if (command.type === "start") {
        if (command.rulebook !== RULEBOOK) throw new Error(`Unknown rulebook: ${command.rulebook}`);
        venue = newVenue(makeRules(), venue.readings);
        return [];
      }
      venue.events = [];
      venue.rules.handle(venue, command);
      return venue.events;
    },
  };
}
