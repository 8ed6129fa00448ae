// What a replay prints.
import type { Records } from "..";
import { aligned } from "../../language/layout";
import { spellRules } from "../../language/spelling";
import { plural, withCommas } from "../../language/text";
import { clauseByLabel } from "../../rulebooks/citations";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Omissions } from "./omissions";
import type { ReplayRecord } from "./record";

export interface Replayed {
  readonly records: Records;
  readonly books: number;
  readonly omissions: Omissions;
  readonly record: ReplayRecord;
  readonly shard: string | undefined;
}

export function summarise({ records, books, omissions, record, shard }: Replayed): string {
  const extent = `Replayed ${plural(records.count, "row")} in ${plural(books, "book")}${shard ? `, as shard ${shard}` : ""}.`;
  const paragraphs = [
    [[extent, ...omissions.describeIdle()].join(" ")],
    records.notices,
    [...records.warnings, ...omissions.describeUnmodelled()].map((warning) => `WARNING: ${warning}`),
    ...record.rulebooks.map((rulebook, at) => [
      `Decisions by rule under ${rulebook.id}`,
      ...countsTable(rulebook, record.logs[at]!.decisionsByRule),
    ]),
    record.rulebooks.length > 1 ? describeDifferences(record) : [],
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

function countsTable(rulebook: Rulebook, counts: ReadonlyMap<string, number>): string[] {
  const rows = [...counts]
    .sort(([, one], [, other]) => other - one)
    .map(([label, count]) => {
      const { citation, name, basis } = clauseByLabel(rulebook, label)!;
      return [withCommas(count).padStart(12), citation ?? "", `${name} (${basis})`];
    });
  return rows.length > 0 ? aligned(rows) : ["  none"];
}

function describeDifferences({
  isEmpty,
  differenceCount,
  firstDifferences,
  folder,
  rulebooks,
}: ReplayRecord): string[] {
  if (isEmpty) return ["WARNING: there was no order to compare."];
  if (differenceCount === 0) return ["No order's outcome differs."];
  const shown =
    differenceCount > firstDifferences.length ? `The first ${firstDifferences.length} are below, and all` : "They";
  return [
    `The outcome differs for ${plural(differenceCount, "order")}. ${shown} are in ${folder.pathOf("differences.csv")}.`,
    ...firstDifferences.flatMap(({ time, symbol, order, outcomes }) => [
      "",
      `  ${[time, symbol, `Order ${order}`].filter(Boolean).join("  ")}`,
      ...outcomes.map(
        ({ what, rules }, at) =>
          `    ${rulebooks[at]?.id}: ${what}${rules.length > 0 ? `, under ${spellRules(rules)}` : ""}`,
      ),
    ]),
  ];
}
