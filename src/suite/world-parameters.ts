import type { RulebookFile } from "../language/rulebook-files";
import type { EngineSettings } from "../adapters/other-engine";

/** What `bookcheck run` tells the step definitions. Under plain `cucumber-js` it is empty. */
export interface WorldParameters {
  readonly underBookcheck?: boolean;
  /** The user's own, which a worker process has not read. */
  readonly rulebooks?: readonly RulebookFile[];
  /** Unset for the reference engine. */
  readonly engine?: EngineSettings;
}

/** A scenario for several rulebooks is run from a copy of its file for each. The name says which. */
export function nameOfCopy(file: number, member: number): string {
  return `${String(file).padStart(6, "0")}-${member}.feature`;
}

export function memberOfCopy(uri: string): number {
  return Number(/-(\d+)\.feature$/.exec(uri)?.[1]);
}
