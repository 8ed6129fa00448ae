// The first screen: the verdict, the two questions that matter most, and the counts on each footing.
import type { JSX } from "preact";
import { badgeOf, OUTCOMES, type Outcome } from "../../judging/outcomes";
import { plural } from "../../language/text";
import { filingOf, knownRulebooks } from "../../rulebooks";
import { LIMITS } from "../../rulebooks/filings";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Results } from "../../suite/model";
import { describeGenerated } from "../../suite/pairs";
import {
  countScenarios,
  EXAMPLE_COUNT,
  examplesIn,
  footingsIn,
  rulebooksRun,
  standingOn,
  type Counts,
  type Footing,
} from "../../suite/standing";
import { describeNotTested } from "../../suite/not-tested";
import {
  describeEngine,
  describeExamples,
  describeRules,
  describeSelection,
  describeSupplied,
  describeTally,
  describeWaiver,
  verdictOf,
} from "../../suite/wording";
import { headingOf } from "../cause-words";
import { Answer } from "./frame";
import { causeAnchor, rulebookAnchor, toneOf } from "./parts";

const MOST_CAUSES_NAMED = 3;

const FOOTING_NAMES: Readonly<Record<Footing, readonly [name: string, meaning: string]>> = {
  filed: ["Filed", "an Exhibit 5 prints it"],
  described: ["Described", "another text describes it"],
  "user-supplied": ["User-supplied", "a user's rulebook file says so"],
  "any reading": ["Any reading", "no reading could differ"],
  assumed: ["Assumed", "only this project's reading"],
};

export function Verdict({ results }: { results: Results }): JSX.Element {
  const { run, scenarios, causes } = results;
  const { headline, outcome } = verdictOf(results);
  const notTested = describeNotTested(results).join(" ");
  return (
    <section id="verdict">
      <div class={`verdict ${toneOf(outcome)}`}>
        <h1>{headline}</h1>
        <p>
          Scenarios: {describeTally(scenarios)}.{" "}
          {run.engine === null ? (
            "The engine is bookcheck's own model of the rules, not a Cboe system."
          ) : (
            <>
              The engine is <code>{describeEngine(run)}</code>.
              {!run.generated && " No generated checks were run on it."}
            </>
          )}
        </p>
        {notTested && (
          <p>
            <strong>Not tested:</strong> {notTested}
          </p>
        )}
        {causes.slice(0, MOST_CAUSES_NAMED).map((cause) => (
          <p>
            <a href={`#${causeAnchor(cause.number)}`}>{headingOf(cause)}</a>
            {cause.waiver && `. ${describeWaiver(cause.waiver)}`}
          </p>
        ))}
        {describeSupplied(results).map((note) => (
          <p>{note}.</p>
        ))}
        {run.partial && (
          <p>
            <strong>This is a partial run</strong>, of {describeSelection(run)}. It says nothing about what it leaves
            uncovered.
          </p>
        )}
      </div>
      <div class="answers">
        <ExamplesAnswer results={results} />
        <FiledAnswer counts={standingOn("filed", results).obligations} />
        <Footings results={results} />
      </div>
    </section>
  );
}

function ExamplesAnswer({ results: { scenarios } }: { results: Results }): JSX.Element {
  const counts = examplesIn(scenarios);
  const unsettled = counts.broken + counts.differing > 0;
  const [answer, outcome]: [string, Outcome] =
    counts.failed + counts.waived > 0
      ? ["No", counts.failed > 0 ? "failed" : "waived"]
      : unsettled
        ? ["Not settled", "broken"]
        : counts.passed === EXAMPLE_COUNT
          ? ["Yes", "passed"]
          : [counts.passed > 0 ? "Those that ran" : "None ran", "not-run"];
  return (
    <Answer question="Did the filings' examples pass?" answer={answer} tone={toneOf(outcome)}>
      <a href="#filings">{describeExamples(scenarios)}</a>
    </Answer>
  );
}

function FiledAnswer({ counts }: { counts: Counts }): JSX.Element {
  const { passed, failed, waived, uncovered } = counts;
  const [answer, outcome]: [string, Outcome] =
    failed + waived > 0
      ? ["Yes", failed > 0 ? "failed" : "waived"]
      : passed === 0
        ? ["None arose", "not-run"]
        : uncovered > 0
          ? ["None that arose", "not-run"]
          : ["No", "passed"];
  return (
    <Answer question="Was any filed obligation breached?" answer={answer} tone={toneOf(outcome)}>
      {describeRules(counts)}
    </Answer>
  );
}

function Footings({ results }: { results: Results }): JSX.Element {
  const hasWaived = results.causes.some(({ waiver }) => waiver);
  const columns: Outcome[] = ["passed", "failed", ...(hasWaived ? (["waived"] as const) : []), "uncovered"];
  const cell = (counts: Counts, footing: Footing): JSX.Element[] =>
    columns.map((outcome) => (
      <td class={`count ${counts[outcome] > 0 ? toneOf(outcome, footing) : ""}`}>{counts[outcome]}</td>
    ));
  const none = (
    <td colspan={columns.length} class="none">
      –
    </td>
  );
  return (
    <table class="footings">
      <caption>Counted once in each of the {plural(rulebooksRun(results).length, "rulebook")} that ran</caption>
      <thead>
        <tr>
          <td rowspan={2} />
          <th scope="colgroup" colspan={columns.length}>
            Obligations
          </th>
          <th scope="colgroup" colspan={columns.length}>
            Clauses cited by scenarios
          </th>
        </tr>
        <tr>
          {[...columns, ...columns].map((outcome) => (
            <th scope="col">{OUTCOMES[outcome].word}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {footingsIn(results).map((footing) => {
          const { obligations, clauses } = standingOn(footing, results);
          const [name, meaning] = FOOTING_NAMES[footing];
          return (
            <tr>
              <th scope="row">
                {name} <small>{meaning}</small>
              </th>
              {footing === "assumed" ? none : cell(obligations, footing)}
              {footing === "any reading" ? none : cell(clauses, footing)}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function RulebookPicker({ results }: { results: Results }): JSX.Element {
  const ran = rulebooksRun(results);
  return (
    <nav id="rulebooks" aria-label="Rulebooks">
      <h2>Read a rulebook, sentence by sentence</h2>
      {knownRulebooks().map((rulebook) => {
        const { id } = rulebook;
        const { status = "earlier rules", dated } = filingOf(rulebook) ?? {};
        const [note, tone] = ran.includes(id) ? noteOn(rulebook, results) : [badgeOf("not-run"), toneOf("not-run")];
        return (
          <a href={`#${rulebookAnchor(id)}`} class={tone}>
            <b>{id}</b>
            <small>{status}</small>
            <small>{dated ? `as of ${dated}` : "before the filings"}</small>
            <span class="badge">{note}</span>
          </a>
        );
      })}
    </nav>
  );
}

function noteOn({ id: rulebook, supply }: Rulebook, results: Results): [note: string, tone: string] {
  const scenarios = countScenarios(results.scenarios.filter((scenario) => scenario.rulebook === rulebook));
  const trouble = (["failed", "broken", "waived"] as const).find((outcome) => scenarios[outcome] > 0);
  if (trouble) return [`${OUTCOMES[trouble].sign} ${scenarios[trouble]} ${OUTCOMES[trouble].word}`, toneOf(trouble)];
  const footing = supply ? "user-supplied" : "filed";
  const { passed, uncovered } = standingOn(footing, results, [rulebook]).obligations;
  if (uncovered > 0) return [`○ ${passed} of ${passed + uncovered} ${footing} arose`, toneOf("not-run")];
  return passed > 0 ? [`✓ ${passed} ${footing} passed`, toneOf("passed", footing)] : ["no filed text", "holds"];
}

export function WhatWasTested({ results }: { results: Results }): JSX.Element {
  const { run, regressions, retired } = results;
  const facts = {
    Tool: `bookcheck ${run.version}`,
    Engine: describeEngine(run),
    Started: run.startedAt.replace("T", " ").replace(/\.\d+Z$/, " UTC"),
    Selection: `${describeSelection(run)} (${run.partial ? "partial" : "complete"})`,
    ...(run.engine && { "Generated checks": describeGenerated(results) }),
    ...(run.runId && { "Run id": run.runId }),
    Baseline: regressions ? plural(regressions.length, "regression") : "none given",
    ...Object.fromEntries(
      run.suppliedRulebooks.map(({ id, uri, says }) => [id, `Supplied by the user in ${uri}: ${says}`]),
    ),
    "Feature files": `SHA-256 ${run.featuresHash}`,
  };
  return (
    <section id="tested">
      <h2>What was tested</h2>
      <dl>
        {Object.entries(facts).map(([term, value]) => (
          <div>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {retired.length > 0 && (
        <details>
          <summary>
            {plural(retired.length, "result")} in the baseline that a release of bookcheck has changed. None is a
            regression.
          </summary>
          <ul>
            {retired.map(({ subject, message }) => (
              <li>
                {subject} {message}
              </li>
            ))}
          </ul>
        </details>
      )}
      <h2>Limits</h2>
      <ul>
        {LIMITS.map((limit) => (
          <li>{limit}</li>
        ))}
      </ul>
    </section>
  );
}
