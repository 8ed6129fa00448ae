// The user's own copy of each example beside its scenarios. JSX escapes every text that came from either.
import type { ComponentChildren, JSX } from "preact";
import { renderToStaticMarkup } from "preact-render-to-string";
import { outcomeOfExit, OUTCOMES } from "../../judging/outcomes";
import { spellTable } from "../../language/spelling";
import { FINDINGS } from "../../rulebooks/findings";
import { packagedText, VERSION } from "../../support/package-info";
import { Head, STYLES_ONLY } from "../../support/page-head";
import type { Difference, Proof, Transcription } from "./compare";
import { describeProofreading, failuresIn, statusOf, type Proofreading } from "./verdict";

export const PROOFREAD_MARK: RegExp = /<meta name="generator" content="bookcheck proofread"/;

export function renderProofreading(proofreading: Proofreading): string {
  const { filing, path, proofs, faults } = proofreading;
  const style = packagedText("assets/summary.css") + packagedText("assets/proofread.css");
  const page = (
    <html lang="en">
      <Head generator="bookcheck proofread" policy={STYLES_ONLY} title={`Proofreading of ${filing}`} style={style} />
      <body>
        <header>
          <b>Proofreading of {filing}</b>
          <nav aria-label="Examples">
            {proofs.map((proof) => (
              <a href={`#example-${proof.example.number}`}>
                {failuresIn(proof).length > 0 && "✗ "}
                {proof.example.title}
              </a>
            ))}
          </nav>
        </header>
        <main>
          <div class={`verdict ${OUTCOMES[outcomeOfExit(statusOf(proofreading))].tone}`}>
            <h1>{describeProofreading(proofreading)}</h1>
            <p>
              The quotes, orders, times, prices and citations in <code>{path}</code> were compared with the scenarios.
              The scenarios were not run. Of a sentence marked “not read”, and of a footnote, only the prices and
              citations were compared.
            </p>
            {faults.map((fault) => (
              <pre>{fault}</pre>
            ))}
          </div>
          {proofs.map((proof) => (
            <Example proof={proof} />
          ))}
        </main>
        <footer>
          bookcheck {VERSION} is independent of Cboe. The text on the left is from your own copy of the filing.
        </footer>
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}

function Example({ proof }: { proof: Proof }): JSX.Element {
  const { example, reading, scenarios, differences } = proof;
  const about = (place: number | string): Difference[] => differences.filter(({ inFiling }) => inFiling === place);
  return (
    <section id={`example-${example.number}`}>
      <h2>{example.title}</h2>
      <Notes differences={differences.filter(({ inFiling, scenario }) => inFiling === undefined && !scenario)} />
      <div class="pair">
        <div>
          <h3>The filing</h3>
          {reading.passages.map(({ text, kind }, index) => (
            <Line differences={about(index)} isQuiet={kind === "remark"}>
              {text}{" "}
              {kind.startsWith("unread") && (
                <span class={`badge ${kind === "unread" ? "absent" : "broken"}`}>not read</span>
              )}
            </Line>
          ))}
          {example.footnotes.map(({ mark, text }) => (
            <Line differences={about(mark)} isQuiet>
              {mark} {text}
            </Line>
          ))}
        </div>
        <div>
          {scenarios.map((scenario, index) => (
            <Scenario
              scenario={scenario}
              isFirst={index === 0}
              differences={differences.filter((each) => each.scenario === scenario)}
            />
          ))}
        </div>
      </div>
    </section>
  );
}

function Scenario({
  scenario,
  isFirst,
  differences,
}: {
  scenario: Transcription;
  isFirst: boolean;
  differences: readonly Difference[];
}): JSX.Element {
  const { name, uri, line: heading, script } = scenario;
  return (
    <details open={isFirst || differences.length > 0}>
      <summary>
        <h3>{name}</h3>{" "}
        <small>
          {uri}:{heading}
        </small>
      </summary>
      <Notes differences={differences.filter(({ line }) => !script.steps.some((step) => step.line === line))} />
      {script.steps.map(({ keyword, text, table, line }) => (
        <Line differences={differences.filter((each) => each.line === line)}>
          <b>{keyword}</b> {text}
          {table && <pre>{spellTable(table).join("\n")}</pre>}
        </Line>
      ))}
    </details>
  );
}

function Line(props: {
  differences: readonly Difference[];
  isQuiet?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const { differences, isQuiet, children } = props;
  const tone = differences.some(({ finding }) => !finding)
    ? "marked failed"
    : differences.length > 0
      ? "marked holds"
      : isQuiet
        ? "quiet"
        : "";
  return (
    <div class={`line ${tone}`}>
      {children}
      <Notes differences={differences} />
    </div>
  );
}

function Notes({ differences }: { differences: readonly Difference[] }): JSX.Element {
  // The rows of an outline repeat one difference.
  const distinct = [...new Map(differences.map((difference) => [difference.message, difference])).values()];
  return (
    <>
      {distinct.map(({ message, finding }) => (
        <p class={`note ${finding ? "holds" : "failed"}`}>
          <b>{finding ? `Explained by finding ${finding}` : "✗ Differs"}:</b> {message}.{" "}
          {FINDINGS.find(({ id }) => id === finding)?.conflict}
        </p>
      ))}
    </>
  );
}
