// What a step definition drives and asserts through. It needs no Cucumber, so it runs in a browser too.
import { AssertionError } from "chai";
import type { Fault } from "../../src/judging/evidence";
import type { Assertion, Claims } from "../../src/judging/facts";
import type { ScenarioRun } from "../../src/judging/scenario-run";
import { renumbered } from "../../src/language/families";
import { readStandard, spellStandard, withCitation, type Check, type Standard } from "../../src/language/standard";
import { ordersIn } from "../../src/language/standard/contents";
import type { Citation } from "../../src/language/standard/parameters";
import type { Hours } from "../../src/protocol/hours";
import type { Command } from "../../src/protocol/messages";
import type { Time } from "../../src/protocol/time";
import type { Rulebook } from "../../src/rulebooks/rulebook";
import { DEFINITIONS } from "./definitions";

export interface World {
  /** The rulebook that the scenario was written for. The engine is started under it before the first step. */
  readonly rulebook: Rulebook;
  readonly hours: Hours;
  readonly now: Time;
  /** Fails the step if the engine's answer breaches an obligation. */
  send(command: Command): Promise<void>;
  /**
   * Makes the assertion of the engine under test and of the reference engine, which also has to have applied the
   * rules cited. A failure that rests only on an assumed reading is excused if the scenario is tagged so.
   */
  check(citation: Citation | undefined, assertion: Assertion): void;
}

export class ScenarioWorld implements World {
  /** One for each rulebook that the scenario is run under here. None if it could not be read. */
  runs: ScenarioRun[] = [];
  rulebook!: Rulebook;
  /** The standard sentence that is being run. */
  private sentence: string = "";

  static of(run: ScenarioRun): ScenarioWorld {
    return Object.assign(new ScenarioWorld(), { runs: [run], rulebook: run.writtenFor });
  }

  get hours(): Hours {
    return this.runs[0]!.writtenFor.hours;
  }

  get now(): Time {
    return this.runs[0]!.now;
  }

  async send(command: Command): Promise<void> {
    for (const run of this.runs) failOn(await run.send(command));
  }

  check(citation: Citation | undefined, assertion: Assertion): void {
    const sentence = this.sentence.replace(/ pursuant to .*/, "");
    for (const run of this.runs) {
      const isRenumbered = citation && run.writtenFor !== this.rulebook;
      const own = isRenumbered
        ? { ...citation, text: renumbered(citation.text, this.rulebook, run.writtenFor) }
        : citation;
      failOn(run.check(sentence, own, assertion));
    }
  }

  beginStep(): void {
    for (const run of this.runs) this.sentence = run.beginStep().text;
  }

  /** After the last step, no trade or rejection may be left unasserted. */
  endStep(): void {
    for (const run of this.runs) if (run.awaitsConclusion) failOn(run.conclude());
  }

  /** Runs the current step as the standard sentences that it comes to. */
  async runStandardSentences(): Promise<void> {
    for (const run of this.runs) {
      const { text, readAs = [text], table } = run.step;
      const world = ScenarioWorld.of(run);
      for (const sentence of readAs) {
        world.sentence = sentence;
        await callDefinition(world, { ...readStandard(sentence)!, table });
      }
    }
  }
}

function callDefinition(world: World, sentence: Standard): void | Promise<void> {
  const { expression, values, citation, table = [] } = sentence;
  const definition = DEFINITIONS.get(withCitation(expression));
  if (!definition) throw new Error(`"${spellStandard(sentence)}" has no step definition`);
  const cited = definition.keyword === "Then" ? [citation] : [];
  return definition.code.call(world, ...values, ...cited, { raw: () => table });
}

/** The sentences within another, as one assertion that is made by their own definitions. */
export function asOne(checks: readonly Check[]): Claims {
  const assertion: Assertion = (facts) => {
    const world = { check: (_, inner) => inner(facts) } as World;
    for (const check of checks) void callDefinition(world, check);
  };
  return { orders: checks.flatMap(ordersIn), assertion };
}

function failOn(fault: Fault | undefined): void {
  if (fault) throw new AssertionError(`\n${fault.message}\n`, { expected: fault.expected, actual: fault.actual });
}
