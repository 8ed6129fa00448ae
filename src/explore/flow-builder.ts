// Builds a flow against the reference engine so that each next step can aim at the book as it stands.
import { createEngine } from "../engine";
import { limitedTo, type Scope } from "../judging/scope";
import { Monitor } from "../obligations/monitor";
import type { Market } from "../obligations/view/market";
import type { Order } from "../obligations/view/order";
import { USUAL_HOURS } from "../protocol/hours";
import type { Command, Engine, EngineEvent, Instructions, OrderCommand } from "../protocol/messages";
import { formatPrice, ONE_DOLLAR, toPrice, type Price } from "../protocol/price";
import { BUY, SELL, type Side } from "../protocol/side";
import { inOneShape, usesIdAgain } from "../protocol/terms";
import { formatTime, SECOND, toTime, toWholeMilliseconds, type Time } from "../protocol/time";
import { Sightings } from "./coverage";
import type { Dice } from "./dice";
import { LAST_TIME, MAX_SHARES, openingUnder, ticksFrom } from "./flow";

/** Adds to a flow whatever suits the market at that point. */
export type Move = (flow: FlowBuilder) => void;

/** A flow in the making. `focus` is the order that a variation should be about, if any one is. */
export interface Sketch {
  readonly steps: readonly (Command | Move)[];
  readonly focus?: string;
}

/** What one flow's random orders are like. Flows that each favour a few things find more than flows that mix all. */
export interface Habits {
  readonly side: Side;
  readonly instructions: readonly Instructions[];
  readonly usesIdsAgain: boolean;
  size(): number;
}

/** A flow, and what the reference engine made of it. */
export type GeneratedFlow = Pick<FlowBuilder, "commands" | "answers" | "sightings" | "hasBreach">;

export class FlowBuilder {
  readonly commands: Command[] = [];
  /** The reference engine's. */
  readonly answers: EngineEvent[][] = [];
  readonly sightings: Sightings;
  readonly market: Market;
  /** Whether the reference engine itself breached an obligation. */
  hasBreach: boolean = false;
  /** The last price named, for moves that find nothing else to aim at. */
  lastPrice: Price = 10 * ONE_DOLLAR;
  /** While it is set, every move is about the order with this id. */
  pinned: string | undefined;
  private readonly engine: Engine;
  private readonly monitor: Monitor;
  /** Orders are numbered as they are entered, whatever a sketch calls them. */
  private readonly numbers = new Map<string, string>();
  private entered: number = 0;

  constructor(
    readonly scope: Scope,
    readonly dice: Dice,
    readonly habits: Habits,
  ) {
    const { rulebook } = scope;
    this.engine = createEngine(rulebook);
    this.sightings = new Sightings(rulebook);
    this.monitor = new Monitor(rulebook, this.sightings);
    this.market = this.monitor.market;
  }

  follow({ steps }: Sketch): void {
    for (const step of steps) {
      if (typeof step === "function") step(this);
      else if (step.type === "order") this.numbers.set(step.id, this.enter(step, this.idToUseAgain(step)));
      else if (step.type === "clock") this.waitUntil(this.market.hours.translate(toTime(step.time), USUAL_HOURS));
      else if (!("id" in step)) this.send(step);
      else if (this.numbers.has(step.id)) this.send({ ...step, id: this.numbers.get(step.id)! });
    }
  }

  /** Returns its id. */
  order(side: Side, shares: number, price: string | null, instructions: Instructions = {}): string {
    const quantity = Math.max(1, Math.min(MAX_SHARES, Math.round(shares)));
    return this.enter({ ...instructions, type: "order", id: "", side: side === BUY ? "buy" : "sell", quantity, price });
  }

  /** Cancels the order with this id, whether or not it still rests, and gives the id to a new one. */
  enterAgain(order: OrderCommand): void {
    this.send({ type: "cancel", id: order.id });
    this.enter(order, order.id);
  }

  /** Sets the away price that this side faces, and if given, the one behind it. */
  quote(side: Side, facing: string | null, behind: string | null = this.away(side.opposite)): void {
    this.send(
      side === BUY ? { type: "quote", bid: behind, offer: facing } : { type: "quote", bid: facing, offer: behind },
    );
  }

  waitUntil(time: Time): void {
    const { now, hours } = this.market;
    const last = Math.min(hours.close + SECOND, LAST_TIME);
    this.send({ type: "clock", time: formatTime(toWholeMilliseconds(Math.min(last, Math.max(now, time)))) });
  }

  /** Whatever the engine under test does not have is left out. */
  send(whole: Command): void {
    // An engine with no away quote should still be tried at the prices that the quote would have set.
    if (whole.type === "quote" && whole.offer) this.lastPrice = toPrice(whole.offer);
    const command =
      limitedTo(this.scope, whole) ?? (this.commands.length === 0 ? openingUnder(this.scope.rulebook) : undefined);
    if (!command) return;
    const events = this.engine.send(command);
    this.commands.push(command);
    this.answers.push(events);
    if (this.monitor.check(command, events).length > 0) this.hasBreach = true;
    const named = this.market.arriving?.limit ?? this.market.bids.quoted;
    if (Number.isFinite(named)) this.lastPrice = named;
  }

  /** The away price that this side faces or, if there is none, the last price named. */
  facing(side: Side): Price {
    const { quoted } = side === BUY ? this.market.bids : this.market.offers;
    return Number.isFinite(quoted) ? quoted : this.lastPrice;
  }

  /** The order that the sketch calls so, if it is on the book. */
  resting(name: string): Order | undefined {
    return this.market.orders.get(this.numbers.get(name) ?? "");
  }

  /** A resting order: the pinned one, or else more often than not one that is anything but plain. */
  anyResting(): Order | undefined {
    if (this.pinned) return this.market.orders.get(this.pinned);
    const all = [...this.market.orders.values()];
    const special = all.filter((order) => order.isIso || order.maxFloor > 0 || order.displayed !== order.limit);
    return this.dice.pick(special.length > 0 && this.dice.chance(0.7) ? special : all);
  }

  private away(side: Side): string | null {
    const { quoted } = side === BUY ? this.market.bids : this.market.offers;
    return Number.isFinite(quoted) ? formatPrice(quoted) : null;
  }

  private idToUseAgain(order: OrderCommand): string | undefined {
    const id = order.id && this.numbers.get(order.id);
    if (!id || !usesIdAgain(this.commands.at(-1), { ...order, id })) return undefined;
    return this.commands.some((each) => each.type === "order" && each.id === id && each.side === order.side)
      ? id
      : undefined;
  }

  /** In some flows, most orders take the id of one on their side that has ended. */
  private nextId({ side }: OrderCommand): string {
    const hasEnded = (each: Command): each is OrderCommand =>
      each.type === "order" && each.side === side && !this.market.orders.has(each.id);
    const { habits, dice } = this;
    const ended = habits.usesIdsAgain && dice.chance(0.7) ? dice.pick(this.commands.filter(hasEnded)) : undefined;
    if (!ended) return String(++this.entered);
    this.send({ type: "cancel", id: ended.id });
    return ended.id;
  }

  private enter(order: OrderCommand, id: string = this.nextId(order)): string {
    const copy = inOneShape(order, id);
    // A venue may reject Day orders from 16:00 on, and should still be tested then.
    if ((copy.tif ?? "day") === "day" && this.market.now >= this.market.hours.regularClose && this.dice.chance(0.7))
      copy.tif = "gtx";
    // An engine with no market orders gets a limit order that reaches as far.
    if (copy.price === null && !limitedTo(this.scope, copy))
      copy.price = ticksFrom(this.lastPrice, copy.side === "buy" ? BUY : SELL, 50);
    // No sentence can enter a peg that is also displayed.
    if (copy.peg && copy.displayed) copy.displayed = false;
    this.send(copy);
    return id;
  }
}
