// What a user's rulebook states, and the inherited obligations which that overrides.
import type { JSX } from "preact";
import {
  describeHours,
  describeOwnClause,
  ownClausesOf,
  spellFate,
  spellOverridden,
  spellStatement,
} from "../../judging/own-rules";
import { capitalised, plural } from "../../language/text";
import { overridesIn } from "../../obligations/overrides";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Cell } from "../matrix";
import { Badge, cellAnchor, Table } from "./parts";

export function OwnRules({ rulebook, clauses }: { rulebook: Rulebook; clauses: readonly Cell[] }): JSX.Element {
  const [own, hours, overrides] = [ownClausesOf(rulebook), describeHours(rulebook), overridesIn(rulebook)];
  return (
    <>
      {hours.length > 0 && <p>Its hours, in Eastern Time. {hours.join(". ")}.</p>}
      {own.length > 0 && (
        <details class="part" open>
          <summary>
            <h3>Its own rules</h3> <small>stated or confirmed by the user</small>
          </summary>
          <Table headings={["Rule", "The file says", "Meaning, for a bid", "Result"]}>
            {own.map((clause) => (
              <tr>
                <td>
                  <a href={`#${cellAnchor(rulebook, clause)}`}>{clause.citation ?? "No number"}</a>
                </td>
                <td>{spellStatement(clause, rulebook)}</td>
                <td>{describeOwnClause(clause, rulebook)}</td>
                <Result cell={clauses.find((cell) => cell.clause === clause)!} />
              </tr>
            ))}
          </Table>
        </details>
      )}
      {overrides.length > 0 && (
        <details class="part" open>
          <summary>
            <h3>Overridden by its choices</h3> <small>{plural(overrides.length, "obligation")}</small>
          </summary>
          <Table headings={["Inherited rule", "Obligation", "Under this rulebook it"]}>
            {overrides.map((override) => (
              <tr>
                <td>{capitalised(spellOverridden(override))}</td>
                <td>
                  {override.placed.obligation.says} <small class="id">{override.placed.obligation.id}</small>
                </td>
                <td>{spellFate(override)}</td>
              </tr>
            ))}
          </Table>
        </details>
      )}
    </>
  );
}

function Result({ cell: { outcome, notRuledOut } }: { cell: Cell }): JSX.Element {
  return (
    <td>
      <Badge outcome={outcome} footing="user-supplied" />
      {outcome === "uncovered" && notRuledOut.length > 0 && (
        <small> Nothing that ran would have gone differently with {notRuledOut.join(" or ")}.</small>
      )}
    </td>
  );
}
