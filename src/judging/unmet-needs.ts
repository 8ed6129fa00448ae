// Whether a scenario can run on an engine that lacks something.
import { createEngine } from "../engine";
import type { Script } from "../language/script";
import { needsAwayQuote } from "../language/standard/contents";
import type { Capability } from "../protocol/features";
import { type Command, type EngineEvent } from "../protocol/messages";
import { formatTime, toTime } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import { describeEvent } from "./describe";
import { Ledger, type RestingOrder } from "./ledger";
import { limitedTo, needsOf, type Scope } from "./scope";

/** These only set the scene, so a scenario can run without one that decides nothing in it. */
const SCENERY: readonly Capability[] = ["away-quote", "clock", "sliding"];

/** What the scenario depends on and the engine does not have. If there is nothing, it can run. */
export function unmetNeeds(script: Script, { rulebook, missing }: Scope): Capability[] {
  if (missing.length === 0) return [];
  const commands = script.steps.flatMap((step) => step.commands);
  const orders = commands.filter(({ type }) => type === "order" || type === "modify" || type === "security");
  const essential: Capability[] = needsOf(orders, rulebook).filter((each) => each !== "sliding");
  const used = needsOf([openingOf(script), ...commands], rulebook).filter((each) => missing.includes(each));
  const scenery = used.filter((each) => SCENERY.includes(each));
  const unmet = used.filter(
    (each) => essential.includes(each) || (scenery.includes(each) && dependsOn([each], script, rulebook)),
  );
  return unmet.length === 0 && dependsOn(scenery, script, rulebook) ? scenery : unmet;
}

function openingOf({ opening }: Script): Command {
  return { type: "clock", time: formatTime(opening) };
}

/** Whether the reference engine decides or cites anything else without them, or the scenario is about them anyway. */
function dependsOn(missing: readonly Capability[], script: Script, rulebook: Rulebook): boolean {
  if (missing.length === 0) return false;
  const [whole, limited, ledger] = [createEngine(rulebook), createEngine(rulebook), new Ledger()];
  const opening = openingOf(script);
  const lacksQuote = missing.includes("away-quote");
  if (lacksQuote && script.steps.some(({ checks }) => checks.some(needsAwayQuote))) return true;

  return [opening, ...script.steps.flatMap((step) => step.commands)].some((command) => {
    if (
      command.type === "clock" &&
      missing.includes("clock") &&
      rulebook.hours.sessionAt(toTime(command.time)) !== "regular"
    )
      return true;
    const sent = command === opening ? opening : limitedTo({ rulebook, missing }, command);
    const events = whole.send(command);
    ledger.record(command, events);
    if (lacksQuote && testsTheQuote(ledger, events)) return true;
    return decisionsIn(events) !== decisionsIn(sent ? limited.send(sent) : []);
  });
}

export function decisionsIn(events: readonly EngineEvent[]): string {
  return events.map((event) => `${describeEvent(event)} ${event.rules?.join()}`).join("\n");
}

/** To rest at the away quote, or to trade through it, shows nothing on an engine that does not know the quote. */
function testsTheQuote(ledger: Ledger, events: readonly EngineEvent[]): boolean {
  const [bid, offer] = [Number(ledger.quote.bid ?? -Infinity), Number(ledger.quote.offer ?? Infinity)];
  const tradesThrough = events.some(
    (event) => event.type === "traded" && (Number(event.price) > offer || Number(event.price) < bid),
  );
  const locks = ({ side, ranked }: RestingOrder): boolean =>
    side === "buy" ? Number(ranked) >= offer : Number(ranked) <= bid;
  return tradesThrough || ledger.book.some(locks);
}
