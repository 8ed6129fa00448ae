import type { JSX } from "preact";
import { OUTCOMES } from "../../judging/outcomes";
import { withCommas } from "../../language/text";
import type { Audit, Finding } from "../../records/audit/result";
import { rulebookById } from "../../rulebooks";
import { Table } from "../summary/parts";
import { Chart } from "../timeline/chart";
import { ruleOf, spellOrder, times } from "./wording";

export function findingAnchor({ obligation, explanation }: Finding): string {
  return `${explanation === undefined ? "violation" : "unexplained"}-${obligation}`;
}

export function FindingView({ result, finding }: { result: Audit; finding: Finding }): JSX.Element {
  const { obligation, explanation, message, also, count, occurrences, sources, timeline, scenario, time } = finding;
  const isViolation = explanation === undefined;
  return (
    <article id={findingAnchor(finding)}>
      <h3>
        <span class={`badge ${OUTCOMES[isViolation ? "failed" : "unexplained"].tone}`}>
          {isViolation ? "✗ VIOLATION" : "? UNEXPLAINED"}
        </span>{" "}
        {ruleOf(result, obligation)} <small class="id">{obligation}</small>
      </h3>
      <p>
        <b>
          Seen {times([finding])}
          {count > 1 && ", first"} at {time}: Order {spellOrder(finding)}.
        </b>{" "}
        {message} {!isViolation && <b>But {explanation}.</b>}
      </p>
      {also.length > 0 && (
        <p>The same act also breaches: {also.map((id) => `${ruleOf(result, id)} (${id})`).join("; ")}.</p>
      )}
      <details open={isViolation}>
        <summary>Source lines</summary>
        <pre>{sources.map(({ file, line, text }) => `${file}:${line}  ${text}`).join("\n")}</pre>
      </details>
      <details open={isViolation}>
        <summary>Timeline</summary>
        <div class="chart">
          <Chart exchanges={timeline} rulebook={rulebookById(result.audit.rulebook)} name={obligation} />
        </div>
        <small>
          Only the orders that bear on it are drawn. One whose prices the log does not give is drawn at its limit.
        </small>
      </details>
      {isViolation && (
        <details open>
          <summary>A scenario that reproduces it</summary>
          {scenario ? <pre>{scenario}</pre> : <p>No short scenario shows the same breach. The source lines do.</p>}
        </details>
      )}
      {count > 1 && (
        <details>
          <summary>
            {count > occurrences.length ? `${occurrences.length} of the ${withCommas(count)} times` : "Every time"}
          </summary>
          <Table headings={["Time", "Symbol", "Order", "Line"]}>
            {occurrences.map(({ time, symbol, order, file, line }) => (
              <tr>
                <td>{time}</td>
                <td>{symbol}</td>
                <td>{order}</td>
                <td>
                  {file}:{line}
                </td>
              </tr>
            ))}
          </Table>
        </details>
      )}
    </article>
  );
}
