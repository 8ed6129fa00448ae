import { rulebookById } from "../../../rulebooks";
import { messageOf } from "../../../support/input-error";
import { judge, scenarioAt, type Judged, type Verdict } from "./judge";
import { walkThrough, type Walk } from "./walk";

export interface Question {
  readonly text: string;
  /** The cursor's. */
  readonly line: number;
  /** The index of the scenario last shown, which tells apart an outline's rows, or the rulebooks of one row. */
  readonly shown: number;
  /** The id of a rulebook to set beside the scenario's own, or empty. */
  readonly against: string;
}

export interface Answer {
  readonly verdict: Verdict;
  /** Which of the verdict's scenarios the walks are of; -1 if it has none. */
  readonly index: number;
  readonly walks: readonly Walk[];
}

export type Reply = Answer | { readonly error: string };

let last: Judged | undefined;

async function answer({ text, line, shown, against }: Question): Promise<Answer> {
  if (last?.text !== text) last = await judge(text);
  const index = scenarioAt(last, line, shown);
  const scenario = last.scenarios[index];
  const own = scenario?.script.rulebook;
  const rulebooks = own ? new Set([own, against ? rulebookById(against) : own]) : [];
  const walks = await Promise.all([...rulebooks].map((rulebook) => walkThrough(scenario!, rulebook)));
  return { verdict: last.verdict, index, walks };
}

export function serve(): void {
  self.onmessage = ({ data }: MessageEvent<Question>): void => {
    void answer(data)
      .catch((error: unknown): Reply => ({ error: messageOf(error) }))
      .then((reply) => self.postMessage(reply));
  };
}
