// FIX messages as text, in each writer's style.
import { formatTime, HOUR, type Time } from "../../src/protocol/time";
import type { Fields, Sent } from "./fix-writer";

export const COMP_IDS: Readonly<Record<string, string>> = { BZX: "BATS", BYX: "BYXX", EDGA: "EDGA", EDGX: "EDGX" };

export const STYLES = {
  quickfix: (message: string, stamp: string): string => `${stamp} : ${message}`,
  screen: (message: string, stamp: string): string =>
    `<${stamp}, FIX.4.2:A->B, incoming>\n  (${message.replaceAll("\x01", "^A")})`,
  quickfixj: (message: string): string => message.replaceAll("\x01", "|"),
  fix8: (message: string, stamp: string): string => `0000001 in ${stamp} ${message}`,
};

/** On 2 March 2026, when Eastern Time is five hours behind. */
export function utcStamp(eastern: Time, decimals: number = 9): string {
  const utc = eastern + 5 * HOUR;
  const clock = formatTime(utc % (24 * HOUR)).padEnd(18, "0");
  return `2026030${utc < 24 * HOUR ? 2 : 3}-${clock.slice(0, decimals > 0 ? 9 + decimals : 8)}`;
}

export class Wire {
  private readonly sequences = new Map<string, number>();

  constructor(private readonly venue: string) {}

  /** Its fields under a header with the next sequence number. */
  number({ session, isFromVenue, type, fields }: Omit<Sent, "time">, stamp: string): Fields {
    const direction = `${session} ${isFromVenue}`;
    const sequence = (this.sequences.get(direction) ?? 0) + 1;
    this.sequences.set(direction, sequence);
    const [sender, target] = isFromVenue ? [this.venue, session] : [session, this.venue];
    return Object.assign({ 34: sequence, 35: type, 49: sender, 52: stamp, 56: target, 60: stamp }, fields);
  }
}

export function encode(fields: Fields): string {
  let body = `35=${fields[35]}\x01`;
  for (const tag in fields) if (tag !== "35" && fields[tag] != null) body += `${tag}=${fields[tag]}\x01`;
  const message = `8=FIX.4.2\x019=${body.length}\x01${body}`;
  let sum = 0;
  for (let at = 0; at < message.length; at++) sum += message.charCodeAt(at);
  return `${message}10=${String(sum % 256).padStart(3, "0")}\x01`;
}
