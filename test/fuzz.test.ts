import { describe, it } from "node:test";
import { expect } from "chai";
import { FAULTS } from "./fixtures/other-engine";
import { engineThat, Workspace } from "./support/cli";

function fuzz(behaviour, rulebook = "BZX@2026-053", ...args) {
  const user = new Workspace();
  const run = user.bookcheck([
    "fuzz",
    "--engine",
    engineThat(behaviour),
    "--rules",
    rulebook,
    "--out",
    "found",
    ...args,
  ]);
  return { ...run, user, found: () => user.read(`found/${user.list("found")[0]}`) };
}

for (const [fault, { rulebook = "BZX@2026-053" }] of Object.entries<{ rulebook?: string }>(FAULTS)) {
  describe(`an engine that ${fault}`, () => {
    it("fails the built-in suite", () => {
      expect(new Workspace().run("--rulebook", rulebook, "--engine", engineThat(fault)).status).to.equal(1);
    });

    it("is caught by fuzz in three orders or fewer, which pass on the reference and fail on it", () => {
      const { status, user, found } = fuzz(fault, rulebook);
      expect(status).to.equal(1);
      expect(found().match(/ is entered: /g).length).to.be.at.most(3);
      expect(found())
        .to.match(/pursuant to /)
        .and.match(/\((filed|described)\): /);
      expect(user.run("found").status).to.equal(0);
      expect(user.run("found", "--engine", engineThat(fault)).status).to.equal(1);
    });
  });
}

describe("fuzz", () => {
  it("finds nothing in an engine that is right, and shows its progress", () => {
    const { status, stderr, user } = fuzz("right", "BZX@2025-142", "--runs", "1000", "--assumed");
    expect([status, user.list()]).to.deep.equal([0, []]);
    expect(stderr).to.include("1,000 of 1,000 flows");
  });

  it("gives the same result for the same seed", () => {
    const [one, other] = [1, 2].map(() => fuzz("ignores Post Only", "BZX@base", "--seed", "42").found());
    expect(one).to.equal(other);
  });

  it("looks at assumed readings only when asked", () => {
    expect(fuzz("slides where it should adjust", "BZX@2026-053", "--runs", "2000").status).to.equal(0);
    const { status, found } = fuzz("slides where it should adjust", "BZX@2026-053", "--assumed");
    expect(status).to.equal(1);
    expect(found()).to.include("@assumed").and.include('"Price Adjust" clause (assumed)');
  });

  it("exits 2 if the engine declines the rulebook", () => {
    const { status, stderr } = fuzz("declines EDGA", "EDGA@base");
    expect(status).to.equal(2);
    expect(stderr).to.include("declined the rulebook");
  });
});
