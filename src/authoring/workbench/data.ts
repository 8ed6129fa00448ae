// What the build, the page's writer and the page itself agree on.
import type { Hours } from "../../protocol/hours";
import type { Subject } from "../../rulebooks/rulebook";
import type { Supply } from "../../rulebooks/supplied";

/** A filing's example: all of its scenarios, as a feature file. */
export interface Example {
  readonly filing: string;
  readonly number: number;
  readonly title: string;
  readonly text: string;
}

/** A user's own rulebook, already checked, with the rulebooks that it names as ids. */
export interface UsersRulebook extends Omit<
  Supply,
  "amends" | "like" | "citations" | "numbers" | "statements" | "hours"
> {
  readonly amends: string;
  readonly like?: string;
  readonly citations: readonly (readonly [string, string])[];
  readonly numbers: readonly (readonly [Subject, string])[];
  readonly statements: readonly (readonly [Subject, string | null])[];
  readonly hours?: Pick<Hours, "starts" | "close">;
}

/** All that the page is told, as one block of JSON. */
export interface WorkbenchData {
  readonly version: string;
  readonly examples: readonly Example[];
  /** Each comes after any that it names. */
  readonly rulebooks: readonly UsersRulebook[];
}

export const WORKBENCH_MARK: RegExp = /<meta name="generator" content="bookcheck workbench"/;

// Written by the build, under the package's root.
export const BUNDLE = "dist/src/authoring/workbench/bundle.js";
export const NOTICES = "dist/src/authoring/workbench/notices.txt";
