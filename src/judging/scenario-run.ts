// One scenario against one engine. The step definitions send its commands and make its assertions through this.
import { readCitations } from "../language/citations";
import type { Script, ScriptStep } from "../language/script";
import { spellCapabilities, spellCommand, spellRules } from "../language/spelling";
import { ordersIn } from "../language/standard/contents";
import type { Citation } from "../language/standard/parameters";
import { ASSUMED } from "../language/tags";
import { capitalised } from "../language/text";
import { Monitor } from "../obligations/monitor";
import type { Breach } from "../obligations/tally";
import type { Command, EngineEvent } from "../protocol/messages";
import { formatTime, toTime, type Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import { InputError } from "../support/input-error";
import { accountRows, caveatOn, describeAnswer, describeClauses, factsAbout, spellRows } from "./account";
import { isTaggedAssumed } from "./assumptions";
import { describeObligation, ranked } from "./breaches";
import { Checker, type CheckResult } from "./checker";
import { describeBook } from "./describe";
import { differenceOf, isLong } from "./difference";
import type { Declaration, EngineUnderTest } from "./engine-under-test";
import { partiesTo } from "./events";
import type { Account, Evidence, Exchange, Fault } from "./evidence";
import type { Assertion } from "./facts";
import { EngineRecord } from "./facts/record";
import type { Ledger, RecordedTrade } from "./ledger";
import { miscitation, type Cited } from "./miscitation";
import type { Reason } from "./outcomes";
import { ReferenceComparison } from "./reference-comparison";
import { limitedTo, type Scope } from "./scope";
import { unmetNeeds } from "./unmet-needs";

export class ScenarioRun {
  readonly ledger: Ledger;
  /** The time as the steps have set it. */
  now: Time;
  private readonly checker: Checker;
  private readonly monitor: Monitor;
  private readonly comparison: ReferenceComparison | undefined;
  private readonly exchanges: Exchange[][] = [[]];
  private readonly leftOut: number[] = [];
  private readonly unproved: number[] = [];
  private declaration: Declaration | undefined;
  private breaches: readonly Breach[] = [];
  private position: number = -1;
  private hasActed: boolean = false;
  /** The last command that a step sent, as the step has it. */
  private lastAction: Command | undefined;
  private fault: Fault | undefined;
  /** The first check that failed only on an assumed reading. The scenario goes on, as that excuses nothing else. */
  private difference: Fault | undefined;

  constructor(
    private readonly script: Script,
    readonly rulebook: Rulebook,
    private readonly engine: EngineUnderTest,
  ) {
    this.checker = new Checker(new EngineRecord(rulebook.exchange, engine.isReference));
    this.ledger = this.checker.record.ledger;
    this.now = script.opening;
    this.monitor = new Monitor(rulebook);
    this.comparison = engine.isReference ? undefined : new ReferenceComparison(rulebook, this.ledger);
  }

  get evidence(): Evidence {
    return {
      declaration: this.declaration,
      exchanges: this.exchanges,
      leftOut: this.leftOut,
      unproved: this.unproved,
      obligations: Object.fromEntries(this.monitor.tally.exercised),
      breaches: this.breaches.map(({ obligation }) => obligation),
      completed: this.position === this.script.steps.length,
      fault: this.fault ?? this.difference,
    };
  }

  /** Whether a step has failed, or the scenario was not run. */
  get hasStopped(): boolean {
    return this.fault !== undefined;
  }

  /** Whether every step has run without fault, so that only `conclude` is left. */
  get awaitsConclusion(): boolean {
    return !this.fault && this.position === this.script.steps.length - 1;
  }

  get unaccountedTrades(): RecordedTrade[] {
    return this.checker.record.trades.unaccounted;
  }

  private get scope(): Scope {
    return { rulebook: this.rulebook, missing: this.declaration?.missing ?? [] };
  }

  /** Returns whether the engine has all that the scenario depends on. If not, it is sent nothing more. */
  async open(): Promise<boolean> {
    await this.exchange({ type: "start", rulebook: this.rulebook.id });
    this.declaration = this.engine.declaration;
    const unmet = unmetNeeds(this.script, this.scope);
    if (unmet.length > 0) {
      const message = `The scenario was not run. It needs ${spellCapabilities(unmet)}, which the engine does not have.`;
      this.fault ??= { cause: "not-offered", step: -1, message, notOffered: unmet };
      return false;
    }
    await this.exchange({ type: "clock", time: formatTime(this.script.opening) });
    return true;
  }

  /** Moves on to the next step, and returns it. */
  beginStep(): ScriptStep {
    this.exchanges[++this.position] ??= [];
    this.hasActed = false;
    for (const checker of this.checkers) checker.beginStep();
    return this.step;
  }

  /** It differs from `rulebook` only where a scenario is tried under other rules than its own. */
  get writtenFor(): Rulebook {
    return this.script.rulebook!;
  }

  get step(): ScriptStep {
    return this.script.steps[this.position]!;
  }

  /** Returns a fault if the engine's answer breaches an obligation. */
  async send(written: Command): Promise<Fault | undefined> {
    if (!this.hasActed) for (const { record } of this.checkers) record.beginAction();
    this.hasActed = true;
    if (written.type === "clock") this.now = toTime(written.time);
    const command = limitedTo(this.scope, written);
    if (command) this.lastAction = written;
    else this.leftOut.push(this.position);
    return command && this.exchange(command);
  }

  /** A citation means nothing under a rulebook that the scenario was not written for. */
  check(sentence: string, citation: Citation | undefined, assertion: Assertion): Fault | undefined {
    const isCited = citation && this.rulebook === this.writtenFor;
    const cited = isCited
      ? { cites: readCitations(citation.text, this.rulebook), citesAll: citation.isComplete }
      : { cites: [] };
    return this.assess((checker) => checker.check(sentence, assertion), cited);
  }

  /** A trade or rejection that no step accounted for fails the scenario. */
  conclude(): Fault | undefined {
    this.position = this.script.steps.length;
    return this.assess((checker) => checker.checkEnd(), { cites: [] });
  }

  private get checkers(): Checker[] {
    return this.comparison ? [this.checker, this.comparison.checker] : [this.checker];
  }

  /** First the facts, then the citations. Those are checked on the reference engine, whichever engine is tested. */
  private assess(check: (checker: Checker) => CheckResult, step: Cited): Fault | undefined {
    const seen = this.judging(() => check(this.checker));
    const reference = this.comparison ? check(this.comparison.checker) : seen;
    const readings = seen.holds && reference.holds ? [] : (this.comparison?.explanations ?? []);
    const isOwnRequirement = !seen.holds && reference.holds && readings.length > 0 && !isTaggedAssumed(this.script);
    // Once the two engines have differed, a step may hold, or fail, for a reason that is not the rule it cites.
    if (this.comparison?.firstDiffering && (seen.holds || isOwnRequirement)) this.unproved.push(this.position);
    if (isOwnRequirement) {
      const hint = `The reference engine's result rests on that assumed reading. To allow another, tag the scenario ${ASSUMED}.`;
      return this.fail(this.failedCheck("rule-not-met", seen, { ...step, cites: readings }, reference, [hint]));
    }
    if (!seen.holds && (!reference.holds || readings.length === 0))
      return this.fail({
        ...this.failedCheck("rule-not-met", seen, step, reference),
        failsOnReference: !reference.holds,
      });

    const miscited = miscitation(this.rulebook, reference, step, readings.length > 0);
    if (miscited) {
      const actual = `${this.comparison ? "on the reference engine, " : ""}${miscited.actual}`;
      const result = { ...miscited, holds: false, actual, applied: [] };
      return this.fail({ ...this.failedCheck("wrong-citation", result, step, reference), failsOnReference: true });
    }
    if (!seen.holds && !this.difference) {
      const fault = this.failedCheck("differs-from-assumption", seen, step, reference);
      const heading = `The engine differs from an assumed reading: ${spellRules(readings)}.`;
      this.difference = { ...fault, message: `${heading}\n${fault.message}` };
    }
    return undefined;
  }

  private async exchange(command: Command): Promise<Fault | undefined> {
    const exchanges = this.exchanges[Math.max(this.position, 0)]!;
    const reply = (): string | undefined => this.engine.lastReply?.slice(0, 20_000);
    let events;
    try {
      events = await this.engine.send(command);
    } catch (error) {
      exchanges.push({ command, reply: reply() });
      throw this.unjudged(error);
    }
    exchanges.push({ command, events, reply: reply() });
    this.checker.record.add(command, events);
    const hadDiverged = this.comparison?.firstDiffering !== undefined;
    const expected = this.comparison?.follow(command, events);

    this.breaches = ranked(this.monitor.check(command, events), this.rulebook);
    return this.breaches.length > 0 ? this.fail(this.breached(events, hadDiverged ? undefined : expected)) : undefined;
  }

  /** `expected` is unset once the two books have differed, since the reference engine's answer then proves nothing. */
  private breached(events: readonly EngineEvent[], expected: readonly EngineEvent[] | undefined): Fault {
    const [{ obligation, orders, side }, ...others] = this.breaches as [Breach, ...Breach[]];
    const ids = [...new Set([...orders, ...((expected && this.comparison!.firstDiffering) ?? [])])];
    const actual = describeAnswer(events, ids, this.ledger);
    const due = expected && describeAnswer(expected, ids, this.comparison!.ledger);
    const rule = capitalised(describeObligation(this.rulebook, obligation, side));
    const also = others.map((breach) => breach.obligation).join(", ");
    return this.faultOf("obligation-breached", {
      rule: also ? `${rule}\nThe same answer also breaches: ${also}.` : rule,
      expected: due && due !== actual ? due : "any result that the rule allows",
      actual,
      facts: [...this.factsAbout(ids), ...caveatOn(expected ?? [])],
    });
  }

  private failedCheck(
    cause: Reason,
    result: CheckResult,
    { cites }: Cited,
    reference: CheckResult,
    hints: readonly string[] = [],
  ): Fault {
    const { applied } = result;
    const named = (this.script.steps[this.position]?.checks ?? []).flatMap((check) =>
      check.table ? [] : ordersIn(check),
    );
    const notes = [
      ...(applied.length > 0 ? [`The engine applied ${spellRules(applied)}.`] : []),
      ...(this.comparison && !reference.holds ? ["The reference engine fails this step too, so check the step."] : []),
      ...hints,
    ];
    return this.faultOf(
      cause,
      {
        rule: describeClauses(this.rulebook, cites.length > 0 ? cites : reference.applied),
        ...differenceOf(result),
        facts: [...this.factsAbout(named), ...notes],
      },
      !isLong(result),
    );
  }

  private factsAbout(named: readonly string[]): string[] {
    const exchanges = this.exchanges.flat();
    const { command, events = [] } = exchanges.at(-1)!;
    const ids = new Set([...named, ...("id" in command ? [command.id] : []), ...events.flatMap(partiesTo)]);
    return factsAbout([...ids], exchanges, this.scope);
  }

  private faultOf(cause: Reason, told: Account, showsBook: boolean = true): Fault {
    const account = { ...told, action: this.lastAction && spellCommand(this.lastAction) };
    const lines = [...spellRows(accountRows(account)), ...(showsBook ? [describeBook(this.ledger.book)] : [])];
    return { ...account, cause, step: this.position, message: lines.join("\n") };
  }

  private judging<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.unjudged(error);
    }
  }

  private unjudged(error: unknown): unknown {
    if (error instanceof InputError)
      this.fault ??= { cause: "not-judged", step: this.position, message: error.message };
    return error;
  }

  private fail(fault: Fault): Fault {
    this.fault ??= fault;
    return fault;
  }
}
