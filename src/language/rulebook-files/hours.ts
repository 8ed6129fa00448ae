// The lines under "hours".
import { Hours, SESSIONS, spellBoundary, type Session } from "../../protocol/hours";
import type { Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import { readTime } from "../times";
import type { FileContents } from "./contents";
import { LineError, onLine } from "./line-error";
import { HOURS_KEYS } from "./schema";

/** A time that is left out changes as it did in `like`, or stays as it is inherited. Undefined if they all stay. */
export function readHours({ under, lineOf }: FileContents, inherited: Hours, like?: Rulebook): Hours | undefined {
  const times = inherited.named;
  const lines = new Map<number, number>();
  for (const [place, time] of like?.hours.named.entries() ?? []) {
    if (time === like!.previous!.hours.named[place]) continue;
    times[place] = time;
    lines.set(place, lineOf("like"));
  }
  for (const { key, line, value } of under("hours")) {
    const place = HOURS_KEYS.findIndex((known) => known === key.toLowerCase().replace(/[ _]/g, "-"));
    if (place < 0)
      throw new LineError(
        line,
        `there is no session "${key}". Whatever the venue calls them, they are in order: ${HOURS_KEYS.join(", ")}`,
      );
    if (typeof value !== "string" || /\d ?(-|to) ?\d/.test(value))
      throw new LineError(line, `"${key}" needs one time, such as 09:30. A session ends when the next one starts`);
    if (/^24:00/.test(value)) throw new LineError(line, "the hours must lie within one calendar day. Write 23:59:59");
    times[place] = onLine(line, () => readTime(value.replace(/^\d:\d\d$/, "0$&")));
    lines.set(place, line);
  }
  for (let place = 1; place < times.length; place++) refuseIfBackward(times, place, lines);
  if (times.every((time, place) => time === inherited.named[place])) return undefined;
  const starts = Object.fromEntries(SESSIONS.map((session, place) => [session, times[place]]));
  return new Hours(starts as Record<Session, Time>, times.at(-1)!);
}

function refuseIfBackward(times: readonly Time[], place: number, lines: ReadonlyMap<number, number>): void {
  const mayBeEmpty = HOURS_KEYS[place - 1] !== "regular";
  if (times[place]! > times[place - 1]! || (mayBeEmpty && times[place] === times[place - 1])) return;
  const [earlier, later] = [place - 1, place].map(
    (at) => `"${HOURS_KEYS[at]}" (${spellBoundary(times[at]!)}${lines.has(at) ? "" : ", inherited"})`,
  );
  const advice =
    "The hours run in order within one calendar day. To leave a session out, start it when the next one starts";
  throw new LineError(lines.get(place) ?? lines.get(place - 1)!, `${later} must come after ${earlier}. ${advice}`);
}
