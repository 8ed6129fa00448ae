// Puts each occasion to the obligations, as for any engine, and then asks how far the log bears the answer out.
import type { Test, Testable } from "../../../obligations/obligation";
import type { Entry, Occasion, Occasions } from "../../../obligations/occasions";
import { arises, Tally } from "../../../obligations/tally";
import { reachOf } from "../../../obligations/terms/protection";
import { entryOf } from "../../../obligations/terms/validity";
import type { Market } from "../../../obligations/view/market";
import type { Price } from "../../../protocol/price";
import type { Rulebook } from "../../../rulebooks/rulebook";
import type { Counts } from "../counts";
import { UNSEEN, type Doubt } from "./doubt";
import type { Sight } from "./sight";
import { awayIn } from "./step";

/** With more quotes than this inside the tolerance, nothing that rests on the quote is held against the venue. */
const MOST_QUOTES = 24;

export interface Charge {
  readonly obligation: Testable;
  readonly occasion: Occasion;
  readonly orders: readonly string[];
  readonly doubt: Doubt;
}

/** The away price that the bids face, then the offers. */
type Away = readonly Price[];

export class Judge extends Tally {
  sight!: Sight;
  private charges: Charge[] = [];

  constructor(
    rulebook: Rulebook,
    private readonly counts: Counts,
  ) {
    super(rulebook);
  }

  override judge<Kind extends keyof Occasions>(kind: Kind, occasion: Occasions[Kind], orders: readonly string[]): void {
    if (kind !== "report" && kind !== "trade" && !this.sight.follows((occasion as Entry).order)) return;
    const tests = this.tests.get(kind) ?? [];
    let broken: Charge[] | undefined;
    for (const obligation of tests) {
      const isKept = keeps(obligation, occasion);
      if (isKept === undefined) continue;
      const doubt = this.sight.doubtAbout(obligation, occasion, isKept);
      if (isKept || doubt === UNSEEN) this.counts.add(obligation.id, doubt, isKept);
      else (broken ??= []).push({ obligation, occasion, orders, doubt });
    }
    if (broken) this.charges.push(...this.underEveryQuote(broken, tests));
  }

  takeCharges(): readonly Charge[] {
    const { charges } = this;
    if (charges.length > 0) this.charges = [];
    return charges;
  }

  /** Those that stand whichever quote the venue was acting on. */
  private underEveryQuote(charges: readonly Charge[], tests: readonly Testable[]): readonly Charge[] {
    const { occasion } = charges[0]!;
    const suppositions = this.suppositions(occasion.market);
    if (suppositions.length > MOST_QUOTES ** 2 / 2)
      return charges.filter(({ obligation }) => obligation.needs.length === 0);
    // An order may have rested under one quote and been cancelled under the next, and FIX shows that as one answer.
    const mayHaveRested = "fills" in occasion && suppositions.length > 0 && occasion.order.status === "cancelled";
    const open = mayHaveRested ? charges.filter(({ obligation }) => !obligation.needs.includes("prices")) : charges;
    // Likewise its fills may each have come under a quote of their own, so no one quote need suit the whole entry.
    const isOneAct = !("fills" in occasion) || (occasion.fills.length === 0 && !mayHaveRested);
    return suppositions.reduce((standing, [previous, away]) => {
      const broken = supposing(occasion, previous, away, (supposed) =>
        tests.flatMap((obligation) => {
          const doubt = keeps(obligation, supposed) === false && this.sight.doubtAbout(obligation, supposed, false);
          return doubt && doubt !== UNSEEN ? { obligation, doubt } : [];
        }),
      );
      const again = standing.flatMap((charge) => {
        const same = broken.find(({ obligation }) => obligation === charge.obligation);
        return same ? { ...charge, doubt: charge.doubt.and(same.doubt) } : [];
      });
      if (again.length > 0 || !isOneAct || !broken[0]) return again;
      return standing.map((charge) => ({ ...charge, doubt: charge.doubt.and(broken[0]!.doubt) }));
    }, open);
  }

  /** Each other move of the quote that this step could be the answer to. The venue may have missed any in between. */
  private suppositions({ sides }: Market): (readonly [previous: Away, away: Away])[] {
    const { act, others, quote, isExact } = this.sight.step;
    const before = sides.map(({ previouslyQuoted }) => previouslyQuoted);
    const later = others.map((row) => sides.map(({ side }) => awayIn(row, side)));
    if (!act) return later.map((away) => [before, away]);
    const quotes = [before, ...(quote ? [sides.map(({ quoted }) => quoted)] : []), ...later];
    const moves = later.flatMap((away, at) =>
      quotes.slice(0, quotes.length - later.length + at + 1).map((previous) => [previous, away] as const),
    );
    // An order that the log does not show may have come just before the quote.
    const mayBeUnrelated =
      quote && !isExact && act.told.some(({ parties }) => parties.some(({ standing }) => standing === "unjudged"));
    return mayBeUnrelated ? [[before, before], ...moves] : moves;
  }
}

/** Undefined if it does not arise. */
function keeps(obligation: Testable, occasion: Occasion): boolean | undefined {
  return arises(obligation, occasion) ? (obligation as Test<Occasion>).requires(occasion) : undefined;
}

function supposing<T>(occasion: Occasion, previous: Away, away: Away, work: (supposed: Occasion) => T): T {
  const { market } = occasion;
  const { sides, hadMidpoint, wasLockedForPegs } = market;
  const actual = sides.map(({ previousAway, away, quoted, roseIn, fellIn }) => ({
    previousAway,
    away,
    quoted,
    roseIn,
    fellIn,
  }));
  sides.forEach((own, at) => {
    Object.assign(own, {
      previousAway: own.limitSetBy(previous[at]!),
      away: own.limitSetBy(away[at]!),
      quoted: away[at],
    });
    if (own.awayRose) own.roseIn = market.commandNumber;
    if (own.awayFell) own.fellIn = market.commandNumber;
  });
  // The book has changed since the order arrived, so the midpoint that it would have found is not known.
  market.hadMidpoint = market.wasLockedForPegs = false;
  try {
    if (!("fills" in occasion)) return work(occasion);
    const { order } = occasion;
    return work(entryOf(market, order, occasion.fills, reachOf(market, order)));
  } finally {
    sides.forEach((own, at) => Object.assign(own, actual[at]));
    Object.assign(market, { hadMidpoint, wasLockedForPegs });
  }
}
