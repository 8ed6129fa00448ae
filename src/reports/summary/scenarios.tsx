import type { JSX } from "preact";
import { groupBy } from "../../support/groups";
import { describeDecision } from "../../judging/describe";
import { describeCounts, hasPassed, outcomeOf, worstOf } from "../../judging/outcomes";
import { spellRules, spellTable } from "../../language/spelling";
import { exchangesOf, type Results, type ScenarioResult } from "../../suite/model";
import { countScenarios } from "../../suite/standing";
import { locationOf } from "../../suite/wording";
import { rulebookById } from "../../rulebooks";
import { isBuiltInFiling } from "../../rulebooks/filings";
import { whyNotPassed } from "../cause-words";
import { clausesOf } from "../story";
import { Timeline } from "../timeline/chart";
import { Badge, cellAnchor, obligationAnchor, ScenarioBadge, toneOf, type Places } from "./parts";

interface Props {
  readonly results: Results;
  readonly places: Places;
  readonly allureRoutes: ReadonlyMap<number, string> | undefined;
}

export function Scenarios(props: Props): JSX.Element {
  return (
    <section id="scenarios" class="view">
      <h2>Scenarios</h2>
      {[...groupBy(props.places.keys(), ({ uri }) => uri)].map(([uri, scenarios]) => (
        <details>
          <summary>
            <Badge
              outcome={worstOf(scenarios.map(outcomeOf))}
              footing={scenarios.every(({ filing }) => isBuiltInFiling(filing)) ? "filed" : "described"}
            />{" "}
            {scenarios.at(-1)?.feature || uri || "The run"} <small>{describeCounts(countScenarios(scenarios))}</small>
          </summary>
          {scenarios.map((scenario) => (
            <Scenario scenario={scenario} {...props} />
          ))}
        </details>
      ))}
    </section>
  );
}

function Scenario({ scenario, results, places, allureRoutes }: Props & { scenario: ScenarioResult }): JSX.Element {
  const { name, cause, message, description, variant, rulebook, filing, steps } = scenario;
  const place = places.get(scenario)!;
  return (
    <details class="scenario" id={`s${place}`}>
      <summary>
        <ScenarioBadge scenario={scenario} /> {name} <small>{variant || rulebook}</small>
      </summary>
      {cause && (
        <pre class="fault">
          {whyNotPassed(scenario, results)}.{"\n"}
          {message}
        </pre>
      )}
      {scenario.breaches.map((id) => (
        <p>
          <a href={`#${obligationAnchor({ rulebook: rulebook!, id })}`}>
            The obligation “{id}” in {rulebook}
          </a>
        </p>
      ))}
      {description && <p>{description}</p>}
      {scenario.assumptions.length > 0 && <p>It rests on an assumed reading: {spellRules(scenario.assumptions)}.</p>}
      <ol class="steps">
        {steps.map(({ keyword, text, table, readAs, status, leftOut, isUnproved, exchanges = [] }) => (
          <li class={toneOf(outcomeOf({ status }))}>
            <b>{keyword}</b> {text} {!hasPassed({ status }) && <Badge outcome={outcomeOf({ status })} />}
            {readAs && <small>Read as: {readAs.join("; ")}</small>}
            {leftOut && <small>Left out: the engine does not have this, and it decides nothing here.</small>}
            {isUnproved && (
              <small>
                This step shows nothing about the rule that it cites, as the engine had differed from the reference
                engine.
              </small>
            )}
            {table && <pre>{spellTable(table).join("\n")}</pre>}
            {exchanges.flatMap(({ events = [] }) => events.map((event) => <small>{describeDecision(event)}</small>))}
          </li>
        ))}
      </ol>
      {steps.length > 0 && (
        <p>
          {/* The page's script adds the steps above to the address, so that the page holds them only once. */}
          <a class={wasUnreadable(scenario) ? "try unread" : "try"} href="workbench.html">
            Try a change
          </a>
        </p>
      )}
      <div class="chart">
        <Timeline scenario={scenario} />
      </div>
      <p>
        {clausesOf(scenario).map((clause) => (
          <>
            <a href={`#${cellAnchor(rulebookById(rulebook!), clause)}`}>{clause.label}</a> ({clause.basis}) ·{" "}
          </>
        ))}
        {filing && `${filing} · `}
        {locationOf(scenario)}{" "}
        {allureRoutes && <a href={`allure/index.html${allureRoutes.get(place) ?? ""}`}>Open in Allure</a>}
      </p>
    </details>
  );
}

function wasUnreadable(scenario: ScenarioResult): boolean {
  return scenario.cause === "not-judged" && exchangesOf(scenario).length === 0;
}
