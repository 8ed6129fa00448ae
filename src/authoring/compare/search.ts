// Looks for flows that two rulebooks answer differently, and keeps the shortest of each kind.
import { timesIn, withTimesShifted } from "../../explore/edits";
import { clockAt, type Flow } from "../../explore/flow";
import { generateFlows } from "../../explore/generator";
import { renumbered, sendable, shrink } from "../../explore/shrink";
import { simplerThan } from "../../explore/simpler";
import { describeOutcome } from "../../judging/events";
import { isMarketOrder } from "../../protocol/terms";
import type { Time } from "../../protocol/time";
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
import { periodsIn } from "./periods";

/** Of the flows that show one kind of difference, so many of the shortest are shrunk. */
const TRIES = 3;

export interface Found extends Difference {
  readonly cause: Cause;
  /** Two differences with the same cause and this in common are of one kind. */
  readonly likeness: string;
  readonly period: Time;
}

export interface Kind {
  readonly example: Found;
  /** Those in which the example shows the difference. */
  readonly periods: readonly Time[];
  /** Whether the example shows nothing once its order is GTX. */
  readonly isOfDayOrders: boolean;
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
  if (ending) return `${ending.type}${isMarketOrder(subjectOf(difference)) ? " market order" : ""}`;
  const [before, after] = answers.map((events) => describeOutcome(events.filter(({ type }) => type === "traded")));
  if (isNew(difference) && before !== after) return "trades";
  const trigger = isNew(difference) ? "new" : difference.flow.at(-1)!.type === "order" ? "met" : "resting";
  return `${trigger} ${peg || displayed === false ? "non-displayed" : "displayed"}`;
}

/** Of these orders, the Day ones become GTX. */
function lasting(flow: Flow, isMeant: (id: string) => boolean): Flow {
  return flow.map((each) =>
    each.type === "order" && isMeant(each.id) && (each.tif ?? "day") === "day" ? { ...each, tif: "gtx" } : each,
  );
}

class Finder {
  private readonly causes: Causes;
  private readonly periods: readonly Time[];

  constructor(private readonly rulebooks: Pair<Rulebook>) {
    this.causes = new Causes(rulebooks);
    this.periods = periodsIn(rulebooks);
  }

  find(flow: Flow): Found | undefined {
    const whole = differenceIn(flow, this.rulebooks);
    if (!whole) return undefined;
    const difference = this.atFirstBoundary(whole) ?? whole;
    const time = timesIn(difference.flow).at(-1)!;
    const period = this.periods.findLast((start) => start <= time) ?? 0;
    return { ...difference, cause: this.causes.of(difference), likeness: likenessOf(difference), period };
  }

  /** A clock that jumps over the start of a period may hide when, and how, the two first part. */
  private atFirstBoundary({ flow }: Difference): Difference | undefined {
    if (flow.at(-1)!.type !== "clock") return undefined;
    const [from, to] = timesIn(flow).slice(-2) as [Time, Time];
    return this.periods
      .filter((start) => start > from && start < to)
      .map((start) => differenceIn([...flow.slice(0, -1), clockAt(start)], this.rulebooks))
      .find(Boolean);
  }

  /** One for each kind of order. A session in which none of their examples shows it gets one more, of any order. */
  async kindsIn(found: readonly Found[]): Promise<Kind[]> {
    const kinds: Kind[] = [];
    for (const alike of groupBy(found, ({ likeness }) => likeness).values())
      kinds.push(await this.kindOf(alike, false));
    kinds.sort((one, other) => one.example.flow.length - other.example.flow.length);
    for (const [period, inPeriod] of groupBy(found, ({ period }) => period))
      if (!kinds.some(({ periods }) => periods.includes(period))) kinds.push(await this.kindOf(inPeriod, true));
    return kinds;
  }

  private async kindOf(found: readonly Found[], keepsPeriod: boolean): Promise<Kind> {
    const shortest = found.toSorted((one, other) => one.flow.length - other.flow.length).slice(0, TRIES);
    const examples: Found[] = [];
    for (const each of shortest) examples.push(await this.shrunk(each, keepsPeriod));
    const example = examples.reduce((best, next) => (simplerThan(best.flow, best.subject)(next.flow) ? next : best));
    const isOfDayOrders = !this.again(
      example,
      lasting(example.flow, (id) => id === example.subject),
    );
    return { example, periods: keepsPeriod ? [example.period] : this.periodsOf(example), isOfDayOrders };
  }

  private async shrunk(found: Found, keepsPeriod: boolean): Promise<Found> {
    const retry = (flow: Flow): Found | undefined => {
      const next = this.find(flow);
      const isAlike = keepsPeriod ? next?.period === found.period : next?.likeness === found.likeness;
      return isAlike && next?.cause === found.cause ? next : undefined;
    };
    const scope = { rulebook: this.rulebooks.after, missing: [] };
    const shortest = await shrink(this.find(renumbered(found.flow))!, scope, (flow) => Promise.resolve(retry(flow)));
    return MORE_FAMILIAR.reduce((best, change) => {
      const flow = sendable(change(best.flow), scope);
      return (flow && retry(flow)) ?? best;
    }, shortest);
  }

  /** The example is tried from the start of each period, and with GTX orders, as Day ones may be refused then. */
  private periodsOf(example: Found): Time[] {
    const flows = [example.flow, lasting(example.flow, () => true)];
    const shown = this.periods.flatMap((start) =>
      flows.flatMap((flow) => this.again(example, withTimesShifted(flow, start - timesIn(flow)[0]!))?.period ?? []),
    );
    return [...new Set([...shown, example.period])].sort((one, other) => one - other);
  }

  /** The same kind of difference in another flow, if it has one. */
  private again({ cause, likeness }: Found, flow: Flow): Found | undefined {
    const next = this.find(flow);
    return next?.cause === cause && next.likeness === likeness ? next : undefined;
  }
}
