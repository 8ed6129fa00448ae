// A cause, and what kept scenarios from being judged, in the words that every report uses.
import { accountRows } from "../judging/account";
import { REASONS } from "../judging/outcomes";
import { plural } from "../language/text";
import { exchangesOf, type Cause, type Results, type ScenarioResult } from "../suite/model";
import { describeWaiver, locationOf, titleOf } from "../suite/wording";
import { groupBy } from "../support/groups";

/** A fault that needs a deep book has a long scenario, of which the file has the whole. */
const MOST_STEPS = 14;
const MOST_OTHERS = 5;

export function headingOf({ number, title, waiver }: Cause): string {
  return `Cause ${number}${waiver ? " (waived)" : ""}: ${title}`;
}

export function describeReach({ scenarios, flows, rulebooks }: Cause): string {
  const counts = [scenarios > 0 && plural(scenarios, "written scenario"), flows > 0 && plural(flows, "generated flow")];
  return `${counts.filter(Boolean).join(" and ") || "the generated checks"}, under ${rulebooks.join(", ")}`;
}

export function causeRows(cause: Cause): [heading: string, text: string][] {
  const { rule, example, conditions, alsoSeenAs, waiver } = cause;
  const { steps } = example;
  const shown =
    steps.length > MOST_STEPS
      ? steps.toSpliced(4, steps.length - MOST_STEPS, `(${plural(steps.length - MOST_STEPS, "more step")})`)
      : steps;
  const others =
    alsoSeenAs.length > MOST_OTHERS
      ? [...alsoSeenAs.slice(0, MOST_OTHERS), `and ${alsoSeenAs.length - MOST_OTHERS} more`]
      : alsoSeenAs;
  const rows: [string, string | undefined][] = [
    ["Waiver", waiver && describeWaiver(waiver)],
    ["Rule", rule],
    ["Scenario", [locationOf(example), ...shown].join("\n")],
    ...accountRows({ ...cause, rule: undefined }),
    ["Only if", conditions.join("; ")],
    ["Seen in", describeReach(cause)],
    ["Also", others.join("\n")],
  ];
  return rows.filter((row): row is [string, string] => Boolean(row[1]));
}

/** One line, which for a failure names its cause and any waiver. */
export function whyNotPassed({ cause: reason, causeNumber, waiver }: ScenarioResult, { causes }: Results): string {
  const cause = causes.find(({ number }) => number === causeNumber);
  if (!cause) return reason ? REASONS[reason].name : "";
  return `${headingOf(cause)}${waiver ? `. ${describeWaiver(waiver)}` : ""}`;
}

export interface Obstacle {
  readonly heading: string;
  readonly message: string;
  readonly first: ScenarioResult;
}

/** One for each thing to put right. An engine that refuses the clock says so in every scenario, and is told once. */
export function obstaclesIn({ scenarios }: Results): Obstacle[] {
  const kindOf = (scenario: ScenarioResult): string | null =>
    exchangesOf(scenario).length > 0 ? scenario.message!.split("\n")[1]!.replace(/\{.*\}|\d+/g, "") : scenario.message;
  const broken = scenarios.filter(({ cause }) => cause === "not-judged");
  return [...groupBy(broken, kindOf).values()].map(([first, ...others]) => ({
    first: first!,
    heading: `${REASONS["not-judged"].name}: ${titleOf(first!)}${others.length > 0 ? ` (and ${plural(others.length, "other")} like it)` : ""}`,
    message: first!.message ?? "",
  }));
}
