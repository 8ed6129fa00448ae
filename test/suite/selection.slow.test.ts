import { describe, it } from "node:test";
import { expect } from "chai";
import { Workspace } from "../support/cli";
import { feature, PASSING, QUOTE, RULES } from "../support/scenarios";

describe("selecting from the built-in suite", () => {
  const select = (...args: string[]) => {
    const { status, results } = new Workspace().run(...args);
    expect(status).to.equal(0);
    expect(results.run.partial).to.equal(true);
    return results.scenarios;
  };
  const distinct = (values) => [...new Set(values)].sort();

  it("by exchange and tags", () => {
    const scenarios = select("--exchange", "byx", "--tags", "@footnote-22");
    expect(scenarios.map(({ rulebook, example }) => `${rulebook} ${example}`)).to.deep.equal([
      "BYX@base 2",
      "BYX@base 2",
    ]);
  });

  it("by filing: its examples, and whatever runs under its rulebook", () => {
    const scenarios = select("--filing", "2026-024");
    expect(distinct(scenarios.flatMap(({ example }) => example ?? []))).to.deep.equal([1, 2, 3, 4, 5]);
    expect(distinct(scenarios.map(({ filing, rulebook }) => filing ?? rulebook))).to.include("SR-CboeBYX-2026-024");
    expect(distinct(scenarios.map(({ filing, rulebook }) => (filing ?? rulebook).slice(-8)))).to.deep.equal([
      "2026-024",
    ]);
  });

  it("by rule, with parentheses as typed", () => {
    const examples = select("--rule", "11.9(d)(3)").filter(({ filing }) => filing);
    expect(examples.map(({ filing, example }) => `${filing} ${example}`)).to.have.members([
      "SR-CboeBYX-2026-024 3",
      "SR-CboeBZX-2026-053 4",
    ]);
    expect(examples[0].rules).to.deep.equal(["11.9(d)", "11.9(d)(3)"]);
  });

  it("by a paragraph, which takes in its sub-paragraphs", () => {
    const scenarios = select("--rule", "Rule 11.9(d)(2)", "--rulebook", "BZX@2025-142");
    expect(distinct(scenarios.flatMap(({ example }) => example ?? []))).to.deep.equal([1, 2, 3, 4]);
  });
});

describe("selecting from one's own files", () => {
  it("by line", () => {
    const user = new Workspace({ "a [1].feature": feature({ first: PASSING, second: PASSING }) });
    expect(user.run("a [1].feature:8").results.scenarios.map(({ name }) => name)).to.deep.equal(["second"]);
  });

  it("never hides a scenario too broken to tell", () => {
    const user = new Workspace({ "a.feature": feature({ good: PASSING, bad: [RULES.replace("BZX", "BXZ"), QUOTE] }) });
    expect(user.run("a.feature", "--exchange", "BZX").status).to.equal(2);
  });

  it("finds a file whose ending is slightly off", () => {
    const user = new Workspace({
      "mine/deep/a.feature.txt": feature({ a: PASSING }),
      "mine/b.feture": feature({ b: PASSING }),
      "mine/notes.txt": "",
    });
    expect(user.run("mine").results.scenarios.map(({ uri }) => uri)).to.deep.equal([
      "mine/b.feture",
      "mine/deep/a.feature.txt",
    ]);
  });
});
