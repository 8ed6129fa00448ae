import { describe, it } from "node:test";
import { expect } from "chai";
import { BIN, engineThat, Workspace } from "../support/cli";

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
