import type { RunInfo } from "./model";

/** A name given to both settles it. Otherwise the command does. */
export function isSameEngine(one: Partial<RunInfo>, other: Partial<RunInfo>): boolean {
  if (one.engineName && other.engineName) return one.engineName === other.engineName && !one.engine === !other.engine;
  return one.engine === other.engine;
}
