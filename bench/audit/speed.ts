// An audit of a long day, against a replay of the same day.
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createEngine } from "../../src";
import { spellInstructions } from "../../src/language/instructions";
import { withCommas } from "../../src/language/text";
import { Dice } from "../../src/explore/dice";
import { REGULAR_CLOSE, REGULAR_OPEN } from "../../src/explore/usual";
import type { Command, QuoteCommand } from "../../src/protocol/messages";
import { formatTime, MILLISECOND } from "../../src/protocol/time";
import { PACKAGE_ROOT } from "../../src/support/package-info";
import { sideBySide, timeNode, type Figure } from "../measure";
import { Trader } from "./days";
import { FixWriter, MULTIPLE } from "./fix-writer";
import { Recorder } from "./recording";
import { encode, utcStamp, Wire } from "./wire";

const RULEBOOK = "BZX@2026-053";
const SYMBOLS = 20;
const PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

class Lines {
  private text: string = "";

  constructor(private readonly path: string) {}

  add(line: string): void {
    this.text += `${line}\n`;
    if (this.text.length > 1e6) this.flush();
  }

  flush(): void {
    appendFileSync(this.path, this.text);
    this.text = "";
  }
}

function asRow(command: Command): string | undefined {
  if (command.type === "cancel") return `cancel,${command.id},,,,`;
  if (command.type === "modify") return `modify,${command.id},,${command.quantity},,`;
  if (command.type !== "order") return undefined;
  return `order,${command.id},${command.side},${command.quantity},${command.price},"${spellInstructions(command).join(", ")}"`;
}

/** Four rows in five are quotes. The orders are written twice: as CSV rows, and as a FIX log with the venue's answers. */
function writeDay(folder: string, rows: number): void {
  const [quotes, orders, log] = ["quotes.csv", "orders.csv", "fix.log"].map(
    (name) => new Lines(join(folder, `${rows}-${name}`)),
  ) as [Lines, Lines, Lines];
  const dice = new Dice("a long day");
  const wire = new Wire("BATS");
  const writer = new FixWriter(
    { prices: true, restatements: true, sharedExecId: true },
    () => "FIRM",
    (message) => log.add(encode(wire.number(message, utcStamp(message.time, 6)))),
  );
  quotes.add("time,symbol,bid,offer");
  orders.add("time,symbol,action,order,side,shares,price,instructions");
  const books = Array.from({ length: SYMBOLS }, (_, at) => {
    const recorder = new Recorder(createEngine(RULEBOOK), `S${at}`, (turn) => {
      const { time, symbol, command } = turn;
      const row = command.type === "quote" ? `${command.bid},${command.offer}` : asRow(command);
      if (row) (command.type === "quote" ? quotes : orders).add(`${formatTime(time)},${symbol},${row}`);
      writer.write(turn);
    });
    return {
      recorder,
      trader: new Trader(recorder, dice),
      cents: 10_000,
      quote: undefined as QuoteCommand | undefined,
    };
  });
  for (let row = 0; row < rows; row++) {
    const book = dice.pick(books);
    book.recorder.reach(
      REGULAR_OPEN +
        MILLISECOND * (10 + Math.floor(((row / rows) * (REGULAR_CLOSE - REGULAR_OPEN)) / MILLISECOND / 1.001)),
    );
    if (book.quote && dice.chance(0.2)) book.trader.act(book.quote);
    else {
      // Most rows of a real file change only a size.
      if (dice.chance(0.25)) book.cents += dice.pick([-1, 1]);
      book.recorder.send(
        (book.quote = {
          type: "quote",
          bid: (book.cents / 100).toFixed(2),
          offer: ((book.cents + 3) / 100).toFixed(2),
        }),
      );
    }
  }
  for (const lines of [quotes, orders, log]) lines.flush();
}

export function auditSpeed(folder: string, size: number = 2e6): Figure[] {
  const run = (
    rows: number,
    command: string,
    orders: string,
    ...more: string[]
  ): { seconds: number; megabytes: number } => {
    const args = [command, `${rows}-quotes.csv`, `${rows}-${orders}`, "--rules", RULEBOOK, "--out", "out", ...more];
    const { seconds, stderr } = timeNode(
      ["--import", PEAK, join(PACKAGE_ROOT, "bin", "bookcheck.js"), ...args],
      folder,
    );
    rmSync(join(folder, "out"), { recursive: true });
    return { seconds, megabytes: Number(stderr) / 1024 };
  };
  const audit = (rows: number): ReturnType<typeof run> =>
    run(rows, "audit", "fix.log", "--whole-book", "--port", `FIRM${MULTIPLE}:hidden-sliding=multiple`);
  for (const rows of [size, 10 * size]) writeDay(folder, rows);
  const [audited = 0, ofCsv = 0, ofLog = 0] = sideBySide(3, [
    () => audit(size).seconds,
    () => run(size, "replay", "orders.csv").seconds,
    () => run(size, "replay", "fix.log").seconds,
  ]);
  const large = audit(10 * size);
  const against = (what: string, replayed: number): Figure => ({
    work: `\`audit\` of ${withCommas(size)} rows (80% quotes, 20 symbols), against \`replay\` of ${what}`,
    measured: `${(audited / replayed).toFixed(1)} times: ${audited.toFixed(1)} s against ${replayed.toFixed(1)} s`,
    target: "2 times",
    met: audited <= 2 * replayed,
  });
  return [
    against("the same FIX log", ofLog),
    against("the same orders as CSV", ofCsv),
    {
      work: "`audit` of ten times as many rows",
      measured: `${(large.seconds / audited).toFixed(1)} times: ${large.seconds.toFixed(0)} s; peak ${large.megabytes.toFixed(0)} MB`,
      target: "11 times; under 300 MB",
      met: large.seconds <= 11 * audited && large.megabytes < 300,
    },
  ];
}
