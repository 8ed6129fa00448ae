// How many pairs of obligation and circumstance the generated checks exercised.
import { plural, withCommas } from "../language/text";
import { obligationsOf } from "../obligations/places";
import { CIRCUMSTANCES } from "../explore/circumstances";
import { rulebookById } from "../rulebooks";
import { groupBy } from "../support/groups";
import { VERSION } from "../support/package-info";
import type { GeneratedPart, Run, RunInfo } from "./model";

type Part = Pick<GeneratedPart, "rulebook" | "missing">;

export const CIRCUMSTANCE_COUNT: number = CIRCUMSTANCES.length;

/** The circumstances in which no part of one rulebook's checks made this obligation arise. */
export function missingFrom(parts: readonly Part[], obligation: string): string[] {
  const all = CIRCUMSTANCES.map(({ name }) => name);
  return all.filter((name) => parts.every(({ missing }) => (missing[obligation] ?? all).includes(name)));
}

export function describePairs(parts: readonly Part[]): string {
  const missing = [...groupBy(parts, ({ rulebook }) => rulebook)].flatMap(([rulebook, own]) =>
    obligationsOf(rulebookById(rulebook)).flatMap(({ obligation }) =>
      obligation.on === "nothing" ? [] : missingFrom(own, obligation.id).length,
    ),
  );
  const total = missing.length * CIRCUMSTANCE_COUNT;
  return `${withCommas(missing.reduce((left, count) => left - count, total))} of ${withCommas(total)} pairs of obligation and circumstance (some cannot occur)`;
}

/** The shards of another release may be merged, but its circumstances were not these. */
export function hasKnownCircumstances({ version }: RunInfo): boolean {
  return version === VERSION;
}

export function describeFlows({ run, generated }: Run): string {
  if (!run.generated) return "none, so only the written scenarios were tried";
  const total = (field: "flows" | "commands" | "faultyFlows"): number =>
    generated.reduce((sum, part) => sum + part[field], 0);
  const faulty = total("faultyFlows") > 0 ? withCommas(total("faultyFlows")) : "none";
  return `${plural(total("flows"), "flow")} (${plural(total("commands"), "command")}) with seed ${run.generated.seed}, of which ${faulty} showed a fault`;
}

export function describeGenerated(results: Run): string {
  const { run, generated } = results;
  const pairs = run.generated && hasKnownCircumstances(run) ? `. They exercised ${describePairs(generated)}` : "";
  return describeFlows(results) + pairs;
}
