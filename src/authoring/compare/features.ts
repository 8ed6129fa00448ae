// A kind of difference as a feature file: its shortest example before and after.
import { createHash } from "node:crypto";
import { commented } from "../../explore/scenario-steps";
import { ASSUMED } from "../../language/tags";
import type { Rulebook } from "../../rulebooks/rulebook";
import { VERSIONS, type Pair, type Version } from "./difference";
import type { Row } from "./rows";

const MARK = /^# Written by bookcheck compare \((\w+)\)\..*\n/;

export function featureFor(row: Row, rulebooks: Pair<Rulebook>): string {
  const scenario = (version: Version): string[] => {
    const assumed = row.assumed[version];
    return [
      "",
      ...(assumed.length > 0 ? [`  ${ASSUMED}`] : []),
      `  Scenario: ${version === "before" ? "Before" : "After"}, under ${rulebooks[version].id}: ${row[version]}`,
      ...row.steps[version],
      ...(assumed.length > 0 ? commented(`It rests on these assumed readings: ${assumed.join("; ")}.`) : []),
    ];
  };
  return [
    "# The results are the reference engine's. Check each against the rule before you rely on it.",
    `Feature: ${row.order}`,
    "",
    `  Session: ${row.session}. The rule: ${row.rule}.`,
    ...VERSIONS.flatMap(scenario),
    "",
  ].join("\n");
}

export function fileNameFor({ order }: Row, index: number): string {
  const words = order
    .split(",")[0]!
    .toLowerCase()
    .replace(/[^a-z]+/g, "-");
  return `${String(index + 1).padStart(2, "0")}-${words.slice(0, 60)}.feature`;
}

function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

/** These files are drafts, so the first line records enough to tell whether one has been edited. */
export function signed(draft: string): string {
  const text = draft.replace(MARK, "");
  return `# Written by bookcheck compare (${digestOf(text)}). The next comparison replaces it, unless it has been edited.\n${text}`;
}

export function isUnedited(file: string): boolean {
  const [line = "", digest] = MARK.exec(file) ?? [];
  return digest === digestOf(file.slice(line.length));
}
