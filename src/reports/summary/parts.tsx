// Pieces that several sections of the summary use.
import type { JSX } from "preact";
import { badgeOf, outcomeOf, OUTCOMES, worstOf, type Outcome, type Tone } from "../../judging/outcomes";
import { groupBy } from "../../support/groups";
import type { ObligationResult, ScenarioResult } from "../../suite/model";
import type { Footing } from "../../suite/standing";
import { describeWaiver } from "../../suite/wording";
import { isBuiltInFiling } from "../../rulebooks/filings";
import type { Clause, Rulebook } from "../../rulebooks/rulebook";

/** A scenario's place in the results, which is also its anchor on the page. */
export type Places = ReadonlyMap<ScenarioResult, number>;

/** Only a pass on filed text is green. */
export function toneOf(outcome: Outcome, footing: Footing = "filed"): Tone {
  if (outcome !== "passed" || footing === "filed") return OUTCOMES[outcome].tone;
  return footing === "assumed" ? "agrees" : "holds";
}

export function Badge({ outcome, footing }: { outcome: Outcome; footing?: Footing }): JSX.Element {
  const tone = toneOf(outcome, footing);
  return <span class={`badge ${tone}`}>{tone === "agrees" ? "≈ as assumed" : badgeOf(outcome)}</span>;
}

/** A filing prints its example's result, even where an order in it is accepted only on an assumed reading. */
export function ScenarioBadge({ scenario }: { scenario: ScenarioResult }): JSX.Element {
  const { assumptions, filing } = scenario;
  return (
    <Badge
      outcome={outcomeOf(scenario)}
      footing={isBuiltInFiling(filing) ? "filed" : assumptions.length > 0 ? "assumed" : "described"}
    />
  );
}

/** Each reason for which any of these failures is waived. */
export function Waivers({ scenarios }: { scenarios: readonly ScenarioResult[] }): JSX.Element {
  const reasons = new Set(scenarios.flatMap(({ waiver }) => (waiver ? describeWaiver(waiver) : [])));
  return (
    <>
      {[...reasons].map((reason) => (
        <p class="waiver waived">{reason}</p>
      ))}
    </>
  );
}

export function causeAnchor(number: number): string {
  return `cause-${number}`;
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
    rows.find((row) => outcomeOf(row) === worstOf(rows.map(outcomeOf)))!,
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
