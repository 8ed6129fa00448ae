import { messageOf } from "../../../support/input-error";
import type { Example } from "../data";
import { rulebookBeside } from "./comparison";
import { checkExamples, type CheckedVerdict } from "./filed";
import { judge, scenarioAt, type Judged } from "./judge";
import { walkThrough, type Walk } from "./walk";

export interface Question {
  readonly text: string;
  /** The cursor's. */
  readonly line: number;
  /** The index of the scenario last shown, which tells apart an outline's rows, or the rulebooks of one row. */
  readonly shown: number;
  /** What to set beside the scenario's own rulebook: an id, NO_OTHER or PREVIOUS. */
  readonly against: string;
}

export interface Answer {
  readonly verdict: CheckedVerdict;
  /** Which of the verdict's scenarios the walks are of; -1 if it has none. */
  readonly index: number;
  readonly walks: readonly Walk[];
}

export type Reply = Answer | { readonly error: string };

let last: Judged | undefined;

async function answer({ text, line, shown, against }: Question, examples: readonly Example[]): Promise<Answer> {
  if (last?.text !== text) last = await judge(text);
  const index = scenarioAt(last, line, shown);
  const scenario = last.scenarios[index];
  const own = scenario?.script.rulebook;
  const rulebooks = own ? [own, rulebookBeside(own, against) ?? []].flat() : [];
  const walks = await Promise.all(rulebooks.map((rulebook) => walkThrough(scenario!, rulebook)));
  return { verdict: checkExamples(last, examples), index, walks };
}

export function serve(examples: readonly Example[]): void {
  self.onmessage = ({ data }: MessageEvent<Question>): void => {
    void answer(data, examples)
      .catch((error: unknown): Reply => ({ error: messageOf(error) }))
      .then((reply) => self.postMessage(reply));
  };
}
