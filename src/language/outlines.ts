import type { Examples, GherkinDocument, Scenario } from "@cucumber/messages";
import type { Problem } from "./problem";
import { withCommas } from "./text";
import { childrenOf } from "./written-steps";

export const MAX_EXAMPLE_ROWS = 20_000;

/** The headings of a column that is only there for the reader. */
export const LABELS: readonly string[] = [
  "note",
  "notes",
  "comment",
  "case",
  "name",
  "title",
  "label",
  "description",
  "why",
];
const LABEL = new RegExp(`^(${LABELS.join("|")})$`, "i");

/** What an outline's Examples hold that would never be run or checked. */
export function outlineProblems(document: GherkinDocument): Problem[] {
  return childrenOf(document).flatMap(({ scenario }) =>
    (scenario?.examples ?? []).flatMap((examples) =>
      faultsIn(scenario!, examples).map((message) => ({
        line: (examples.tableBody.length > 0 ? examples.tableHeader! : examples).location.line,
        message,
      })),
    ),
  );
}

function faultsIn({ name, steps }: Scenario, { tableHeader, tableBody }: Examples): string[] {
  if (!tableHeader || tableBody.length === 0) return ["these Examples have no rows, so nothing would run for them"];
  const cells = steps.flatMap(
    (step) => step.dataTable?.rows.flatMap((row) => row.cells.map((cell) => cell.value)) ?? [],
  );
  const text = [...steps.map((step) => step.text), ...cells].join("\n");
  const headings = tableHeader.cells.map((cell) => cell.value);
  return headings.flatMap((heading, column) => {
    if (headings.indexOf(heading) !== column) return `the column "${heading}" appears twice`;
    if (text.includes(`<${heading}>`) || LABEL.test(heading)) return [];
    // Words in the title only name the row, but a number there reads as a result.
    const holdsValues = tableBody.some((row) => /^-?\$?\d[\d.,:]*$/.test(row.cells[column]?.value ?? ""));
    if (name.includes(`<${heading}>`) && !holdsValues) return [];
    return `no step uses <${heading}>, so that column would go unchecked. If it only names the row, call it "note"`;
  });
}

/** Counted before any is made, as too many would use up the memory. */
export function excessRows(document: GherkinDocument): Problem | undefined {
  const rows = childrenOf(document).flatMap(
    ({ scenario }) => scenario?.examples.flatMap(({ tableBody }) => tableBody) ?? [],
  );
  const first = rows[MAX_EXAMPLE_ROWS];
  const message = `the file has ${withCommas(rows.length)} rows of Examples, and the limit is ${withCommas(MAX_EXAMPLE_ROWS)}. Split it`;
  return first && { line: first.location.line, message };
}
