// Joins the shards of one audit. If they are not exactly its shards there is no result, as a symbol would go unchecked.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../../support/groups";
import { fileFault, InputError } from "../../support/input-error";
import { NO_TOTALS } from "./counts";
import {
  exitStatusOf,
  joinFindings,
  MOST_NAMED,
  statusOf,
  type Audit,
  type AuditedObligation,
  type AuditInfo,
} from "./result";

export const AUDIT_FILE = "audit.json";

/** What two shards may not differ in. Another machine may keep the same files in another folder. */
const SAME: Readonly<Record<string, (info: AuditInfo) => unknown>> = {
  "another version of bookcheck": ({ version }) => version,
  "another rulebook": ({ rulebook, suppliedRulebooks }) => [rulebook, suppliedRulebooks.map(({ text }) => text)],
  "other files": ({ files }) => files.map(({ path, bytes }) => [path.split(/[\\/]/).at(-1), bytes]),
  "another day": ({ date }) => date,
  "other options": (info) => [
    info.symbol,
    info.timezone,
    info.wholeBook,
    info.nationalBest,
    info.toleranceMs,
    info.port,
    info.tick,
    info.roundLot,
  ],
  "another run id": ({ runId }) => runId,
  "another number of shards": ({ shard }) => shard?.split("/")[1],
};

/** `path` is a shard's output folder, or its audit.json. */
export function auditPath(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, AUDIT_FILE) : path;
}

export function isAudit(path: string): boolean {
  try {
    return readFileSync(auditPath(path), "utf8").slice(0, 200).includes('"tool": "bookcheck audit"');
  } catch {
    // Whichever merge reads it will say why.
    return false;
  }
}

export function mergeAudits(paths: readonly string[], runId?: string): Audit {
  const shards = readShards(paths, runId);
  const [first] = shards as [Audit];
  const all = <Item>(pick: (shard: Audit) => readonly Item[]): Item[] => shards.flatMap(pick);
  const violations = joinFindings(all((shard) => shard.violations));
  const obligations = [
    ...groupBy(
      all((shard) => shard.obligations),
      ({ id }) => id,
    ).values(),
  ].map(joinObligation);
  return {
    ...first,
    audit: { ...first.audit, shard: null },
    exitStatus: exitStatusOf({ violations, obligations }),
    counts: sum(
      shards.map(({ counts }) => counts),
      first.counts,
    ),
    violations,
    unexplained: joinFindings(all((shard) => shard.unexplained)),
    obligations,
    notJudged: [
      ...groupBy(
        all((shard) => shard.notJudged),
        ({ why }) => why,
      ),
    ].map(([why, own]) => ({
      why,
      ...sum(own, { count: 0 }),
      orders: own.flatMap(({ orders }) => orders).slice(0, MOST_NAMED),
    })),
    assumptions: [...new Set(all((shard) => shard.assumptions))].sort(),
    notices: [...new Set(all((shard) => shard.notices))],
    warnings: [...new Set(all((shard) => shard.warnings))],
  };
}

function joinObligation(parts: readonly AuditedObligation[]): AuditedObligation {
  const totals = sum(parts, NO_TOTALS);
  const lacked = [...new Set(parts.flatMap((part) => part.lacked))];
  const status = parts[0]!.status === "untestable" ? "untestable" : statusOf(totals, lacked);
  return { ...parts[0]!, status, ...totals, lacked };
}

/** Of each field that `like` has. */
function sum<Field extends string>(
  parts: readonly Record<NoInfer<Field>, number>[],
  like: Record<Field, number>,
): Record<Field, number> {
  const totals = (Object.keys(like) as Field[]).map((field) => [
    field,
    parts.reduce((total, part) => total + part[field], 0),
  ]);
  return Object.fromEntries(totals) as Record<Field, number>;
}

function readShards(paths: readonly string[], runId: string | undefined): Audit[] {
  const shards = new Map<string, Audit>();
  const faults: string[] = [];
  for (const path of paths) {
    try {
      const shard = readShard(path);
      const [{ audit: first } = shard] = shards.values();
      const wanted = { ...first, runId: runId ?? first.runId };
      const mismatch = Object.entries(SAME).find(
        ([, of]) => JSON.stringify(of(wanted)) !== JSON.stringify(of(shard.audit)),
      );
      if (mismatch) throw new InputError(`it is from another audit, with ${mismatch[0]}`);
      if (shards.has(shard.audit.shard!)) throw new InputError(`shard ${shard.audit.shard} is given twice`);
      shards.set(shard.audit.shard!, shard);
    } catch (error) {
      faults.push(`${path}: ${error instanceof SyntaxError ? "it is cut short, or is not JSON" : fileFault(error)}`);
    }
  }
  const total = Number([...shards.keys()][0]?.split("/")[1] ?? 0);
  const names = Array.from({ length: total }, (_, at) => `${at + 1}/${total}`);
  faults.push(...names.filter((name) => !shards.has(name)).map((name) => `shard ${name} is missing`));
  if (faults.length > 0) throw new InputError(["the shards do not make up one audit:", ...faults].join("\n"));
  return names.map((name) => shards.get(name)!);
}

function readShard(path: string): Audit {
  const shard = JSON.parse(readFileSync(auditPath(path), "utf8")) as Partial<Audit> | null;
  const lists = [shard?.violations, shard?.unexplained, shard?.obligations, shard?.notJudged, shard?.audit?.files];
  if (shard?.formatVersion === 1 && shard.audit?.shard && shard.counts && lists.every(Array.isArray))
    return shard as Audit;
  throw new InputError("this is not the result of an audit with --shard");
}
