import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readRulebook } from "../language/rulebook-names";
import { plural, tidy, withCommas } from "../language/text";
import type { Standard } from "../explore/failure";
import { generateFlows } from "../explore/generator";
import { Search } from "../explore/search";
import { writeUp } from "../explore/write-up";
import { writtenFlows } from "../explore/written";
import { OtherEngine } from "../adapters/other-engine";
import { loadSuite } from "../suite/discover";
import { describePairs } from "../suite/pairs";
import { describeWarnings } from "../suite/advice";
import { describeMissing } from "../suite/not-tested";
import { fileFault, InputError } from "../support/input-error";
import { Progress } from "../support/progress";
import { engineSettings, type EngineFlags } from "./option-values";

export interface FuzzFlags extends Required<EngineFlags> {
  readonly rules: string;
  readonly seed: number;
  readonly runs: number;
  readonly out: string;
  readonly assumed?: boolean;
}

export async function fuzz(flags: FuzzFlags): Promise<number> {
  const { seed, runs, assumed: includeAssumed = false } = flags;
  const rulebook = readRulebook(tidy(flags.rules));
  const written = writtenFlows((await loadSuite([])).files.flatMap(({ scenarios }) => scenarios));
  const engine = new OtherEngine(engineSettings(flags.engine, flags));
  const progress = new Progress(runs, { inLogs: true });
  const onProgress = (tried: number): void =>
    progress.update(tried, `${withCommas(tried)} of ${plural(runs, "flow")} tried`);
  let search: Search, standard: Standard;
  try {
    await engine.send({ type: "start", rulebook: rulebook.id });
    standard = { rulebook, missing: engine.declaration.missing, includeAssumed };
    for (const warning of describeWarnings([engine.declaration])) console.error(warning);
    search = new Search(engine, standard, { stopsAtFirstFind: true, onProgress });
    await search.run(generateFlows(standard, `${seed} fuzz`, written, runs));
  } finally {
    progress.clear();
    await engine.stop();
  }

  for (const { failure } of search.finds) {
    const feature = writeUp(failure, standard, seed);
    console.log(
      `${feature}\nThe engines disagree. Written to ${save(flags.out, `${rulebook.id.replace("@", "-")}-seed-${seed}`, feature)}`,
    );
  }
  if (search.unanswered) throw new InputError(search.unanswered);
  if (search.finds.length > 0) return 1;
  const scope = includeAssumed ? "" : " on filed or described behaviour";
  console.log(
    `No disagreement${scope} in ${plural(search.flows, "flow")} (${plural(search.commands, "command")}) under ${rulebook.id}, with seed ${seed}.`,
  );
  console.log(`They exercised ${describePairs([{ rulebook: rulebook.id, missing: search.pairs.missing }])}.`);
  for (const sentence of describeMissing(standard.missing)) console.log(`Not tested: ${sentence}`);
  return 0;
}

/** Never replaces another find. */
function save(folder: string, name: string, feature: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    for (let copy = 1; ; copy++) {
      const path = join(folder, `${name}${copy > 1 ? `-${copy}` : ""}.feature`);
      if (!existsSync(path)) writeFileSync(path, feature);
      if (readFileSync(path, "utf8") === feature) return path;
    }
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${fileFault(error)}\n${feature}`);
  }
}
