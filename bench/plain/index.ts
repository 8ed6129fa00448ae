import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { perSecond, sideBySide, timeNode, type Figure } from "../measure";
import { BOOKS, onNaiveBook, type BookName, type Remains, type Result } from "./books";
import { order, plainFlow, steadyFlow, type Operation } from "./flows";

const WARM_UP = 50_000;
const OPERATIONS = 300_000;
const ROUNDS = 9;

function rateOf({ seconds, remains }: Result, expected: Remains): number {
  assert.deepEqual(remains, expected, "the books ended differently");
  return OPERATIONS / seconds;
}

function inNewProcess(name: BookName, folder: string): Result {
  const { stderr } = timeNode([require.resolve("./books"), name, "flow.json"], folder);
  const [seconds, remains] = JSON.parse(stderr) as [number, [string, number][]];
  return { seconds, remains: new Map(remains) };
}

function compare(shape: string, flow: readonly Operation[], folder: string): Figure {
  writeFileSync(join(folder, "flow.json"), JSON.stringify([flow.slice(0, WARM_UP), flow.slice(WARM_UP)]));
  const { remains } = BOOKS.bookcheck([], flow);
  const names = Object.keys(BOOKS) as BookName[];
  const rates = sideBySide(
    ROUNDS,
    names.map((name) => () => rateOf(inNewProcess(name, folder), remains)),
  );
  const ratio = rates[0]! / Math.max(...rates.slice(1));
  return {
    work: `Plain flow, ${shape}, against the faster library`,
    measured: `${ratio.toFixed(1)} times: ${names.map((name, at) => `${name} ${perSecond(rates[at]!)}`).join("; ")}`,
    target: "4 times; aim for 5",
    met: ratio >= 4,
  };
}

/** The libraries slow down as their queues grow, so they are measured at their best too. */
export function againstLibraries(folder: string): Figure[] {
  const length = WARM_UP + OPERATIONS;
  return [
    compare("about 200 orders resting", steadyFlow(length, 200), folder),
    compare("a nearly empty book", plainFlow(length, { ticks: 50, iocShares: 1_000, cancelsAmong: 20 }, []), folder),
  ];
}

export function deepQueue(): Figure[] {
  const atDepth = (depth: number): (() => number) => {
    const setUp = Array.from({ length: depth }, (_, index) => order(`d${index}`, "buy", 9_999, 300));
    // IOCs as large as the average add keep the queue near its starting depth.
    const flow = plainFlow(
      OPERATIONS,
      { ticks: 1, iocShares: 300, cancelsAmong: Infinity },
      setUp.map(({ id }) => id),
    );
    const remains = onNaiveBook([...setUp, ...flow]);
    return () => rateOf(BOOKS.bookcheck(setUp, flow), remains);
  };
  const [shallow = 0, deep = 0] = sideBySide(ROUNDS, [atDepth(1_000), atDepth(100_000)]);
  return [
    {
      work: "The same from 100,000 orders at one price, against 1,000",
      measured: `${(deep / shallow).toFixed(2)} of the rate: ${perSecond(deep)} against ${perSecond(shallow)}`,
      target: "half the rate",
      met: deep >= shallow / 2,
    },
  ];
}
