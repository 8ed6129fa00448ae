import { before, describe, it } from "node:test";
import { expect } from "chai";
import { embeddedInAllure, Workspace } from "../support/cli";
import { FAILING, feature, ORDER, PASSING, QUOTE, RULES, SLID } from "../support/scenarios";

const TRADE = "When Order 2 is entered: Sell 100 at $20.14";

const CASES = {
  "is right": ["passed", PASSING],
  "has the wrong price": ["failed", FAILING],
  "has the right price under a wrong citation": [
    "failed",
    [RULES, QUOTE, ORDER, `${SLID} pursuant to Rule 11.9(g)(4)`],
  ],
  "leaves a trade unaccounted for": ["failed", [...PASSING, TRADE, "Then Order 2 is filled"]],
  "is wrong under lower-case keywords": ["failed", FAILING.map((step) => step[0].toLowerCase() + step.slice(1))],
  "ends in an unknown sentence": ["broken", [...PASSING, "And Order 1 is splendid"]],
  "has no Then": ["broken", [RULES, QUOTE, ORDER]],
  "has only an action under Then": ["broken", [RULES, QUOTE, ORDER.replace("When", "Then")]],
  "enters no order": ["broken", [RULES, QUOTE, "Then there is no trade"]],
  "says that a quote remains as it changes it": ["broken", [...PASSING, "When the NBBO remains $20.10 x $20.15"]],
  "has no steps": ["broken", []],
  "cites another exchange's rule": ["broken", [RULES, QUOTE, ORDER, `${SLID} pursuant to Rule 11.6(l)(1)(B)(i)`]],
  "has a table that nothing reads": ["broken", [...PASSING, "| ranked |", "| $1.00 |"]],
} as const;

const EXIT_STATUS = { passed: 0, failed: 1, broken: 2 };

describe("a scenario alone", () => {
  for (const [name, [status, steps]] of Object.entries(CASES)) {
    it(`that ${name} is ${status}`, () => {
      const run = new Workspace({ "a.feature": feature({ [name]: [...steps] }) }).run("a.feature");
      expect(run.results.scenarios.map((scenario) => scenario.status)).to.deep.equal([status]);
      expect(run.status).to.equal(EXIT_STATUS[status]);
      expect(run.output).not.to.match(/^\s+at .*:\d+/m);
    });
  }
});

describe("every output of one run", () => {
  const expected = Object.fromEntries(Object.entries(CASES).map(([name, [status]]) => [name, status]));
  const all = feature(Object.fromEntries(Object.entries(CASES).map(([name, [, steps]]) => [name, [...steps]])));
  const user = new Workspace({ "all.feature": all });
  const byName = (results) => Object.fromEntries(results.map(({ name, status }) => [name, status]));
  let run;
  before(() => (run = user.bookcheck(["run", "all.feature"])));

  it("exits 2, which wins over 1", () => expect(run.status).to.equal(2));
  it("agrees in results.json", () => expect(byName(user.results().scenarios)).to.deep.equal(expected));
  it("agrees in allure-results", () => expect(byName(user.allureResults())).to.deep.equal(expected));

  it("agrees in junit.xml", () => {
    const cases = user.read("reports/junit.xml").matchAll(/<testcase name="([^"]+)"[^>]*>\s*(<failure|<error)?/g);
    const statuses = [...cases].map(([, name, child]) => ({
      name,
      status: { "<failure": "failed", "<error": "broken" }[child] ?? "passed",
    }));
    expect(byName(statuses)).to.deep.equal(expected);
  });

  it("agrees in the Allure page, which has no tracker", () => {
    const html = user.read("reports/allure/index.html");
    const results = [...embeddedInAllure(html)].filter(([name]) => /^data\/test-(cases|results)\//.test(name));
    expect(byName(results.map(([, result]) => result))).to.deep.equal(expected);
    expect(html).not.to.match(/googletagmanager|<script[^>]+src="http/);
  });

  it("counts a clause as covered only by a scenario that passed", () => {
    const judged = user.results().clauses.filter((clause) => clause.status !== "uncovered");
    expect(judged.map(({ citation, status }) => `${citation} ${status}`)).to.have.members([
      "11.9(d) failed",
      "11.9(g)(4) failed",
      // The scenarios that fail cite this one only in steps that hold.
      "11.9(g)(1)(A) passed",
    ]);
  });

  it("shows a failed step's expected and actual, the rule applied and the book", () => {
    const { message } = user.results().scenarios[1];
    expect(message).to.include("Expected: Order 1 is ranked and displayed at $20.16");
    expect(message).to.include("Actual:   Order 1 is ranked at $20.14 and displayed at $20.13");
    expect(message).to.include("Rule 11.9(g)(1)(A)");
    expect(message).to.match(/\| 1 +\| Buy +\| 300 +\| \$20.14 \| \$20.13/);
  });

  it("leaves nothing for the next run, and deletes nothing of the user's", () => {
    const mine = ["notes.txt", "allure/notes.txt", "allure-results/mine-result.json"];
    for (const name of mine) user.write(`reports/${name}`, "mine");
    user.write("one.feature", feature({ only: PASSING }));
    expect(user.run("one.feature").status).to.equal(0);
    expect(user.list("reports/allure")).to.deep.equal(["notes.txt"]);
    expect(user.list("reports/allure-results")).to.deep.equal(["mine-result.json"]);
    for (const name of mine) expect(user.read(`reports/${name}`)).to.equal("mine");
  });
});

describe("a run with nothing to judge", () => {
  const files = { "a.feature": feature({ a: PASSING }), "empty.feature": "Feature: Empty\n", "none/readme.txt": "" };
  for (const [args, named] of [
    [["missing.feature"], "missing.feature"],
    [["a.feature", "missing"], "missing"],
    [["none"], "none"],
    [["empty.feature"], "empty.feature"],
    [["a.feature:99"], "a.feature:99"],
    [["a.feature", "--exchange", "EDGA"], "--exchange EDGA"],
    [["a.feature", "--exchange", "NYSE"], "NYSE"],
    [["a.feature", "--rule", "11.9(g)", "--rule", "11.9(z)"], "11.9(z)"],
    [["a.feature", "--tags", "@nope"], "@nope"],
    [["a.feature", "--tags", "@a and"], "@a and"],
  ] as const) {
    it(`exits 2 and names ${named}`, () => {
      const user = new Workspace(files);
      const run = user.run(...args);
      expect(run.status).to.equal(2);
      expect(run.stdout).to.include(named);
      expect(user.read("reports/junit.xml")).to.match(/<testsuites[^>]* errors="1"/);
    });
  }
});

describe("the output folder", () => {
  it("keeps a user's own file that has the name of a report", () => {
    const user = new Workspace({ "a.feature": feature({ a: PASSING }), "reports/junit.xml": "<mine/>" });
    expect(user.run("a.feature").status).to.equal(0);
    expect(user.read("reports/junit.xml.kept-1")).to.equal("<mine/>");
  });

  it("is refused, without a stack trace, if it is a file", () => {
    const run = new Workspace({ taken: "" }).bookcheck(["run", "--out", "taken"]);
    expect(run.status).to.equal(2);
    expect(run.stderr).to.equal("bookcheck: cannot write to taken: a file of that name is in the way\n");
  });
});
