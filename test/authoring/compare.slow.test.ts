import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { ROOT, Workspace } from "../support/cli";
import { acmeFile } from "../support/rulebooks";

/** The rows that the console prints, each on one line. */
function rowsIn(stdout: string) {
  return stdout
    .split("\n\n")
    .filter((block) => /^\d+\. /.test(block))
    .map((block) => block.replace(/\s+/g, " "));
}

describe("compare", () => {
  it("finds the three changes that SR-CboeBZX-2026-053 makes, and writes examples of them that pass", () => {
    const user = new Workspace();
    const { status, stdout } = user.bookcheck(["compare", "BZX@2026-029", "BZX@2026-053", "--out", "out"]);
    const rows = rowsIn(stdout);
    expect(status).to.equal(1);
    expect(rows.length).to.be.at.most(12);
    for (const change of [
      /New Non-Displayed ISO .*Before: Rejected .*Rule 11\.9\(d\) /,
      /Resting Non-Displayed order with Multiple .*Before: Stays .*After: Moves toward its limit .*Rule 11\.9\(g\)\(4\)/,
      /Displayed order, .*Displayed ISO.* Session: Outside Regular Trading Hours .*Rule 11\.9\(d\)\(2\)/,
    ])
      expect(
        rows.filter((row) => change.test(row)),
        String(change),
      ).not.to.deep.equal([]);

    const page = user.read("out/index.html");
    expect(page.match(/<svg/g)).to.have.length(2 * rows.length);
    for (const [, anchor] of page.matchAll(/href="#([^"]+)"/g)) expect(page).to.include(`id="${anchor}"`);
    const { scenarios } = user.run("out").results;
    expect(scenarios.map((each) => each.status)).to.deep.equal(Array(2 * rows.length).fill("passed"));
    expect(scenarios.flatMap(({ steps }) => steps.flatMap(({ readAs = [] }) => readAs))).to.deep.equal([]);
  });

  it("finds nothing in a filing that changes no behaviour, and claims no proof", () => {
    const user = new Workspace();
    const { status, stdout } = user.bookcheck(["compare", "BZX@base", "BZX@2026-029", "--runs", "500"]);
    expect(status).to.equal(0);
    for (const report of [stdout, user.read("reports/compare/index.html")])
      expect(report).to.include("500 generated flows").and.include("not a proof");
  });

  it("takes a user's file, and keeps an example that has been edited", () => {
    const user = new Workspace();
    cpSync(join(ROOT, "examples/no-order-protection"), user.dir, { recursive: true });
    const compare = (after) => user.bookcheck(["compare", "BZX@2026-029", after, "--runs", "300", "--out", "out"]);
    expect(rowsIn(compare("bzx.rulebook.yaml").stdout).join()).to.include("After: Trades through the away quote");
    expect(user.run("out", "--rulebook-file", "bzx.rulebook.yaml").status).to.equal(0);

    const [first] = user.list("out");
    user.write(`out/${first}`, `${user.read(`out/${first}`)}# Checked against the rule.\n`);
    expect(compare("BZX@base").status).to.equal(0);
    expect(user.list("out")).to.deep.equal([first, "index.html"]);
  });

  it("names a choice that differs to no effect, and traces a difference to the hours", () => {
    const lines = "choices: { non-displayed-order-locks: book-and-away-quote }\nhours: { early: 07:00 }";
    const user = new Workspace({ "a.rulebook.yaml": acmeFile(lines) });
    const { stdout } = user.bookcheck(["compare", "BZX@2026-053", "a.rulebook.yaml", "--runs", "300"]);
    expect(rowsIn(stdout).join()).to.match(/Session: 04:00 to 07:00 .*After: Rejected .*Rule: The session hours/);
    expect(stdout).to.include(
      "(non-displayed-order-locks: book, then book-and-away-quote), but no difference was traced",
    );
  });

  it("marks a result of the user's rule that also rests on an assumed reading", () => {
    const user = new Workspace({ "a.rulebook.yaml": acmeFile("choices: { order-protection: regular-hours }") });
    const rows = rowsIn(user.bookcheck(["compare", "BZX@2026-053", "a.rulebook.yaml", "--runs", "600"]).stdout);
    expect(rows.join("\n")).to.match(/as time passes.* After: Moves toward its limit \(partly assumed\)/);
  });

  it("says that a rule for Day orders is for those alone", () => {
    const user = new Workspace({ "a.rulebook.yaml": acmeFile("choices: { day-order-after-hours: reject }") });
    const rows = rowsIn(user.bookcheck(["compare", "BZX@2026-053", "a.rulebook.yaml", "--runs", "300"]).stdout);
    expect(rows).to.have.length(1);
    expect(rows[0]).to.include("New Displayed Day order Session: After Hours Trading Session");
  });

  it("finds a market order that only the hours let in", () => {
    const user = new Workspace({ "a.rulebook.yaml": acmeFile("hours: { regular: 10:00, close: 23:00 }") });
    const rows = rowsIn(user.bookcheck(["compare", "BZX@2026-053", "a.rulebook.yaml", "--runs", "600"]).stdout).join(
      "\n",
    );
    expect(rows).to.match(/market order.* Session: 09:30 to 10:00 .*After: Rejected/);
    expect(rows).to.match(/Session: 20:00 to 23:00 Before: Rejected/);
  });

  it("exits 2 for a rulebook that it cannot read, and leaves no earlier page", () => {
    const user = new Workspace();
    user.bookcheck(["compare", "BZX@base", "BYX@base", "--runs", "2"]);
    const { status, stderr } = user.bookcheck(["compare", "BZX@base", "BZX@2099-001"]);
    expect([status, user.list("reports/compare")]).to.deep.equal([2, []]);
    expect(stderr).to.include('there is no rulebook "BZX@2099-001"');
  });
});
