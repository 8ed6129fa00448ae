// The texts that a writer can start from.
import { spellRulebook } from "../../../language/rulebook-names";
import { knownRulebooks } from "../../../rulebooks";
import type { Example } from "../data";
import { freeName, newDraft, type Draft } from "./drafts";

export function draftOf({ filing, number, text }: Example): Draft {
  return newDraft(`${filing}-example-${number}.feature`, text);
}

export function starter(): Draft {
  const steps = [
    `Given the rules of ${spellRulebook(knownRulebooks().findLast(({ exchange }) => exchange === "BZX")!)}`,
    "And the NBBO is $10.00 x $10.05",
    "When Order 1 is entered: Buy 100 at $10.06 - Displayed, Price Slide",
  ];
  return newDraft(
    freeName((count) => `Draft ${count}`),
    `Feature: My scenarios\n\n  Scenario: What happens?\n    ${steps.join("\n    ")}\n    `,
  );
}
