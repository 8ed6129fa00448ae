// What the venue says of an order.
import type { Time } from "../../protocol/time";
import type { Naming, Report, ReportKind } from "./entries";
import { TAG, type Message } from "./message";
import { sideOf } from "./requests";

/** Any other ExecType, such as a pending cancel, changes nothing. */
const KINDS: Readonly<Record<string, ReportKind>> = {
  0: "accepted",
  1: "filled",
  2: "filled",
  F: "filled",
  3: "expired",
  C: "expired",
  4: "cancelled",
  5: "replaced",
  8: "rejected",
  D: "restated",
  G: "busted",
  H: "busted",
};

const RESTATEMENTS: Readonly<Record<string, Report["restatement"]>> = { 3: "peg", 5: "size", 6: "slide" };
const LIQUIDITY: Readonly<Record<string, Report["liquidity"]>> = { A: "added", R: "removed" };

/** The reason codes of Cboe's BOE specification for an administrator, a halt, a wash, a price band, a risk limit and the like. */
const OUTSIDE_CAUSE = /^[ACDEHIKMQRSUVYfmosuy](:|$)/;

export function kindOf(message: Message): ReportKind | undefined {
  const type = message.get(TAG.MsgType);
  if (type !== "8") return type === "9" ? "refused" : "busted";
  const transaction = message.get(TAG.ExecTransType) ?? "0";
  if (transaction !== "0") return transaction === "3" ? undefined : "busted";
  const kind = KINDS[message.get(TAG.ExecType) ?? message.get(TAG.OrdStatus) ?? message.lacks(TAG.ExecType)];
  if (kind === "filled" && message.get(TAG.TradeLiquidityIndicator)?.startsWith("X")) return "routed";
  return kind === "cancelled" && /^X\b/.test(message.get(TAG.Text) ?? "") ? "expired" : kind;
}

function restatementOf(message: Message): Report["restatement"] {
  return RESTATEMENTS[message.get(TAG.ExecRestatementReason) ?? "6"];
}

export function readReport(message: Message, kind: ReportKind, naming: Naming, time: Time, stamp: string): Report {
  const isFill = kind === "filled" || kind === "routed";
  const reason = kind === "cancelled" || kind === "rejected" ? message.get(TAG.Text) : undefined;
  const indicator = kind === "filled" ? message.get(TAG.TradeLiquidityIndicator)?.[0] : undefined;
  return {
    type: "report",
    kind,
    session: naming.session,
    id: naming.id,
    original: naming.original,
    isResent: naming.isResent,
    text: naming.text,
    time,
    isToTheSecond: !stamp.includes("."),
    sequence: Number(message.get(TAG.MsgSeqNum) ?? 0),
    orderId: message.get(TAG.OrderID),
    execId: message.get(TAG.ExecID),
    side: sideOf(message),
    total: message.shares(TAG.OrderQty),
    limit: message.price(TAG.Price),
    traded: message.shares(TAG.CumQty),
    leaves: message.shares(TAG.LeavesQty),
    shares: isFill ? (message.shares(TAG.LastShares) ?? message.lacks(TAG.LastShares)) : 0,
    price: isFill ? (message.price(TAG.LastPx) ?? message.lacks(TAG.LastPx)) : undefined,
    liquidity: indicator === undefined ? undefined : (LIQUIDITY[indicator] ?? "neither"),
    ranked: message.price(TAG.WorkingPrice),
    displayed: message.price(TAG.InitialDisplayPrice),
    restatement: kind === "restated" ? restatementOf(message) : undefined,
    outsideCause: reason !== undefined && OUTSIDE_CAUSE.test(reason) ? reason : undefined,
  };
}
