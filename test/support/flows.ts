import { Generator } from "../../src/explore/generator";
import { writtenFlows } from "../../src/explore/written";
import { rulebookById } from "../../src/rulebooks";
import { loadSuite } from "../../src/suite/discover";

let written;

/** Seeded flows of commands, as the generated checks make them. */
export async function flowsFor(rulebook: string, count: number) {
  written ??= writtenFlows((await loadSuite([])).files.flatMap(({ scenarios }) => scenarios));
  // The written flows come first and unvaried, so only a few are given.
  const some = written.filter((_, index) => index % 8 === 0);
  const generator = new Generator({ rulebook: rulebookById(rulebook), missing: [] }, "test", some);
  return Array.from({ length: count }, () => generator.next().commands);
}
