// A find as a feature file: the steps that lead to it, and what the reference engine makes of them.
import { createEngine } from "../engine";
import { describeObligation, wordedFor } from "../judging/breaches";
import { describeOutcome, partiesTo } from "../judging/events";
import { isMet, type Scope } from "../judging/scope";
import { decisionsIn } from "../judging/unmet-needs";
import { ASSUMED } from "../language/tags";
import { placeOf } from "../obligations/places";
import { withoutRemarks } from "../protocol/messages";
import { clauseByLabel, spell, tellingRules } from "../rulebooks/citations";
import type { Failure } from "./failure";
import type { Flow } from "./flow";
import { commented, stepsFor } from "./scenario-steps";

export function writeUp({ flow: sent, answers, breaches }: Failure, scope: Scope, seed: number): string {
  const { rulebook } = scope;
  const theirs = withoutRemarks(answers[sent.length - 1]!);
  const { lines, exchanges, taken, open } = stepsFor(
    withoutNeedlessCancelBack(sent, scope),
    rulebook,
    theirs.flatMap(partiesTo),
    // If another order wrongly trades with one, that is no failure of the rule that placed it.
    theirs.flatMap((event) => (event.type === "traded" ? event.with : [])),
  );

  const applied = exchanges.at(-1)!.events.flatMap((event) => event.rules ?? []);
  const [first] = breaches;
  const clauses = tellingRules(rulebook, [...new Set([...applied, ...taken])]).flatMap(
    (label) => clauseByLabel(rulebook, label) ?? [],
  );
  const notes = [
    `At the last action, the other engine reports: ${theirs.length > 0 ? describeOutcome(theirs) : "no event"}.`,
    ...breaches.map(({ obligation, side }) => `That breaches ${describeObligation(rulebook, obligation, side)}`),
    ...(first ? [] : clauses.map(({ label, basis }) => `The reference engine applies ${spell(label)} (${basis}).`)),
  ];
  return [
    `Feature: Found by generated checks under ${rulebook.id}, with seed ${seed}`,
    "",
    `  @generated${taken.length + open.length > 0 ? ` ${ASSUMED}` : ""}`,
    `  Scenario: ${first ? wordedFor(first.side, placeOf(rulebook, first.obligation)!.obligation.says) : "The engine does as the reference engine does"}`,
    ...lines,
    "",
    ...notes.flatMap(commented),
    "",
  ].join("\n");
}

/** An engine with no sliding is sent Cancel Back on every order, whether or not the scenario says so. */
function withoutNeedlessCancelBack(flow: Flow, scope: Scope): Flow {
  if (isMet(["sliding"], scope)) return flow;
  const plain = flow.map((command) => (command.type === "order" ? { ...command, reprice: undefined } : command));
  const [one, other] = [flow, plain].map((commands) => {
    const engine = createEngine(scope.rulebook);
    return commands.map((command) => decisionsIn(engine.send(command))).join();
  });
  return one === other ? plain : flow;
}
