import type { JSX } from "preact";
import { filingOf, knownRulebooks, suppliedRulebooks } from "../../rulebooks";
import type { Cell, MatrixRow } from "../matrix";
import { Badge, cellAnchor, rulebookAnchor, ScenarioList, toneOf, Waivers, type Places } from "./parts";

export function Matrix({ rows }: { rows: readonly MatrixRow[] }): JSX.Element {
  return (
    <section id="matrix" class="view">
      <h2>Traceability matrix</h2>
      <p>
        Each cell gives that exchange's own citation and leads to its evidence. <b>filed</b>: the text is in an Exhibit
        5. <b>described</b>: a filing's narrative or another public text describes it. <b>assumed</b>: it is this
        project's reading.{" "}
        {suppliedRulebooks().length > 0 && (
          <>
            <b>user-supplied</b>: a user's rulebook file says so, and this project has not seen the text.{" "}
          </>
        )}
        Also as <a href="matrix.csv">a spreadsheet</a>.
      </p>
      <form id="search" role="search" hidden>
        <label>
          Find a citation or clause <input type="search" name="query" placeholder="11.9(d)(3)" autocomplete="off" />
        </label>
        <label>
          <input type="checkbox" name="troubled" /> Only those that did not pass
        </label>
        <output name="count" />
      </form>
      <table class="matrix">
        <thead>
          <tr>
            <th scope="col">Clause</th>
            {knownRulebooks().map((rulebook) => (
              <th scope="col">
                {rulebook.id}
                <small>{filingOf(rulebook)?.status ?? "earlier rules"}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, summary, cells }) => (
            <tr>
              <th scope="row" title={summary}>
                {name}
              </th>
              {cells.map((cell) =>
                cell ? (
                  <MatrixCell cell={cell} />
                ) : (
                  <td class="none" aria-label="no such clause">
                    –
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function MatrixCell({ cell }: { cell: Cell }): JSX.Element {
  const { rulebook, clause, outcome } = cell;
  return (
    <td class={toneOf(outcome, clause.basis)} data-citation={clause.citation ?? ""}>
      <a href={`#${cellAnchor(rulebook, clause)}`}>
        {clause.citation ? <b>{clause.citation}</b> : <i>no citation</i>}
        <small class={clause.basis}>{clause.basis}</small>
        <Badge outcome={outcome} footing={clause.basis} />
      </a>
    </td>
  );
}

/** One panel for each cell, of which the page shows the one that was chosen. */
export function ClauseEvidence({ cells, places }: { cells: readonly Cell[]; places: Places }): JSX.Element {
  return (
    <>
      {cells.map(({ rulebook, clause, outcome, scenarios }) => (
        <section class="evidence view" id={cellAnchor(rulebook, clause)} tabindex={-1}>
          <h3>
            {rulebook.id}: {clause.citation && `Rule ${clause.citation}, `}
            {clause.name} <Badge outcome={outcome} footing={clause.basis} />
          </h3>
          <p>{clause.summary}</p>
          <Waivers scenarios={scenarios} />
          <p>
            Basis: <b>{clause.basis}</b>. {clause.source}.
          </p>
          {scenarios.length > 0 ? (
            <ScenarioList scenarios={scenarios} places={places} />
          ) : (
            <p>No scenario in this run asserts it.</p>
          )}
          <p>
            <a href={`#${rulebookAnchor(rulebook.id)}`}>{rulebook.id}, sentence by sentence</a> ·{" "}
            <a href="#matrix">The matrix</a>
          </p>
        </section>
      ))}
    </>
  );
}
