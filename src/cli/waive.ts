import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { accountRows, spellRows } from "../judging/account";
import { isFailure } from "../judging/outcomes";
import { plural } from "../language/text";
import type { Acceptance, Cause, Results } from "../suite/model";
import { readResults, resultsPath, type StoredResults } from "../suite/stored";
import { WaiverFile } from "../suite/waivers/file";
import { sightingOf, waiverOf } from "../suite/waivers/record";
import { isDate, today, waiverFor, type FiledWaiver, type Waiver } from "../suite/waivers/waiver";
import { fileFault, InputError } from "../support/input-error";
import { renamePatiently } from "../support/rename";

export interface WaiveFlags extends Acceptance {
  readonly cause?: readonly number[];
  readonly out: string;
}

export async function waive(given: string, { cause: numbers, out, reason, by, until }: WaiveFlags): Promise<number> {
  if (!isDate(until)) throw new InputError(`--until must be a date such as 2027-03-31, but is "${until}"`);
  const results = await readResults(given);
  const causes = causesChosen(results, resultsPath(given), numbers);
  const file = existsSync(out) ? await WaiverFile.read(out) : new WaiverFile(out);
  const acceptance = { reason, by, until };
  // Results that have causes are from a release that wrote every field.
  const run = results as Results;
  const needsRenewal = (waiver: FiledWaiver): boolean => waiver.until < today() || wasExceeded(waiver, file, run);
  const renewalOf = (waiver: Waiver): Acceptance & Pick<Waiver, "seen"> => {
    const own = run.scenarios.filter((each) => waiverFor(each, [waiver]));
    return { ...acceptance, seen: sightingOf(own, run, waiver.seen) };
  };

  const notes = causes.map((cause) => {
    const failures = run.scenarios.filter(({ causeNumber }) => causeNumber === cause.number);
    const heading = `Cause ${cause.number} (${cause.title})`;
    if (failures.some(({ symptom }) => symptom?.isTraced === false))
      throw new InputError(
        `${heading} could not be narrowed down, so a waiver for it could hide other faults. Check that the engine gives the same answers each time, and that "start" resets it`,
      );
    const earlier = failures.map((failure) => waiverFor(failure, file.waivers));
    // Unless its cause is named, a waiver that still holds keeps its own reason and date.
    const renewed = [...new Set(earlier)].flatMap((each) => (each && (numbers ?? needsRenewal(each)) ? each : []));
    const uncovered = failures.filter((_, at) => !earlier[at]);
    for (const waiver of renewed) file.renew(waiver, renewalOf(waiver));
    if (uncovered.length > 0) {
      file.add(waiverOf(uncovered, acceptance, run), [cause.title, ...spellRows(accountRows({ ...cause, facts: [] }))]);
      return `${heading}: waived until ${until}.`;
    }
    if (renewed.length === 0) return `${heading}: already waived, and left as it is.`;
    return `${heading}: renewed until ${until}, in place of "${renewed[0]!.reason}" by ${renewed[0]!.by}.`;
  });
  save(out, file.toString());

  console.log([...notes, `Written to ${out}. Give it to "run" or "merge" with --waivers.`].join("\n"));
  if (until < today()) console.error(`bookcheck: ${until} has passed, so the waiver has already expired.`);
  const broken = results.scenarios.filter(({ cause }) => cause === "not-judged").length;
  if (broken > 0)
    console.error(`bookcheck: ${plural(broken, "scenario")} could not be judged, and no waiver covers that.`);
  return 0;
}

/** Waivers that share a reason are told apart by their order, since lines move when the file is edited. */
function wasExceeded(waiver: FiledWaiver, { waivers }: WaiverFile, run: Results): boolean {
  const hasItsReason = ({ reason }: Acceptance): boolean => reason === waiver.reason;
  return run.waivers.filter(hasItsReason)[waivers.filter(hasItsReason).indexOf(waiver)]?.status === "exceeded";
}

function causesChosen(
  { scenarios, causes }: StoredResults,
  path: string,
  numbers: readonly number[] | undefined,
): readonly Cause[] {
  if (!scenarios.some(isFailure))
    throw new InputError(`${path}: no scenario failed in it, so there is nothing to waive`);
  if (!causes)
    throw new InputError(
      `${path}: it is from a release that did not trace failures to their causes. Run the suite again, and waive from those results`,
    );
  const unknown = numbers?.find((number) => !causes.some((cause) => cause.number === number));
  if (unknown !== undefined)
    throw new InputError(`${path}: there is no cause ${unknown}. It has ${plural(causes.length, "cause")}`);
  return causes.filter(({ number }) => numbers?.includes(number) ?? true);
}

/** The file holds earlier waivers, so it is replaced only once the new text is whole. */
function save(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.incomplete`, text);
    renamePatiently(`${path}.incomplete`, path);
  } catch (error) {
    throw new InputError(`cannot write to ${path}: ${fileFault(error)}`);
  }
}
