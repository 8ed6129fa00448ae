// The ways in which one day at a venue may reach an auditor.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ledger } from "../../src/judging/ledger";
import { Dice } from "../../src/explore/dice";
import { DEFAULT_FEE, type QuoteCommand } from "../../src/protocol/messages";
import { formatTime, MILLISECOND, SECOND, type Time } from "../../src/protocol/time";
import { audit } from "../../src/records/audit";
import type { Audit } from "../../src/records/audit/result";
import type { Rulebook } from "../../src/rulebooks/rulebook";
import { addTo } from "../../src/support/groups";
import { FixWriter, MULTIPLE, type Dialect, type Sent } from "./fix-writer";
import type { Turn } from "./recording";
import { COMP_IDS, encode, STYLES, utcStamp, Wire } from "./wire";

export interface View extends Dialect {
  readonly wholeBook: boolean;
  /** Each clock is off by up to a millisecond, either way. */
  readonly jitter?: boolean;
  readonly quotes?: "none" | "national";
  /** Resends, lost entries, orders that are not modelled, busts, a drop copy, and an end in mid-answer. */
  readonly flaws?: boolean;
  /** A file for each session. */
  readonly split?: boolean;
  /** Of a second, in each stamp. */
  readonly decimals?: number;
  readonly style?: keyof typeof STYLES;
}

const FULL = { prices: true, restatements: true, sharedExecId: true };
const BARE = { prices: false, restatements: false, sharedExecId: false };

const KINDS: Readonly<Record<string, Omit<View, "wholeBook">>> = {
  "prices and restatements": FULL,
  "prices and restatements, jitter": { ...FULL, sharedExecId: false, jitter: true, style: "screen" },
  "prices only": { ...FULL, restatements: false, style: "quickfixj" },
  "restatements only": { ...FULL, prices: false, style: "fix8" },
  neither: BARE,
  "neither, jitter": { ...BARE, jitter: true },
  "prices and restatements, no quotes": { ...FULL, quotes: "none" },
  "prices and restatements, national best, jitter": { ...FULL, quotes: "national", jitter: true },
  "prices and restatements, a file a session, jitter": {
    ...FULL,
    sharedExecId: false,
    split: true,
    jitter: true,
    decimals: 6,
  },
  "prices and restatements, whole seconds": { ...FULL, decimals: 0 },
  "prices and restatements, a flawed log": { ...FULL, flaws: true },
  "prices and restatements, no 9730": { ...FULL, lacks9730: true },
  "prices and restatements, no 9730, a flawed log": { ...FULL, lacks9730: true, flaws: true },
  "neither, no 9730, jitter": { ...BARE, lacks9730: true, jitter: true },
};

export const VIEWS: ReadonlyMap<string, View> = new Map(
  [true, false].flatMap((wholeBook) =>
    Object.entries(KINDS).map(([name, kind]): [string, View] => [
      `${wholeBook ? "Whole book" : "One firm"}: ${name}`,
      { ...kind, wholeBook },
    ]),
  ),
);

const FIRMS = ["ONE", "TWO"];

/** `turns` are in time order. `isOurs` picks the orders of the firm whose log it is; otherwise half are. */
export function auditView(
  turns: readonly Turn[],
  view: View,
  rulebook: Rulebook,
  folder: string,
  { isOurs, port: stated = [] }: { isOurs?: (id: string) => boolean; port?: readonly string[] } = {},
): Promise<Audit> {
  const dice = new Dice(JSON.stringify(view));
  const files = new Map<string, string[]>();
  if (view.quotes !== "none") files.set("quotes.csv", quoteLines(turns, view, dice));
  const firmOf = (id: string): string => FIRMS[(isOurs?.(id) ?? dice.chance(0.5)) ? 0 : 1]!;
  writeMessages(turns, view, new Wire(COMP_IDS[rulebook.exchange]!), dice, firmOf, files);
  for (const [name, lines] of files) writeFileSync(join(folder, name), `${lines.join("\n")}\n`);

  const port = [...stated, ...FIRMS.map((firm) => `${firm}${MULTIPLE}:hidden-sliding=multiple`)];
  if (!turns.some(({ command }) => command.type === "fees")) port.push(`fee=${DEFAULT_FEE}`, `rebate=${DEFAULT_FEE}`);
  const paths = [...files.keys()].map((name) => join(folder, name));
  return audit(paths, rulebook, { wholeBook: view.wholeBook, nationalBest: view.quotes === "national", port });
}

function writeMessages(
  turns: readonly Turn[],
  view: View,
  wire: Wire,
  dice: Dice,
  firmOf: (id: string) => string,
  files: Map<string, string[]>,
): void {
  const style = STYLES[view.style ?? "quickfix"];
  const sessions = new Set<string>();
  const send = (message: Sent): void => {
    const { session, time, type, fields } = message;
    if (!view.wholeBook && !session.startsWith(FIRMS[0]!)) return;
    const stamp = utcStamp(time + (view.jitter ? offBy(dice) : 0), view.decimals);
    const numbered = wire.number(message, stamp);
    const write = (changes: object = {}, file: string = view.split ? `${session}.log` : "fix.log"): void =>
      addTo(files, file, style(encode({ ...numbered, ...changes }), stamp));
    const flaw = (chance: number): boolean => view.flaws === true && dice.chance(chance);
    sessions.add(session);
    if (type === "D" && flaw(0.02)) return;
    if (type === "D" && flaw(0.02)) numbered[7928] = "NF";
    write();
    if (flaw(0.05)) write({ 43: "Y", 122: stamp });
    if (fields[32] && flaw(0.3)) write({ 56: "DROP" }, "drop.log");
    if (fields[32] && flaw(0.02)) write({ 35: "UCC", 34: undefined });
  };
  const writer = new FixWriter(view, firmOf, send);
  for (const turn of turns) writer.write(turn);
  const log = files.get("fix.log") ?? [];
  if (view.flaws) log.splice(Math.max(1, log.length - dice.between(1, 3)));
  else
    for (const session of sessions)
      send({ time: turns.at(-1)!.time + SECOND / 2, session, isFromVenue: true, type: "5", fields: {} });
}

function offBy(dice: Dice): Time {
  return dice.between(-1000, 1000) * (MILLISECOND / 1000);
}

function quoteLines(turns: readonly Turn[], view: View, dice: Dice): string[] {
  const lines = ["time,symbol,bid,offer"];
  const books = new Map<string, { readonly ledger: Ledger; latest: Time; text: string }>();
  for (const { time, symbol, command, events } of turns) {
    if (view.quotes !== "national" && command.type !== "quote") continue;
    const book = books.get(symbol) ?? { ledger: new Ledger(), latest: 0, text: "," };
    books.set(symbol, book);
    book.ledger.record(command, view.quotes === "national" ? events : []);
    const { bid, offer } = nationalBest(book.ledger);
    const text = `${bid ?? ""},${offer ?? ""}`;
    if (text === book.text && command.type !== "quote") continue;
    book.text = text;
    book.latest = Math.max(book.latest, time + (view.jitter ? offBy(dice) : 0));
    lines.push(`${formatTime(book.latest)},${symbol},${text}`);
  }
  return lines;
}

function nationalBest({ quote, book }: Ledger): Omit<QuoteCommand, "type"> {
  const shown = (side: string, away: string | null): string[] =>
    [away, ...book.map((order) => (order.side === side ? order.displayed : null))]
      .filter((price) => price !== null)
      .sort((one, other) => Number(one) - Number(other));
  return { bid: shown("buy", quote.bid).at(-1) ?? null, offer: shown("sell", quote.offer)[0] ?? null };
}
