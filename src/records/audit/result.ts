// What an audit concludes: the shape of audit.json.
import type { Exchange } from "../../judging/evidence";
import { OUTCOMES, type ExitStatus, type Outcome } from "../../judging/outcomes";
import type { Evidence } from "../../obligations/evidence";
import type { Basis } from "../../rulebooks/rulebook";
import type { Totals } from "./counts";

/** Of a fault's occurrences, and of the orders that are not judged for one reason. */
export const MOST_NAMED = 100;

export interface Place {
  readonly symbol: string | null;
  /** Its id in the input. */
  readonly order: string;
  readonly file: string;
  readonly line: number;
}

export interface Occurrence extends Place {
  readonly time: string;
  /** Both parties, if it is a trade and the log has both. */
  readonly orders: readonly string[];
}

export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** Its own place and story are those of its first occurrence. */
export interface Finding extends Occurrence {
  readonly obligation: string;
  readonly citation: string | null;
  readonly message: string;
  /** What could explain it, if it is not a violation. */
  readonly explanation?: string;
  /** The other obligations that the same act breached. */
  readonly also: readonly string[];
  readonly count: number;
  readonly occurrences: readonly Occurrence[];
  readonly sources: readonly SourceLine[];
  readonly timeline: readonly Exchange[];
  /** A feature file. Null if no short one shows the same breach. */
  readonly scenario: string | null;
}

export type ObligationStatus = Extract<
  Outcome,
  "passed" | "failed" | "unexplained" | "not-observable" | "uncovered" | "untestable"
>;

export interface AuditedObligation extends Totals {
  readonly rulebook: string;
  readonly id: string;
  readonly citation: string | null;
  readonly basis: Basis;
  readonly says: string;
  readonly status: ObligationStatus;
  /** What it needs that the log lacked, always or at times. */
  readonly lacked: readonly Evidence[];
}

export interface NotJudged {
  readonly why: string;
  count: number;
  readonly orders: Place[];
}

/** The shards of one audit have all of this in common, but for `shard`. */
export interface AuditInfo {
  readonly version: string;
  readonly rulebook: string;
  /** The user's own rulebook files, so that a merge needs none. */
  readonly suppliedRulebooks: readonly { readonly uri: string; readonly text: string }[];
  readonly files: readonly { readonly path: string; readonly bytes: number }[];
  readonly date: string | null;
  readonly symbol: string | null;
  readonly timezone: string | null;
  readonly wholeBook: boolean;
  readonly nationalBest: boolean;
  readonly toleranceMs: number;
  readonly port: readonly string[];
  /** As the options give them, if they do. */
  readonly tick?: readonly string[];
  readonly roundLot?: readonly string[];
  readonly runId: string | null;
  readonly shard: string | null;
}

export interface Audit {
  readonly formatVersion: 1;
  readonly tool: "bookcheck audit";
  readonly audit: AuditInfo;
  readonly exitStatus: ExitStatus;
  readonly counts: {
    readonly rows: number;
    readonly symbols: number;
    readonly orders: number;
    readonly ordersWithoutQuote: number;
  };
  readonly violations: readonly Finding[];
  readonly unexplained: readonly Finding[];
  readonly obligations: readonly AuditedObligation[];
  readonly notJudged: readonly NotJudged[];
  readonly assumptions: readonly string[];
  /** How each file was read. */
  readonly notices: readonly string[];
  readonly warnings: readonly string[];
}

export function statusOf(
  { exercised, violated, unexplained, unobserved }: Totals,
  lacked: readonly Evidence[],
): ObligationStatus {
  if (violated > 0) return "failed";
  if (unexplained > 0) return "unexplained";
  if (exercised > 0) return "passed";
  return unobserved > 0 || lacked.length > 0 ? "not-observable" : "uncovered";
}

export function exitStatusOf({
  violations,
  obligations,
}: Pick<Audit, "violations" | "obligations">): Audit["exitStatus"] {
  const wasJudged = obligations.some(({ exercised }) => exercised > 0);
  return OUTCOMES[violations.length > 0 ? "failed" : wasJudged ? "passed" : "broken"].exitStatus;
}

/** Findings under one obligation become one, which tells of the earliest. */
export function joinFindings<Some extends Pick<Finding, "obligation" | "count" | "occurrences">>(
  findings: readonly Some[],
): Some[] {
  const byPlace = (one: Occurrence, other: Occurrence): number =>
    one.time.localeCompare(other.time, "en") || one.line - other.line;
  const joined = new Map<string, Some>();
  for (const finding of findings.toSorted((one, other) => byPlace(one.occurrences[0]!, other.occurrences[0]!))) {
    const first = joined.get(finding.obligation);
    const occurrences = [...(first?.occurrences ?? []), ...finding.occurrences].sort(byPlace).slice(0, MOST_NAMED);
    joined.set(finding.obligation, { ...(first ?? finding), count: (first?.count ?? 0) + finding.count, occurrences });
  }
  return [...joined.values()];
}
