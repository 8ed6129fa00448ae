// Holds the scenarios that are tagged as one example against that example.
import { readPrice } from "../../language/amounts";
import type { Scenario } from "../../language/feature-file";
import { ordersIn } from "../../language/standard/contents";
import { readSession, SESSION_NAMES } from "../../language/times";
import type { Hours, Session } from "../../protocol/hours";
import { toTime } from "../../protocol/time";
import { knownRulebooks } from "../../rulebooks";
import { DEPARTURES } from "../../rulebooks/departures";
import { PRICE, type Example } from "../filing/examples";
import { readExample, type Reading } from "../filing/passages";
import { asserts, contradicts, factsIn, pricesIn, spellFact } from "./facts";
import { CITATION, momentsOfExample, momentsOfScenario, spellAction, type Moment } from "./timeline";

export interface Transcription extends Scenario {
  readonly uri: string;
}

export interface Difference {
  readonly message: string;
  /** A passage's index, or a footnote's mark. */
  readonly inFiling?: number | string;
  readonly scenario?: Transcription;
  readonly line?: number;
  /** The finding that explains it, in which case it is no failure. */
  readonly finding?: number;
}

export interface Proof {
  readonly example: Example;
  readonly reading: Reading;
  readonly scenarios: readonly Transcription[];
  readonly differences: readonly Difference[];
}

const CANCELS_INSTEAD = /\balternatively\b.*\bcancell?ed\b/i;
const SPEAKS_OF_EARLIER_RULES = /\bunder (?:the )?(?:current|existing)\b(?! and proposed)/i;

export function proofreadExample(
  filing: string,
  exchange: string | undefined,
  example: Example,
  scenarios: readonly Transcription[],
): Proof {
  const comparison = new Comparison(filing, example, readExample(example, exchange));
  return { example, reading: comparison.reading, scenarios, differences: comparison.with(scenarios) };
}

class Comparison {
  private readonly stated: readonly Moment[];
  private readonly texts: readonly (readonly [place: number | string, text: string])[];

  constructor(
    private readonly filing: string,
    private readonly example: Example,
    readonly reading: Reading,
  ) {
    this.stated = momentsOfExample(reading);
    this.texts = [...example.sentences.entries(), ...example.footnotes.map(({ mark, text }) => [mark, text] as const)];
  }

  with(scenarios: readonly Transcription[]): Difference[] {
    if (scenarios.length === 0)
      return [{ message: `no scenario is tagged @${this.filing} @example-${this.example.number}` }];
    const own = scenarios.flatMap((scenario) =>
      this.withOne(scenario).map((difference) => ({ ...difference, scenario })),
    );
    const sound = scenarios.filter(({ problems }) => problems.length === 0);
    // A price or citation that is missing from its own step need not be reported again.
    const anywhere = this.printedAnywhere(sound).filter(
      ({ inFiling }) => !own.some((each) => each.inFiling === inFiling),
    );
    return [...own, ...this.casesLeftOut(sound), ...anywhere, ...this.readings()];
  }

  private get hours(): Hours {
    return knownRulebooks().find(({ filing }) => filing === this.filing)!.hours;
  }

  private placeOf(pattern: RegExp): number | string | undefined {
    return this.texts.find(([, text]) => pattern.test(text))?.[0];
  }

  private isUnderEarlierRules({ script }: Scenario): boolean {
    return script.rulebook?.filing !== this.filing;
  }

  /** Whether it takes the alternative that the example offers, in which the User chose cancellation. */
  private cancelsInstead(scenario: Scenario): boolean {
    const cancelsBack = ({ command }: Moment): boolean => command.type === "order" && command.reprice === "cancel";
    return (
      this.placeOf(CANCELS_INSTEAD) !== undefined &&
      momentsOfScenario(scenario).some(cancelsBack) &&
      !this.stated.some(cancelsBack)
    );
  }

  private withOne(scenario: Transcription): Difference[] {
    const [problem] = scenario.problems;
    if (problem) return [{ message: `it cannot be run: ${problem.message}`, line: problem.line }];
    if (this.isUnderEarlierRules(scenario) && this.placeOf(SPEAKS_OF_EARLIER_RULES) === undefined)
      return [
        {
          message: `it runs under ${scenario.script.rulebook?.id}, of which the example says nothing`,
          line: scenario.headingLine,
        },
      ];

    const moments = momentsOfScenario(scenario);
    const cancels = this.cancelsInstead(scenario);
    const actions = Array.from({ length: Math.max(moments.length, this.stated.length) }, (_, at) =>
      this.action(this.stated[at], moments[at], cancels),
    ).flat();
    if (moments.length !== this.stated.length) return actions.slice(0, 1);
    // The example's results are those of the proposed rules, and its last one is that of the User who did not cancel.
    const sharing = this.isUnderEarlierRules(scenario) || cancels ? this.stated.slice(0, -1) : this.stated;
    return [
      ...actions,
      ...this.timePassing(scenario, moments),
      ...sharing.flatMap((stated, at) => this.results(stated, moments[at]!)),
    ];
  }

  private action(stated: Moment | undefined, moment: Moment | undefined, cancels: boolean): Difference[] {
    const where = { inFiling: stated?.place, line: moment?.place };
    if (!stated) return [{ ...where, message: `it adds ${spellAction(moment!.command)}` }];
    if (!moment) return [{ ...where, message: `it leaves out ${spellAction(stated.command)}` }];
    const { command, time, session } = stated;
    const due = spellAction(cancels && command.type === "order" ? { ...command, reprice: "cancel" } : command);
    const given = spellAction(moment.command);
    if (due !== given) return [{ ...where, message: `the filing has ${due}, and the scenario ${given}` }];
    if (time && time !== moment.time)
      return [{ ...where, message: `the filing has ${due} at ${time}, and the scenario at ${moment.time}` }];
    const sessions = session ? [session] : this.sessions;
    if (time || sessions.some((each) => each === this.hours.sessionAt(toTime(moment.time!)))) return [];
    return [
      {
        ...where,
        message: `the filing has ${due} in ${sessions.map((each) => SESSION_NAMES[each]).join(" or ")}, and the scenario at ${moment.time}`,
      },
    ];
  }

  /** Time passes only where the example says so: a second is enough to change an outcome. */
  private timePassing({ script }: Scenario, moments: readonly Moment[]): Difference[] {
    const isStill = (at: number): boolean =>
      (["time", "session"] as const).every((key) => this.stated[at]![key] === this.stated[at - 1]![key]);
    const lines = moments.flatMap(({ time, place }, at) =>
      at > 0 && isStill(at) && time !== moments[at - 1]!.time ? place : [],
    );
    const last = script.steps.findLast(({ commands }) => commands.length > 0);
    const endsInWaiting =
      this.reading.passages.findLast(({ kind }) => kind === "action")?.steps.at(-1)?.commands.length === 0;
    if (last?.commands.at(-1)?.type === "clock" && !endsInWaiting) lines.push(last.line);
    return lines.map((line) => ({ line, message: "time has passed by this step, and none does in the filing" }));
  }

  /** An example that names no session is taken to be in regular hours. */
  private get sessions(): Session[] {
    return this.reading.sessions.length > 0 ? this.reading.sessions.map(readSession) : ["regular"];
  }

  private results(stated: Moment, { claims, place: line }: Moment): Difference[] {
    const asserted = claims.flatMap((each) => each.checks.flatMap(factsIn));
    return stated.claims.flatMap(({ place: inFiling, checks: own, cites }) => {
      const orders = own.flatMap(ordersIn);
      const cited = claims
        .filter((each) => each.checks.flatMap(ordersIn).some((id) => orders.includes(id)))
        .flatMap((each) => each.cites);
      const unasserted = own
        .flatMap(factsIn)
        // A limit is in the order's own terms, which are compared as an action.
        .filter((fact) => fact.kind !== "limit" && !asserted.some((each) => asserts(each, fact)));
      const contrary = claims.filter((each) =>
        each.checks.flatMap(factsIn).some((check) => own.flatMap(factsIn).some((said) => contradicts(check, said))),
      );
      return [
        ...contrary.map(({ place }) => ({
          inFiling,
          line: place,
          message: `it gives Order ${orders[0]} another price`,
        })),
        ...unasserted.map((fact) => ({
          inFiling,
          line,
          message: `no check after this step says that ${spellFact(fact)}`,
        })),
        ...cites
          .filter((rule) => !cited.includes(rule))
          .map((rule) => this.uncited(rule, `no check of Order ${orders[0]} after this step`, { inFiling, line })),
      ];
    });
  }

  private casesLeftOut(scenarios: readonly Scenario[]): Difference[] {
    const isCancelled = (scenario: Scenario): boolean =>
      momentsOfScenario(scenario)
        .at(-1)
        ?.claims.some(({ checks }) => checks.flatMap(factsIn).some(({ value }) => value === "cancelled")) ?? false;
    const alternative = this.placeOf(CANCELS_INSTEAD);
    const hasMain = scenarios.some((each) => !this.isUnderEarlierRules(each) && !this.cancelsInstead(each));
    const hasAlternative =
      alternative === undefined || scenarios.some((each) => this.cancelsInstead(each) && isCancelled(each));
    return [
      ...(hasMain || scenarios.length === 0 ? [] : [{ message: "no scenario has the example's main case" }]),
      ...(hasAlternative
        ? []
        : [{ inFiling: alternative, message: "no scenario shows the order cancelled, as this alternative has it" }]),
    ];
  }

  /** Sentences that cannot be read as checks, and footnotes, are held to this much: each price and citation is somewhere. */
  private printedAnywhere(scenarios: readonly Scenario[]): Difference[] {
    const moments = scenarios.flatMap(momentsOfScenario);
    const claims = moments.flatMap((moment) => moment.claims);
    const asserted = claims.flatMap(({ checks }) => checks.flatMap(factsIn).flatMap(pricesIn));
    const sent = moments.flatMap(({ command }) =>
      command.type === "quote" ? [command.bid, command.offer] : command.type === "order" ? [command.price] : [],
    );
    const earlier = scenarios
      .filter((each) => this.isUnderEarlierRules(each))
      .flatMap(momentsOfScenario)
      .flatMap((moment) => moment.claims);
    return this.texts.flatMap(([inFiling, text]) => {
      // What the earlier rules would do has to be asserted under them.
      const order = /\bOrder (\w+)/.exec(text)?.[1];
      const isOfEarlier = SPEAKS_OF_EARLIER_RULES.test(text) && order !== undefined;
      const known = isOfEarlier
        ? earlier.flatMap(({ checks }) =>
            checks
              .flatMap(factsIn)
              .filter(({ id }) => id === order)
              .flatMap(pricesIn),
          )
        : [...asserted, ...sent];
      const named = [...text.matchAll(/\b(?:Order|User) (\d+|[A-Z])\b/g)].map(([, id]) => id);
      const cited = (isOfEarlier ? earlier : claims)
        .filter(({ checks }) => named.length === 0 || checks.flatMap(ordersIn).some((id) => named.includes(id)))
        .flatMap(({ cites }) => cites);
      const who = `no ${named.length > 0 ? "check of its orders" : "scenario"}${isOfEarlier ? " under the earlier rules" : ""}`;
      const prices = [
        ...new Set(
          text
            .replace(CITATION, "")
            .match(PRICE)
            ?.map((price) => readPrice(price.trim())),
        ),
      ];
      return [
        ...prices
          .filter((price) => !known.includes(price))
          .map((price) => ({ inFiling, message: `${who} has the price $${price}` })),
        ...[...new Set(text.match(CITATION))]
          .filter((rule) => !cited.includes(rule))
          .map((rule) => this.uncited(rule, who, { inFiling })),
      ];
    });
  }

  private uncited(rule: string, who: string, where: Pick<Difference, "inFiling" | "line">): Difference {
    const departure = DEPARTURES.find(
      ({ examples, uncited }) => examples[this.filing] === this.example.number && uncited === rule,
    );
    return { ...where, message: `${who} cites Rule ${rule}`, finding: departure?.finding };
  }

  /** Departures that come of reading the filing at all, and so are in every transcription. */
  private readings(): Difference[] {
    return DEPARTURES.flatMap(({ examples, reads, finding }) =>
      reads && examples[this.filing] === this.example.number
        ? { message: reads.as, inFiling: this.placeOf(reads.where), finding }
        : [],
    );
  }
}
