import { diffArrays } from "diff";
import { plural } from "../language/text";

export interface Comparison {
  readonly expected: string;
  readonly actual: string;
}

/** Up to this many lines are easier to read whole. */
const SHORT = 6;
/** Past this many changes the two have little in common, and a search for it would be slow. */
const MOST_CHANGES = 1_000;

export function isLong({ expected, actual }: Comparison): boolean {
  return [expected, actual].some((text) => text.split("\n").length > SHORT);
}

/** Two long texts, with the lines on which they agree counted instead of shown. */
export function differenceOf(comparison: Comparison): Comparison {
  const { expected, actual } = comparison;
  const changes =
    isLong(comparison) && diffArrays(expected.split("\n"), actual.split("\n"), { maxEditLength: MOST_CHANGES });
  if (!changes) return { expected, actual };
  const without = (other: "added" | "removed"): string =>
    changes
      .filter((change) => !change[other])
      .flatMap(({ added, removed, value }) =>
        added || removed ? value : `(${plural(value.length, "row")} as expected)`,
      )
      .join("\n");
  return { expected: without("added"), actual: without("removed") };
}
