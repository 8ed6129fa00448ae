// Tells a scenario as a story: each decision, its rule, and the book that results.
import { runNextStep } from "../../steps/support/in-process";
import { describeEvent } from "../judging/describe";
import { referenceEngine } from "../judging/engine-under-test";
import { checksFor } from "../judging/then-lines";
import { ScenarioRun } from "../judging/scenario-run";
import type { Scenario } from "../language/feature-file";
import { wrapped } from "../language/layout";
import { spellReading, spellRules, spellTable } from "../language/spelling";
import type { EngineEvent, QuoteCommand } from "../protocol/messages";
import { formatTime } from "../protocol/time";
import { clauseByLabel, spell } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";
import { drawLadder } from "./ladder";

export async function explainScenario(uri: string, scenario: Scenario, rulebook: Rulebook): Promise<string> {
  const isOwnRulebook = rulebook === scenario.script.rulebook;
  const { script } = scenario;
  const run = new ScenarioRun(script, rulebook, referenceEngine(rulebook));
  const applied = new Set<string>();
  let quote: QuoteCommand | undefined;
  await run.open();

  const instead = isOwnRulebook ? "" : ` instead of ${scenario.script.rulebook?.id}; its citations are not checked`;
  const lines = [
    `Scenario: ${scenario.name} (${uri}:${scenario.line})`,
    `Opening at ${formatTime(scenario.script.opening)} under ${rulebook.id}${instead}.`,
    "",
  ];
  for (const [index, step] of script.steps.entries()) {
    lines.push(
      `${String(step.line).padStart(4)}  ${step.keyword} ${step.text}`,
      ...indented(spellTable(step.table ?? [])),
      ...indented(spellReading(step.readAs)),
    );
    const failure = await runNextStep(run);
    if (step.checks.length > 0) {
      lines.push(...indented(failure ? `This does NOT hold. In fact: ${failure.actual}`.split("\n") : ["This holds."]));
      continue;
    }
    quote = step.commands.findLast((command) => command.type === "quote") ?? quote;
    if (step.commands.length === 0 || run.ledger.orders.size === 0) continue;
    const events = run.evidence.exchanges[index]?.flatMap((exchange) => exchange.events ?? []) ?? [];
    for (const label of events.flatMap((event) => event.rules ?? [])) applied.add(label);
    const told = events.length > 0 ? events.flatMap(tell) : ["Nothing changes."];
    lines.push(...indented([...told, "", ...drawLadder(run.ledger.book, quote)]), "");
  }

  const offered = checksFor(rulebook, run.unaccountedTrades, run.ledger.orders.values());
  if (offered.length === 0) return lines.join("\n");
  return [
    ...lines,
    ...(lines.at(-1) === "" ? [] : [""]),
    "Rules applied (written for a buy):",
    ...[...applied].flatMap((label) => {
      const { basis, summary } = clauseByLabel(rulebook, label)!;
      return [`  ${spell(label)} (${basis})`, wrapped(summary, 4)];
    }),
    "",
    "These would hold at the end. They are the engine's view: check each against the rule before you keep it.",
    ...offered.map((sentence) => `    Then ${sentence}`),
  ].join("\n");
}

function tell(event: EngineEvent): string[] {
  const why = wrapped(`Why: ${event.reason}. Under ${spellRules(event.rules ?? [])}.`, 2).split("\n");
  return [`${event.time ? `At ${event.time}, ` : ""}${describeEvent(event)}.`, ...why];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `        ${line}`);
}
