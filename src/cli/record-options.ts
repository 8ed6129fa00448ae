import type { Command } from "commander";
import { collect, notBlank, shard } from "./option-values";

export const AUDIT_FOLDER = "reports/audit";

/** For a command that reads records. The flags that they give are a `RecordOptions`. */
export function withRecordOptions(command: Command): Command {
  return command
    .option("--date <date>", "only this day of several, such as 2026-03-02", notBlank)
    .option("--symbol <symbol>", "only this symbol, which is also that of any file that names none", notBlank)
    .option("--timezone <zone>", "for times that name no zone, such as UTC (default: Eastern)", notBlank)
    .option(
      "--tick <[symbol=]price>",
      "the tick from $1.00 up, such as ABC=0.005 (default: 0.01); may be repeated",
      collect,
    )
    .option("--round-lot <[symbol=]shares>", "such as ABC=40 (default: 100); may be repeated", collect)
    .option("--shard <i/n>", "only one part of the symbols, such as 1/4", shard);
}
