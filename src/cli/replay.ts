import { readRulebook } from "../language/rulebook-names";
import { tidy } from "../language/text";
import type { RecordOptions } from "../records";
import { replay as replayFiles } from "../records/replay/replay";

export interface ReplayFlags extends RecordOptions {
  readonly rules: string;
  readonly against?: string;
  readonly out: string;
}

export async function replay(
  paths: readonly string[],
  { rules, against, out, ...options }: ReplayFlags,
): Promise<number> {
  const rulebooks = [rules, ...(against === undefined ? [] : [against])].map((name) => readRulebook(tidy(name)));
  const { summary, differences } = await replayFiles(paths, rulebooks, out, options);
  console.log(summary);
  return differences > 0 ? 1 : 0;
}
