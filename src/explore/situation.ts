// What went wrong in a failing flow, to which order, and how things stood then.
import { eventsByOrder } from "../judging/events";
import type { Scope } from "../judging/scope";
import { departureOf, describeDeparture, ordersThatDiffer } from "../judging/wrong-answer";
import type { EngineEvent, ModifyCommand, OrderCommand } from "../protocol/messages";
import { toTime, type Time } from "../protocol/time";
import { timesIn } from "./edits";
import type { Failure } from "./failure";
import { tickOfText, type Flow } from "./flow";

export interface OrderHistory {
  /** As last modified. */
  terms: OrderCommand;
  readonly received: Time;
  readonly modifies: Set<"cut" | "price" | "size">;
  readonly hasUsedId: boolean;
  isCancelled: boolean;
  // Before the wrong answer.
  fills: number;
  moves: number;
}

/** A number that does not apply is NaN. */
export interface Situation {
  readonly scope: Scope;
  readonly flow: Flow;
  /** The order that went wrong. */
  readonly order: OrderHistory | undefined;
  readonly others: readonly OrderHistory[];
  /** Null if the reference engine's answer is no guide to it. */
  readonly wrong: string | null;
  readonly wrongPrice: string | undefined;
  readonly ticksOut: number;
  readonly time: Time;
  /** In dollars: where the order should have traded or rested, or else did. */
  readonly price: number;
  /** How many ticks its limit is from there. */
  readonly overreach: number;
  /** The away quote's, in ticks. Infinity if it is one-sided. */
  readonly spread: number;
}

export function situationOf(failure: Failure, scope: Scope): Situation {
  const { flow, answers, breaches, expected } = failure;
  const [command, actual] = [flow.at(-1)!, answers.at(-1)!];
  const concerned = [
    ...breaches.flatMap(({ orders }) => orders),
    ...(expected ? ordersThatDiffer(expected, actual) : []),
  ];
  const id = "id" in command && concerned.includes(command.id) ? command.id : (concerned[0] ?? "");
  const histories = historiesIn(failure);
  const order = histories.get(id);
  const [due, given] = [expected ?? [], actual].map((events) => eventsByOrder(events).get(id) ?? []);
  const departure = expected && departureOf(id, order?.terms.side ?? "buy", due, given);
  const price = departure?.rightPrice ?? [...due!, ...given!].flatMap(priceIn)[0] ?? order?.terms.price;
  const { bid, offer } = flow.findLast((each) => each.type === "quote") ?? {};
  return {
    scope,
    flow,
    order,
    others: [...histories.values()].filter((each) => each !== order),
    wrong: departure ? describeDeparture(command, id, departure) : null,
    wrongPrice: departure?.wrongPrice,
    ticksOut: Math.abs(ticksBetween(departure?.rightPrice, departure?.wrongPrice)),
    time: timesIn(flow).at(-1)!,
    price: Number(price ?? NaN),
    overreach: Math.abs(ticksBetween(price, order?.terms.price)),
    spread: !bid === !offer ? ticksBetween(bid, offer) : Infinity,
  };
}

function ticksBetween(from: string | null | undefined, to: string | null | undefined): number {
  return from && to ? tickOfText(to) - tickOfText(from) : NaN;
}

function priceIn(event: EngineEvent): string[] {
  return event.type === "traded" ? [event.price] : "ranked" in event ? [event.ranked] : [];
}

function historiesIn({ flow, answers }: Failure): Map<string, OrderHistory> {
  const histories = new Map<string, OrderHistory>();
  let received = 0;
  for (const [at, command] of flow.entries()) {
    const named = "id" in command ? histories.get(command.id) : undefined;
    if (command.type === "clock") received = toTime(command.time);
    else if (command.type === "order")
      histories.set(command.id, {
        terms: command,
        received,
        modifies: new Set(),
        hasUsedId: histories.has(command.id),
        isCancelled: false,
        fills: 0,
        moves: 0,
      });
    else if (named && command.type === "cancel") named.isCancelled = true;
    // An earlier modify that got no answer was refused.
    else if (named && command.type === "modify" && (at === flow.length - 1 || answers[at]!.length > 0))
      noteModify(named, command);

    for (const [id, events] of eventsByOrder(at < flow.length - 1 ? answers[at]! : [])) {
      const history = histories.get(id);
      if (!history) continue;
      history.fills += events.filter(({ type }) => type === "traded").length;
      history.moves += events.filter(({ type }) => type === "repriced").length;
    }
  }
  return histories;
}

function noteModify(history: OrderHistory, command: ModifyCommand): void {
  const { terms } = history;
  const { quantity = terms.quantity, price = terms.price } = command;
  history.modifies.add(Number(price) !== Number(terms.price) ? "price" : quantity < terms.quantity ? "cut" : "size");
  history.terms = { ...terms, quantity, price };
}
