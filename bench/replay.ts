// `replay`, against reading and splitting the same lines with `readline`.
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { REGULAR_OPEN } from "../src/explore/usual";
import { formatTime, HOUR } from "../src/protocol/time";
import { PACKAGE_ROOT } from "../src/support/package-info";
import { seeded, sideBySide, timeNode, type Figure } from "./measure";

const BOOKCHECK = join(PACKAGE_ROOT, "bin", "bookcheck.js");
const SPLIT_LINES = `
const [, path, delimiter] = process.argv;
let cells = 0;
require("node:readline").createInterface({ input: fs.createReadStream(path) }).on("line", (line) => (cells += line.split(delimiter).length));`;

const INSTRUCTIONS = ["", "", "", "Non-Displayed", "Multiple Price Slide", "IOC", "Post Only", "ISO"];
const TAQ_HEADER =
  "Time|Exchange|Symbol|Bid_Price|Bid_Size|Offer_Price|Offer_Size|Quote_Condition|Sequence_Number|National_BBO_Ind|FINRA_BBO_Indicator|FINRA_ADF_MPID_Indicator|Quote_Cancel_Correction|Source_Of_Quote|Retail_Interest_Indicator|Short_Sale_Restriction_Indicator|LULD_BBO_Indicator|SIP_Generated_Message_Identifier|National_BBO_LULD_Indicator|Participant_Timestamp|FINRA_ADF_Timestamp|FINRA_ADF_Market_Participant_Quote_Indicator|Security_Status_Indicator";

function writeLines(path: string, header: string, rows: number, lineOf: (row: number) => string): void {
  writeFileSync(path, `${header}\n`);
  for (let from = 0; from < rows; from += 10_000)
    appendFileSync(
      path,
      Array.from({ length: Math.min(10_000, rows - from) }, (_, at) => `${lineOf(from + at)}\n`).join(""),
    );
}

/** This far through the first six hours of regular trading. */
function timeAt(share: number): string {
  return formatTime(REGULAR_OPEN + Math.floor(share * 6 * HOUR));
}

function pricesFrom(random: () => number): (cents: number, spread: number) => string {
  return (cents, spread) => ((cents + Math.floor(random() * spread)) / 100).toFixed(2);
}

/** Of ten rows, eight are quotes, one is an order, and one cancels the order of 2,000 rows before. */
export function writeMixedDay(path: string, rows: number, symbols: number): void {
  const random = seeded(3);
  const near = pricesFrom(random);
  writeLines(path, "time,symbol,action,bid,offer,order,side,shares,price,instructions", rows, (row) => {
    const time = timeAt(row / rows);
    if (row % 10 < 8)
      return `${time},S${Math.floor(random() * symbols)},quote,${near(9_997, 3)},${near(10_001, 3)},,,,,`;
    const order = Math.max(0, Math.floor(row / 10) - (row % 10 === 9 ? 200 : 0));
    if (row % 10 === 9) return `${time},S${order % symbols},cancel,,,o${order},,,,`;
    const [side, from] = random() < 0.5 ? ["Buy", 9_982] : ["Sell", 9_999];
    const instructions = INSTRUCTIONS[Math.floor(random() * INSTRUCTIONS.length)];
    return `${time},S${order % symbols},order,,,o${order},${side},200,${near(from, 20)},${instructions}`;
  });
}

/** Sorted by symbol and then time, as NYSE's are. */
export function writeTaqDay(path: string, rows: number, symbols: number): void {
  const random = seeded(4);
  const near = pricesFrom(random);
  const each = rows / symbols;
  writeLines(path, TAQ_HEADER, rows, (row) => {
    const time = timeAt((row % each) / each)
      .replace(/\D/g, "")
      .padEnd(15, "0");
    const venue = "NPTZKJYV"[Math.floor(random() * 8)];
    return `${time}|${venue}|S${Math.floor(row / each)}|${near(9_997, 3)}|2|${near(10_001, 3)}|1|R|${row}|A| |||C||||||${time}||| `;
  });
}

function againstSplitting(work: string, most: number, folder: string, delimiter: string, flags: string[]): Figure {
  const [ours = 0, bare = 0] = sideBySide(3, [
    () => timeNode([BOOKCHECK, "replay", "day", "--rules", "BZX@2026-053", "--out", "out", ...flags], folder).seconds,
    () => timeNode(["--eval", SPLIT_LINES, "day", delimiter], folder).seconds,
  ]);
  for (const name of ["day", "out"]) rmSync(join(folder, name), { recursive: true });
  return {
    work: `${work}, against splitting the lines with \`readline\``,
    measured: `${(ours / bare).toFixed(1)} times: ${ours.toFixed(1)} s against ${bare.toFixed(1)} s`,
    target: `${most} times`,
    met: ours <= most * bare,
  };
}

export function mixedDay(folder: string): Figure[] {
  writeMixedDay(join(folder, "day"), 2e6, 20);
  return [againstSplitting("Replay of 2 million CSV rows (80% quotes, 20 symbols)", 4, folder, ",", [])];
}

export function oneSymbolOfTaq(folder: string): Figure[] {
  writeTaqDay(join(folder, "day"), 1e7, 100);
  const work = "Replay of one symbol in 100, out of 10 million Daily TAQ rows";
  return [againstSplitting(work, 1.5, folder, "|", ["--symbol", "S50"])];
}
