// Sends generated flows to an engine, ahead of its answers, and keeps one shrunk flow for each thing that it gets wrong.
import { spellCommand } from "../language/spelling";
import { FEATURES, type Feature } from "../protocol/features";
import type { Command } from "../protocol/messages";
import { InputError } from "../support/input-error";
import { Unanswered } from "../judging/engine-under-test";
import { PairCounts, Sightings } from "./coverage";
import { areAlike, faultsIn, type Answers, type Faults, type Standard } from "./faults-in";
import type { Flow, FlowBuilder } from "./flow";
import { Generator } from "./generator";
import { shrink } from "./shrink";

/** An engine that can be sent many commands at once. */
export interface Batched {
  /** Rejects with `InputError` if the engine fails to answer `start`. */
  offersUnder(rulebook: string): Promise<readonly Feature[]>;
  /** Rejects with `Unanswered` if the engine fails to answer properly. */
  sendAll(commands: readonly Command[]): Promise<Answers>;
}

export interface SearchOptions extends Standard {
  readonly seed: string;
  readonly flows: number;
  /** Scenarios to vary. */
  readonly written: readonly Flow[];
  /** Faults that need no find, as they have one already. */
  readonly known: ReadonlySet<string>;
  /** The verdict is plain after this many faulty flows, so the search stops. */
  readonly enough: number;
  onProgress?(flowsTried: number): void;
}

export interface Find {
  readonly flow: Flow;
  /** As the engine gave them, so that the find stands even if it would not give them again. */
  readonly answers: Answers;
  /** The one that it was shrunk for comes first. */
  readonly faults: readonly string[];
}

export interface NoAnswer {
  /** Up to the command at fault. */
  readonly flow: Flow;
  readonly message: string;
}

export function describeUnanswered({ flow, message }: NoAnswer): string {
  return [
    message,
    ...(flow.length > 0 ? ["The flow was:"] : []),
    ...flow.map((command) => `  ${spellCommand(command)}`),
  ].join("\n");
}

/** Small enough to fit in a pipe, so that the engine works on one batch while the next is made. */
const COMMANDS_IN_BATCH = 600;

export class Search {
  readonly finds: Find[] = [];
  /** As the engine's own answers made them arise. */
  readonly pairs = new PairCounts();
  flows: number = 0;
  commands: number = 0;
  faultyFlows: number = 0;
  /** Set if the engine gave no usable answer, which ends the search. */
  unanswered: NoAnswer | undefined;
  notOffered: readonly Feature[] = [];
  private generated: number = 0;

  constructor(
    private readonly engine: Batched,
    private readonly options: SearchOptions,
  ) {}

  async run(): Promise<this> {
    const { rulebook, seed, written, flows } = this.options;
    const offers = flows > 0 ? await this.askOffers() : undefined;
    if (!offers) return this;
    this.notOffered = FEATURES.filter((feature) => !offers.includes(feature));
    const generator = new Generator(rulebook, seed, written, offers);
    let batch = this.nextBatch(generator);
    while (batch.length > 0 && !this.isOver) {
      const asked = this.ask(batch.map(({ commands }) => commands));
      const next = this.nextBatch(generator);
      for (const [index, answers] of (await asked).entries()) await this.judge(batch[index]!, answers);
      this.options.onProgress?.(this.flows);
      batch = next;
    }
    return this;
  }

  private get isOver(): boolean {
    return this.unanswered !== undefined || this.faultyFlows >= this.options.enough;
  }

  private async askOffers(): Promise<readonly Feature[] | undefined> {
    try {
      return await this.engine.offersUnder(this.options.rulebook.id);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.unanswered = { flow: [], message: error.message };
      return undefined;
    }
  }

  private nextBatch(generator: Generator): FlowBuilder[] {
    const batch: FlowBuilder[] = [];
    for (let size = 0; size < COMMANDS_IN_BATCH && this.generated < this.options.flows; this.generated++) {
      batch.push(generator.next());
      size += batch.at(-1)!.commands.length;
    }
    return batch;
  }

  /** Each flow's answers, or none if the engine fails on any. */
  private async ask(flows: readonly Flow[]): Promise<Answers[]> {
    const start: Command = { type: "start", rulebook: this.options.rulebook.id };
    const commands = flows.flatMap((flow) => [start, ...flow]);
    try {
      const answers = await this.engine.sendAll(commands);
      let end = 0;
      return flows.map(({ length }) => answers.slice(end + 1, (end += length + 1)));
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      const sent = commands.slice(0, error.answered + 1);
      this.unanswered ??= { flow: sent.slice(sent.lastIndexOf(start) + 1), message: error.message };
      return [];
    }
  }

  private async judge(flow: FlowBuilder, answers: Answers): Promise<void> {
    this.flows++;
    this.commands += flow.commands.length + 1;
    const isSettled = !flow.hasBreach && areAlike(answers, flow.answers);
    const sightings = isSettled ? flow.sightings : new Sightings(this.options.rulebook);
    const faults = isSettled ? undefined : faultsIn(flow.commands, answers, this.options, sightings);
    for (const { obligation, circumstances } of sightings.all) this.pairs.add(obligation, circumstances);
    if (!faults) return;

    this.faultyFlows++;
    for (const fault of faults.ids) {
      if (this.options.known.has(fault) || this.finds.some((find) => find.faults[0] === fault)) continue;
      const found = findOf(flow.commands, answers, faults, fault);
      this.finds.push(await shrink(found, (candidate) => this.retry(candidate, fault)));
    }
  }

  private async retry(flow: Flow, fault: string): Promise<Find | undefined> {
    const [answers] = this.unanswered ? [] : await this.ask([flow]);
    const faults = answers && faultsIn(flow, answers, this.options);
    return answers && faults?.ids.includes(fault) ? findOf(flow, answers, faults, fault) : undefined;
  }
}

function findOf(flow: Flow, answers: Answers, { ids, length }: Faults, sought: string): Find {
  return { flow: flow.slice(0, length), answers, faults: [sought, ...ids.filter((id) => id !== sought)] };
}
