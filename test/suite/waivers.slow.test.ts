// Causes, waivers and what changed: an engine's owner from a red run to a green gate, and back when something else breaks.
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "yaml";
import { engineThat, Workspace } from "../support/cli";
import { FAILING, feature, PASSING } from "../support/scenarios";

const ODD_LOTS = "ignores ISO on odd lots";
const REASON = "Fixed in <b>4.2</b>, see *the* [plan](x) | @team";

const on = (behaviours, ...args) => [
  "--rulebook",
  "BZX@2026-053",
  "--runs",
  "1600",
  "--engine-name",
  "ours",
  "--engine",
  engineThat(...[behaviours].flat()),
  ...args,
];

function waive(user, ...args) {
  return user.bookcheck([
    "waive",
    "reports",
    "--reason",
    REASON,
    "--by",
    "Matching team",
    "--until",
    "9999-12-31",
    "--out",
    "w.yaml",
    ...args,
  ]);
}

describe("causes", () => {
  it("are one for one fault, in every report, with ordinary prices and sizes", () => {
    const user = new Workspace();
    const { stdout } = user.bookcheck(["run", ...on("ignores ISO")]);
    const { causes, scenarios } = user.results();
    expect(causes).to.have.length(1);
    for (const text of [stdout, user.read("reports/summary.md")]) {
      expect(text.match(/Cause \d+:/g)).to.have.length(1);
      expect(text).to.match(/^ *Action: .*\n *Expected: .*\n *Actual: /m);
    }
    const categories = JSON.parse(user.read("reports/allure-results/categories.json"));
    const used = user
      .allureResults()
      .filter(({ status }) => status === "failed")
      .flatMap(({ statusDetails }) =>
        categories.filter(({ messageRegex }) => new RegExp(`^${messageRegex}$`).test(statusDetails.message)),
      );
    expect([...new Set(used)]).to.have.length(1);
    const prices = scenarios.flatMap(({ source = "" }) =>
      [...source.matchAll(/is entered: .* at \$([\d.]+\d)/g)].map(([, price]) => Number(price)),
    );
    expect([Math.min(...prices), Math.max(...prices)].map(Math.round)).to.deep.equal([10, 10]);
  });

  it("are found beyond ordinary prices by a short run too", () => {
    const { causes } = new Workspace().run(...on("rejects dear orders", "--runs", "200")).results;
    expect(causes[0].conditions).to.include("the price is $1,000 or more");
  });

  it("name the instructions of which a fault needs one", () => {
    const { causes } = new Workspace().run(...on("ignores a sell peg's limit", "--runs", "400")).results;
    expect(causes[0].conditions.join()).to.match(/is a sell.*Alternate Mid-Point Peg, or .*Mid-Point Peg/);
  });

  it("are two for two faults, though one of them is in nearly every flow", () => {
    const { causes, generated } = new Workspace().run(...on(["trades a cent high", ODD_LOTS])).results;
    expect(generated.map(({ flows }) => flows)).to.deep.equal([400, 400, 400, 400]);
    expect(causes.filter(({ conditions }) => conditions.includes("the order is for under 100 shares"))).to.have.length(
      1,
    );
    expect(causes.length).to.be.within(2, 3);
  });
});

describe("a waiver", () => {
  const user = new Workspace();
  const gate = (behaviours, ...args) => user.run(...on(behaviours, "--waivers", "w.yaml", ...args));
  let text;
  before(() => {
    expect(user.run(...on(ODD_LOTS)).status).to.equal(1);
    expect(waive(user).status).to.equal(0);
    text = user.read("w.yaml");
  });

  it("says why, who and until when, and what it covers", () => {
    const [waiver] = parse(text).waivers;
    expect(waiver).to.include({ reason: REASON, by: "Matching team", until: "9999-12-31" });
    for (const { when } of waiver.covers) expect(when.join()).to.match(/is for under \d+ shares/);
  });

  it("makes the run exit 0, and is shown with its reason everywhere, never as passed", () => {
    const { status, stdout } = user.bookcheck(["run", ...on(ODD_LOTS, "--waivers", "w.yaml")]);
    const { scenarios, obligations } = user.results();
    const waived = scenarios.filter(({ source }) => source);
    expect([status, ...new Set(waived.map((each) => each.status))]).to.deep.equal([0, "waived"]);
    expect(
      obligations.find(({ id, rulebook }) => id === "iso-sweeps-to-its-limit" && rulebook === "BZX@2026-053"),
    ).to.include({ status: "failed", waived: true });
    expect(stdout).to.include(REASON).and.include("Only waived failures");
    expect(user.read("reports/matrix.csv")).to.include(REASON);
    expect(user.read("reports/index.html")).to.include("Fixed in &lt;b>4.2").and.not.include("<b>4.2");
    expect(
      user.read("reports/junit.xml").match(/<skipped message="Cause 1 \(waived\)[^"]*Fixed in &lt;b/g),
    ).to.have.length(waived.length);
    expect(user.read("reports/summary.md")).to.include(
      "Fixed in &lt;b&gt;4.2&lt;/b&gt;, see \\*the\\* \\[plan\\](x) \\| @&#8203;team",
    );
    const inAllure = user.allureResults().filter(({ statusDetails }) => statusDetails.message?.includes(REASON));
    expect(inAllure.map((each) => each.status)).to.deep.equal(waived.map(() => "skipped"));
  });

  it("does not cover a second fault, though that breaches the same obligations in the same way", () => {
    const { status, results } = gate([ODD_LOTS, "ignores ISO on blocks"]);
    expect([status, results.causes[0].status, results.causes.at(-1).status]).to.deep.equal([1, "failed", "waived"]);
    expect(results.waivers[0].status).to.equal("applied");
  });

  it("does not cover its fault once that has spread", () => expect(gate("ignores ISO").status).to.equal(1));

  it("does not cover the same wrong answer once that breaches more, nor go stale when its feature is dropped", () => {
    const other = new Workspace();
    const partly = "fills part of a Fill-or-Kill order";
    other.run(...on(partly, "--runs", "400"));
    waive(other);
    const again = (behaviours) => other.run(...on(behaviours, "--runs", "400", "--waivers", "w.yaml")).results;
    expect(again(partly).exitStatus).to.equal(0);
    const worse = again([partly, "fills that part for a cent"]);
    expect([worse.exitStatus, worse.causes[0].status]).to.deep.equal([1, "failed"]);
    expect(worse.causes[0].obligations).to.include("at-the-resting-price");
    expect(new Set(again("right").waivers.map(({ status }) => status))).to.deep.equal(new Set(["unchecked"]));
  });

  it("is exceeded when the same symptom shows in more of the same flows, until it is renewed", () => {
    const other = new Workspace();
    other.write("base.json", JSON.stringify(other.run(...on(["ignores ISO on most odd lots"])).results));
    waive(other);
    const made = other.read("w.yaml");
    expect(other.run(...on(ODD_LOTS, "--waivers", "w.yaml")).results.waivers[0].status).to.equal("exceeded");
    // As if another fault had been there then, and had since been fixed.
    other.write("w.yaml", made.replace(/faultyFlows: \d+/, "faultyFlows: 1600"));
    const worse = () => other.run(...on(ODD_LOTS, "--waivers", "w.yaml", "--baseline", "base.json")).results;
    const { exitStatus, waivers, changes } = worse();
    expect([exitStatus, waivers[0].status]).to.deep.equal([1, "exceeded"]);
    expect([...changes.newlyFailing, ...changes.failingDifferently]).not.to.deep.equal([]);
    expect(waive(other).status).to.equal(0);
    const after = worse();
    expect([after.waivers[0].status, ...after.causes.map(({ status }) => status)]).to.deep.equal(["applied", "waived"]);
  });

  it("is exceeded under any of its rulebooks", () => {
    const other = new Workspace();
    const both = (behaviour, ...args) => other.run(...on(behaviour, "--rulebook", "BYX@2026-024", ...args)).results;
    both("ignores ISO on most odd lots");
    waive(other);
    const made = parse(other.read("w.yaml"));
    // As if the fault had not grown under the first.
    for (const { seen } of made.waivers) if (seen.generated) seen.generated.failures = 1600;
    other.write("w.yaml", JSON.stringify(made));
    expect(both(ODD_LOTS, "--waivers", "w.yaml").waivers.map(({ status }) => status)).to.include("exceeded");
  });

  it("for buys does not cover sells", () => {
    const other = new Workspace();
    other.run(...on("ignores a buy ISO", "--no-generated"));
    waive(other);
    const statusOn = (behaviour) => other.run(...on(behaviour, "--no-generated", "--waivers", "w.yaml")).status;
    expect([statusOn("ignores a buy ISO"), statusOn("ignores ISO")]).to.deep.equal([0, 1]);
  });

  it("fails the run once the fault is fixed, in JUnit too", () => {
    const { status, stdout } = gate("right");
    expect(status).to.equal(1);
    expect(stdout).to.match(/w\.yaml:\d+: the waiver .* no longer matches/);
    expect(user.read("reports/junit.xml")).to.match(/<testsuites[^>]* failures="1"/);
  });

  it("is left alone by a run that could not have shown its fault", () => {
    const { status, results } = gate("right", "--no-generated");
    expect([status, results.waivers[0].status]).to.deep.equal([0, "unchecked"]);
  });

  it("is applied by merge to shards that knew nothing of it, and not carried over from shards that did", () => {
    user.bookcheck(["run", "--no-report", ...on(ODD_LOTS, "--shard", "1/2", "--out", "s1")]);
    expect(
      user.bookcheck(["run", "--no-report", ...on(ODD_LOTS, "--shard", "2/2", "--out", "s2", "--waivers", "w.yaml")])
        .status,
    ).to.equal(0);
    const merge = (...args) => user.bookcheck(["merge", "s1", "s2", "--no-report", ...args]).status;
    expect([merge("--waivers", "w.yaml"), merge()]).to.deep.equal([0, 1]);
    expect(user.results().scenarios.filter(({ status }) => status === "waived")).to.deep.equal([]);
  });

  it("fails the run once it has expired, and is renewed in place", () => {
    user.write("w.yaml", `# ours\n${text.replace("9999-12-31", "2020-01-01")}`);
    const { status, results } = gate(ODD_LOTS);
    expect([status, results.waivers[0].status, results.causes[0].status]).to.deep.equal([1, "expired", "failed"]);
    expect(waive(user).stdout).to.include("renewed");
    expect(user.read("w.yaml")).to.equal(`# ours\n${text}`);
  });

  it("is refused for an engine that does not give the same answer twice", () => {
    const other = new Workspace();
    other.run(...on("ignores ISO at times", "--runs", "400"));
    const { status, stderr } = waive(other);
    expect([status, other.list()]).to.deep.equal([2, ["reports"]]);
    expect(stderr).to.include("could not be narrowed down");
  });
});

describe("a file of waivers", () => {
  const user = new Workspace({ "a.feature": feature({ good: PASSING, bad: FAILING, worse: FAILING }) });
  const gate = (text) => (user.write("x.yaml", text), user.run("a.feature", "--waivers", "x.yaml"));
  let text;
  before(() => {
    user.run("a.feature");
    waive(user, "--cause", "1");
    text = user.read("w.yaml");
  });

  it("covers only the cause that was named", () => {
    expect(gate(text).results.scenarios.map(({ status }) => status)).to.deep.equal(["passed", "waived", "failed"]);
  });

  it("is read as PowerShell would save it", () => {
    expect(gate(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")).results.waivers[0].status).to.equal(
      "applied",
    );
  });

  for (const [from, to, message] of [
    ["    by:", "    who:", '"who" is not a key here'],
    ["9999-12-31", "31/12/9999", '"until" must be a date'],
    ["9999-12-31", "2027-02-30", '"until" must be a date'],
    ["formatVersion: 1", "formatVersion: 2", "it has formatVersion 2"],
    ["    by: Matching team", "    by: Matching team\n    by: Others", "this is not valid YAML"],
    ["[BZX@2026-053]", "[BZX@2026-53]", "is not a rulebook's id"],
    ...[
      '"the order is a sel" is not a condition. The nearest is "the order is a sell"',
      '"iso-never-route" is not an obligation. The nearest is "iso-never-routed"',
      'The nearest is "an incoming order trades when it should not"',
      '"when" is missing',
    ].map((message) => [
      "      - scenario",
      "      - { wrong: an incoming order trades when it should, obligations: [iso-never-route], unless: [the order is a sel] }\n      - scenario",
      message,
    ]),
  ]) {
    it(`gives exit 2 and the line with: ${message}`, () => {
      const { status, stdout } = gate(text.replace(from, to));
      expect(status).to.equal(2);
      expect(stdout.split("\n").find((line) => line.includes(message))).to.match(/x\.yaml:\d+: /);
    });
  }

  for (const args of [
    ["--cause", "9"],
    ["--until", "soon"],
    ["--reason", " "],
    ["--out", "a.feature"],
  ]) {
    it(`is left as it was after ${args.join(" ")}`, () => {
      user.run("a.feature");
      expect([waive(user, ...args).status, user.read("w.yaml")]).to.deep.equal([2, text]);
      expect(user.read("a.feature")).to.include("Scenario: good");
    });
  }
});

describe("what changed", () => {
  const user = new Workspace();
  const run = (behaviours, ...args) => user.run(...on(behaviours, "--no-generated", ...args));
  const headings = (text) =>
    [
      ...text.matchAll(/^(?:### )?(Newly failing|Failing differently|Fixed|No longer tested|Cause 1):?(?:$| [A-Z])/gm),
    ].map(([, heading]) => heading);
  before(() => user.write("base.json", JSON.stringify(run(["ignores Post Only", "ignores a sell ISO"]).results)));

  it("is nothing, for the same faults", () => {
    const { changes } = run(["ignores Post Only", "ignores a sell ISO"], "--baseline", "base.json").results;
    expect(Object.values(changes).flat()).to.deep.equal([]);
    expect(user.read("reports/summary.md")).to.include("Nothing has changed");
  });

  it("comes first, in order, on the console and in summary.md", () => {
    const { stdout } = run(["ignores a sell ISO", "miscounts shares", "lacks pegs"], "--baseline", "base.json");
    for (const text of [stdout, user.read("reports/summary.md")])
      expect(headings(text)).to.deep.equal(["Newly failing", "Failing differently", "No longer tested", "Cause 1"]);
    expect(headings(run("ignores a sell ISO", "--baseline", "base.json").stdout)).to.deep.equal(["Fixed", "Cause 1"]);
  });

  it("is no regression if the new failure is waived, and is still listed", () => {
    user.write("clean.json", JSON.stringify(run("right").results));
    run("ignores a sell ISO");
    waive(user);
    const { stdout, results } = run("ignores a sell ISO", "--baseline", "clean.json", "--waivers", "w.yaml");
    expect(results.regressions.filter(({ message }) => !message.endsWith("an assumed reading"))).to.deep.equal([]);
    expect(stdout).to.include("make these results the baseline");
    expect(results.changes.newlyFailing[0].message).to.include("waived");
  });

  it("comes with a warning if the run will replace the baseline", () => {
    expect(run("right", "--baseline", "reports").stderr).to.include("is inside --out");
    expect(run("right", "--baseline", "clean.json").stderr).to.equal("");
  });
});
