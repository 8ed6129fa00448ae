import { describeProblems } from "../../src/language/problem";
import { readRulebookFiles, useRulebookFiles } from "../../src/language/rulebook-files";

export const ACME = "Given the rules of ACME as amended by SR-ACME-2027-004";

/** A made-up venue's rulebook file, with these lines from line 5 on. */
export function acmeFile(lines: string, amends = "BZX@2026-053") {
  return `venue: ACME\nfiling: SR-ACME-2027-004\ndated: 2027-03-01\namends: ${amends}\n${lines}\n`;
}

const filesOf = (texts: string[]) => texts.map((text, index) => ({ uri: "abc"[index], text }));

export function faultsIn(...texts: string[]) {
  return readRulebookFiles(filesOf(texts))
    .refused.map(({ uri, problems }) => describeProblems(uri, problems))
    .join("\n");
}

/** The last of these files' rulebooks, which scenarios can then name. */
export function rulebookOf(...texts: string[]) {
  if (faultsIn(...texts)) throw new Error(faultsIn(...texts));
  return useRulebookFiles(filesOf(texts)).rulebooks.at(-1);
}

/** ACME's rulebook with these choices, each under Rule 9.9. */
export function stating(choices: Record<string, string>, amends?: string, more = "") {
  const lines = Object.entries(choices).map(([name, value]) => `  ${name}: { is: ${value}, rule: 9.9 }`);
  return rulebookOf(acmeFile(["choices:", ...lines, more].join("\n"), amends));
}
