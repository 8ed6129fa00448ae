// The compliance summary: one page with nothing to fetch. JSX escapes every text that a user wrote.
import { renderToStaticMarkup } from "preact-render-to-string";
import { packagedText } from "../../support/package-info";
import type { Results } from "../../suite/model";
import { matrixOf, obligationCellsOf } from "../matrix";
import { Attention, WhatChanged } from "./attention";
import { Filings } from "./filings";
import { Frame } from "./frame";
import { Assumptions, Findings } from "./readings";
import { RulebookView } from "./rulebook";
import { Scenarios } from "./scenarios";
import { ClauseEvidence, Matrix } from "./traceability";
import { RulebookPicker, Verdict, WhatWasTested } from "./verdict";

const SECTIONS = {
  verdict: "Summary",
  matrix: "Matrix",
  filings: "Filings",
  findings: "Findings",
  assumptions: "Assumed readings",
  scenarios: "Scenarios",
};

export function renderSummaryPage(results: Results, allureRoutes: ReadonlyMap<number, string> | undefined): string {
  const { scenarios } = results;
  const places = new Map(scenarios.map((scenario, index) => [scenario, index]));
  const rows = matrixOf(results);
  const cells = rows.flatMap((row) => row.cells.flatMap((cell) => cell ?? []));
  const obligations = obligationCellsOf(results);
  const links = (
    <>
      {Object.entries(SECTIONS).map(([id, title]) => (
        <a href={`#${id}`}>{title}</a>
      ))}
      {allureRoutes ? <a href="allure/index.html">Allure report</a> : <span>No Allure report could be rendered</span>}
    </>
  );
  const page = (
    <Frame title="bookcheck compliance summary" links={links} script={packagedText("assets/summary.js")}>
      <Verdict results={results} />
      <RulebookPicker results={results} />
      <div class="overview">
        <WhatChanged results={results} />
        <Attention results={results} places={places} />
        <WhatWasTested results={results} />
      </div>
      {[...obligations].map(([rulebook, own]) => (
        <RulebookView
          rulebook={rulebook}
          obligations={own}
          clauses={cells.filter((cell) => cell.rulebook === rulebook)}
          places={places}
        />
      ))}
      <Matrix rows={rows} />
      <ClauseEvidence cells={cells} places={places} />
      <Filings scenarios={scenarios} places={places} />
      <Findings scenarios={scenarios} places={places} />
      <Assumptions scenarios={scenarios} places={places} />
      <Scenarios results={results} places={places} allureRoutes={allureRoutes} />
    </Frame>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}
