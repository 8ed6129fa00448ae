/** A log that was filtered has a gap after nearly every message, and no resend will fill those. */
const GAPS_KEPT = 1_000;

/** The sequence numbers of one direction of one session, which tell a repeat from a message that was missed. */
export class Sequence {
  private highest: number = 0;
  private gaps: (readonly [after: number, before: number])[] = [];

  /** Notes the number, and says whether it has been seen before. */
  repeats(number: number, isMarkedAsDuplicate: boolean): boolean {
    if (number > this.highest) {
      if (number > this.highest + 1 && this.gaps.push([this.highest, number]) > 2 * GAPS_KEPT)
        this.gaps = this.gaps.slice(GAPS_KEPT);
      this.highest = number;
      return false;
    }
    const at = this.gaps.findLastIndex(([after, before]) => after < number && number < before);
    if (at >= 0) this.gaps.splice(at, 1, [this.gaps[at]![0], number], [number, this.gaps[at]![1]]);
    else if (isMarkedAsDuplicate) return true;
    // Unmarked, it means that the numbers have been reset.
    else [this.highest, this.gaps] = [number, []];
    return false;
  }
}
