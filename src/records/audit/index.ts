// Checks what a venue really did against the obligations.
import { Records, type RecordOptions } from "..";
import type { FeesCommand } from "../../protocol/messages";
import { MILLISECOND, type Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import { suppliesBehind } from "../../rulebooks/supplied";
import { VERSION } from "../../support/package-info";
import type { Row } from "../row";
import { sizeOf } from "../text/bytes";
import { RecentlyEnded } from "./acts/act";
import { conclude } from "./conclusion";
import { Findings } from "./findings";
import { Ports } from "./port";
import type { Audit } from "./result";
import { Security } from "./security";
import { Setting } from "./setting";

const DEFAULT_TOLERANCE_MS = 2;

export interface AuditOptions extends RecordOptions {
  readonly wholeBook?: boolean;
  readonly nationalBest?: boolean;
  /** In milliseconds. */
  readonly tolerance?: number;
  readonly port?: readonly string[];
  readonly runId?: string;
}

/** Throws `InputError` if any row cannot be read. */
export async function audit(paths: readonly string[], rulebook: Rulebook, options: AuditOptions = {}): Promise<Audit> {
  const { wholeBook = false, nationalBest = false, tolerance = DEFAULT_TOLERANCE_MS, port = [] } = options;
  const ports = new Ports(port);
  const records = new Records(paths, rulebook, options);
  const stated = {
    rulebook,
    isWholeBook: wholeBook,
    isNationalBest: nationalBest,
    tolerance: Math.round(tolerance * MILLISECOND),
    ports,
  };
  const setting = new Setting(stated, records);
  const findings = new Findings(setting);
  const day = new Day(setting, findings);
  for await (const rows of records.batches()) for (const row of rows) day.take(row);
  for (const security of day.securities.values()) security.finish(records.end);
  setting.settle();

  const info = {
    version: VERSION,
    rulebook: rulebook.id,
    suppliedRulebooks: suppliesBehind(rulebook).map(({ uri, text }) => ({ uri, text })),
    files: paths.map((path) => ({ path, bytes: sizeOf(path) })),
    date: records.date ?? null,
    symbol: options.symbol ?? null,
    timezone: options.timezone ?? null,
    wholeBook,
    nationalBest,
    toleranceMs: tolerance,
    port,
    tick: options.tick,
    roundLot: options.roundLot,
    runId: options.runId ?? null,
    shard: options.shard ?? null,
  };
  return conclude(info, findings, setting, records, day.securities.size);
}

/** Deals each row to its symbol. */
class Day {
  readonly securities = new Map<string | null, Security>();
  private readonly recentlyEnded = new RecentlyEnded();
  private fees: FeesCommand | undefined;
  /** For each file whose latest row is a move of the clock, or the answer to one: the time before that move. */
  private readonly clocks = new Map<string, { time: Time; since: Time | undefined }>();

  constructor(
    private readonly setting: Setting,
    private readonly findings: Findings,
  ) {
    const { fee, rebate } = setting.stated.ports.common;
    if (fee !== undefined && rebate !== undefined) this.fees = { type: "fees", remove: fee, rebate };
  }

  take(row: Row): void {
    const { entry, symbol, time } = row;
    const since = this.setting.hasAnswers(row.file) ? this.followClock(row) : undefined;
    if (entry.type === "clock" || (entry.type === "answer" && entry.events.length === 0 && since !== undefined)) return;
    if (entry.type !== "fees") return this.securityOf(symbol).take(row, since);
    if (symbol === null) this.fees = entry;
    for (const security of symbol === null ? this.securities.values() : [this.securityOf(symbol)])
      security.setFees(entry, time);
  }

  private followClock({ file, time, entry }: Row): Time | undefined {
    const clock = this.clocks.get(file) ?? { time: 0, since: undefined };
    if (entry.type === "clock") clock.since = clock.time;
    else if (entry.type !== "answer" || time !== clock.time) clock.since = undefined;
    clock.time = time;
    this.clocks.set(file, clock);
    return clock.since;
  }

  private securityOf(symbol: string | null): Security {
    let security = this.securities.get(symbol);
    if (security) return security;
    this.securities.set(symbol, (security = new Security(symbol, this.setting, this.findings, this.recentlyEnded)));
    if (this.fees) security.setFees(this.fees, 0);
    return security;
  }
}
