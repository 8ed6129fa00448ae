// What users stored with the release at commit 76dd16e. The baseline is its whole run, less the commands and events.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { gunzipSync } from "node:zlib";
import { expect } from "chai";
import { createEngine } from "../../src";
import { conclude } from "../../src/suite/verdict";
import { Workspace } from "../support/cli";

const sample = (name) => join(__dirname, "../fixtures", "released", name);
const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const BASELINE = JSON.parse(gunzipSync(readFileSync(sample("results-1.json.gz"))).toString());

function gate(baseline, ...args) {
  return new Workspace({ "base.json": JSON.stringify(baseline) }).run("--baseline", "base.json", ...args);
}

describe("a baseline of format 1", () => {
  let whole;
  before(() => (whole = gate(BASELINE)));

  it("shows no regression, and lists what has been retired since", () => {
    const { status, results } = whole;
    expect([status, results.regressions]).to.deep.equal([0, []]);
    expect(results.retired.map(({ subject, message }) => `${subject} ${message}`).join("\n")).to.match(
      /A fall ends the second even while.* was retired/,
    );
  });

  it("shows none with only the documented fields", () => {
    const scenarios = BASELINE.scenarios.map(({ name, uri, line, status }) => ({ name, uri, line, status }));
    const clauses = BASELINE.clauses.map(({ rulebook, citation, status }) => ({ rulebook, citation, status }));
    expect(conclude(whole.results, { formatVersion: 1, scenarios, clauses }).regressions).to.deep.equal([]);
  });

  it("shows none where a tag has since taken scenarios out of the selection", () => {
    const scenarios = BASELINE.scenarios.filter(({ tags }) => !tags.includes("@assumed"));
    const isCited = (clause) =>
      scenarios.some(
        ({ rulebook, rules, namedClauses }) =>
          rulebook === clause.rulebook && [...rules, ...namedClauses].includes(clause.citation ?? clause.name),
      );
    const baseline = { ...BASELINE, scenarios, clauses: BASELINE.clauses.filter(isCited) };
    expect(gate(baseline, "--tags", "not @assumed").results.regressions).to.deep.equal([]);
  });

  it("still shows a scenario that no release retired as gone", () => {
    const { exitStatus, regressions } = conclude(whole.results, {
      ...BASELINE,
      scenarios: [...BASELINE.scenarios, { ...BASELINE.scenarios[0], name: "mine" }],
    });
    expect([exitStatus, regressions.length]).to.deep.equal([1, 1]);
  });
});

describe("other files of format 1", () => {
  it("a feature file passes", () => expect(new Workspace().run(sample("scenarios-1.feature")).status).to.equal(0));

  it("replay inputs give the same events", () => {
    const user = new Workspace();
    user.bookcheck(["replay", sample("orders-1.csv"), sample("quotes-1.csv"), "--rules", "BZX@2026-029", "--out", "."]);
    const expected = jsonLines(readFileSync(sample("events-1.jsonl"), "utf8"));
    expect(jsonLines(user.read("events.jsonl")))
      .to.containSubset(expected)
      .and.have.length(expected.length);
  });

  it("a conversation in the protocol gets the same answers", () => {
    const lines = jsonLines(readFileSync(sample("protocol-1.jsonl"), "utf8"));
    const engine = createEngine("BZX@base");
    for (let at = 0; at < lines.length; at += 2) {
      const { events } = lines[at + 1];
      expect(engine.send(lines[at])).to.containSubset(events).and.have.length(events.length);
    }
  });
});
