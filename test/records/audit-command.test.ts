import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { audit } from "../../src/records/audit";
import { mergeAudits } from "../../src/records/audit/merge";
import { renderAuditCsv } from "../../src/reports/audit/csv";
import { renderAuditPage } from "../../src/reports/audit/page";
import { rulebookById } from "../../src/rulebooks";
import { ROOT, Workspace } from "../support/cli";
import { charges, Log, quoted } from "./fix-log";

const ARGS = ["audit", "quotes.csv", "fix.log", "--rules", "BZX@2026-053"];

function sample() {
  return new Workspace(
    Object.fromEntries(
      ["quotes.csv", "fix.log"].map((name) => [name, readFileSync(join(ROOT, "examples/audit", name))]),
    ),
  );
}

describe("bookcheck audit", () => {
  it("finds the sample's one fault, and writes a scenario that passes on the reference engine", () => {
    const user = sample();
    expect(user.bookcheck([...ARGS, "--whole-book"]).status).to.equal(1);
    expect(user.list("reports/audit")).to.deep.equal(["audit.csv", "audit.json", "index.html", "scenarios"]);
    const { formatVersion, violations } = JSON.parse(user.read("reports/audit/audit.json"));
    expect(formatVersion).to.equal(1);
    expect(violations).to.have.length(1);
    expect(violations[0]).to.include({ symbol: "ZVZZT", order: "A4", citation: "11.9(g)(4)", file: "fix.log" });
    expect(user.run("reports/audit/scenarios").status).to.equal(0);
  });

  it("leaves no earlier verdict behind when it cannot give one", () => {
    const user = sample();
    for (const mistake of [["--tolerance", "soon"], ["--port", "sliding=up"], ["missing.log"]]) {
      user.write("reports/audit/audit.json", '{ "tool": "bookcheck audit" }');
      const { status, stderr } = user.bookcheck([...ARGS, ...mistake]);
      expect([status, user.list("reports/audit")], stderr).to.deep.equal([2, []]);
      expect(stderr)
        .to.include(mistake.at(-1))
        .and.not.match(/^\s+at /m);
    }
  });

  it("keeps a log's text as text in the page, the CSV and the scenario", async () => {
    const id = "=<b>x</b>";
    const result = await quoted().enter(`${id} buy 100 10.02`).fill(id, 100, "10.03", "R").audit();
    expect(renderAuditPage(result)).to.include("=&lt;b>x").and.not.include("<b>x");
    expect(renderAuditCsv(result)).to.include(`,'${id},`);
    expect(
      result.violations[0].scenario!.split("\n").filter((line) => line.includes(id) && !/^ +# /.test(line)),
    ).to.deep.equal([]);
  });
});

describe("the shards of an audit", async () => {
  const log = new Log();
  for (const symbol of ["AAA", "BBB", "CCC", "DDD", "EEE"]) {
    log.symbol = symbol;
    log.quote("10.00", "10.05").enter(`${symbol}1 buy 100 10.02`).fill(`${symbol}1`, 100, "10.03", "R");
  }
  const user = log.workspace();
  const run = (options: object) =>
    audit([user.path("quotes.csv"), user.path("fix.log")], rulebookById("BZX@2026-053"), options);
  const shard = async (name: string, options: object) => {
    user.write(`${name}/audit.json`, JSON.stringify(await run(options), null, 2));
    return user.path(name);
  };
  const [one, two, other] = [
    await shard("1", { shard: "1/2" }),
    await shard("2", { shard: "2/2" }),
    await shard("3", { shard: "2/2", tolerance: 5 }),
  ];

  it("merge into what the whole would have given", async () => {
    const { status } = user.bookcheck(["merge", "1", "2", "--out", "merged"]);
    const [merged, whole] = [JSON.parse(user.read("merged/audit.json")), await run({})];
    expect([status, charges(merged.violations), merged.violations[0].count]).to.deep.equal([
      1,
      ["within-its-limit AAA1"],
      5,
    ]);
    expect(merged.obligations).to.deep.equal(whole.obligations);
    expect(merged.counts).to.deep.equal(whole.counts);
  });

  it("may have no orders, which is for the merge to weigh", async () => {
    const shards = await Promise.all(["1/2", "2/2"].map((shard) => run({ shard, symbol: "AAA" })));
    expect(shards.map(({ exitStatus }) => exitStatus).sort()).to.deep.equal([0, 1]);
  });

  it("are refused if one is missing, repeated or of another audit", () => {
    expect(() => mergeAudits([one])).to.throw("shard 2/2 is missing");
    expect(() => mergeAudits([one, two, two])).to.throw("given twice");
    expect(() => mergeAudits([one, other])).to.throw("other options");
  });
});
