import type { JSX } from "preact";
import type { ScenarioResult } from "../../suite/model";
import { filingOf, suppliedRulebooks } from "../../rulebooks";
import { describeStatus, FILINGS, type Filing } from "../../rulebooks/filings";
import { Badge, ScenarioList, Table, type Places } from "./parts";

interface Props {
  readonly scenarios: readonly ScenarioResult[];
  readonly places: Places;
}

export function Filings(props: Props): JSX.Element {
  return (
    <section id="filings" class="view">
      <h2>Filings</h2>
      {FILINGS.map((filing) => (
        <OneFiling filing={filing} {...props} />
      ))}
      {suppliedRulebooks().map((rulebook) => (
        <SuppliedFiling filing={filingOf(rulebook)!} {...props} />
      ))}
    </section>
  );
}

function SuppliedFiling({ filing, scenarios, places }: Props & { filing: Filing }): JSX.Element {
  return (
    <article>
      <h3>{filing.id}</h3>
      <p>
        {describeStatus(filing)} {filing.subject}.
      </p>
      <ScenarioList scenarios={scenarios.filter((scenario) => scenario.filing === filing.id)} places={places} />
    </article>
  );
}

function OneFiling({ filing, scenarios, places }: Props & { filing: Filing }): JSX.Element {
  const examples = Array.from({ length: filing.examples }, (_, index) => {
    const transcriptions = scenarios.filter(
      (scenario) => scenario.filing === filing.id && scenario.example === index + 1,
    );
    if (transcriptions.length > 0) return <ScenarioList scenarios={transcriptions} places={places} />;
    return (
      <p class="tight">
        <Badge outcome="not-run" /> Example {index + 1}
      </p>
    );
  });
  return (
    <article>
      <h3>{filing.id}</h3>
      <p>
        {describeStatus(filing)} {filing.subject}.{!filing.held && " Its own text was not consulted."}
      </p>
      <Table headings={["Before", "After"]}>
        {filing.changes.map(({ before, after }) => (
          <tr>
            <td class="half">{before}</td>
            <td>{after}</td>
          </tr>
        ))}
      </Table>
      {examples}
    </article>
  );
}
