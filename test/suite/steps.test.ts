// What a Cucumber user finds in steps/.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { exampleLines } from "../../src/authoring/listings/steps";
import { SENTENCES } from "../../src/language/sentences";
import { ROOT, Workspace } from "../support/cli";
import { feature, PASSING } from "../support/scenarios";

function cucumber(text, ...args) {
  const path = new Workspace({ "a.feature": text }).path("a.feature");
  const program = join(ROOT, "node_modules/@cucumber/cucumber/bin/cucumber.js");
  return spawnSync(process.execPath, [program, ...args, path], { cwd: ROOT, encoding: "utf8" });
}

describe("the step definitions", () => {
  it("are one for each sentence, and a dry run flags a step that is none", () => {
    const text = feature({ all: [...SENTENCES.flatMap(exampleLines), "Then Order 1 is rnaked at $20.14"] });
    const messages = cucumber(text, "--dry-run", "--format", "message")
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const matches = messages
      .find(({ testCase }) => testCase)
      .testCase.testSteps.flatMap(({ stepDefinitionIds: ids }) => (ids ? [ids] : []));
    expect(matches.pop()).to.deep.equal([]);
    expect(matches.filter((ids) => ids.length !== 1)).to.deep.equal([]);
    expect(new Set(matches.flat()).size).to.equal(SENTENCES.length);
    expect(messages.filter(({ stepDefinition }) => stepDefinition)).to.have.length(SENTENCES.length);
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
