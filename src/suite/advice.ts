// What the engine's owner should hear about its answer to `start`: entries that were not understood, or seem to be missing.
import { conditionNamed } from "../explore/conditions";
import type { Declaration } from "../judging/engine-under-test";
import type { Exchange } from "../judging/evidence";
import { OUTCOMES, outcomeOf } from "../judging/outcomes";
import { needsOf } from "../judging/scope";
import { spellCapabilities } from "../language/spelling";
import { BASICS, type Basic, type Capability } from "../protocol/features";
import { rulebookById } from "../rulebooks";
import { exchangesOf, type Results, type ScenarioResult } from "./model";

/** A sentence each. */
export function adviceOn({ scenarios, declarations, notTested, changes, causes, run }: Results): string[] {
  if (!run.engine) return [];
  const refused = alwaysRefused(scenarios);
  // An engine that has a baseline is past its first runs, and what it now overlooks is a fault.
  const answered = changes ? [] : scenarios.filter((each) => !exchangesOf(each).some(isRefused));
  const ignored = BASICS.filter((basic) => !refused.includes(basic) && answered.some((each) => ignores(basic, each)));
  const lacks = BASICS.filter((basic) => [...notTested.lacks, ...refused, ...ignored].includes(basic));
  return [
    ...describeWarnings(declarations),
    refused.length > 0 &&
      `In these scenarios, the engine refused every order or command that needs ${spellCapabilities(refused, "or")}.`,
    ignored.length > 0 &&
      `In some failures, the engine answers as if it did not have ${spellCapabilities(ignored, "or")}.`,
    refused.length + ignored.length > 0 &&
      `If that is by design, say so in its answer to "start": "lacks": ${JSON.stringify(lacks)}`,
    !!changes?.noLongerTested.length &&
      causes.every(({ waiver }) => waiver) &&
      "No waiver covers what is no longer tested. If that is expected, make these results the baseline.",
  ].filter((sentence) => sentence !== false);
}

export function describeWarnings(declarations: readonly Declaration[]): string[] {
  const warnings = new Set(declarations.flatMap((each) => each.warnings ?? []));
  return [...warnings].map((warning) => `In the engine's answer to "start", ${warning}.`);
}

function alwaysRefused(scenarios: readonly ScenarioResult[]): Basic[] {
  if (scenarios.every(isHarmless)) return [];
  const sent = scenarios.flatMap((scenario) =>
    exchangesOf(scenario).map((exchange) => ({ scenario, exchange, needs: askedForIn(exchange, scenario) })),
  );
  const areRefused = (some: typeof sent): boolean =>
    some.every(({ exchange }) => isRefused(exchange)) && !some.every(({ scenario }) => isHarmless(scenario));
  // An engine that refuses the plainest orders too has some other trouble.
  if (areRefused(sent.filter(({ exchange, needs }) => exchange.command.type === "order" && needs.length === 0)))
    return [];
  return BASICS.filter((basic) => areRefused(sent.filter(({ needs }) => needs.includes(basic))));
}

function isHarmless(scenario: ScenarioResult): boolean {
  return OUTCOMES[outcomeOf(scenario)].exitStatus === 0;
}

/** What the command itself names. Sliding is a default, and an ISO or a peg needs more than it names. */
function askedForIn({ command }: Exchange, { rulebook }: ScenarioResult): Capability[] {
  const needs = command.type === "fees" ? [] : needsOf([command], rulebookById(rulebook!));
  if (command.type !== "order") return needs;
  const isNamed: Partial<Record<Capability, boolean>> = {
    sliding: command.reprice !== undefined,
    "non-displayed": command.displayed === false,
    clock: false,
    "away-quote": false,
  };
  return needs.filter((need) => isNamed[need] ?? true);
}

/** An engine that gave no line at all has died, which is another matter. */
function isRefused({ events, reply }: Exchange): boolean {
  return events ? events.some(({ type }) => type === "rejected") : reply !== undefined;
}

/** Whatever the size, price, side or time. */
function ignores(basic: Basic, { symptom, waiver }: ScenarioResult): boolean {
  if (!symptom?.asIfLacking.includes(basic) || waiver) return false;
  const { conditions, notWith, alsoWith } = symptom;
  const bounds = [...conditions, ...notWith.filter((name) => !alsoWith.includes(name))];
  return !bounds.some((name) => conditionNamed(name)?.kind === "circumstance");
}
