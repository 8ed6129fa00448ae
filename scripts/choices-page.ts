// docs/choices.md, from the table of choices.
import { RULEBOOKS } from "../src/rulebooks";
import { CHOICE_NAMES, CHOICES, CONFLICTS, type Choice, type ChoiceName } from "../src/rulebooks/choices";
import { CONFIRMABLE_FINDINGS } from "../src/rulebooks/grounds";

function holdersOf(name: ChoiceName, value: string): string {
  const holders = RULEBOOKS.filter(({ choices }) => choices[name] === value);
  if (holders.length === RULEBOOKS.length) return "All";
  return holders.length > RULEBOOKS.length / 2 ? "The others" : holders.map(({ id }) => id).join(", ") || "None";
}

function rowsOf(name: ChoiceName): string[] {
  const { values }: Choice = CHOICES[name];
  return Object.entries(values).map(
    ([value, { means }], at) =>
      `| ${at === 0 ? `\`${name}\`` : ""} | \`${value}\` | ${means} | ${holdersOf(name, value)} |`,
  );
}

export function choicesPage(): string {
  return [
    "# Choices",
    "",
    "<!-- Written by `npm run docs` from src/rulebooks/choices.ts. -->",
    "",
    "These are the ways in which one rulebook can differ from another. [A rulebook file](rulebooks.md) states them under `choices`, and `bookcheck rules` lists them too. They speak of bids and of the usual hours; reverse them for offers.",
    "",
    "| Choice | Value | Meaning | Built-in rulebooks |",
    "| --- | --- | --- | --- |",
    ...CHOICE_NAMES.flatMap(rowsOf),
    "",
    "## Combinations that are refused",
    "",
    ...CONFLICTS.map(({ between, because }) => {
      const sides = Object.entries(between).map(([name, value]) => `\`${name}: ${value}\``);
      return `- ${sides.join(" with ")}: ${because}.`;
    }),
    "",
    "## Findings that can be confirmed",
    "",
    `\`confirms\` takes these [findings](findings.md), written as in \`finding 35\`: ${CONFIRMABLE_FINDINGS.join(", ")}.`,
    "",
  ].join("\n");
}
