// Groups a run's failures by their cause.
import { conditionNamed, tightest } from "../explore/conditions";
import type { Symptom } from "../explore/symptom";
import { isFailure } from "../judging/outcomes";
import { spellTable } from "../language/spelling";
import { capitalised } from "../language/text";
import { groupBy } from "../support/groups";
import { flowsIn } from "./flow-counts";
import { exchangesOf, type Cause, type ScenarioResult, type StepResult } from "./model";
import { ALIKE, likeness } from "./likeness";

const MOST_CHOICES = 3;

/** The scenarios come back with their causes' numbers. Those that fail the run are first, the most widespread leading. */
export function groupByCause(scenarios: readonly ScenarioResult[]): { scenarios: ScenarioResult[]; causes: Cause[] } {
  // What one waiver accepts is never mixed with anything else.
  const groups = [...groupBy(scenarios.filter(isFailure), ({ waiver }) => JSON.stringify(waiver)).values()]
    .flatMap(groupsIn)
    .map((group) => group.sort(clearestFirst))
    .sort(
      (one, other) =>
        Number(!!one[0]!.waiver) - Number(!!other[0]!.waiver) ||
        other.length - one.length ||
        clearestFirst(one[0]!, other[0]!),
    );
  const numbers = new Map(groups.flatMap((group, at) => group.map((scenario) => [scenario, at + 1])));
  return {
    scenarios: scenarios.map((scenario) => ({ ...scenario, causeNumber: numbers.get(scenario) })),
    causes: groups.map((group, at) => causeOf(group, at + 1)),
  };
}

/** From the simplest up, each symptom joins the group of the one that it is most like, or starts a group. */
function groupsIn(failures: readonly ScenarioResult[]): ScenarioResult[][] {
  // A failure with no symptom stands with the other rows of its outline.
  const keyOf = ({ symptom, uri, name }: ScenarioResult): string =>
    JSON.stringify(symptom ? [symptom.obligations, symptom.wrong, symptom.conditions] : [uri, name]);
  const kinds = [...groupBy(failures.toSorted(clearestFirst), keyOf).values()].sort(
    ([one], [other]) => oddnessOf(one!) - oddnessOf(other!),
  );
  const groups: ScenarioResult[][] = [];
  const placed: { symptom: Symptom; group: ScenarioResult[] }[] = [];
  for (const kind of kinds) {
    const { symptom } = kind[0]!;
    const points = symptom ? placed.map((each) => likeness(each.symptom, symptom)) : [];
    const group = placed[points.indexOf(Math.max(ALIKE, ...points))]?.group ?? [];
    if (group.length === 0) groups.push(group);
    for (const failure of kind) group.push(failure);
    if (symptom) placed.push({ symptom, group });
  }
  return groups;
}

function oddnessOf({ symptom }: ScenarioResult): number {
  return symptom?.conditions.length ?? 0;
}

/** The same in whatever order the shards were merged. */
function clearestFirst(one: ScenarioResult, other: ScenarioResult): number {
  const [first, second] = [one, other].map((each) => ({
    length: exchangesOf(each).length,
    oddness: oddnessOf(each),
    place: `${each.uri} ${each.rulebook}`,
  }));
  return (
    first!.length - second!.length ||
    first!.oddness - second!.oddness ||
    first!.place.localeCompare(second!.place, "en") ||
    one.line - other.line
  );
}

function causeOf(group: readonly ScenarioResult[], number: number): Cause {
  const { name, uri, line, rulebook, status, steps, symptom, rule, action, expected, actual, facts, waiver } =
    group[0]!;
  // One with no wrong answer of its own follows from an earlier difference, so it says little of what the fault needs.
  const symptoms = group.flatMap((each) => (each.symptom?.wrong || each === group[0] ? (each.symptom ?? []) : []));
  const distinct = (values: readonly (string | null)[]): string[] =>
    [...new Set(values)].filter((each) => each !== null);
  const common = symptom?.conditions.filter((condition) =>
    symptoms.every(({ conditions }) => conditions.includes(condition)),
  );
  return {
    number,
    status,
    title: symptom?.wrong ? capitalised(symptom.wrong) : name,
    rule,
    action,
    expected,
    actual,
    facts,
    conditions: [...tightest(common ?? []), ...choiceIn(symptoms, common ?? [])],
    alsoSeenAs: distinct(symptoms.map(({ wrong }) => wrong)).filter((wrong) => wrong !== symptom?.wrong),
    example: { name, uri, line, rulebook, steps: stepsToFailure(steps) },
    rulebooks: distinct(group.map((each) => each.rulebook)).sort(),
    obligations: distinct(group.flatMap(({ breaches }) => breaches)),
    scenarios: group.filter(({ source }) => source === undefined).length,
    flows: flowsIn(group),
    waiver,
  };
}

/** A fault in pegs needs one kind of peg or the other, though neither is common to all its symptoms. */
function choiceIn(symptoms: readonly Symptom[], common: readonly string[]): string[] {
  const instructions = symptoms.map(({ conditions }) =>
    conditions.filter((name) => !common.includes(name) && conditionNamed(name)?.kind === "instruction"),
  );
  const choices = new Set(instructions.filter(({ length }) => length === 1).flat());
  const isEnough = instructions.every((some) => some.some((name) => choices.has(name)));
  return isEnough && choices.size > 1 && choices.size <= MOST_CHOICES ? [[...choices].sort().join(", or ")] : [];
}

function stepsToFailure(steps: readonly StepResult[]): string[] {
  const end = steps.findIndex(isFailure);
  return steps
    .slice(0, end < 0 ? undefined : end + 1)
    .flatMap(({ keyword, text, table = [], leftOut }) => [
      `${keyword} ${text}${leftOut ? " (left out)" : ""}`,
      ...spellTable(table).map((row) => `  ${row}`),
    ]);
}
