import type { Examples, GherkinDocument, Scenario } from "@cucumber/messages";
import type { Problem } from "./problem";
import { childrenOf } from "./written-steps";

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
  const text = [name, ...steps.map((step) => step.text), ...cells].join("\n");
  const headings = tableHeader.cells.map((cell) => cell.value);
  return headings.flatMap((heading, column) => {
    if (headings.indexOf(heading) !== column) return `the column "${heading}" appears twice`;
    // A column of words may be only a label, but one of prices or sizes was meant to be used.
    const holdsAmounts = tableBody.some((row) => /^\$?\d[\d.,]+\d$/.test(row.cells[column]?.value ?? ""));
    return holdsAmounts && !text.includes(`<${heading}>`)
      ? `no step uses <${heading}>, so that column would go unchecked`
      : [];
  });
}
