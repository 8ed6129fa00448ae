// What a scenario's steps have set up so far. Each action is completed from that, and becomes standard sentences.
import type { Hours } from "../protocol/hours";
import {
  DEFAULT_FEE,
  type CancelCommand,
  type Command,
  type FeesCommand,
  type ModifyCommand,
  type OrderCommand,
  type QuoteCommand,
  type SecurityCommand,
} from "../protocol/messages";
import { securityAfter, USUAL_SECURITY, type Security } from "../protocol/security";
import { usesIdAgain } from "../protocol/terms";
import { formatTime, type Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import { InputError } from "../support/input-error";
import { requireOnTick } from "./amounts";
import { say, type Standard } from "./standard";
import type { Action, ClockAction, Note } from "./statements";
import { SESSION_NAMES } from "./times";
import type { Scene } from "./wording/wording";

/** A standard sentence, and what it will send to the engine, if anything. */
export interface Act {
  readonly sentence: Standard;
  readonly command?: Command;
}

export class SceneSoFar implements Scene {
  rulebook: Rulebook | undefined;
  /** The time at which the scenario opens. */
  opening: Time;
  now: Time;
  quote: QuoteCommand | undefined;
  readonly orders = new Map<string, OrderCommand>();
  readonly originals = new Map<string, OrderCommand>();
  readonly quotesOnEntry = new Map<string, QuoteCommand | undefined>();
  readonly owners = new Map<string, string>();
  justEntered: readonly string[] = [];
  justModified: readonly string[] = [];
  recentlyEntered: string[] = [];
  topic: string | undefined;
  /** The line on which each order was entered. */
  readonly entered = new Map<string, number>();
  /** Once an action is unreadable, later steps are not blamed for what it would have done. */
  lostAnAction: boolean = false;

  private fees: FeesCommand = { type: "fees", remove: DEFAULT_FEE, rebate: DEFAULT_FEE };
  private security: Security = USUAL_SECURITY;
  private lastCommand: Command | undefined;
  private symbol: string | undefined;
  private lastClock: ClockAction | undefined;
  /** Whether an order has been entered or time has passed, after which the opening time is fixed. */
  private begun: boolean = false;
  private followsCheck: boolean = false;

  constructor(readonly hours: Hours) {
    this.opening = this.now = hours.regularOpen;
  }

  note(note: Note): void {
    if (note.kind === "owner") this.owners.set(note.id, note.firm);
    if (note.kind !== "security") return;
    const symbol = note.symbol.toUpperCase();
    if ((this.symbol ??= symbol) !== symbol)
      throw new InputError(`a scenario has one book, so it cannot trade both ${this.symbol} and ${symbol}`);
  }

  noteCheck(topic: string | undefined): void {
    this.topic = topic ?? this.topic;
    this.followsCheck = true;
  }

  /** Takes the actions of one step. */
  take(actions: readonly Action[], line: number): Act[] {
    const acts = actions.flatMap((action) => {
      const own = this.act(action, line);
      this.lastCommand = own.at(-1)?.command ?? this.lastCommand;
      return own;
    });
    const commands = acts.flatMap(({ command }) => command ?? []);
    this.justEntered = commands.flatMap((command) => (command.type === "order" ? command.id : []));
    this.justModified = commands.flatMap((command) => (command.type === "modify" ? command.id : []));
    if (this.followsCheck) this.recentlyEntered = [];
    for (const id of this.justEntered) this.recentlyEntered.push(id);
    this.followsCheck = false;
    this.topic = commands.findLast((command) => "id" in command)?.id ?? this.topic;
    return acts;
  }

  requireEntered(id: string): void {
    if (this.entered.has(id) || this.lostAnAction) return;
    const known = [...this.entered.keys()].slice(-5).map((other) => `Order ${other}`);
    throw new InputError(
      `Order ${id} has not been entered${known.length > 0 ? `. Did you mean ${known.join(" or ")}?` : ""}`,
    );
  }

  private act(action: Action, line: number): Act[] {
    switch (action.kind) {
      case "clock":
        return [{ sentence: sayClock(action), command: this.moveClock(action) }];
      case "rules":
        if (this.rulebook)
          throw new InputError(
            `the scenario already runs under ${this.rulebook.id}. Use one scenario for each rulebook`,
          );
        this.rulebook = action.rulebook;
        return [{ sentence: say("the rules of {rulebook}", action.rulebook) }];
      case "away": {
        const { bid = this.quote?.bid ?? null, offer = this.quote?.offer ?? null } = action;
        for (const price of [bid, offer]) requireOnTick(price, this.security, 'first write "Given the tick is $0.005"');
        const sentence = say(`the NBBO ${action.isState ? "is" : "updates to"} {quoted} x {quoted}`, bid, offer);
        return [{ sentence, command: (this.quote = { type: "quote", bid, offer }) }];
      }
      case "fees": {
        const { remove = this.fees.remove, rebate = this.fees.rebate } = action;
        const sentence = say("the fee to remove is {fee} and the rebate to add is {fee}", remove, rebate);
        return [{ sentence, command: (this.fees = { type: "fees", remove, rebate }) }];
      }
      case "tick":
        return [this.describeSecurity(say("the tick is {tick}", action.tick), { type: "security", tick: action.tick })];
      case "round-lot": {
        const sentence = say("the round lot is {shares} share(s)", action.shares);
        return [this.describeSecurity(sentence, { type: "security", roundLot: action.shares })];
      }
      case "send":
        return action.commands.map((command) => {
          if (command.type === "order") this.enter(command, line);
          else this.requireEntered(command.id);
          if (command.type === "modify") this.modify(command);
          return { sentence: sayCommand(command), command };
        });
    }
  }

  private describeSecurity(sentence: Standard, command: SecurityCommand): Act {
    if (this.quote ?? this.entered.size > 0)
      throw new InputError(
        "the tick and the round lot belong to the security, so give them before the NBBO and the first order",
      );
    this.security = securityAfter(this.security, command);
    return { sentence, command };
  }

  private enter(order: OrderCommand, line: number): void {
    const { id } = order;
    const earlier = this.entered.get(id);
    // A later step about an earlier trade could not say which of the two orders bought.
    const isUsedAgain = usesIdAgain(this.lastCommand, order) && this.orders.get(id)?.side === order.side;
    if (earlier !== undefined && !isUsedAgain) {
      throw new InputError(
        `Order ${id} was already entered on line ${earlier}. Give this one a name of its own, such as "Order ${this.entered.size + 1}"`,
      );
    }
    this.entered.set(id, line);
    this.orders.set(id, order);
    this.originals.set(id, order);
    this.quotesOnEntry.set(id, this.quote);
    this.begun = true;
  }

  private modify({ id, quantity, price }: ModifyCommand): void {
    const order = this.orders.get(id);
    if (order) this.orders.set(id, { ...order, quantity: quantity ?? order.quantity, price: price ?? order.price });
  }

  private moveClock(clock: ClockAction): Command | undefined {
    if (clock.session && !this.hours.has(clock.session))
      throw new InputError(`this rulebook's hours leave no time for the ${SESSION_NAMES[clock.session]}`);
    const previous = this.lastClock;
    const setsScene = clock.setsScene && !this.begun;
    this.lastClock = clock;
    this.begun ||= !clock.setsScene;
    if (setsScene && !previous) {
      this.opening = this.now = clock.time;
      return undefined;
    }
    if (clock.setsScene && (clock.session === this.hours.sessionAt(this.now) || clock.time === this.now))
      return undefined;
    const session = previous?.session ?? clock.session;
    if (setsScene && session && this.hours.sessionAt(clock.time) !== this.hours.sessionAt(this.now)) {
      throw new InputError(
        `this contradicts the step before it: the scenario cannot open both in and out of the ${SESSION_NAMES[session]}`,
      );
    }
    if (clock.time < this.now) {
      throw new InputError(
        `time goes backward, from ${formatTime(this.now)} to ${formatTime(clock.time)}. To open earlier, start with "Given the time is …"`,
      );
    }
    this.now = clock.time;
    return { type: "clock", time: formatTime(clock.time) };
  }
}

function sayClock({ time, session, setsScene }: ClockAction): Standard {
  if (session) return say(setsScene ? "the session is {session}" : "the session changes to {session}", session);
  return say(setsScene ? "the time is {time}" : "the time reaches {time}", time);
}

function sayCommand(command: OrderCommand | CancelCommand | ModifyCommand): Standard {
  const { id } = command;
  if (command.type === "order") return say("Order {order} is entered: {terms}", id, command);
  if (command.type === "cancel") return say("the User cancels Order {order}", id);
  const { quantity, price } = command;
  if (quantity === undefined) return say("the User modifies Order {order} to {price}", id, price!);
  return price === undefined
    ? say("the User modifies Order {order} to {count} share(s)", id, quantity)
    : say("the User modifies Order {order} to {count} share(s) at {price}", id, quantity, price);
}
