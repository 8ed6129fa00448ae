// The moments at which obligations are checked. Each shows the market as it stands at that moment.
import type { EngineEvent } from "../protocol/messages";
import type { Price } from "../protocol/price";
import type { Market } from "./view/market";
import type { Modification } from "./view/modification";
import type { Order, Position } from "./view/order";

interface About {
  readonly market: Market;
  readonly order: Order;
}

/** Any event, before it takes effect. An order that is not live is undefined. */
export interface Report {
  readonly market: Market;
  readonly event: EngineEvent;
  readonly parties: readonly (Order | undefined)[];
}

/** A trade, before it takes effect. `order` is the one that arrived or moved. */
export interface Trade extends About {
  readonly resting: Order;
  readonly price: Price;
  readonly quantity: number;
  /** Whether the other side displays the resting order's ranked price, which makes that the Locking Price. */
  readonly isLocked: boolean;
}

/** A new order, or the replacement of a modified one, once it has traded and the rest of it has been dealt with. */
export interface Entry extends About {
  readonly fills: readonly Trade[];
  /**
   * Whether it is new, and no reading lets the exchange refuse it as it did. Duties bind only then; bans bind always.
   * That a modified order is handled as new is only assumed, so it has duties of its own.
   */
  readonly isValid: boolean;
  /** Valid, and not filled. */
  readonly isLeftOver: boolean;
  /** How far it must trade without being an ISO: its limit or pegged price, held to the away quote. */
  readonly reach: Price;
}

/** A resting order, just as it comes to rest at a new price. */
export interface Move extends About {
  readonly was: Position;
}

/** An order that a command changed, or should have, once the whole answer is in. */
export interface Outcome extends About {
  /** Undefined if it has just arrived. */
  readonly was: Position | undefined;
}

/** A modify of a resting order, once the whole answer is in. `order` is its replacement, if it has one. */
export interface Modify extends About {
  readonly asked: Modification;
  /** Where it stood before. */
  readonly was: Position;
  /** Whether the answer speaks of it at all. */
  readonly isAnswered: boolean;
}

export type Occasion = Occasions[keyof Occasions];

export interface Occasions {
  readonly report: Report;
  readonly trade: Trade;
  readonly entry: Entry;
  readonly modify: Modify;
  readonly move: Move;
  /** Of an order that was resting before the command. */
  readonly review: Move;
  /** Of that, or of the new order. */
  readonly outcome: Outcome;
}
