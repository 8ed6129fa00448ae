// The one table of outcomes: of a scenario, a clause or an obligation, in a run or in an audit.

export type ExitStatus = 0 | 1 | 2;

/** A scenario's or a step's, as results.json has it. */
export const STATUSES = ["passed", "failed", "broken", "skipped", "waived"] as const;

export type Status = (typeof STATUSES)[number];

/** A colour, by its class in the pages' style sheet. */
export type Tone =
  "passed" | "holds" | "agrees" | "failed" | "broken" | "waived" | "skipped" | "absent" | "uncovered" | "untestable";

interface Row {
  readonly word: string;
  /** Shown with the word, so that nothing rests on colour. */
  readonly sign: string;
  readonly tone: Tone;
  readonly exitStatus: ExitStatus;
  readonly status: Status;
  /** The element inside its test case. */
  readonly junit: "failure" | "error" | "skipped" | null;
  readonly allure: "passed" | "failed" | "broken" | "skipped";
}

/** To a CI server, whatever neither passed nor fails the run was skipped. */
const SKIPPED = { exitStatus: 0, status: "skipped", junit: "skipped", allure: "skipped" } as const;

/** Most in need of attention first. */
// prettier-ignore
export const OUTCOMES = {
  failed: { word: "failed", sign: "✗", tone: "failed", exitStatus: 1, status: "failed", junit: "failure", allure: "failed" },
  broken: { word: "not judged", sign: "!", tone: "broken", exitStatus: 2, status: "broken", junit: "error", allure: "broken" },
  unexplained: { word: "unexplained", sign: "?", tone: "broken", ...SKIPPED },
  waived: { word: "waived", sign: "⚑", tone: "waived", ...SKIPPED, status: "waived" },
  differing: { word: "differed from an assumed reading", sign: "≠", tone: "skipped", ...SKIPPED },
  passed: { word: "passed", sign: "✓", tone: "passed", exitStatus: 0, status: "passed", junit: null, allure: "passed" },
  "not-tested": { word: "not tested", sign: "○", tone: "absent", ...SKIPPED },
  "not-observable": { word: "not observable", sign: "○", tone: "absent", ...SKIPPED },
  uncovered: { word: "uncovered", sign: "○", tone: "uncovered", ...SKIPPED },
  untestable: { word: "cannot be tested", sign: "–", tone: "untestable", ...SKIPPED },
  "not-run": { word: "not run", sign: "○", tone: "absent", ...SKIPPED },
} as const satisfies Record<string, Row>;

export type Outcome = keyof typeof OUTCOMES;

export const WORST_FIRST = Object.keys(OUTCOMES) as readonly Outcome[];

/** Why a scenario did not pass. */
export const REASONS = {
  "obligation-breached": { name: "Obligation breached", outcome: "failed" },
  "rule-not-met": { name: "Rule not met", outcome: "failed" },
  "wrong-citation": { name: "Wrong citation", outcome: "failed" },
  "not-judged": { name: "Scenario could not be judged", outcome: "broken" },
  "differs-from-assumption": { name: "Differs from an assumed reading", outcome: "differing" },
  "not-offered": { name: "Not offered by the engine", outcome: "not-tested" },
  regression: { name: "Regression from the baseline", outcome: "failed" },
  "waiver-out-of-date": { name: "Waiver out of date", outcome: "failed" },
} as const satisfies Record<string, { name: string; outcome: Outcome }>;

export type Reason = keyof typeof REASONS;

export function statusFor(reason: Reason): Status {
  return OUTCOMES[REASONS[reason].outcome].status;
}

export interface Judged {
  readonly status: Status;
  readonly cause?: Reason | null;
}

/** A scenario is skipped for one of two reasons. A step has no reason of its own, and was just not run. */
export function outcomeOf({ status, cause }: Judged): Outcome {
  if (status !== "skipped") return status;
  return cause ? REASONS[cause].outcome : "not-run";
}

export function hasPassed({ status }: { readonly status: string }): boolean {
  return status === "passed";
}

/** Waived or not. */
export function isFailure({ status }: { readonly status: string }): boolean {
  return status === "failed" || status === "waived";
}

export function countOutcomes(outcomes: Iterable<Outcome>): Record<Outcome, number> {
  const counts = Object.fromEntries(WORST_FIRST.map((outcome) => [outcome, 0])) as Record<Outcome, number>;
  for (const outcome of outcomes) counts[outcome]++;
  return counts;
}

export function worstOf(outcomes: readonly Outcome[]): Outcome {
  return WORST_FIRST.find((outcome) => outcomes.includes(outcome)) ?? "not-run";
}

export function exitStatusFor(outcomes: readonly Outcome[]): ExitStatus {
  return outcomes.reduce(
    (worst: ExitStatus, outcome) => Math.max(worst, OUTCOMES[outcome].exitStatus) as ExitStatus,
    0,
  );
}

export function outcomeOfExit(exitStatus: number): Outcome {
  return exitStatus === 0 ? "passed" : WORST_FIRST.find((outcome) => OUTCOMES[outcome].exitStatus === exitStatus)!;
}

/** Such as "✓ passed". What fails a run is in capitals. */
export function badgeOf(outcome: Outcome): string {
  const { sign, word, exitStatus } = OUTCOMES[outcome];
  return `${sign} ${exitStatus > 0 ? word.toUpperCase() : word}`;
}

/** Such as "3 passed, 0 failed". The outcomes in `always` come first, and the others only if they occur. */
export function describeCounts(counts: Readonly<Record<Outcome, number>>, always: readonly Outcome[] = []): string {
  const others = WORST_FIRST.filter((outcome) => counts[outcome] > 0 && !always.includes(outcome));
  return [...always, ...others].map((outcome) => `${counts[outcome]} ${OUTCOMES[outcome].word}`).join(", ");
}
