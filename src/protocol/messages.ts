// The engine protocol's shapes. Prices are decimal strings, and times are HH:MM:SS.mmm, Eastern.

export const SIDES = ["buy", "sell"] as const;
export const TIMES_IN_FORCE = ["day", "ioc", "gtx", "fok"] as const;
export const REPRICE_INSTRUCTIONS = [
  "slide",
  "multiple-slide",
  "adjust",
  "multiple-adjust",
  "cancel",
  "slide-lock-only",
] as const;
export const PEGS = ["midpoint", "alternate-midpoint"] as const;

export type SideName = (typeof SIDES)[number];
export type TimeInForce = (typeof TIMES_IN_FORCE)[number];
export type RepriceInstruction = (typeof REPRICE_INSTRUCTIONS)[number];
export type Peg = (typeof PEGS)[number];

export interface StartCommand {
  type: "start";
  rulebook: string;
}

export interface ClockCommand {
  type: "clock";
  time: string;
}

/** The best protected quote of the other markets. */
export interface QuoteCommand {
  type: "quote";
  bid: string | null;
  offer: string | null;
}

/** Both the fee and the rebate, until they are set. An illustration, not any exchange's fee schedule. */
export const DEFAULT_FEE = "0.0030";

export interface FeesCommand {
  type: "fees";
  remove: string;
  rebate: string;
}

/** Has either field or both, and comes before any quote or order. */
export interface SecurityCommand {
  type: "security";
  /** From $1.00 up. It is "0.01" until set. */
  tick?: string;
  /** It is 100 until set. */
  roundLot?: number;
}

export interface Instructions {
  displayed?: boolean;
  iso?: boolean;
  postOnly?: boolean;
  routable?: boolean;
  tif?: TimeInForce;
  reprice?: RepriceInstruction;
  peg?: Peg | null;
  minQuantity?: number | null;
  /** Makes it a Reserve Order, which displays at most this many shares. */
  maxFloor?: number | null;
}

export interface OrderCommand extends Instructions {
  type: "order";
  id: string;
  side: SideName;
  quantity: number;
  /** Null for a market order, or a peg with no limit. */
  price: string | null;
}

export interface CancelCommand {
  type: "cancel";
  id: string;
}

/** Has either field or both. All else about the order stays as it was. */
export interface ModifyCommand {
  type: "modify";
  id: string;
  /** The new total, counting the shares that have already traded. */
  quantity?: number;
  price?: string;
}

export type Command =
  | StartCommand
  | ClockCommand
  | QuoteCommand
  | FeesCommand
  | SecurityCommand
  | OrderCommand
  | CancelCommand
  | ModifyCommand;

interface Decision {
  id: string;
  /** The deciding clauses, each by its citation or, where it has none, by its name. */
  rules?: readonly string[];
  reason?: string;
  /** The assumed readings that it rests on, if any. Only the reference engine's are read. */
  assumed?: readonly string[];
  /** When it fell due, if a clock command caused it. */
  time?: string;
}

export interface RestingEvent extends Decision {
  type: "posted" | "repriced" | "modified";
  ranked: string;
  displayed: string | null;
  quantity: number;
  /** Left out for a peg that has none. */
  limit?: string;
  /** How many shares a Reserve Order displays. */
  displayedQuantity?: number;
  /** A sequence number: the lower, the earlier in time priority. */
  timestamp?: number;
}

export interface TradedEvent extends Decision {
  type: "traded";
  with: string;
  quantity: number;
  price: string;
}

export interface RoutedEvent extends Decision {
  type: "routed";
  quantity: number;
  nonDisplayed?: boolean;
}

export interface EndedEvent extends Decision {
  type: "cancelled" | "rejected" | "expired";
}

/** A decision to leave a resting order where it is. */
export interface HeldEvent extends Decision {
  type: "held";
}

/** A Reserve Order's display is topped up. */
export interface ReloadedEvent extends Decision {
  type: "reloaded";
  displayedQuantity?: number;
  timestamp?: number;
}

/** What no engine has to report. */
export type Remark = HeldEvent | ReloadedEvent;

export type EngineEvent = RestingEvent | TradedEvent | RoutedEvent | EndedEvent | Remark;

export interface Engine {
  /** Throws `InputError`, and changes nothing, if the command is malformed. */
  send(command: Command): EngineEvent[];
}

/** Whether it says where an order now rests. */
export function isRestingEvent<Event extends Pick<EngineEvent, "type">>(
  event: Event,
): event is Extract<Event, Pick<RestingEvent, "type">> {
  return event.type === "posted" || event.type === "repriced" || event.type === "modified";
}

export function isRemark(event: EngineEvent): event is Remark {
  return event.type === "held" || event.type === "reloaded";
}

export function withoutRemarks(events: readonly EngineEvent[]): Exclude<EngineEvent, Remark>[] {
  return events.filter((event) => !isRemark(event));
}
