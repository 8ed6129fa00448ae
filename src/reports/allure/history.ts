// The trend, in the form that each Allure reads. Neither keeps one of its own for a single-file report.
import type { TrendPoint } from "../trend";

type File = readonly [name: string, content: string];

export function historyForAllure2(trend: readonly TrendPoint[]): File[] {
  const newestFirst = trend.toReversed().map(({ number, counts }) => ({
    buildOrder: number,
    data: { ...counts, unknown: 0, total: Object.values(counts).reduce((sum, count) => sum + count) },
  }));
  return [
    [
      "results/executor.json",
      JSON.stringify({ name: "bookcheck", buildName: `Run ${trend.at(-1)?.number}`, buildOrder: trend.at(-1)?.number }),
    ],
    ["results/history/history-trend.json", JSON.stringify(newestFirst.slice(1))],
  ];
}

/** Allure 3 counts results itself, so each earlier run is given as that many nameless ones. */
export function historyForAllure3(trend: readonly TrendPoint[]): File[] {
  const lines = trend.slice(0, -1).map(({ number, startedAt, counts }) => {
    const statuses = Object.entries(counts).flatMap(([status, count]) => Array<string>(count).fill(status));
    const testResults = Object.fromEntries(
      statuses.map((status, index) => [index, { id: String(index), name: "", status, url: "" }]),
    );
    const point = {
      uuid: `run-${number}`,
      name: `Run ${number}`,
      timestamp: Date.parse(startedAt),
      knownTestCaseIds: [],
      testResults,
      metrics: {},
      url: "",
    };
    return `${JSON.stringify(point)}\n`;
  });
  return [["history.jsonl", lines.join("")]];
}
