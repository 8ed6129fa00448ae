// What `run --engine` does under one rulebook, for an engine in this process. The flows are made once for all engines.
import { DEFAULT_FLOWS } from "../../src/explore/defaults";
import type { Flow } from "../../src/explore/flow";
import type { GeneratedFlow } from "../../src/explore/flow-builder";
import { generateFlows } from "../../src/explore/generator";
import { writtenFlows } from "../../src/explore/written";
import { inProcess } from "../../src/judging/engine-under-test";
import { ScenarioRun } from "../../src/judging/scenario-run";
import type { Scope } from "../../src/judging/scope";
import type { FeatureFile } from "../../src/language/feature-file";
import type { Engine } from "../../src/protocol/messages";
import { runGenerated, withSymptoms } from "../../src/suite/examine";
import type { Run, RunInfo, ScenarioResult } from "../../src/suite/model";
import { resultOf } from "../../src/suite/scenario-result";
import { VERSION } from "../../src/support/package-info";
import { runToEnd } from "../../steps/support/in-process";

export class InProcessRuns {
  private readonly toVary: readonly Flow[];
  private readonly made = new Map<string, GeneratedFlow[]>();

  constructor(
    private readonly files: readonly FeatureFile[],
    private readonly scope: Scope,
  ) {
    this.toVary = writtenFlows(files.flatMap(({ scenarios }) => scenarios));
  }

  flows(seed: string, count: number): GeneratedFlow[] {
    if (!this.made.has(seed)) {
      const flows = Array.from(
        generateFlows(this.scope, seed, this.toVary, count),
        ({ commands, answers, sightings, hasBreach }) => ({ commands, answers, sightings, hasBreach }),
      );
      this.made.set(seed, flows);
    }
    return this.made.get(seed)!;
  }

  async written(engine: Engine): Promise<ScenarioResult[]> {
    const { rulebook, missing } = this.scope;
    const results: ScenarioResult[] = [];
    for (const { uri, scenarios } of this.files) {
      for (const scenario of scenarios.filter(({ script }) => script.rulebook === rulebook)) {
        const run = new ScenarioRun(scenario.script, rulebook, inProcess(engine, missing));
        await runToEnd(run);
        results.push(resultOf(uri, scenario, { finished: true, evidence: run.evidence, milliseconds: 0 }));
      }
    }
    return results;
  }

  async whole(engine: Engine, seed: number): Promise<Run> {
    const { rulebook, missing } = this.scope;
    const [tested, declarations] = [inProcess(engine, missing), [{ rulebook: rulebook.id, missing }]];
    const plan = { seed, runs: DEFAULT_FLOWS, rulebooks: [rulebook.id] };
    const written = await withSymptoms(tested, { scenarios: await this.written(engine), generated: [], declarations });
    const { scenarios, generated } = await runGenerated(tested, plan, null, (_, name, count) =>
      this.flows(name, count),
    );
    const run = { version: VERSION, engine: "planted", shard: null, generated: plan } as unknown as RunInfo;
    return { run, scenarios: [...written, ...scenarios], generated, declarations };
  }
}
