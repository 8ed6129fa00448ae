// Dates as files write them, and the one day that is being read.
import { DateTime } from "luxon";
import { InputError } from "../../support/input-error";
import { remembered } from "../../support/remembered";

export interface CalendarDate {
  /** Such as 2026-03-02. */
  readonly iso: string;
  /** If it could be read with the day and month the other way round: that date, and what was written. */
  readonly doubt?: { readonly swapped: string; readonly written: string };
}

/** A date in any of the forms below, within a longer text. */
export const DATE = String.raw`\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|(?:19|20)\d{6}|\d{1,2}[- ]?[a-z]{3}[- ]?\d\d(?:\d\d)?`;

/** Where two fit, the first is preferred: month first with slashes, as in the US, and day first with points. */
const FORMS = [
  ["yyyy-M-d"],
  ["yyyy/M/d"],
  ["yyyy.M.d"],
  ["yyyyMMdd"],
  ["dMMMyy"],
  ["M/d/yy", "d/M/yy"],
  ["M-d-yy", "d-M-yy"],
  ["d.M.yy", "M.d.yy"],
];

export const readDate: (text: string) => CalendarDate = remembered((written: string): CalendarDate => {
  const text = /[a-z]/i.test(written) ? written.replace(/[- ]/g, "") : written;
  for (const forms of FORMS) {
    const dates = forms.map((form) => DateTime.fromFormat(text, form, { zone: "utc", locale: "en-US" }).toISODate());
    const [iso, swapped] = new Set(dates.filter((date) => date !== null));
    if (iso) return swapped ? { iso, doubt: { swapped, written } } : { iso };
  }
  throw new InputError(`"${written}" is not a date. Write it like "2026-03-02"`);
});

/** The one day that all the files must share, as far as they say. */
export class Day {
  private readonly seen = new Map<CalendarDate["iso"], { date: CalendarDate; file: string }>();

  /** `chosen` is `--date`, which leaves other days out instead of refusing them. */
  constructor(readonly chosen?: string) {}

  /** As far as is known yet. */
  get date(): string | undefined {
    return this.chosen ?? this.seen.keys().next().value;
  }

  includes(date: CalendarDate, file: string): boolean {
    if (this.chosen) return date.iso === this.chosen;
    for (const earlier of this.seen.values()) {
      if (earlier.date.iso === date.iso || (earlier.file !== file && mayAgree(earlier.date, date))) continue;
      const where = earlier.file === file ? "" : ` (in ${earlier.file})`;
      throw new DayError(
        `the date changes from ${earlier.date.iso}${where} to ${date.iso}. Choose one day with --date`,
      );
    }
    this.seen.set(date.iso, { date, file });
    return true;
  }
}

/** Every row that follows would be refused for the same reason. */
export class DayError extends InputError {}

/** 7/5/2026 in one file may be another's 2026-05-07. */
function mayAgree(one: CalendarDate, other: CalendarDate): boolean {
  return one.doubt ? !other.doubt && one.doubt.swapped === other.iso : other.doubt?.swapped === one.iso;
}
