import type { JSX } from "preact";
import { plural } from "../../language/text";
import { spellPlace } from "../../obligations/places";
import type { Results, ScenarioResult } from "../../suite/model";
import { FOOTINGS, footingOf } from "../../suite/standing";
import { outcomeOf, type Outcome } from "../../suite/tally";
import { groupBy } from "../../support/groups";
import type { ObligationCell } from "../matrix";
import { obligationAnchor, ScenarioLink, type Places } from "./parts";

interface Props {
  readonly results: Results;
  readonly obligations: readonly ObligationCell[];
  readonly places: Places;
}

const MAX_LISTED = 5;

/** Each breached obligation once, then whatever else did not pass. */
export function Attention({ results: { scenarios, regressions }, obligations, places }: Props): JSX.Element | null {
  const breached = FOOTINGS.flatMap((footing) =>
    obligations.filter(({ result }) => result.status === "failed" && footingOf(result) === footing),
  );
  const others = (outcome: Outcome): JSX.Element[] =>
    scenarios
      .filter((scenario) => outcomeOf(scenario) === outcome && scenario.breaches.length === 0)
      .map((scenario) => <Trouble scenario={scenario} places={places} />);
  const items = [
    ...[...groupBy(breached, ({ result }) => result.id).values()].map((cells) => (
      <Breach cells={cells} places={places} />
    )),
    ...others("failed"),
    ...others("broken"),
    ...(regressions ?? []).map(({ subject, message }) => (
      <li>
        <span class="badge failed">✗ REGRESSION</span> {subject} {message}
      </li>
    )),
    ...others("differing"),
  ];
  if (items.length === 0) return null;
  return (
    <section id="attention">
      <h2>What needs attention</h2>
      <ul class="plain">{items.slice(0, MAX_LISTED)}</ul>
      {items.length > MAX_LISTED && (
        <details>
          <summary>{items.length - MAX_LISTED} more</summary>
          <ul class="plain">{items.slice(MAX_LISTED)}</ul>
        </details>
      )}
    </section>
  );
}

function Breach({ cells, places }: { cells: readonly ObligationCell[]; places: Places }): JSX.Element {
  const { placed, result, scenarios } = cells[0]!;
  const count = cells.reduce((sum, cell) => sum + cell.scenarios.length, 0);
  return (
    <li>
      <span class="badge failed">✗ BREACH</span> <b>{spellPlace(placed)}</b> {placed.clause && `(${result.basis})`}:{" "}
      {result.says}
      <p class="tight">
        In {plural(count, "scenario")}, under{" "}
        {cells.map((cell, index) => (
          <>
            {index > 0 && ", "}
            <a href={`#${obligationAnchor(cell.result)}`}>{cell.result.rulebook}</a>
          </>
        ))}
        . For one: <ScenarioLink scenario={scenarios[0]!} places={places} />
      </p>
      <pre>{scenarios[0]!.actual}</pre>
    </li>
  );
}

function Trouble({ scenario, places }: { scenario: ScenarioResult; places: Places }): JSX.Element {
  const { expected, actual, message } = scenario;
  return (
    <li>
      <ScenarioLink scenario={scenario} places={places} />
      <pre>{expected === undefined ? message : `Expected: ${expected}\nActual:   ${actual}`}</pre>
    </li>
  );
}
