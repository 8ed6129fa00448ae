import { wrapped } from "../../language/layout";
import { plural } from "../../language/text";
import type { Audit, Finding } from "../../records/audit/result";
import { caveatsOf, describeScope, describeStatuses, headline, spellOrder, times } from "./wording";

const ORDERS_NAMED = 5;

export function renderAuditSummary(result: Audit): string {
  const { violations, unexplained, notJudged, notices, warnings } = result;
  const lines = [
    `Audited ${describeScope(result)}`,
    ...notices,
    ...warnings.map((warning) => `WARNING: ${warning}`),
    ...violations.flatMap((finding) => describe("VIOLATION", finding, finding.message)),
    ...unexplained.flatMap((finding) =>
      describe("Unexplained", finding, `${finding.message} But ${finding.explanation}.`),
    ),
    "",
    ...notJudged.map(({ why, count, orders }) => {
      const named = orders.slice(0, ORDERS_NAMED).map(spellOrder).join(", ");
      return `${plural(count, "order")} not judged, ${count > 1 ? "each " : ""}because ${why}: ${named}${count > ORDERS_NAMED ? ", ..." : ""}`;
    }),
    ...caveatsOf(result, 3),
    "",
    `Obligations: ${describeStatuses(result)}.`,
    `${headline(result)}.`,
  ];
  // Nothing from a log may move the terminal's cursor.
  return lines.join("\n").replace(/[^\P{Cc}\n]/gu, " ");
}

function describe(heading: string, finding: Finding, text: string): string[] {
  const seen = finding.count > 1 ? `, seen ${times([finding])}, first` : "";
  return [
    "",
    `${heading} (${finding.obligation})${seen} at ${finding.time}: Order ${spellOrder(finding)}`,
    wrapped(text, 2),
  ];
}
