// Whole commands, start-up included.
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { REGULAR_OPEN } from "../src/explore/usual";
import { PACKAGE_ROOT } from "../src/support/package-info";
import { formatTime, MILLISECOND } from "../src/protocol/time";
import { seeded, timeNode, type Figure } from "./measure";

const BOOKCHECK = join(PACKAGE_ROOT, "bin", "bookcheck.js");
const INSTRUCTIONS = ["", "", "", "Non-Displayed", "Multiple Price Slide", "IOC", "Post Only", "ISO"];

/** One row in ten is a quote. Each order is cancelled 2,000 rows after entry, so the book stays the same size. */
function writeDay(path: string, rows: number): void {
  const random = seeded(2);
  const near = (cents: number, spread: number): string => ((cents + Math.floor(random() * spread)) / 100).toFixed(2);
  let text = "time,action,bid,offer,order,side,shares,price,instructions\n";
  for (let row = 0; row < rows; row++) {
    const time = formatTime(REGULAR_OPEN + Math.floor((row / rows) * 23_000_000) * MILLISECOND);
    const [side, from] = random() < 0.5 ? ["Buy", 9_982] : ["Sell", 9_999];
    if (row % 10 >= 9) text += `${time},quote,${near(9_997, 3)},${near(10_001, 3)},,,,,\n`;
    else if (row % 10 >= 5 && row > 2_005) text += `${time},cancel,,,o${row - 2_005},,,,\n`;
    else if (row % 10 === 4) text += `${time},order,,,o${row},${side},100,${near(9_998, 5)},IOC\n`;
    else
      text += `${time},order,,,o${row},${side},200,${near(from, 20)},${INSTRUCTIONS[Math.floor(random() * INSTRUCTIONS.length)]}\n`;
    if (text.length < 1e6 && row < rows - 1) continue;
    appendFileSync(path, text);
    text = "";
  }
}

export function replayScaling(folder: string): Figure[] {
  writeFileSync(join(folder, "peak.js"), 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  for (const rows of [1e6, 1e7]) writeDay(join(folder, `${rows}.csv`), rows);
  const replay = (rows: number): { seconds: number; megabytes: number } => {
    const args = [
      "--require",
      "./peak.js",
      BOOKCHECK,
      "replay",
      `${rows}.csv`,
      "--rules",
      "BZX@2026-053",
      "--out",
      "out",
    ];
    const { seconds, stderr } = timeNode(args, folder);
    rmSync(join(folder, "out"), { recursive: true });
    return { seconds, megabytes: Number(stderr) / 1024 };
  };
  // One short run could fall wholly in a fast or slow spell, so as many rows are timed on each side.
  const fiveSmall = (): number => [1, 2, 3, 4, 5].reduce((sum) => sum + replay(1e6).seconds, 0);
  const before = fiveSmall();
  const large = replay(1e7);
  const small = (before + fiveSmall()) / 10;
  const ratio = large.seconds / small;
  return [
    {
      work: "Replay of 10 million rows, against 1 million",
      measured: `${ratio.toFixed(1)} times the time: ${large.seconds.toFixed(0)} s against ${small.toFixed(1)} s; peak ${large.megabytes.toFixed(0)} MB`,
      target: "11 times; under 300 MB",
      met: ratio <= 11 && large.megabytes < 300,
    },
  ];
}

function writeScenarios(folder: string, count: number): string {
  const scenario = (_: unknown, index: number): string => `
  Scenario: Number ${index}
    Given the rules of BZX as amended by SR-CboeBZX-2026-053
    And the NBBO is $25.10 x $25.14
    When Order 1 is entered: Buy ${index + 1} at $25.16 - Displayed, Price Slide
    Then Order 1 is ranked at $25.14 and displayed at $25.13 pursuant to Rule 11.9(g)(1)(A)
`;
  writeFileSync(join(folder, `${count}.feature`), `Feature: Many\n${Array.from({ length: count }, scenario).join("")}`);
  return `${count}.feature`;
}

export function runScaling(folder: string): Figure[] {
  const features = [1_000, 10_000].map((count) => writeScenarios(folder, count));
  return [["--no-report"], []].map((flags) => {
    const [few = 0, many = 0] = features.map(
      (feature) => timeNode([BOOKCHECK, "run", feature, "--out", `${feature}-out`, ...flags], folder).seconds,
    );
    return {
      work: `\`${["run", ...flags].join(" ")}\` on 10,000 scenarios, against 1,000`,
      measured: `${(many / few).toFixed(1)} times: ${many.toFixed(1)} s against ${few.toFixed(1)} s`,
      target: "11 times",
      met: many <= 11 * few,
    };
  });
}
