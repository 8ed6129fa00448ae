// The page that `compare` writes: a table of the kinds of difference, then each one's shortest example.
import type { JSX } from "preact";
import { renderToStaticMarkup } from "preact-render-to-string";
import { describeDecision } from "../../judging/describe";
import { spellRulebook } from "../../language/rulebook-names";
import { spellCommand } from "../../language/spelling";
import { capitalised } from "../../language/text";
import { Chart, TIMELINE_STYLE } from "../../reports/timeline/chart";
import { filingOf } from "../../rulebooks";
import { valueIn } from "../../rulebooks/choices";
import { describeStatus } from "../../rulebooks/filings";
import type { Rulebook } from "../../rulebooks/rulebook";
import { packagedText, VERSION } from "../../support/package-info";
import { Head, STYLES_ONLY } from "../../support/page-head";
import { VERSIONS, type Pair, type Version } from "./difference";
import { fileNameFor } from "./features";
import type { Row } from "./rows";
import type { Comparison } from "./search";
import { headlineOf, limitsOf } from "./verdict";

export const COMPARE_MARK: RegExp = /<meta name="generator" content="bookcheck compare"/;

export function renderComparison(comparison: Comparison, rows: readonly Row[]): string {
  const { rulebooks } = comparison;
  const style = packagedText("assets/summary.css") + packagedText("assets/compare.css") + TIMELINE_STYLE;
  const page = (
    <html lang="en">
      <Head generator="bookcheck compare" policy={STYLES_ONLY} title={headlineOf(comparison)} style={style} />
      <body>
        <main>
          <h1 id="top">{headlineOf(comparison)}</h1>
          {rows.length > 0 && <Differences rows={rows} rulebooks={rulebooks} />}
          {limitsOf(comparison).map((sentence) => (
            <p>{sentence}</p>
          ))}
          {VERSIONS.map((version) => (
            <About version={version} rulebook={rulebooks[version]} />
          ))}
          {rows.map((row, index) => (
            <Example row={row} index={index} rulebooks={rulebooks} />
          ))}
        </main>
        <footer>
          bookcheck {VERSION} is independent of the venues. Its readings are model-labelled, and are not legal advice.
        </footer>
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}

function Differences({ rows, rulebooks }: { rows: readonly Row[]; rulebooks: Pair<Rulebook> }): JSX.Element {
  const headings = [
    "Kind of order",
    "Session",
    `Before (${rulebooks.before.id})`,
    `After (${rulebooks.after.id})`,
    "Rule",
  ];
  return (
    <>
      <table class="differences">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr>
              <td>
                <a href={`#difference-${index + 1}`}>{row.order}</a>
              </td>
              <td>{row.session}</td>
              {VERSIONS.map((version) => (
                <td>
                  {row[version]} <small>{row.mark[version]}</small>
                </td>
              ))}
              <td>{row.rule}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <small>
          Each row tells of its shortest example, and links to it. Longer ones may show the same in other sessions.
          “Assumed” marks a result that rests on this project's reading, where no text at hand decides. “Partly assumed”
          marks a rule that the user states, with such a reading beside it. The example names the readings.
        </small>
      </p>
    </>
  );
}

function About({ version, rulebook }: { version: Version; rulebook: Rulebook }): JSX.Element {
  const filing = filingOf(rulebook);
  return (
    <p>
      <b>{capitalised(version)}:</b> {spellRulebook(rulebook)}. {filing && describeStatus(filing)}
    </p>
  );
}

function Example({ row, index, rulebooks }: { row: Row; index: number; rulebooks: Pair<Rulebook> }): JSX.Element {
  const { flow, exchanges, subject, cause } = row.kind.example;
  const file = fileNameFor(row, index);
  return (
    <section id={`difference-${index + 1}`} class="example">
      <h2>
        {index + 1}. {row.order}
      </h2>
      <p>
        {row.session}. {row.rule}. The example is in <a href={file}>{file}</a>. <a href="#top">Back to the table</a>
      </p>
      <ol>
        {flow.map((command, at) => (
          <li>{capitalised(at === 0 ? spellCommand(command).replace("reaches", "is") : spellCommand(command))}</li>
        ))}
      </ol>
      <div class="versions">
        {VERSIONS.map((version) => {
          const { events } = exchanges[version].at(-1)!;
          return (
            <div>
              <h3>
                {capitalised(version)}, under {rulebooks[version].id}
              </h3>
              {cause !== "hours" && (
                <p>
                  <small>
                    In our own words, for a buy:{" "}
                    {rulebooks[version].hours.inWords(valueIn(rulebooks[version].choices, cause).means)}
                  </small>
                </p>
              )}
              {!events.some(({ id }) => id === subject) && <p>Order {subject} stays where it is.</p>}
              {events.map((event) => (
                <p>{describeDecision(event)}</p>
              ))}
              {row.assumed[version].length > 0 && (
                <p>
                  <small>Assumed readings: {row.assumed[version].join("; ")}.</small>
                </p>
              )}
              <div class="chart" tabindex={0}>
                <Chart exchanges={exchanges[version]} rulebook={rulebooks[version]} name={`${row.order}, ${version}`} />
              </div>
            </div>
          );
        })}
      </div>
    </section>
  );
}
