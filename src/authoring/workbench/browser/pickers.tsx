import type { JSX } from "preact";
import { badgeOf, outcomeOf } from "../../../judging/outcomes";
import { spellRulebook } from "../../../language/rulebook-names";
import { knownRulebooks } from "../../../rulebooks";
import { titleOf } from "../../../suite/wording";
import { NO_OTHER, PREVIOUS } from "./comparison";
import type { Answer } from "./worker";

/** The list holds this many on either side of the one shown. The cursor reaches the rest. */
const REACH = 200;

interface Props {
  readonly answer: Answer;
  readonly against: string;
  readonly onScenario: (index: number) => void;
  readonly onAgainst: (against: string) => void;
}

export function Pickers({ answer: { verdict, index }, against, onScenario, onAgainst }: Props): JSX.Element {
  const { results } = verdict;
  const first = Math.max(0, index - REACH);
  const previous = knownRulebooks().find(({ id }) => id === results[index]?.rulebook)?.previous;
  return (
    <div class="pickers">
      <label>
        Scenario {index + 1} of {results.length}
        <select id="scenario" value={index} onChange={({ currentTarget }) => onScenario(Number(currentTarget.value))}>
          {results.slice(first, index + REACH).map((result, at) => (
            <option value={first + at}>
              {badgeOf(outcomeOf(result))}: {titleOf(result)}
            </option>
          ))}
        </select>
      </label>
      <label>
        Side by side with
        <select value={against} onChange={({ currentTarget }) => onAgainst(currentTarget.value)}>
          <option value={NO_OTHER}>no other rulebook</option>
          <option value={PREVIOUS} disabled={!previous}>
            {previous ? "before this filing" : "no earlier rules are modelled"}
          </option>
          {knownRulebooks().map((rulebook) => (
            <option value={rulebook.id}>{spellRulebook(rulebook)}</option>
          ))}
        </select>
      </label>
    </div>
  );
}
