import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { before, describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { expect } from "chai";
import { BIN, engineThat, Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, QUOTE, RULES, SLID } from "../support/scenarios";

const UNCITED = [RULES, QUOTE, ORDER, SLID];

describe("--baseline", () => {
  let baseline;
  before(() => {
    const user = new Workspace({ "a.feature": feature({ cited: PASSING, plain: UNCITED, bad: FAILING }) });
    user.run("a.feature");
    baseline = user.read("reports/results.json");
  });
  const gate = (text, stored = baseline) => {
    const user = new Workspace({ "a.feature": text, "base.json": stored });
    return { user, ...user.run("a.feature", "--baseline", "base.json") };
  };

  it("passes when scenarios only move, or one that failed is gone", () => {
    const { status, results } = gate(feature({ added: UNCITED, plain: UNCITED, cited: PASSING }));
    expect([status, results.regressions]).to.deep.equal([0, []]);
  });

  it("names a scenario that is gone, in JUnit too", () => {
    const { status, stdout, user } = gate(feature({ cited: PASSING }));
    expect(status).to.equal(1);
    expect(stdout).to.include('"plain" in a.feature passed before and is gone');
    expect(user.read("reports/junit.xml")).to.match(/<testsuites[^>]* failures="1"/);
  });

  it("names a scenario that has lost a step, or moved to another rulebook, under the same name", () => {
    const gutted = [RULES, QUOTE, ORDER, "Then Order 1 is on the book"];
    const moved = PASSING.with(0, "Given the rules of BYX@2026-024");
    const { status, stdout } = gate(feature({ cited: moved, plain: gutted, added: PASSING }));
    expect(status).to.equal(1);
    expect(stdout).to.include('"cited" in a.feature passed before and now runs under BYX@2026-024');
    expect(stdout).to.include('"plain" in a.feature passed before and has lost the step "Order 1 is ranked at $20.14');
  });

  it("lets a scenario gain steps", () => {
    expect(gate(feature({ cited: PASSING, plain: [...UNCITED, "And there is no trade"] })).status).to.equal(0);
  });

  it("names a scenario that now fails", () => {
    expect(gate(feature({ cited: PASSING, plain: FAILING })).stdout).to.include(
      '"plain" in a.feature passed before and now fails',
    );
  });

  it("names a clause that loses its coverage though every scenario passes", () => {
    const { status, stdout } = gate(feature({ cited: UNCITED, plain: UNCITED }));
    expect(status).to.equal(1);
    expect(stdout).to.include("Rule 11.9(g)(1)(A) of BZX@2026-053 was covered before and is now uncovered");
  });

  it("reads a baseline with only the documented fields, as PowerShell would save it, and counts namesakes", () => {
    const scenario = { name: "twin", uri: "a.feature", line: 2, status: "passed" };
    const json = JSON.stringify({ formatVersion: 1, scenarios: [scenario, scenario], clauses: [] });
    const { status, results } = gate(feature({ twin: PASSING }), Buffer.from(`\ufeff${json}`, "utf16le"));
    expect([status, results.regressions.length]).to.deep.equal([1, 1]);
  });

  it("may be the results.json that the run replaces", () => {
    const user = new Workspace({ "a.feature": feature({ cited: PASSING }), "reports/results.json": baseline });
    expect(user.run("a.feature", "--baseline", "reports/results.json").status).to.equal(1);
  });

  it("refuses a baseline from another engine, unless both runs give it one name", () => {
    const user = new Workspace({ "a.feature": feature({ cited: PASSING }) });
    const run = (behaviour, ...args) => user.run("a.feature", "--engine", engineThat(behaviour), ...args);
    run("right", "--engine-name", "ours");
    user.write("base.json", user.read("reports/results.json"));
    const forgotten = user.run("a.feature", "--engine-name", "ours", "--baseline", "base.json");
    expect(forgotten.status).to.equal(2);
    expect(forgotten.stdout).to.include("The baseline is from another engine");
    expect(run("right", "--baseline", "base.json").status).to.equal(0);
    expect(run("declines EDGA", "--baseline", "base.json").status).to.equal(2);
    expect(run("declines EDGA", "--baseline", "base.json", "--engine-name", "ours").status).to.equal(0);
  });

  for (const [stored, cause] of [
    ['{\n"formatVersion": 1,\n"scenarios": [}', "not valid JSON"],
    ["null", "not a results.json"],
    ['{"formatVersion": 1, "scenarios": [], "clauses": []}', "no scenario ran"],
    ['{"formatVersion": 2}', "formatVersion 2"],
    [
      '{"formatVersion": 1, "scenarios": [{"name": "a", "uri": "b", "status": "green"}], "clauses": []}',
      'no valid "status"',
    ],
  ]) {
    it(`exits 2 for a baseline that has ${cause}`, () => {
      const { status, stdout, results } = gate(feature({ cited: PASSING }), stored);
      expect([status, results.exitStatus]).to.deep.equal([2, 2]);
      expect(stdout).to.include("base.json").and.include(cause);
    });
  }
});

describe("splitting a run", () => {
  const user = new Workspace({
    "a.feature": feature({ one: PASSING, two: FAILING, three: PASSING }),
    "b.feature": feature({ four: UNCITED }),
  });
  const verdicts = ({ scenarios, clauses, exitStatus }) => ({
    scenarios: scenarios.map((each) => ({ ...each, milliseconds: 0 })),
    clauses,
    exitStatus,
  });
  const merge = (...shards) => ({ ...user.bookcheck(["merge", ...shards, "--no-report"]), results: user.results() });
  let whole;
  before(() => {
    whole = verdicts(user.run(".").results);
    for (const index of [1, 2])
      user.bookcheck(["run", ".", "--no-report", "--shard", `${index}/2`, "--out", `s${index}`]);
  });

  it("gives the same verdicts in parallel", () =>
    expect(verdicts(user.run(".", "--parallel", "2").results)).to.deep.equal(whole));

  it("gives each shard its share, and calls it partial", () => {
    expect(user.results("s1").scenarios.map(({ name }) => name)).to.deep.equal(["one", "three"]);
    expect(user.results("s1").run).to.include({ partial: true, shard: "1/2" });
  });

  it("merges shards into the same verdicts", () => {
    const { status, results } = merge("s2", "s1/results.json");
    expect(status).to.equal(1);
    expect(verdicts(results)).to.deep.equal(whole);
  });

  it("does not pass a merge that lacks a shard or repeats one", () => {
    const { status, stdout } = merge("s1", "s1");
    expect(status).to.equal(2);
    expect(stdout).to.include("shard 2/2 is missing").and.include("given twice");
  });

  it("does not pass a shard that has lost scenarios, even if others are repeated in their place", () => {
    const shard = user.results("s2");
    user.write("cut.json", JSON.stringify({ ...shard, scenarios: [shard.scenarios[1], shard.scenarios[1]] }));
    const { status, stdout } = merge("s1", "cut.json");
    expect(status).to.equal(2);
    expect(stdout).to.include("cut.json: it holds 1 scenario, and should hold 2");
  });

  it("does not merge a shard with another run id", () => {
    const shard = (index, id) => {
      user.bookcheck(["run", "b.feature", "--no-report", "--shard", `${index}/2`, "--out", `${id}${index}`], {
        env: { BOOKCHECK_RUN_ID: id },
      });
      return `${id}${index}`;
    };
    const [first, second, stale] = [shard(1, "new"), shard(2, "new"), shard(2, "old")];
    expect(merge(first, second, "--run-id", "new").status).to.equal(0);
    expect(merge(first, stale).stdout).to.include('the run id "old" where the run id "new" was expected');
    expect(user.bookcheck(["merge", first, second, "--run-id", "newer"]).status).to.equal(2);
  });

  it("does not merge shards of other feature files", () => {
    user.write("b.feature", feature({ four: PASSING }));
    user.bookcheck(["run", ".", "--no-report", "--shard", "2/2", "--out", "later"]);
    const { status, stdout } = merge("s1", "later");
    expect(status).to.equal(2);
    expect(stdout).to.include("other feature files");
  });

  for (const args of [
    ["--shard", "3/2"],
    ["--shard", "0/2"],
    ["--parallel", "many"],
    ["--shard", "1/2", "--baseline", "s1"],
  ]) {
    it(`refuses ${args.join(" ")}`, () => expect(user.bookcheck(["run", ".", ...args]).status).to.equal(2));
  }
});

describe("the output folder", () => {
  const green = () => {
    const user = new Workspace({ "a.feature": feature({ one: PASSING }) });
    user.run("a.feature");
    return user;
  };

  for (const mistake of [["--exchnage", "BZX"], ["--parallel", "many"], ["--engine", ""], ["--baseline"]]) {
    it(`keeps no green verdict after ${mistake.join(" ")}`, () => {
      const user = green();
      expect(user.bookcheck(["run", "a.feature", "--out=reports", ...mistake]).status).to.equal(2);
      expect(user.list("reports")).to.deep.equal([]);
    });
  }

  it("keeps a file that a mistyped option names, and everything after --help", () => {
    const user = green();
    user.bookcheck(["run", "--help"]);
    expect(user.list("reports")).to.deep.equal(["junit.xml", "results.json", "summary.md"]);
    user.bookcheck(["run", "--basline", "reports/results.json"]);
    expect(user.list("reports")).to.deep.equal(["results.json"]);
  });

  it("is written by one run at a time, and is free again once that one is killed", async () => {
    const user = green();
    const args = [
      BIN,
      "run",
      "a.feature",
      "--timeout",
      "600",
      "--engine",
      `"${process.execPath}" -e "process.stdin.resume()"`,
    ];
    const first = spawn(process.execPath, args, { cwd: user.dir, stdio: "ignore" });
    while (user.list("reports").includes("results.json")) await pause(20);
    const second = user.bookcheck(["run", "a.feature"]);
    first.kill("SIGKILL");
    await once(first, "exit");
    expect(second.status).to.equal(2);
    expect(second.stderr).to.include("another bookcheck is writing there");
    expect(user.run("a.feature").status).to.equal(0);
  });

  it("holds no report and no verdict if a file cannot be written whole", { skip: process.platform === "win32" }, () => {
    const user = green();
    const limited = `trap '' XFSZ; ulimit -f 800; exec "${process.execPath}" "${BIN}" run --rulebook BYX@base`;
    const { status, stdout, stderr } = spawnSync("sh", ["-c", limited], { cwd: user.dir, encoding: "utf8" });
    expect(status).to.equal(2);
    expect(stderr).to.include("cannot write to reports");
    expect(stdout).not.to.include("Report:");
    expect(user.list("reports").filter((name) => name !== "trend.json")).to.deep.equal([]);
  });
});

describe("junit.xml", () => {
  const user = new Workspace({
    "a.feature": feature({ twin: PASSING, "twin (2)": PASSING }),
    "b.feature": feature({ twin: FAILING }),
  });
  before(() => user.run("a.feature", "b.feature"));
  const attributesOf = (element) =>
    [...new RegExp(`<${element} ([^>]*)`).exec(user.read("reports/junit.xml"))[1].matchAll(/(\w+)="/g)].map(
      ([, name]) => name,
    );

  it("gives namesakes identities of their own", () => {
    const names = [...user.read("reports/junit.xml").matchAll(/<testcase name="([^"]*)"/g)].map(([, name]) => name);
    expect(new Set(names).size).to.equal(3);
  });

  it("has only attributes that the xUnit plugin's schema allows", () => {
    expect(["name", "time", "tests", "failures", "errors"]).to.include.members(attributesOf("testsuites"));
    expect(["name", "time", "classname", "group"]).to.include.members(attributesOf("testcase"));
  });
});
