// How often each obligation arose, and what came of it, under the rule that it stands in.
import type { JSX } from "preact";
import { withCommas } from "../../language/text";
import { placeOf } from "../../obligations/places";
import type { Audit, AuditedObligation } from "../../records/audit/result";
import { rulebookById } from "../../rulebooks";
import { groupBy } from "../../support/groups";
import { Badge } from "../summary/parts";
import { findingAnchor } from "./finding";
import { listed } from "./wording";

export function ByRule({ result }: { result: Audit }): JSX.Element {
  const rulebook = rulebookById(result.audit.rulebook);
  const headingOf = ({ id, citation }: AuditedObligation): string => {
    const { clause } = placeOf(rulebook, id)!;
    return citation ? `Rule ${citation}` : (clause?.name ?? "What holds under any reading");
  };
  const rules = [...groupBy(result.obligations, headingOf)].sort(
    ([one, [first]], [other, [second]]) =>
      Number(!first!.citation) - Number(!second!.citation) || one.localeCompare(other, "en", { numeric: true }),
  );
  return (
    <section id="rules">
      <h2>By rule</h2>
      <p>
        Each obligation is worded for a buy. "Passed" speaks only for the times that it was judged. "Not seen" counts
        the times that it may have arisen and the log could not show what came of it.
      </p>
      <table>
        <thead>
          <tr>
            {["Obligation", "Basis", "Result", "Judged", "Not seen"].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        {rules.map(([heading, obligations]) => (
          <tbody>
            <tr>
              <th scope="rowgroup" colspan={5} class="untestable" style="background: var(--wash)">
                {heading}
              </th>
            </tr>
            {obligations.map((obligation) => (
              <ObligationRow
                result={result}
                obligation={obligation}
                isAnyReading={!placeOf(rulebook, obligation.id)!.clause}
              />
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}

function ObligationRow(props: { result: Audit; obligation: AuditedObligation; isAnyReading: boolean }): JSX.Element {
  const { id, says, status, basis, exercised, unobserved, lacked } = props.obligation;
  const footing = props.isAnyReading ? "any reading" : basis;
  const badge = <Badge outcome={status} footing={footing} />;
  const { violations, unexplained } = props.result;
  const finding = [...violations, ...unexplained].find(
    ({ obligation, also }) => obligation === id || also.includes(id),
  );
  return (
    <tr>
      <td>
        {says} <small class="id">{id}</small>
        {status === "not-observable" && lacked.length > 0 && (
          <p class="tight">
            <small>It needs {listed(lacked)}.</small>
          </p>
        )}
      </td>
      <td class="id">{footing}</td>
      <td>{finding ? <a href={`#${findingAnchor(finding)}`}>{badge}</a> : badge}</td>
      <td class="count">{status !== "untestable" && withCommas(exercised)}</td>
      <td class="count">{unobserved > 0 && withCommas(unobserved)}</td>
    </tr>
  );
}
