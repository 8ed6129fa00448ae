// However an engine ends, none of its processes is left. These also run on Windows' Node, in .ci/windows-test.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { expect } from "chai";
import { OtherEngine } from "../../src/adapters/other-engine";
import { InputError } from "../../src/support/input-error";
import { BIN, engineThat, IS_WINDOWS, NEEDS_POSIX, Workspace } from "../support/cli";
import { feature, ORDER, PASSING, QUOTE, RULES, SLID } from "../support/scenarios";

const statuses = ({ scenarios }) => scenarios.map(({ status }) => status);
const FATAL = [RULES, QUOTE, ORDER.replace("300", "666"), SLID];
const AROUND_FATAL = { "a.feature": feature({ before: PASSING, fatal: FATAL, after: PASSING, last: PASSING }) };

/** A killed process that nothing has yet reaped still has an id. */
function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
const pidsIn = (user) => user.read("pids").trim().split("\n");
async function eventually(condition) {
  for (let tries = 0; tries < 600 && !condition(); tries++) await pause(50);
  expect(condition()).to.equal(true);
}

describe("an engine", () => {
  it("that will not start breaks every scenario, with the shell's complaint", () => {
    const result = new Workspace(AROUND_FATAL).run("a.feature", "--engine", "no-such-engine");
    expect([result.status, statuses(result.results)]).to.deep.equal([2, Array(4).fill("broken")]);
    expect(result.stdout).to.match(/no-such-engine.*(not found|not recognized)|Can.t recognize .no-such-engine/);
  });

  it("that the system refuses to start is the user's to hear of, and no internal error", NEEDS_POSIX, async () => {
    const engine = new OtherEngine({ command: "x".repeat(4e6), cwd: ".", timeoutMs: 1_000 });
    const error = await engine.send({ type: "start", rulebook: "BYX@base" }).catch((thrown) => thrown);
    expect(error).to.be.instanceOf(InputError);
    expect(error.message).to.equal("the engine could not be started: spawn E2BIG");
  });

  const ON_ONE_SYSTEM = { skip: IS_WINDOWS && "skipped: it is ended as one that hangs is, and Wine is slow" };
  for (const [behaviour, cause, options = {}] of [
    ["dies", "exited with status 3"],
    ["hangs", "no answer within 2 s"],
    ["sends bad JSON", "not JSON: {oops", ON_ONE_SYSTEM],
    ["sends a number for a price", "ranked must be string", ON_ONE_SYSTEM],
    ["answers twice", "answers no command", ON_ONE_SYSTEM],
    ["floods", "more than 8 MB", ON_ONE_SYSTEM],
  ]) {
    it(`that ${behaviour} breaks one scenario, is replaced, and is not left behind`, options, async () => {
      const user = new Workspace(AROUND_FATAL);
      const args = ["run", "a.feature", "--no-report", "--timeout", "2", "--engine", engineThat(behaviour)];
      expect(user.bookcheck(args, { env: { PID_FILE: user.path("pids") } }).status).to.equal(2);
      const results = user.results();
      expect(statuses(results)).to.deep.equal(["passed", "broken", "passed", "passed"]);
      expect(results.scenarios[1].message).to.include(cause).and.include("last words").and.include('"quantity":666');
      expect(pidsIn(user)).to.have.length(2);
      await eventually(() => !pidsIn(user).some(isRunning));
    });
  }

  for (const workers of ["0", "2"]) {
    it(`is not left behind by Ctrl-C, with ${workers} workers`, NEEDS_POSIX, async () => {
      const user = new Workspace({ "a.feature": feature({ fatal: FATAL }) });
      const args = [
        BIN,
        "run",
        "a.feature",
        "--parallel",
        workers,
        "--timeout",
        "600",
        "--engine",
        `${engineThat("hangs")}; sleep 600`,
      ];
      const child = spawn(process.execPath, args, {
        cwd: user.dir,
        env: { ...process.env, PID_FILE: user.path("pids") },
        stdio: "ignore",
      });
      await eventually(() => existsSync(user.path("pids")));
      await pause(300);
      child.kill("SIGINT");
      expect(await once(child, "exit")).to.deep.equal([130, null]);
      await eventually(() => !pidsIn(user).some(isRunning));
      expect(user.list("reports")).to.deep.equal([]);
    });
  }

  it("that stays after its last answer is ended, with the helper that it started", async () => {
    const user = new Workspace({
      "a.feature": feature({ a: PASSING }),
      "stays.js": `
        const { spawn } = require("node:child_process");
        const helper = spawn(process.execPath, ["-e", "setTimeout(() => {}, 600000)"], { stdio: "ignore" });
        require("node:fs").writeFileSync("pids", process.pid + "\\n" + helper.pid);
        require(${JSON.stringify(BIN)});`,
    });
    expect(user.run("a.feature", "--engine", "node stays.js engine").status).to.equal(0);
    await eventually(() => !pidsIn(user).some(isRunning));
  });

  it("may be a script of this system's shell, or use its syntax", () => {
    const user = new Workspace({
      "a.feature": feature({ a: PASSING }),
      "serve.js": `require(${JSON.stringify(BIN)});`,
      "launch.sh": "node serve.js engine",
      "launch.cmd": "@node serve.js engine\r\n",
    });
    for (const command of [IS_WINDOWS ? "launch" : "sh launch.sh", "cd reports && node ../serve.js engine"])
      expect(user.run("a.feature", "--engine", command).status, command).to.equal(0);
  });

  const NEEDS_WINDOWS = { skip: !IS_WINDOWS && "skipped: only Windows ends a killed process's children" };
  it("is not left behind when bookcheck is killed outright, nor does the lock outlive it", NEEDS_WINDOWS, async () => {
    const user = new Workspace({ "a.feature": feature({ fatal: FATAL }), "b.feature": feature({ a: PASSING }) });
    const engine = engineThat("hangs").replace('" "', '" --require ./stay.js "');
    user.write("stay.js", "setTimeout(() => {}, 600000);");
    const child = spawn(process.execPath, [BIN, "run", "a.feature", "--timeout", "600", "--engine", engine], {
      cwd: user.dir,
      env: { ...process.env, PID_FILE: user.path("pids"), TEMP: user.dir },
      stdio: "ignore",
    });
    try {
      await eventually(() => existsSync(user.path("pids")) && user.read("pids") !== "");
      expect(user.bookcheck(["run", "b.feature"]).stderr).to.include("another bookcheck is writing there");
    } finally {
      child.kill("SIGKILL");
    }
    await once(child, "exit");
    await eventually(() => !pidsIn(user).some(isRunning));
    expect(user.run("b.feature").status).to.equal(0);
  });
});
