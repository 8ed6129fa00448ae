import type {
  EngineEvent,
  ModifyCommand,
  OrderCommand,
  SideName,
  TimeInForce,
  TradedEvent,
} from "../../../src/protocol/messages";

export interface Order {
  readonly id: string;
  readonly side: SideName;
  readonly tif: TimeInForce;
  readonly isMarket: boolean;
  /** A market order has a limit that reaches every price: infinity for a buy, zero for a sell. */
  price: number;
  /** Counts the shares that have already traded. */
  total: number;
  remaining: number;
}

export interface Level {
  readonly price: number;
  /** In time priority. */
  readonly queue: Order[];
}

/** What a modify asks for, with the order's present values where it names none. */
export interface Change {
  readonly price: number;
  readonly total: number;
}

export type RestingReport = "posted" | "modified";
export type RemovalCause = "filled" | "cancelled" | "modified";

/** The book's work, in small steps. They call each other through `Book.steps`, so any one can be replaced. */
export interface Steps {
  /** Null if the price is off the tick. */
  readonly readPrice: (text: string) => number | null;
  /** Null if the order is to be rejected. */
  readonly readOrder: (command: OrderCommand) => Order | null;
  /** Null if the modify is to be ignored. */
  readonly readChange: (order: Order, command: ModifyCommand) => Change | null;

  /** Trades an order that is not on the book, then rests or cancels what is left. */
  readonly enter: (order: Order, report: RestingReport) => EngineEvent[];
  readonly reaches: (order: Order, level: Level) => boolean;
  /** The opposite levels that an order may trade with, best first. */
  readonly levelsInReach: (order: Order) => Level[];
  readonly volume: (level: Level) => number;
  readonly canFill: (order: Order) => boolean;
  readonly match: (order: Order) => TradedEvent[];
  /** The resting orders that an order may trade with, in priority. */
  readonly counterparties: (order: Order) => Order[];
  readonly trade: (order: Order, resting: Order) => TradedEvent;
  readonly mayRest: (order: Order) => boolean;

  readonly add: (order: Order) => void;
  /** Where a new price level goes among those of its side. */
  readonly levelPosition: (side: SideName, price: number) => number;
  readonly queuePosition: (order: Order, level: Level) => number;
  readonly remove: (order: Order, cause: RemovalCause) => void;

  readonly cancel: (id: string) => EngineEvent[];
  readonly modify: (order: Order, change: Change) => EngineEvent[];
  readonly remainingAfter: (order: Order, change: Change) => number;
  readonly keepsPriority: (order: Order, change: Change) => boolean;
}

export interface Book {
  /** Each side's levels, best first. */
  readonly levels: Record<SideName, Level[]>;
  /** The resting orders, by id. */
  readonly orders: Map<string, Order>;
  steps: Steps;
}

/** Replaces some steps. It is called again at each `start`, so whatever it remembers is reset with the book. */
export type Patch = (usual: Steps, book: Book) => Partial<Steps>;

export function opposite(side: SideName): SideName {
  return side === "buy" ? "sell" : "buy";
}

export function isBetter(side: SideName, price: number, other: number): boolean {
  return side === "buy" ? price > other : price < other;
}

export function tradedShares(order: Order): number {
  return order.total - order.remaining;
}

export function levelOf(book: Book, order: Order): Level | undefined {
  return book.levels[order.side].find((level) => level.queue.includes(order));
}

/** The queue that an order stands in, or an empty one if it is not resting. */
export function queueOf(book: Book, order: Order): Order[] {
  return levelOf(book, order)?.queue ?? [];
}

export function volumeOf(book: Book, levels: readonly Level[]): number {
  return levels.reduce((sum, level) => sum + book.steps.volume(level), 0);
}

/** The index of the first item that passes the test, or the end of the list if none does. */
export function positionBefore<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  const index = items.findIndex(test);
  return index < 0 ? items.length : index;
}
