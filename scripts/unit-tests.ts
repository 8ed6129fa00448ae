// Runs the test files named. With none, it runs all but the slow ones or, given --slow, just those.
// Neither Node 20 nor a Windows shell expands a glob.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";

function allTests(areSlow: boolean): string[] {
  return readdirSync("test", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.ts") && name.endsWith(".slow.test.ts") === areSlow)
    .map((name) => join("test", name))
    .sort();
}

const { values, positionals } = parseArgs({
  options: { slow: { type: "boolean", default: false } },
  allowPositionals: true,
});
// Each file is a process, and ts-node would spend two seconds in every one.
const options = ["--require", "tsx/cjs", "--test", "--test-concurrency=2", "--test-reporter=spec"];
const files = positionals.length > 0 ? positionals : allTests(values.slow);
process.exitCode = spawnSync(process.execPath, [...options, ...files], { stdio: "inherit" }).status ?? 1;
