// Allure 2 needs Java. Where it cannot run, Allure 3 renders the same results in Node alone.
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { withScratchFolder } from "../../support/scratch";
import type { TrendPoint } from "../trend";
import { historyForAllure2, historyForAllure3 } from "./history";
import type { AllureFiles } from "./results";

export interface AllureReport {
  readonly html: string;
  /** The URL fragment that opens each scenario, by its place in the results. */
  readonly routes: ReadonlyMap<number, string>;
}

/** Renders in a folder of its own, so that no stray result in the output folder can get into the report. */
export function renderAllure(
  results: AllureFiles,
  trend: readonly TrendPoint[],
  verdict: string,
): Promise<AllureReport> {
  return withScratchFolder(async (folder) => {
    const inputs = [
      ...[...results].map(([name, content]) => [`results/${name}`, content] as const),
      ...historyForAllure2(trend),
      ...historyForAllure3(trend),
    ];
    for (const [name, content] of inputs) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    // Allure's percentage leaves out what was waived or not tested, so the verdict stands beside it. Java may know only ASCII.
    const name = `bookcheck: ${verdict.replace(/[^ -~] ?/gu, "")}.`;
    const allure2 = [
      require.resolve("allure-commandline/bin/allure"),
      "generate",
      "results",
      "--single-file",
      "--name",
      name,
      "-o",
      "report",
    ];
    const page = await generate(folder, allure2).catch(() => generate(folder, [require.resolve("./allure3"), name]));
    const html = withoutTracker(page).replace(/<head>/i, '<head><meta name="generator" content="bookcheck">');
    return { html, routes: routesIn(html, results) };
  });
}

async function generate(folder: string, args: readonly string[]): Promise<string> {
  const env = { ...process.env, ALLURE_NO_ANALYTICS: "true" };
  try {
    await promisify(execFile)(process.execPath, args, { cwd: folder, env, maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(
      (error as { stderr?: string }).stderr?.trim().split("\n")[0] || "Allure stopped without saying why",
      { cause: error },
    );
  }
  return readFileSync(join(folder, "report", "index.html"), "utf8");
}

/** Allure 3 has no switch for its tracker. If a later version moves it, no report is better than one that calls out. */
function withoutTracker(html: string): string {
  const clean = html.replace(
    /<script async src="https:\/\/www\.googletagmanager[^>]*><\/script>\s*<script>[^<]*<\/script>/,
    "",
  );
  if (/googletagmanager|<script[^>]{0,40} src="https?:/.test(clean))
    throw new Error("Allure's page loads a script from the network");
  return clean;
}

interface EmbeddedResult {
  readonly fullName?: string;
}

/** Allure gives results ids of its own, so they are read back from the data inside the page. */
function routesIn(html: string, results: AllureFiles): Map<number, string> {
  const byFullName = new Map<string | undefined, string>();
  for (const [, kind, id, data = ""] of html.matchAll(
    /d\(['"]data\/test-(cases|results)\/(\w+)\.json['"],\s*['"]([^'"]*)/g,
  )) {
    const { fullName } = JSON.parse(Buffer.from(data, "base64").toString()) as EmbeddedResult;
    byFullName.set(fullName, kind === "cases" ? `#testresult/${id}` : `#${id}`);
  }
  const written = [...results].filter(([name]) => name.endsWith("-result.json"));
  return new Map(
    written.map(([, json], index) => [index, byFullName.get((JSON.parse(json) as EmbeddedResult).fullName) ?? ""]),
  );
}
