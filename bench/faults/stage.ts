import { ROUND_LOT } from "../../src/explore/usual";
import type { Command, Instructions, OrderCommand, SideName } from "../../src/protocol/messages";
import { formatPrice, PENNY, tickAbove } from "../../src/protocol/price";
import { BUY, SELL } from "../../src/protocol/side";
import { formatTime, type Time } from "../../src/protocol/time";
import type { Change, Setting } from "./setting";

/** Far enough behind the away price to take no part. */
const BYSTANDER_TICKS = -12;

type Terms = Instructions & { readonly quantity?: number };

/**
 * Writes an example in any setting. Prices are counted in ticks from the away price, and
 * upward means more aggressive for the target, so one example serves both sides.
 */
export class Stage {
  readonly commands: Command[] = [];
  now: Time = 0;
  /** The shares that the target has traded, as far as `fillTarget` goes. */
  filled: number = 0;
  private targetId: string = "";
  private orderCount: number = 0;
  private preludeEnd: number = 0;

  constructor(readonly setting: Setting) {}

  /** A size that trades with the target, or ahead of it, and leaves most of it unfilled. */
  get part(): number {
    return Math.ceil(this.setting.quantity / 5);
  }

  /** Starts the day, and gives it the history that the setting asks for. */
  open(rulebook: string, time: Time): void {
    const { invertedFees, earlierTrades = 0, earlierQuotes = 0, bystanders = 0 } = this.setting;
    this.commands.push({ type: "start", rulebook });
    this.reach(time);
    if (invertedFees) this.commands.push({ type: "fees", remove: "-0.0002", rebate: "-0.0020" });
    for (let trade = 0; trade < earlierTrades; trade++) {
      this.sameSide(0);
      this.contraSide(0);
    }
    for (let order = 0; order < bystanders; order++) this.commands.push(this.bystander());
    for (let left = earlierQuotes; left >= 0; left--) this.quote(left % 2);
    this.preludeEnd = this.commands.length;
  }

  reach(time: Time): void {
    this.now = Math.max(this.now, time);
    this.commands.push({ type: "clock", time: formatTime(this.now) });
  }

  quote(ticks: number): void {
    const { side, spread } = this.setting;
    const [faced, other] = [this.price(ticks), spread === null ? null : this.price(ticks - spread)];
    this.commands.push({
      type: "quote",
      ...(side === "buy" ? { bid: other, offer: faced } : { bid: faced, offer: other }),
    });
  }

  sameSide(ticks: number, instructions: Terms = {}): void {
    this.commands.push(this.order(this.setting.side, ticks, this.part, instructions));
  }

  contraSide(ticks: number, instructions: Terms = {}): void {
    this.commands.push(this.order(this.setting.side === "buy" ? "sell" : "buy", ticks, this.part, instructions));
  }

  /** Enters the target. The example's instructions win over the setting's. */
  target(ticks: number, own: Terms): void {
    const {
      side,
      quantity,
      gtx,
      instructions,
      followsCancel,
      followsModify,
      ordinal = 0,
      overreach = 0,
    } = this.setting;
    if (followsCancel) {
      const { id } = this.addToPrelude(this.bystander());
      this.commands.push({ type: "cancel", id });
    }
    if (followsModify) {
      const { id, quantity: total } = this.addToPrelude(this.bystander());
      this.commands.push({ type: "modify", id, quantity: total + ROUND_LOT });
    }
    while (this.orderCount + 1 < ordinal) this.addToPrelude({ ...this.bystander(), tif: "ioc" });
    const limit = ticks > 0 ? ticks + overreach : ticks;
    this.commands.push(this.order(side, limit, quantity, { ...(gtx && { tif: "gtx" }), ...instructions, ...own }));
    this.targetId = String(this.orderCount);
  }

  /** Enters the target, and gives it the life on the book that the setting asks for. */
  restingTarget(ticks: number, own: Instructions): void {
    const { timesRepriced = 0, timesReloaded = 0, partFilled, rested } = this.setting;
    // Only a Multiple order follows the quote up; any other has to be pushed down.
    const step = own.reprice?.startsWith("multiple") ? -1 : 1;
    if (timesRepriced > 0) this.quote(step * timesRepriced);
    this.modifiedTarget(ticks + Math.max(0, step * timesRepriced), {
      ...(timesReloaded > 0 && { maxFloor: ROUND_LOT }),
      ...own,
    });
    for (let left = timesRepriced - 1; left >= 0; left--) this.quote(step * left);
    for (let left = timesReloaded; left > 0; left--) this.fillTarget(ticks, ROUND_LOT);
    if (partFilled) this.fillTarget(ticks, this.part);
    if (rested) this.reach(this.now + rested);
  }

  /** Trades with a target that was entered at this price. */
  fillTarget(ticks: number, quantity: number): void {
    this.contraSide(Math.min(0, ticks), { tif: "ioc", quantity });
    this.filled += quantity;
  }

  modifyTarget({ quantity, ticks }: { readonly quantity?: number; readonly ticks?: number }): void {
    this.commands.push({
      type: "modify",
      id: this.targetId,
      ...(quantity !== undefined && { quantity }),
      ...(ticks !== undefined && { price: this.price(ticks) }),
    });
  }

  /** Enters the target on other terms, so that the setting's modifies end at the ones that the example wants. */
  private modifiedTarget(ticks: number, own: Instructions): void {
    const { quantity, modifies = [] } = this.setting;
    const termsBefore = (at: number): { quantity: number; ticks: number } => {
      const toCome = (wanted: Change): number => modifies.slice(at).filter((each) => each === wanted).length;
      return { quantity: quantity + toCome("cut") - toCome("raise"), ticks: ticks - toCome("move") };
    };
    const first = termsBefore(0);
    this.target(first.ticks, { ...own, quantity: first.quantity });
    modifies.forEach((change, at) => {
      const next = termsBefore(at + 1);
      this.modifyTarget(change === "move" ? { ticks: next.ticks } : { quantity: next.quantity });
    });
  }

  private addToPrelude(order: OrderCommand): OrderCommand {
    this.commands.splice(this.preludeEnd++, 0, order);
    return order;
  }

  private bystander(): OrderCommand {
    return this.order(this.setting.side, BYSTANDER_TICKS, 100, { tif: "gtx" });
  }

  private order(side: SideName, ticks: number, quantity: number, instructions: Terms): OrderCommand {
    return { type: "order", id: String(++this.orderCount), side, quantity, price: this.price(ticks), ...instructions };
  }

  private price(ticks: number): string {
    const direction = ticks > 0 === (this.setting.side === "buy") ? BUY : SELL;
    let price = this.setting.away;
    for (let left = Math.abs(ticks); left > 0; left--)
      price = Math.max(tickAbove(0, PENNY), direction.tickAhead(price, PENNY));
    return formatPrice(price);
  }
}
