import type { Scenario } from "../language/feature-file";
import { formatTime } from "../protocol/time";
import type { Flow } from "./flow";

/** What the scenarios do, each distinct flow once. Whichever rulebook it was written for, it can be tried on any. */
export function writtenFlows(scenarios: readonly Scenario[]): Flow[] {
  const flows = scenarios.map(({ script }): Flow => [
    { type: "clock", time: formatTime(script.opening) },
    ...script.steps.flatMap((step) => step.commands),
  ]);
  return [...new Map(flows.map((flow) => [JSON.stringify(flow), flow])).values()];
}
