// What a step definition can ask about the trade, ending or move that was last asserted.
import { spellCommand, spellQuote, spellTrade } from "../../language/spelling";
import type { PriceName } from "../../language/standard/parameters";
import { InputError } from "../../support/input-error";
import { describeEvent } from "../describe";
import type { RecordedTrade } from "../ledger";
import type { Notebook } from "./notebook";
import { namesOf } from "./price-names";
import type { Happening, Sequence } from "./sequence";
import { seenBy } from "./trades";

export class LastAsserted {
  private readonly sequence: Sequence;
  private readonly happening: Happening;

  constructor(private readonly notebook: Notebook) {
    this.sequence = notebook.record.sequence;
    if (!this.sequence.latest)
      throw new InputError('"that" has to follow a check of a trade, an ending, a position or a move that took place');
    this.happening = this.sequence.latest;
    notebook.keepsSubject = true;
  }

  /** The events of its kind that came before it. */
  get earlierEvents(): string[] {
    const events = this.sequence.before(this.happening);
    this.notebook.note(`before that, ${events[0]}`);
    return events;
  }

  get followsPrevious(): boolean {
    const { previousEvent } = this.sequence;
    this.notebook.note(`it does not come after this: ${previousEvent && describeEvent(previousEvent)}`);
    return this.sequence.followsPrevious(this.happening);
  }

  get isAtOnce(): boolean {
    this.noteCause();
    return this.sequence.isAtOnce(this.happening);
  }

  isOnEntryOf(id: string): boolean {
    this.noteCause();
    return this.sequence.isOnEntryOf(id, this.happening);
  }

  /** In each, `id` is the order that removed liquidity. */
  get trades(): readonly RecordedTrade[] {
    const { trades } = this.happening;
    const told = trades.map((trade) => `${spellTrade(trade)}, and Order ${trade.id} removes liquidity`);
    this.notebook.note(told.join("\n") || "that is no trade");
    return trades;
  }

  /** Its order's earlier trades: with the same order, if the sentence named it. */
  get earlierTrades(): RecordedTrade[] {
    const { id, trades, other } = this.happening;
    const all = this.notebook.record.trades.since("entry", id, { with: other });
    const earlier = all.slice(0, Math.max(0, all.indexOf(trades.at(-1)!)));
    this.notebook.note(trades[0] ? `this is the first: ${spellTrade(seenBy(id, trades[0]))}` : "that is no trade");
    return earlier;
  }

  /** What the price of each of its trades could be called, as things stood at that trade. */
  get namesOfPrice(): PriceName[] {
    const { id, trades, first } = this.happening;
    const { command } = this.sequence.entryAt(first);
    const { ledger } = this.notebook.record.asAnswering(command);
    const order = ledger.orders.get(id)!;
    // The ledger takes a modify's new limit only from the answer.
    const price = command.type === "modify" && command.id === id ? command.price : undefined;
    const terms = { ...order, entered: { ...order.entered, price: price ?? order.entered.price } };
    const [names = [], ...others] = trades.map((trade) => namesOf(trade.price, terms, ledger));
    this.notebook.note(
      `${trades.map(spellTrade).join(", and ") || "that is no trade"} while the other markets quote ${spellQuote(ledger.quote)}`,
    );
    return names.filter((name) => others.every((each) => each.includes(name)));
  }

  get isLastTrade(): boolean {
    const { id, trades } = this.happening;
    const last = this.notebook.record.trades.since("entry", id, {}).at(-1);
    this.notebook.note(last ? `its last is this: ${spellTrade(seenBy(id, last))}` : "that is no trade");
    return last !== undefined && last === trades.at(-1);
  }

  private noteCause(): void {
    const { event, command } = this.sequence.entryAt(this.happening.first);
    this.notebook.note(`${describeEvent(event)} when ${spellCommand(command)}`);
  }
}
