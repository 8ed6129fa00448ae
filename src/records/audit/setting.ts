// What is common to every symbol of one audit: what the user has stated, and what the files turn out to be.
import type { Security } from "../../protocol/security";
import type { Records } from "..";
import { SECOND, type Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import { restatementsKey } from "../fix";
import type { Ticket } from "./acts/act";
import { LOOK_AHEAD } from "./acts/fix-queue";
import { Doubt, UNSEEN } from "./judging/doubt";
import type { Ports } from "./port";

/** A file with this many rows is a recording, which may have been cut short. One with fewer is an example. */
const ROWS_IN_A_RECORDING = 100;
const LAST_QUOTE_STANDS: Time = 60 * SECOND;

export interface Stated {
  readonly rulebook: Rulebook;
  readonly isWholeBook: boolean;
  readonly isNationalBest: boolean;
  readonly tolerance: Time;
  readonly ports: Ports;
}

export class Setting {
  private readonly restatements = new Map<string, Doubt>();

  constructor(
    readonly stated: Stated,
    private readonly records: Pick<Records, "facts" | "securities">,
  ) {}

  securityOf(symbol: string | null): Security {
    return this.records.securities.of(symbol);
  }

  isFix(file: string | undefined): boolean {
    return this.records.facts.get(file ?? "")?.isFix === true;
  }

  hasAnswers(file: string): boolean {
    return this.records.facts.get(file)?.hasAnswers === true;
  }

  /** Whether it is FIX, with no restatement in it and no word from the user that there would have been. */
  get lacksRestatements(): boolean {
    const logs = [...this.records.facts.values()].filter(({ isFix }) => isFix);
    return (
      logs.length > 0 &&
      logs.every(({ restatements }) => restatements.size === 0) &&
      this.stated.ports.common.restatements !== "on"
    );
  }

  /** Whether the quotes in this file count the exchange's own. */
  includesOwnQuote(file: string): boolean {
    return this.stated.isNationalBest || this.records.facts.get(file)?.includesOwnQuote === true;
  }

  /** When the last quote in this file can no longer be trusted. Infinity until that is known. */
  lapseOf(file: string): Time {
    const { stamps, end = Infinity } = this.records.facts.get(file)!;
    return stamps < ROWS_IN_A_RECORDING ? Infinity : end + LAST_QUOTE_STANDS;
  }

  /** Infinity until it is known. The files of a whole book make one log, which ends when the last does. */
  endOf(file: string | undefined): Time {
    const { facts } = this.records;
    if (!this.stated.isWholeBook) return facts.get(file ?? "")?.end ?? Infinity;
    let end = 0;
    for (const each of facts.values()) if (each.isFix || each.hasAnswers) end = Math.max(end, each.end ?? Infinity);
    return end;
  }

  /** Whether the venue is known, by this time, to tell this order's User each time that it moves. */
  isRestated(ticket: Ticket, time: Time): boolean {
    const stated = this.statedOf(ticket);
    return stated === undefined ? this.firstRestatement(keyOf(ticket)) <= time + LOOK_AHEAD : stated;
  }

  /** Silence about a move means something only if the session shows a restatement, sooner or later. */
  doubtOfSilence(ticket: Ticket): Doubt {
    if (this.statedOf(ticket) === false) return UNSEEN;
    const key = keyOf(ticket);
    if (!this.restatements.has(key)) this.restatements.set(key, new Doubt("", false, "unseen", true));
    return this.restatements.get(key)!;
  }

  /** Call once every row has been read. */
  settle(): void {
    for (const [key, doubt] of this.restatements)
      if (this.firstRestatement(key) < Infinity) doubt.settle(true, "violation");
  }

  private statedOf({ entry, session }: Ticket): boolean | undefined {
    const { restatements } = this.stated.ports.of(session);
    return restatements ? restatements === "on" : this.isFix(entry?.file) ? undefined : true;
  }

  private firstRestatement(key: string): Time {
    let first = Infinity;
    for (const { restatements } of this.records.facts.values()) first = Math.min(first, restatements.get(key) ?? first);
    return first;
  }
}

function keyOf({ session, terms }: Ticket): string {
  return restatementsKey(session, !!terms?.peg);
}
