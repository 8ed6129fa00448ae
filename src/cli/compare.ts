import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { featureFor, fileNameFor, isUnedited, signed } from "../authoring/compare/features";
import { COMPARE_MARK, renderComparison } from "../authoring/compare/page";
import { rowOf, type Row } from "../authoring/compare/rows";
import { compareRulebooks } from "../authoring/compare/search";
import { headlineOf, limitsOf } from "../authoring/compare/verdict";
import { writtenFlows } from "../explore/written";
import { readRulebook } from "../language/rulebook-names";
import { tidy } from "../language/text";
import type { Rulebook } from "../rulebooks/rulebook";
import { suppliesBehind } from "../rulebooks/supplied";
import { loadSuite } from "../suite/discover";
import { isRulebookFile, requireRulebookFiles, rulebookInFile } from "../suite/rulebook-files";
import { OutputFolder } from "../support/output-folder";
import type { RulebookFlags } from "./option-values";

const PAGE = "index.html";

export interface CompareFlags extends RulebookFlags {
  readonly seed: number;
  readonly runs: number;
  readonly out: string;
}

export async function compare(names: readonly string[], flags: CompareFlags): Promise<number> {
  const folder = new OutputFolder(flags.out, { [PAGE]: COMPARE_MARK });
  folder.remove([PAGE]);
  // The built-in scenarios are read first, so that no copy of them is made for the user's rulebooks.
  const written = writtenFlows((await loadSuite([])).files.flatMap(({ scenarios }) => scenarios));
  await requireRulebookFiles([...(flags.rulebookFile ?? []), ...names.filter(isRulebookFile)]);
  const [before, after] = (await Promise.all(names.map(rulebookNamed))) as [Rulebook, Rulebook];

  const comparison = await compareRulebooks({ before, after }, written, flags);
  const rows = comparison.kinds.map((kind) => rowOf(kind, comparison.rulebooks));
  removeUnedited(folder);
  rows.forEach((row, index) => folder.write(fileNameFor(row, index), signed(featureFor(row, comparison.rulebooks))));
  if (rows.length > 0) copyRulebooks(folder, [before, after]);
  folder.write(PAGE, renderComparison(comparison, rows));

  console.log(
    [
      headlineOf(comparison),
      "",
      ...rows.flatMap(describeRow),
      ...limitsOf(comparison),
      `Report: ${folder.pathOf(PAGE)}`,
    ].join("\n"),
  );
  return rows.length > 0 ? 1 : 0;
}

function rulebookNamed(name: string): Promise<Rulebook> {
  return isRulebookFile(name) ? rulebookInFile(name) : Promise.resolve(readRulebook(tidy(name)));
}

function removeUnedited(folder: OutputFolder): void {
  const drafts = readdirSync(folder.path)
    .filter((name) => /\.(feature|yaml)$/.test(name))
    .map((name) => folder.pathOf(name));
  for (const path of drafts) if (statSync(path).isFile() && isUnedited(readFileSync(path, "utf8"))) rmSync(path);
}

/** With these beside them, the examples can be run wherever the folder is sent. */
function copyRulebooks(folder: OutputFolder, rulebooks: readonly Rulebook[]): void {
  for (const { filing, uri, text } of new Set(rulebooks.flatMap(suppliesBehind))) {
    const isThere = resolve(dirname(uri)) === resolve(folder.path) && existsSync(uri);
    if (!isThere) folder.write(`${filing}.rulebook.yaml`, signed(text));
  }
}

function describeRow(row: Row, index: number): string[] {
  return [
    `${index + 1}. ${row.order}`,
    `   Session: ${row.session}`,
    `   Before:  ${row.before} ${row.mark.before}`.trimEnd(),
    `   After:   ${row.after} ${row.mark.after}`.trimEnd(),
    `   Rule:    ${row.rule}`,
    "",
  ];
}
