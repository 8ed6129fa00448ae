// A flow as a scenario's steps, with the checks that hold of it on the reference engine.
import { createEngine } from "../engine";
import { describeState } from "../judging/describe";
import { partiesTo } from "../judging/events";
import type { Exchange } from "../judging/evidence";
import { Ledger } from "../judging/ledger";
import { openReadingsIn } from "../judging/open-readings";
import { checksFor } from "../judging/then-lines";
import { wrapped } from "../language/layout";
import { spellRulebook } from "../language/rulebook-names";
import { spellCommand, spellQuote } from "../language/spelling";
import type { Command } from "../protocol/messages";
import type { Rulebook } from "../rulebooks/rulebook";
import { openingUnder, type Flow } from "./flow";

/** In a deeper book, only the orders that the last action bears on are checked. */
const MOST_ORDERS_CHECKED = 8;

type Step = readonly [keyword: string, text: string];

export interface WrittenFlow {
  /** Indented for a feature file. */
  readonly lines: readonly string[];
  readonly exchanges: readonly Required<Pick<Exchange, "command" | "events">>[];
  /** The assumed readings that the reference engine took, and those that leave another engine a choice. */
  readonly taken: readonly string[];
  readonly open: readonly string[];
}

/** `alsoChecked` names orders that the last action may leave alone. Of those, `bystanders` then cite no rule. */
export function stepsFor(
  flow: Flow,
  rulebook: Rulebook,
  alsoChecked: readonly string[],
  bystanders: readonly string[] = [],
): WrittenFlow {
  const engine = createEngine(rulebook);
  const ledger = new Ledger();
  const steps: Step[] = [["Given", `the rules of ${spellRulebook(rulebook)}`]];
  const exchanges = flow.map((command, index) => {
    // A step must account for each rejection, and this is the last that can name that order.
    const forerunner = command.type === "order" ? ledger.orders.get(command.id) : undefined;
    if (forerunner?.status === "rejected") steps.push(["Then", describeState(forerunner)]);
    if (index > 0) steps.push(stepFor(command, steps.at(-1)!));
    else if (command.type === "clock" && command.time !== openingUnder(rulebook).time)
      steps.push(["Given", `the time is ${command.time}`]);
    const events = engine.send(command);
    ledger.record(command, events);
    return { command, events };
  });

  // The checks all come last, so that nothing on which engines may differ stands before the point of the scenario.
  const decided = exchanges.at(-1)!.events.flatMap(partiesTo);
  const touched = [...decided, ...alsoChecked];
  const orders = [...ledger.orders.values()]
    .filter(
      ({ id, status }) => touched.includes(id) || status === "rejected" || ledger.orders.size <= MOST_ORDERS_CHECKED,
    )
    .map((order) =>
      bystanders.includes(order.id) && !decided.includes(order.id) ? { ...order, placedUnder: [] } : order,
    );
  for (const check of checksFor(rulebook, ledger.trades, orders)) steps.push(["Then", check]);
  if (ledger.trades.length === 0) steps.push(["Then", "there is no trade"]);
  return {
    lines: steps.map(([keyword, text], index) => `    ${keyword === steps[index - 1]?.[0] ? "And" : keyword} ${text}`),
    exchanges,
    taken: [...new Set(exchanges.flatMap(({ events }) => events.flatMap(({ assumed = [] }) => assumed)))],
    open: openReadingsIn(rulebook, exchanges).all,
  };
}

function stepFor(command: Command, [keyword, text]: Step): Step {
  if (command.type === "security") return ["Given", spellCommand(command)];
  const setsScene = command.type === "quote" && keyword === "Given" && !text.startsWith("the NBBO");
  return setsScene ? ["Given", `the NBBO is ${spellQuote(command)}`] : ["When", spellCommand(command)];
}

/** What another engine or a user's file says must not be able to start a line of the file. */
export function commented(note: string): string[] {
  return wrapped(note.replace(/[\s\p{Cc}]+/gu, " ").slice(0, 2_000), 0)
    .split("\n")
    .map((line) => `    # ${line}`);
}
