import { stringify } from "csv-stringify/sync";
import { OUTCOMES } from "../../judging/outcomes";
import type { Audit, Finding, ObligationStatus } from "../../records/audit/result";
import { listed, ruleOf } from "./wording";

export const CSV_COLUMNS = [
  "kind",
  "rule",
  "obligation",
  "status",
  "count",
  "time",
  "symbol",
  "order",
  "file",
  "line",
  "detail",
] as const;

/** Programs filter on this column, so it keeps the words that it was released with. */
const FIRST_WORDS: Readonly<Partial<Record<ObligationStatus, string>>> = {
  passed: "kept",
  failed: "violated",
  uncovered: "did not arise",
};

type CsvRow = Partial<Record<(typeof CSV_COLUMNS)[number], string | number | null>>;

/** A row for each finding, for each order named as not judged, and for each obligation. */
export function renderAuditCsv(result: Audit): string {
  const ofFinding = (kind: string, { message, explanation, ...finding }: Finding): CsvRow => ({
    ...finding,
    kind,
    rule: ruleOf(result, finding.obligation),
    detail: explanation ? `${message} But ${explanation}.` : message,
  });
  const rows: CsvRow[] = [
    ...result.violations.map((finding) => ofFinding("violation", finding)),
    ...result.unexplained.map((finding) => ofFinding("unexplained", finding)),
    ...result.notJudged.flatMap(({ why, count, orders }): CsvRow[] => [
      ...orders.map((place) => ({ ...place, kind: "not judged", count: 1, detail: why })),
      ...(count > orders.length
        ? [{ kind: "not judged", count: count - orders.length, detail: `others, as ${why}` }]
        : []),
    ]),
    ...result.obligations.map(({ id, status, exercised, says, lacked }) => ({
      kind: "obligation",
      rule: ruleOf(result, id),
      obligation: id,
      status: FIRST_WORDS[status] ?? OUTCOMES[status].word,
      count: exercised,
      detail: status === "not-observable" && lacked.length > 0 ? `${says} It needs ${listed(lacked)}.` : says,
    })),
  ];
  return stringify(rows, {
    header: true,
    columns: CSV_COLUMNS,
    bom: true,
    record_delimiter: "windows",
    escape_formulas: true,
  });
}
