// Finds the FIX messages in a line of any writer's log, and reads their fields.
import { Decimal } from "decimal.js";
import { canonicalPrice } from "../../protocol/price";
import { InputError } from "../../support/input-error";
import { remembered } from "../../support/remembered";
import { detached } from "../../support/detached";

/** The tags that are read, under their names in the specifications. */
// prettier-ignore
export const TAG = {
  ClOrdID: 11, CumQty: 14, ExecID: 17, ExecInst: 18, ExecTransType: 20, LastPx: 31, LastShares: 32, MsgSeqNum: 34,
  MsgType: 35, OrderID: 37, OrderQty: 38, OrdStatus: 39, OrdType: 40, OrigClOrdID: 41, PossDupFlag: 43, Price: 44,
  SenderCompID: 49, SenderSubID: 50, SendingTime: 52, Side: 54, Symbol: 55, TargetCompID: 56, TargetSubID: 57,
  Text: 58, TimeInForce: 59, TransactTime: 60, SymbolSfx: 65, PossResend: 97, MinQty: 110, MaxFloor: 111,
  OrigSendingTime: 122, ExecType: 150, LeavesQty: 151, PegDifference: 211, ExecRestatementReason: 378,
  DiscretionOffset: 389, PreventMatch: 7928, DisplayRange: 8020, RoutingInst: 9303, RoutStrategy: 9400,
  DisplayIndicator: 9479, DiscretionAmount: 9622, WorkingPrice: 9690, InitialDisplayPrice: 9691, TradeLiquidityIndicator: 9730,
} as const;

export type Tag = (typeof TAG)[keyof typeof TAG];

const SOH = "\x01";
const START = /(?<!\d)8=FIXT?\.\d\.\d(\cA|\||\^A|\\(?:001|x01|u0001)|\u2401|<SOH>)/g;

/** Where each tag's value is kept, counting from 1. Other tags cost nothing. */
const SLOTS = new Uint8Array(10_000);
const SLOT_COUNT = Object.values(TAG).reduce((slot, tag) => (SLOTS[tag] = slot + 1), 0);

export function hasMessage(line: string): boolean {
  return line.search(START) >= 0;
}

/** `isCut` if the last has no checksum field, and so is left out. */
export function messagesIn(line: string): { readonly messages: Message[]; readonly isCut: boolean } {
  const messages: Message[] = [];
  START.lastIndex = 0;
  for (let start = START.exec(line); start; start = START.exec(line)) {
    const separator = start[1]!;
    const checksum = line.indexOf(`${separator}10=`, start.index);
    if (checksum < 0) return { messages, isCut: true };
    START.lastIndex = checksum + separator.length + "10=nnn".length;
    const text = detached(line.slice(start.index, START.lastIndex));
    messages.push(separator.length === 1 ? new Message(text, separator) : new Message(text.replaceAll(separator, SOH)));
  }
  return { messages, isCut: false };
}

export class Message {
  readonly hasRightChecksum: boolean;
  private readonly values = new Array<string | undefined>(SLOT_COUNT + 1);

  constructor(
    readonly text: string,
    separator: string = SOH,
  ) {
    const end = text.lastIndexOf(separator);
    const mark = separator.charCodeAt(0);
    let [sum, tag, valueStart] = [0, 0, -1];
    for (let at = 0; at <= end; at++) {
      const code = text.charCodeAt(at);
      sum += code === mark ? 1 : code;
      if (code === mark) {
        const slot = tag < SLOTS.length ? SLOTS[tag] : 0;
        if (slot && valueStart > 0 && at > valueStart) this.values[slot] ??= text.slice(valueStart, at);
        [tag, valueStart] = [0, -1];
      } else if (valueStart < 0) {
        if (code >= 48 && code <= 57) tag = tag * 10 + code - 48;
        // Anything but "=" makes this a piece of free text that held the separator.
        else valueStart = code === 61 ? at + 1 : 0;
      }
    }
    this.hasRightChecksum = sum % 256 === Number(text.slice(end + "|10=".length));
  }

  get(tag: Tag): string | undefined {
    return this.values[SLOTS[tag]!];
  }

  require(tag: Tag): string {
    return this.get(tag) ?? this.lacks(tag);
  }

  lacks(tag: Tag): never {
    throw new InputError(`this message (35=${this.get(TAG.MsgType) ?? "?"}) has no ${spellTag(tag)}`);
  }

  shares(tag: Tag): number | undefined {
    const value = this.get(tag);
    if (value === undefined) return undefined;
    if (Number.isSafeInteger(Number(value))) return Number(value);
    throw new InputError(`${spellTag(tag)} must be a whole number of shares, but is "${value}"`);
  }

  /** Writers put zero for a price that does not apply. */
  price(tag: Tag): string | undefined {
    const value = this.get(tag);
    if (value === undefined) return undefined;
    const price = plainPrice(value);
    if (price === "") throw new InputError(`${spellTag(tag)} must be a price such as 10.05, but is "${value}"`);
    return price === "0.00" ? undefined : price;
  }
}

/** Some writers print a double, with noise in its last places. Empty if it is no price. */
const plainPrice = remembered((written: string): string =>
  /^0*(\d{1,9}\.?|\d{0,9}\.\d+)$/.test(written) ? canonicalPrice(new Decimal(written).toDecimalPlaces(8)) : "",
);

export function spellTag(tag: Tag): string {
  return `tag ${tag} (${Object.entries(TAG).find(([, number]) => number === tag)![0]})`;
}
