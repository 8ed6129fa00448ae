// A find as a feature file: the steps that lead to it, and what the reference engine makes of them.
import { createEngine } from "../engine";
import { ASSUMED } from "../judging/assumptions";
import { describeObligation, wordedFor } from "../judging/breaches";
import { describeState } from "../judging/describe";
import { Ledger } from "../judging/ledger";
import { describeOutcome, partiesTo } from "../judging/events";
import type { Exchange } from "../judging/evidence";
import { openReadingsIn } from "../judging/open-readings";
import { isMet, type Scope } from "../judging/scope";
import { decisionsIn } from "../judging/unmet-needs";
import { checksFor } from "../judging/then-lines";
import { wrapped } from "../language/layout";
import { spellRulebook } from "../language/rulebook-names";
import { spellCommand, spellQuote } from "../language/spelling";
import { placeOf } from "../obligations/places";
import { withoutRemarks, type EngineEvent } from "../protocol/messages";
import { clauseByLabel, spell, tellingRules } from "../rulebooks/citations";
import type { Failure } from "./failure";
import { USUAL_OPENING, type Flow } from "./flow";

/** In a deeper book, only the orders that the last action bears on are checked. */
const MOST_ORDERS_CHECKED = 8;

export function writeUp({ flow: sent, answers, breaches }: Failure, scope: Scope, seed: number): string {
  const { rulebook } = scope;
  const flow = withoutNeedlessCancelBack(sent, scope);
  const engine = createEngine(rulebook.id);
  const ledger = new Ledger();
  const steps: [keyword: string, text: string][] = [["Given", `the rules of ${spellRulebook(rulebook)}`]];
  const assumed = new Set<string>();
  const theirs = withoutRemarks(answers[flow.length - 1]!);
  const exchanges: Exchange[] = [];
  let ours: EngineEvent[] = [];

  for (const [index, command] of flow.entries()) {
    // A step must account for each rejection, and this is the last that can name that order.
    const forerunner = command.type === "order" ? ledger.orders.get(command.id) : undefined;
    if (forerunner?.status === "rejected") steps.push(["Then", describeState(forerunner)]);
    const events = engine.send(command);
    ledger.record(command, events);
    exchanges.push({ command, events });
    for (const label of events.flatMap((event) => event.assumed ?? [])) assumed.add(label);
    ours = events;

    if (command.type === "clock" && index === 0) {
      if (command.time !== USUAL_OPENING.time) steps.push(["Given", `the time is ${command.time}`]);
    } else if (command.type === "quote" && index === 1) steps.push(["Given", `the NBBO is ${spellQuote(command)}`]);
    else steps.push(["When", spellCommand(command)]);
  }

  // The checks all come last, so that nothing on which engines may differ stands before the fault.
  const touched = [...ours, ...theirs].flatMap(partiesTo);
  const orders = [...ledger.orders.values()].filter(
    ({ id, status }) => touched.includes(id) || status === "rejected" || ledger.orders.size <= MOST_ORDERS_CHECKED,
  );
  for (const check of checksFor(rulebook, ledger.trades, orders)) steps.push(["Then", check]);
  if (ledger.trades.length === 0) steps.push(["Then", "there is no trade"]);

  const applied = ours.flatMap((event) => event.rules ?? []);
  const [first] = breaches;
  const clauses = tellingRules(rulebook, [...new Set([...applied, ...assumed])]).flatMap(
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
    `  @generated${assumed.size + openReadingsIn(rulebook, exchanges).all.length > 0 ? ` ${ASSUMED}` : ""}`,
    `  Scenario: ${first ? wordedFor(first.side, placeOf(rulebook, first.obligation)!.obligation.says) : "The engine does as the reference engine does"}`,
    ...steps.map(
      ([keyword, sentence], index) => `    ${keyword === steps[index - 1]?.[0] ? "And" : keyword} ${sentence}`,
    ),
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
    const engine = createEngine(scope.rulebook.id);
    return commands.map((command) => decisionsIn(engine.send(command))).join();
  });
  return one === other ? plain : flow;
}

/** What another engine says must not be able to start a line of the file. */
function commented(note: string): string[] {
  return wrapped(note.replace(/[\s\p{Cc}]+/gu, " ").slice(0, 2_000), 0)
    .split("\n")
    .map((line) => `    # ${line}`);
}
