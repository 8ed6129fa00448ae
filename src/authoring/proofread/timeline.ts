// An example and a scenario in the same terms: actions in order, each with the claims made after it.
import type { Scenario } from "../../language/feature-file";
import { spellModification, spellOrder, spellQuote } from "../../language/spelling";
import type { Check } from "../../language/standard";
import type { Session } from "../../protocol/hours";
import { withoutDefaults } from "../../protocol/instructions";
import type { Command } from "../../protocol/messages";
import { formatTime } from "../../protocol/time";
import type { Reading } from "../filing/passages";

export interface Claims {
  /** A passage's index, or a step's line. */
  readonly place: number;
  readonly checks: readonly Check[];
  readonly cites: readonly string[];
}

export interface Moment {
  readonly place: number;
  readonly command: Command;
  /** An example gives these only if it prints them. */
  readonly time?: string;
  readonly session?: Session;
  readonly claims: Claims[];
}

export const CITATION = /(?<![\d$.])\d{1,2}\.\d{1,2}(?:\(\w+\))+|(?<=Rules? )\d{1,2}\.\d{1,2}\b/g;

export function momentsOfExample({ passages }: Reading): Moment[] {
  const moments: Moment[] = [];
  let when: Pick<Moment, "time" | "session"> = {};
  for (const [place, { steps }] of passages.entries()) {
    for (const { commands, checks, cited, time, session } of steps) {
      if (time ?? session) when = { time, session };
      moments.push(...commands.map((command) => ({ place, command, ...when, claims: [] })));
      if (checks) moments.at(-1)!.claims.push({ place, checks, cites: cited?.match(CITATION) ?? [] });
    }
  }
  return moments;
}

export function momentsOfScenario({ script }: Scenario): Moment[] {
  const moments: Moment[] = [];
  let time = formatTime(script.opening);
  for (const { line: place, commands, checks, cites } of script.steps) {
    for (const command of commands) {
      if (command.type === "clock") time = command.time;
      else moments.push({ place, command, time, claims: [] });
    }
    if (checks.length > 0) moments.at(-1)?.claims.push({ place, checks, cites });
  }
  return moments;
}

/** Two commands do the same if they are spelt the same. A default makes no difference, written or not. */
export function spellAction(command: Command): string {
  if (command.type === "quote") return `the NBBO ${spellQuote(command)}`;
  if (command.type === "cancel") return `the cancellation of Order ${command.id}`;
  if (command.type === "modify") return `the change of Order ${command.id} to ${spellModification(command)}`;
  if (command.type !== "order") return `a change of ${command.type}`;
  const order = withoutDefaults(command);
  return `Order ${order.id} (${spellOrder(order.peg ? { ...order, displayed: undefined } : order)})`;
}
