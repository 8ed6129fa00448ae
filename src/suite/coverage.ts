import { OtherValues, type OtherValue } from "../judging/other-values";
import { hasPassed, isFailure } from "../judging/outcomes";
import { obligationsOf, type PlacedObligation } from "../obligations/places";
import { knownRulebooks } from "../rulebooks";
import { isChoiceName } from "../rulebooks/choices";
import type { Clause, Rulebook } from "../rulebooks/rulebook";
import { addTo, groupBy } from "../support/groups";
import { remembered } from "../support/remembered";
import {
  exchangesOf,
  type ClauseResult,
  type GeneratedPart,
  type ObligationResult,
  type Run,
  type ScenarioResult,
} from "./model";

export function labelsAssertedBy(scenario: Partial<ScenarioResult>): string[] {
  return [...(scenario.rules ?? []), ...(scenario.namedClauses ?? [])];
}

/** A scenario that passes or fails is evidence on a clause only through a step that proves it, or that fails. */
function labelsBorneOutBy(scenario: ScenarioResult): string[] {
  const { steps } = scenario;
  const isJudged = hasPassed(scenario) || isFailure(scenario);
  if (!isJudged || steps.every(({ cites }) => !cites)) return labelsAssertedBy(scenario);
  const telling = steps.filter((step) => !step.isUnproved && (hasPassed(scenario) || isFailure(step)));
  return [...new Set(telling.flatMap(({ cites = [] }) => cites))];
}

function notRuledOutBy(scenarios: readonly ScenarioResult[], rulebook: Rulebook): OtherValue[] {
  const values = new OtherValues(rulebook);
  for (const scenario of scenarios.filter((each) => each.rulebook === rulebook.id && hasPassed(each))) {
    const [, ...exchanges] = exchangesOf(scenario);
    values.learnFrom(
      exchanges.map(({ command }) => command),
      exchanges.map(({ events = [] }) => events),
    );
  }
  return values.notRuledOut;
}

type Verdict = Pick<ClauseResult, "status" | "waived">;

/** A waiver does not undo a failure. */
function verdictFrom(failures: readonly ScenarioResult[], isCovered: boolean): Verdict {
  if (failures.length === 0) return { status: isCovered ? "passed" : "uncovered" };
  return failures.every(({ waiver }) => waiver) ? { status: "failed", waived: true } : { status: "failed" };
}

/** Which scenarios assert each clause, and in which each obligation arose. */
export class Coverage {
  private readonly asserting = new Map<string, ScenarioResult[]>();
  private readonly exercising = new Map<string, ScenarioResult[]>();
  private readonly parts: ReadonlyMap<string, GeneratedPart[]>;

  private readonly notRuledOutByScenarios: (rulebook: Rulebook) => OtherValue[];

  constructor({ scenarios, generated }: Pick<Run, "scenarios" | "generated">) {
    this.notRuledOutByScenarios = remembered((rulebook: Rulebook) => notRuledOutBy(scenarios, rulebook));
    this.parts = groupBy(generated, ({ rulebook }) => rulebook);
    for (const scenario of scenarios) {
      for (const label of labelsBorneOutBy(scenario)) addTo(this.asserting, `${scenario.rulebook} ${label}`, scenario);
      for (const id of Object.keys(scenario.obligations))
        addTo(this.exercising, `${scenario.rulebook} ${id}`, scenario);
    }
  }

  /** Those that cite it, and any other that breached it. Citing a paragraph is no evidence for any one of its parts. */
  scenariosFor(rulebook: Rulebook, clause: Clause): readonly ScenarioResult[] {
    const own = obligationsOf(rulebook).filter(
      (placed) => placed.clause === clause && placed.citation === clause.citation,
    );
    const breaching = own.flatMap((placed) => this.breaching(rulebook, placed));
    const citing = this.asserting.get(`${rulebook.id} ${clause.label}`) ?? [];
    if (!isChoiceName(clause.id)) return [...new Set([...breaching, ...citing])];
    // A choice may share its number with another clause, so its evidence is where its own obligations arose.
    const arising = own.flatMap((placed) => this.arisingIn(rulebook, placed));
    return [
      ...new Set([...breaching, ...arising.filter((scenario) => hasPassed(scenario) || citing.includes(scenario))]),
    ];
  }

  verdictOn(rulebook: Rulebook, clause: Clause): Verdict {
    const scenarios = this.scenariosFor(rulebook, clause);
    const hasArisen = scenarios.some(hasPassed) || this.wasGenerated(rulebook, clause);
    return verdictFrom(scenarios.filter(isFailure), hasArisen && this.notRuledOut(rulebook, clause).length === 0);
  }

  /** Of a stated choice, the other values with which an engine would have answered everything just the same. */
  notRuledOut(rulebook: Rulebook, { id }: Clause): string[] {
    if (!isChoiceName(id)) return [];
    const parts = this.parts.get(rulebook.id) ?? [];
    const isOpenIn = ({ notRuledOut }: GeneratedPart, value: string): boolean =>
      notRuledOut?.some((each) => each.choice === id && each.value === value) ?? true;
    return this.notRuledOutByScenarios(rulebook).flatMap(({ choice, value }) =>
      choice === id && parts.every((part) => isOpenIn(part, value)) ? value : [],
    );
  }

  /** No built-in scenario can show a choice that changes something, but the generated checks do. */
  private wasGenerated(rulebook: Rulebook, clause: Clause): boolean {
    const own = isChoiceName(clause.id) ? obligationsOf(rulebook).filter((placed) => placed.clause === clause) : [];
    const parts = this.parts.get(rulebook.id) ?? [];
    return own.some(({ obligation }) => parts.some(({ obligations }) => obligations[obligation.id]));
  }

  arisingIn(rulebook: Rulebook, { obligation }: PlacedObligation): readonly ScenarioResult[] {
    return this.exercising.get(`${rulebook.id} ${obligation.id}`) ?? [];
  }

  breaching(rulebook: Rulebook, placed: PlacedObligation): ScenarioResult[] {
    return this.arisingIn(rulebook, placed).filter(({ breaches }) => breaches.includes(placed.obligation.id));
  }

  resultOf(rulebook: Rulebook, placed: PlacedObligation): ObligationResult {
    const { obligation, citation, basis, sentence, clause } = placed;
    const { id, says, on } = obligation;
    const occasions = [...this.arisingIn(rulebook, placed), ...(this.parts.get(rulebook.id) ?? [])];
    const exercised = occasions.reduce((sum, { obligations }) => sum + (obligations[id] ?? 0), 0);
    return {
      rulebook: rulebook.id,
      id,
      citation,
      basis,
      ...(on === "nothing" ? { status: "untestable" } : verdictFrom(this.breaching(rulebook, placed), exercised > 0)),
      exercised,
      sentence,
      clause: clause?.id ?? null,
      anyReading: !clause,
      says,
    };
  }

  get clauses(): ClauseResult[] {
    return knownRulebooks().flatMap((rulebook) =>
      [...rulebook.clauses.values()].map((clause) => {
        const { citation, basis, id, name } = clause;
        return { rulebook: rulebook.id, citation, basis, ...this.verdictOn(rulebook, clause), id, name };
      }),
    );
  }

  get obligations(): ObligationResult[] {
    return knownRulebooks().flatMap((rulebook) =>
      obligationsOf(rulebook).map((placed) => this.resultOf(rulebook, placed)),
    );
  }
}
