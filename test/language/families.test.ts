import { describe, it } from "node:test";
import { expect } from "chai";
import { readFeature } from "../../src/language/feature-file";
import { RULEBOOKS } from "../../src/rulebooks";
import { Workspace } from "../support/cli";
import { feature, problemsIn, QUOTE } from "../support/scenarios";

const ISO = [QUOTE, "When Order 1 is entered: Buy 100 at $20.15 - ISO"];
const under = (rules, rule) =>
  feature({
    one: [`Given the rules of ${rules}`, ...ISO, `Then Order 1 is displayed at $20.15 pursuant to Rule ${rule}`],
  });
const citing = (text) =>
  readFeature(text, "a").scenarios.map(({ script }) => `${script.rulebook.id} ${script.steps.at(-1).cites}`);

describe("a scenario for several rulebooks", () => {
  it("takes in those that behave alike, each with its own citation", () => {
    expect(citing(under("BZX@2026-053 and the like", "11.9(d)(1)"))).to.deep.equal([
      "BZX@2026-053 11.9(d)(1)",
      "BYX@2026-024 11.9(d)(1)",
      "EDGA@2026-022 11.8(c)(8)(A)",
    ]);
  });

  it("is refused where a rulebook lacks the clause, though it has another by that number", () => {
    expect(problemsIn(under("BZX@2026-053 and all others", "11.9(d)(1)")).join()).to.include(
      'BZX@2025-142 has no clause named "ISO level in regular hours"',
    );
  });

  it("loses none of them in shards", () => {
    const user = new Workspace({ "a.feature": under("BZX@2026-053 and all others", "11.9(d)") });
    for (const shard of ["1", "2"])
      user.bookcheck(["run", "a.feature", "--no-report", "--shard", `${shard}/2`, "--out", shard]);
    expect(user.bookcheck(["merge", "1", "2", "--no-report"]).status).to.equal(0);
    expect(user.results().scenarios).to.have.length(RULEBOOKS.length);
  });

  it("is not tagged @assumed unless it asks to be", () => {
    const { results } = new Workspace({ "a.feature": under("BZX@2026-053 and all others", "11.9(d)") }).run(
      "a.feature",
    );
    expect(results.scenarios.flatMap(({ tags }) => tags)).to.deep.equal([]);
  });

  it("has a result for each, which @assumed-by-rulebook tags where it rests on an assumption", () => {
    const text = `@assumed-by-rulebook\n${under("BZX@2026-053 and all others", "11.9(d)")}`;
    const { status, results } = new Workspace({ "a.feature": text }).run("a.feature");
    expect(status).to.equal(0);
    expect(results.scenarios.map(({ variant }) => variant)).to.have.members(RULEBOOKS.map(({ id }) => id));
    for (const { tags, assumptions } of results.scenarios)
      expect(tags.includes("@assumed")).to.equal(assumptions.length > 0);
  });
});
