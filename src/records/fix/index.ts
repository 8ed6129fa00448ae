// A FIX log of Cboe's US equities order entry, from any writer, with either direction or both.
import { isImmediate } from "../../protocol/terms";
import { SECOND, type Time } from "../../protocol/time";
import { InputError } from "../../support/input-error";
import type { FileContext, Format, LineParser } from "../format";
import type { Naming, Report, ReportKind, Request } from "./entries";
import { LiveOrders, type LiveOrder } from "./live-orders";
import { hasMessage, messagesIn, TAG, type Message } from "./message";
import { kindOf, readReport } from "./reports";
import { readOrder, readReplace } from "./requests";
import { Sequence } from "./sequence";

const EXCHANGES: Readonly<Record<string, string>> = { BATS: "BZX", BYXX: "BYX", EDGA: "EDGA", EDGX: "EDGX" };
const REQUESTS = ["D", "F", "G"];
const REPORTS = ["8", "9", "UCC"];
const ENDINGS: readonly ReportKind[] = ["cancelled", "expired", "rejected"];

/** How far the firm's clock and the venue's may differ. */
export const MOST_SKEW: Time = SECOND;

export const fixLog: Format = {
  recognises: (head) => head.some(hasMessage),
  open: (head, file) => new FixLog(file, head),
};

class FixLog implements LineParser {
  readonly name: string = "a FIX log";
  private readonly orders = new LiveOrders();
  private readonly sequences = new Map<string, Sequence>();
  /** Whether any session is with the exchange under test. Sessions with its sisters are then left out. */
  private hasOwnExchange: boolean;
  private latest: Time = 0;
  private lastReport: Time | undefined;
  private lastSignOfLife: string | undefined;
  private cutLine: number | undefined;

  constructor(
    private readonly file: FileContext,
    head: readonly string[],
  ) {
    const messages = head.flatMap((text) => messagesIn(text).messages);
    this.hasOwnExchange = messages.some((message) => exchangeOf(message) === file.exchange);
    file.facts.isFix = true;
  }

  read(text: string, line: number): void {
    const { messages, isCut } = messagesIn(text);
    if (this.cutLine && (isCut || messages.length > 0)) {
      this.file.refuse(this.cutLine, new InputError("this message stops before its checksum, tag 10"));
      this.cutLine = undefined;
    }
    if (isCut) this.cutLine = line;
    for (const message of messages) this.readMessage(message, line);
  }

  end(): void {
    const { file, lastReport = 0, lastSignOfLife } = this;
    if (this.cutLine) file.warn(this.cutLine, "the log ends in the middle of this message, which is left out");
    file.facts.end = lastReport;
    try {
      if (lastSignOfLife) file.facts.end = Math.max(lastReport, file.timeOf(lastSignOfLife, "UTC") ?? 0);
    } catch (error) {
      // A heartbeat on another day says nothing of this one.
      if (!(error instanceof InputError)) throw error;
    }
  }

  private readMessage(message: Message, line: number): void {
    if (!message.hasRightChecksum) this.file.warn(line, "the checksum is wrong, so the message may have been edited");
    const type = message.require(TAG.MsgType);
    const isReport = REPORTS.includes(type);
    const isAboutOrder = isReport || REQUESTS.includes(type);
    if (this.isRepeat(message) && isAboutOrder) return this.file.note("messages that were sent again count once");
    if (!isAboutOrder) this.lastSignOfLife = message.get(TAG.SendingTime);
    if (!isAboutOrder || this.isElsewhere(message)) return;

    const naming = namingOf(message, isReport);
    const stamp = message.get(TAG.TransactTime) ?? message.get(TAG.OrigSendingTime) ?? message.require(TAG.SendingTime);
    const time = this.file.timeOf(stamp, "UTC");
    if (time === undefined) return;
    const order = type === "D" ? undefined : this.orders.find(naming);
    const symbol = symbolOf(message) ?? order?.symbol ?? (type === "D" ? message.lacks(TAG.Symbol) : undefined);
    const entry = isReport
      ? this.readReport(message, naming, time, stamp, order)
      : this.readRequest(message, naming, symbol, order);
    // Two clocks stamp the file, and a resend keeps its first time. The file's order stands.
    const place = naming.isResent || this.isRecent(time, message) ? Math.max(time, this.latest) : time;
    this.latest = place;
    if (entry && symbol !== undefined) this.file.add(line, place, symbol, entry);
    // A cancel that comes too late is refused as a matter of course.
    else if (entry && type !== "9")
      this.file.warn(line, "this message names no symbol and no live order, so it is left out");
  }

  /** A request may have been made up well before it was sent. */
  private isRecent(time: Time, message: Message): boolean {
    if (this.latest - time <= MOST_SKEW) return true;
    const sent = message.get(TAG.SendingTime);
    return sent !== undefined && this.latest - (this.file.timeOf(sent, "UTC") ?? 0) <= MOST_SKEW;
  }

  private readRequest(message: Message, fix: Naming, symbol: string | undefined, order?: LiveOrder): Request {
    const { orders } = this;
    const type = message.get(TAG.MsgType);
    if (type === "D") {
      const terms = readOrder(message, fix.id);
      const isBrief = terms.type === "order" && isImmediate(terms) && this.lastReport === undefined;
      if (!isBrief)
        orders.name({ id: fix.id, symbol: symbol!, maxFloor: message.shares(TAG.MaxFloor) ?? 0, keys: [] }, fix);
      return Object.assign(terms, { fix });
    }
    const id = order?.id ?? message.require(TAG.OrigClOrdID);
    if (type === "G") {
      if (order) orders.name(order, fix);
      return Object.assign(readReplace(message, id, order?.maxFloor), { fix });
    }
    // In a log of one direction, nothing else will say that it has ended.
    if (order && this.lastReport === undefined) orders.forget(order);
    return { type: "cancel", id, fix };
  }

  private readReport(
    message: Message,
    naming: Naming,
    time: Time,
    stamp: string,
    order?: LiveOrder,
  ): Report | undefined {
    this.lastReport = Math.max(time, this.lastReport ?? 0);
    const kind = kindOf(message);
    if (!kind) return undefined;
    const report = readReport(message, kind, naming, time, stamp);
    if (order && (ENDINGS.includes(kind) || (report.leaves === 0 && kind !== "refused"))) this.orders.forget(order);
    // A reload is reported as a slide is, and says nothing of whether slides are.
    if (kind === "restated" && !order?.maxFloor) {
      const key = restatementsKey(naming.session, report.restatement === "peg");
      const { restatements } = this.file.facts;
      if (report.restatement && report.restatement !== "size" && !restatements.has(key)) restatements.set(key, time);
    }
    return report;
  }

  private isRepeat(message: Message): boolean {
    const number = Number(message.get(TAG.MsgSeqNum));
    if (!number) return false;
    const direction = `${message.get(TAG.SenderCompID)} ${message.get(TAG.SenderSubID)} ${message.get(TAG.TargetCompID)} ${message.get(TAG.TargetSubID)}`;
    let sequence = this.sequences.get(direction);
    if (!sequence) this.sequences.set(direction, (sequence = new Sequence()));
    return sequence.repeats(number, message.get(TAG.PossDupFlag) === "Y");
  }

  private isElsewhere(message: Message): boolean {
    const { file } = this;
    const exchange = exchangeOf(message);
    this.hasOwnExchange ||= exchange === file.exchange;
    if (exchange === undefined || exchange === file.exchange) return false;
    if (this.hasOwnExchange) file.note(`its sessions with ${exchange} are left out`);
    else file.warn(0, `its messages are with ${exchange}, and are being held to the rules of ${file.exchange}`);
    return this.hasOwnExchange;
  }
}

/** A port may restate pegs and not slides, or the other way round. */
export function restatementsKey(session: string, isPeg: boolean): string {
  return `${isPeg ? "pegs" : "slides"} of ${session}`;
}

function exchangeOf(message: Message): string | undefined {
  return EXCHANGES[message.get(TAG.TargetCompID) ?? ""] ?? EXCHANGES[message.get(TAG.SenderCompID) ?? ""];
}

function symbolOf(message: Message): string | undefined {
  const [root, suffix] = [message.get(TAG.Symbol), message.get(TAG.SymbolSfx)];
  return root && suffix ? `${root} ${suffix}` : root;
}

/** A session goes by the firm's end of it. */
function namingOf(message: Message, isReport: boolean): Naming {
  const firm = message.get(isReport ? TAG.TargetCompID : TAG.SenderCompID) ?? "";
  const port = message.get(isReport ? TAG.TargetSubID : TAG.SenderSubID);
  return {
    session: port ? `${firm}/${port}` : firm,
    id: message.get(TAG.ClOrdID) ?? (isReport ? message.get(TAG.OrderID) : undefined) ?? message.lacks(TAG.ClOrdID),
    original: message.get(TAG.OrigClOrdID),
    isResent: message.get(TAG.PossDupFlag) === "Y" || message.get(TAG.PossResend) === "Y",
    text: message.text,
  };
}
