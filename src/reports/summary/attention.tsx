// What changed, what failed and why, and whatever else a reader should not miss.
import type { JSX } from "preact";
import { outcomeOf } from "../../judging/outcomes";
import { plural } from "../../language/text";
import { adviceOn } from "../../suite/advice";
import { changeLists } from "../../suite/changes";
import { isOutOfDate, type Cause, type Results, type ScenarioResult } from "../../suite/model";
import { describeWaiverResult } from "../../suite/waivers/apply";
import { causeRows, headingOf, obstaclesIn } from "../cause-words";
import { Badge, causeAnchor, obligationAnchor, ScenarioLink, ScenarioList, type Places } from "./parts";

interface Props {
  readonly results: Results;
  readonly places: Places;
}

const MOST_CHANGES = 10;
const CAUSES_OPEN = 3;

export function WhatChanged({ results }: Pick<Props, "results">): JSX.Element | null {
  const lists = changeLists(results, MOST_CHANGES);
  return (
    results.changes && (
      <section id="changes">
        <h2>What changed since the baseline</h2>
        {lists.length === 0 && <p>Nothing.</p>}
        {lists.map(({ heading, items }) => (
          <>
            <h3>{heading}</h3>
            <ul>
              {items.map((item) => (
                <li>{item}</li>
              ))}
            </ul>
          </>
        ))}
      </section>
    )
  );
}

export function Attention({ results, places }: Props): JSX.Element | null {
  const { scenarios, causes, waivers } = results;
  const differing = scenarios.filter((scenario) => outcomeOf(scenario) === "differing");
  const items = [
    ...adviceOn(results).map((advice) => <p>{advice}</p>),
    ...waivers
      .filter(({ status }) => status !== "applied")
      .map((waiver) => (
        <p>
          {isOutOfDate(waiver) && <Badge outcome="failed" />} {describeWaiverResult(waiver)}
        </p>
      )),
    ...causes.map((cause) => (
      <CauseView
        cause={cause}
        failures={scenarios.filter(({ causeNumber }) => causeNumber === cause.number)}
        places={places}
      />
    )),
    ...obstaclesIn(results).map(({ heading, message, first }, at) => (
      <details class="cause" open={at < CAUSES_OPEN}>
        <summary>{heading}</summary>
        <ScenarioLink scenario={first} places={places} />
        <pre>{message}</pre>
      </details>
    )),
    ...(differing.length > 0
      ? [
          <details class="cause">
            <summary>
              <Badge outcome="differing" /> {plural(differing.length, "scenario")}. No text forbids this.
            </summary>
            <ScenarioList scenarios={differing} places={places} />
          </details>,
        ]
      : []),
  ];
  if (items.length === 0) return null;
  return (
    <section id="attention">
      <h2>What needs attention</h2>
      {items}
    </section>
  );
}

function CauseView({
  cause,
  failures,
  places,
}: {
  cause: Cause;
  failures: ScenarioResult[];
  places: Places;
}): JSX.Element {
  const breachOf = (id: string): string =>
    obligationAnchor({ id, rulebook: failures.find(({ breaches }) => breaches.includes(id))!.rulebook! });
  return (
    <details
      class="cause"
      id={causeAnchor(cause.number)}
      open={cause.number <= CAUSES_OPEN || cause.waiver !== undefined}
    >
      <summary>
        <Badge outcome={outcomeOf(cause)} /> <b>{headingOf(cause)}</b>
      </summary>
      <table>
        <tbody>
          {causeRows(cause).map(([heading, text]) => (
            <tr>
              <th scope="row">{heading}</th>
              <td>{text}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {cause.obligations.length > 0 && (
        <p>
          Obligations breached:{" "}
          {cause.obligations.map((id, at) => (
            <>
              {at > 0 && ", "}
              <a href={`#${breachOf(id)}`}>{id}</a>
            </>
          ))}
        </p>
      )}
      <details>
        <summary>{plural(failures.length, "scenario")} with this cause</summary>
        <ScenarioList scenarios={failures} places={places} />
      </details>
    </details>
  );
}
