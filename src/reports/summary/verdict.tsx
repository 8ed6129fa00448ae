// The first screen: the verdict, the two questions that matter most, and the counts on each footing.
import type { JSX } from "preact";
import { plural, withCommas } from "../../language/text";
import { filingOf, knownRulebooks } from "../../rulebooks";
import { LIMITS } from "../../rulebooks/filings";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Results } from "../../suite/model";
import { describeGenerated } from "../../suite/pairs";
import { examplesIn, footingsIn, rulebooksRun, standingOn, type Counts, type Footing } from "../../suite/standing";
import { featuresNotOffered, tally, tallyOutcomes } from "../../suite/tally";
import {
  describeEngine,
  describeExamples,
  describeNotOffered,
  describeObligations,
  describeSelection,
  describeSupplied,
  describeTally,
} from "../../suite/wording";
import { Answer } from "./frame";
import { rulebookAnchor, toneOf } from "./parts";

const FOOTING_NAMES: Readonly<Record<Footing, readonly [name: string, meaning: string]>> = {
  filed: ["Filed", "an Exhibit 5 prints it"],
  described: ["Described", "another text describes it"],
  "user-supplied": ["User-supplied", "a user's rulebook file says so"],
  "any reading": ["Any reading", "no reading could differ"],
  assumed: ["Assumed", "only this project's reading"],
};

function headline({ exitStatus, scenarios, regressions, run }: Results): string {
  const { passed, failed, differing, notOffered } = tallyOutcomes(scenarios);
  if (exitStatus === 2)
    return `! No verdict: not everything could be judged${failed > 0 ? `, and ${plural(failed, "scenario")} failed` : ""}`;
  if (failed > 0) return `✗ Failed: ${withCommas(failed)} of ${plural(scenarios.length, "scenario")}`;
  if (regressions?.length) return `✗ Failed: ${plural(regressions.length, "regression")} from the baseline`;
  if (differing > 0) return `≈ No breach found, but ${plural(differing, "scenario")} differed from an assumed reading`;
  if (notOffered > 0 && passed === 0) return "○ No scenario ran: the engine does not offer what they need";
  return `✓ Passed${notOffered > 0 ? " in what the engine offers" : ""}${run.partial ? ", in a partial run" : ""}`;
}

export function Verdict({ results }: { results: Results }): JSX.Element {
  const { run, scenarios, exitStatus } = results;
  const { passed, differing, notOffered } = tallyOutcomes(scenarios);
  const tone =
    exitStatus === 0 && (differing > 0 || (notOffered > 0 && passed === 0))
      ? "skipped"
      : ["passed", "failed", "broken"][exitStatus];
  return (
    <section id="verdict">
      <div class={`verdict ${tone}`}>
        <h1>{headline(results)}</h1>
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
        {[...describeNotOffered(featuresNotOffered(results)), ...describeSupplied(results)].map((note) => (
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
  const { passed, failed, unsettled, absent } = examplesIn(scenarios);
  const [answer, tone] =
    failed > 0
      ? ["No", "failed"]
      : unsettled > 0
        ? ["Not settled", "broken"]
        : absent === 0
          ? ["Yes", "passed"]
          : [passed > 0 ? "Those that ran" : "None ran", "absent"];
  return (
    <Answer question="Did the filings' examples pass?" answer={answer} tone={tone}>
      <a href="#filings">{describeExamples(scenarios)}</a>
    </Answer>
  );
}

function FiledAnswer({ counts }: { counts: Counts }): JSX.Element {
  const { passed, failed, uncovered } = counts;
  const [answer, tone] =
    failed > 0
      ? ["Yes", "failed"]
      : passed === 0
        ? ["None arose", "absent"]
        : uncovered > 0
          ? ["None that arose", "absent"]
          : ["No", "passed"];
  return (
    <Answer question="Was any filed obligation breached?" answer={answer} tone={tone}>
      {describeObligations(counts)}
    </Answer>
  );
}

function Footings({ results }: { results: Results }): JSX.Element {
  const cell = (counts: Counts, footing: Footing): JSX.Element[] =>
    (["passed", "failed", "uncovered"] as const).map((status) => (
      <td class={`count ${counts[status] > 0 ? toneOf(status, footing) : ""}`}>{counts[status]}</td>
    ));
  const none = (
    <td colspan={3} class="none">
      –
    </td>
  );
  return (
    <table class="footings">
      <caption>Counted once in each of the {plural(rulebooksRun(results).length, "rulebook")} that ran</caption>
      <thead>
        <tr>
          <td rowspan={2} />
          <th scope="colgroup" colspan={3}>
            Obligations
          </th>
          <th scope="colgroup" colspan={3}>
            Clauses cited by scenarios
          </th>
        </tr>
        <tr>
          {["held", "breached", "never arose", "met", "failed", "uncovered"].map((heading) => (
            <th scope="col">{heading}</th>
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
        const [note, tone] = ran.includes(id) ? noteOn(rulebook, results) : ["○ not run", "absent"];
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
  const breached = results.obligations.filter((each) => each.rulebook === rulebook && each.status === "failed").length;
  const { failed, broken } = tally(results.scenarios.filter((scenario) => scenario.rulebook === rulebook));
  if (breached > 0) return [`✗ ${breached} breached`, "failed"];
  if (failed > 0) return [`✗ ${plural(failed, "failure")}`, "failed"];
  if (broken > 0) return [`! ${broken} not judged`, "broken"];
  const footing = supply ? "user-supplied" : "filed";
  const { passed, uncovered } = standingOn(footing, results, [rulebook]).obligations;
  if (uncovered > 0) return [`○ ${passed} of ${passed + uncovered} ${footing} arose`, "absent"];
  return passed > 0 ? [`✓ ${passed} ${footing} held`, toneOf("passed", footing)] : ["no filed text", "holds"];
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
