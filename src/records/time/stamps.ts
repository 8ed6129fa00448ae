// Time stamps as files write them, read to the nanosecond.
import { tidy } from "../../language/text";
import { readTime } from "../../language/times";
import { SECOND, type Time } from "../../protocol/time";
import { InputError } from "../../support/input-error";
import { DATE, readDate, type CalendarDate } from "./dates";
import { EASTERN, epochMinute, readZone, toEastern, type Moment } from "./zones";

/** What a file's stamps leave unsaid. */
export interface Assumptions {
  /** The zone of a stamp that names none. */
  zoneOf(stamp: { readonly isDated: boolean }): string;
  /** The date of a stamp that has none and is not Eastern, for the sake of daylight saving. */
  date(): string | undefined;
}

/** Seconds, milliseconds, microseconds or nanoseconds, as the length shows, from 2001 to 2065. */
const EPOCH = /^[12]\d{9}(\.\d+|(\d{3}){0,3})$/;
/** A colon may follow the date, as in 02MAR2026:10:30:00, or come before the milliseconds. */
const SECONDS = /^(?<before>.*?\d:\d\d:)(?<seconds>[0-5]\d(?:[.,]\d+)?)(?!\d|:\d\d\b)(?<after>.*)$/;
const STAMP = new RegExp(
  String.raw`^(?:(?<date>${DATE})(?:,? |[-:_TD]))?(?<clock>.+?) ?(?<zone>Z|UTC|GMT|E[SD]?T|(?<=:\d\d\S* ?)[+-]\d\d(?::?\d\d)?|[a-z]+/[\w/]+)?$`,
  "i",
);

/** Reads one file's stamps. `place` gives the time of a moment, or undefined if its day is left out. */
export class Stamps {
  /** Most stamps differ from the one before only in their seconds, so the rest is read once a minute. */
  private minute: { before: string; after: string; start: Time | undefined } | undefined;
  private epoch: { minutes: number; start: Time | undefined } | undefined;

  constructor(
    private readonly assume: Assumptions,
    private readonly place: (moment: Moment) => Time | undefined,
  ) {}

  read(text: string, zone?: string): Time | undefined {
    const { minute } = this;
    if (
      minute &&
      text.slice(0, minute.before.length) === minute.before &&
      (minute.after === "" || text.endsWith(minute.after))
    ) {
      const seconds = secondsIn(text, minute.before.length, text.length - minute.after.length);
      if (!Number.isNaN(seconds)) return plus(minute.start, seconds);
    }
    if (EPOCH.test(text)) return this.readEpoch(text);
    if (/^\d{13,}\.0+$/.test(text)) return this.read(text.replace(/\..*/, ""));
    const { before, seconds, after = "" } = SECONDS.exec(text)?.groups ?? {};
    if (!before || !seconds) return this.place(this.momentOf(text, text, zone));
    this.minute = { before, after, start: this.place(this.momentOf(`${before}00${after}`, text, zone)) };
    return plus(this.minute.start, secondsIn(seconds, 0, seconds.length));
  }

  /** Nanoseconds since 1970 are past what a number holds exactly, so the seconds are taken apart from the rest. */
  private readEpoch(text: string): Time | undefined {
    const seconds = digitsIn(text, 0, 10);
    const minutes = Math.floor(seconds / 60);
    if (this.epoch?.minutes !== minutes) this.epoch = { minutes, start: this.place(epochMinute(minutes)) };
    return plus(this.epoch.start, (seconds % 60) * SECOND + fractionIn(text, text[10] === "." ? 11 : 10, text.length));
  }

  private momentOf(text: string, written: string, formatsZone: string | undefined): Moment {
    const parts = STAMP.exec(tidy(text))?.groups ?? {};
    const time = readClock(parts.clock ?? "", written);
    const date = parts.date === undefined ? undefined : readDate(parts.date);
    const zone = parts.zone ? readZone(parts.zone) : (formatsZone ?? this.assume.zoneOf({ isDated: !!date }));
    if (date) return toEastern(date, time, zone);
    return { time: zone === EASTERN ? time : toEastern(this.assumedDate(written), time, zone).time };
  }

  private assumedDate(written: string): CalendarDate {
    const iso = this.assume.date();
    if (iso) return { iso };
    throw new InputError(`"${written}" has no date, and daylight saving decides its Eastern time. Give --date`);
  }
}

function readClock(clock: string, written: string): Time {
  try {
    return readTime(clock);
  } catch (error) {
    if (written === "") throw new InputError("the time is empty");
    if (/^\d[.,]\d+e\+?\d+$/i.test(written))
      throw new InputError(`the time "${written}" has been rounded, as spreadsheets do. Use the file as it came`);
    if (/morning or afternoon/.test(String(error))) throw error;
    throw new InputError(
      `"${written}" is not a time. Write it like "09:30:00.123456", "2026-03-02T14:30:00.123Z" or in epoch nanoseconds`,
    );
  }
}

function plus(start: Time | undefined, elapsed: Time): Time | undefined {
  return start === undefined ? undefined : start + elapsed;
}

/** Reads "07" or "07.123456". NaN for anything else. */
function secondsIn(text: string, from: number, to: number): Time {
  const whole = to - from >= 2 ? digitsIn(text, from, from + 2) : NaN;
  if (!(whole < 60)) return NaN;
  if (to === from + 2) return whole * SECOND;
  const point = text[from + 2];
  return (point === "." || point === ",") && to > from + 3 ? whole * SECOND + fractionIn(text, from + 3, to) : NaN;
}

const NANOSECONDS_IN_PLACE = [1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];

/** Decimals of a second, as nanoseconds. Any past the ninth are dropped. */
function fractionIn(text: string, from: number, to: number): Time {
  const places = Math.min(to - from, 9);
  if (Number.isNaN(digitsIn(text, from + places, to))) return NaN;
  return digitsIn(text, from, from + places) * NANOSECONDS_IN_PLACE[places]!;
}

/** NaN unless all are digits. Unlike `Number(text.slice())`, it makes no string. */
function digitsIn(text: string, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}
