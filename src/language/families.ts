// One scenario for several rulebooks: "the rules of BZX@2026-053 and the like", or "… and all others".
import { RULEBOOKS } from "../rulebooks";
import { clauseByLabel, spell } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";
import type { WrittenScenario } from "./written-steps";

const FAMILY = /(\w+@[\w-]+) +and +(the +like|all +others)\b/i;
const CITATION = /\bRule (\d+\.\d+(?:\(\w+\))*)/g;

/** The scenario once for each built-in rulebook that it names, the one that it names by its id first. */
export function forEachRulebook(scenario: WrittenScenario): WrittenScenario[] {
  const [phrase, id = "", which = ""] = scenario.steps.map(({ text }) => FAMILY.exec(text)).find(Boolean) ?? [];
  const model = RULEBOOKS.find((rulebook) => rulebook.id.toLowerCase() === id.toLowerCase());
  if (!phrase || !model) return [scenario];
  const others = RULEBOOKS.filter((other) => other !== model && (/others/i.test(which) || behavesAlike(model, other)));
  return [model, ...others].map((rulebook, member) => ({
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
  }));
}

function behavesAlike(one: Rulebook, other: Rulebook): boolean {
  return Object.entries(one.switches).every(
    ([name, value]) => other.switches[name as keyof Rulebook["switches"]] === value,
  );
}

/** Each clause is cited as the other rulebook has it. A number that is no clause's own is left as it is. */
export function renumbered(text: string, model: Rulebook, rulebook: Rulebook): string {
  return text.replace(CITATION, (cited, label: string) => {
    const clause = clauseByLabel(model, label);
    if (!clause) return cited;
    // If it lacks the clause, the name gets the step refused: the number might be another clause's there.
    return spell(rulebook.clauses.get(clause.id)?.label ?? clause.name);
  });
}
