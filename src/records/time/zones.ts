// From other zones to the exchange's. Luxon knows the offsets and daylight saving; it is asked once for each minute.
import { DateTime, Info } from "luxon";
import { HOUR, MINUTE, timeOfDay, type Time } from "../../protocol/time";
import { InputError } from "../../support/input-error";
import { remembered } from "../../support/remembered";
import type { CalendarDate } from "./dates";

export const EASTERN = "America/New_York";

/** On the exchange's clock. */
export interface Moment {
  readonly date?: CalendarDate;
  readonly time: Time;
}

/** Takes "UTC", "Z", "-05:00" or "America/Chicago", and gives the name that Luxon knows it by. */
export const readZone: (text: string) => string = remembered((text: string): string => {
  if (/^(e[sd]?t|eastern)$/i.test(text)) return EASTERN;
  const name = text.replace(/^(z|gmt)$/i, "UTC").replace(/^(?:utc|gmt)?([+-]\d\d?):?(\d\d)?$/i, fixedOffset);
  // A short name such as CST or BST means different zones to different people.
  if (/^utc|\//i.test(name) && Info.normalizeZone(name).isValid) return name;
  throw new InputError(`"${text}" is not a time zone. Write it like "UTC", "-05:00" or "America/Chicago"`);
});

function fixedOffset(_: string, hours: string, minutes: string = "00"): string {
  return `UTC${hours}:${minutes}`;
}

/** Counted from the start of 1970, UTC. */
export const epochMinute: (minutes: number) => Required<Moment> = remembered((minutes: number) => {
  const eastern = DateTime.fromMillis(minutes * 60_000, { zone: EASTERN });
  return { date: { iso: eastern.toISODate()! }, time: timeOfDay(eastern.hour, eastern.minute, 0, 0) };
});

export function toEastern(date: CalendarDate, time: Time, zone: string): Required<Moment> {
  if (zone === EASTERN) return { date, time };
  const hour = startOfHour(`${date.iso}T${String(Math.floor(time / HOUR)).padStart(2, "0")} ${zone}`);
  const minute = epochMinute(hour + Math.floor((time % HOUR) / MINUTE));
  return { date: minute.date, time: minute.time + (time % MINUTE) };
}

const startOfHour = remembered((hourAndZone: string): number => {
  const [hour = "", zone] = hourAndZone.split(" ");
  return DateTime.fromISO(hour, { zone }).toMillis() / 60_000;
});
