import { ROUND_LOT } from "../../src/explore/usual";
import type { ModifyCommand, OrderCommand } from "../../src/protocol/messages";
import { isOnTick, PENNY, toPrice, type Price } from "../../src/protocol/price";
import { BUY, SELL, type Side } from "../../src/protocol/side";
import { isImmediate } from "../../src/protocol/terms";
import type { Time } from "../../src/protocol/time";

export interface Receipt {
  readonly time: Time;
  /** The day's first order is 1. */
  readonly ordinal: number;
  readonly followsCancel: boolean;
  readonly followsModify: boolean;
}

/** An order as its User knows it: what was sent, and what has been reported since. */
export class Order {
  readonly id: string;
  readonly side: Side;
  limit: Price;
  remaining: number;
  /** How many of the remaining shares a Reserve Order keeps back. */
  reserve: number = 0;
  /** Zero until it posts. */
  ranked: Price = 0;
  displayed: Price | null = null;
  timestamp: number = 0;
  timesRepriced: number = 0;
  timesModified: number = 0;
  timesReloaded: number = 0;
  wasCut: boolean = false;
  hasNewLimit: boolean = false;

  constructor(
    /** With the price and the total of its latest modify. */
    public command: OrderCommand,
    public receipt: Receipt,
  ) {
    this.id = command.id;
    this.side = command.side === "buy" ? BUY : SELL;
    this.limit = command.price === null ? this.side.unbounded : toPrice(command.price);
    this.remaining = command.quantity;
  }

  /** Behaviours leave all others alone, lest a rewrite make an invalid order valid. */
  get isValidLimitOrder(): boolean {
    const { peg, minQuantity, maxFloor } = this.command;
    if (maxFloor && !this.isDisplayed) return false;
    return isOnTick(this.limit, PENNY) && !peg && !(minQuantity && this.isDisplayed && this.canRest);
  }

  get isDisplayed(): boolean {
    return this.command.displayed !== false && !this.command.peg;
  }

  get isIso(): boolean {
    return this.command.iso === true;
  }

  get canRest(): boolean {
    return !isImmediate(this.command);
  }

  get isFillOrKill(): boolean {
    return this.command.tif === "fok";
  }

  get filled(): number {
    return this.command.quantity - this.remaining;
  }

  get needsReload(): boolean {
    return this.reserve > 0 && this.remaining - this.reserve < Math.min(ROUND_LOT, this.command.maxFloor ?? 0);
  }

  get isMultiple(): boolean {
    return this.command.reprice === "multiple-slide" || this.command.reprice === "multiple-adjust";
  }

  get cancelsBack(): boolean {
    return this.command.reprice === "cancel";
  }

  get isShortOfLimit(): boolean {
    return this.side.beats(this.limit, this.ranked);
  }

  isMovedBy({ price }: ModifyCommand): boolean {
    return price !== undefined && toPrice(price) !== this.limit;
  }

  isEndedBy({ quantity = Infinity }: ModifyCommand): boolean {
    return quantity <= this.filled;
  }

  /** The shares that a modify adds, which is less than none for a smaller total. */
  growthBy({ quantity = this.command.quantity }: ModifyCommand): number {
    return quantity - this.command.quantity;
  }

  /** Whether the modify is of the one kind that keeps time priority. */
  isCutBy(modify: ModifyCommand): boolean {
    return this.growthBy(modify) < 0 && !this.isMovedBy(modify) && !this.isEndedBy(modify);
  }

  /** Takes on the terms of a modify that the engine has accepted. */
  amend(modify: ModifyCommand, remaining: number, now: Time): void {
    if (this.isCutBy(modify)) {
      this.wasCut = true;
      this.reserve = Math.max(0, this.reserve + remaining - this.remaining);
    } else {
      this.receipt = { ...this.receipt, time: now };
    }
    this.timesModified++;
    this.hasNewLimit ||= this.isMovedBy(modify);
    this.command = { ...this.command, quantity: this.filled + remaining, price: modify.price ?? this.command.price };
    if (modify.price !== undefined) this.limit = toPrice(modify.price);
    this.remaining = remaining;
  }

  fill(quantity: number): void {
    this.remaining -= quantity;
    this.reserve = Math.min(this.reserve, this.remaining);
  }

  displayUpToMaxFloor(): void {
    const { maxFloor } = this.command;
    if (maxFloor) this.reserve = Math.max(0, this.remaining - maxFloor);
  }
}
