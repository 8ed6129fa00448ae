// One scenario for several rulebooks: "the rules of BZX@2026-053 and the like", or "… and all others".
import { RULEBOOKS } from "../rulebooks";
import { differingChoices } from "../rulebooks/choices";
import { clauseByLabel, PARAGRAPH, spell } from "../rulebooks/citations";
import { clauseFor, type Rulebook } from "../rulebooks/rulebook";
import { ASSUMED, ASSUMED_BY_RULEBOOK } from "./tags";
import type { WrittenScenario } from "./written-steps";

const NAMING = /(\w+@[\w-]+)(?: +and +(the +like|all +others)\b)?/i;
const CITATION = new RegExp(String.raw`\bRule (${PARAGRAPH})`, "g");

/**
 * The scenario once for each built-in rulebook that it names, the one that it names by its id first.
 * If it names one so, a copy for each of `others` comes after those.
 */
export function forEachRulebook(scenario: WrittenScenario, others: readonly Rulebook[] = []): WrittenScenario[] {
  const [phrase = "", id = "", which] = scenario.steps.map(({ text }) => NAMING.exec(text)).find(Boolean) ?? [];
  const model = RULEBOOKS.find((rulebook) => rulebook.id.toLowerCase() === id.toLowerCase());
  if (!model) return [scenario];
  const under = (rulebook: Rulebook, member: number): WrittenScenario => ({
    ...scenario,
    member,
    model,
    variant: scenario.variant.includes(phrase)
      ? scenario.variant.replace(phrase, rulebook.id)
      : [rulebook.id, scenario.variant].filter(Boolean).join(" | "),
    steps: scenario.steps.map((step) => ({
      ...step,
      text: renumbered(step.text.replace(phrase, rulebook.id), model, rulebook),
    })),
  });
  const family = which
    ? [model, ...RULEBOOKS.filter((other) => isInFamily(other, model, which))].map(under)
    : [scenario];
  // Another rulebook may confirm what the model assumes, or assume what it does not.
  const tags = [...new Set([...scenario.tags.filter((tag) => tag !== ASSUMED), ASSUMED_BY_RULEBOOK])];
  return [...family, ...others.map((other, at) => ({ ...under(other, family.length + at), tags }))];
}

function isInFamily(other: Rulebook, model: Rulebook, which: string): boolean {
  return other !== model && (/others/i.test(which) || differingChoices(model.choices, other.choices).length === 0);
}

/** Each clause is cited as the other rulebook has it. A number that is no clause's own is left as it is. */
export function renumbered(text: string, model: Rulebook, rulebook: Rulebook): string {
  return text.replace(CITATION, (cited, label: string) => {
    const clause = clauseByLabel(model, label);
    if (!clause) return cited;
    // If it lacks the clause, the name gets the step refused: the number might be another clause's there.
    return spell((!rulebook.voided.has(clause.id) && clauseFor(rulebook, clause.id)?.label) || clause.name);
  });
}
