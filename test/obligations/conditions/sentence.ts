/**
 * One filed sentence, split into its conditions. A case is lines for `monitorAfter`, joined by " | ". It starts from
 * an away quote of 10.00 x 10.05, at noon unless it opens with a time. Only its last answer may breach anything.
 */
export interface Sentence {
  readonly rulebook: string;
  readonly citation: string;
  readonly sentence: number;
  /** The last answer gets one part of the sentence wrong, and must breach one of its obligations. */
  readonly breaking: Record<string, string>;
  /** A condition is absent or an exception applies, so none of them is breached. Another sentence may be. */
  readonly allowed?: Record<string, string>;
}

export const sentencesOf =
  (rulebook: string) =>
  (citation: string, sentence: number, cases: Pick<Sentence, "breaking" | "allowed">): Sentence => ({
    rulebook,
    citation,
    sentence,
    ...cases,
  });
