// What a FIX log gives: the firm's requests, as the commands that they amount to, and the venue's reports.
import type { OrderCommand, SideName } from "../../protocol/messages";
import type { Time } from "../../protocol/time";
import type { Change, Unmodelled } from "../row";

/** How a message names its order. An id is unique only among one session's live orders. */
export interface Naming {
  readonly session: string;
  readonly id: string;
  /** On a cancel, a replace or the answer to either: the order's latest id. */
  readonly original: string | undefined;
  /** Whether it may have been sent before. */
  readonly isResent: boolean;
  /** The message as it was written. */
  readonly text: string;
}

/** Its `id` is the one under which the order was first entered. */
export type Request = (OrderCommand | Change | UnmodelledRequest) & { readonly fix: Naming };

export interface UnmodelledRequest extends Unmodelled {
  readonly side: SideName | undefined;
  /** Null if nothing bounds its price. */
  readonly price: string | null;
  readonly iso: boolean;
}

export type ReportKind =
  | "accepted"
  | "rejected"
  | "filled"
  | "routed"
  | "cancelled"
  | "expired"
  | "replaced"
  | "restated"
  | "refused"
  | "busted";

export interface Report extends Naming {
  readonly type: "report";
  readonly kind: ReportKind;
  /** By the venue's clock. Its row's time may be later, so as to keep its place in the file. */
  readonly time: Time;
  readonly isToTheSecond: boolean;
  readonly sequence: number;
  /** The venue's own ids, for the order and for this report. */
  readonly orderId: string | undefined;
  readonly execId: string | undefined;
  readonly side: SideName | undefined;
  readonly total: number | undefined;
  readonly limit: string | undefined;
  readonly traded: number | undefined;
  readonly leaves: number | undefined;
  /** Zero unless it is a fill. */
  readonly shares: number;
  readonly price: string | undefined;
  /** An auction's fill, for one, is neither added nor removed. */
  readonly liquidity: "added" | "removed" | "neither" | undefined;
  readonly ranked: string | undefined;
  readonly displayed: string | undefined;
  readonly restatement: "peg" | "slide" | "size" | undefined;
  /** The text of a cancel or a rejection, if it gives a cause that no rule here covers, such as a halt. */
  readonly outsideCause: string | undefined;
}
