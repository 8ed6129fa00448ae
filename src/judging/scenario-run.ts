// One scenario against one engine: performs its actions, and tests the obligations and its checks against the events.
import { featuresOf, type Script, type ScriptStep } from "../language/script";
import { spellFeatures, spellRules } from "../language/spelling";
import { Monitor } from "../obligations/monitor";
import type { Command } from "../protocol/messages";
import { formatTime } from "../protocol/time";
import { fallsUnder, isSupporting } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";
import { InputError } from "../support/input-error";
import { assumptionsCitedIn } from "./assumptions";
import { describeBreach, describeObligation } from "./breaches";
import { describeBook } from "./describe";
import { differenceOf, isLong, type Comparison } from "./difference";
import type { Cause, Evidence, Exchange, Fault } from "./evidence";
import { Ledger, type RecordedTrade } from "./ledger";
import { Checker, type CheckResult } from "./checker";
import type { EngineUnderTest } from "./engine-under-test";
import { ReferenceComparison } from "./reference-comparison";

/** Two texts that are equal if all is well, and what to tell the reader if they are not. */
export interface Claim extends Comparison {
  readonly explanation: string;
}

const HOLDS: Claim = { expected: "", actual: "", explanation: "" };

function holds({ expected, actual }: Comparison): boolean {
  return expected === actual;
}

export class ScenarioRun {
  readonly ledger = new Ledger();
  private readonly checker: Checker;
  private readonly monitor: Monitor;
  private readonly comparison: ReferenceComparison | undefined;
  private readonly exchanges: Exchange[][] = [[]];
  private readonly assumptions: Set<string>;
  private readonly breaches = new Set<string>();
  private position: number = -1;
  private fault: Fault | undefined;
  /** The first check that failed only on an assumed reading. The scenario goes on, as that excuses nothing else. */
  private difference: Fault | undefined;

  constructor(
    private readonly script: Script,
    private readonly rulebook: Rulebook,
    private readonly engine: EngineUnderTest,
  ) {
    this.checker = new Checker(this.ledger, rulebook.exchange);
    this.monitor = new Monitor(rulebook);
    this.comparison = engine.isReference ? undefined : new ReferenceComparison(rulebook);
    this.assumptions = new Set(assumptionsCitedIn(script, rulebook));
  }

  get evidence(): Evidence {
    return {
      exchanges: this.exchanges,
      assumptions: [...this.assumptions],
      obligations: Object.fromEntries(this.monitor.tally.exercised),
      breaches: [...this.breaches],
      completed: this.position === this.script.steps.length,
      fault: this.fault ?? this.difference,
    };
  }

  /** Whether every step has run without fault, so that only `conclude` is left. */
  get awaitsConclusion(): boolean {
    return !this.fault && this.position === this.script.steps.length - 1;
  }

  get unaccountedTrades(): RecordedTrade[] {
    return this.checker.unaccountedTrades;
  }

  /** Returns whether the engine offers all that the scenario needs. If not, it is sent nothing more. */
  async open(): Promise<boolean> {
    await this.send({ type: "start", rulebook: this.rulebook.id });
    const lacking = featuresOf(this.script).filter((feature) => !this.engine.offers.includes(feature));
    if (lacking.length > 0) {
      const message = `The engine does not offer ${spellFeatures(lacking)}, so the scenario was not run.`;
      this.fault ??= { cause: "not-offered", step: -1, message, notOffered: lacking };
      return false;
    }
    await this.send({ type: "clock", time: formatTime(this.script.opening) });
    return true;
  }

  /** Without Cucumber: from the start to the first fault, or the end. */
  async runToEnd(): Promise<void> {
    await this.open();
    while (!this.fault && !this.awaitsConclusion) await this.next();
    if (!this.fault) this.conclude();
  }

  async next(): Promise<Claim> {
    this.exchanges[++this.position] ??= [];
    const step = this.script.steps[this.position]!;
    const { check, qualifiers } = step;
    return check ? this.assess((checker) => checker.checkStep(check, qualifiers), step) : this.act(step);
  }

  /** A trade or rejection that no step accounted for fails the scenario. */
  conclude(): Claim {
    this.position = this.script.steps.length;
    return this.assess((checker) => checker.checkEnd(), { cites: [] });
  }

  /** An action's claim is that the engine's answer breaches no obligation. */
  private async act({ commands }: ScriptStep): Promise<Claim> {
    if (commands.length === 0) return HOLDS;
    this.checker.beginAction();
    this.comparison?.checker.beginAction();
    for (const command of commands) {
      const claim = await this.send(command);
      if (!holds(claim)) return claim;
    }
    return HOLDS;
  }

  /** First the facts, then the citations. Those are checked on the reference engine, whichever engine is tested. */
  private assess(check: (checker: Checker) => CheckResult, step: Pick<ScriptStep, "cites" | "citesAll">): Claim {
    const seen = this.judging(() => check(this.checker));
    const reference = this.comparison ? check(this.comparison.checker) : seen;
    const readings = this.comparison?.divergence?.assumptions ?? [];
    if (!holds(seen) && (!holds(reference) || readings.length === 0)) return this.fail("rule-not-met", seen);

    const miscited = this.miscitation(reference, step, readings.length > 0);
    if (miscited) return this.fail("wrong-citation", miscited);
    if (!holds(seen)) {
      const heading = `The engine differs from an assumed reading: ${spellRules(readings)}.`;
      this.difference ??= this.faultOf("differs-from-assumption", seen, heading);
    }
    return HOLDS;
  }

  private miscitation(
    reference: CheckResult,
    { cites, citesAll }: Pick<ScriptStep, "cites" | "citesAll">,
    mayDiffer: boolean,
  ): CheckResult | undefined {
    const { expected, actual, applied } = reference;
    const under = (facts: string, labels: readonly string[]): string =>
      `${facts} pursuant to ${spellRules(labels) || "no rule"}`;
    const isSurplus = (label: string): boolean =>
      !cites.some((cited) => fallsUnder(cited, label)) && !isSupporting(this.rulebook, label);
    const unmet =
      holds(reference) || mayDiffer
        ? cites.filter((cited) => !applied.some((label) => fallsUnder(label, cited)))
        : cites;
    if (unmet.length === 0 && !(citesAll && applied.some(isSurplus))) return undefined;
    return {
      expected: citesAll ? `${under(expected, cites)} only` : under(expected, unmet),
      actual: `${this.comparison ? "on the reference engine, " : ""}${under(actual, applied)}`,
      applied: [],
    };
  }

  private async send(command: Command): Promise<Claim> {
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
    this.checker.record(command, events);
    for (const { assumed = [] } of this.comparison?.follow(command, events, this.ledger) ?? events) {
      for (const label of assumed) this.assumptions.add(label);
    }

    const breaches = this.monitor.check(command, events);
    if (!breaches[0]) return HOLDS;
    for (const { obligation } of breaches) this.breaches.add(obligation);
    return this.fail("obligation-breached", {
      expected: [...this.breaches].map((id) => describeObligation(this.rulebook, id)).join("\n"),
      actual: describeBreach(breaches[0], command, events, this.ledger),
      applied: [],
    });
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

  private fail(cause: Cause, result: CheckResult): Claim {
    const fault = this.faultOf(cause, result);
    this.fault ??= fault;
    return { expected: result.expected, actual: result.actual, explanation: fault.message };
  }

  private faultOf(cause: Cause, result: CheckResult, heading?: string): Fault {
    const { applied } = result;
    const isTable = cause !== "obligation-breached" && isLong(result);
    const { expected, actual } = isTable ? differenceOf(result) : result;
    const indented = (text: string): string => text.replaceAll("\n", `\n${" ".repeat(10)}`);
    const lines = [
      heading,
      `Expected: ${indented(expected)}`,
      `Actual:   ${indented(actual)}`,
      applied.length > 0 && `The engine applied ${spellRules(applied)}.`,
      !isTable && describeBook(this.ledger.book),
    ];
    return { cause, step: this.position, message: lines.filter(Boolean).join("\n"), expected, actual };
  }
}
