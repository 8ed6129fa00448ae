// Reads a whole scenario before any of it runs, so that every problem in it is reported at once.
import { USUAL_HOURS, type Hours } from "../protocol/hours";
import type { Command } from "../protocol/messages";
import { formatTime, type Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import { InputError } from "../support/input-error";
import { readCitations } from "./citations";
import type { Problem } from "./problem";
import { SceneSoFar } from "./scene";
import { spellRules } from "./spelling";
import { expressionIn, spellStandard, type Check } from "./standard";
import { ordersIn } from "./standard/contents";
import type { Action } from "./statements";
import { TableError } from "./tables";
import { tidy } from "./text";
import { keywordFor, readSentence, topicIn, type Reading } from "./wording";
import type { WrittenScenario, WrittenStep } from "./written-steps";

export interface ScriptStep extends WrittenStep {
  /** The standard sentences that it comes to, if it is not one itself. */
  readonly readAs?: readonly string[];
  /** What an action will send to the engine. */
  readonly commands: readonly Command[];
  /** What a check claims. */
  readonly checks: readonly Check[];
  /** The labels of the clauses that a check asserts. */
  readonly cites: readonly string[];
}

export interface Script {
  readonly rulebook: Rulebook | undefined;
  readonly tags: readonly string[];
  readonly isForSeveralRulebooks: boolean;
  /** The time at which the scenario opens. */
  readonly opening: Time;
  readonly steps: readonly ScriptStep[];
  readonly problems: readonly Problem[];
}

export const NO_CHECK = 'the scenario checks nothing. Add a "Then" step';

export function readScript(scenario: WrittenScenario): Script {
  const script = readInHours(scenario, USUAL_HOURS);
  // A step may name a session before another names the rulebook.
  const { hours = USUAL_HOURS } = script.rulebook ?? {};
  return hours === USUAL_HOURS ? script : readInHours(scenario, hours);
}

function readInHours(scenario: WrittenScenario, hours: Hours): Script {
  const scene = new SceneSoFar(hours);
  const problems: Problem[] = [];
  let checksAnOrder = false;
  const steps = scenario.steps.map((written): ScriptStep => {
    try {
      const step = readStep(written, scene);
      checksAnOrder ||= step.checks.length > 0 && scene.entered.size > 0;
      return step;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const faults = error instanceof TableError ? error.faults : [{ row: -1, message: error.message }];
      for (const { row, message } of faults) problems.push({ line: written.rowLines?.[row] ?? written.line, message });
      noteLoss(written, scene);
      return { ...written, commands: [], checks: [], cites: [] };
    }
  });

  const { rulebook, opening, lostAnAction } = scene;
  const line = scenario.headingLine;
  if (!rulebook && !lostAnAction) {
    const message =
      'the scenario names no rules. Start with "Given the rules of BZX as amended by SR-CboeBZX-2026-053"';
    problems.push({ line, message });
  }
  const mayCheck = ({ text, line: at, isOutcome }: ScriptStep): boolean =>
    (keywordFor(tidy(text)) ?? "Then") === "Then" || (isOutcome && problems.some((each) => each.line === at));
  if (!steps.some(({ checks }) => checks.length > 0) && !steps.some(mayCheck))
    problems.push({ line, message: NO_CHECK });
  else if (problems.length === 0 && !checksAnOrder)
    problems.push({ line, message: "no order is entered before a check, so the scenario checks nothing" });
  return {
    rulebook,
    tags: scenario.tags,
    isForSeveralRulebooks: scenario.member !== undefined,
    opening,
    steps,
    problems,
  };
}

/** All that it sends after `start`. */
export function commandsOf({ opening, steps }: Script): Command[] {
  return [{ type: "clock", time: formatTime(opening) }, ...steps.flatMap((step) => step.commands)];
}

function readStep(step: WrittenStep, scene: SceneSoFar): ScriptStep {
  if (step.hasDocString) throw new InputError("no step takes a block of text, so this one would go unchecked");
  const reading = readSentence(step.text, scene, step.isOutcome, step.table);
  const { actions, checks, notes, citation } = reading;
  refuseMisleadingKeyword(step, reading);
  for (const note of notes) scene.note(note);
  const isStandard = expressionIn(step.text) !== undefined;
  if (checks.length === 0) {
    const acts = scene.take(actions, step.line);
    const readAs = isStandard ? undefined : acts.map(({ sentence }) => spellStandard(sentence));
    return { ...step, readAs, commands: acts.flatMap(({ command }) => command ?? []), checks, cites: [] };
  }

  for (const id of checks.flatMap(ordersIn)) scene.requireEntered(id);
  scene.noteCheck(topicIn(checks));
  if (citation && !scene.rulebook && !scene.lostAnAction) throw new InputError("name the rules before citing one");
  const cites = citation && scene.rulebook ? readCitations(citation.text, scene.rulebook) : [];
  // It covers the whole step, so it goes with the last sentence.
  const standard = citation && cites.length > 0 ? { ...citation, text: spellRules(cites) } : undefined;
  const sentences = checks.with(-1, { ...checks.at(-1)!, citation: standard });
  return { ...step, readAs: isStandard ? undefined : sentences.map(spellStandard), commands: [], checks, cites };
}

function noteLoss(step: WrittenStep, scene: SceneSoFar): void {
  const text = tidy(step.text);
  if (keywordFor(text) === "Then") return;
  const id = /^order ?#?(\w+)/i.exec(text)?.[1]?.toUpperCase();
  if (id === undefined) scene.lostAnAction = true;
  else if (!scene.entered.has(id)) scene.entered.set(id, step.line);
}

/** The sentence decides what a step does, so its keyword must not suggest the opposite. */
function refuseMisleadingKeyword(
  { keyword, isOutcome, text }: WrittenStep,
  { actions, checks: [check] }: Reading,
): void {
  if (check && keyword === "When") {
    const cancels = check.expression.startsWith("Order {order} is cancelled");
    throw new InputError(
      `this is a check, so it starts with "Then"${cancels ? `. To cancel, write "When the User cancels Order ${ordersIn(check)[0]}"` : ""}`,
    );
  }
  // After "Then", "the best bid" may well be this exchange's own. The filings' "NBBO:" and "Timestamp" claim nothing.
  const seemsACheck = (action: Action): boolean =>
    action.kind === "clock"
      ? action.setsScene
      : action.kind === "away" && (action.isState || !/[NP]B[BO]|away|national|protected/i.test(text));
  if (isOutcome && actions.some(seemsACheck) && !/^((the )?NBBO ?:|timestamp)/i.test(tidy(text))) {
    throw new InputError(
      'this would set the market or the clock, not check it. If that is meant, start it with "When"',
    );
  }
}
