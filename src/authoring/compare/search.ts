// Looks for flows that two rulebooks answer differently, and keeps the shortest of each kind.
import { timesIn, withTimesShifted } from "../../explore/edits";
import type { Flow } from "../../explore/flow";
import { generateFlows } from "../../explore/generator";
import { renumbered, sendable, shrink } from "../../explore/shrink";
import { simplerThan } from "../../explore/simpler";
import { describeOutcome } from "../../judging/events";
import type { Session } from "../../protocol/hours";
import { CHOICE_NAMES } from "../../rulebooks/choices";
import type { Rulebook } from "../../rulebooks/rulebook";
import { groupBy } from "../../support/groups";
import { MORE_FAMILIAR } from "./familiar";
import {
  answerTo,
  Causes,
  differenceIn,
  isNew,
  subjectOf,
  VERSIONS,
  type Cause,
  type Difference,
  type Pair,
} from "./difference";

/** Of the flows that show one kind of difference, so many of the shortest are shrunk. */
const TRIES = 3;

/** It is the same under both rulebooks, unless their hours differ. */
export type Period = Pair<Session | "closed">;

export interface Found extends Difference {
  readonly cause: Cause;
  /** Two differences with the same cause and this in common are of one kind. */
  readonly likeness: string;
  readonly period: Period;
}

export interface Kind {
  readonly example: Found;
  /** Those in which the example shows the difference. */
  readonly periods: readonly Period[];
}

export interface Comparison {
  readonly rulebooks: Pair<Rulebook>;
  readonly kinds: readonly Kind[];
  readonly seed: number;
  readonly flows: number;
  readonly commands: number;
  readonly differingFlows: number;
}

export async function compareRulebooks(
  rulebooks: Pair<Rulebook>,
  written: readonly Flow[],
  { seed, runs }: { readonly seed: number; readonly runs: number },
): Promise<Comparison> {
  const finder = new Finder(rulebooks);
  const found: Found[] = [];
  let [flows, commands] = [0, 0];
  // A flow aims at the book that one rulebook has made, so each gets half.
  for (const [version, count] of [
    ["after", Math.ceil(runs / 2)],
    ["before", Math.floor(runs / 2)],
  ] as const) {
    for (const flow of generateFlows(
      { rulebook: rulebooks[version], missing: [] },
      `${seed} ${version}`,
      written,
      count,
    )) {
      flows++;
      commands += flow.commands.length;
      const difference = finder.find(flow.commands);
      if (difference) found.push(difference);
    }
  }
  const kinds: Kind[] = [];
  const order = (each: Found): number => ["hours", ...CHOICE_NAMES].indexOf(each.cause);
  for (const ofCause of groupBy(
    found.sort((one, other) => order(one) - order(other)),
    ({ cause }) => cause,
  ).values())
    kinds.push(...(await finder.kindsIn(ofCause)));
  return { rulebooks, kinds, seed, flows, commands, differingFlows: found.length };
}

/** Whether the order is new or resting, and then what sets it apart most. */
function likenessOf(difference: Difference): string {
  const { peg, displayed } = subjectOf(difference);
  const answers = VERSIONS.map((version) => answerTo(difference, version));
  const ending = answers.flat().find(({ type }) => type === "rejected" || type === "expired");
  if (ending) return ending.type;
  const [before, after] = answers.map((events) => describeOutcome(events.filter(({ type }) => type === "traded")));
  if (isNew(difference) && before !== after) return "trades";
  return `${isNew(difference) ? "new" : "resting"} ${peg || displayed === false ? "non-displayed" : "displayed"}`;
}

function keyOf({ before, after }: Period): string {
  return `${before} ${after}`;
}

class Finder {
  private readonly causes: Causes;

  constructor(private readonly rulebooks: Pair<Rulebook>) {
    this.causes = new Causes(rulebooks);
  }

  find(flow: Flow): Found | undefined {
    const difference = differenceIn(flow, this.rulebooks);
    if (!difference) return undefined;
    const time = timesIn(difference.flow).at(-1)!;
    const { before, after } = this.rulebooks;
    const period = { before: before.hours.sessionAt(time), after: after.hours.sessionAt(time) };
    return { ...difference, cause: this.causes.of(difference), likeness: likenessOf(difference), period };
  }

  /** One for each kind of order. A session in which none of their examples shows it gets one more, of any order. */
  async kindsIn(found: readonly Found[]): Promise<Kind[]> {
    const kinds: Kind[] = [];
    for (const alike of groupBy(found, ({ likeness }) => likeness).values())
      kinds.push(await this.kindOf(alike, false));
    kinds.sort((one, other) => one.example.flow.length - other.example.flow.length);
    for (const [period, inPeriod] of groupBy(found, ({ period }) => keyOf(period)))
      if (!kinds.some(({ periods }) => periods.map(keyOf).includes(period)))
        kinds.push(await this.kindOf(inPeriod, true));
    return kinds;
  }

  private async kindOf(found: readonly Found[], keepsPeriod: boolean): Promise<Kind> {
    const shortest = found.toSorted((one, other) => one.flow.length - other.flow.length).slice(0, TRIES);
    const examples: Found[] = [];
    for (const each of shortest) examples.push(await this.shrunk(each, keepsPeriod));
    const example = examples.reduce((best, next) => (simplerThan(best.flow, best.subject)(next.flow) ? next : best));
    return { example, periods: keepsPeriod ? [example.period] : this.periodsOf(example) };
  }

  private async shrunk(found: Found, keepsPeriod: boolean): Promise<Found> {
    const retry = (flow: Flow): Found | undefined => {
      const next = this.find(flow);
      const isAlike = keepsPeriod
        ? next && keyOf(next.period) === keyOf(found.period)
        : next?.likeness === found.likeness;
      return isAlike && next?.cause === found.cause ? next : undefined;
    };
    const scope = { rulebook: this.rulebooks.after, missing: [] };
    const shortest = await shrink(this.find(renumbered(found.flow))!, scope, (flow) => Promise.resolve(retry(flow)));
    return MORE_FAMILIAR.reduce((best, change) => {
      const flow = sendable(change(best.flow), scope);
      return (flow && retry(flow)) ?? best;
    }, shortest);
  }

  /** The example is tried from the start of each session. */
  private periodsOf(example: Found): Period[] {
    const starts = VERSIONS.flatMap((version) => this.rulebooks[version].hours.boundaries).sort(
      (one, other) => one - other,
    );
    const shown = starts.flatMap((start) => {
      const next = this.find(withTimesShifted(example.flow, start - timesIn(example.flow)[0]!));
      return next?.cause === example.cause && next.likeness === example.likeness ? next.period : [];
    });
    return [...new Map([...shown, example.period].map((period) => [keyOf(period), period])).values()];
  }
}
