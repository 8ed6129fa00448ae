// What the two kinds of CSV file have in common.
import { tidy } from "../../language/text";
import type { Time } from "../../protocol/time";
import { InputError } from "../../support/input-error";
import type { FileContext } from "../format";
import type { Cells } from "./cells";
import type { Header, Positions } from "./header";

/** Says what a row's cells mean. */
export interface Table {
  readonly name: string;
  readonly columns: Positions<"time">;
  read(cells: Cells, line: number): void;
  end?(): void;
}

/** Returns a check that no value stands under no heading, where it would go unseen. Row numbers may. */
export function strayCellCheck({ headings, delimiter }: Header, time: number | undefined): (cells: Cells) => void {
  const first = headings.findIndex((heading) => heading !== "");
  const unnamed = [...headings.keys()].filter((at) => headings[at] === "" && at !== time);
  const check = (cells: Cells, at: number): void => {
    if (cells.at(at) === "" || (at < first && /^\d+$/.test(cells.at(at)))) return;
    throw new InputError(
      `the row has more cells than the header. Put quotes round a value that contains "${delimiter}"`,
    );
  };
  return (cells) => {
    for (const at of unnamed) check(cells, at);
    for (let at = headings.length; cells.has(at); at++) check(cells, at);
  };
}

/** The date may have a column of its own. It and the vendor's `zone` are only for a bare time of day. */
export function timeIn(file: FileContext, date: string, time: string, zone?: string): Time | undefined {
  if (time === "") throw new InputError('"time" is empty');
  const isBare = time[1] === ":" || time[2] === ":";
  if (!isBare) return file.timeOf(time);
  return file.timeOf(date === "" ? time : `${dateAlone(date)} ${time}`, zone);
}

/** pandas and Excel write a date with midnight after it. */
function dateAlone(date: string): string {
  return date.length > 11 ? tidy(date).replace(/[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/, "") : date;
}
