// The built-in suite, held to its own standard.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { RULEBOOKS, rulebookById } from "../../src/rulebooks";
import { FILINGS } from "../../src/rulebooks/filings";
import { FINDINGS } from "../../src/rulebooks/findings";
import { ROOT, Workspace } from "../support/cli";

describe("the built-in suite", () => {
  let status, scenarios, clauses, obligations, run;
  before(
    () =>
      ({
        status,
        results: { scenarios, clauses, obligations, run },
      } = new Workspace().run()),
  );
  const locations = (some) => some.map(({ uri, line }) => `${uri}:${line}`);

  it("passes whole, so that no scenario cites a rule its rulebook lacks", () => {
    expect(locations(scenarios.filter((scenario) => scenario.status !== "passed"))).to.deep.equal([]);
    expect([status, run.partial]).to.deep.equal([0, false]);
  });

  it("covers every clause of every rulebook", () => {
    expect(clauses).to.have.length(RULEBOOKS.reduce((sum, rulebook) => sum + rulebook.clauses.size, 0));
    expect(clauses.filter((clause) => clause.status !== "passed")).to.deep.equal([]);
  });

  it("makes every obligation that can be tested arise, in every rulebook that has it", () => {
    const unmet = obligations.filter(
      ({ status, exercised }) => status !== "untestable" && !(status === "passed" && exercised > 0),
    );
    expect(unmet).to.deep.equal([]);
  });

  it("calls a scenario assumed if it rests on the reading of finding 17, 24, 27, 28 or 31", () => {
    const resting = scenarios.filter(({ tags }) => tags.some((tag) => /^@finding-(17|24|27|28|31)$/.test(tag)));
    expect(locations(resting.filter(({ tags }) => !tags.includes("@assumed")))).to.deep.equal([]);
  });

  it("assumes nothing in a filing's example, except that a Day order is accepted after hours", () => {
    const assumed = scenarios.flatMap(({ filing, assumptions }) => (filing ? assumptions : []));
    expect([...new Set(assumed)]).to.deep.equal(["Day order entered after hours"]);
  });

  it("transcribes all 22 examples, apart from the clause scenarios", () => {
    const examples = scenarios.filter((scenario) => scenario.filing);
    const numbered = (filing, count) => Array.from({ length: count }, (_, index) => `SR-Cboe${filing} ${index + 1}`);
    expect([...new Set(examples.map(({ filing, example }) => `${filing} ${example}`))]).to.have.members([
      ...numbered("BZX-2026-053", 6),
      ...numbered("BYX-2026-024", 5),
      ...numbered("EDGA-2026-022", 6),
      ...numbered("BZX-2025-142", 4),
      ...numbered("BZX-2026-029", 1),
    ]);
    expect(locations(examples.filter(({ uri, filing }) => !uri.endsWith(`${filing}.feature`)))).to.deep.equal([]);
  });

  it("tags a scenario @assumed exactly when it rests on an assumed reading", () => {
    const mistagged = scenarios.filter(({ tags, assumptions }) => tags.includes("@assumed") !== assumptions.length > 0);
    expect(locations(mistagged)).to.deep.equal([]);
  });

  it("tests every filed clause on both sides of each exchange that filed it", () => {
    const sides = (clause) =>
      new Set(
        scenarios
          .filter(({ rulebook, rules }) => rulebook === clause.rulebook && rules.includes(clause.citation))
          .map(({ variant }) => variant.split(" | ")[1]),
      );
    const own = clauses.filter(
      ({ rulebook, id, basis }) =>
        basis === "filed" && rulebookById(rulebook).clauses.get(id).filing === rulebookById(rulebook).filing,
    );
    expect(own.filter((clause) => !sides(clause).has("Buy") || !sides(clause).has("Sell"))).to.deep.equal([]);
  });

  it("names only BZX's rulebooks in its clause scenarios, so that another needs no rows of its own", () => {
    const folder = join(ROOT, "features/clauses");
    const naming = readdirSync(folder).filter((name) =>
      /\| (?!BZX)\w+@/.test(readFileSync(join(folder, name), "utf8")),
    );
    expect(naming).to.deep.equal([]);
  });

  it("shows each finding where behaviour is at stake, and no other", () => {
    const tagged = new Set(scenarios.flatMap(({ tags }) => tags.filter((tag) => tag.startsWith("@finding-"))));
    expect([...tagged]).to.have.members(FINDINGS.flatMap(({ shownBy }) => shownBy ?? []));
  });
});

describe("the rulebooks", () => {
  it("give each clause a label of its own", () => {
    for (const { clauses } of RULEBOOKS)
      expect(new Set([...clauses.values()].map(({ label }) => label)).size).to.equal(clauses.size);
  });

  it("call filed only what their own exchange's Exhibit 5 prints, and give BOE's version and page", () => {
    for (const { exchange, clauses } of RULEBOOKS) {
      for (const { basis, filing, source } of clauses.values()) {
        if (basis === "filed") expect(FILINGS.find(({ id }) => id === filing)).to.include({ exchange, held: true });
        if (source.includes("BOE")) expect(source).to.match(/v2\.4\.55, pp?\. \d/);
      }
    }
  });

  it("call assumed what a text only names", () => {
    const basisOf = (id, clause) => rulebookById(id).clauses.get(clause).basis;
    for (const id of ["BYX@2026-024", "EDGA@2026-022"])
      for (const clause of ["non-displayed-entry", "priority", "routing", "sessions", "market-order"])
        expect(basisOf(id, clause)).to.equal("assumed");
    for (const clause of ["post-only", "priority", "routing", "display-sliding", "multiple-sliding"])
      expect(basisOf("EDGX@2025-072", clause)).to.equal("assumed");
  });

  it("know three paragraphs of EDGX, all described", () => {
    const numbered = [...rulebookById("EDGX@2025-072").clauses.values()].filter(({ citation }) => citation);
    expect(numbered.map(({ citation, basis }) => `${citation} ${basis}`)).to.have.members([
      "11.6(e)(2) described",
      "11.10(a)(4)(C) described",
      "11.10(a)(4)(D) described",
    ]);
  });
});

describe("bookcheck rules", () => {
  const rules = (...args) => new Workspace().bookcheck(["rules", ...args]);

  it("lists every rulebook and clause", () => {
    expect(rules().stdout)
      .to.match(/BZX@2026-029 .* effective on filing/)
      .and.include("11.8(c)(8)(C) (filed): EDGA@2026-022");
  });

  it("shows what a rulebook changes", () => {
    const { stdout, status } = rules("bzx@2026-053");
    expect(status).to.equal(0);
    expect(stdout).to.include("Changes from BZX@2026-029");
    expect(stdout)
      .to.match(/added +ISO level across sessions +11\.9\(d\)\(3\) \(filed\)/)
      .and.match(/removed +ISO level in any session/);
  });

  it("names the rulebooks if given another", () => {
    const { stderr, status } = rules("BZX");
    expect(status).to.equal(2);
    expect(stderr).to.include("BZX@2026-053");
  });
});
