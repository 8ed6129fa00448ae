// A violation as a short scenario. It passes on the reference engine, and the venue's last answer would fail it.
import { createEngine } from "../../../engine";
import { describeObligation } from "../../../judging/breaches";
import { Ledger } from "../../../judging/ledger";
import { checksFor } from "../../../judging/then-lines";
import { wrapped } from "../../../language/layout";
import { spellRulebook } from "../../../language/rulebook-names";
import { spellCommand, spellQuote } from "../../../language/spelling";
import { Monitor } from "../../../obligations/monitor";
import { placeOf } from "../../../obligations/places";
import type { OrderCommand } from "../../../protocol/messages";
import type { Rulebook } from "../../../rulebooks/rulebook";
import { InputError } from "../../../support/input-error";
import { nameIn } from "../acts/act";
import type { Episode } from "../judging/story";
import { exchangesOf, ordersIn, renamed, type Answered } from "./exchanges";

/** The episode's orders without its bystanders, if the venue's answer is still that breach with so few. */
export function smallestCast(episode: Episode, rulebook: Rulebook, obligation: string): string[] | undefined {
  const shows = (cast: readonly string[]): boolean => breaches(exchangesOf(episode, cast), rulebook, obligation);
  const all = ordersIn(episode);
  const others = all.filter((key) => !episode.orders.includes(key));
  const bystanders = others.filter((key) => !mayBeCause(episode, key));
  const without = (cast: readonly string[], key: string): string[] => cast.filter((other) => other !== key);
  // A bystander whose past is known only in part may keep the whole from adding up.
  const start = [
    all,
    ...others.map((key) => without(all, key)),
    episode.orders.slice(),
    ...others.map((key) => [...episode.orders, key]),
  ].find(shows);
  return start && bystanders.reduce((cast, key) => (shows(without(cast, key)) ? without(cast, key) : cast), start);
}

/** The breach may not need it, and yet the venue's fault may: it is an ISO, or it meets an order concerned. */
function mayBeCause({ moments, orders }: Episode, key: string): boolean {
  const entered = moments.flatMap(({ command }) => (command?.type === "order" ? command : []));
  const { iso, side, price } = entered.find(({ id }) => id === key)!;
  const meets = (other: OrderCommand): boolean => {
    const [bid, offer] = side === "buy" ? [price, other.price] : [other.price, price];
    return other.side !== side && Number(bid ?? Infinity) >= Number(offer ?? 0);
  };
  return iso === true || entered.some((other) => orders.includes(other.id) && meets(other));
}

/** The reference engine answers all but the last command, so that the breach owes nothing to what is left out. */
function breaches(exchanges: readonly Answered[], rulebook: Rulebook, obligation: string): boolean {
  const engine = createEngine(rulebook);
  const monitor = new Monitor(rulebook);
  try {
    for (const { command } of exchanges.slice(0, -1)) monitor.check(command, engine.send(command));
    const { command, events } = exchanges.at(-1)!;
    engine.send(command);
    const found = monitor.check(command, events).map((breach) => breach.obligation);
    return found.includes(obligation) && (obligation === "only-live-orders" || !found.includes("only-live-orders"));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function writeScenario(
  original: readonly Answered[],
  rulebook: Rulebook,
  obligation: string,
  story: string,
): string {
  const keys = original.flatMap(({ command }) => (command.type === "order" ? command.id : []));
  const engine = createEngine(rulebook);
  const ledger = new Ledger();
  const steps = [["Given", `the rules of ${spellRulebook(rulebook)}`]];
  for (const { command } of renamed(original, (key) => String(keys.indexOf(key) + 1))) {
    const isOpening = ledger.orders.size === 0 && steps.at(-1)![0] === "Given";
    if (isOpening && command.type === "clock" && steps.length === 1)
      steps.push(["Given", `the time is ${command.time}`]);
    else if (isOpening && command.type === "quote") steps.push(["Given", `the NBBO is ${spellQuote(command)}`]);
    else
      steps.push([isOpening && ["fees", "security"].includes(command.type) ? "Given" : "When", spellCommand(command)]);
    ledger.record(command, engine.send(command));
  }
  for (const check of checksFor(rulebook, ledger.trades, ledger.orders.values())) steps.push(["Then", check]);
  if (ledger.trades.length === 0) steps.push(["Then", "there is no trade"]);

  const names = keys.map(
    (key, at) =>
      `Order ${at + 1} ${/^\d+\+/.test(key) ? "stands in for" : "is"} ${nameIn(key) || "an order that is not in the log"}.`,
  );
  return [
    `Feature: Found by an audit under ${rulebook.id}`,
    "",
    `  Scenario: ${placeOf(rulebook, obligation)!.obligation.says}`,
    ...steps.map(([keyword, text], at) => `    ${keyword === steps[at - 1]?.[0] ? "And" : keyword} ${text}`),
    "",
    ...[names.join(" "), `In the log: ${story}`, `That breaches ${describeObligation(rulebook, obligation)}`].flatMap(
      commented,
    ),
    "",
  ].join("\n");
}

/** Nothing from a log may start a line of the file. */
function commented(note: string): string[] {
  return wrapped(note.replace(/[\s\p{Cc}]+/gu, " "), 0)
    .split("\n")
    .map((line) => `    # ${line}`);
}
