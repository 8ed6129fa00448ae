// Joins a Gherkin pickle back to the lines it came from.
import {
  PickleStepType,
  type GherkinDocument,
  type Pickle,
  type Scenario,
  type Step,
  type TableRow,
} from "@cucumber/messages";
import type { Rulebook } from "../rulebooks/rulebook";
import type { Table } from "./tables";

export interface WrittenStep {
  readonly line: number;
  readonly keyword: string;
  /** Whether it is a "Then", or an "And" that follows one. */
  readonly isOutcome: boolean;
  readonly text: string;
  readonly table?: Table;
  readonly rowLines?: readonly number[];
  readonly hasDocString?: boolean;
}

export interface WrittenScenario {
  /** For an outline, the line of its Examples row. */
  readonly line: number;
  /** The line of its "Scenario:" heading. */
  readonly headingLine: number;
  readonly description: string;
  /** The cells of its Examples row, which tell an outline's scenarios apart. */
  readonly variant: string;
  readonly tags: readonly string[];
  /** Set if it is written for several rulebooks: its place among them. */
  readonly member?: number;
  /** Set with `member`: the one that it names, and whose numbers its citations have in the file. */
  readonly model?: Rulebook;
  readonly steps: readonly WrittenStep[];
}

interface Index {
  readonly scenarios: Map<string, Scenario>;
  readonly steps: Map<string, Step>;
  readonly rows: Map<string, TableRow>;
}

const indexes = new WeakMap<GherkinDocument, Index>();

export function childrenOf(
  document: GherkinDocument,
): { scenario?: Scenario; background?: Pick<Scenario, "steps" | "location"> }[] {
  return (document.feature?.children ?? []).flatMap((child) => child.rule?.children ?? child);
}

function indexOf(document: GherkinDocument): Index {
  let index = indexes.get(document);
  if (index) return index;
  indexes.set(document, (index = { scenarios: new Map(), steps: new Map(), rows: new Map() }));
  for (const { scenario, background } of childrenOf(document)) {
    if (scenario) index.scenarios.set(scenario.id, scenario);
    for (const step of (scenario ?? background)?.steps ?? []) index.steps.set(step.id, step);
    for (const row of scenario?.examples.flatMap((examples) => examples.tableBody) ?? []) index.rows.set(row.id, row);
  }
  return index;
}

export function asWritten(document: GherkinDocument, pickle: Pickle): WrittenScenario {
  const index = indexOf(document);
  const [scenarioId = "", rowId = ""] = pickle.astNodeIds;
  const scenario = index.scenarios.get(scenarioId)!;
  const row = index.rows.get(rowId);
  return {
    line: (row ?? scenario).location.line,
    headingLine: scenario.location.line,
    description: scenario.description.replace(/\s+/g, " ").trim(),
    variant: row?.cells.map((cell) => cell.value).join(" | ") ?? "",
    tags: pickle.tags.map(({ name }) => name),
    steps: pickle.steps.map(({ astNodeIds: [stepId = ""], text, argument, type }) => {
      const step = index.steps.get(stepId)!;
      return {
        line: step.location.line,
        keyword: step.keyword.trim(),
        isOutcome: type === PickleStepType.OUTCOME,
        text,
        table: argument?.dataTable?.rows.map(({ cells }) => cells.map((cell) => cell.value)),
        rowLines: step.dataTable?.rows.map(({ location }) => location.line),
        hasDocString: argument?.docString !== undefined,
      };
    }),
  };
}
