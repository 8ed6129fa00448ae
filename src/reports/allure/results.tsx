// Allure's input, written from the verdicts. Its own Cucumber adapter would show an undefined step as passed.
import { createHash } from "node:crypto";
import { Stage, type Attachment, type Label, type Status, type StepResult, type TestResult } from "allure-js-commons";
import type { JSX } from "preact";
import { renderToStaticMarkup } from "preact-render-to-string";
import { badgeOf, OUTCOMES, outcomeOf, REASONS } from "../../judging/outcomes";
import { spellRules, spellTable } from "../../language/spelling";
import { plural } from "../../language/text";
import { spellPlace } from "../../obligations/places";
import { standingOn, type Footing } from "../../suite/standing";
import { labelsAssertedBy } from "../../suite/coverage";
import type { Results, ScenarioResult } from "../../suite/model";
import { describeNotTested } from "../../suite/not-tested";
import { testCasesOf } from "../../suite/verdict";
import {
  describeEngine,
  describeRules,
  describeSelection,
  describeSupplied,
  locationOf,
  verdictOf,
  titleOf,
} from "../../suite/wording";
import { isCitation } from "../../rulebooks/citations";
import { headingOf, whyNotPassed } from "../cause-words";
import { clausesOf, describeAftermath, messagesOf, obligationsIn, storyOf, type StoryStep } from "../story";
import { standaloneTimeline } from "../timeline/chart";

/** File name to content. */
export type AllureFiles = Map<string, string>;

export function uuidOf(index: number): string {
  return `bookcheck-${index}`;
}

export interface Category {
  readonly description: string;
  readonly name: string;
  readonly messageRegex: string;
}

/** One for each cause, and one for each other reason why a result did not pass. A message starts with its category's name. */
function categoriesOf(results: Results): Category[] {
  const category = (name: string, start: string): Category => ({
    description: "A bookcheck verdict",
    name,
    messageRegex: `${start}[\\s\\S]*`,
  });
  return [
    ...results.causes.map((cause) => category(headingOf(cause), `Cause ${cause.number}[ :]`)),
    ...Object.values(REASONS).map(({ name }) => category(name, `${name}\\.`)),
  ];
}

export function allureFiles(results: Results): AllureFiles {
  const files: AllureFiles = new Map();
  const occurrences = new Map<string, number>();
  let start = Date.parse(results.run.startedAt);
  testCasesOf(results).forEach((scenario, index) => {
    const uuid = uuidOf(index);
    const attach: Attach = (name, type, extension, content) => {
      const source = `${uuid}-${files.size}-attachment.${extension}`;
      files.set(source, content);
      return { name, type, source };
    };
    // Allure takes results with one identity for retries and shows only the last, which could hide a failure.
    const identity = `${scenario.uri}: ${titleOf(scenario)}`;
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    const fullName = occurrence > 1 ? `${identity} (namesake ${occurrence})` : identity;
    const historyId = createHash("sha256").update(fullName).digest("hex");
    const timing = { start, stop: (start += scenario.milliseconds) };
    const { steps, ...rest } = testResult(scenario, results, attach);
    const timedSteps = steps.map((step) => ({ ...step, start, stop: start }));
    const result = { ...rest, ...timing, steps: timedSteps, uuid, fullName, historyId, testCaseId: historyId };
    files.set(`${uuid}-result.json`, JSON.stringify(result));
  });
  files.set("categories.json", JSON.stringify(categoriesOf(results)));
  files.set("environment.properties", environment(results));
  return files;
}

type Attach = (name: string, type: string, extension: string, content: string) => Attachment;

function testResult(scenario: ScenarioResult, results: Results, attach: Attach): Omit<TestResult, "uuid"> {
  const { name, cause, message, expected, actual, rulebook, variant } = scenario;
  const timeline = standaloneTimeline(scenario);
  const messages = messagesOf(scenario, results.run);
  return {
    name,
    status: OUTCOMES[outcomeOf(scenario)].allure as Status,
    statusDetails: cause ? { message: `${whyNotPassed(scenario, results)}.\n${message}`, expected, actual } : {},
    stage: Stage.FINISHED,
    descriptionHtml: renderToStaticMarkup(<Description scenario={scenario} />),
    labels: labelsOf(scenario),
    links: [],
    parameters: [
      ...(rulebook ? [{ name: "rulebook", value: rulebook }] : []),
      ...(variant ? [{ name: "row", value: variant }] : []),
    ],
    steps: storyOf(scenario).map((step) => stepResult(step, attach)),
    attachments: [
      ...(timeline ? [attach("Price timeline", "image/svg+xml", "svg", timeline)] : []),
      ...(messages ? [attach("Messages", "text/plain", "txt", messages)] : []),
    ],
  };
}

function stepResult(step: StoryStep, attach: Attach): StepResult {
  const attachments: Attachment[] = [];
  if (step.table) attachments.push(attach("Table", "text/plain", "txt", spellTable(step.table).join("\n")));
  if (step.book) attachments.push(attach("Decisions and book", "text/plain", "txt", describeAftermath(step)));
  const reading = step.readAs ? ` (read as: ${step.readAs.join("; ")})` : "";
  const name = `${step.keyword} ${step.text}${step.leftOut ? " (left out)" : ""}${reading}`;
  return {
    name,
    status: OUTCOMES[outcomeOf(step)].allure as Status,
    statusDetails: {},
    stage: Stage.FINISHED,
    steps: [],
    attachments,
    parameters: [],
  };
}

/** Behaviors shows exchange, rule, rulebook. Suites shows filing and example, or feature. */
function labelsOf(scenario: ScenarioResult): Label[] {
  const { rulebook, filing, example, feature, uri, tags } = scenario;
  const breached = obligationsIn(scenario).filter(({ obligation }) => scenario.breaches.includes(obligation.id));
  const cited = new Set([
    ...labelsAssertedBy(scenario),
    ...breached.map(({ citation, clause }) => citation ?? clause?.name ?? "Under any reading"),
  ]);
  const rules = [...cited].map((label) => (isCitation(label) ? `Rule ${label}` : label));
  const labels: [name: string, value: string][] = [
    ["epic", rulebook?.split("@")[0] ?? "No exchange"],
    ...(rules.length > 0 ? rules : ["No rule cited"]).map((rule): [string, string] => ["feature", rule]),
    ["story", rulebook ?? "No rulebook"],
    ["parentSuite", filing ?? "Other scenarios"],
    ["suite", filing ? `Example ${example}` : feature || uri || "The run"],
    ...tags.map((tag): [string, string] => ["tag", tag.slice(1)]),
  ];
  return labels.map(([name, value]) => ({ name, value }));
}

function Description({ scenario }: { scenario: ScenarioResult }): JSX.Element {
  return (
    <>
      {scenario.description && <p>{scenario.description}</p>}
      {clausesOf(scenario).map((clause) => (
        <p>
          <strong>{[clause.citation, clause.name].filter(Boolean).join(" ")}</strong> ({clause.basis}): {clause.summary}
        </p>
      ))}
      {scenario.assumptions.length > 0 && <p>It rests on an assumed reading: {spellRules(scenario.assumptions)}.</p>}
      {obligationsIn(scenario).length > 0 && <h4>Obligations that arose</h4>}
      <ul>
        {obligationsIn(scenario).map((placed) => {
          const { id, says } = placed.obligation;
          const isBreached = scenario.breaches.includes(id);
          return (
            <li>
              <strong>{badgeOf(isBreached ? outcomeOf(scenario) : "passed")}</strong>: {spellPlace(placed)} (
              {placed.clause && `${placed.basis}; `}
              {id}; {plural(scenario.obligations[id]!, "time")}). {(isBreached || placed.sentence !== null) && says}
            </li>
          );
        })}
      </ul>
      <p>{locationOf(scenario)}</p>
    </>
  );
}

function environment(results: Results): string {
  const { run } = results;
  const obligations = (footing: Footing): string => describeRules(standingOn(footing, results).obligations);
  const notTested = describeNotTested(results).join(" ");
  const entries = {
    bookcheck: run.version,
    Verdict: verdictOf(results).headline,
    ...(notTested && { "Not.tested": notTested }),
    Engine: describeEngine(run),
    Selection: describeSelection(run),
    Partial: run.partial ? "yes" : "no",
    "Obligations.filed": obligations("filed"),
    "Obligations.described": obligations("described"),
    ...(run.suppliedRulebooks.length > 0 && {
      Rulebooks: describeSupplied(results).join("; "),
      "Obligations.user-supplied": obligations("user-supplied"),
    }),
    "Obligations.any-reading": obligations("any reading"),
    "Features.SHA-256": run.featuresHash,
    Node: process.version,
  };
  const escaped = (value: string): string =>
    value.replace(/[^ -[\]-~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return Object.entries(entries)
    .map(([key, value]) => `${key}=${escaped(value)}\n`)
    .join("");
}
