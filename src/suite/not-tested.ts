// What a run could not test, because the engine lacks it or does not offer it.
import { hasPassed } from "../judging/outcomes";
import { spellCapabilities } from "../language/spelling";
import { plural, withCommas } from "../language/text";
import { CAPABILITIES, isBasic, type Capability } from "../protocol/features";
import type { EngineDeclaration, NotTested, Results, Verdicts } from "./model";
import { standingOn } from "./standing";

export function distinctDeclarations(declarations: readonly EngineDeclaration[]): EngineDeclaration[] {
  return [...new Map(declarations.map((each) => [JSON.stringify(each), each])).values()];
}

/** A further feature is named only if something would have used it. What the engine lacks is always named. */
export function notTestedIn({ scenarios, generated, declarations }: Verdicts): NotTested {
  const wanted = [...scenarios, ...generated].flatMap(({ notOffered }) => notOffered ?? []);
  const missing = declarations.flatMap((each) => each.missing);
  return {
    scenarios: scenarios.filter(({ notOffered }) => notOffered).length,
    lacks: CAPABILITIES.filter((each) => isBasic(each) && missing.includes(each)),
    notOffered: CAPABILITIES.filter((each) => !isBasic(each) && wanted.includes(each)),
  };
}

export function describeMissing(missing: readonly Capability[]): string[] {
  const [lacks, notOffered] = [missing.filter(isBasic), missing.filter((each) => !isBasic(each))];
  return [
    ...(lacks.length > 0 ? [`The engine lacks ${spellCapabilities(lacks)}.`] : []),
    ...(notOffered.length > 0 ? [`Not offered by the engine: ${spellCapabilities(notOffered)}.`] : []),
  ];
}

/** A sentence each. Every report gives these beside its verdict. */
export function describeNotTested(results: Results): string[] {
  return [...describeUnrun(results), ...describeUnproved(results)];
}

function describeUnproved({ scenarios }: Results): string[] {
  const count = scenarios.filter((each) => hasPassed(each) && each.steps.some(({ isUnproved }) => isUnproved)).length;
  const why = "the engine had already differed from the reference engine";
  return count > 0
    ? [`In ${plural(count, "passed scenario")}, a step earns the rule that it cites no pass: ${why}.`]
    : [];
}

function describeUnrun(results: Results): string[] {
  const { notTested, scenarios } = results;
  const missing = describeMissing([...notTested.lacks, ...notTested.notOffered]);
  if (missing.length === 0) return [];
  const written = scenarios.filter(({ line, source }) => line > 0 && source === undefined);
  const shortened = written.filter(({ steps }) => steps.some(({ leftOut }) => leftOut)).length;
  const { passed, failed, waived, uncovered } = standingOn("filed", results).obligations;
  const filed = passed + failed + waived + uncovered;
  const isLacking = notTested.lacks.length > 0;
  return [
    `${withCommas(notTested.scenarios)} of ${plural(written.length, "scenario")} could not be run on this engine.`,
    ...missing,
    shortened > 0 && `${plural(shortened, "other")} ran without a quote, time or fee that decided nothing.`,
    isLacking && uncovered > 0 && `${uncovered} of the ${filed} filed obligations were never exercised.`,
    isLacking && "This run does not show that the engine conforms to the filings.",
  ].filter((sentence) => sentence !== false);
}
