import type { JSX } from "preact";
import { labelsAssertedBy } from "../../suite/coverage";
import type { ScenarioResult } from "../../suite/model";
import { ASSUMED_READINGS, describeReach, showsReading } from "../../rulebooks/assumptions";
import { FINDINGS } from "../../rulebooks/findings";
import { Badge, representatives, ScenarioList, Table, type Places } from "./parts";

interface Props {
  readonly scenarios: readonly ScenarioResult[];
  readonly places: Places;
}

function ShownBy({ scenarios, places }: Props): JSX.Element {
  return scenarios.length > 0 ? (
    <ScenarioList scenarios={representatives(scenarios)} places={places} />
  ) : (
    <Badge outcome="not-run" />
  );
}

export function Findings({ scenarios, places }: Props): JSX.Element {
  return (
    <section id="findings" class="view">
      <h2>Findings: conflicts and gaps in the filings</h2>
      <p>The readings are model-labelled. They are not legal advice, and Cboe has not confirmed them.</p>
      <Table headings={["Where", "What conflicts", "Reading taken", "Shown by"]}>
        {FINDINGS.map(({ id, where, conflict, reading, shownBy }) => (
          <tr>
            <th scope="row">
              {id}. {where}
            </th>
            <td>{conflict}</td>
            <td>{reading}</td>
            <td class="shown-by">
              {shownBy ? (
                <ShownBy scenarios={scenarios.filter(({ tags }) => tags.includes(shownBy))} places={places} />
              ) : (
                "No behaviour is at stake."
              )}
            </td>
          </tr>
        ))}
      </Table>
    </section>
  );
}

export function Assumptions({ scenarios, places }: Props): JSX.Element {
  return (
    <section id="assumptions" class="view">
      <h2>Assumed readings</h2>
      <p>
        No text at hand decides these for the rulebooks named. They speak of bids; reverse them for offers. Several{" "}
        <a href="#findings">findings</a> are assumed readings too.
      </p>
      <Table headings={["Clause", "Reading", "Assumed in", "Shown by"]}>
        {ASSUMED_READINGS.map((reading) => (
          <tr>
            <th scope="row">{reading.name}</th>
            <td>{reading.summary}</td>
            <td>
              {describeReach(reading)}
              {reading.carriedOver && " (carried over from BZX)"}
            </td>
            <td class="shown-by">
              <ShownBy
                scenarios={scenarios.filter((scenario) =>
                  showsReading(reading, scenario.rulebook, labelsAssertedBy(scenario)),
                )}
                places={places}
              />
            </td>
          </tr>
        ))}
      </Table>
    </section>
  );
}
