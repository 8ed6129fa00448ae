// Reads a results.json back. A baseline needs only the fields that the format has always had.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileFault, InputError, messageOf } from "../support/input-error";
import { hasPassed, STATUSES } from "../judging/outcomes";
import { decode } from "../language/encoding";
import {
  FORMAT_VERSION,
  type Cause,
  type ClauseResult,
  type EngineDeclaration,
  type GeneratedPart,
  type ObligationResult,
  type RunInfo,
  type ScenarioResult,
} from "./model";

export type StoredScenario = Pick<ScenarioResult, "name" | "uri" | "status"> & Partial<ScenarioResult>;
export type StoredClause = Pick<ClauseResult, "rulebook" | "citation" | "status"> & Partial<ClauseResult>;

export interface StoredResults {
  readonly run?: Partial<RunInfo>;
  readonly scenarios: readonly StoredScenario[];
  readonly clauses: readonly StoredClause[];
  readonly obligations?: readonly ObligationResult[];
  readonly generated?: readonly GeneratedPart[];
  readonly declarations?: readonly EngineDeclaration[];
  readonly causes?: readonly Cause[];
}

/** An output folder stands for the results.json in it. */
export function resultsPath(path: string): string {
  try {
    return statSync(path).isDirectory() ? join(path, "results.json") : path;
  } catch {
    return path;
  }
}

export async function readResults(given: string): Promise<StoredResults> {
  const path = resultsPath(given);
  let text = "";
  try {
    text = await decode(readFileSync(path));
    return checked(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new InputError(`${path}: ${fileFault(error)}`);
    const position = Number(/position (\d+)/.exec(error.message)?.[1] ?? 0);
    throw new InputError(
      `${path}:${text.slice(0, position).split("\n").length}: this is not valid JSON (${messageOf(error)})`,
    );
  }
}

export async function readBaseline(given: string): Promise<StoredResults> {
  const baseline = await readResults(given);
  const { scenarios, clauses, obligations = [] } = baseline;
  if (scenarios.some(({ line }) => line !== 0) || [...clauses, ...obligations].some(hasPassed)) return baseline;
  throw new InputError(`${resultsPath(given)}: no scenario ran in it, so it could show no regression`);
}

type Fields = Record<string, unknown> | null;

function checked(stored: unknown): StoredResults {
  const { formatVersion, run, scenarios, clauses, obligations = [], generated = [] } = (stored as Fields) ?? {};
  if (typeof formatVersion === "number" && formatVersion !== FORMAT_VERSION) {
    throw new InputError(`it has formatVersion ${formatVersion}, and this bookcheck reads ${FORMAT_VERSION}`);
  }
  if (formatVersion !== FORMAT_VERSION || !Array.isArray(scenarios) || !Array.isArray(clauses)) {
    throw new InputError('this is not a results.json: it needs "formatVersion", "scenarios" and "clauses"');
  }
  requireOfEach("scenario", scenarios as Fields[], ["name", "uri"], STATUSES);
  requireOfEach("clause", clauses as Fields[], ["rulebook"], ["passed", "failed", "uncovered"]);
  if (!Array.isArray(obligations) || !Array.isArray(generated))
    throw new InputError('its "obligations" and "generated" must be lists');
  requireOfEach("generated part", generated as Fields[], ["rulebook"], [undefined]);
  requireOfEach(
    "obligation",
    obligations as Fields[],
    ["rulebook", "id"],
    ["passed", "failed", "uncovered", "untestable"],
  );
  const { causes = [], declarations = [] } = stored as NonNullable<Fields>;
  if (!Array.isArray(causes) || !Array.isArray(declarations))
    throw new InputError('its "causes" and "declarations" must be lists');
  requireOfEach("cause", causes as Fields[], ["title"], STATUSES);
  requireOfEach("declaration", declarations as Fields[], ["rulebook"], [undefined]);
  const rulebooks = (run as Fields | undefined)?.suppliedRulebooks ?? [];
  if (!Array.isArray(rulebooks)) throw new InputError('its "suppliedRulebooks" must be a list');
  requireOfEach("supplied rulebook", rulebooks as Fields[], ["id", "uri", "text", "says"], [undefined]);
  return stored as StoredResults;
}

function requireOfEach(
  kind: string,
  items: readonly Fields[],
  texts: readonly string[],
  statuses: readonly unknown[],
): void {
  items.forEach((item, index) => {
    const bad =
      texts.find((field) => typeof item?.[field] !== "string") ?? (!statuses.includes(item?.status) && "status");
    if (bad) throw new InputError(`${kind} ${index + 1} has no valid "${bad}"`);
  });
}
