import type { GeneratedPart, ScenarioResult } from "./model";

/** How many generated flows these stand for. */
export function flowsIn(finds: readonly ScenarioResult[]): number {
  return finds.reduce((sum, { flows = 0 }) => sum + flows, 0);
}

export function totalsOf(
  parts: readonly GeneratedPart[],
  rulebook: string,
): Pick<GeneratedPart, "commands" | "faultyFlows"> {
  const own = parts.filter((part) => part.rulebook === rulebook);
  return {
    commands: own.reduce((sum, { commands }) => sum + commands, 0),
    faultyFlows: own.reduce((sum, { faultyFlows }) => sum + faultyFlows, 0),
  };
}

export type Totals = ReturnType<typeof totalsOf>;

/** Flows come from a seed, so two runs that sent the same number of commands can be taken to have sent the same ones. */
export function hasMoreFaultyFlows(now: Totals, before: Partial<Totals>): boolean {
  return now.commands === before.commands && now.faultyFlows > (before.faultyFlows ?? Infinity);
}
