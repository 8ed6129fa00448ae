import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator, type GherkinDocument, type Pickle } from "@cucumber/messages";
import type { Rulebook } from "../rulebooks/rulebook";
import { messageOf } from "../support/input-error";
import { forEachRulebook } from "./families";
import { mendKeywords } from "./keywords";
import { excessRows, outlineProblems } from "./outlines";
import type { Problem } from "./problem";
import { readProvenance, type Provenance } from "./provenance";
import { readScript, type Script } from "./script";
import { splitLines, withCommas } from "./text";
import { asWritten, childrenOf, type WrittenScenario } from "./written-steps";

export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_LINE_LENGTH = 10_000;

export interface Scenario extends Omit<WrittenScenario, "steps"> {
  readonly name: string;
  readonly feature: string;
  readonly provenance: Provenance | undefined;
  readonly script: Script;
  /** Everything that keeps it from being judged: its script's problems, and those of the lines around it. */
  readonly problems: readonly Problem[];
}

export interface FeatureFile {
  readonly uri: string;
  /** The file as Cucumber can read it, line for line. */
  readonly text: string;
  readonly scenarios: readonly Scenario[];
  /** How many Cucumber finds in the text. `scenarios` may be narrowed by a selection, or have one for each of several rulebooks. */
  readonly scenarioCount: number;
  /** Problems that belong to no one scenario. */
  readonly problems: readonly Problem[];
}

export function unreadableFile(uri: string, ...problems: Problem[]): FeatureFile {
  return { uri, text: "", scenarios: [], scenarioCount: 0, problems };
}

/** A scenario that names a built-in rulebook by its id is also read under each of `others`. */
export function readFeature(source: string, uri: string, others: readonly Rulebook[] = []): FeatureFile {
  const lines = splitLines(source);
  const long = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) {
    return unreadableFile(uri, {
      line: long + 1,
      message: `the line is longer than the limit of ${withCommas(MAX_LINE_LENGTH)} characters`,
    });
  }
  const { text, problems } = mendKeywords(lines);
  const newId = IdGenerator.incrementing();
  let document: GherkinDocument;
  try {
    document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    return unreadableFile(uri, ...byLine([...problems, ...parseProblems(error)]));
  }

  const excess = excessRows(document);
  if (excess) return unreadableFile(uri, excess);

  const placed = placeProblems(document, [...problems, ...outlineProblems(document)]);
  const pickles = compile(document, uri, newId);
  const scenarios = pickles.flatMap((pickle) =>
    forEachRulebook(asWritten(document, pickle), others).map((written) =>
      readScenario(document, pickle, written, placed.inScenario),
    ),
  );
  const { loose } = placed;
  if (scenarios.length === 0 && loose.length === 0) loose.push({ line: 1, message: "the file has no scenario" });
  return { uri, text, scenarios, scenarioCount: pickles.length, problems: byLine(loose) };
}

function readScenario(
  document: GherkinDocument,
  pickle: Pickle,
  { steps, ...written }: WrittenScenario,
  around: ReadonlyMap<number, Problem[]>,
): Scenario {
  const script = readScript({ ...written, steps });
  const problems = [...(around.get(written.headingLine) ?? []), ...script.problems];
  let provenance: Provenance | undefined;
  try {
    provenance = readProvenance(written.tags, script.rulebook);
  } catch (error) {
    problems.push({ line: written.headingLine, message: messageOf(error) });
  }
  const feature = document.feature?.name ?? "";
  return { ...written, name: pickle.name, feature, provenance, script, problems: byLine(problems) };
}

/** Files each problem under the heading line of every scenario that it spoils. */
function placeProblems(
  document: GherkinDocument,
  problems: readonly Problem[],
): { inScenario: Map<number, Problem[]>; loose: Problem[] } {
  const children = childrenOf(document);
  const inScenario = new Map<number, Problem[]>();
  const loose: Problem[] = [];
  for (const problem of problems) {
    const at = children.findLastIndex((child) => (child.scenario ?? child.background)!.location.line <= problem.line);
    const reach = children[at]?.background ? children.slice(at) : children.slice(Math.max(at, 0), at + 1);
    const spoilt = reach.flatMap(({ scenario }) => (scenario && runs(scenario.examples) ? scenario.location.line : []));
    for (const line of spoilt) inScenario.set(line, [...(inScenario.get(line) ?? []), problem]);
    if (spoilt.length === 0) loose.push(problem);
  }
  return { inScenario, loose };
}

function runs(examples: readonly { tableBody: readonly unknown[] }[]): boolean {
  return examples.length === 0 || examples.some(({ tableBody }) => tableBody.length > 0);
}

function parseProblems(error: unknown): Problem[] {
  const errors = (error as { errors?: unknown[] }).errors ?? [error];
  return errors.map((each) => {
    const [, line = "0", message = messageOf(each)] = /^\((\d+):\d+\): (.*)$/s.exec(messageOf(each)) ?? [];
    const [, expected, got] = /^expected: (.*?), got '(.*)'$/s.exec(message) ?? [];
    if (expected === undefined) return { line: Number(line), message: message.replace(/, expected: .*/s, "") };
    const hint = expected.includes("#FeatureLine") ? '. A file starts with "Feature:" and a title' : "";
    return { line: Number(line), message: `"${got?.slice(0, 60)}" cannot stand here${hint}` };
  });
}

function byLine(problems: Problem[]): Problem[] {
  return problems.sort((one, other) => one.line - other.line);
}
