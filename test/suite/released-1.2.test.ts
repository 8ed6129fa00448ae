// What users stored with release 1.2, at commit 7e2f695. Its workbench drafts are in workbench-drafts.slow.test.ts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { gunzipSync } from "node:zlib";
import { expect } from "chai";
import { engineThat, Workspace } from "../support/cli";

const sample = (name) => join(__dirname, "../fixtures/released/1.2", name);
const unzipped = (name) => gunzipSync(readFileSync(sample(`${name}.json.gz`))).toString();
const holding = (...names) => new Workspace(Object.fromEntries(names.map((name) => [`${name}.json`, unzipped(name)])));

describe("results of release 1.2", () => {
  it("merge from shards, with every verdict kept and every failure under a cause", () => {
    const user = holding("shard-1", "shard-2");
    const { status } = user.bookcheck(["merge", "shard-1.json", "shard-2.json", "--run-id", "1", "--no-report"]);
    const verdicts = (scenarios) => scenarios.map(({ uri, line, status }) => `${uri}:${line} ${status}`).sort();
    const stored = ["shard-1", "shard-2"].flatMap((name) => JSON.parse(unzipped(name)).scenarios);
    const { scenarios, causes } = user.results();
    expect([status, verdicts(scenarios)]).to.deep.equal([1, verdicts(stored)]);
    expect(causes.reduce((sum, cause) => sum + cause.scenarios, 0)).to.equal(
      stored.filter((each) => each.status === "failed").length,
    );
  });

  it("are a baseline that shows what has been fixed", () => {
    const { status, results } = holding("results-with-finds").run(
      ...["--rulebook", "BYX@base", "--runs", "200", "--baseline", "results-with-finds.json"],
      ...["--engine", engineThat("right"), "--engine-name", "ours"],
    );
    expect([status, results.regressions]).to.deep.equal([0, []]);
    expect(results.changes.fixed).not.to.deep.equal([]);
  });
});

describe("other files of release 1.2", () => {
  it("an audit's shards merge as they did", () => {
    const user = holding("audit-1", "audit-2");
    expect(user.bookcheck(["merge", "audit-1.json", "audit-2.json", "--out", "whole"]).status).to.equal(0);
    expect(JSON.parse(user.read("whole/audit.json")).obligations).to.deep.equal(
      JSON.parse(unzipped("audit-merged")).obligations,
    );
  });

  it("a rulebook file, its scenarios and a find pass", () => {
    const { status, results } = new Workspace().run(sample(""));
    expect([status, results.run.suppliedRulebooks.length]).to.deep.equal([0, 1]);
    expect(new Set(results.scenarios.map(({ uri }) => uri)).size).to.equal(2);
  });
});
