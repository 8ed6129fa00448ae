// What a step definition can ask about one order.
import { spellQuote, spellRemaining, spellResting } from "../../language/spelling";
import type { PriceName } from "../../language/standard/parameters";
import { plural } from "../../language/text";
import type { SideName } from "../../protocol/messages";
import { InputError } from "../../support/input-error";
import { describeState } from "../describe";
import type { OrderState } from "../ledger";
import type { Move } from "./moves";
import { reported, type Notebook } from "./notebook";
import { namesOf } from "./price-names";
import type { Happening } from "./sequence";

/** Each is undefined, or empty, where it does not apply, as a price does not to an order that has left the book. */
export class OrderFacts {
  private readonly order: OrderState;

  constructor(
    private readonly notebook: Notebook,
    private readonly id: string,
  ) {
    this.order = notebook.order(id);
  }

  /** `displayed` is null for an order that rests and is not displayed. */
  get position(): { readonly ranked?: string; readonly displayed?: string | null } {
    const { ranked, displayed, placedUnder } = this.order;
    this.noteEvent("position", describeState(this.order), placedUnder);
    return this.rests ? { ranked, displayed } : {};
  }

  get status(): OrderState["status"] {
    const { order, notebook } = this;
    this.noteEvent(
      "ending",
      order.status === "resting" && this.traded > 0 ? this.fills : describeState(order),
      order.rules,
    );
    if (notebook.isAsserted) notebook.record.unassertedRejections.delete(order);
    return order.status;
  }

  get cancelledBy(): "the User" | "the exchange" | undefined {
    if (this.status !== "cancelled") return undefined;
    const who = this.order.cancelledByUser ? "the User" : "the exchange";
    this.notebook.seen.splice(-1, 1, `${who} cancels Order ${this.id}`);
    return who;
  }

  get routedShares(): number | undefined {
    if (this.status !== "routed") return undefined;
    this.notebook.seen.splice(-1, 1, `Order ${this.id} routes ${plural(this.order.remaining, "share")}`);
    return this.order.remaining;
  }

  get isRoutedNonDisplayed(): boolean {
    return this.status === "routed" && reported(this.order.routedNonDisplayed, "nonDisplayed");
  }

  get side(): SideName {
    this.notebook.note(`Order ${this.id} is a ${this.order.side} order`);
    return this.order.side;
  }

  get sharesOnBook(): number | undefined {
    const { status, remaining } = this.order;
    const applies = this.isLive || status === "filled";
    return this.telling(applies, () => [remaining, spellRemaining(this.id, remaining)]);
  }

  get sharesDisplayed(): number | undefined {
    return this.telling(this.rests, () => {
      const { entered, displayed, displayedQuantity, remaining } = this.order;
      const shares =
        displayed === null ? 0 : entered.maxFloor ? reported(displayedQuantity, "displayedQuantity") : remaining;
      return [shares, `Order ${this.id} displays ${plural(shares, "share")}`];
    });
  }

  /** Whether they are on the book or have left it. */
  get shares(): { readonly traded: number; readonly unfilled: number } {
    const { notebook, id } = this;
    notebook.note(this.fills, id, this.order.rules);
    notebook.subject ??= notebook.record.sequence.afterTrade(id, notebook.record.trades.since("entry", id, {}).at(-1));
    return { traded: this.traded, unfilled: this.order.remaining };
  }

  get limit(): string | null | undefined {
    const { entered, limit } = this.order;
    return this.telling(this.isLive, () => {
      const price = entered.price && (this.rests ? reported(limit, "limit") : entered.price);
      return [price, `Order ${this.id} has ${price ? `a limit price of $${price}` : "no limit"}`];
    });
  }

  /** What the actions since the last check did to it. */
  get timestamp(): "new" | "kept" | "first" | undefined {
    return this.telling(this.rests, () => {
      const timestamp = reported(this.order.timestamp, "timestamp");
      const earlier = this.notebook.record.moves.earlierTimestamp(this.order);
      if (earlier === undefined) return ["first", `Order ${this.id} has only just posted`];
      return earlier === timestamp
        ? ["kept", `Order ${this.id} keeps its timestamp`]
        : ["new", `Order ${this.id} has a new timestamp`];
    });
  }

  get hasOriginalTimestamp(): boolean | undefined {
    return this.telling(this.rests, () => {
      const isOriginal = reported(this.order.timestamp, "timestamp") === this.order.firstTimestamp;
      return [isOriginal, `Order ${this.id} has ${isOriginal ? "its original" : "since had a new"} timestamp`];
    });
  }

  /** Those since the last check. */
  get moves(): readonly Move[] {
    const moves = this.notebook.record.moves.of(this.order);
    const told = moves.map(({ which, from, to }) => `the ${which} of Order ${this.id} moves from $${from} to $${to}`);
    this.noteEvent(
      "move",
      told.join(", and ") || `Order ${this.id} has not moved since the last check`,
      this.order.placedUnder,
    );
    return moves;
  }

  get isMovedByExchange(): boolean {
    const isMoved = this.notebook.record.moves.wasMovedByExchange(this.order);
    const fact = isMoved
      ? `the exchange moves Order ${this.id}`
      : `the exchange has not moved Order ${this.id} since the last check`;
    this.noteEvent("move", fact, this.order.placedUnder);
    return isMoved;
  }

  get isModified(): boolean {
    const isModified = this.notebook.record.moves.modified.has(this.id);
    const fact = isModified
      ? `Order ${this.id} is modified`
      : `no modify since the last check has left Order ${this.id} on the book`;
    this.noteEvent("modify", fact, this.order.rules);
    return isModified;
  }

  get wasAlreadyResting(): boolean {
    const wasResting = this.rests && this.notebook.record.moves.wasResting(this.id);
    this.noteEvent(
      "position",
      this.rests && !wasResting ? `Order ${this.id} has only just posted` : describeState(this.order),
    );
    return wasResting;
  }

  namesFor(price: string): PriceName[] {
    const names = namesOf(price, this.order, this.notebook.record.ledger);
    const { ranked, displayed } = this.order;
    const where = ranked ? spellResting(this.id, ranked, displayed) : `Order ${this.id} has never been ranked`;
    this.notebook.note(`${where}, and the other markets quote ${spellQuote(this.notebook.record.ledger.quote)}`);
    return names;
  }

  /** Price decides, then whether each is displayed or pegged, then time. */
  isAheadOf(otherId: string): boolean {
    const [one, other] = [this.order, this.notebook.order(otherId)];
    if (!this.restsBeside(other)) return false;
    const byPrice = (Number(other.ranked) - Number(one.ranked)) * (one.side === "buy" ? 1 : -1);
    const byKind = kindOf(one) - kindOf(other);
    if (byPrice === 0 && byKind !== 0 && !this.notebook.record.isOfReferenceEngine)
      throw new InputError(
        "this cannot be judged, as the engine's events do not show which kind of order goes first. Enter an order that trades with them",
      );
    const isAhead = (byPrice || byKind || timeBetween(one, other)) < 0;
    this.notebook.note(`Order ${this.id} is ${isAhead ? "ahead of" : "behind"} Order ${otherId}`, this.id, one.rules);
    return isAhead;
  }

  isOlderThan(otherId: string): boolean {
    const other = this.notebook.order(otherId);
    if (!this.restsBeside(other)) return false;
    const isOlder = timeBetween(this.order, other) < 0;
    this.notebook.note(`Order ${isOlder ? this.id : otherId} has the earlier timestamp`, this.id, this.order.rules);
    return isOlder;
  }

  private restsBeside(other: OrderState): boolean {
    const gone = [this.order, other].find(({ status }) => status !== "resting");
    const areAlike = other !== this.order && other.side === this.order.side;
    if (gone ?? !areAlike) this.notebook.note(gone ? describeState(gone) : "they are not two orders on one side");
    return !gone && areAlike;
  }

  private get rests(): boolean {
    return this.order.status === "resting";
  }

  /** Before the last action, the order that it entered has only its terms. */
  private get isLive(): boolean {
    return this.rests || (this.order.status === "unreported" && !this.notebook.isAsserted);
  }

  private get traded(): number {
    return this.order.entered.quantity - this.order.remaining || 0;
  }

  private get fills(): string {
    return `Order ${this.id} has traded ${this.traded} of its ${plural(this.order.entered.quantity, "share")}`;
  }

  private telling<T>(applies: boolean, find: () => [value: T, fact: string]): T | undefined {
    const [value, fact] = applies ? find() : [undefined, describeState(this.order)];
    this.notebook.note(fact, this.id, this.order.rules);
    return value;
  }

  private noteEvent(kind: Exclude<Happening["kind"], "trade">, fact: string, labels?: readonly string[]): void {
    this.notebook.note(fact, this.id, labels);
    this.notebook.subject ??= this.notebook.record.sequence.ofOrder(this.id, kind);
  }
}

function kindOf({ displayed, entered }: OrderState): number {
  return displayed !== null ? 0 : entered.peg ? 2 : 1;
}

function timeBetween(one: OrderState, other: OrderState): number {
  return reported(one.timestamp, "timestamp") - reported(other.timestamp, "timestamp");
}
