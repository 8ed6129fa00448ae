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
  const { order, side, action } = header.find(ORDER_COLUMNS);
  return !vendorOf(header) && (side !== undefined || (order !== undefined && action !== undefined));
}

function tableFor(header: Header, head: readonly string[], file: FileContext): Table {
  if (mayHoldOrders(header) || !hasQuoteColumns(header)) return new OrderTable(header, file);
  const cells = new Cells(header.delimiter);
  const sample = head.slice(header.line).flatMap((text) => (text === "" ? [] : [cells.of(text).all()]));
  return new QuoteTable(quoteLayout(header, sample, file.exchange), file);
}

const TIME_CELL = /^[\d/. -]*T?\d\d?:\d\d\S*( \S+)?$|^\d{8,}/;

/** Gathers lines into rows, since a cell in quotes may run over several. */
class CsvParser implements LineParser {
  readonly name: string;
  private readonly cells: Cells;
  private readonly blank: RegExp;
  private unfinished: { readonly line: number; text: string } | undefined;

  constructor(
    private readonly header: Header,
    private readonly headerText: string,
    private readonly table: Table,
    private readonly file: FileContext,
  ) {
    this.name = table.name;
    this.cells = new Cells(header.delimiter);
    this.blank = new RegExp(String.raw`^(?:[\s${header.delimiter}]|"")*$`);
  }

  read(text: string, line: number): void {
    // Files that were joined end to end repeat their header.
    if (line <= this.header.line || text === this.headerText) return;
    if (this.unfinished && this.isRow(text)) this.takeQuotationMarkAsText();
    const { unfinished } = this;
    const row = unfinished ? `${unfinished.text}\n${text}` : text;
    const start = unfinished?.line ?? line;
    this.unfinished = this.cells.of(row).isUnfinished ? { line: start, text: row } : undefined;
    if (!this.unfinished) this.readRow(row, start);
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
    unfinished?.text.split("\n").forEach((text, at) => this.readRow(text, unfinished.line + at));
  }

  private isRow(text: string): boolean {
    return this.cells.of(text).has(2) && TIME_CELL.test(this.cells.at(this.table.columns.time));
  }

  private readRow(text: string, line: number): void {
    try {
      if (!this.blank.test(text)) this.table.read(this.cells.of(text), line);
    } catch (error) {
      this.file.refuse(line, error);
    }
  }
}
