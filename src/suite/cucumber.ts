// Runs scenarios through Cucumber, and brings back what it and the step definitions saw.
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runCucumber } from "@cucumber/cucumber/api";
import { TestStepResultStatus, TimeConversion, type Envelope } from "@cucumber/messages";
import { EVIDENCE_TYPE, type Evidence } from "../judging/evidence";
import type { FeatureFile, Scenario } from "../language/feature-file";
import { groupBy } from "../support/groups";
import { withScratchFolder } from "../support/scratch";
import { storedRulebooks } from "./rulebook-files";
import { nameOfCopy, type WorldParameters } from "./world-parameters";

export interface Execution {
  finished: boolean;
  /** Why Cucumber did not pass it, if it did not. */
  objection?: string;
  evidence?: Evidence;
  milliseconds: number;
}

export interface CucumberOptions {
  readonly parallel?: number;
  readonly shard?: string;
  readonly engine?: WorldParameters["engine"];
}

const STEP_DEFINITIONS = ["index", "support/evidence"].map((name) => require.resolve(`../../steps/${name}`));

// Cucumber imports it, so it must be a URL: a path with a drive letter, "#" or "%" would be misread.
const SILENT_FORMATTER = pathToFileURL(join(__dirname, "silent-formatter.js")).href;

/** Runs the files' scenarios. The result leaves out those that belong to another shard. */
export function execute(files: readonly FeatureFile[], options: CucumberOptions): Promise<Map<Scenario, Execution>> {
  return withScratchFolder(async (folder) => {
    // Cucumber reads only clean UTF-8 from disk, and takes file names for globs, so it is given numbered copies.
    const collector = new Collector();
    const paths = files.flatMap((file, index) =>
      [...groupBy(file.scenarios, ({ member = 0 }) => member)].map(([member, scenarios]) => {
        const name = nameOfCopy(index, member);
        writeFileSync(join(folder, name), file.text);
        for (const scenario of scenarios) collector.expect(name, scenario);
        return scenarios.length === file.scenarioCount ? name : [name, ...scenarios.map(({ line }) => line)].join(":");
      }),
    );
    const worldParameters = {
      underBookcheck: true,
      rulebooks: storedRulebooks().map(({ uri, text }) => ({ uri, text })),
      ...(options.engine && { engine: { ...options.engine } }),
    } satisfies WorldParameters;
    await runCucumber(
      {
        sources: { defaultDialect: "en", paths, names: [], tagExpression: "", order: "defined", shard: options.shard },
        support: { requireModules: STEP_DEFINITIONS },
        runtime: {
          dryRun: false,
          failFast: false,
          filterStacktraces: true,
          parallel: options.parallel ?? 0,
          retry: 0,
          retryTagFilter: "",
          strict: true,
          worldParameters,
        },
        formats: { stdout: SILENT_FORMATTER, files: {}, publish: false, options: {} },
      },
      { cwd: folder },
      (envelope) => collector.receive(envelope),
    );
    return collector.executions;
  });
}

class Collector {
  readonly executions = new Map<Scenario, Execution>();
  private readonly byLocation = new Map<string, Scenario>();
  /** Cucumber gives one scenario three ids in turn: as a pickle, as a test case, and once started. */
  private readonly byId = new Map<string, Scenario | undefined>();

  expect(file: string, scenario: Scenario): void {
    this.byLocation.set(`${file}:${scenario.line}`, scenario);
  }

  receive({ pickle, testCase, testCaseStarted, attachment, testStepFinished, testCaseFinished }: Envelope): void {
    if (pickle) this.byId.set(pickle.id, this.byLocation.get(`${basename(pickle.uri)}:${pickle.location?.line}`));
    if (testCase) this.admit(testCase.id, this.byId.get(testCase.pickleId));
    if (testCaseStarted) this.byId.set(testCaseStarted.id, this.byId.get(testCaseStarted.testCaseId));

    const scenario = this.byId.get((attachment ?? testStepFinished ?? testCaseFinished)?.testCaseStartedId ?? "");
    const execution = scenario && this.executions.get(scenario);
    if (!execution) return;
    if (attachment?.mediaType === EVIDENCE_TYPE) execution.evidence = JSON.parse(attachment.body) as Evidence;
    if (testCaseFinished) execution.finished = true;
    if (testStepFinished) {
      const { status, duration, exception } = testStepFinished.testStepResult;
      execution.milliseconds += TimeConversion.durationToMilliseconds(duration);
      if (status !== TestStepResultStatus.PASSED)
        execution.objection ??= exception?.message ?? `a step was ${status.toLowerCase()}`;
    }
  }

  private admit(id: string, scenario: Scenario | undefined): void {
    this.byId.set(id, scenario);
    if (scenario) this.executions.set(scenario, { finished: false, milliseconds: 0 });
  }
}
