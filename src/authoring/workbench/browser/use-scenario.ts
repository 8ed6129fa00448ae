// Which scenario and step are on show, and beside which rulebook. They follow the editor's cursor.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { knownRulebooks } from "../../../rulebooks";
import { differingSteps, NO_OTHER } from "./comparison";
import type { Draft } from "./drafts";
import type { Editor } from "./editor";
import { useAnswer } from "./use-answer";
import type { Walk } from "./walk";
import type { Answer } from "./worker";

export interface OnShow {
  readonly answer: Answer | undefined;
  readonly error: string | undefined;
  /** True until the latest question is answered. */
  readonly isBusy: boolean;
  /** True if the text has changed since the answer. */
  readonly isStale: boolean;
  /** The step at or above the cursor; -1 on a heading or an Examples row. */
  readonly chosen: number;
  readonly against: string;
  readonly compare: (against: string) => void;
  readonly pick: (index: number) => void;
}

export function useScenario(editor: Editor, worker: Worker, { id, text }: Draft): OnShow {
  const [line, setLine] = useState(1);
  const [against, setAgainst] = useState(NO_OTHER);
  const shown = useRef(0);
  // A pick need not move the cursor, as one line may run under several rulebooks.
  const [picks, setPicks] = useState(0);
  // Set by a choice from either list. Any move of the cursor clears it, so the cursor is never taken from a writer.
  const seeksDifference = useRef(false);
  editor.onMove = (to) => {
    seeksDifference.current = false;
    setLine(to);
  };

  const question = useMemo(() => ({ text, line, against, shown: shown.current }), [text, line, against, picks]);
  const answered = useAnswer(worker, question);
  const reply = answered?.reply;
  const answer = reply && "verdict" in reply ? reply : undefined;
  const isBusy = answered?.question !== question;
  const isStale = answered?.question.text !== text;

  useLayoutEffect(() => {
    if (isStale) return;
    if (!isBusy) shown.current = answer?.index ?? 0;
    editor.rulebook = knownRulebooks().find((known) => known.id === answer?.verdict.results[answer.index]?.rulebook);
    editor.mark(answer?.verdict.notes ?? []);
  }, [answered, isStale, id]);
  useLayoutEffect(() => {
    if (isBusy || !seeksDifference.current) return;
    seeksDifference.current = false;
    const [first] = differingSteps(answer?.walks ?? []);
    if (first) editor.goTo(first.line);
  }, [answered, isBusy]);

  const compare = (other: string): void => {
    seeksDifference.current = true;
    setAgainst(other);
  };
  const pick = (index: number): void => {
    shown.current = index;
    editor.goTo(answer!.verdict.results[index]!.line);
    seeksDifference.current = true;
    setPicks(picks + 1);
  };
  const error = reply && "error" in reply ? reply.error : undefined;
  return { answer, error, isBusy, isStale, chosen: stepAt(answer?.walks[0], line), against, compare, pick };
}

function stepAt(walk: Walk | undefined, line: number): number {
  return !walk || line === walk.result.line ? -1 : walk.steps.findLastIndex((step) => step.line <= line);
}
