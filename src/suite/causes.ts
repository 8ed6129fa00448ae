// Groups a run's failures by their cause.
import { tightest } from "../explore/conditions";
import { isFailure } from "../judging/outcomes";
import { spellTable } from "../language/spelling";
import { capitalised } from "../language/text";
import { groupBy } from "../support/groups";
import { exchangesOf, type Cause, type ScenarioResult, type StepResult } from "./model";
import { haveOneCause } from "./same-cause";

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

function groupsIn(failures: readonly ScenarioResult[]): ScenarioResult[][] {
  // A failure with no symptom stands with the other rows of its outline.
  const alike = groupBy(failures, ({ symptom, uri, name }) =>
    JSON.stringify(symptom ? { ...symptom, alsoWith: [] } : [uri, name]),
  );
  let groups: ScenarioResult[][][] = [];
  for (const own of alike.values()) {
    const { symptom } = own[0]!;
    const joined = groups.filter((group) =>
      group.some(([other]) => symptom && other!.symptom && haveOneCause(symptom, other!.symptom)),
    );
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), own]];
  }
  return groups.map((group) => group.flat());
}

/** The same in whatever order the shards were merged. */
function clearestFirst(one: ScenarioResult, other: ScenarioResult): number {
  const [first, second] = [one, other].map((each) => ({
    length: exchangesOf(each).length,
    oddness: each.symptom?.conditions.length ?? 0,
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
  const symptoms = group.flatMap((each) => each.symptom ?? []);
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
    conditions: tightest(common ?? []),
    alsoSeenAs: distinct(symptoms.map(({ wrong }) => wrong)).filter((wrong) => wrong !== symptom?.wrong),
    example: { name, uri, line, rulebook, steps: stepsToFailure(steps) },
    rulebooks: distinct(group.map((each) => each.rulebook)).sort(),
    obligations: distinct(group.flatMap(({ breaches }) => breaches)),
    scenarios: group.filter(({ source }) => source === undefined).length,
    flows: group.reduce((sum, { flows = 0 }) => sum + flows, 0),
    waiver,
  };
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
