// Pieces that several sections of the summary use.
import type { JSX } from "preact";
import { groupBy } from "../../support/groups";
import type { ObligationResult, ScenarioResult } from "../../suite/model";
import type { Footing } from "../../suite/standing";
import { outcomeOf, type Outcome } from "../../suite/tally";
import { isBuiltInFiling } from "../../rulebooks/filings";
import type { Clause, Rulebook } from "../../rulebooks/rulebook";
import type { Cell } from "../matrix";

/** A scenario's place in the results, which is also its anchor on the page. */
export type Places = ReadonlyMap<ScenarioResult, number>;

/** Each status has a sign and a word, so that none rests on colour. */
const BADGES: Readonly<Record<Outcome | ObligationResult["status"] | "absent", string>> = {
  passed: "✓ passed",
  failed: "✗ FAILED",
  broken: "! NOT JUDGED",
  differing: "≠ differs from an assumed reading",
  notOffered: "○ not offered",
  uncovered: "○ UNCOVERED",
  untestable: "– cannot be tested",
  absent: "○ not run",
};

/** Only a pass on filed text is green. */
export function toneOf(status: keyof typeof BADGES, footing: Footing = "filed"): string {
  if (status === "differing") return "skipped";
  if (status === "notOffered") return "absent";
  if (status !== "passed" || footing === "filed") return status;
  return footing === "assumed" ? "agrees" : "holds";
}

export function Badge({ status, footing }: { status: keyof typeof BADGES; footing?: Footing }): JSX.Element {
  const tone = toneOf(status, footing);
  return <span class={`badge ${tone}`}>{tone === "agrees" ? "≈ as assumed" : BADGES[status]}</span>;
}

export function ScenarioBadge({ scenario }: { scenario: ScenarioResult }): JSX.Element {
  const { assumptions, filing } = scenario;
  return (
    <Badge
      status={outcomeOf(scenario)}
      footing={assumptions.length > 0 ? "assumed" : isBuiltInFiling(filing) ? "filed" : "described"}
    />
  );
}

export function worstOf(scenarios: readonly ScenarioResult[]): Outcome | "absent" {
  return (
    (["failed", "broken", "differing", "passed", "notOffered"] as const).find((status) =>
      scenarios.some((each) => outcomeOf(each) === status),
    ) ?? "absent"
  );
}

/** An uncovered clause is shown as not offered if that is why. */
export function shownStatusOf({ status, scenarios }: Cell): keyof typeof BADGES {
  return status === "uncovered" && worstOf(scenarios) === "notOffered" ? "notOffered" : status;
}

export function rulebookAnchor(id: string): string {
  return id.replace("@", "-");
}

export function obligationAnchor({ rulebook, id }: Pick<ObligationResult, "rulebook" | "id">): string {
  return `${rulebookAnchor(rulebook)}-must-${id}`;
}

export function cellAnchor(rulebook: Rulebook, clause: Pick<Clause, "id">): string {
  return `${rulebookAnchor(rulebook.id)}-${clause.id}`;
}

export function ScenarioLink({ scenario, places }: { scenario: ScenarioResult; places: Places }): JSX.Element {
  const { name, filing, variant, rulebook } = scenario;
  return (
    <>
      <ScenarioBadge scenario={scenario} /> <a href={`#s${places.get(scenario)}`}>{name}</a>{" "}
      <small>{filing ?? (variant.split(" | ", 2).join(", ") || rulebook)}</small>
    </>
  );
}

export function ScenarioList({
  scenarios,
  places,
}: {
  scenarios: readonly ScenarioResult[];
  places: Places;
}): JSX.Element {
  return (
    <ul class="plain">
      {scenarios.map((scenario) => (
        <li>
          <ScenarioLink scenario={scenario} places={places} />
        </li>
      ))}
    </ul>
  );
}

/** One link for each outline or filed example: to its worst row, under the status of that row. */
export function representatives(scenarios: readonly ScenarioResult[]): ScenarioResult[] {
  return [...groupBy(scenarios, ({ uri, name, example }) => `${uri} ${example ?? name}`).values()].map((rows) =>
    rows.find((row) => outcomeOf(row) === worstOf(rows))!,
  );
}

export function Table({ headings, children }: { headings: readonly string[]; children: JSX.Element[] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th scope="col">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
