// What differs between systems and versions of Node. These also run on Windows' Node, in .ci/windows-test.
import { closeSync, mkdirSync, openSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { OutputFolder } from "../../src/support/output-folder";
import { IS_WINDOWS, Workspace } from "../support/cli";
import { feature, PASSING } from "../support/scenarios";

describe("a Node that cannot require ES modules", () => {
  it("is told which versions can, with no stack trace", () => {
    const env = { NODE_OPTIONS: "--no-experimental-require-module" };
    const { status, stderr } = new Workspace().bookcheck(["steps"], { env });
    expect(status).to.equal(2);
    expect(stderr).to.include(process.version).and.include("22.12").and.include("20.19").and.not.include("    at ");
  });
});

describe("a run", () => {
  it("stores paths with slashes, and leaves no lock or scratch folder", () => {
    const user = new Workspace({ "mine/a.feature": feature({ a: PASSING }) });
    const temp = user.path("temp");
    mkdirSync(temp);
    const paths = [join("mine", "a.feature"), join("mine", "gone.feature")];
    user.bookcheck(["run", "--no-report", ...paths], { env: { TMPDIR: temp, TEMP: temp } });
    const { run, scenarios } = user.results();
    expect(run.paths).to.deep.equal(["mine/a.feature", "mine/gone.feature"]);
    expect(scenarios.map(({ uri }) => uri)).to.have.members(run.paths);
    expect([user.list("reports"), user.list("temp")]).to.deep.equal([["junit.xml", "results.json", "summary.md"], []]);
  });
});

describe("writing over a report", () => {
  const withReport = () => {
    const user = new Workspace({ "a.csv": "ours, old" });
    return { user, folder: new OutputFolder(user.dir, { "a.csv": /^ours/ }) };
  };

  it("replaces it", () => {
    const { user, folder } = withReport();
    folder.write("a.csv", "ours, new");
    expect(user.read("a.csv")).to.equal("ours, new");
  });

  it("that is held open says so, and leaves it whole", { skip: !IS_WINDOWS && "skipped: only Windows refuses" }, () => {
    const { user, folder } = withReport();
    const held = openSync(user.path("a.csv"), "r");
    expect(() => folder.write("a.csv", "ours, new")).to.throw(/a\.csv: .*another program has it open/);
    closeSync(held);
    expect([user.read("a.csv"), user.list()]).to.deep.equal(["ours, old", [".bookcheck.lock", "a.csv"]]);
  });
});
