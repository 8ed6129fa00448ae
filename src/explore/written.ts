import type { Scenario } from "../language/feature-file";
import { commandsOf } from "../language/script";
import type { Flow } from "./flow";

/** What the scenarios do, each distinct flow once. Only those in the usual security can be varied in price. */
export function writtenFlows(scenarios: readonly Scenario[]): Flow[] {
  const flows = scenarios
    .map(({ script }) => commandsOf(script))
    .filter((flow) => !flow.some(({ type }) => type === "security"));
  return [...new Map(flows.map((flow) => [JSON.stringify(flow), flow])).values()];
}
