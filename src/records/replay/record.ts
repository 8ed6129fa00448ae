// What a replay leaves behind: every decision, the differences, and a summary.
import { stringify } from "csv-stringify/sync";
import { spellRules } from "../../language/spelling";
import type { EngineEvent } from "../../protocol/messages";
import { formatTime, type Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import { OutputFolder } from "../../support/output-folder";
import { Comparison, type Difference } from "./comparison";
import { EventLog } from "./event-log";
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
  readonly folder: OutputFolder;
  /** One for each rulebook. */
  readonly logs: readonly EventLog[];
  readonly firstDifferences: Difference[] = [];
  differenceCount: number = 0;
  isEmpty: boolean = true;
  private readonly comparing: { readonly comparison: Comparison; readonly file: PendingFile } | undefined;

  constructor(
    path: string,
    readonly rulebooks: readonly Rulebook[],
  ) {
    this.folder = new OutputFolder(path, SIGNATURES);
    this.folder.remove(Object.keys(SIGNATURES));
    this.logs = rulebooks.map((_, at) => new EventLog(new PendingFile(this.folder, EVENT_FILES[at]!)));
    if (rulebooks.length === 1) return;
    this.comparing = { comparison: new Comparison(rulebooks), file: new PendingFile(this.folder, "differences.csv") };
    this.comparing.file.write(
      `\ufeff${csvRow(["time", "symbol", "order", ...rulebooks.flatMap(({ id }) => [`under ${id}`, `rules of ${id}`])])}`,
    );
  }

  note(at: Time, symbol: string | null, events: readonly EngineEvent[][]): void {
    const time = formatTime(at);
    this.isEmpty = false;
    this.logs.forEach((log, index) => events[index]!.forEach((event) => log.write(time, symbol, event)));
    if (!this.comparing) return;
    for (const difference of this.comparing.comparison.differencesIn(time, symbol, events)) {
      if (++this.differenceCount <= DIFFERENCES_SHOWN) this.firstDifferences.push(difference);
      const outcomes = difference.outcomes.flatMap(({ what, rules }) => [what, spellRules(rules)]);
      this.comparing.file.write(csvRow([time, symbol ?? "", difference.order, ...outcomes]));
    }
  }

  /** Gives the files their real names, and returns what to print. */
  complete(summary: string): string {
    for (const { file } of [...(this.comparing ? [this.comparing] : []), ...this.logs]) file.complete();
    this.folder.write("summary.txt", `${summary}\n`);
    return `${summary}\n\nEvents: ${this.folder.pathOf("events.jsonl")}`;
  }
}

function csvRow(cells: readonly string[]): string {
  return stringify([cells], { record_delimiter: "windows", escape_formulas: true });
}
