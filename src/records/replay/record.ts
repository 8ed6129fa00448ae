// What a replay leaves behind: every decision, the differences, and a summary.
import { stringify } from "csv-stringify/sync";
import type { Records } from "..";
import { aligned } from "../../language/layout";
import { spellRules } from "../../language/spelling";
import { plural, withCommas } from "../../language/text";
import { OutputFolder } from "../../support/output-folder";
import type { Command, EngineEvent } from "../../protocol/messages";
import { clauseByLabel } from "../../rulebooks/citations";
import type { Rulebook } from "../../rulebooks/rulebook";
import { Comparison, type Difference } from "./comparison";
import { PendingFile } from "./pending-file";

const EVENT_FILES = ["events.jsonl", "events-against.jsonl"];
const EVENTS =
  /^$|^\{"time":"[\d:.]+","symbol":[^,]*,"type":"(posted|repriced|traded|routed|cancelled|rejected|expired|held)"/;
const SIGNATURES = {
  "events.jsonl": EVENTS,
  "events-against.jsonl": EVENTS,
  "differences.csv": /^\ufefftime,symbol,order,under /,
  "summary.txt": /^Replayed /,
};
const DIFFERENCES_SHOWN = 20;

export class ReplayRecord {
  differenceCount: number = 0;
  private readonly folder: OutputFolder;
  private readonly eventFiles: readonly PendingFile[];
  private readonly comparing: { readonly comparison: Comparison; readonly file: PendingFile } | undefined;
  private readonly decisionsByRule: readonly Map<string, number>[];
  private readonly firstDifferences: Difference[] = [];
  private idleCancels: number = 0;
  private readonly ordered = new Set<string | null>();

  constructor(
    path: string,
    private readonly rulebooks: readonly Rulebook[],
  ) {
    this.folder = new OutputFolder(path, SIGNATURES);
    this.folder.remove(Object.keys(SIGNATURES));
    this.eventFiles = rulebooks.map((_, at) => new PendingFile(this.folder, EVENT_FILES[at]!));
    this.decisionsByRule = rulebooks.map(() => new Map<string, number>());
    if (rulebooks.length === 1) return;
    this.comparing = { comparison: new Comparison(rulebooks), file: new PendingFile(this.folder, "differences.csv") };
    this.comparing.file.write(
      `\ufeff${csvRow(["time", "symbol", "order", ...rulebooks.flatMap(({ id }) => [`under ${id}`, `rules of ${id}`])])}`,
    );
  }

  note(time: string, symbol: string | null, command: Command, events: readonly EngineEvent[][]): void {
    if (command.type === "cancel" && events[0]?.length === 0) this.idleCancels++;
    if (command.type === "order") this.ordered.add(symbol);
    events.forEach((decisions, at) => {
      const counts = this.decisionsByRule[at]!;
      for (const event of decisions) {
        // Books are woken at each instant that matters, so an event's own time is always this one.
        if (event.time) event.time = undefined;
        this.eventFiles[at]!.write(
          `{"time":"${time}","symbol":${JSON.stringify(symbol)},${JSON.stringify(event).slice(1)}\n`,
        );
        for (const rule of event.rules ?? []) counts.set(rule, (counts.get(rule) ?? 0) + 1);
      }
    });
    for (const difference of this.comparing?.comparison.differencesIn(time, symbol, events) ?? []) {
      if (++this.differenceCount <= DIFFERENCES_SHOWN) this.firstDifferences.push(difference);
      const outcomes = difference.outcomes.flatMap(({ what, rules }) => [what, spellRules(rules)]);
      this.comparing?.file.write(csvRow([time, symbol ?? "", difference.order, ...outcomes]));
    }
  }

  /** Gives the files their real names, and returns the summary. */
  complete({ count: rows, notices, warnings }: Records, books: number): string {
    const idle = this.idleCancels > 0 ? ` ${plural(this.idleCancels, "cancel")} found no resting order.` : "";
    const summary = [
      `Replayed ${plural(rows, "row")} in ${plural(books, "book")}.${idle}`,
      ...notices,
      ...warnings.map((warning) => `WARNING: ${warning}`),
      ...this.rulebooks.flatMap((rulebook, at) => [
        "",
        `Decisions by rule under ${rulebook.id}`,
        ...countsTable(rulebook, this.decisionsByRule[at]!),
      ]),
      ...(this.comparing ? ["", ...this.describeDifferences()] : []),
    ].join("\n");
    for (const file of [this.comparing?.file, ...this.eventFiles]) file?.complete();
    this.folder.write("summary.txt", `${summary}\n`);
    return `${summary}\n\nEvents: ${this.folder.pathOf("events.jsonl")}`;
  }

  private describeDifferences(): string[] {
    if (this.ordered.size === 0) return ["WARNING: there was no order to compare."];
    if (this.differenceCount === 0) return ["No order's outcome differs."];
    const shown =
      this.differenceCount > DIFFERENCES_SHOWN ? `The first ${DIFFERENCES_SHOWN} are below, and all` : "They";
    return [
      `The outcome differs for ${plural(this.differenceCount, "order")}. ${shown} are in ${this.folder.pathOf("differences.csv")}.`,
      ...this.firstDifferences.flatMap(({ time, symbol, order, outcomes }) => [
        "",
        `  ${[time, symbol, `Order ${order}`].filter(Boolean).join("  ")}`,
        ...outcomes.map(
          ({ what, rules }, at) =>
            `    ${this.rulebooks[at]?.id}: ${what}${rules.length > 0 ? `, under ${spellRules(rules)}` : ""}`,
        ),
      ]),
    ];
  }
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

function csvRow(cells: readonly string[]): string {
  return stringify([cells], { record_delimiter: "windows", escape_formulas: true });
}
