// One rulebook, paragraph by paragraph and sentence by sentence.
import type { JSX } from "preact";
import { isFailure } from "../../judging/outcomes";
import { spellRulebook } from "../../language/rulebook-names";
import { plural, withCommas } from "../../language/text";
import { filingOf } from "../../rulebooks";
import { describeStatus } from "../../rulebooks/filings";
import type { Rulebook } from "../../rulebooks/rulebook";
import { CIRCUMSTANCE_COUNT } from "../../suite/pairs";
import { footingOf, outcomeOfRule, type Footing } from "../../suite/standing";
import { groupBy } from "../../support/groups";
import type { Cell, ObligationCell } from "../matrix";
import { OwnRules } from "./own-rules";
import {
  Badge,
  cellAnchor,
  obligationAnchor,
  representatives,
  rulebookAnchor,
  ScenarioLink,
  ScenarioList,
  Waivers,
  toneOf,
  type Places,
} from "./parts";

interface Props {
  readonly rulebook: Rulebook;
  readonly obligations: readonly ObligationCell[];
  readonly clauses: readonly Cell[];
  readonly places: Places;
}

const PARTS: readonly (readonly [Footing, title: string, note: string])[] = [
  [
    "filed",
    "Filed text",
    "Every sentence that an Exhibit 5 prints, in this project's words. They speak of bids; reverse them for offers.",
  ],
  [
    "described",
    "Described elsewhere",
    "A filing's narrative or examples, Cboe's order entry specification or Regulation NMS describes these.",
  ],
  [
    "user-supplied",
    "Supplied by the user",
    "A user's rulebook file says that these apply. The wording is this project's, and the sentence numbers are those of the rules that the file starts from. They speak of bids; reverse them for offers.",
  ],
  [
    "any reading",
    "Under any reading",
    "No text at hand states these for this exchange, and no reading could allow otherwise.",
  ],
];

const MAX_EVIDENCE = 8;
const IN_RULEBOOK_ORDER = new Intl.Collator("en", { numeric: true });

export function RulebookView(props: Props): JSX.Element {
  const { rulebook, obligations, clauses } = props;
  const filing = filingOf(rulebook);
  const footings: Footing[] = rulebook.supply
    ? ["user-supplied", "any reading"]
    : ["filed", "described", "any reading"];
  return (
    <section id={rulebookAnchor(rulebook.id)} class="view" tabindex={-1}>
      <h2>
        {rulebook.id} <small>{spellRulebook(rulebook)}</small>
      </h2>
      {filing && <p>{describeStatus(filing)}</p>}
      <OwnRules rulebook={rulebook} clauses={clauses} />
      {PARTS.filter(([footing]) => footings.includes(footing)).map(([footing, title, note]) => {
        const cells = obligations.filter(({ result }) => footingOf(result) === footing);
        return (
          <details class="part" open={footing === footings[0] || cells.some(({ result }) => isFailure(result))}>
            <summary>
              <h3>{title}</h3> <small>{plural(cells.length, "obligation")}</small>
            </summary>
            {cells.length > 0 ? (
              <Paragraphs {...props} obligations={cells} note={note} />
            ) : (
              <p>No Exhibit 5 at hand prints these rules.</p>
            )}
          </details>
        );
      })}
      <Assumed cells={clauses.filter(({ clause }) => clause.basis === "assumed")} />
    </section>
  );
}

function Paragraphs({ obligations, clauses, places, note }: Props & { note: string }): JSX.Element {
  const paragraphs = [...groupBy(obligations, ({ placed }) => placed.citation ?? placed.clause?.name ?? "")];
  paragraphs.sort(([one], [other]) => IN_RULEBOOK_ORDER.compare(one, other));
  return (
    <>
      <p>{note}</p>
      <table class="sentences">
        <thead>
          <tr>
            {["Sentence", "Obligation", "Times it arose", "Result", "Evidence"].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        {paragraphs.map(([label, cells]) => (
          <tbody>
            {label && <ParagraphHeading label={label} cell={clauses.find(({ clause }) => clause.label === label)} />}
            {cells.map((cell) => (
              <Sentence cell={cell} places={places} />
            ))}
          </tbody>
        ))}
      </table>
    </>
  );
}

function ParagraphHeading({ label, cell }: { label: string; cell: Cell | undefined }): JSX.Element {
  const title = cell
    ? [cell.clause.citation && `Rule ${label}`, cell.clause.name].filter(Boolean).join(": ")
    : `Rule ${label}`;
  return (
    <tr>
      <th scope="rowgroup" colspan={5}>
        {title}{" "}
        {cell && (
          <small>
            {cell.clause.source}.{" "}
            <a href={`#${cellAnchor(cell.rulebook, cell.clause)}`}>{plural(cell.scenarios.length, "scenario")} on it</a>
            {cell.outcome !== "passed" && (
              <>
                {" "}
                <Badge outcome={cell.outcome} />
              </>
            )}
          </small>
        )}
      </th>
    </tr>
  );
}

function Sentence({
  cell: { placed, result, scenarios, untried },
  places,
}: {
  cell: ObligationCell;
  places: Places;
}): JSX.Element {
  const { obligation } = placed;
  const [first, ...others] = representatives(scenarios).slice(0, MAX_EVIDENCE);
  return (
    <tr id={obligationAnchor(result)} class={toneOf(outcomeOfRule(result))} tabindex={-1}>
      <td>{result.sentence ?? "–"}</td>
      <td>
        {result.says} <small class="id">{result.id}</small>
      </td>
      <td class="count">{obligation.on === "nothing" ? "–" : withCommas(result.exercised)}</td>
      <td>
        <Badge outcome={outcomeOfRule(result)} footing={footingOf(result)} />
      </td>
      <td>
        {obligation.on === "nothing" && obligation.because}
        {result.status === "uncovered" && "It never arose, so this run says nothing about it."}
        {isFailure(result) && <Waivers scenarios={scenarios} />}
        {first && <ScenarioLink scenario={first} places={places} />}
        {others.length > 0 && (
          <details>
            <summary>More, of {plural(scenarios.length, "scenario")}</summary>
            <ScenarioList scenarios={others} places={places} />
          </details>
        )}
        {untried && (
          <details>
            <summary>
              Generated checks: {CIRCUMSTANCE_COUNT - untried.length} of {CIRCUMSTANCE_COUNT} circumstances
            </summary>
            {untried.length > 0
              ? `It did not arise in these, some of which rule it out: ${untried.join("; ")}.`
              : "It arose in each."}
          </details>
        )}
      </td>
    </tr>
  );
}

function Assumed({ cells }: { cells: readonly Cell[] }): JSX.Element {
  return (
    <details class="part">
      <summary>
        <h3>Assumed readings</h3> <small>{plural(cells.length, "clause")}</small>
      </summary>
      <p>
        No text at hand decides these for this exchange. They oblige no engine, and one that differs has breached
        nothing.
      </p>
      <ul class="plain">
        {cells.map((cell) => (
          <li>
            <Badge outcome={cell.outcome} footing="assumed" />{" "}
            <a href={`#${cellAnchor(cell.rulebook, cell.clause)}`}>{cell.clause.name}</a>: {cell.clause.summary}
          </li>
        ))}
      </ul>
    </details>
  );
}
