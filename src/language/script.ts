// Reads a whole scenario before any of it runs, so that every problem in it is reported at once.
import { InputError } from "../support/input-error";
import {
  DEFAULT_FEE,
  type Command,
  type FeesCommand,
  type ModifyCommand,
  type OrderCommand,
  type QuoteCommand,
} from "../protocol/messages";
import { usesIdAgain } from "../protocol/terms";
import { formatTime, REGULAR_OPEN, sessionAt, type Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import { readCitations } from "./citations";
import type { Problem } from "./problem";
import { findSentence, readSentence, type Reading } from "./sentences";
import type { Scene } from "./sentences/sentence";
import { ordersIn, type Action, type Check, type ClockAction } from "./statements";
import { TableError } from "./tables";
import { tidy } from "./text";
import { SESSION_NAMES } from "./times";
import type { WrittenScenario, WrittenStep } from "./written-steps";

export interface ScriptStep extends WrittenStep {
  /** What an action sends to the engine. */
  readonly commands: readonly Command[];
  /** The first thing that a check claims. */
  readonly check?: Check;
  /** Whatever else it claims. */
  readonly qualifiers?: readonly Check[];
  /** The labels of the clauses that a check asserts. */
  readonly cites: readonly string[];
  /** Whether it also asserts that no other clause applied. */
  readonly citesAll?: boolean;
}

export interface Script {
  readonly rulebook: Rulebook | undefined;
  readonly tags: readonly string[];
  readonly isForSeveralRulebooks: boolean;
  /** The time at which the scenario opens. */
  readonly opening: Time;
  readonly steps: readonly ScriptStep[];
  readonly problems: readonly Problem[];
}

export const NO_CHECK = 'the scenario checks nothing. Add a "Then" step';

export function readScript(scenario: WrittenScenario): Script {
  return new ScriptReader(scenario);
}

class ScriptReader implements Script, Scene {
  rulebook: Rulebook | undefined;
  readonly tags: readonly string[];
  readonly isForSeveralRulebooks: boolean;
  opening: Time = REGULAR_OPEN;
  readonly steps: ScriptStep[];
  readonly problems: Problem[] = [];

  now: Time = REGULAR_OPEN;
  quote: QuoteCommand | undefined;
  readonly orders = new Map<string, OrderCommand>();
  readonly originals = new Map<string, OrderCommand>();
  justEntered: readonly string[] = [];
  topic: string | undefined;

  private fees: FeesCommand = { type: "fees", remove: DEFAULT_FEE, rebate: DEFAULT_FEE };
  private lastCommand: Command | undefined;
  private symbol: string | undefined;
  private lastClock: ClockAction | undefined;
  /** Whether an order has been entered or time has passed, after which the opening time is fixed. */
  private begun: boolean = false;
  private readonly entered = new Map<string, number>();
  /** Once an action is unreadable, later steps are not blamed for what it would have done. */
  private lostAnAction: boolean = false;
  private checksAnOrder: boolean = false;

  constructor(scenario: WrittenScenario) {
    this.tags = scenario.tags;
    this.isForSeveralRulebooks = scenario.member !== undefined;
    this.steps = scenario.steps.map((step) => this.read(step));
    const line = scenario.headingLine;
    if (!this.rulebook && !this.lostAnAction) {
      const message =
        'the scenario names no rules. Start with "Given the rules of BZX as amended by SR-CboeBZX-2026-053"';
      this.problems.push({ line, message });
    }
    const mayCheck = ({ text, line: at, isOutcome }: ScriptStep): boolean =>
      (findSentence(tidy(text))?.keyword ?? "Then") === "Then" ||
      (isOutcome && this.problems.some((each) => each.line === at));
    if (!this.steps.some((step) => step.check) && !this.steps.some(mayCheck))
      this.problems.push({ line, message: NO_CHECK });
    else if (this.problems.length === 0 && !this.checksAnOrder)
      this.problems.push({ line, message: "no order is entered before a check, so the scenario checks nothing" });
  }

  private read(step: WrittenStep): ScriptStep {
    try {
      if (step.hasDocString) throw new InputError("no step takes a block of text, so this one would go unchecked");
      const reading = readSentence(step.text, this, step.isOutcome, step.table);
      const { actions, checks, cited, citesAll } = reading;
      const [check, ...qualifiers] = checks;
      refuseMisleadingKeyword(step, reading);
      this.requireOneSecurity(step.text);
      if (!check) return { ...step, commands: this.actOn(actions, step.line), cites: [] };
      this.checksAnOrder ||= this.entered.size > 0;
      checks.flatMap(ordersIn).forEach((id) => this.requireEntered(id));
      this.topic = checks.findLast((each) => "id" in each)?.id ?? this.topic;
      if (!this.rulebook && !this.lostAnAction && cited) throw new InputError("name the rules before citing one");
      const cites = this.rulebook ? readCitations(cited, this.rulebook) : [];
      return { ...step, commands: [], check, qualifiers, cites, citesAll };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const faults = error instanceof TableError ? error.faults : [{ row: -1, message: error.message }];
      for (const { row, message } of faults) this.problems.push({ line: step.rowLines?.[row] ?? step.line, message });
      this.noteLoss(step);
      return { ...step, commands: [], cites: [] };
    }
  }

  private requireOneSecurity(text: string): void {
    const symbol = /\d(?: shares?)? of ([a-z.]+) ?(?:at |@)/i.exec(text)?.[1]?.toUpperCase();
    if (symbol && (this.symbol ??= symbol) !== symbol) {
      throw new InputError(`a scenario has one book, so it cannot trade both ${this.symbol} and ${symbol}`);
    }
  }

  private noteLoss(step: WrittenStep): void {
    const text = tidy(step.text);
    if (findSentence(text)?.keyword === "Then") return;
    const id = /^order ?#?(\w+)/i.exec(text)?.[1]?.toUpperCase();
    if (id === undefined) this.lostAnAction = true;
    else if (!this.entered.has(id)) this.entered.set(id, step.line);
  }

  private actOn(actions: readonly Action[], line: number): Command[] {
    const commands = actions.flatMap((action) => {
      const sent = this.act(action, line);
      this.lastCommand = sent.at(-1) ?? this.lastCommand;
      return sent;
    });
    this.justEntered = commands.flatMap((command) => (command.type === "order" ? command.id : []));
    this.topic = commands.findLast((command) => "id" in command)?.id ?? this.topic;
    return commands;
  }

  private act(action: Action, line: number): readonly Command[] {
    switch (action.kind) {
      case "clock":
        return this.moveClock(action);
      case "rules":
        if (this.rulebook)
          throw new InputError(
            `the scenario already runs under ${this.rulebook.id}. Use one scenario for each rulebook`,
          );
        this.rulebook = action.rulebook;
        return [];
      case "away": {
        const { bid = this.quote?.bid ?? null, offer = this.quote?.offer ?? null } = action;
        return [(this.quote = { type: "quote", bid, offer })];
      }
      case "fees": {
        const { remove = this.fees.remove, rebate = this.fees.rebate } = action;
        return [(this.fees = { type: "fees", remove, rebate })];
      }
      case "send":
        for (const command of action.commands) {
          if (command.type === "order") this.enter(command, line);
          else this.requireEntered(command.id);
          if (command.type === "modify") this.modify(command);
        }
        return action.commands;
    }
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
    this.begun = true;
  }

  private modify({ id, quantity, price }: ModifyCommand): void {
    const order = this.orders.get(id);
    if (order) this.orders.set(id, { ...order, quantity: quantity ?? order.quantity, price: price ?? order.price });
  }

  private requireEntered(id: string): void {
    if (this.entered.has(id) || this.lostAnAction) return;
    const known = [...this.entered.keys()].slice(-5).map((other) => `Order ${other}`);
    throw new InputError(
      `Order ${id} has not been entered${known.length > 0 ? `. Did you mean ${known.join(" or ")}?` : ""}`,
    );
  }

  private moveClock(clock: ClockAction): Command[] {
    const previous = this.lastClock;
    const setsScene = clock.setsScene && !this.begun;
    this.lastClock = clock;
    this.begun ||= !clock.setsScene;
    if (setsScene && !previous) {
      this.opening = this.now = clock.time;
      return [];
    }
    if (clock.setsScene && clock.session === sessionAt(this.now)) return [];
    const session = previous?.session ?? clock.session;
    if (setsScene && session && sessionAt(clock.time) !== sessionAt(this.now)) {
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
    return [{ type: "clock", time: formatTime(clock.time) }];
  }
}

/** The sentence decides what a step does, so its keyword must not suggest the opposite. */
function refuseMisleadingKeyword(
  { keyword, isOutcome, text }: WrittenStep,
  { actions, checks: [check] }: Reading,
): void {
  if (check && keyword === "When") {
    const cancels = check.kind === "ended" && check.ending === "cancelled";
    throw new InputError(
      `this is a check, so it starts with "Then"${cancels ? `. To cancel, write "When the User cancels Order ${check.id}"` : ""}`,
    );
  }
  // After "Then", "the best bid" may well be this exchange's own. The filings' "NBBO:" and "Timestamp" claim nothing.
  const seemsACheck = (action: Action): boolean =>
    action.kind === "clock"
      ? action.setsScene
      : action.kind === "away" && (action.isState || !/[NP]B[BO]|away|national|protected/i.test(text));
  if (isOutcome && actions.some(seemsACheck) && !/^((the )?NBBO ?:|timestamp)/i.test(tidy(text))) {
    throw new InputError(
      'this would set the market or the clock, not check it. If that is meant, start it with "When"',
    );
  }
}
