import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { BIN, engineThat, ROOT, Workspace } from "../support/cli";

const YAML = readFileSync(join(ROOT, "examples/rulebook/edgx.rulebook.yaml"), "utf8");
const FEATURE = readFileSync(join(ROOT, "examples/rulebook/iso-level.feature"), "utf8");
const ID = "EDGX@2027-001";
const FILE = "mine/x.rulebook.yaml";
const ALONE = ["--rulebook-file", FILE, "--rulebook", ID, "--runs", "80"];
const RIGHT = `"${process.execPath}" "${BIN}" engine --rulebook-file ${FILE}`;
const WRONG = engineThat("keeps the earlier rules");

const workspace = () => new Workspace({ [FILE]: YAML, "mine/a.feature": FEATURE });
const own = (rows) => rows.filter(({ rulebook }) => rulebook === ID);

describe("a user's rulebook on the command line", () => {
  it("is found at any depth, reaches workers, and counts toward nothing filed", () => {
    const saved = Buffer.from(`\uFEFF${YAML.replaceAll("\n", "\r\n")}`, "utf16le");
    const user = new Workspace({ "mine/z/x.rulebook.yml.txt": saved, "mine/a.feature": FEATURE });
    const { status, stdout, results } = user.run("mine", "--parallel", "2", "--filing", "2027-001");
    expect(status, stdout).to.equal(0);
    expect(stdout)
      .to.match(/filed +0 passed/)
      .and.include("supplied by the user")
      .and.not.include("Examples:");
    expect(own(results.clauses).filter(({ status }) => status === "passed")).to.have.length(1);
    expect(results.run.suppliedRulebooks[0].text).to.equal(YAML);
  });

  it("is found beside one file, and named to the other commands", () => {
    const user = workspace();
    expect(user.bookcheck(["explain", "mine/a.feature:4", "--rules", ID]).stdout).to.include("(user-supplied)");
    expect(user.bookcheck(["rules", ID, "--rulebook-file", FILE]).stdout).to.include("(user-supplied)");
    expect(user.bookcheck(["rules", ID]).stderr).to.include("--rulebook-file");
    const flags = ["--rules", ID, "--rulebook-file", FILE];
    const records = ["orders", "quotes"].map((name) => join(ROOT, `examples/replay/${name}.csv`));
    expect(user.bookcheck(["replay", ...records, ...flags]).status).to.equal(0);
    expect(user.bookcheck(["fuzz", "--engine", WRONG, ...flags]).status).to.equal(1);
  });

  it("tests an engine with no scenario written", () => {
    const user = workspace();
    const right = user.run(...ALONE, "--engine", RIGHT);
    expect(right.status, right.output).to.equal(0);
    const level = own(right.results.clauses).find(({ citation }) => citation === "11.8(c)(9)(A)");
    expect(level).to.include({ basis: "user-supplied", status: "passed" });
    expect(user.run(...ALONE, "--engine", WRONG).status).to.equal(1);
    rmSync(user.path("mine/a.feature"));
    expect(user.run("mine", "--runs", "80", "--engine", WRONG).status).to.equal(1);
  });

  it("shows nothing as covered if nothing ran under it", () => {
    const { status, results } = workspace().run(...ALONE, "--tags", "@none");
    expect(status).to.equal(2);
    expect(own([...results.clauses, ...results.obligations]).map(({ status }) => status)).to.not.include("passed");
  });

  it("merges without the file, and not with a shard of another text", () => {
    const user = workspace();
    const shard = (part, out) => user.bookcheck(["run", "mine", "--no-report", "--shard", part, "--out", out]);
    shard("1/2", "one");
    shard("2/2", "two");
    user.write(FILE, YAML.replace("01-15", "01-16"));
    shard("2/2", "other");
    rmSync(user.path("mine"), { recursive: true });
    expect(user.bookcheck(["merge", "--no-report", "one", "two"]).status).to.equal(0);
    expect(own(user.results().clauses).map(({ status }) => status)).to.include("passed");
    expect(user.bookcheck(["merge", "--no-report", "one", "other"]).status).to.equal(2);
  });

  it("shows a change against a baseline, but not a comment", () => {
    const user = workspace();
    user.bookcheck(["run", "mine", "--no-report", "--out", "before"]);
    user.write(FILE, `# checked\n${YAML}`);
    expect(user.run("mine", "--baseline", "before").status).to.equal(0);
    user.write(FILE, `${YAML}  11.6(l)(3): 11.6(l)(4)\n`);
    expect(user.run("mine", "--baseline", "before")).to.include({ status: 1 });
  });

  it("keeps the other results if a file is bad, and says why a filter then fails", () => {
    const user = workspace();
    user.write("mine/bad.rulebook.yaml", YAML.replace("001", "002").replace("like", "liek"));
    const { status, results } = user.run("mine");
    expect([status, ...results.scenarios.map(({ status }) => status)]).to.deep.equal([2, "broken", "passed"]);
    expect(user.run("mine", "--rulebook", "EDGX@2027-002").stdout).to.include("mine/bad.rulebook.yaml:4:");
  });
});
