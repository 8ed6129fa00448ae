import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { BIN, engineThat, ROOT, Workspace } from "../support/cli";

describe("the whole suite", () => {
  const inProcess = () => new Workspace().run().results;

  it("gives the same verdicts through `bookcheck engine` as in process", () => {
    const engine = `"${process.execPath}" "${BIN}" engine`;
    const { status, results } = new Workspace().run("--engine", engine, "--no-generated");
    const verdicts = ({ scenarios, clauses }) => [
      scenarios.map(({ uri, line, status, rules }) => [uri, line, status, rules]),
      clauses,
    ];
    expect([status, results.run.engine]).to.deep.equal([0, engine]);
    expect(verdicts(results)).to.deep.equal(verdicts(inProcess()));
  });

  it("passes, in one process, an engine that gives no citations and adds fields of its own", () => {
    const user = new Workspace();
    const args = ["run", "--no-report", "--no-generated", "--engine", engineThat("pads prices and adds events")];
    expect(user.bookcheck(args, { env: { PID_FILE: user.path("pids") } }).status).to.equal(0);
    expect(user.read("pids").trim().split("\n")).to.have.length(1);
  });

  it("shows what nodejs-order-book passes and fails, as the docs say", () => {
    const { status, stdout, results } = new Workspace().run(
      "--no-generated",
      "--engine",
      `"${process.execPath}" "${join(ROOT, "dist/examples/nodejs-order-book.js")}"`,
    );
    expect(status).to.equal(1);
    // A book that has never heard of an ISO must not be shown as meeting the rule on them.
    const passed = results.clauses.filter((clause) => clause.status === "passed").map(({ id }) => id);
    expect([...new Set(passed)]).to.have.members([
      "execution",
      "priority",
      "ioc",
      "user-cancel",
      "post-only",
      "iso-lock-exception",
    ]);
    const inModify = results.obligations.filter(
      ({ clause, status }) => clause === "modify-priority" && status === "failed",
    );
    expect([...new Set(inModify.map(({ id }) => id))]).to.deep.equal(["cut-keeps-priority"]);
    expect(readFileSync(join(ROOT, "docs/other-engines.md"), "utf8")).to.include(
      /^Scenarios:.*\nClauses:.*/m.exec(stdout)[0],
    );
  });
});

describe("another engine", () => {
  for (const [behaviour, rulebook, obligation] of [
    ["leaves a crossed order in place", "BZX@2026-053", "no-unjustified-trade-through"],
    ["displays an order when a level closes", "EDGA@2026-022", "never-displayed"],
    ["forgets the second after a rise", "BZX@2025-142", "uncrossed-after-one-second"],
    ["gives a half tick under a dollar", "BZX@2026-029", "no-half-tick-under-a-dollar"],
  ]) {
    it(`that ${behaviour} breaches ${obligation}, though an assumed reading bears on the order`, () => {
      const { status, results } = new Workspace().run(
        "--no-generated",
        "--rulebook",
        rulebook,
        "--engine",
        engineThat(behaviour),
      );
      expect(status).to.equal(1);
      expect(results.obligations.find((each) => each.rulebook === rulebook && each.id === obligation).status).to.equal(
        "failed",
      );
      expect(results.scenarios.find(({ breaches }) => breaches.includes(obligation)).tags).to.include("@assumed");
    });
  }
});
