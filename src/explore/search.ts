// Tries generated flows on an engine, and keeps one simple flow for each way in which it goes wrong.
import { areAlike } from "../judging/alike";
import type { Answers, BatchEngine } from "../judging/engine-under-test";
import { OtherValues } from "../judging/other-values";
import { InputError } from "../support/input-error";
import { ask } from "./ask";
import { PairCounts, Sightings } from "./coverage";
import { failureIn, type Standard } from "./failure";
import type { GeneratedFlow } from "./flow-builder";
import { isCaseOf, seenAlsoWith } from "./symptom";
import { observe, Tracer, untraced, type Find, type Observed } from "./trace";

export interface SearchOptions {
  readonly stopsAtFirstFind?: boolean;
  onProgress?(flowsTried: number): void;
}

export interface CountedFind extends Find {
  /** How many flows showed it. */
  readonly flows: number;
}

/** Small enough to fit in a pipe, so that the engine works on one batch while the next is made. */
const COMMANDS_IN_BATCH = 600;
/** An engine with more symptoms than this is not worth the time that it takes to trace each. They are still listed. */
const MOST_TRACED = 150;

export class Search {
  readonly finds: CountedFind[] = [];
  /** As the engine's own answers made them arise. */
  readonly pairs = new PairCounts();
  readonly otherValues: OtherValues;
  flows: number = 0;
  commands: number = 0;
  faultyFlows: number = 0;
  /** Set if the engine gave no usable answer, which ends the search. */
  unanswered: string | undefined;
  private readonly tracer: Tracer;

  constructor(
    private readonly engine: BatchEngine,
    private readonly standard: Standard,
    private readonly options: SearchOptions = {},
  ) {
    this.otherValues = new OtherValues(standard.rulebook);
    this.tracer = new Tracer(engine, standard);
  }

  async run(flows: Iterable<GeneratedFlow>): Promise<this> {
    const source = flows[Symbol.iterator]();
    try {
      for (let batch = nextBatch(source); batch.length > 0;) {
        const asked = ask(
          this.engine,
          this.standard.rulebook,
          batch.map(({ commands }) => commands),
        );
        const next = nextBatch(source);
        for (const [index, answers] of (await asked).entries()) {
          await this.judge(batch[index]!, answers);
          if (this.options.stopsAtFirstFind && this.finds.length > 0) return this;
        }
        this.options.onProgress?.(this.flows);
        batch = next;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.unanswered = error.message;
    }
    return this;
  }

  private async judge(flow: GeneratedFlow, answers: Answers): Promise<void> {
    this.flows++;
    this.commands += flow.commands.length + 1;
    const isSettled = !flow.hasBreach && areAlike(answers, flow.answers);
    const sightings = isSettled ? flow.sightings : new Sightings(this.standard.rulebook);
    const failure = isSettled ? undefined : failureIn(flow.commands, answers, this.standard, sightings);
    for (const { obligation, circumstances } of sightings.all) this.pairs.add(obligation, circumstances);
    if (!failure) return this.otherValues.learnFrom(flow.commands, answers);

    const observed = observe(failure, this.standard);
    const places = new Set<number>();
    this.faultyFlows++;
    for (const obligation of observed.obligations) places.add(await this.placeFor(observed, obligation));
    for (const place of places) {
      const find = this.finds[place]!;
      const symptom = seenAlsoWith(find.symptom, observed.alsoWith);
      // A flow is counted once, however many obligations it breaches.
      this.finds[place] = { ...find, symptom, flows: find.flows + Number(place === Math.min(...places)) };
    }
  }

  /** A known symptom costs nothing more, so a frequent fault does not crowd out the others. */
  private async placeFor(observed: Observed, obligation: string): Promise<number> {
    const known = this.finds.findIndex(({ symptom }) => isCaseOf(symptom, observed, obligation));
    if (known >= 0) return known;
    // It is listed first, so that it is not lost if the engine dies while it is traced.
    const place = this.finds.push({ ...untraced(observed), flows: 0 }) - 1;
    if (place < MOST_TRACED) this.finds[place] = { ...(await this.tracer.trace(observed, [obligation])), flows: 0 };
    return place;
  }
}

function nextBatch(source: Iterator<GeneratedFlow>): GeneratedFlow[] {
  const batch: GeneratedFlow[] = [];
  for (let size = 0; size < COMMANDS_IN_BATCH; size += batch.at(-1)!.commands.length) {
    const next = source.next();
    if (next.done) break;
    batch.push(next.value);
  }
  return batch;
}
