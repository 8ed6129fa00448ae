// What a Cucumber user finds in steps/.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { exampleLines, SENTENCES } from "../../src/authoring/listings/steps";
import { EXPRESSIONS, withCitation } from "../../src/language/standard";
import { DEFINITIONS } from "../../steps/support/definitions";
import { ROOT, Workspace } from "../support/cli";
import { FAILING, feature, judge, PASSING } from "../support/scenarios";

function cucumber(text, ...args) {
  const path = new Workspace({ "a.feature": text }).path("a.feature");
  const program = join(ROOT, "node_modules/@cucumber/cucumber/bin/cucumber.js");
  return spawnSync(process.execPath, [program, ...args, path], { cwd: ROOT, encoding: "utf8" });
}

describe("the step definitions", () => {
  const OTHER_WORDING = "Then Order 1 should be ranked at $20.14";

  /** For each step, how many definitions Cucumber finds. */
  function matchesIn(steps, ...args) {
    const { stdout } = cucumber(feature({ all: steps }), "--dry-run", "--format", "message", ...args);
    const messages = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    return messages
      .find(({ testCase }) => testCase)
      .testCase.testSteps.flatMap(({ stepDefinitionIds: ids }) => (ids ? [ids] : []));
  }

  it("are one for each standard sentence, and one more for any other wording", () => {
    const matches = matchesIn([...SENTENCES.flatMap(exampleLines), OTHER_WORDING]);
    expect(matches.filter((ids) => ids.length !== 1)).to.deep.equal([]);
    expect(new Set(matches.flat()).size).to.equal(EXPRESSIONS.length + 1);
    expect([...DEFINITIONS.keys()]).to.have.members(EXPRESSIONS.map(withCitation));
  });

  it("leave other wordings undefined under the strict profile", () => {
    const matches = matchesIn([...PASSING, OTHER_WORDING], "--profile", "strict");
    expect(matches.map(({ length }) => length)).to.deep.equal([1, 1, 1, 1, 0]);
  });

  it("decide the verdict, whatever the wording", async () => {
    const expression = "Order {order} is ranked and displayed at {price}{citation}";
    const wordings = [FAILING, FAILING.with(-1, FAILING.at(-1).replace(" is ", " should be "))];
    const causes = async () =>
      (await Promise.all(wordings.map((steps) => judge(...steps)))).map((fault) => fault?.cause);
    const real = DEFINITIONS.get(expression);
    expect(await causes()).to.deep.equal(["rule-not-met", "rule-not-met"]);
    DEFINITIONS.set(expression, { ...real, code() {} });
    try {
      expect(await causes()).to.deep.equal([undefined, undefined]);
    } finally {
      DEFINITIONS.set(expression, real);
    }
  });

  it("run other wordings, with a table or without, under each rulebook's own numbers", () => {
    const steps = [
      "Given the rules of BZX@2026-053 and the like",
      PASSING[1],
      "When the following orders are entered:",
      "| order | side | shares | price | instructions |",
      "| 1 | Buy | 100 | $20.15 | ISO |",
      "Then Order 1 should be displayed at $20.15 under Rule 11.9(d)(1)",
      "And Order 1 is displayed at $20.15 pursuant to Rule 11.9(d)(1)",
    ];
    const { stdout } = cucumber(feature({ right: steps, wrong: [...steps, "And Order 1 should be hidden"] }));
    expect(stdout).to.include("2 scenarios (1 failed, 1 passed)");
  });

  it("try every rulebook that a scenario names", () => {
    // The rulebook that it names has a Non-Displayed ISO, and some others do not.
    const steps = [
      ...PASSING.slice(1, 2),
      "When Order 1 is entered: Buy 100 at $20.11 - Non-Displayed, ISO",
      "Then Order 1 is on the book",
    ];
    expect(cucumber(feature({ one: ["Given the rules of BZX@2026-053 and all others", ...steps] })).stdout).to.include(
      "1 scenario (1 failed)",
    );
  });
});
