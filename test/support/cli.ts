import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(__dirname, "..", "..");
export const BIN = join(ROOT, "bin", "bookcheck.js");

const scratch = mkdtempSync(join(tmpdir(), "bookcheck-test-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A user's folder, from which the built command can be run. */
export class Workspace {
  readonly dir = mkdtempSync(join(scratch, "user-"));

  constructor(files: Record<string, string | Buffer> = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string) {
    return join(this.dir, name);
  }

  write(name: string, content: string | Buffer) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }

  list(name = ".") {
    return readdirSync(this.path(name)).sort();
  }

  bookcheck(args: string[], options: { env?: Record<string, string>; input?: string } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
      cwd: this.dir,
      encoding: "utf8",
      env: { ...process.env, ...options.env },
      input: options.input,
      maxBuffer: 2 ** 28,
    });
    return { status, stdout, stderr, output: stdout + stderr };
  }

  /** `bookcheck run --no-report`, with the results it wrote. */
  run(...args: string[]) {
    return { ...this.bookcheck(["run", "--no-report", ...args]), results: this.results() };
  }

  results(folder = "reports") {
    return JSON.parse(this.read(`${folder}/results.json`));
  }

  allureResults() {
    return this.list("reports/allure-results")
      .filter((name) => name.endsWith("-result.json"))
      .map((name) => JSON.parse(this.read(`reports/allure-results/${name}`)));
  }
}

export const NEEDS_JAVA = { skip: spawnSync("java", ["-version"]).status !== 0 && "skipped: Allure 2 needs Java" };

export const IS_WINDOWS = process.platform === "win32";
export const NEEDS_POSIX = { skip: IS_WINDOWS && "skipped: it needs POSIX signals or a POSIX shell" };

/** An environment in which Allure 2 finds no Java: given a JAVA_HOME, it looks nowhere else. */
export function withoutJava() {
  return { JAVA_HOME: join(scratch, "no-java") };
}

/** The JSON files that a single-file Allure report carries inside it. */
export function embeddedInAllure(html: string) {
  const files = html.matchAll(/d\(['"]([^'"]+\.json)['"],\s*['"]([^'"]*)['"]\)/g);
  return new Map([...files].map(([, name, data]) => [name, JSON.parse(Buffer.from(data, "base64").toString())]));
}

/** The command for one of the engines in fixtures/other-engine.js. */
export function engineThat(...behaviours: string[]) {
  return `"${process.execPath}" "${join(ROOT, "test/fixtures/other-engine.js")}" "${behaviours.join('" "')}"`;
}
