import { findingLabel } from "./citations";
import { GROUNDS, type Ground, type GroundId } from "./grounds";
import { binds, labelIn, type Rulebook, type Subject } from "./rulebook";

/** The grounds for one decision. Rulings are immutable and shared, so citing a clause allocates nothing. */
export class Ruling {
  private static readonly blanks = new WeakMap<Rulebook, Ruling>();

  readonly rules: readonly string[];
  readonly reason: string;
  /** The assumed readings that it rests on, if any. */
  readonly assumed: readonly string[] | undefined;
  private readonly extended = new Map<GroundId | Ruling, Ruling>();

  private constructor(
    private readonly rulebook: Rulebook,
    private readonly grounds: readonly GroundId[],
  ) {
    const read = grounds.map((ground) => readIn(rulebook, GROUNDS[ground]));
    this.rules = Object.freeze([...new Set(read.flatMap(({ cites }) => cites.map((id) => labelIn(rulebook, id))))]);
    this.reason = [...new Set(read.map(({ reason }) => reason))].join("; ");
    const assumed = new Set(read.flatMap((each) => each.assumed));
    this.assumed = assumed.size > 0 ? Object.freeze([...assumed]) : undefined;
  }

  static blank(rulebook: Rulebook): Ruling {
    const blank = Ruling.blanks.get(rulebook) ?? new Ruling(rulebook, []);
    Ruling.blanks.set(rulebook, blank);
    return blank;
  }

  and(ground: GroundId): Ruling {
    let ruling = this.extended.get(ground);
    if (!ruling) {
      const { choice, reason }: Ground = GROUNDS[ground];
      const saysNothing = reason === "" && !this.rulebook.clauses.has(choice!);
      ruling = saysNothing ? this : new Ruling(this.rulebook, [...new Set([...this.grounds, ground])]);
      this.extended.set(ground, ruling);
    }
    return ruling;
  }

  andIf(applies: boolean, ground: GroundId): Ruling {
    return applies ? this.and(ground) : this;
  }

  with(other: Ruling): Ruling {
    if (other.grounds.length === 0) return this;
    if (this.grounds.length === 0) return other;
    let ruling = this.extended.get(other);
    if (!ruling) {
      ruling = other.grounds.reduce((sofar: Ruling, ground) => sofar.and(ground), this);
      this.extended.set(other, ruling);
    }
    return ruling;
  }
}

/** A stated choice, or a confirmed finding, is cited in place of the reading that was only assumed. */
function readIn(
  rulebook: Rulebook,
  { reason, clauses, finding, choice, isRoutine }: Ground,
): { reason: string; cites: readonly Subject[]; assumed: readonly string[] } {
  const chosen = choice && rulebook.clauses.get(choice);
  if (chosen) {
    const meaning = chosen.summary.replace(/\. .*|\.$/, "").replace(/^./, (first) => first.toLowerCase());
    return { reason: meaning, cites: [...clauses.filter((id) => binds(rulebook, id)), chosen.id], assumed: [] };
  }
  const findings = finding ? [findingLabel(finding)] : [];
  const open = isRoutine ? [] : clauses.filter((id) => !binds(rulebook, id));
  return {
    reason: rulebook.hours.inWords(reason),
    cites: [...clauses, ...findings.filter((id) => binds(rulebook, id))],
    assumed: [...open.map((id) => labelIn(rulebook, id)), ...findings.filter((id) => !binds(rulebook, id))],
  };
}
