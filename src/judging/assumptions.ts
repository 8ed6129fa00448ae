// The assumed readings that a scenario rests on, and whether it lets an engine take others.
import { createEngine } from "../engine";
import { commandsOf, type Script } from "../language/script";
import { ASSUMED, ASSUMED_BY_RULEBOOK } from "../language/tags";
import { clauseByLabel } from "../rulebooks/citations";
import { openReadingsIn } from "./open-readings";

/** Those that a step cites, that the reference engine takes, or that leave another engine a choice. */
export function assumptionsIn(script: Script): string[] {
  const { rulebook, steps } = script;
  const engine = createEngine(rulebook!);
  const exchanges = commandsOf(script).map((command) => ({ command, events: engine.send(command) }));
  const cited = steps
    .flatMap(({ cites }) => cites)
    .filter((label) => clauseByLabel(rulebook!, label)?.basis === "assumed");
  const taken = exchanges.flatMap(({ events }) => events.flatMap(({ assumed = [] }) => assumed));
  return [...new Set([...cited, ...taken, ...openReadingsIn(rulebook!, exchanges).all])];
}

/** Only such a scenario excuses an engine that takes another reading. Any other states its author's requirement. */
export function isTaggedAssumed(script: Script): boolean {
  const { tags, isForSeveralRulebooks } = script;
  if (tags.includes(ASSUMED)) return true;
  return isForSeveralRulebooks && tags.includes(ASSUMED_BY_RULEBOOK) && assumptionsIn(script).length > 0;
}
