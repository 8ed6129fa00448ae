// What a sentence means, once read.
import type { CancelCommand, ModifyCommand, OrderCommand, SideName } from "../protocol/messages";
import type { Session, Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";

export type Action =
  | { readonly kind: "rules"; readonly rulebook: Rulebook }
  | ClockAction
  | QuoteAction
  /** One that is left out stays as it was. */
  | { readonly kind: "fees"; readonly remove?: string; readonly rebate?: string }
  | { readonly kind: "send"; readonly commands: readonly (OrderCommand | CancelCommand | ModifyCommand)[] };

/** A side that is left out stays as it was. */
export interface QuoteAction {
  readonly kind: "away";
  readonly bid?: string | null;
  readonly offer?: string | null;
  /** "The NBBO is…" states how things stand; "the NBBO moves to…" is an event. */
  readonly isState: boolean;
}

export interface ClockAction {
  readonly kind: "clock";
  readonly time: Time;
  /** Set if the sentence names a session, whose start is `time`. */
  readonly session?: Session;
  /** "The time is…" sets the scene; "the time reaches…" lets time pass. */
  readonly setsScene: boolean;
}

export type Ending = "filled" | "cancelled" | "rejected" | "routed" | "expired";

export interface Trade {
  readonly id: string;
  readonly with: string;
  readonly quantity: number;
  readonly price: string;
}

export interface BookRow {
  readonly id: string;
  readonly side?: SideName;
  readonly quantity: number;
  readonly ranked: string;
  readonly displayed: string | null;
}

export type PriceName = "locking" | "crossing" | "ranked";

export type WhichPrice = "ranked" | "displayed";

/** A claim about one order. A field left undefined is not claimed. */
export type OrderCheck = { readonly id: string } & (
  | { readonly kind: "resting"; readonly ranked?: string; readonly displayed?: string | null }
  /** It rests "at" this price, which is not said to be ranked or displayed. */
  | { readonly kind: "priced"; readonly price: string }
  /** The last action left it this price, or both. */
  | { readonly kind: "stayed"; readonly which?: WhichPrice }
  /** The actions since the last check slid or re-priced it. `ofResting` is `which`, unless it has only just posted. */
  | {
      readonly kind: "moved";
      readonly which?: WhichPrice;
      readonly ofResting?: WhichPrice;
      readonly from?: string;
      readonly isUp?: boolean;
      /** Whether the exchange must have moved it, and not its User. */
      readonly isSlid?: boolean;
    }
  /** With no price, it speaks of the ranked one. */
  | { readonly kind: "called"; readonly price: string | undefined; readonly as: PriceName }
  | { readonly kind: "on-book-of"; readonly exchange: string }
  | { readonly kind: "side"; readonly side: SideName }
  | { readonly kind: "cancelled-back" | "first-timestamp" | "part-filled" | "not-filled" | "modified" }
  /** Shares that are `remaining` are on the book. Those that are `unfilled` may have left it. */
  | { readonly kind: "remaining" | "unfilled" | "displaying"; readonly quantity: number }
  | { readonly kind: "ended"; readonly ending: Ending }
  | { readonly kind: "routed"; readonly quantity?: number; readonly nonDisplayed: boolean }
  | { readonly kind: "limit"; readonly price: string }
  | { readonly kind: "timestamp"; readonly isNew: boolean }
  | ({ readonly kind: "trade"; readonly isTaker?: boolean } & Partial<Trade>)
  /** Every trade that it has had is like this. */
  | ({ readonly kind: "every-trade" } & Partial<Trade>)
  | ({ readonly kind: "no-trade"; readonly since: "entry" | "last-check" | "last-trade" } & Partial<Trade>)
  /** These do not all hold. */
  | { readonly kind: "not"; readonly claims: readonly OrderCheck[] }
);

export type Check =
  | OrderCheck
  | { readonly kind: "trades"; readonly trades: readonly Trade[] }
  | { readonly kind: "book"; readonly rows: readonly BookRow[] }
  | { readonly kind: "quote"; readonly bid: string | null; readonly offer: string | null }
  | { readonly kind: "exchange"; readonly exchange: string };

export type Statement = Action | Check;

export function isCheck(statement: Statement): statement is Check {
  return !["rules", "clock", "away", "fees", "send"].includes(statement.kind);
}

/** The orders that a check speaks of. */
export function ordersIn(check: Check): string[] {
  if (check.kind === "trades") return check.trades.flatMap((trade) => [trade.id, trade.with]);
  if (check.kind === "book") return check.rows.map((row) => row.id);
  if (!("id" in check)) return [];
  return "with" in check && check.with ? [check.id, check.with] : [check.id];
}
