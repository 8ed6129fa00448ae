// What another engine is excused, credited with and accused of.
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { BIN, engineThat, Workspace } from "../support/cli";
import { feature, PASSING, QUOTE, RULES } from "../support/scenarios";

const CANCELS = engineThat("cancels a non-displayed order that comes to be crossed");
const CROSSED = [
  RULES,
  "And the NBBO is $10.00 x $10.05",
  "When Order 1 is entered: Buy 100 at $10.03 - Non-Displayed",
  "And the NBBO updates to $10.00 x $10.02",
];
const SLIDES = [...CROSSED, "Then Order 1 is ranked at $10.02 and not displayed"];

const run = (text, engine) => new Workspace({ "a.feature": text }).run("a.feature", "--engine", engine);
const statuses = ({ results }) => results.scenarios.map(({ status }) => status);
const clausesJudged = ({ results }) =>
  results.clauses.flatMap(({ citation, status }) => (status === "uncovered" ? [] : `${citation} ${status}`));

describe("an engine that differs on an assumed reading", () => {
  it("fails a scenario that is not tagged @assumed, and is told of the tag", () => {
    const result = run(feature({ one: SLIDES }), CANCELS);
    expect([result.status, statuses(result)]).to.deep.equal([1, ["failed"]]);
    expect(result.output).to.include("tag the scenario @assumed");
  });

  it("does not fail the filed rule that such a scenario cites", () => {
    const steps = [...CROSSED, "Then Order 1 is ranked at $10.02 pursuant to Rule 11.9(g)(4)"];
    const result = run(feature({ one: steps }), CANCELS);
    expect([result.status, clausesJudged(result)]).to.deep.equal([1, []]);
  });

  it("earns no pass from a step about another order, once it has differed", () => {
    const later = [
      "And Order 2 is entered: Buy 100 at $10.06",
      "Then Order 2 is ranked at $10.02 pursuant to Rule 11.9(g)(1)(A)",
    ];
    const result = run(feature({ one: [...CROSSED, ...later] }), CANCELS);
    expect([result.status, clausesJudged(result)]).to.deep.equal([0, []]);
  });

  it("fails such a scenario under each of several rulebooks", () => {
    const steps = SLIDES.with(0, "Given the rules of BZX@2026-053 and the like");
    expect(statuses(run(feature({ one: steps }), CANCELS))).to.deep.equal(["failed", "failed", "failed"]);
  });

  it("is excused one that is tagged", () => {
    const result = run(`@assumed\n${feature({ one: SLIDES, two: PASSING })}`, CANCELS);
    expect([result.status, statuses(result)]).to.deep.equal([0, ["skipped", "passed"]]);
  });

  it("has not passed a run in which every scenario was excused", () => {
    const { status, output } = run(`@assumed\n${feature({ one: SLIDES })}`, CANCELS);
    expect(status).to.equal(2);
    expect(output).to.include("Nothing was tested");
  });

  for (const claim of ["is cancelled", "is not ranked at $10.03"]) {
    it(`earns a rule no pass with "${claim}", where the rule gave the reference engine another result`, () => {
      const result = run(feature({ one: [...CROSSED, `Then Order 1 ${claim} pursuant to Rule 11.9(g)(4)`] }), CANCELS);
      expect(clausesJudged(result)).to.deep.equal([]);
      expect(result.output).to.include("earns the rule that it cites no pass");
    });
  }
});

describe("a scenario that fails", () => {
  const slid = "Then Order 1 is ranked at $20.14 and displayed at $20.13 pursuant to Rule 11.9(g)(1)(A)";
  const opening = [RULES, QUOTE, "When Order 1 is entered: Buy 100 at $20.16", slid];

  it("fails the rule whose obligation was breached, and none that it cites in passing", () => {
    const steps = [
      ...opening,
      "When Order 2 is entered: Buy 100 at $20.14 - ISO",
      "Then Order 1 is ranked and displayed at $20.14 pursuant to Rule 11.9(d)(1)",
    ];
    const judged = clausesJudged(run(feature({ one: steps }), engineThat("ignores ISO")));
    expect(judged).to.include("11.20(d)(3) failed");
    expect(judged.join()).not.to.include("11.9(g)(1)(A)");
  });

  it("has summary.md name each filed rule that was breached", () => {
    const steps = [
      RULES,
      QUOTE,
      "When Order 1 is entered: Buy 100 at $20.16 - Non-Displayed, Cancel Back",
      "Then Order 1 is cancelled",
    ];
    const user = new Workspace({ "a.feature": feature({ one: steps }) });
    user.run("a.feature", "--engine", engineThat("ignores Cancel Back"));
    expect(user.read("reports/summary.md")).to.match(
      /Filed rules breached\s+- Rule 11\.9\(c\)\(11\)\(B\)\(ii\), sentence 2/,
    );
  });

  it("fails the rule that its failing step cites, and none that a later step cites", () => {
    const steps = [
      ...opening,
      "And Order 1 is cancelled pursuant to Rule 11.9(d)",
      "And Order 1 is filled pursuant to Rule 11.9(g)(4)",
    ];
    expect(clausesJudged(run(feature({ one: steps }), engineThat("right")))).to.deep.equal(["11.9(d) failed"]);
  });
});

describe("an id that is used again", () => {
  const reentry = (...between) => [
    RULES,
    "When Order 1 is entered: Buy 100 at $10.00",
    ...between,
    "And Order 1 is entered: Buy 200 at $10.01",
    "Then Order 1 has 200 shares remaining",
  ];
  const again = reentry("And the User cancels Order 1");

  it("can be written only straight after a cancel, and on the same side", () => {
    const otherSide = again.with(1, "When Order 1 is entered: Sell 100 at $10.00");
    const result = run(feature({ again, typo: reentry(), otherSide }), engineThat("right"));
    expect(statuses(result)).to.deep.equal(["passed", "broken", "broken"]);
  });

  it("may be declined, in a scenario and in the generated flows", () => {
    const declines = engineThat("declines an id that was used before");
    expect(statuses(run(`@assumed\n${feature({ again, plain: PASSING })}`, declines))).to.deep.equal([
      "skipped",
      "passed",
    ]);
    const fuzz = new Workspace().bookcheck(["fuzz", "--engine", declines, "--rules", "BZX@2026-053", "--runs", "800"]);
    expect(fuzz.status, fuzz.output).to.equal(0);
  });

  it("does not hide that the earlier order was rejected", () => {
    const steps = again.with(1, "When Order 1 is entered: Buy 100 at $10.001");
    expect(statuses(run(feature({ steps }), engineThat("right")))).to.deep.equal(["failed"]);
  });
});

describe("the end of a run", () => {
  it("warns of an engine that exits with an error after its last answer", () => {
    const { status, stderr } = run(feature({ one: PASSING }), engineThat("exits with an error at the end"));
    expect(status).to.equal(0);
    expect(stderr)
      .to.include("warning: after its last answer, the engine exited with status 3")
      .and.include("leaked 3");
  });

  it("leaves no passing verdict if standard output cannot be written", { skip: !existsSync("/dev/full") }, () => {
    const user = new Workspace({ "a.feature": feature({ one: PASSING }) });
    const full = openSync("/dev/full", "w");
    const { status } = spawnSync(process.execPath, [BIN, "run", "a.feature", "--no-report"], {
      cwd: user.dir,
      stdio: ["ignore", full, "ignore"],
    });
    expect([status, user.list("reports")]).to.deep.equal([2, []]);

    user.run("a.feature");
    const overBaseline = spawnSync(
      process.execPath,
      [BIN, "run", "a.feature", "--no-report", "--baseline", "reports/results.json"],
      {
        cwd: user.dir,
        stdio: ["ignore", full, "ignore"],
      },
    );
    closeSync(full);
    expect([overBaseline.status, user.list("reports")]).to.deep.equal([2, []]);
  });
});
