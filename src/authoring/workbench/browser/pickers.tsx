import type { JSX } from "preact";
import { badgeOf, outcomeOf } from "../../../judging/outcomes";
import { spellRulebook } from "../../../language/rulebook-names";
import { titleOf } from "../../../suite/wording";
import { knownRulebooks } from "../../../rulebooks";
import type { Answer } from "./worker";

/** The list holds this many on either side of the one shown. The cursor reaches the rest. */
const REACH = 200;
const NONE = "none";

interface Props {
  readonly answer: Answer;
  readonly against: string;
  readonly onScenario: (index: number) => void;
  readonly onAgainst: (id: string) => void;
}

export function Pickers({ answer: { verdict, index }, against, onScenario, onAgainst }: Props): JSX.Element {
  const { results } = verdict;
  const first = Math.max(0, index - REACH);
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
        <select
          value={against || NONE}
          onChange={({ currentTarget: { value } }) => onAgainst(value === NONE ? "" : value)}
        >
          <option value={NONE}>no other rulebook</option>
          {knownRulebooks().map((rulebook) => (
            <option value={rulebook.id}>{spellRulebook(rulebook)}</option>
          ))}
        </select>
      </label>
    </div>
  );
}
