// An engine that says what it lacks, from its first run to a green gate.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { PLAIN } from "../fixtures/other-engine";
import { engineThat, ROOT, Workspace } from "../support/cli";
import { feature, PASSING } from "../support/scenarios";

const on = (engine, ...args) => ["--rulebook", "BZX@2026-053", "--engine-name", "ours", "--engine", engine, ...args];

describe("a plain book", () => {
  const user = new Workspace();
  let run;
  before(
    () =>
      (run = user.bookcheck(["run", ...on(engineThat("is a plain book"), "--runs", "1200")], {
        env: { SENT_FILE: user.path("sent") },
      })),
  );

  it("passes, with every flow tried", () => {
    expect([run.status, user.results().causes]).to.deep.equal([0, []]);
    expect(user.results().generated.map(({ flows }) => flows)).to.deep.equal([300, 300, 300, 300]);
  });

  it("is sent nothing that it lacks", () => {
    const sent = user
      .read("sent")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([...new Set(sent.map(({ type }) => type))]).to.have.members(["start", "order", "cancel", "modify"]);
    const isSpecial = (c) =>
      c.iso ||
      c.displayed === false ||
      c.postOnly ||
      c.peg ||
      c.minQuantity ||
      c.routable ||
      c.tif === "gtx" ||
      c.reprice !== "cancel";
    expect(sent.filter(({ type }) => type === "order").filter(isSpecial)).to.deep.equal([]);
  });

  it("is credited with no rule on ISOs or non-displayed orders, and no filing's example", () => {
    const { clauses, scenarios } = user.results();
    const passed = clauses.filter(({ status, basis }) => status === "passed" && basis === "filed");
    expect(passed.map(({ citation }) => citation)).to.deep.equal(["11.13(a)(4)"]);
    expect(scenarios.filter(({ filing, status }) => filing && status !== "skipped")).to.deep.equal([]);
  });

  it("has what was not tested counted and named in every report", () => {
    const { notTested, scenarios } = user.results();
    expect(notTested).to.deep.equal({
      scenarios: scenarios.filter(({ cause }) => cause === "not-offered").length,
      lacks: PLAIN,
      notOffered: ["reserve", "lock-only-slide", "security"],
    });
    const files = ["summary.md", "junit.xml", "index.html", "matrix.csv", "allure-results/environment.properties"];
    for (const text of [run.stdout, ...files.map((name) => user.read(`reports/${name}`))]) {
      expect(text).to.include(`${notTested.scenarios} of ${scenarios.length} scenarios could not be run`);
      expect(text).to.include("away-quote").and.include("does not show that the engine conforms to the filings");
    }
    expect(user.read("reports/index.html")).not.to.include('class="verdict passed"');
  });

  it("is caught if it fills a market Fill-or-Kill order at $0", () => {
    const { status, results } = new Workspace().run(
      ...on(engineThat("is a plain book", "fills a market Fill-or-Kill order for nothing"), "--runs", "2000"),
    );
    expect(status).to.equal(1);
    expect(results.causes[0].conditions).to.have.members([
      "the order is marked Fill-or-Kill",
      "the order is a market order",
    ]);
    expect(results.causes[0].actual).to.include("at $0.00");
  });
});

describe("an engine that lacks one thing", () => {
  for (const behaviour of ["lacks the clock", "lacks the away quote", "lacks sliding"]) {
    it(`passes if it ${behaviour}`, () => {
      const { status, results } = new Workspace().run(
        "--rulebook",
        "BZX@2025-142",
        "--runs",
        "1600",
        "--engine",
        engineThat(behaviour),
      );
      expect([status, results.generated[3].flows]).to.deep.equal([0, 400]);
    });
  }

  it("regresses from a baseline in which it had that, even if no scenario needs it", () => {
    const user = new Workspace({ "a.feature": feature({ one: PASSING }) });
    user.write("base.json", JSON.stringify(user.run("a.feature", ...on(engineThat("right"))).results));
    const { status, stdout } = user.run("a.feature", ...on(engineThat("lacks pegs")), "--baseline", "base.json");
    expect(status).to.equal(1);
    expect(stdout).to.match(/^No longer tested:\n {2}The engine now lacks "peg"/);
  });

  it("gets no verdict if it can run nothing that was selected", () => {
    const user = new Workspace({ "a.feature": feature({ one: PASSING }) });
    expect(user.run("a.feature", ...on(engineThat("lacks the away quote"))).status).to.equal(2);
  });
});

describe("an engine that does not say what it lacks", () => {
  const run = (behaviour) => new Workspace().run(...on(engineThat(behaviour), "--no-generated"));

  for (const [behaviour, entry] of [
    ["rejects pegs", "peg"],
    ["ignores pegs", "peg"],
    ["has no clock", "clock"],
    ["ignores minimum quantity", "minimum-quantity"],
  ]) {
    it(`and ${behaviour} is offered "${entry}"`, () =>
      expect(run(behaviour).stdout).to.include(`"lacks": ["${entry}"]`));
  }

  it("is not offered one for a fault on one side", () =>
    expect(run("ignores a sell ISO").stdout).not.to.include('"lacks"'));

  it("is told once that it refuses the clock", () => {
    expect(run("has no clock").stdout.match(/wall clock/g)).to.have.length(1);
  });

  it("is told of an entry that is not understood, and has its build named", () => {
    const { stdout, results } = run("misspells what it lacks");
    expect(stdout).to.include('"lacks" cannot name "pegs", so that entry was not used. The nearest is "peg"');
    expect([results.notTested.lacks, results.run.engineBuild]).to.deep.equal([[], "1.4.2"]);
  });
});

describe("the example adapters", () => {
  const python = ["python3", "python"].find((name) => spawnSync(name, ["--version"]).status === 0);

  it("pass in Python", { skip: !python && !process.env.CI && "skipped: it needs Python 3" }, () => {
    expect(
      new Workspace().run(...on(`${python} "${join(ROOT, "examples/adapter.py")}"`, "--runs", "2000")).status,
    ).to.equal(0);
  });

  it("show one deviation in nodejs-order-book, and end green with the waiver that ships", () => {
    const engine = `"${process.execPath}" "${join(ROOT, "dist/examples/nodejs-order-book.js")}"`;
    const { status, results } = new Workspace().run(
      ...on(engine, "--waivers", join(ROOT, "examples/nodejs-order-book.waivers.yaml")),
    );
    expect([status, ...results.causes.map((cause) => cause.status)]).to.deep.equal([0, "waived"]);
    expect(results.causes[0].obligations).to.include("cut-keeps-priority");
  });
});
