import { findingLabel } from "./citations";
import { GROUNDS, type Ground, type GroundId } from "./grounds";
import { labelIn, type Rulebook } from "./rulebook";

/** The grounds for one decision. Rulings are immutable and shared, so citing a clause allocates nothing. */
export class Ruling {
  private static readonly blanks = new Map<Rulebook, Ruling>();

  readonly rules: readonly string[];
  readonly reason: string;
  /** The assumed readings that it rests on, if any. */
  readonly assumed: readonly string[] | undefined;
  private readonly extended = new Map<GroundId | Ruling, Ruling>();

  private constructor(
    private readonly rulebook: Rulebook,
    private readonly grounds: readonly GroundId[],
  ) {
    const clauses = grounds.flatMap((ground) => GROUNDS[ground].clauses);
    this.rules = Object.freeze([...new Set(clauses)].map((id) => labelIn(rulebook, id)));
    this.reason = grounds.map((ground) => GROUNDS[ground].reason).join("; ");
    const assumed = new Set(grounds.flatMap((ground) => assumptionsIn(rulebook, GROUNDS[ground])));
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
      ruling = new Ruling(this.rulebook, [...new Set([...this.grounds, ground])]);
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

function assumptionsIn(rulebook: Rulebook, { clauses, finding, isRoutine }: Ground): string[] {
  const assumed = isRoutine ? [] : clauses.filter((id) => rulebook.clauses.get(id)?.basis === "assumed");
  return [...assumed.map((id) => labelIn(rulebook, id)), ...(finding ? [findingLabel(finding)] : [])];
}
