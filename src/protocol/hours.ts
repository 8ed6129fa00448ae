import { formatTime, HOUR, MINUTE, type Time } from "./time";

export const SESSIONS = ["early", "pre-opening", "regular", "after-hours"] as const;

export type Session = (typeof SESSIONS)[number];

/** When each session starts, and when the last one ends. A session that starts when the next does is never open. */
export class Hours {
  /** In order, each once. */
  readonly boundaries: readonly Time[];
  readonly open: Time;
  readonly regularOpen: Time;
  readonly regularClose: Time;

  constructor(
    readonly starts: Readonly<Record<Session, Time>>,
    readonly close: Time,
  ) {
    this.boundaries = [...new Set([...SESSIONS.map((session) => starts[session]), close])];
    this.open = starts.early;
    this.regularOpen = starts.regular;
    this.regularClose = starts["after-hours"];
  }

  /** A session includes its start and not its end. */
  sessionAt(time: Time): Session | "closed" {
    if (time < this.open || time >= this.close) return "closed";
    if (time < this.starts["pre-opening"]) return "early";
    if (time < this.regularOpen) return "pre-opening";
    return time < this.regularClose ? "regular" : "after-hours";
  }

  has(session: Session): boolean {
    return this.sessionAt(this.starts[session]) === session;
  }

  /** Infinity once the exchange has closed. */
  nextBoundary(time: Time): Time {
    return this.boundaries.find((boundary) => boundary > time) ?? Infinity;
  }

  /** The time that is as far from the nearest of these boundaries as `time` is from that boundary in `other`. */
  translate(time: Time, other: Hours): Time {
    const [theirs, ours] = [other.named, this.named];
    const distances = theirs.map((boundary) => Math.abs(time - boundary));
    const nearest = distances.indexOf(Math.min(...distances));
    return Math.max(0, time + ours[nearest]! - theirs[nearest]!);
  }

  /** Rules are worded for the usual hours. This gives the same words with these. */
  inWords(text: string): string {
    if (this === USUAL_HOURS) return text;
    const usual = USUAL_HOURS.named.map(spellBoundary);
    return text.replace(new RegExp(usual.join("|"), "g"), (time) => spellBoundary(this.named[usual.indexOf(time)]!));
  }

  /** Each session's start, then the close. */
  get named(): Time[] {
    return [...SESSIONS.map((session) => this.starts[session]), this.close];
  }
}

/** Such as 09:30. */
export function spellBoundary(time: Time): string {
  return formatTime(time).replace(/(:00)?\.000$/, "");
}

/** Those of Cboe's four exchanges. */
export const USUAL_HOURS = new Hours(
  { early: 4 * HOUR, "pre-opening": 8 * HOUR, regular: 9 * HOUR + 30 * MINUTE, "after-hours": 16 * HOUR },
  20 * HOUR,
);
