// An engine is sent only the features that it names.
import { describe, it } from "node:test";
import { expect } from "chai";
import { engineThat, Workspace } from "../support/cli";
import { feature, ORDER, PASSING, QUOTE, RULES } from "../support/scenarios";

const SCENARIOS = {
  plain: PASSING,
  modify: [
    RULES,
    QUOTE,
    ORDER,
    "And the User modifies Order 1 to 200 shares",
    'Then Order 1 has 200 shares remaining pursuant to the "Modify" clause',
  ],
  fok: [RULES, QUOTE, `${ORDER}, Fill-or-Kill`, "Then Order 1 is cancelled"],
};
const user = () => new Workspace({ "a.feature": feature(SCENARIOS) });
const outcomes = ({ scenarios }) => scenarios.map(({ status, notOffered = [] }) => [status, ...notOffered].join(" "));

describe("an engine that names no feature", () => {
  it("has those scenarios reported as not offered, covering nothing, with exit status 0", () => {
    const folder = user();
    const { status, stdout, results } = folder.run(
      "a.feature",
      "--engine",
      engineThat("has modified events and offers of its own"),
    );
    expect([status, ...outcomes(results)]).to.deep.equal([0, "passed", "skipped modify", "skipped fok"]);
    expect(results.clauses.filter(({ id }) => id === "modify").map(({ status }) => status)).not.to.include("passed");
    expect(stdout).to.include("1 passed, 0 failed, 0 not judged, 2 not tested");
    expect(folder.read("reports/junit.xml")).to.include('<skipped message="Not offered by the engine">');
  });
});

describe("an engine that names some", () => {
  it("is sent those and no others, by the scenarios or the generated checks", () => {
    const folder = new Workspace();
    const args = ["--rulebook", "BZX@base", "--runs", "1600", "--engine", engineThat("offers fill-or-kill alone")];
    const { status, stdout } = folder.bookcheck(["run", "--no-report", ...args], {
      env: { SENT_FILE: folder.path("sent") },
    });
    const sent = folder
      .read("sent")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const isFurther = (c) => c.type === "modify" || c.maxFloor !== undefined || c.reprice === "slide-lock-only";
    expect([status, sent.some(({ tif }) => tif === "fok"), sent.filter(isFurther)]).to.deep.equal([0, true, []]);
    expect(stdout).to.include('Not offered by the engine: "modify", "reserve", "lock-only-slide" and "security"');
  });

  it("is held to them", () => {
    const { status, results } = user().run(
      "a.feature",
      "--engine",
      engineThat("offers modify and ignores a smaller size"),
    );
    expect([status, ...outcomes(results)]).to.deep.equal([1, "passed", "failed", "skipped fok"]);
    expect(results.scenarios[1].breaches).to.include("modify-changes-what-remains");
  });

  it("regresses from its baseline if it stops naming one", () => {
    const folder = user();
    const run = (behaviour, ...args) =>
      folder.run("a.feature", "--engine-name", "ours", "--engine", engineThat(behaviour), ...args);
    folder.write("base.json", JSON.stringify(run("offers fill-or-kill alone").results));
    const { status, results } = run("right", "--baseline", "base.json");
    expect([status, ...results.regressions.slice(0, 2).map(({ message }) => message)]).to.deep.equal([
      1,
      'no longer offers "fok"',
      "passed before and is now not tested",
    ]);
  });
});
