import { InputError } from "../support/input-error";
import type { OrderCommand } from "../protocol/messages";
import { readPrice, readShares } from "./amounts";
import { readHeader, type Column, type Columns } from "./columns";
import { orderFrom, readOrderId, readSide } from "./orders";
import type { BookRow, Trade } from "./statements";
import { tidy } from "./text";

export type Table = readonly (readonly string[])[];

/** The steps that take a table, as patterns. */
export const TABLE_HEADINGS = {
  orders: "(?:these|the following) orders are entered:?",
  trades: "the trades are:?",
  book: "the book is:?",
} as const;

/** Every bad row of a table, by its index; the header is row 0. */
export class TableError extends InputError {
  constructor(readonly faults: readonly { readonly row: number; readonly message: string }[]) {
    super(faults.map((fault) => fault.message).join("\n"));
  }
}

function readRows<Name extends string, Row>(
  [headings = [], ...rows]: Table,
  columns: Columns<Name>,
  read: (cell: (name: Name) => string) => Row,
): Row[] {
  const faults: { row: number; message: string }[] = [];
  const attempt = <T>(row: number, reading: () => T): T[] => {
    try {
      return [reading()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ row, message: error.message });
      return [];
    }
  };
  const values = attempt(0, () => readHeader(headings, columns)).flatMap((header) =>
    rows.flatMap((cells, index) => attempt(index + 1, () => read((name) => tidy(cells[header.indexOf(name)] ?? "")))),
  );
  if (faults.length > 0) throw new TableError(faults);
  return values;
}

const ORDER: Column = { synonyms: ["id", "order id"] };
const SHARES: Column = { synonyms: ["quantity", "qty", "size"] };

export function readOrderTable(table: Table): OrderCommand[] {
  const columns = {
    order: ORDER,
    side: {},
    shares: SHARES,
    price: { synonyms: ["limit", "limit price"] },
    instructions: { optional: true },
  };
  if (table.length < 2) throw new InputError("the table has no orders under its header");
  return readRows(table, columns, (cell) =>
    orderFrom({
      id: readOrderId(cell("order")),
      side: cell("side"),
      shares: cell("shares"),
      price: cell("price"),
      instructions: cell("instructions"),
    }),
  );
}

export function readBookTable(table: Table): BookRow[] {
  const columns = {
    order: ORDER,
    side: { optional: true },
    shares: { synonyms: ["quantity", "qty", "size", "remaining"] },
    ranked: { synonyms: ["ranked price", "ranked at"] },
    displayed: { synonyms: ["displayed price", "displayed at"] },
  };
  return readRows(table, columns, (cell) => ({
    id: readOrderId(cell("order")),
    side: cell("side") ? readSide(cell("side")) : undefined,
    quantity: readShares(cell("shares")),
    ranked: readPrice(cell("ranked")),
    displayed: /^(|-+|no|none|hidden|(not|non)[ -]displayed)$/i.test(cell("displayed"))
      ? null
      : readPrice(cell("displayed")),
  }));
}

export function readTradeTable(table: Table): Trade[] {
  return readRows(table, { order: ORDER, with: { synonyms: ["against"] }, shares: SHARES, price: {} }, (cell) => ({
    id: readOrderId(cell("order")),
    with: readOrderId(cell("with")),
    quantity: readShares(cell("shares")),
    price: readPrice(cell("price")),
  }));
}
