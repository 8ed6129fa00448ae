// The scenario under the cursor: each step, and what comes of it under one rulebook or two.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { describeEvent } from "../../../judging/describe";
import { spellRules } from "../../../language/spelling";
import { plural } from "../../../language/text";
import { ScenarioBadge } from "../../../reports/summary/parts";
import { rulebookById } from "../../../rulebooks";
import { clauseByLabel, spell } from "../../../rulebooks/citations";
import type { ScenarioResult } from "../../../suite/model";
import { differingSteps } from "./comparison";
import { ReadAs } from "./read-as";
import { reveal } from "./reveal";
import { MAX_STEPS, type Walk, type WalkedStep } from "./walk";

interface Props {
  readonly result: ScenarioResult;
  readonly walks: readonly Walk[];
  /** The step at the cursor; -1 if the cursor is on none. */
  readonly chosen: number;
  readonly onChoose: (line: number) => void;
  readonly onAdd: (after: number, words: string) => void;
}

export function Story({ result, walks, chosen, onChoose, onAdd }: Props): JSX.Element {
  const [own, other] = walks;
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => showChosenRow(box.current), [chosen, walks]);
  if (!own) return <p>Once the scenario names its rules, what happens in it is shown here.</p>;
  const isJudged = result.status !== "broken";
  const choose = (line: number): void => {
    // The chosen step may have been scrolled away from.
    if (line === own.steps[chosen]?.line) showChosenRow(box.current);
    onChoose(line);
  };
  const differing = differingSteps(walks);
  return (
    <div class="scrolls" ref={box}>
      <table class="story">
        <thead>
          <tr>
            <th scope="col">
              Step
              {other && <Differences steps={differing} onChoose={choose} />}
            </th>
            <th scope="col">
              {own.rulebook} <ScenarioBadge scenario={result} />
            </th>
            {other && (
              <th scope="col">
                {other.rulebook}
                <small>{isJudged && `${describeOther(other.result)} `}Citations are not checked.</small>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {own.steps.map((step, at) => {
            const differs = differing.includes(step);
            const isEventful = walks.some(({ steps }) => hasOutcome(steps[at]));
            return (
              <tr class={differs ? "differs" : undefined} aria-current={at === chosen ? "step" : undefined}>
                <th scope="row" colSpan={isEventful ? 1 : 1 + walks.length}>
                  <button class="link" onClick={() => choose(step.line)}>
                    {step.words}
                  </button>
                  {differs && <b> ≠ differs</b>}
                  <ReadAs sentences={step.readAs} />
                </th>
                {isEventful &&
                  walks.map(({ steps, rulebook }) => (
                    <Outcome step={steps[at]} rulebook={rulebook} isJudged={isJudged} />
                  ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {own.left > 0 && (
        <p>
          {plural(own.left, "more step")} not shown{own.steps.length < MAX_STEPS && " until what is wrong is put right"}
          .
        </p>
      )}
      {result.assumptions.length > 0 && <p>It rests on an assumed reading: {spellRules(result.assumptions)}.</p>}
      {own.offers.length > 0 && (
        <details open={!own.steps.some(({ isCheck }) => isCheck)}>
          <summary>Add a check that would hold at the end</summary>
          <small>These are the engine’s view. Check each against the rule before you keep it.</small>
          {own.offers.slice(0, MAX_STEPS).map((offer) => (
            <p>
              <button class="link" onClick={() => onAdd(own.steps.at(-1)!.line, `Then ${offer}`)}>
                + Then {offer}
              </button>
            </p>
          ))}
        </details>
      )}
    </div>
  );
}

/** A sentence and not a badge, which would look like a second verdict on the file. */
function describeOther({ status, cause }: ScenarioResult): string {
  if (status === "passed") return "The scenario’s checks would hold under these rules.";
  if (status !== "failed") return "The scenario cannot be judged under these rules.";
  if (cause === "obligation-breached") return "An obligation would be breached under these rules.";
  return "The scenario’s checks would not hold under these rules.";
}

function Differences({ steps, onChoose }: { steps: readonly WalkedStep[] } & Pick<Props, "onChoose">): JSX.Element {
  const [first] = steps;
  if (!first) return <small>No step shown here differs.</small>;
  return (
    <small>
      <button class="link" onClick={() => onChoose(first.line)}>
        {steps.length === 1 ? "Go to the difference" : `Go to the first of ${steps.length} differences`}
      </button>
    </small>
  );
}

function showChosenRow(box: HTMLElement | null): void {
  const row = box?.querySelector("[aria-current]");
  if (box && row) reveal(box, row, "down", box.querySelector("thead")!.offsetHeight);
  else box?.scrollTo(0, 0);
}

function hasOutcome(step: WalkedStep | undefined): boolean {
  return !step || step.isCheck || step.decisions.length > 0 || step.inFact !== undefined;
}

function Outcome({
  step,
  rulebook,
  isJudged,
}: {
  step: WalkedStep | undefined;
  rulebook: string;
  isJudged: boolean;
}): JSX.Element {
  if (!step) return <td>Not reached</td>;
  if (!hasOutcome(step)) return <td>Nothing happens</td>;
  return (
    <td class={step.inFact === undefined ? undefined : "failed"}>
      {step.decisions.map((event) => (
        <p>
          {event.time && `At ${event.time}, `}
          {describeEvent(event)}.
          <small>
            Why: {event.reason}.{" "}
            {event.rules?.map((label) => {
              const clause = clauseByLabel(rulebookById(rulebook), label);
              return <abbr title={clause && `${clause.summary} (${clause.basis})`}>{spell(label)}</abbr>;
            })}
          </small>
        </p>
      ))}
      {step.inFact !== undefined && (
        <p class="in-fact">
          <b>✗ In fact:</b> {step.inFact}
        </p>
      )}
      {step.inFact === undefined && step.isCheck && isJudged && <span class="badge holds">holds</span>}
    </td>
  );
}
