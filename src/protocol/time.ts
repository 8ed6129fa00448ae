import { remembered } from "../support/remembered";

/** Whole nanoseconds since midnight, Eastern Time. A day of them is well within a safe integer. */
export type Time = number;

export const MILLISECOND: Time = 1_000_000;
export const SECOND: Time = 1_000 * MILLISECOND;
export const MINUTE: Time = 60 * SECOND;
export const HOUR: Time = 60 * MINUTE;

export function timeOfDay(hours: number, minutes: number, seconds: number, milliseconds: number): Time {
  return hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds * MILLISECOND;
}

const CLOCK = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{3,9}))?$/;

/** NaN unless the text is HH:MM:SS, with no decimals or with three to nine. */
export function toTime(text: string): Time {
  const parts = CLOCK.exec(text);
  if (!parts) return NaN;
  return timeOfDay(Number(parts[1]), Number(parts[2]), Number(parts[3]), 0) + Number((parts[4] ?? "").padEnd(9, "0"));
}

/** To the millisecond, unless it takes six or nine decimals. */
export function formatTime(time: Time): string {
  const seconds = Math.floor(time / SECOND);
  const decimals = String(SECOND + time - seconds * SECOND).slice(1);
  const places = decimals.endsWith("000000") ? 3 : decimals.endsWith("000") ? 6 : 9;
  return `${formatSeconds(seconds)}.${decimals.slice(0, places)}`;
}

const formatSeconds = remembered((seconds: number): string =>
  [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":"),
);

/** Scenarios and other engines are given no finer time. */
export function toWholeMilliseconds(time: Time): Time {
  return time - (time % MILLISECOND);
}
