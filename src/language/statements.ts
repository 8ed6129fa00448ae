// What a step comes to, once read.
import type { Session } from "../protocol/hours";
import type { CancelCommand, ModifyCommand, OrderCommand, SideName } from "../protocol/messages";
import type { Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import type { Check } from "./standard";

/** What it leaves out is filled in from the earlier steps, and it then becomes a standard sentence. */
export type Action =
  | { readonly kind: "rules"; readonly rulebook: Rulebook }
  | ClockAction
  | QuoteAction
  /** One that is left out stays as it was. */
  | { readonly kind: "fees"; readonly remove?: string; readonly rebate?: string }
  | { readonly kind: "tick"; readonly tick: string }
  | { readonly kind: "round-lot"; readonly shares: number }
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

/** What a step says of the scenario itself. It needs no engine, as it is checked against the other steps. */
export type Note =
  | { readonly kind: "confirmed"; readonly words: string }
  | { readonly kind: "owner"; readonly id: string; readonly firm: string }
  | { readonly kind: "security"; readonly symbol: string };

export type Statement = Action | Check | Note;

export function isCheck(statement: Statement): statement is Check {
  return statement.kind === "standard";
}

export function isNote(statement: Statement): statement is Note {
  return ["confirmed", "owner", "security"].includes(statement.kind);
}

export type Ending = "filled" | "cancelled" | "rejected" | "routed" | "expired";

export interface Trade {
  readonly id: string;
  readonly with: string;
  readonly quantity: number;
  readonly price: string;
}

/** A field left undefined is not claimed. */
export type TradeTerms = Partial<Omit<Trade, "id">>;

export interface BookRow {
  readonly id: string;
  readonly side?: SideName;
  readonly quantity: number;
  readonly ranked: string;
  readonly displayed: string | null;
}
