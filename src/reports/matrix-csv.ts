import { stringify } from "csv-stringify/sync";
import { OBLIGATIONS, spellPlace } from "../obligations/places";
import { knownRulebooks } from "../rulebooks";
import type { Results, ScenarioResult } from "../suite/model";
import { footingOf, outcomeOfRule } from "../suite/standing";
import { describeNotTested } from "../suite/not-tested";
import { describeWaiver } from "../suite/wording";
import { headingOf } from "./cause-words";
import { matrixOf, obligationCellsOf, type Cell, type ObligationCell } from "./matrix";

const FIELDS = ["citation", "basis", "status", "scenarios"];
const BLANK = FIELDS.map(() => "");
/** Excel splits a cell that is longer than 32,767 characters across rows. */
const MAX_CELL_LENGTH = 30_000;
/** Some obligations arise in nearly every scenario. */
const MAX_NAMED = 5;

/** A row for each clause, then one for each obligation, then what was not tested or is waived. */
export function renderMatrixCsv(results: Results): string {
  const header = [
    "Clause",
    "Summary (written for a buy)",
    ...knownRulebooks().flatMap(({ id }) => FIELDS.map((field) => `${id} ${field}`)),
    "Obligation",
    ...knownRulebooks().map(({ id }) => `${id} exercised`),
  ];
  const clauses = matrixOf(results).map(({ name, summary, cells }) => [
    name,
    summary,
    ...cells.flatMap(clauseFields),
    "",
    ...cells.map(() => ""),
  ]);
  const byRulebook = [...obligationCellsOf(results).values()];
  const obligations = OBLIGATIONS.map(({ id, says }) => {
    const cells = byRulebook.map((all) => all.find(({ result }) => result.id === id));
    return [
      `Obligation: ${id}`,
      says,
      ...cells.flatMap(obligationFields),
      id,
      ...cells.map((cell) => cell?.result.exercised ?? ""),
    ];
  });
  const notes = [
    ...describeNotTested(results).map((sentence) => ["Not tested", sentence]),
    ...results.causes.flatMap((cause) => (cause.waiver ? [[headingOf(cause), describeWaiver(cause.waiver)]] : [])),
  ];
  return stringify(
    [header, ...clauses, ...obligations, ...notes.map((note) => header.map((_, column) => note[column] ?? ""))],
    {
      bom: true,
      record_delimiter: "windows",
      escape_formulas: true,
    },
  );
}

function clauseFields(cell: Cell | undefined): string[] {
  if (!cell) return BLANK;
  const { clause, outcome, scenarios } = cell;
  // With "Rule" before it, Excel cannot take 11.12 for a number or a date.
  return [
    clause.citation ? `Rule ${clause.citation}` : "no citation",
    clause.basis,
    // Spreadsheets filter on the words of results.json.
    outcome === "not-tested" ? "uncovered" : outcome,
    namesOf(scenarios, Infinity),
  ];
}

function obligationFields(cell: ObligationCell | undefined): string[] {
  if (!cell) return BLANK;
  const { placed, result, scenarios } = cell;
  return [
    placed.citation ? spellPlace(placed) : "no citation",
    footingOf(result),
    outcomeOfRule(result),
    namesOf(scenarios, MAX_NAMED),
  ];
}

function namesOf(scenarios: readonly ScenarioResult[], most: number): string {
  const names = [...new Set(scenarios.map(({ name }) => name))];
  const text = names.slice(0, most).join(" / ");
  const isCut = names.length > most || text.length > MAX_CELL_LENGTH;
  return isCut ? `${text.slice(0, MAX_CELL_LENGTH)}... (the rest are in results.json)` : text;
}
