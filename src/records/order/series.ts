// A series is one symbol's rows in one file, or one venue's quotes for it. Its order is the file's, and is never changed.
import { SECOND, type Time } from "../../protocol/time";
import { InputError } from "../../support/input-error";
import { isQuote, type FileRow } from "../row";
import { describeStepBack } from "./in-time-order";

/** A feed stamps its quotes on several machines. */
const QUOTE_JITTER: Time = SECOND / 2;

/** How far it has got. */
export class Series {
  private time: Time = 0;
  private line: number = 0;
  private readonly venues = new Map<string, Series>();

  /** The time at which the row takes its place: its own, or that of the row before if it is only a little behind. */
  follow(line: number, time: Time, entry: FileRow["entry"]): Time {
    const series = entry.type === "venue-quote" ? this.ofVenue(entry.venue) : this;
    if (time >= series.time) {
      series.line = line;
      return (series.time = time);
    }
    if (isQuote(entry) && series.time - time < QUOTE_JITTER) return series.time;
    throw new InputError(describeStepBack({ time }, { time: series.time, line: series.line }));
  }

  private ofVenue(venue: string): Series {
    let series = this.venues.get(venue);
    if (!series) this.venues.set(venue, (series = new Series()));
    return series;
  }
}
