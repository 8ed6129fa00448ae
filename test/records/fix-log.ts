// Small FIX logs for tests, in which the test says what the venue does.
import { expect } from "chai";
import { encode, STYLES, utcStamp, Wire } from "../../bench/audit/wire";
import { formatTime, MILLISECOND, toTime } from "../../src/protocol/time";
import { audit, type AuditOptions } from "../../src/records/audit";
import type { Audit } from "../../src/records/audit/result";
import { rulebookById } from "../../src/rulebooks";
import { Workspace } from "../support/cli";

type Tags = Record<number, string | number | undefined>;

export const HIDDEN = { 9479: "I" };
export const ISO = { 18: "f" };
export const IOC = { 59: 3 };

export function at(ranked: string, displayed: string = ranked): Tags {
  return { 9690: ranked, 9691: displayed };
}

export class Log {
  readonly lines: string[] = [];
  readonly quotes = ["time,symbol,bid,offer"];
  now = toTime("10:00:00");
  session = "FIRM";
  symbol = "ABC";
  style: keyof typeof STYLES = "quickfix";
  private readonly wire = new Wire("BATS");
  private readonly orders = new Map<string, { tags: Tags; traded: number; session: string }>();
  private count = 0;

  /** The number of the line that was written last. */
  get line() {
    return this.lines.length;
  }

  get text() {
    return `${this.lines.join("\n")}\n`;
  }

  wait(milliseconds: number) {
    this.now += milliseconds * MILLISECOND;
    return this;
  }

  quote(bid: string, offer: string, offBy = 0) {
    this.quotes.push(`${formatTime(this.now + offBy * MILLISECOND)},${this.symbol},${bid},${offer}`);
    return this;
  }

  /** Written like "A buy 100 10.05". The order is sent and not yet answered. A name such as "A@2" has the id "A". */
  send(terms: string, more: Tags = {}) {
    const [name, side, shares, price] = terms.split(" ");
    const tags = {
      11: name.split("@")[0],
      37: `O${++this.count}`,
      38: shares,
      44: price,
      54: side === "buy" ? 1 : 2,
      55: this.symbol,
    };
    this.orders.set(name, { tags, traded: 0, session: this.session });
    return this.write(false, "D", { ...tags, 37: undefined, 40: 2, 9303: "B", ...more });
  }

  /** A while after whatever came before, it is sent and accepted. */
  enter(terms: string, more: Tags = {}, answer: Tags = {}) {
    return this.wait(200).send(terms, more).report(terms.split(" ")[0], 0, answer);
  }

  report(name: string, execType: number | string, more: Tags = {}) {
    const { tags, traded, session } = this.orders.get(name)!;
    const leaves = [3, 4, 8].includes(execType as number) ? 0 : Number(tags[38]) - traded;
    return this.write(
      true,
      "8",
      { ...tags, 14: traded, 17: `E${++this.count}`, 150: execType, 151: leaves, ...more },
      session,
    );
  }

  fill(name: string, shares: number, price: string, liquidity?: string) {
    const order = this.orders.get(name)!;
    order.traded += shares;
    return this.report(name, order.traded < Number(order.tags[38]) ? 1 : 2, { 31: price, 32: shares, 9730: liquidity });
  }

  trade(taker: string, maker: string, shares: number, price: string) {
    return this.fill(taker, shares, price, "R").fill(maker, shares, price, "A");
  }

  restate(name: string, prices: Tags) {
    return this.report(name, "D", { 378: 6, ...prices });
  }

  write(isFromVenue: boolean, type: string, fields: Tags, session = this.session) {
    const stamp = utcStamp(this.now, 6);
    this.lines.push(STYLES[this.style](encode(this.wire.number({ session, isFromVenue, type, fields }, stamp)), stamp));
    return this;
  }

  /** The last message again, marked as a possible duplicate. */
  resend() {
    const fields = Object.fromEntries(
      [...this.lines.at(-1)!.matchAll(/\cA(\d+)=([^\cA]*)/g)].map(([, tag, value]) => [tag, value]),
    );
    this.lines.push(encode({ ...fields, 9: undefined, 10: undefined, 43: "Y" }));
    return this;
  }

  /** The log goes on for a while, so that silence means something. */
  logOut() {
    return this.wait(3000).write(true, "5", {});
  }

  workspace() {
    return new Workspace({ "quotes.csv": `${this.quotes.join("\n")}\n`, "fix.log": this.text });
  }

  audit(options: AuditOptions = {}, rules = "BZX@2026-053") {
    const folder = this.workspace();
    const names = this.quotes.length > 1 ? ["quotes.csv", "fix.log"] : ["fix.log"];
    return audit(
      names.map((name) => folder.path(name)),
      rulebookById(rules),
      options,
    );
  }
}

/** The other markets quote $10.00 x $10.05. */
export function quoted() {
  return new Log().quote("10.00", "10.05");
}

export const WHOLE = { wholeBook: true };

/** Each as "obligation order". */
export function charges(findings: readonly { obligation: string; order: string }[]) {
  return findings.map(({ obligation, order }) => `${obligation} ${order}`);
}

export async function expectClean(audit: Promise<Audit>) {
  const result = await audit;
  expect([...result.violations, ...result.unexplained].map(({ message }) => message)).to.deep.equal([]);
  expect(result.exitStatus).to.equal(0);
  return result;
}
