import { type Time } from "../../../protocol/time";

/** The instants at which the clock alone may oblige the venue to act: each session's start, and each second's end. */
export class Deadlines {
  private readonly times: Time[];

  constructor(
    private readonly boundaries: readonly Time[],
    private readonly tolerance: Time,
  ) {
    this.times = [...boundaries];
  }

  /** Whether a session starts or ends between these times. */
  hasBoundary(from: Time, to: Time): boolean {
    for (const boundary of this.boundaries) if (from <= boundary && boundary <= to) return true;
    return false;
  }

  get next(): Time {
    return this.times[0] ?? Infinity;
  }

  /** How far from the next one the venue's answer may be stamped. */
  get slack(): Time {
    return this.slackOf(this.next);
  }

  /** Those that an act at this time could be the answer to, or is past. */
  within(time: Time): Time[] {
    return this.times.filter((deadline) => deadline - this.slackOf(deadline) <= time);
  }

  add(deadline: Time): void {
    const at = this.times.findLastIndex((time) => time <= deadline);
    if (this.times[at] !== deadline) this.times.splice(at + 1, 0, deadline);
  }

  pass(time: Time): void {
    while (this.next <= time) this.times.shift();
  }

  /** A second is measured between two stamps, and each may be off. */
  private slackOf(deadline: Time): Time {
    return this.boundaries.includes(deadline) ? this.tolerance : 2 * this.tolerance;
  }
}
