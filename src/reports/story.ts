import { describeBook, describeDecision } from "../judging/describe";
import { Ledger, type RestingOrder } from "../judging/ledger";
import { obligationsOf, type PlacedObligation } from "../obligations/places";
import type { EngineEvent } from "../protocol/messages";
import { labelsAssertedBy } from "../suite/coverage";
import { exchangesOf, type RunInfo, type ScenarioResult, type StepResult } from "../suite/model";
import { rulebookById } from "../rulebooks";
import { clauseByLabel, clausesUnder } from "../rulebooks/citations";
import type { Clause } from "../rulebooks/rulebook";

export interface StoryStep extends StepResult {
  readonly decisions: readonly EngineEvent[];
  /** The book afterwards, if the step sent anything that could change it. */
  readonly book?: readonly RestingOrder[];
}

/** A scenario's steps, each with what the engine decided and the book that resulted. */
export function storyOf(scenario: ScenarioResult): StoryStep[] {
  const ledger = new Ledger();
  return scenario.steps.map((step) => {
    const exchanges = step.exchanges ?? [];
    for (const { command, events = [] } of exchanges) ledger.record(command, events);
    const decisions = exchanges.flatMap(({ events = [] }) => events);
    return { ...step, decisions, book: exchanges.length > 0 && ledger.orders.size > 0 ? ledger.book : undefined };
  });
}

export function describeAftermath({ decisions, book = [] }: StoryStep): string {
  return [
    ...(decisions.length > 0 ? decisions.map(describeDecision) : ["Nothing changes."]),
    "",
    describeBook(book),
  ].join("\n");
}

/** The lines that passed to and from another engine; empty for the reference engine. */
export function messagesOf(scenario: ScenarioResult, { engine }: RunInfo): string {
  if (engine === null) return "";
  // The opening clock has events and no reply if the engine has no clock, and was not sent it.
  return exchangesOf(scenario)
    .filter(({ events, reply }) => !events || reply !== undefined)
    .map(({ command, reply = "(no answer)" }) => `> ${JSON.stringify(command)}\n< ${reply}\n`)
    .join("");
}

/** The obligations that arose in a scenario. */
export function obligationsIn({ rulebook, obligations }: ScenarioResult): PlacedObligation[] {
  return rulebook ? obligationsOf(rulebookById(rulebook)).filter(({ obligation }) => obligation.id in obligations) : [];
}

/** The clauses that a scenario cites or, for an assumed reading, rests on. */
export function clausesOf(scenario: ScenarioResult): Clause[] {
  if (!scenario.rulebook) return [];
  const rulebook = rulebookById(scenario.rulebook);
  const labels = [...labelsAssertedBy(scenario), ...scenario.assumptions];
  return [...new Set(labels.flatMap((label) => clauseByLabel(rulebook, label) ?? clausesUnder(rulebook, label)))];
}
