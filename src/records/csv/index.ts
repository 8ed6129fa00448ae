// CSV as Excel, pandas, R and the data vendors write it.
import type { FileContext, Format, LineParser } from "../format";
import { MAX_LINE_LENGTH } from "../text/lines";
import { Cells } from "./cells";
import { findHeader, type Header } from "./header";
import { ORDER_COLUMNS, OrderTable } from "./order-table";
import { hasQuoteColumns, quoteLayout } from "./quote-layout";
import { QuoteTable } from "./quote-table";
import type { Table } from "./table";
import { vendorOf } from "./vendors";

export const csv: Format = {
  recognises: () => true,
  open(head, file) {
    const header = findHeader(head, (candidate) => hasQuoteColumns(candidate) || ownColumnCount(candidate) >= 2);
    return new CsvParser(header, head[header.line - 1]!, tableFor(header, head, file), file);
  },
};

/** "Date" is not counted, as a title may well have one. */
function ownColumnCount(header: Header): number {
  return Object.values(header.find({ ...ORDER_COLUMNS, date: [] })).filter((at) => at !== undefined).length;
}

/** Beside quotes. A vendor's side, action or order is that of the update that changed the quote. */
function mayHoldOrders(header: Header): boolean {
  const { order, side, instructions, action, shares, price } = header.find(ORDER_COLUMNS);
  // By itself, "id" may number the quotes.
  const namesOrders = order !== undefined && (action ?? shares ?? price) !== undefined;
  return !vendorOf(header) && (namesOrders || (side ?? instructions) !== undefined);
}

function tableFor(header: Header, head: readonly string[], file: FileContext): Table {
  if (mayHoldOrders(header) || !hasQuoteColumns(header)) return new OrderTable(header, file);
  const cells = new Cells(header.delimiter);
  const sample = head.slice(header.line).flatMap((text) => (text === "" ? [] : [cells.of(text).all()]));
  return new QuoteTable(quoteLayout(header, sample, file.exchange), file);
}

/** Gathers lines into rows, since a cell in quotes may run over several. */
class CsvParser implements LineParser {
  readonly name: string;
  private readonly cells: Cells;
  private unfinished: { readonly line: number; text: string } | undefined;

  constructor(
    private readonly header: Header,
    private readonly headerText: string,
    private readonly table: Table,
    private readonly file: FileContext,
  ) {
    this.name = table.name;
    this.cells = new Cells(header.delimiter);
  }

  read(text: string, line: number): void {
    // Files that were joined end to end repeat their header.
    if (line <= this.header.line || text === this.headerText) return;
    if (this.unfinished && this.isRow(this.unfinished.text) && this.isRow(text)) this.takeQuotationMarkAsText();
    const { unfinished } = this;
    const row = unfinished ? `${unfinished.text}\n${text}` : text;
    const start = unfinished?.line ?? line;
    this.unfinished = this.cells.of(row).isUnfinished ? { line: start, text: row } : undefined;
    if (!this.unfinished) this.readRow(this.cells, start);
    else if (row.length > MAX_LINE_LENGTH) this.takeQuotationMarkAsText();
  }

  end(): void {
    this.takeQuotationMarkAsText();
    this.table.end?.();
  }

  /** A quotation that is still open where the next row begins was never one. Believing it would swallow that row. */
  private takeQuotationMarkAsText(): void {
    const { unfinished } = this;
    this.unfinished = undefined;
    unfinished?.text.split("\n").forEach((text, at) => this.readRow(this.cells.of(text), unfinished.line + at));
  }

  /** It has a time where rows do. A note might too, so one without seconds counts only in a line of full width. */
  private isRow(text: string): boolean {
    const cells = this.cells.of(text);
    const time = cells.at(this.table.columns.time);
    if (/\d:\d\d:\d\d|^\d{8}/.test(time)) return cells.has(2);
    return /\d:\d\d/.test(time) && cells.has(this.header.headings.length - 1);
  }

  private readRow(cells: Cells, line: number): void {
    try {
      if (!cells.isBlank) this.table.read(cells, line);
    } catch (error) {
      this.file.refuse(line, error);
    }
  }
}
