import { createEngine } from "../engine";
import type { Script } from "../language/script";
import { formatTime } from "../protocol/time";
import { clauseByLabel } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";

export function assumptionsCitedIn({ steps }: Script, rulebook: Rulebook): string[] {
  return steps.flatMap(({ cites }) => cites).filter((label) => clauseByLabel(rulebook, label)?.basis === "assumed");
}

/** Whether a step cites an assumed reading, or the reference engine takes one. */
export function restsOnAssumption(script: Script, rulebook: Rulebook): boolean {
  const engine = createEngine(rulebook.id);
  engine.send({ type: "clock", time: formatTime(script.opening) });
  const events = script.steps.flatMap(({ commands }) => commands).flatMap((command) => engine.send(command));
  return assumptionsCitedIn(script, rulebook).length > 0 || events.some(({ assumed }) => assumed);
}
