// Each symbol's tick and round lot, from the command line and from `security` lines.
import { readShares, readTick } from "../language/amounts";
import type { SecurityCommand } from "../protocol/messages";
import { securityAfter, USUAL_SECURITY, type Security } from "../protocol/security";
import { InputError, messageOf } from "../support/input-error";
import { spelling } from "./selection";

/** Each is a value for every symbol, or SYMBOL=VALUE. */
export interface SecurityOptions {
  readonly tick?: readonly string[];
  readonly roundLot?: readonly string[];
}

type Terms = Omit<SecurityCommand, "type">;

export class SecurityTable {
  /** Null stands for every symbol that has no value of its own. */
  private readonly stated = new Map<string | null, Terms>();
  /** Those that have been asked for, and so can no longer change. */
  private readonly settled = new Map<string | null, Security>();

  constructor({ tick = [], roundLot = [] }: SecurityOptions = {}) {
    for (const text of tick) this.takeOption("--tick", text, (value) => ({ tick: readTick(value) }));
    for (const text of roundLot) this.takeOption("--round-lot", text, (value) => ({ roundLot: readShares(value) }));
  }

  get symbols(): string[] {
    return [...this.stated.keys()].filter((symbol) => symbol !== null);
  }

  of(symbol: string | null): Security {
    if (!this.settled.has(symbol)) this.settled.set(symbol, this.asStated(symbol));
    return this.settled.get(symbol)!;
  }

  statesRoundLot(symbol: string | null): boolean {
    return [null, symbol].some((each) => this.stated.get(each)?.roundLot !== undefined);
  }

  state(symbol: string | null, { tick, roundLot }: Terms): void {
    const earlier = this.stated.get(symbol) ?? {};
    if (differ(earlier.tick, tick) || differ(earlier.roundLot, roundLot))
      throw new InputError(`${symbol ?? "every symbol"} has already been given another tick or round lot`);
    this.stated.set(symbol, { tick: tick ?? earlier.tick, roundLot: roundLot ?? earlier.roundLot });
    for (const [other, { tick, roundLot }] of this.settled) {
      const now = this.asStated(other);
      if (now.tick !== tick || now.roundLot !== roundLot)
        throw new InputError(
          'a "security" must come before the first quote or order. Put it first, in the file that is named first',
        );
    }
  }

  private asStated(symbol: string | null): Security {
    const terms = [null, symbol].flatMap((each) => this.stated.get(each) ?? []);
    return terms.reduce((sofar, each) => securityAfter(sofar, { type: "security", ...each }), USUAL_SECURITY);
  }

  private takeOption(option: string, text: string, read: (value: string) => Terms): void {
    const at = text.lastIndexOf("=");
    try {
      const symbol = at < 0 ? null : spelling(text.slice(0, at));
      if (symbol === "") throw new InputError('there is no symbol before the "="');
      this.state(symbol, read(text.slice(at + 1).trim()));
    } catch (error) {
      throw new InputError(`${option} ${text}: ${messageOf(error)}`);
    }
  }
}

function differ(one: string | number | undefined, other: string | number | undefined): boolean {
  return one !== undefined && other !== undefined && Number(one) !== Number(other);
}
