import { before, describe, it } from "node:test";
import { expect } from "chai";
import { FAULTS } from "../fixtures/other-engine";
import { engineThat, Workspace } from "../support/cli";

function fuzz(behaviour, rulebook = "BZX@2026-053", ...args) {
  const user = new Workspace();
  const run = user.bookcheck([
    "fuzz",
    "--engine",
    engineThat(behaviour),
    "--rules",
    rulebook,
    "--out",
    "found",
    ...args,
  ]);
  return { ...run, user, found: () => user.read(`found/${user.list("found")[0]}`) };
}

for (const [fault, { rulebook = "BZX@2026-053" }] of Object.entries<{ rulebook?: string }>(FAULTS)) {
  describe(`an engine that ${fault}`, () => {
    it("fails the built-in suite", () => {
      expect(
        new Workspace().run("--no-generated", "--rulebook", rulebook, "--engine", engineThat(fault)).status,
      ).to.equal(1);
    });

    it("is caught by fuzz in three orders or fewer, which pass on the reference and fail on it", () => {
      const { status, user, found } = fuzz(fault, rulebook);
      expect(status).to.equal(1);
      expect(found().match(/ is entered: /g).length).to.be.at.most(3);
      expect(found())
        .to.match(/pursuant to /)
        .and.match(/\((filed|described)\)|any reading/);
      expect(user.run("found").status).to.equal(0);
      expect(user.run("found", "--engine", engineThat(fault)).status).to.equal(1);
    });
  });
}

describe("fuzz", () => {
  it("finds nothing in an engine that is right, and shows its progress", () => {
    const { status, stderr, user } = fuzz("right", "BZX@2025-142", "--runs", "1000", "--assumed");
    expect([status, user.list()]).to.deep.equal([0, []]);
    expect(stderr).to.include("1,000 of 1,000 flows");
  });

  it("gives the same result for the same seed", () => {
    const [one, other] = [1, 2].map(() => fuzz("ignores Post Only", "BZX@base", "--seed", "42").found());
    expect(one).to.equal(other);
  });

  it("looks at assumed readings only when asked", () => {
    expect(fuzz("slides where it should adjust", "BZX@2026-053", "--runs", "2000").status).to.equal(0);
    const { status, found } = fuzz("slides where it should adjust", "BZX@2026-053", "--assumed");
    expect(status).to.equal(1);
    expect(found()).to.include("@assumed").and.include('"Price Adjust" clause (assumed)');
  });

  it("exits 2 if the engine declines the rulebook", () => {
    const { status, stderr } = fuzz("declines EDGA", "EDGA@base");
    expect(status).to.equal(2);
    expect(stderr).to.include("declined the rulebook");
  });
});

describe("the generated checks of a run", () => {
  const user = new Workspace();
  const on = (behaviour, ...args) => [
    "--rulebook",
    "BZX@2026-053",
    "--runs",
    "2400",
    "--engine",
    engineThat(behaviour),
    ...args,
  ];
  const SUBTLE = "ignores ISO on dear odd lots";
  const findsIn = ({ scenarios }) => scenarios.filter(({ source }) => source);
  let whole;
  before(() => (whole = { ...user.bookcheck(["run", ...on(SUBTLE)]), results: user.results() }));

  it("catch a fault that no written scenario shows", () => {
    expect(new Workspace().run(...on(SUBTLE, "--no-generated")).status).to.equal(0);
    expect(whole.status).to.equal(1);
  });

  it("show each obligation that it breaches, and one cause, in every report", () => {
    const finds = findsIn(whole.results);
    const breached = whole.results.obligations.filter(({ status }) => status === "failed").map(({ id }) => id);
    expect(breached).to.include("iso-sweeps-to-its-limit");
    expect([...new Set(finds.flatMap(({ breaches }) => breaches))]).to.have.members(breached);
    expect(user.read("reports/junit.xml")).to.match(new RegExp(`<testsuites[^>]* failures="${finds.length}"`));
    expect(user.allureResults().filter(({ status }) => status === "failed")).to.have.length(finds.length);
    expect(user.read("reports/index.html"))
      .to.include(`Failed: 1 cause, in ${finds.length} of`)
      .and.include("pairs of obligation and circumstance");
  });

  it("say what the fault needs", () => {
    expect(whole.results.causes[0].conditions).to.include.members([
      "the order is marked ISO",
      "the order is for under 100 shares",
    ]);
  });

  it("save each as a file that the reference passes and the engine fails, and keep the files while they are run", () => {
    const statuses = (...args) => [
      ...new Set(user.run("reports/generated", ...args).results.scenarios.map(({ status }) => status)),
    ];
    expect(statuses()).to.deep.equal(["passed"]);
    expect(statuses("--engine", engineThat(SUBTLE))).to.deep.equal(["failed"]);
    user.run("--rule", "11.9(d)(3)");
    expect(user.list("reports")).not.to.include("generated");
  });

  it("are shared among shards, which find the same", () => {
    for (const index of [1, 2, 3])
      user.bookcheck(["run", "--no-report", ...on(SUBTLE), "--shard", `${index}/3`, "--out", `s${index}`]);
    expect([1, 2, 3].map((index) => user.results(`s${index}`).generated.length)).to.deep.equal([2, 1, 1]);
    expect(user.bookcheck(["merge", "s1", "s2", "s3", "--no-report", "--out", "all"]).status).to.equal(1);
    const names = (results) => findsIn(results).map(({ uri }) => uri.replace("generated/", ""));
    expect(names(user.results("all"))).to.have.members(names(whole.results));
    expect(user.list("all/generated")).to.have.members(names(whole.results));
  });

  it("are missed if a shard has lost them", () => {
    user.write("cut.json", JSON.stringify({ ...user.results("s2"), generated: [] }));
    const { status, stdout } = user.bookcheck(["merge", "s1", "cut.json", "s3", "--no-report", "--out", "all"]);
    expect(status).to.equal(2);
    expect(stdout).to.include("lacks part 2 of the generated checks of BZX@2026-053");
  });

  it("pass an engine that is right, and are missed by the baseline if they are dropped", () => {
    const passing = user.run(...on("right"));
    expect(passing.status).to.equal(0);
    expect(passing.stdout).to.match(/Generated: 2,400 flows .* none showed a fault/);
    const dropped = user.run(...on("right", "--no-generated", "--baseline", "reports"));
    expect(dropped.status).to.equal(1);
    expect(dropped.stdout).to.include("The generated checks of BZX@2026-053 ran before and no longer do");
  });

  it("give no verdict on an engine that dies in them, and show the flow", () => {
    const { status, stdout } = user.run(...on("dies on a large order"));
    expect(status).to.equal(2);
    expect(stdout)
      .to.include("exited with status 3")
      .and.match(/The flow was:[^]*9\d\d,\d{3} /);
  });
});
