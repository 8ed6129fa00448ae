// What an engine says of itself in answer to `start`.
import type { Declaration } from "../judging/engine-under-test";
import { nearest } from "../language/text";
import { BASICS, CAPABILITIES, FEATURES, isBasic } from "../protocol/features";
import { excerpt } from "./line-process";

/** An engine that says nothing has all that the first protocol took for granted, and no more. */
export const UNDECLARED: Declaration = { missing: FEATURES };

export function readDeclaration({ offers, lacks, build }: Readonly<Record<string, unknown>>): Declaration {
  const [offered, lacked] = [offers, lacks].map((list): unknown[] => (Array.isArray(list) ? list : []));
  const warnings = [
    ...warningsOn("offers", offers, FEATURES),
    // A feature that is not offered is lacking anyway, so to say so does no harm.
    ...warningsOn("lacks", lacks, BASICS, FEATURES),
    ...(build == null || typeof build === "string" ? [] : [`"build" is not a string, so it was not used`]),
  ];
  return {
    missing: CAPABILITIES.filter((each) => lacked!.includes(each) || !(isBasic(each) || offered!.includes(each))),
    build: typeof build === "string" ? excerpt(build) : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}

function warningsOn(
  field: string,
  list: unknown,
  known: readonly string[],
  harmless: readonly unknown[] = [],
): string[] {
  if (list == null) return [];
  if (!Array.isArray(list)) return [`"${field}" is not a list, so it was not used. Write it like ["${known[0]}"]`];
  return list
    .filter((name) => !known.includes(name as string) && !harmless.includes(name))
    .slice(0, known.length)
    .map((name) => {
      const written = excerpt(JSON.stringify(name));
      return `"${field}" cannot name ${written}, so that entry was not used. The nearest is "${nearest(written, known)}"`;
    });
}
