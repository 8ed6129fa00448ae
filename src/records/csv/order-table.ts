// A table of orders, perhaps with quotes among them. Every column must be known, as any might hold an instruction.
import { readShares, requireOnTick } from "../../language/amounts";
import { readInstructions, refuseIfNotModelled } from "../../language/instructions";
import { readLimit, readSide } from "../../language/orders";
import { isNear, tidy } from "../../language/text";
import type { OrderCommand, QuoteCommand } from "../../protocol/messages";
import { detached } from "../../support/detached";
import { InputError } from "../../support/input-error";
import { remembered } from "../../support/remembered";
import { LineError, type FileContext } from "../format";
import type { Change, Entry, Repeats } from "../row";
import type { Cells } from "./cells";
import { keyOf, type Header, type Positions } from "./header";
import { plainPrice, readSideOfQuote, TICK_ADVICE } from "./prices";
import { strayCellCheck, timeIn, type Table } from "./table";

export const ORDER_COLUMNS = {
  time: ["time", "timestamp", "datetime"],
  date: ["date"],
  symbol: ["symbol", "ticker"],
  action: ["action", "type", "event"],
  bid: ["bid", "bid price"],
  offer: ["offer", "ask", "offer price", "ask price"],
  order: ["order", "id", "order id"],
  side: ["side"],
  shares: ["shares", "quantity", "qty", "size"],
  price: ["price", "limit", "limit price"],
  instructions: ["instructions"],
  // These cannot bear on any decision, so they may be present and go unread.
  "bid size": ["bid size"],
  "offer size": ["offer size", "ask size"],
  note: ["note", "notes", "comment", "comments", "remarks"],
};

type Column = keyof typeof ORDER_COLUMNS;
type Action = "quote" | "order" | "cancel" | "modify";

type Named = readonly { readonly name: Column; readonly at: number | undefined }[];

/** A day's flow repeats the same few spellings, so each is read once. */
function onceEach<T>(read: (text: string) => T): (written: string) => T {
  return remembered((written: string) => read(tidy(written)));
}

const actionOf = onceEach((text): Action | null => {
  const action = text.toLowerCase();
  if (action === "") return null;
  if (action === "quote" || action === "cancel") return action;
  if (/^(order|new|enter|add)$/.test(action)) return "order";
  if (/^(modify|replace|amend|cancel[ /-]replace)$/.test(action)) return "modify";
  refuseIfNotModelled(action);
  throw new InputError(`"${action}" is not an action. Write "order", "cancel", "modify" or "quote"`);
});
const sideOf = onceEach(readSide);
const sharesOf = onceEach((text) => readShares(text));
const instructionsOf = onceEach((text) => readInstructions(text));

export class OrderTable implements Table {
  readonly name: string;
  readonly columns: Positions<Column>;
  private readonly hasQuotes: boolean;
  private readonly quoteCells: Named;
  private readonly orderCells: Named;
  private readonly refuseStrayCells: (cells: Cells) => void;
  private readonly limitOf = onceEach((text) => readLimit(plainPrice(text, this.header.delimiter)));
  private readonly quotedOf = onceEach((text) => readSideOfQuote(text, this.header.delimiter, false));

  constructor(
    private readonly header: Header,
    private readonly file: FileContext,
  ) {
    const columns = (this.columns = header.find(ORDER_COLUMNS));
    this.hasQuotes = columns.bid !== undefined && columns.offer !== undefined;
    const named = (...names: Column[]): Named => names.map((name) => ({ name, at: columns[name] }));
    this.quoteCells = named("bid", "offer");
    this.orderCells = named("order", "side", "shares", "price", "instructions");
    this.name = this.hasQuotes ? "orders and quotes" : "orders";
    this.refuseStrayCells = strayCellCheck(header, columns.time);
    const fault = headerFault(header, columns, this.hasQuotes);
    if (fault) throw new LineError(header.line, fault);
  }

  read(cells: Cells, line: number): void {
    const { columns, file } = this;
    const symbol = cells.at(columns.symbol) || null;
    this.refuseStrayCells(cells);
    if (file.ignores(symbol)) return;
    const time = timeIn(file, cells.at(columns.date), cells.at(columns.time));
    if (time !== undefined && file.wants(symbol)) file.add(line, time, symbol, this.entryIn(cells, symbol));
  }

  private entryIn(cells: Cells, symbol: string | null): Entry {
    const action = this.actionIn(cells);
    for (const { name, at } of action === "quote" ? this.orderCells : this.quoteCells) {
      if (!isBlank(cells.at(at)))
        throw new InputError(`the row is ${action === "order" ? "an" : "a"} ${action}, so "${name}" should be empty`);
    }
    if (action === "quote") return this.quoteIn(cells, symbol);
    // An id is the user's own text, to be given back as it came.
    const id = detached(cells.at(this.columns.order));
    if (id === "") throw new InputError('"order" is empty');
    if (action === "order") return this.orderIn(cells, id);
    return action === "cancel" ? this.cancelIn(cells, id) : this.modifyIn(cells, id);
  }

  private actionIn(cells: Cells): Action {
    const action = actionOf(cells.at(this.columns.action));
    if (action) return action;
    if (/^cancel$/i.test(tidy(cells.at(this.columns.side)))) return "cancel";
    return this.hasQuotes && cells.at(this.columns.order) === "" ? "quote" : "order";
  }

  private quoteIn(cells: Cells, symbol: string | null): QuoteCommand {
    const { bid = Infinity, offer = Infinity } = this.columns;
    // An empty cell is an empty side of the quote, but a missing cell is a row cut short.
    if (!cells.has(Math.max(bid, offer))) throw new InputError("the row lacks a bid or offer cell");
    const quote = { type: "quote", bid: this.quotedOf(cells.at(bid)), offer: this.quotedOf(cells.at(offer)) } as const;
    for (const price of [quote.bid, quote.offer]) requireOnTick(price, this.file.securityOf(symbol), TICK_ADVICE);
    return quote;
  }

  private orderIn(cells: Cells, id: string): OrderCommand {
    const { columns } = this;
    const [side, shares, price] = [cells.at(columns.side), cells.at(columns.shares), cells.at(columns.price)];
    if (side === "" || shares === "") throw new InputError(`"${side === "" ? "side" : "shares"}" is empty`);
    const instructions = instructionsOf(cells.at(columns.instructions));
    if (price === "" && !instructions.peg) throw new InputError('"price" is empty. For a market order, write "market"');
    const limit = price === "" ? null : this.limitOf(price);
    return { type: "order", id, side: sideOf(side), quantity: sharesOf(shares), price: limit, ...instructions };
  }

  private cancelIn(cells: Cells, id: string): Change {
    const shares = cells.at(this.columns.shares);
    // Some logs give the shares that are left, which are none.
    const quantity = isBlank(shares) ? 0 : readShares(tidy(shares), 0);
    return quantity === 0 ? { type: "cancel", id } : { type: "cancel", id, repeats: { quantity } };
  }

  private modifyIn(cells: Cells, id: string): Change {
    const { columns } = this;
    const [side, shares, price] = [cells.at(columns.side), cells.at(columns.shares), cells.at(columns.price)];
    if (shares === "" && price === "") throw new InputError('a modify needs new "shares" or a new "price"');
    const limit = price === "" ? undefined : this.limitOf(price);
    if (limit === null) throw new InputError("a modify to a market order is not modelled");
    const quantity = shares === "" ? undefined : readShares(tidy(shares), 0);
    const repeats: Repeats = { ...instructionsOf(cells.at(columns.instructions)), ...(side && { side: sideOf(side) }) };
    return { type: "modify", id, quantity, price: limit, repeats };
  }
}

function isBlank(cell: string): boolean {
  return cell === "" || tidy(cell) === "";
}

function headerFault(header: Header, columns: Positions<Column>, hasQuotes: boolean): string | undefined {
  const names = Object.keys(ORDER_COLUMNS) as Column[];
  const isOf = (name: Column, heading: string): boolean => ORDER_COLUMNS[name].map(keyOf).includes(keyOf(heading));
  const others = header.others(Object.values(columns)).filter((heading) => !isOf("note", heading));
  const repeated = names.find((name) => others.some((heading) => isOf(name, heading)));
  if (repeated) return `the column "${repeated}" appears twice`;
  if (!hasQuotes && (columns.order === undefined || (columns.bid ?? columns.offer) !== undefined))
    return `quotes need the columns "time,bid,offer", and orders "time,order,side,shares,price", but these are "${header.headings.join(",")}"`;
  if (others.length === 0) return columns.time === undefined ? 'the column "time" is missing' : undefined;
  const described = others.map((heading) => {
    const meant = names.find((name) => columns[name] === undefined && isNear(heading, name, name.length > 4 ? 2 : 1));
    return meant ? `"${heading}" (did you mean "${meant}"?)` : `"${heading}"`;
  });
  return `unknown column${others.length > 1 ? "s" : ""} ${described.join(", ")}. In a file of orders, any might hold an instruction, so none is passed over. The columns are: ${names.join(", ")}`;
}
