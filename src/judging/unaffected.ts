// Whether a scenario that was written for one rulebook shows the same thing under another.
import { createEngine } from "../engine";
import { commandsOf, type Script } from "../language/script";
import type { EngineEvent } from "../protocol/messages";
import { clauseByLabel, fallsUnder } from "../rulebooks/citations";
import { clauseFor } from "../rulebooks/rulebook";

/** Each with the step that brought it about. */
function eventsOf(script: Script): (EngineEvent & { step: number })[] {
  const engine = createEngine(script.rulebook!);
  const opening = commandsOf(script).slice(0, 1);
  const steps = [opening, ...script.steps.map(({ commands }) => commands)];
  return steps.flatMap((commands, step) =>
    commands.flatMap((command) => engine.send(command).map((event) => ({ ...event, step }))),
  );
}

function factsIn({ rules: _rules, reason: _reason, assumed: _assumed, time: _time, ...facts }: EngineEvent): string {
  return JSON.stringify(facts);
}

/** The reference engine makes the same decisions, under the same clauses. The scenario's checks play no part in this. */
export function isUnaffected(original: Script, copy: Script): boolean {
  const [before, after] = [eventsOf(original), eventsOf(copy)];
  const labelThere = (label: string): string | undefined =>
    clauseFor(copy.rulebook!, clauseByLabel(original.rulebook!, label)!.id)?.label;
  const mayCiteMore = !copy.steps.some(({ text }) => text.endsWith(" only"));
  // To cite a paragraph is to cite those above it, so new numbers can change what "only" leaves out.
  const labels = [...new Set(before.flatMap(({ rules }) => rules ?? []))];
  const nestsAlike = (one: string): boolean =>
    labels.every((other) => fallsUnder(one, other) === fallsUnder(labelThere(one) ?? "", labelThere(other) ?? ""));
  return (
    before.length === after.length &&
    (mayCiteMore || labels.every(nestsAlike)) &&
    before.every((event, at) => {
      const [due, cited] = [new Set(event.rules?.map(labelThere)), after[at]!.rules ?? []];
      const citesAlike =
        [...due].every((label) => cited.includes(label!)) && (mayCiteMore || due.size === cited.length);
      return citesAlike && factsIn(event) === factsIn(after[at]!);
    })
  );
}
