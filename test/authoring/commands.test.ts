import { describe, it } from "node:test";
import { expect } from "chai";
import { SENTENCES } from "../../src/authoring/listings/steps";
import { Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, QUOTE, RULES } from "../support/scenarios";

const UNFINISHED = [
  RULES,
  QUOTE,
  "When Order 1 is entered: Sell 100 at $20.15",
  "And Order 2 is entered: Buy 300 at $20.16 - Non-Displayed, Multiple Price Slide",
  "And the NBBO updates to $20.10 x $20.15",
];

describe("explain of a Reserve Order", () => {
  it("shows no more than its Max Floor as displayed", () => {
    const steps = [
      "Given the rules of BZX@2026-053",
      "And the NBBO is $10.00 x $10.05",
      "When Order 1 is entered: Buy 500 at $10.02 - Max Floor 100",
      "And the User modifies Order 1 to 400 shares at $10.06",
      "Then there is no trade",
    ];
    const { stdout } = new Workspace({ "a.feature": feature({ steps }) }).bookcheck(["explain", "a.feature:2"]);
    for (const entry of ["100 + 400 in reserve", "400 ranked", "100 shown"])
      expect(stdout).to.include(`Order 1: ${entry}`);
  });
});

describe("explain", () => {
  const user = new Workspace({
    "a.feature": feature({ unfinished: UNFINISHED, wrong: FAILING }),
    "bad.feature": feature({ bad: [RULES, `${ORDER}s`] }),
  });

  it("tells each decision with its rule and draws the ladder, with no Then", () => {
    const { status, stdout } = user.bookcheck(["explain", "a.feature:4"]);
    expect(status).to.equal(0);
    expect(stdout)
      .to.include("Order 2 trades 100 shares with Order 1 at $20.15")
      .and.include("Rule 11.9(g)(4) (filed)");
    expect(stdout)
      .to.match(/Order 2: 300 hidden \| \$20\.14 \| \(away offer\)/)
      .and.not.include("Scenario: wrong");
  });

  it("offers Then lines, as the engine's view, that make the scenario pass", () => {
    const { stdout } = user.bookcheck(["explain", "a.feature:2"]);
    expect(stdout).to.include("the engine's view");
    const offered = stdout.match(/^ +Then .*/gm);
    expect(offered.join()).to.include("Order 2 is ranked at $20.15 and not displayed pursuant to Rule 11.9(g)(4)");
    user.write("done.feature", feature({ done: [...UNFINISHED, ...offered] }));
    expect(user.run("done.feature").status).to.equal(0);
  });

  it("tells the same story under another rulebook", () => {
    const { stdout } = user.bookcheck(["explain", "a.feature:2", "--rules", "EDGA@base"]);
    expect(stdout)
      .to.include("Then Order 2 is ranked at $20.14 and not displayed")
      .and.include("11.6(l)(3)")
      .and.not.include("trades 100");
  });

  it("says when a Then does not hold", () =>
    expect(user.bookcheck(["explain", "a.feature:8"]).stdout).to.include("does NOT hold"));

  it("refuses what it cannot read", () => {
    const { status, stderr } = user.bookcheck(["explain", "bad.feature"]);
    expect(status).to.equal(2);
    expect(stderr).to.include('bad.feature:4: "Price Slides" is not an instruction');
  });
});

describe("init", () => {
  it("starts a folder that passes, with editor settings that point at the steps", () => {
    const user = new Workspace();
    expect(user.bookcheck(["init", "mine"]).status).to.equal(0);
    expect(user.run("mine").results.scenarios.map(({ status }) => status)).to.deep.equal(["passed"]);
    const [glue] = JSON.parse(user.read("mine/.vscode/settings.json"))["cucumber.glue"];
    expect(user.read(`mine/${glue}`)).to.include('Then("Order {word} is ranked and displayed at {word}"');
  });

  it("overwrites nothing", () => {
    const mine = { "first.feature": feature({ mine: PASSING }), ".vscode/settings.json": "{}" };
    const user = new Workspace(mine);
    expect(user.bookcheck(["init"]).stdout).to.include("Kept first.feature");
    for (const [name, content] of Object.entries(mine)) expect(user.read(name)).to.equal(content);
  });
});

describe("steps", () => {
  it("lists every sentence with its examples", () => {
    const { stdout } = new Workspace().bookcheck(["steps"]);
    for (const { keyword, examples } of SENTENCES) expect(stdout).to.include(`${keyword} ${examples[0]}`);
  });
});
