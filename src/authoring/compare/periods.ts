// The parts of the day within which neither of two rulebooks changes session.
import { capitalised } from "../../language/text";
import { SESSION_NAMES } from "../../language/times";
import { SESSIONS, spellBoundary, type Session } from "../../protocol/hours";
import type { Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Pair } from "./difference";

export const LIST = new Intl.ListFormat("en-GB");

/** A period goes by the time at which it starts. */
export function periodsIn({ before, after }: Pair<Rulebook>): Time[] {
  return [...new Set([...before.hours.boundaries, ...after.hours.boundaries])].sort((one, other) => one - other);
}

export function spellSession(session: Session | "closed", { lastSessionName }: Rulebook): string {
  if (session === "closed") return "outside trading hours";
  return session === "after-hours" ? lastSessionName : SESSION_NAMES[session];
}

/** By the sessions' names if the two rulebooks agree on them then, and otherwise by the clock. */
export function spellPeriods(periods: readonly Time[], rulebooks: Pair<Rulebook>): string {
  const { before, after } = rulebooks;
  const sessionAt = (start: Time): Session | "closed" => after.hours.sessionAt(start);
  const all = periodsIn(rulebooks);
  const shared = all.filter((start) => sessionAt(start) !== "closed" && before.hours.sessionAt(start) !== "closed");
  if (shared.length > 0 && shared.every((start) => periods.includes(start))) return "Every session";
  if (before.hours.named.join() !== after.hours.named.join()) return spellByClock(periods, all);
  const open = SESSIONS.filter((session) => after.hours.has(session));
  const sessions = periods.map(sessionAt);
  if (open.length > 2 && open.every((session) => sessions.includes(session) === (session !== "regular")))
    return "Outside Regular Trading Hours";
  return capitalised(sessions.map((session) => spellSession(session, after)).join("; "));
}

function spellByClock(periods: readonly Time[], all: readonly Time[]): string {
  const isIn = (at: number): boolean => periods.includes(all[at]!);
  const ends = all.filter((_, at) => !isIn(at) && isIn(at - 1));
  const spans = all
    .filter((_, at) => isIn(at) && !isIn(at - 1))
    .map((start, at) => `${spellBoundary(start)} ${at < ends.length ? `to ${spellBoundary(ends[at]!)}` : "onward"}`);
  return LIST.format(spans) || "Before either opens";
}
