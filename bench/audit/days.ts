// Days on which the reference engine is the venue.
import { createEngine } from "../../src/engine";
import { Dice } from "../../src/explore/dice";
import type { Flow } from "../../src/explore/flow";
import { Generator } from "../../src/explore/generator";
import type { Command, Instructions, QuoteCommand } from "../../src/protocol/messages";
import { formatPrice, PENNY, tickAt, toPrice } from "../../src/protocol/price";
import { MILLISECOND, SECOND, type Time } from "../../src/protocol/time";
import type { Rulebook } from "../../src/rulebooks/rulebook";
import { expressible } from "./fix-writer";
import { record, Recorder, type Turn } from "./recording";

export function asFixCanSay(flow: readonly Command[]): Command[] {
  // 9303 has room for only one of Post Only and routable.
  return flow.map((command) =>
    command.type === "order" ? expressible({ ...command, routable: command.routable && !command.postOnly }) : command,
  );
}

export function inTimeOrder(turns: readonly Turn[]): Turn[] {
  return turns.toSorted((one, other) => one.time - other.time);
}

/** Each generated flow is a symbol. In every other one, commands come within the tolerance of each other. */
export function generatedDay(rulebook: Rulebook, written: readonly Flow[], count: number, seed: string): Turn[] {
  const generator = new Generator({ rulebook, missing: [] }, seed, written);
  const dice = new Dice(seed);
  const turns = Array.from({ length: count }, (_, at) => {
    const flow = asFixCanSay(generator.next().commands).filter(({ type }) => type !== "fees");
    const pause = (): Time => (at % 2 ? dice.magnitude(10, 12_000) * 1000 : 12 * MILLISECOND);
    return record(createEngine(rulebook), `S${at}`, flow, pause, rulebook.hours);
  });
  return inTimeOrder(turns.flat());
}

// prettier-ignore
const INSTRUCTIONS: readonly Instructions[] = [
  {}, {}, {}, { tif: "ioc" }, { tif: "ioc" }, { tif: "fok" }, { tif: "gtx" }, { routable: true }, { postOnly: true },
  { reprice: "multiple-slide" }, { reprice: "adjust" }, { reprice: "cancel" }, { reprice: "slide-lock-only" },
  { displayed: false }, { displayed: false, reprice: "multiple-slide" }, { displayed: false, reprice: "cancel" },
  { displayed: false, minQuantity: 200 }, { displayed: false, peg: "midpoint" }, { maxFloor: 100 },
  { iso: true }, { iso: true, tif: "ioc" }, { iso: true, displayed: false },
];

/** Enters orders near the quote, and keeps the book to a size by changing and cancelling them. */
export class Trader {
  private readonly entered: string[] = [];
  private count: number = 0;

  constructor(
    private readonly recorder: Recorder,
    private readonly dice: Dice,
  ) {}

  act({ bid, offer }: QuoteCommand): void {
    const { dice, entered, recorder } = this;
    const side = dice.chance(0.5) ? "buy" : "sell";
    const touch = toPrice((side === "buy" ? (offer ?? bid) : (bid ?? offer)) ?? "10.00");
    const price = formatPrice(
      Math.max(1, touch / tickAt(touch, PENNY) + (side === "buy" ? 1 : -1) * dice.between(-8, 2)) *
        tickAt(touch, PENNY),
    );
    const quantity = 100 * dice.between(1, 5);
    if (entered.length > 30) recorder.send({ type: "cancel", id: entered.splice(dice.between(0, 9), 1)[0]! });
    else if (entered.length > 0 && dice.chance(0.08))
      recorder.send({ type: "modify", id: dice.pick(entered), quantity });
    else {
      const id = String(++this.count);
      const events = recorder.send({ type: "order", id, side, quantity, price, ...dice.pick(INSTRUCTIONS) });
      if (events.some((event) => event.type === "posted" && event.id === id)) entered.push(id);
    }
  }
}

/** Orders over real quotes: after each quote, perhaps one, often within the tolerance of it. */
export function dayOver(
  quotes: readonly { time: Time; entry: QuoteCommand }[],
  rulebook: Rulebook,
  seed: string,
): Turn[] {
  const turns: Turn[] = [];
  const dice = new Dice(seed);
  const recorder = new Recorder(createEngine(rulebook), "SYM", (turn) => turns.push(turn), rulebook.hours);
  const trader = new Trader(recorder, dice);
  for (const [at, { time, entry }] of quotes.entries()) {
    recorder.reach(time);
    recorder.send(entry);
    const then = time + dice.magnitude(10, SECOND / 1000) * 1000;
    if (then >= (quotes[at + 1]?.time ?? Infinity)) continue;
    recorder.reach(then);
    trader.act(entry);
  }
  recorder.reach(rulebook.hours.close);
  return turns;
}
