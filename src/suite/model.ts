// The contents of results.json. The exit status and every report are derived from this alone, so they cannot disagree.
import type { Symptom } from "../explore/symptom";
import type { Declaration } from "../judging/engine-under-test";
import type { Account, Exchange } from "../judging/evidence";
import type { OtherValue } from "../judging/other-values";
import type { ExitStatus, Reason, Status } from "../judging/outcomes";
import type { Table } from "../language/tables";
import type { Capability } from "../protocol/features";
import type { Basis, Subject } from "../rulebooks/rulebook";
import type { StoredRulebook } from "./rulebook-files";

export const FORMAT_VERSION = 1;

export interface StepResult {
  readonly line: number;
  readonly keyword: string;
  readonly text: string;
  readonly table?: Table;
  /** The standard sentences that were run for it, if it is not one itself. */
  readonly readAs?: readonly string[];
  readonly status: Status;
  /** The labels of the clauses that it asserts. Release 1.2 and earlier did not store them. */
  readonly cites?: readonly string[];
  /** True if it shows nothing about those clauses, because the engine had differed from the reference engine. */
  readonly isUnproved?: true;
  /** True if it decides nothing in the scenario, and the engine could not be sent it. */
  readonly leftOut?: true;
  readonly exchanges?: readonly Exchange[];
}

/** A file or option that kept scenarios from running is listed as a broken scenario with no steps. */
export interface ScenarioResult extends Account {
  readonly name: string;
  readonly uri: string;
  readonly line: number;
  readonly rulebook: string | null;
  readonly filing: string | null;
  readonly example: number | null;
  readonly status: Status;
  /** The citations that its steps assert. */
  readonly rules: readonly string[];
  readonly message: string | null;
  /** The clauses without a citation that its steps assert. */
  readonly namedClauses: readonly string[];
  /** The assumed readings that it rests on. */
  readonly assumptions: readonly string[];
  /** How often each obligation arose in it, by id. */
  readonly obligations: Readonly<Record<string, number>>;
  /** The ids of those that were breached. */
  readonly breaches: readonly string[];
  /** The kind of reason for which it did not pass. */
  readonly cause: Reason | null;
  /** Which of the run's causes a failure is grouped under. */
  readonly causeNumber?: number;
  /** Unset unless a failure was traced to one wrong answer of another engine's. */
  readonly symptom?: Symptom;
  readonly failsOnReference?: boolean;
  readonly waiver?: Acceptance;
  /** What it was skipped for: the engine lacks it, or does not offer it. */
  readonly notOffered?: readonly Capability[];
  readonly feature: string;
  readonly description: string;
  /** For an outline, the cells of its Examples row. */
  readonly variant: string;
  readonly tags: readonly string[];
  readonly milliseconds: number;
  readonly steps: readonly StepResult[];
  /** The feature file, if the generated checks wrote it. */
  readonly source?: string;
  /** How many generated flows it stands for. */
  readonly flows?: number;
}

/** Why a failure is accepted, by whom, and the last day on which it is. */
export interface Acceptance {
  readonly reason: string;
  readonly by: string;
  readonly until: string;
}

export interface WaiverResult extends Acceptance {
  readonly file: string;
  readonly line: number;
  /** "exceeded" if its fault has grown, "unmatched" if that should have shown and did not, "unchecked" if it could not. */
  readonly status: "applied" | "expired" | "exceeded" | "unmatched" | "unchecked";
}

/** A group of failures. Its account is that of the shortest. */
export interface Cause extends Account {
  readonly number: number;
  readonly status: Status;
  readonly title: string;
  readonly rulebooks: readonly string[];
  readonly obligations: readonly string[];
  /** The shortest failure, with its steps as far as the action. */
  readonly example: Pick<ScenarioResult, "name" | "uri" | "line" | "rulebook"> & { readonly steps: readonly string[] };
  /** What all of its failures need. */
  readonly conditions: readonly string[];
  /** The other wrong answers that are grouped with it. */
  readonly alsoSeenAs: readonly string[];
  /** How many written scenarios, and how many generated flows, show it. */
  readonly scenarios: number;
  readonly flows: number;
  readonly waiver?: Acceptance;
}

export interface NotTested {
  /** How many scenarios were skipped because of these. */
  readonly scenarios: number;
  readonly lacks: readonly Capability[];
  readonly notOffered: readonly Capability[];
}

export type EngineDeclaration = Declaration & { readonly rulebook: string };

export type ClauseStatus = "passed" | "failed" | "uncovered";

export interface ClauseResult {
  readonly rulebook: string;
  readonly citation: string | null;
  readonly basis: Basis;
  readonly status: ClauseStatus;
  /** True if it failed, and every failure is waived. */
  readonly waived?: true;
  readonly id: Subject;
  readonly name: string;
}

export interface ObligationResult {
  readonly rulebook: string;
  readonly id: string;
  readonly citation: string | null;
  readonly basis: Basis;
  readonly status: ClauseStatus | "untestable";
  readonly waived?: true;
  /** How many times its condition arose. */
  readonly exercised: number;
  /** Its place in the paragraph, if it is filed. */
  readonly sentence: number | null;
  readonly clause: Subject | null;
  /** True if it binds though no text at hand states it for this exchange. */
  readonly anyReading: boolean;
  readonly says: string;
}

export interface GeneratedPlan {
  readonly seed: number;
  /** How many flows for each rulebook. */
  readonly runs: number;
  readonly rulebooks: readonly string[];
}

/** One share of a rulebook's generated checks. What they find is listed among the scenarios. */
export interface GeneratedPart {
  readonly rulebook: string;
  readonly part: number;
  readonly flows: number;
  readonly commands: number;
  readonly faultyFlows: number;
  /** What the flows left out, as the engine lacks it or does not offer it. */
  readonly notOffered?: readonly Capability[];
  /** How often each obligation arose, by id. */
  readonly obligations: Readonly<Record<string, number>>;
  /** For each that arose, the circumstances in which it did not. */
  readonly missing: Readonly<Record<string, readonly string[]>>;
  /** Under a user's rulebook, the other values of its choices that would have given the same answers. */
  readonly notRuledOut?: readonly OtherValue[];
}

export interface Filters {
  readonly exchange?: readonly string[];
  readonly filing?: readonly string[];
  readonly rulebook?: readonly string[];
  readonly rule?: readonly string[];
  readonly tags?: readonly string[];
}

export interface RunInfo {
  readonly version: string;
  /** The other engine's command, or null for the reference engine. */
  readonly engine: string | null;
  /** What the user calls that engine, whatever its command. */
  readonly engineName: string | null;
  /** From --engine-build or, failing that, from the engine. */
  readonly engineBuild: string | null;
  /** The same for every shard of one run. */
  readonly runId: string | null;
  readonly startedAt: string;
  /** Empty for the built-in suite. */
  readonly paths: readonly string[];
  readonly filters: Filters;
  readonly shard: string | null;
  /** Whether the files are those of the built-in suite. */
  readonly builtIn: boolean;
  /** False only if all of the built-in suite was selected. */
  readonly partial: boolean;
  /** SHA-256 of the feature files and users' rulebooks as they were read. */
  readonly featuresHash: string;
  readonly suppliedRulebooks: readonly StoredRulebook[];
  /** How many written scenarios were selected, over all shards. */
  readonly selected: number;
  /** Null if there were to be no generated checks. */
  readonly generated: GeneratedPlan | null;
}

/** A difference from the baseline. */
export interface Change {
  readonly subject: string;
  readonly message: string;
}

export interface Changes {
  readonly newlyFailing: readonly Change[];
  readonly failingDifferently: readonly Change[];
  readonly fixed: readonly Change[];
  readonly noLongerTested: readonly Change[];
}

/** Verdicts that have yet to be added up: one run's, or several shards'. */
export interface Run {
  readonly run: RunInfo;
  readonly scenarios: readonly ScenarioResult[];
  readonly generated: readonly GeneratedPart[];
  /** What another engine said of itself, under each rulebook. */
  readonly declarations: readonly EngineDeclaration[];
}

export type Verdicts = Omit<Run, "run">;

export interface Results extends Run {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly tool: "bookcheck";
  readonly exitStatus: ExitStatus;
  readonly causes: readonly Cause[];
  readonly notTested: NotTested;
  readonly waivers: readonly WaiverResult[];
  /** Null if there was no baseline to compare with. */
  readonly changes: Changes | null;
  readonly clauses: readonly ClauseResult[];
  readonly obligations: readonly ObligationResult[];
  /** Null if there was no baseline to compare with. */
  readonly regressions: readonly Change[] | null;
  /** What the baseline has that a release of bookcheck has since renamed, rewritten or retired. */
  readonly retired: readonly Change[];
}

/** Inside the output folder. */
export const FINDS_FOLDER = "generated";

export const NOTHING_SELECTED = "Nothing was selected";

export function unreadableName(uri: string): string {
  return `${uri} could not be read in full`;
}

/** Whether it is a scenario from a feature file that was run, rather than a find or a note of what went wrong. */
export function isWritten({ uri, line, name, source }: ScenarioResult): boolean {
  return line > 0 && source === undefined && name !== unreadableName(uri);
}

export function notJudged(name: string, uri: string, line: number, message: string): ScenarioResult {
  return {
    name,
    uri,
    line,
    rulebook: null,
    filing: null,
    example: null,
    status: "broken",
    rules: [],
    message,
    namedClauses: [],
    assumptions: [],
    obligations: {},
    breaches: [],
    cause: "not-judged",
    feature: "",
    description: "",
    variant: "",
    tags: [],
    milliseconds: 0,
    steps: [],
  };
}

export function exchangesOf({ steps = [] }: Partial<ScenarioResult>): Exchange[] {
  return steps.flatMap((step) => step.exchanges ?? []);
}

export function isOutOfDate({ status }: WaiverResult): boolean {
  return status === "expired" || status === "exceeded" || status === "unmatched";
}
